//! Tests the choices that were made for one list before they are applied to another.

use super::{Choices, Role, reading};

/// What is left of remembered choices once they have been tried on this list.
///
/// Units, the decimal mark, and what the weight and the count are of belong to a list more than to
/// its header. They are dropped, and so asked anew, if they give cargo that is out of the ordinary,
/// if the list's volumes or totals speak against them, or if it states other units.
pub fn recall(bytes: &[u8], remembered: &Choices) -> Choices {
    let mut bare = remembered.clone();
    bare.length_unit = None;
    bare.weight_unit = None;
    bare.decimal_mark = None;
    bare.counted = None;
    bare.odd_figures = None;
    bare.roles
        .retain(|_, role| !matches!(role, Role::Weight | Role::LineWeight | Role::PieceWeight));
    let Ok(reading) = reading::read_fully(bytes, remembered) else { return bare };
    let is_contradicted = reading
        .length_unit
        .zip(remembered.length_unit)
        .is_some_and(|(own, other)| own != other)
        || reading.weight_unit.zip(remembered.weight_unit).is_some_and(|(own, other)| own != other);
    let holds = reading.is_ordinary && reading.agrees && !is_contradicted;
    if holds { remembered.clone() } else { bare }
}
