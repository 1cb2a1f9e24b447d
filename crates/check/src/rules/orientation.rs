//! A placement has its item's sizes, with a permitted side up, turned only if it may be.
//!
//! Tipping a piece swaps its height with the side that then points up. The third side keeps its
//! direction; if it does not, the piece has also been turned.

use crate::{Broken, Report, cargo::Piece};
use loadwright_model::Side;

/// Returns whether every placement at least has the sizes of its item.
#[inline(never)]
pub(crate) fn check(pieces: &[Piece], report: Report) -> bool {
    let mut true_shapes = true;
    let is_a_box = |piece: &&Piece| piece.item.parts.is_empty() && piece.item.diameter.is_none();
    for piece in pieces.iter().filter(|piece| piece.placement().is_some()).filter(is_a_box) {
        let item = piece.item;
        let unturned = |up: Side| {
            let mut extent = item.size();
            extent.swap(up as usize, 2);
            extent
        };
        let [x, y, z] = piece.extent;
        let stands_straight = |up: &Side| unturned(*up) == [x, y, z];
        let stands = |up: &Side| stands_straight(up) || unturned(*up) == [y, x, z];
        if !Side::ALL.iter().any(stands) {
            true_shapes = false;
            report(piece.placement(), Broken::Size { item: item.id.clone() });
        } else if !item.vertical.iter().any(stands) {
            report(piece.placement(), Broken::Vertical { item: item.id.clone() });
        } else if !item.turn && !item.vertical.iter().any(stands_straight) {
            report(piece.placement(), Broken::Turn { item: item.id.clone() });
        }
    }
    true_shapes
}
