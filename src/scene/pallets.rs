//! The timber under the cargo: pallets of boards on runners, slip sheets, and beds.

use super::{Colour, Solid};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Length, Load, Placement};

const WOOD: Colour = [0.78, 0.62, 0.42];
const SHEET: Colour = [0.55, 0.45, 0.35];

/// Each part with the index of the first piece that needs it, in that order.
pub(super) fn parts(load: &Load, scale: f64) -> Vec<(usize, Solid)> {
    let (mut parts, mut first) = (Vec::new(), 0);
    for pieces in load.placements.chunk_by(|one, next| one.pallet == next.pallet) {
        if let Some(deck) = pieces[0].pallet.and_then(|index| load.pallets.get(index as usize)) {
            let whole = Solid::new(deck.bounds(), scale, WOOD, None);
            let part = |low: [f32; 3], size: [f32; 3]| Solid {
                low: whole.low + whole.size.zip(low.into(), |side, share| side * share),
                size: whole.size.zip(size.into(), |side, share| side * share),
                ..whole
            };
            parts.push((first, part([0.0, 0.0, 0.72], [1.0, 1.0, 0.28])));
            for across in [0.0, 0.44, 0.88] {
                let lengthwise = |[a, b, z]: [f32; 3]| {
                    if deck.length < deck.width { [b, a, z] } else { [a, b, z] }
                };
                let runner = |low, size| (first, part(lengthwise(low), lengthwise(size)));
                parts.push(runner([0.0, across, 0.0], [1.0, 0.12, 0.16]));
                parts.extend(
                    [0.0, 0.44, 0.88]
                        .map(|along| runner([along, across, 0.16], [0.12, 0.12, 0.56])),
                );
            }
            for &level in &deck.sheets {
                let Some(above) = pieces.iter().position(|piece| piece.z > level) else { continue };
                let bounds =
                    [[deck.x, deck.y, level], [deck.length, deck.width, pieces[above].z - level]];
                parts.push((first + above, Solid::new(bounds, scale, SHEET, None)));
            }
        }
        first += pieces.len();
    }
    for (index, piece) in load.placements.iter().enumerate() {
        parts.extend(beams(piece, scale).into_iter().flatten().map(|beam| (index, beam)));
    }
    parts.order_by_key(|part| part.0);
    parts
}

/// A bed as two beams. A plan gives it no height, so they show only where they reach past the piece.
fn beams(piece: &Placement, scale: f64) -> Option<[Solid; 2]> {
    let bed = piece.bed?;
    let overhang = Length::from_millionths((bed - piece.length).millionths() / 2);
    let bounds = [[piece.x - overhang, piece.y, piece.z], [bed, piece.width, piece.height]];
    let whole = Solid::new(bounds, scale, WOOD, None);
    Some([0.12, 0.76].map(|across| {
        let mut beam = whole;
        beam.low.y += across * whole.size.y;
        beam.size.y *= 0.12;
        beam.size.z = beam.size.y.min(0.1 * whole.size.z);
        beam
    }))
}
