//! A `floor_only` piece stands on the floor or a raised one, or on the deck of a pallet that does.

use crate::{Broken, Report, cargo::Piece};

pub(crate) fn check(pieces: &[Piece], report: Report) {
    for piece in pieces.iter().filter(|piece| piece.item.floor_only && piece.low[2] > piece.floor) {
        report(piece.placement(), Broken::NotOnFloor { item: piece.item.id.clone() });
    }
}
