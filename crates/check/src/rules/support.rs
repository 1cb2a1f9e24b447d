//! Enough of each piece's base rests on the floor or on tops at its own level. A shape's base is
//! its lowest faces.

use crate::cargo::{Contact, Piece};
use crate::{Broken, Report};
use loadwright_model::Share;

#[inline(never)]
pub(crate) fn check(needed: Share, pieces: &[Piece], under: &[Vec<Contact>], report: Report) {
    for (index, piece) in pieces.iter().enumerate().filter(|(_, piece)| piece.needs_support()) {
        // Rounding down is exact here, because `needed` is a whole number of millionths.
        let held: i128 =
            under[index].iter().filter(|it| it.is_base).map(|it| it.patch.area()).sum();
        let millionths = held * 1_000_000 / piece.base_area();
        let share = Share::from_millionths(millionths as i64);
        if share < needed {
            report(
                piece.placement(),
                Broken::Support { item: piece.item.id.clone(), share, needed },
            );
        }
    }
}
