//! A placement's parts are its item's, rotated as one body in a way that the item allows.

use crate::cargo::{Piece, Point, corners};
use crate::{Broken, Report};
use loadwright_model::{Cuboid, Load, Side};

/// For each axis of the container, the item's axis that lies along it, and whether backwards.
type Rotation = [(usize, bool); 3];

fn rotations() -> impl Iterator<Item = Rotation> {
    let orders =
        [[0, 1, 2], [1, 2, 0], [2, 0, 1], [1, 0, 2], [0, 2, 1], [2, 1, 0]].into_iter().enumerate();
    // Swapping two axes mirrors the body, and so does reversing one.
    orders.flat_map(|(number, order)| {
        let reversals =
            (0..8_u32).filter(move |bits| (bits.count_ones() % 2 == 1) == (number >= 3));
        reversals.map(move |bits| [0, 1, 2].map(|axis| (order[axis], bits >> axis & 1 == 1)))
    })
}

/// Returns whether every placement at least has the shape of its item.
#[inline(never)]
pub(crate) fn check(load: &Load, pieces: &[Piece], report: Report) -> bool {
    let mut true_shapes = true;
    for piece in pieces {
        let (item, Some(placed)) =
            (piece.item, piece.placement().map(|index| &load.placements[index]))
        else {
            continue;
        };
        if item.parts.is_empty() && placed.parts.is_empty() {
            continue;
        }
        let stated: Vec<(Point, Point)> =
            placed.parts.iter().map(|part| corners(part.bounds())).collect();
        let gives_it = |rotation: &Rotation| {
            let rotated = |part: &Cuboid| {
                let (low, high) = corners(part.bounds());
                let ends = [0, 1, 2].map(|axis| match rotation[axis] {
                    (own, false) => [piece.low[axis] + low[own], piece.low[axis] + high[own]],
                    (own, true) => [piece.high[axis] - high[own], piece.high[axis] - low[own]],
                });
                (ends.map(|it| it[0]), ends.map(|it| it[1]))
            };
            let expected = || item.parts.iter().map(rotated);
            rotation.map(|(own, _)| item.size()[own]) == piece.extent
                && expected().all(|part| stated.contains(&part))
                && stated.iter().all(|part| expected().any(|own| own == *part))
        };
        let mut ways: Vec<Rotation> = rotations().filter(gives_it).collect();
        let (item_id, is_the_shape) = (item.id.clone(), !ways.is_empty());
        ways.retain(|[.., (up, is_over)]| {
            item.vertical.contains(&Side::ALL[*up]) && (!is_over || item.may_turn_over())
        });
        // Tipped and not turned, a piece keeps the direction of one level axis, and so its sizes.
        let is_straight = |[x, y, (up, _)]: &Rotation| {
            (*x == (0, false) && *up != 0) || (*y == (1, false) && *up != 1)
        };
        let broken = match ways.iter().any(|way| item.turn || is_straight(way)) {
            true => continue,
            false if !is_the_shape => Broken::Shape { item: item_id },
            false if ways.is_empty() => Broken::Vertical { item: item_id },
            false => Broken::Turn { item: item_id },
        };
        true_shapes &= is_the_shape;
        report(piece.placement(), broken);
    }
    true_shapes
}
