//! Redundant constraints, which rule out nothing that overlap does not, but see it much sooner.

use super::ROUNDING_MARGIN;
use super::fit::{Piece, State};
use crate::base::geometry::{ACROSS, Cuboid, Vector, X, Y, Z};
use crate::problem::Problem;

/// The stretch of an axis that a solid covers wherever it ends up, and its cross-section.
#[derive(Clone, Copy, Default)]
struct CompulsoryPart {
    from: i32,
    to: i32,
    area: i64,
}

/// The paper's `cumulative`, on every axis: the solids that must cross a plane fit its area.
pub(super) fn holds(state: &State, room: Vector, ticks: &mut usize) -> bool {
    let mut parts = [CompulsoryPart::default(); 2 * super::MOST_PIECES];
    for axis in [X, Y, Z] {
        let network = &state.axes[axis];
        let area =
            |size: Vector| i64::from(size[ACROSS[axis][0]]) * i64::from(size[ACROSS[axis][1]]);
        let mut count = 0;
        for solid in state.solids.iter().filter(|solid| solid.node > 0).take(parts.len()) {
            let latest_start = solid.cuboid.low[axis] - network.least(solid.node, 0);
            let earliest_end = solid.cuboid.high[axis] + network.least(0, solid.node);
            parts[count] = CompulsoryPart {
                from: latest_start,
                to: earliest_end,
                area: area(solid.cuboid.size()),
            };
            count += usize::from(latest_start < earliest_end);
        }
        *ticks += 1 + count * count / 16;
        let parts = &parts[..count];
        let area_at = |plane: i32| {
            let crossing = parts.iter().filter(|part| part.from <= plane && plane < part.to);
            crossing.map(|part| part.area).sum::<i64>()
        };
        if parts.iter().any(|part| area_at(part.from) > area(room)) {
            return false;
        }
    }
    true
}

/// Whether the pieces are too much for the room by volume, or with their sides rounded in a way
/// that keeps every row that fits fitting (Fekete and Schepers).
pub(super) fn is_too_much(problem: &Problem, room: Vector, pieces: &[Piece]) -> bool {
    /// A side that is just over a (k + 1)th of the room counts as a kth of it. 0 leaves it as it is.
    const ROUNDINGS: i64 = 4;
    let share = |side: i32, room: i32, k: i64| {
        let scaled = i64::from(side) * (k + 1);
        let room = i64::from(room);
        if k == 0 || scaled % room == 0 {
            f64::from(side) / room as f64
        } else {
            (scaled / room) as f64 / k as f64
        }
    };
    let exact: u128 = pieces.iter().map(|piece| problem.classes[piece.class].exact_volume).sum();
    if pieces.iter().any(|piece| piece.poses.is_empty())
        || exact > room.iter().map(|&side| side as u128).product()
    {
        return true;
    }
    // Every choice of a rounding for each axis, except none at all.
    (1..ROUNDINGS.pow(3)).any(|code| {
        let roundings =
            [code, code / ROUNDINGS, code / ROUNDINGS / ROUNDINGS].map(|it| it % ROUNDINGS);
        let of_solid = |solid: &Cuboid| {
            let shares =
                [X, Y, Z].map(|axis| share(solid.size()[axis], room[axis], roundings[axis]));
            shares.iter().product::<f64>()
        };
        let of_piece = |piece: &Piece| {
            let by_pose = piece.poses.iter().map(|pose| pose.solids.iter().map(of_solid).sum());
            by_pose.fold(f64::MAX, f64::min)
        };
        pieces.iter().map(of_piece).sum::<f64>() > 1.0 + ROUNDING_MARGIN
    })
}
