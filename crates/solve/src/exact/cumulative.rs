//! Redundant constraints, which rule out nothing that overlap does not, but see it much sooner.

use super::fit::{Piece, State};
use crate::base::geometry::{ACROSS, Vector, X, Y, Z};
use crate::problem::Problem;

/// The paper's `cumulative`, on every axis: the solids that must cross a plane fit its area.
pub(super) fn holds(state: &State, room: Vector, ticks: &mut usize) -> bool {
    let mut crossing = [(0, 0, 0); 2 * super::MOST_PIECES];
    [X, Y, Z].into_iter().all(|axis| {
        let (network, mut count) = (&state.axes[axis], 0);
        let area =
            |size: Vector| i64::from(size[ACROSS[axis][0]]) * i64::from(size[ACROSS[axis][1]]);
        // Wherever it ends up, a solid covers the stretch from its latest start to its earliest end.
        for solid in state.solids.iter().filter(|solid| solid.node > 0).take(crossing.len()) {
            let (from, to) = (
                solid.cuboid.low[axis] - network.least(solid.node, 0),
                solid.cuboid.high[axis] + network.least(0, solid.node),
            );
            crossing[count] = (from, to, area(solid.cuboid.size()));
            count += usize::from(from < to);
        }
        *ticks += 1 + count * count / 16;
        let crossing = &crossing[..count];
        crossing.iter().all(|&(at, ..)| {
            crossing.iter().filter(|it| it.0 <= at && at < it.1).map(|it| it.2).sum::<i64>()
                <= area(room)
        })
    })
}

/// Whether the pieces are too much for the room by volume, or with their sides rounded in a way
/// that keeps every row that fits fitting (Fekete and Schepers).
pub(super) fn is_too_much(problem: &Problem, room: Vector, pieces: &[Piece]) -> bool {
    /// A side that is just over a (k + 1)th of the room counts as a kth of it. 0 leaves it as it is.
    const ROUNDINGS: i64 = 4;
    const MARGIN: f64 = 1e-9;
    let share = |side: i32, room: i32, k: i64| {
        let (scaled, room) = (i64::from(side) * (k + 1), i64::from(room));
        if k == 0 || scaled % room == 0 {
            f64::from(side) / room as f64
        } else {
            (scaled / room) as f64 / k as f64
        }
    };
    let exact: u128 = pieces.iter().map(|piece| problem.classes[piece.class].exact_volume).sum();
    pieces.iter().any(|piece| piece.poses.is_empty())
        || exact > room.iter().map(|&side| side as u128).product()
        || (1..ROUNDINGS.pow(3)).any(|code| {
            let ks = [code % ROUNDINGS, code / ROUNDINGS % ROUNDINGS, code / ROUNDINGS / ROUNDINGS];
            let taken = |size: Vector| {
                [X, Y, Z]
                    .map(|axis| share(size[axis], room[axis], ks[axis]))
                    .iter()
                    .product::<f64>()
            };
            let least = |piece: &Piece| {
                piece
                    .poses
                    .iter()
                    .map(|pose| pose.solids.iter().map(|solid| taken(solid.size())).sum())
                    .fold(f64::MAX, f64::min)
            };
            pieces.iter().map(least).sum::<f64>() > 1.0 + MARGIN
        })
}
