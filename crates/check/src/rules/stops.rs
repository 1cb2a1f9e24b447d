//! No piece for a later stop lies above a piece, or between it and the door.

use super::way;
use crate::tree::Among;
use crate::{Broken, Report, cargo::Cargo};
use loadwright_model::Container;

#[inline(never)]
pub(crate) fn check(container: &Container, cargo: &Cargo, report: Report) {
    let last_stop = cargo.pieces.iter().map(|piece| piece.item.stop).max().unwrap_or(0);
    for (index, piece) in cargo.pieces.iter().enumerate().filter(|it| it.1.item.stop < last_stop) {
        let later = Among::UnloadedAfter(piece.item.stop);
        let above = cargo.in_the_way(index, 2, Some(container.height.millionths()), later);
        let way_out = container.door.map(|_| way::to_the_door(container, cargo, index, later));
        let mut others =
            above.chain(way_out.into_iter().flatten()).map(|other| &cargo.pieces[other]);
        // How the cargo on board was stowed is not the plan's doing.
        let in_the_way = others.find(|other| piece.is_new() || other.is_new());
        if let Some(other) = in_the_way {
            report(
                piece.placement(),
                Broken::Stop { item: piece.item.id.clone(), other: other.body },
            );
        }
    }
}
