//! How far loading has got in a plan.

use crate::draft::Progress;
use crate::planning::Outcome;
use loadwright_steps::Step;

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
        if self.plan == fingerprint && fits {
            self.clone()
        } else {
            Self { plan: fingerprint, load: 0, done: vec![0; outcome.loads.len()] }
        }
    }

    /// How many pieces are in, by this plan.
    pub fn pieces_in(&self, outcome: &Outcome) -> usize {
        match self.done.iter().any(|&count| count > 0) {
            true => self.of(outcome, fingerprint(outcome)).done.iter().sum(),
            false => 0,
        }
    }

    /// Whether loading has begun, and is not finished.
    pub fn is_under_way(&self, outcome: &Outcome) -> bool {
        (1..outcome.pieces_loaded()).contains(&self.pieces_in(outcome))
    }

    /// The index of the step that is due, which is past the last when the load is complete.
    pub fn step(&self, steps: &[Step]) -> usize {
        steps.partition_point(|step| step.pieces.end <= self.done[self.load])
    }
}
