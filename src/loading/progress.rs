//! How far loading has got in a plan.

use crate::draft::Progress;
use crate::planning::{NumberedPallet, Outcome};

/// FNV-1a. It is stored, so it must never change.
pub fn hash(bytes: impl IntoIterator<Item = u8>) -> u32 {
    bytes
        .into_iter()
        .fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// It does not depend on locks, or on the units' names.
pub fn fingerprint(outcome: &Outcome) -> u32 {
    let pieces = outcome.plan.loads.iter().flat_map(|load| &load.placements);
    hash(pieces.flat_map(|piece| {
        let lengths = piece.corner().into_iter().chain(piece.extent());
        let numbers = lengths.flat_map(|length| length.millionths().to_le_bytes());
        piece.item.bytes().chain(numbers)
    }))
}

impl Progress {
    /// This, if it is of that plan, or else none yet.
    pub fn of(&self, outcome: &Outcome, fingerprint: u32) -> Self {
        let fits = self.done.len() == outcome.loads.len() && self.load < self.done.len();
        let mut progress = self.clone();
        if self.plan != fingerprint || !fits {
            progress =
                Self { plan: fingerprint, done: vec![0; outcome.loads.len()], ..Self::default() };
            progress.building = first_deck(outcome);
        }
        progress.built.resize(outcome.numbered.len(), 0);
        let is_here = |it: &NumberedPallet| it.load == progress.load && it.deck.is_some();
        progress.building = progress.building.filter(|&it| outcome.pallet(it).is_some_and(is_here));
        progress
    }

    /// Whether the pallet has gone into its container.
    pub fn has_loaded(&self, pallet: &NumberedPallet) -> bool {
        pallet.deck.is_some() && self.done[pallet.load] > pallet.pieces.start
    }

    /// How many of the pallet's cases are on it.
    pub fn cases_on(&self, pallet: &NumberedPallet) -> usize {
        let count = match pallet.deck {
            None => self.done[pallet.load],
            Some(_) if self.has_loaded(pallet) => usize::MAX,
            Some(_) => self.built[pallet.number - 1],
        };
        count.min(pallet.pieces.len())
    }

    pub fn has_built(&self, pallet: &NumberedPallet) -> bool {
        self.cases_on(pallet) == pallet.pieces.len()
    }

    /// How many pallets are built, by this plan. `None` unless a deck has been begun.
    pub fn pallets_built(&self, outcome: &Outcome) -> Option<usize> {
        let is_begun = |progress: &Self| progress.built.iter().any(|&count| count > 0);
        let own =
            is_begun(self).then(|| self.of(outcome, fingerprint(outcome))).filter(is_begun)?;
        Some(outcome.numbered.iter().filter(|pallet| own.has_built(pallet)).count())
    }

    /// How many pieces are in, by this plan.
    pub fn pieces_in(&self, outcome: &Outcome) -> usize {
        match self.done.iter().any(|&count| count > 0) {
            true => self.of(outcome, fingerprint(outcome)).done.iter().sum(),
            false => 0,
        }
    }

    /// Whether building or loading has begun, and is not finished.
    pub fn is_under_way(&self, outcome: &Outcome) -> bool {
        let pieces_in = self.pieces_in(outcome);
        (pieces_in > 0 || self.pallets_built(outcome).is_some())
            && pieces_in < outcome.pieces_loaded()
    }
}

fn first_deck(outcome: &Outcome) -> Option<usize> {
    outcome.pallets_in(0).first().filter(|pallet| pallet.deck.is_some()).map(|pallet| pallet.number)
}
