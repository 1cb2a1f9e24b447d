//! What a loader handles as one: a loose piece, a nested stack, or a pallet with its cargo.

use crate::Form;
use crate::nesting::sits_in;
use loadwright_model::{Axis, Cuboid, Length, Load, Placement};
use std::collections::BTreeMap;
use std::ops::Range;

/// A box, in millionths of the job's unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// The lowest corner.
    pub low: [i64; 3],
    /// The highest corner.
    pub high: [i64; 3],
}

impl Bounds {
    /// From a corner and an extent.
    pub fn new([corner, extent]: [[Length; 3]; 2]) -> Self {
        Self {
            low: corner.map(Length::millionths),
            high: [0, 1, 2].map(|axis| (corner[axis] + extent[axis]).millionths()),
        }
    }

    /// As a corner and an extent.
    pub fn lengths(&self) -> [[Length; 3]; 2] {
        [self.low, self.size()].map(|point| point.map(Length::from_millionths))
    }

    /// The extent along each axis.
    pub fn size(&self) -> [i64; 3] {
        [0, 1, 2].map(|axis| self.high[axis] - self.low[axis])
    }

    /// Whether the two share any volume.
    pub fn overlaps(&self, other: &Self) -> bool {
        (0..3).all(|axis| self.meets(other, axis))
    }

    /// Halfway along this axis.
    pub fn middle(&self, axis: usize) -> i64 {
        self.low[axis].midpoint(self.high[axis])
    }

    /// The least box around both.
    pub fn join(self, other: Self) -> Self {
        Self {
            low: [0, 1, 2].map(|a| self.low[a].min(other.low[a])),
            high: [0, 1, 2].map(|a| self.high[a].max(other.high[a])),
        }
    }

    /// The same box somewhere else.
    pub fn moved(self, by: [i64; 3]) -> Self {
        let [low, high] =
            [self.low, self.high].map(|point| [0, 1, 2].map(|axis| point[axis] + by[axis]));
        Self { low, high }
    }

    /// Whether the two share a stretch of this axis.
    #[inline(always)]
    pub fn meets(&self, other: &Self, axis: usize) -> bool {
        self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis]
    }

    /// Whether it lies on `lower`, or at most `tolerance` above it.
    pub fn rests_on(&self, lower: &Self, tolerance: i64) -> bool {
        (0..=tolerance).contains(&(self.low[2] - lower.high[2]))
            && self.meets(lower, 0)
            && self.meets(lower, 1)
    }
}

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
