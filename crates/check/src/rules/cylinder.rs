//! A placement has an `axis` exactly if its item is a cylinder. The cylinder stands or lies as its
//! item allows, and lies across only if it may be turned.

use crate::{Broken, Report, cargo::Piece};
use loadwright_model::{Axis, Load, Side};

/// Returns whether every cylinder at least has its axis, and the sizes that go with it.
#[inline(never)]
pub(crate) fn check(load: &Load, pieces: &[Piece], report: Report) -> bool {
    let mut true_shapes = true;
    for piece in pieces {
        let Some(index) = piece.placement() else { continue };
        let item = || piece.item.id.clone();
        let broken = match (piece.item.diameter, load.placements[index].axis) {
            (None, None) => continue,
            (None, Some(_)) | (Some(_), None) => Broken::Axis { item: item() },
            // A piece has no axis unless its sizes agree with the one stated.
            (Some(_), Some(_)) if piece.axis.is_none() => Broken::Size { item: item() },
            (Some(_), Some(axis)) => {
                let up = if axis == Axis::Z { Side::Height } else { Side::Length };
                if !piece.item.vertical.contains(&up) {
                    report(Some(index), Broken::Vertical { item: item() });
                } else if axis == Axis::Y && !piece.item.turn {
                    report(Some(index), Broken::Turn { item: item() });
                }
                continue;
            }
        };
        true_shapes = false;
        report(Some(index), broken);
    }
    true_shapes
}
