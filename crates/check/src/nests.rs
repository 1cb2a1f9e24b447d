//! Pieces that go into each other. Each but the top one of a stack is taken to fill only the slice
//! up to the next, so that to the other rules a nested stack is an ordinary one.

use crate::cargo::{Nested, Piece};
use crate::pallets;
use loadwright_model::Length;
use loadwright_model::sorting::Sorting;

/// Marks each piece that sits in another, and each that another sits in.
pub(crate) fn find(pieces: &mut [Piece]) {
    let mut upright: Vec<usize> = (0..pieces.len()).filter(|&it| may_nest(&pieces[it])).collect();
    upright.order_by_key(|&index| pieces[index].low);
    for pair in upright.windows(2) {
        let (below, above) = (pair[0], pair[1]);
        if sits_in(&pieces[above], &pieces[below]) {
            let bottom = pieces[below].nested.map_or(below, |it| it.bottom);
            pieces[above].nested = Some(Nested { below, bottom });
            pieces[below].filled_to = Some(pieces[above].low[2]);
        }
    }
}

fn may_nest(piece: &Piece) -> bool {
    piece.item.nested_height.is_some() && piece.extent[2] == piece.item.height && !piece.is_lying()
}

fn sits_in(upper: &Piece, lower: &Piece) -> bool {
    let rise = Length::from_millionths(upper.high[2].saturating_sub(lower.high[2]));
    upper.item.id == lower.item.id
        && upper.pallet == lower.pallet
        && upper.low[..2] == lower.low[..2]
        && upper.extent == lower.extent
        && upper.item.nested_height == Some(rise)
}

/// What slides as one: a pallet with all on it, a nested stack, or any other piece.
pub(crate) struct Sliding<'a> {
    pub units: Vec<Piece<'a>>,
    /// For each piece, the index of its unit.
    pub unit_of: Vec<usize>,
}

pub(crate) fn sliding<'a>(pieces: &[Piece<'a>]) -> Sliding<'a> {
    let is_in_a_loose_stack = |piece: &Piece| piece.nested.is_some() && piece.pallet.is_none();
    let mut units = Vec::new();
    let mut unit_of = Vec::new();
    for members in pallets::by_unit(pieces) {
        unit_of.extend(members.iter().map(|_| units.len()));
        if !is_in_a_loose_stack(&members[0]) {
            units.push(Piece { filled_to: None, ..pallets::around(members) });
        }
    }
    for (index, piece) in pieces.iter().enumerate().filter(|it| is_in_a_loose_stack(it.1)) {
        unit_of[index] = unit_of[piece.nested.map_or(index, |it| it.bottom)];
        let stack = &mut units[unit_of[index]];
        stack.high[2] = stack.high[2].max(piece.high[2]);
    }
    Sliding { units, unit_of }
}
