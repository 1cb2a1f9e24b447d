//! A piece with a `stack_group` stands only on, and carries only, pieces of the same group. Floors
//! and the decks of pallets go with any group.

use crate::cargo::Piece;
use crate::contacts::Contact;
use crate::{Body, Broken, Report};

#[inline(never)]
pub(crate) fn check(pieces: &[Piece], under: &[Vec<Contact>], report: Report) {
    let is_cargo = |piece: &&Piece| !matches!(piece.body, Body::Pallet(_));
    for (piece, contacts) in pieces.iter().zip(under).filter(|it| is_cargo(&it.0)) {
        let mut below = contacts.iter().filter_map(|it| Some(&pieces[it.below?])).filter(is_cargo);
        if let Some(other) = below.find(|it| it.item.stack_group != piece.item.stack_group) {
            let item = piece.item.id.clone();
            report(piece.placement(), Broken::StackGroup { item, other: other.body });
        }
    }
}
