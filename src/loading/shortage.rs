//! Planning the rest anew when a piece turns out to be missing or damaged.

use super::{fingerprint, steps_from};
use crate::draft::{Draft, Progress};
use crate::planning::Outcome;
use crate::t;
use loadwright_model::Load;
use loadwright_model::sorting::{Gather, Sorting};
use std::collections::BTreeMap;

/// Some pieces of the step that is due are missing or damaged.
pub struct Shortage {
    /// Without those pieces, and with a note of them.
    pub draft: Draft,
    /// The old plan without them, in which all that has to stay is locked.
    pub old: Outcome,
    progress: Progress,
}

impl Shortage {
    pub fn new(
        draft: &Draft,
        outcome: &Outcome,
        progress: &Progress,
        item: &str,
        count: usize,
    ) -> Option<Self> {
        let mut plan = outcome.plan.clone();
        let done = progress.done[progress.load];
        let steps = steps_from(&plan.loads[progress.load], done);
        let step = steps.get(progress.step(&steps))?;
        for (load, &done) in plan.loads.iter_mut().zip(&progress.done) {
            for (index, piece) in load.placements.iter_mut().enumerate() {
                piece.locked = index < done;
            }
        }
        // The rest of the step may be in already. A pallet that lacks a case has to be planned anew.
        let pieces = &mut plan.loads[progress.load].placements;
        let gone = if pieces[done].pallet.is_some() {
            step.unit.pieces.len()
        } else {
            count.min(step.pieces.len())
        };
        let first_gone = step.pieces.end - gone;
        for piece in &mut pieces[done..first_gone] {
            piece.locked = true;
        }
        pieces.drain(first_gone..step.pieces.end);

        let mut draft = draft.clone();
        let remaining = outcome.item(item).quantity.saturating_sub(count as u32);
        draft.write_off(item, remaining, &t!("loader-note", count = count, item = item));
        let old = Outcome::new(outcome.job.clone(), plan);
        Some(Self { draft, old, progress: progress.clone() })
    }

    /// The plan that was found around the locked pieces, with those first and unlocked again, and
    /// the progress in it. `None` if they cannot come first.
    pub fn settle(&self, found: &Outcome) -> Option<(Outcome, Progress)> {
        let mut plan = found.plan.clone();
        let mut done = vec![0; plan.loads.len()];
        let mut current = None;
        let has_locks = |load: &Load| load.placements.iter().any(|piece| piece.locked);
        let mut places = (0..plan.loads.len()).filter(|&at| has_locks(&found.plan.loads[at]));
        for (index, old) in self.old.plan.loads.iter().enumerate() {
            let has_begun = old.placements.first().is_some_and(|piece| piece.locked);
            if !has_begun {
                continue;
            }
            let place = places.next()?;
            put_locked_first(&mut plan.loads[place], old);
            done[place] = self.progress.done[index];
            if index == self.progress.load {
                current = Some(place);
            }
        }
        for piece in plan.loads.iter_mut().flat_map(|load| &mut load.placements) {
            piece.locked = false;
        }
        let outcome = found.with_plan(plan)?;
        if outcome.violations.len() > found.violations.len() {
            return None;
        }
        let load = current.or_else(|| done.iter().position(|&count| count == 0)).unwrap_or(0);
        let progress = Progress { plan: fingerprint(&outcome), load, done };
        Some((outcome, progress))
    }
}

/// Moves the locked pieces of `load` to its start, in the order that they have in `old`.
fn put_locked_first(load: &mut Load, old: &Load) {
    let old_places: BTreeMap<_, _> =
        old.placements.iter().enumerate().map(|(at, piece)| (piece.corner(), at)).gather();
    load.placements.order_by_key(|piece| match old_places.get(&piece.corner()) {
        Some(&at) if piece.locked => at,
        _ => usize::MAX,
    });
}
