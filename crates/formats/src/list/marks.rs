//! Settles whether `5,400` is 5.4 or 5400, where the way that other cells are written shows it.

use super::Role;
use super::entry::Entry;
use super::value::{MARKS, Value};
use loadwright_model::LengthUnit;

/// The three sizes are judged together.
fn kin(role: Role) -> Role {
    if Role::SIDES.contains(&role) { Role::Sizes } else { role }
}

fn values<'a>(entries: &'a [Entry], of: Option<Role>) -> impl Iterator<Item = &'a Value> + Clone {
    entries
        .iter()
        .flat_map(|entry| &entry.values)
        .filter(move |(role, _)| of.is_none_or(|of| kin(**role) == kin(of)))
        .map(|it| it.1)
}

fn unanimous(mut marks: impl Iterator<Item = usize>) -> Option<usize> {
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// By the column's own cells, then by the user's choice, and then by the other columns.
pub fn settle(entries: &mut [Entry], chosen: Option<char>) {
    for (role, value) in entries.iter_mut().flat_map(|entry| &mut entry.values) {
        // Nobody ships a fraction of a carton.
        let whole = value
            .by_mark
            .iter()
            .position(|it| it.fract() == 0.0)
            .filter(|whole| value.by_mark[1 - whole].fract() != 0.0);
        if let Some(mark) =
            whole.filter(|_| matches!(role, Role::Quantity | Role::Inside | Role::Pieces))
        {
            value.settle(mark);
            value.shows = Some(mark);
        }
    }
    if !values(entries, None).any(Value::is_open) {
        return;
    }
    let shown = |of| unanimous(values(entries, of).filter_map(|value| value.shows));
    let elsewhere = MARKS.iter().position(|&mark| Some(mark) == chosen).or(shown(None));
    let marks: Vec<Option<usize>> =
        Role::NAMED.iter().map(|&(_, role)| shown(Some(role)).or(elsewhere)).collect();
    for (&role, value) in entries.iter_mut().flat_map(|entry| &mut entry.values) {
        marks[role as usize].into_iter().for_each(|mark| value.settle(mark));
    }
}

/// The mark with which every open figure is near the others of its column, and far without it.
pub fn by_magnitude(entries: &[Entry], unit: Option<LengthUnit>) -> Option<usize> {
    const NEAR: f64 = 4.0;
    const FAR: f64 = 40.0;
    let mut verdicts = Vec::new();
    for role in [Role::Sizes, Role::Quantity, Role::Weight, Role::LineWeight] {
        let cells = entries.iter().filter(|entry| !entry.is_total).flat_map(|entry| &entry.values);
        let own: Vec<&Value> = cells.filter(|it| kin(*it.0) == role).map(|it| it.1).collect();
        let settled =
            own.iter().filter(|it| !it.is_open() && it.by_mark[0] > 0.0).map(|it| it.by_mark[0]);
        let (least, most) = settled
            .fold((f64::INFINITY, 0.0_f64), |(least, most), it| (least.min(it), most.max(it)));
        for value in own.iter().filter(|it| it.is_open()) {
            let distance = value.by_mark.map(|it| (least / it).max(it / most));
            // No cargo is a kilometre long.
            let is_in_metres = role == Role::Sizes
                && value.length_unit.or(unit).is_some_and(|it| it == it.large());
            let is_clear = |&mark: &usize| {
                if is_in_metres {
                    value.by_mark[mark] < 1000.0
                } else {
                    distance[mark] <= NEAR && distance[1 - mark] >= FAR
                }
            };
            verdicts.extend((0..2).find(is_clear));
        }
    }
    unanimous(verdicts.into_iter())
}
