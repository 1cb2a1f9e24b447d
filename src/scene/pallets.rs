//! The timber under the cargo: pallets of boards on blocks, slip sheets, beds and chocks.

use super::{Colour, Point, Shape, Solid};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Length, Load, Placement};
use loadwright_steps::held_by;

const WOOD: Colour = [0.78, 0.62, 0.42];
const BLOCK: Colour = [0.68, 0.52, 0.34];
const SHEET: Colour = [0.55, 0.45, 0.35];
const CHOCK: Colour = [1.0, 0.82, 0.15];

/// Each part with the index of the first piece that needs it, in that order.
pub(super) fn parts(load: &Load, scale: f64) -> Vec<(usize, Solid)> {
    let (mut parts, mut first) = (Vec::new(), 0);
    for pieces in load.placements.chunk_by(|one, next| one.pallet == next.pallet) {
        if let Some(deck) = pieces[0].pallet.and_then(|index| load.pallets.get(index as usize)) {
            let whole = Solid::new(deck.bounds(), scale, WOOD, None);
            parts.extend(timber(whole.low, whole.size).into_iter().map(|part| (first, part)));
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
    for chock in &load.chocks {
        let shape = Shape::Wedge(chock.axis, chock.side);
        let wedge = Solid { shape, ..Solid::new(chock.bounds(), scale, CHOCK, None) };
        parts.extend(held_by(load, chock).map(|piece| (piece, wedge)));
    }
    parts.order_by_key(|part| part.0);
    parts
}

/// The height of a piece that is a loaded pallet includes its deck, so the deck takes its foot.
pub(super) fn put_under(piece: &mut Solid, deck_height: f32) -> Vec<Solid> {
    let height = deck_height.min(piece.size.z / 3.0);
    let deck = timber(piece.low, Point { z: height, ..piece.size });
    piece.low.z += height;
    piece.size.z -= height;
    deck
}

/// A block pallet in this box, in the proportions of a EUR 1: from the ground up three boards, nine
/// blocks, three boards across, and five boards on top.
pub(super) fn timber(low: Point, size: Point) -> Vec<Solid> {
    const BOARD: f32 = 0.155;
    const WIDE: f32 = 0.15;
    const LONG: f32 = 0.12;
    let mut parts = Vec::new();
    let mut add = |corner: [f32; 3], extent: [f32; 3], colour| {
        let scaled = |[along, across, up]: [f32; 3]| {
            let shares = if size.x < size.y { [across, along, up] } else { [along, across, up] };
            size.zip(shares.into(), |side, share| side * share)
        };
        let (low, size) = (low + scaled(corner), scaled(extent));
        parts.push(Solid::plain(low, size, colour));
    };
    let rows = [0.0, 0.5, 1.0];
    for row in rows {
        let across = row * (1.0 - WIDE);
        add([0.0, across, 0.0], [1.0, WIDE, BOARD], WOOD);
        for along in rows.map(|column| column * (1.0 - LONG)) {
            add([along, across, BOARD], [LONG, WIDE, 1.0 - 3.0 * BOARD], BLOCK);
        }
        add([row * (1.0 - LONG), 0.0, 1.0 - 2.0 * BOARD], [LONG, 1.0, BOARD], WOOD);
    }
    for row in [0.0, 0.25, 0.5, 0.75, 1.0] {
        add([0.0, row * (1.0 - WIDE), 1.0 - BOARD], [1.0, WIDE, BOARD], WOOD);
    }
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
