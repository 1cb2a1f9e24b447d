//! A piece is squashed if it carries more than twice what a roof-high stack of its own kind weighs.
//! Packaging is made to stand such a stack, with a margin.

use super::stowage::Stowage;
use super::{Concern, Finding};
use crate::rules::{crushing, exceeds};
use loadwright_model::Weight;

const MARGIN: f64 = 2.0;

pub(super) struct Squashed {
    /// Its index in the cargo.
    piece: usize,
    carried: f64,
}

pub(super) fn squashed(stowage: &Stowage) -> Vec<Squashed> {
    let Stowage { job, container, cargo, contacts, .. } = stowage;
    let burdens = crushing::burdens(job.units, &cargo.pieces, contacts);
    let mut squashed = Vec::new();
    for (index, (piece, burden)) in cargo.pieces.iter().zip(burdens).enumerate() {
        let height = piece.extent[2];
        let is_nested = piece.nested.is_some() || piece.filled_to.is_some();
        let rise = piece.item.nested_height.filter(|_| is_nested).unwrap_or(height);
        let tiers = 1 + (container.height - height).millionths().max(0) / rise.millionths().max(1);
        let strength = MARGIN * piece.item.weight.to_f64() * tiers as f64;
        if piece.placement().is_some() && exceeds(burden.weight, strength) {
            squashed.push(Squashed { piece: index, carried: burden.weight });
        }
    }
    squashed
}

/// The guess gives way to a stated limit, and there is none for a piece without a weight.
pub(super) fn finding(stowage: &Stowage, squashed: &[Squashed]) -> Option<Finding> {
    let pieces = &stowage.cargo.pieces;
    let guessed = squashed.iter().filter(|squashed| {
        let item = pieces[squashed.piece].item;
        item.weight > Weight::ZERO && item.max_load.is_none() && item.max_pressure.is_none()
    });
    let carried = guessed.clone().map(|squashed| squashed.carried).reduce(f64::max)?;
    let placements = guessed.filter_map(|squashed| pieces[squashed.piece].placement());
    Some(Finding::fault(Concern::Squashed { carried }, placements.collect()))
}
