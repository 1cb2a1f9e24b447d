//! Each piece comes after what it rests on and, where there is a door, before whatever would
//! stand between it and the door.

use crate::cargo::{Cargo, Contact, Piece};
use crate::tree::Among;
use crate::{Broken, Report};
use loadwright_model::Container;

#[inline(never)]
pub(crate) fn check_supports(pieces: &[Piece], under: &[Vec<Contact>], report: Report) {
    for (index, piece) in pieces.iter().enumerate() {
        if let Some(later) = under[index].iter().find(|contact| contact.below > index) {
            let (item, other) = (piece.item.id.clone(), pieces[later.below].body);
            report(piece.placement(), Broken::BeforeItsSupport { item, other });
        }
    }
}

#[inline(never)]
pub(crate) fn check_way_in(container: &Container, cargo: &Cargo, report: Report) {
    let has_to_pass = |(_, piece): &(usize, &Piece)| piece.is_new() && container.door.is_some();
    for (index, piece) in cargo.pieces.iter().enumerate().filter(has_to_pass) {
        if let Some(other) = cargo
            .in_the_way(index, 0, Some(container.length.millionths()), Among::LoadedBefore(index))
            .next()
        {
            let (item, other) = (piece.item.id.clone(), cargo.pieces[other].body);
            report(piece.placement(), Broken::Blocked { item, other });
        }
    }
}
