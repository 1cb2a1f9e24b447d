//! No two pieces share any volume.

use crate::tree::Among;
use crate::{Broken, Report, cargo::Cargo};

#[inline(never)]
pub(crate) fn check(cargo: &Cargo, report: Report) -> bool {
    let mut holds = true;
    for (index, piece) in cargo.pieces.iter().enumerate() {
        if let Some(other) = cargo.in_the_way(index, 0, None, Among::LoadedBefore(index)).next() {
            holds = false;
            report(
                piece.placement(),
                Broken::Overlap { item: piece.item.id.clone(), other: cargo.pieces[other].body },
            );
        }
    }
    holds
}
