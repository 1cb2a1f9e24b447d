//! Each piece comes after what it rests on and, where there is a door, before whatever would
//! stand between it and the door.

use crate::cargo::{Cargo, Contact};
use crate::{Broken, Report};
use loadwright_model::Container;

pub(crate) fn check(container: &Container, cargo: &Cargo, under: &[Vec<Contact>], report: Report) {
    let door_x = container.length.millionths();
    for (index, piece) in cargo.pieces.iter().enumerate() {
        let item = || piece.item.id.clone();
        if let Some(later) = under[index].iter().find(|contact| contact.below > index) {
            report(Some(index), Broken::BeforeItsSupport { item: item(), other: later.below });
        }
        let way_in = [door_x, piece.high[1], piece.high[2]];
        if container.door.is_some()
            && let Some(other) = cargo.within(piece.low, way_in).find(|&other| other < index)
        {
            report(Some(index), Broken::Blocked { item: item(), other });
        }
    }
}
