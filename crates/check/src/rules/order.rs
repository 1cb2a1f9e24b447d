//! Each piece comes after what it rests on and, where there is a door, before whatever would
//! stand between it and the door.

use crate::cargo::{Cargo, Contact};
use crate::{Broken, Report};
use loadwright_model::Container;

pub(crate) fn check(container: &Container, cargo: &Cargo, under: &[Vec<Contact>], report: Report) {
    let door_x = container.length.millionths();
    for (index, piece) in
        cargo.pieces.iter().enumerate().filter(|(_, piece)| piece.placement().is_some())
    {
        let item = || piece.item.id.clone();
        if let Some(later) = under[index].iter().find(|contact| contact.below > index) {
            report(
                piece.placement(),
                Broken::BeforeItsSupport { item: item(), other: cargo.pieces[later.below].body },
            );
        }
        let way_in = [door_x, piece.high[1], piece.high[2]];
        if container.door.is_some()
            && let Some(other) = cargo.within(piece.low, way_in).find(|&other| other < index)
        {
            report(
                piece.placement(),
                Broken::Blocked { item: item(), other: cargo.pieces[other].body },
            );
        }
    }
}
