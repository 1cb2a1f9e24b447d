//! Nested pieces as shapes that do not overlap.

use loadwright_model::Placement;
use loadwright_steps::{bases, hosts};
use std::borrow::Cow;

/// The pieces, with each that sits in another cut down to the rim that shows above it.
pub fn rims(pieces: &[Placement]) -> Cow<'_, [Placement]> {
    let mut shown = Cow::Borrowed(pieces);
    for (index, host) in hosts(pieces).into_iter().enumerate() {
        if let Some(host) = host.map(|host| &pieces[host]) {
            let rim = &mut shown.to_mut()[index];
            rim.height = rim.z - host.z;
            rim.z = host.z + host.height;
        }
    }
    shown
}

/// The pieces, with each nested stack as one tall piece.
pub fn whole_stacks(pieces: &[Placement]) -> Vec<Placement> {
    let mut stacks: Vec<Option<Placement>> = vec![None; pieces.len()];
    for (piece, base) in pieces.iter().zip(bases(pieces)) {
        let stack = stacks[base].get_or_insert_with(|| piece.clone());
        stack.height = piece.z + piece.height - stack.z;
    }
    stacks.into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use loadwright_model::Length;

    #[test]
    fn nested_trays_show_their_rims_and_one_that_stands_on_them_shows_whole() {
        let tray = |z| Placement::new("", [0, 0, z].map(Length::whole), [10; 3].map(Length::whole));
        let trays = [0, 2, 4, 14].map(tray);
        let spans = |pieces: &[Placement]| {
            Vec::from_iter(pieces.iter().map(|it| [it.z, it.height].map(Length::to_f64)))
        };
        assert_eq!(spans(&rims(&trays)), [[0.0, 10.0], [10.0, 2.0], [12.0, 2.0], [14.0, 10.0]]);
        assert_eq!(spans(&whole_stacks(&trays)), [[0.0, 14.0], [14.0, 10.0]]);
    }
}
