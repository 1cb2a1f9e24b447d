//! Pieces that sit in each other, told from their placements alone.

use loadwright_model::sorting::Sorting;
use loadwright_model::{Length, Placement};
use std::collections::BTreeMap;

pub(crate) fn sits_in(piece: &Placement, lower: &Placement) -> bool {
    (piece.x, piece.y) == (lower.x, lower.y)
        && lower.z < piece.z
        && piece.z < lower.z + lower.height
        && piece.extent() == lower.extent()
        && piece.parts.is_empty()
        && piece.item == lower.item
}

/// For each piece, the index of the earlier one that it sits in.
pub fn hosts(pieces: &[Placement]) -> Vec<Option<usize>> {
    let mut latest = BTreeMap::<[Length; 2], usize>::new();
    let host = |(index, piece): (usize, &Placement)| {
        latest.insert([piece.x, piece.y], index).filter(|&lower| sits_in(piece, &pieces[lower]))
    };
    pieces.iter().enumerate().map(host).collect()
}

/// For each piece, the index of the lowest piece of its nested stack, which may be its own.
pub fn bases(pieces: &[Placement]) -> Vec<usize> {
    let mut bases = Vec::with_capacity(pieces.len());
    for host in hosts(pieces) {
        bases.push(host.map_or(bases.len(), |host| bases[host]));
    }
    bases
}

/// The pieces, with those of each loose nested stack following each other.
pub(crate) fn stack_by_stack(pieces: &[Placement]) -> Vec<Placement> {
    let bases = bases(pieces);
    let mut order: Vec<usize> = (0..pieces.len()).collect();
    order.order_by_key(|&at| if pieces[at].pallet.is_some() { at } else { bases[at] });
    order.into_iter().map(|index| pieces[index].clone()).collect()
}
