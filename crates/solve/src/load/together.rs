//! Keeping an item's pieces together: each further block of it touches one that is there.

use super::{LoadState, Move, Setting};
use crate::geometry::{X, Y, Z};

pub(super) fn holds(setting: Setting, load: &LoadState, proposed: &Move) -> bool {
    let Some(kind) = proposed.block(setting.blocks).company.together else { return true };
    let mut fellows = load
        .moves
        .iter()
        .filter(|made| made.block(setting.blocks).company.together == Some(kind))
        .peekable();
    let touches = |made: &Move| {
        let (one, other) = (&made.cuboid, &proposed.cuboid);
        let meet =
            |axis: usize| one.high[axis] == other.low[axis] || other.high[axis] == one.low[axis];
        [X, Y, Z].into_iter().any(|axis| meet(axis) && one.faces(other, axis))
    };
    fellows.peek().is_none() || fellows.any(touches)
}
