//! What a loader handles as one: a loose piece, a nested stack, or a pallet with its cargo.

use crate::nesting::sits_in;
use crate::{Bounds, Form};
use loadwright_model::{Axis, Cuboid, Load, Placement};
use std::collections::BTreeMap;
use std::ops::Range;

/// A loose piece, a nested stack, or a pallet with its cargo.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unit {
    /// Among the load's placements.
    pub pieces: Range<usize>,
    /// Around all of it.
    pub bounds: Bounds,
    /// The boxes that it fills. Only a shape has several.
    pub solids: Vec<Bounds>,
    /// That of a loose cylinder, or of a nested stack of them.
    pub axis: Option<Axis>,
    /// Equal for units of the same cargo that lie the same way, on the same length of bed.
    pub kind: usize,
}

/// The units of a load, in its order.
pub fn units(load: &Load) -> Vec<Unit> {
    let (mut units, mut kinds) = (Vec::<Unit>::new(), BTreeMap::new());
    let are_one = |one: &Placement, next: &Placement| {
        one.pallet == next.pallet && (one.pallet.is_some() || sits_in(next, one))
    };
    for pieces in load.placements.chunk_by(are_one) {
        let deck = pieces[0]
            .pallet
            .and_then(|index| load.pallets.get(index as usize))
            .map(|deck| Bounds::new(deck.bounds()));
        let own = |piece: &Placement| Bounds::new([piece.corner(), piece.extent()]);
        let bounds = pieces.iter().map(own).chain(deck).fold(own(&pieces[0]), Bounds::join);
        let mut solids: Vec<Bounds> = Cuboid::disjoint(&pieces[0].parts)
            .iter()
            .map(|part| Bounds::new(part.bounds()))
            .collect();
        solids.extend(solids.is_empty().then_some(bounds));
        let mut contents = BTreeMap::<&str, usize>::new();
        pieces.iter().for_each(|piece| *contents.entry(&piece.item).or_default() += 1);
        let form: Vec<_> = solids
            .iter()
            .map(|solid| (solid.moved(bounds.low.map(|it| -it)).low, solid.size()))
            .collect();
        let (count, first) = (kinds.len(), units.last().map_or(0, |last| last.pieces.end));
        let axis = pieces[0].axis.filter(|_| deck.is_none());
        let kind = *kinds
            .entry((
                Vec::from_iter(contents),
                form,
                deck.is_some(),
                pieces[0].bed,
                axis.map(Axis::index),
            ))
            .or_insert(count);
        units.push(Unit { pieces: first..first + pieces.len(), bounds, solids, axis, kind });
    }
    units
}

impl Unit {
    pub(crate) fn form(&self) -> Form {
        Form { bounds: self.bounds, axis: self.axis }
    }

    /// Whether it lies on `lower`, or at most `tolerance` above it.
    pub fn rests_on(&self, lower: &Self, tolerance: i64) -> bool {
        if self.axis.or(lower.axis).is_some() && self.solids.len() + lower.solids.len() == 2 {
            return self.form().rests_on(&lower.form(), tolerance);
        }
        self.bounds.meets(&lower.bounds, 0)
            && self
                .solids
                .iter()
                .any(|own| lower.solids.iter().any(|it| own.rests_on(it, tolerance)))
    }
}
