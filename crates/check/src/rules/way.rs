//! What stands between a piece and the door, for the order of loading and for stops.

use crate::cargo::{Cargo, Piece};
use crate::tree::Among;
use loadwright_model::Container;

/// The other pieces that the piece at `index` would meet on its way along `x` to the door.
///
/// A cylinder that lies across, above the floor, cannot slide out of its groove. It is lifted over
/// what is no higher than its axis, and over the layers of cylinders below its own.
pub(crate) fn to_the_door(
    container: &Container,
    cargo: &Cargo,
    index: usize,
    among: Among,
) -> impl Iterator<Item = usize> {
    let piece = &cargo.pieces[index];
    let door = container.length.millionths();
    let is_lifted = piece.axis == Some(1) && piece.low[2] > 0;
    let is_in_a_stack = piece.nested.is_some() || piece.filled_to.is_some();
    let met = piece.solids().flat_map(move |(low, mut high)| {
        high[0] = door;
        let mut from = low;
        if is_lifted {
            from[2] = piece.middle(2) as i64;
        } else if is_in_a_stack {
            // Its own stack is not in its way.
            from[0] = piece.high[0];
        }
        cargo.met_by(index, (low, high), (from, high), among)
    });
    let is_in_a_lower_layer = move |other: &Piece| {
        other.axis == piece.axis && other.low[2] < piece.low[2] && other.middle(2) < piece.middle(2)
    };
    met.filter(move |&other| !(is_lifted && is_in_a_lower_layer(&cargo.pieces[other])))
}
