//! `beam`: fills one container by block-building beam search.
//!
//! It follows Araya and Riff's beam search with the VCS score of Araya, Guerrero and Nuñez. Blocks
//! go into the corner of the space nearest a corner of the container, and each state of the beam is
//! valued by a greedy completion. We depart from them in gravity: spaces are decks that run across
//! all tops of one height, blocks may overhang them, and level tops are rewarded.

mod packer;
mod site;
mod spaces;
mod table;
mod waste;
mod weights;

use crate::block::Grid;
use crate::load::{Footing, Move};
use crate::meter::Meter;
use crate::problem::{Hold, Problem};
use crate::team::Team;
use packer::{Packer, State};

pub(crate) use table::{Order, Table};
pub use weights::Weights;

/// A member's share of a batch of trials: a few milliseconds, so that it soon hears of a stop.
const BATCH_TICKS: u64 = 400_000;
/// A smaller batch is done sooner than its results could be exchanged.
const LEAST_SHARED_TICKS: u64 = 30_000;

/// One container to fill.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub problem: &'a Problem,
    /// The table's hold, or a part of it that shares its corner at the origin.
    pub hold: &'a Hold,
    /// The table's stock, or less.
    pub stock: &'a [u32],
    pub table: &'a Table,
    /// Per axis, whether to fill from both walls towards the middle.
    pub from_both_walls: [bool; 3],
    pub weights: &'a Weights,
    pub meter: &'a Meter,
    pub team: &'a Team,
}

/// A state's child, valued by its greedy completion.
#[derive(Clone, Copy)]
struct Child {
    parent: usize,
    made: Move,
    outcome: Outcome,
}

#[derive(Clone, Copy, Default)]
struct Outcome {
    worth: f64,
    signature: u64,
}

pub(crate) struct Beam<'a> {
    packer: Packer<'a>,
    team: &'a Team,
    root: State,
    root_outcome: Outcome,
    trial: State,
    /// What a trial has lately cost.
    trial_ticks: u64,
    best: State,
}

impl<'a> Beam<'a> {
    /// Starts with the greedy load.
    pub fn new(task: Task<'a>) -> Self {
        let mut packer = Packer::new(&task);
        let root = packer.empty_state(task.stock);
        let (root_outcome, mut trial, mut best) = <(_, State, State)>::default();
        trial.copy_from(&root);
        best.copy_from(&root);
        let began = task.meter.ticks();
        packer.complete(&mut trial, None);
        let trial_ticks = 1 + task.meter.ticks() - began;
        let mut beam =
            Self { packer, team: task.team, root, root_outcome, trial, trial_ticks, best };
        beam.root_outcome = beam.keep_if_best();
        beam
    }

    /// The best load so far.
    pub fn grids(&self) -> Vec<Grid> {
        let blocks = self.packer.setting.blocks;
        self.best.load.moves.iter().flat_map(|made| made.grids(blocks)).collect()
    }

    pub fn has_loaded_all(&self) -> bool {
        self.best.load.pieces_left == 0
    }

    /// Runs one beam of this width, and calls `improved` with each better load. Returns whether a
    /// wider beam could find more.
    pub async fn search(&mut self, width: usize, mut improved: impl AsyncFnMut(&Self)) -> bool {
        if width == 1 {
            return true;
        }
        let mut states = vec![State::default()];
        states[0].copy_from(&self.root);
        let mut outcomes = vec![self.root_outcome];
        let (mut next_states, mut children) = (Vec::<State>::new(), Vec::<Child>::new());
        let mut is_narrow = false;
        while !outcomes.is_empty() && !self.has_loaded_all() {
            // Expand: about width² children a level, however few states there are.
            let per_state = (width * width).div_ceil(outcomes.len());
            children.clear();
            for (parent, &outcome) in outcomes.iter().enumerate() {
                if self.packer.find_moves(&mut states[parent], per_state, None) {
                    is_narrow |= self.packer.moves.len() == per_state;
                    let moves = self.packer.moves.iter();
                    children.extend(moves.map(|&(_, made)| Child { parent, made, outcome }));
                }
            }
            self.value(&states, &mut children, &mut improved).await;
            if self.has_loaded_all() {
                return false;
            }
            // Select the best, and only one of those that end with the same pieces.
            children.sort_by(|a, b| {
                (b.outcome.worth.total_cmp(&a.outcome.worth))
                    .then(a.outcome.signature.cmp(&b.outcome.signature))
            });
            children.dedup_by_key(|child| child.outcome.signature);
            is_narrow |= children.len() > width;
            children.truncate(width);
            next_states.resize_with(next_states.len().max(children.len()), State::default);
            outcomes.clear();
            for (child, state) in children.iter().zip(&mut next_states) {
                state.copy_from(&states[child.parent]);
                self.packer.apply(state, child.made);
                outcomes.push(child.outcome);
            }
            std::mem::swap(&mut states, &mut next_states);
        }
        is_narrow
    }

    /// Values each child by its greedy completion. A state's first child is the greedy move, so it
    /// keeps the state's own outcome.
    async fn value(
        &mut self,
        states: &[State],
        children: &mut [Child],
        improved: &mut impl AsyncFnMut(&Self),
    ) {
        let meter = self.packer.meter;
        let trials: Vec<usize> =
            (1..children.len()).filter(|&i| children[i - 1].parent == children[i].parent).collect();
        let mut trials = &trials[..];
        while !trials.is_empty() {
            let size = (BATCH_TICKS / self.trial_ticks).max(1) as usize * self.team.members;
            let batch = trials.split_off(..size.min(trials.len())).unwrap_or_default();
            meter.pause().await;
            let known = self.share(states, children, batch).await;
            let began = meter.ticks();
            for (number, &index) in batch.iter().enumerate() {
                meter.pause().await;
                let (child, best_before) = (&mut children[index], self.best.worth);
                // Every member needs a better load itself, so each makes that one again.
                if let Some(&(outcome, ticks)) =
                    known.get(number).filter(|known| known.0.worth <= best_before)
                {
                    meter.tick(ticks as usize);
                    child.outcome = outcome;
                    continue;
                }
                self.try_move(&states[child.parent], child.made);
                child.outcome = self.keep_if_best();
                if self.best.worth > best_before {
                    improved(self).await;
                }
                if self.has_loaded_all() {
                    return;
                }
            }
            self.trial_ticks = 1 + (meter.ticks() - began) / batch.len() as u64;
        }
    }

    /// The outcome and the ticks of each trial in `batch`, if it is large enough to share.
    async fn share(
        &mut self,
        states: &[State],
        children: &[Child],
        batch: &[usize],
    ) -> Vec<(Outcome, u64)> {
        let Team { member, members, .. } = *self.team;
        if members == 1
            || batch.len() < 2
            || self.trial_ticks * (batch.len() as u64) < LEAST_SHARED_TICKS
        {
            return Vec::new();
        }
        let (meter, mut words) = (self.packer.meter, Vec::new());
        for child in batch.iter().skip(member).step_by(members).map(|&index| children[index]) {
            let ticks = meter.ahead(|| self.try_move(&states[child.parent], child.made));
            words.extend([self.trial.worth.to_bits(), self.trial.signature, ticks]);
        }
        let shares = self.team.exchange(&words).await;
        let result = |number: usize| {
            let &[worth, signature, ticks] =
                shares[number % members].as_chunks().0.get(number / members)?;
            Some((Outcome { worth: f64::from_bits(worth), signature }, ticks))
        };
        (0..batch.len()).map_while(result).collect()
    }

    /// Makes the move in a copy of `state`, and completes it greedily.
    fn try_move(&mut self, state: &State, made: Move) {
        self.packer.meter.tick(10 + state.load.stock.len() / 32);
        self.trial.copy_from(state);
        self.packer.apply(&mut self.trial, made);
        self.packer.complete(&mut self.trial, None);
    }

    fn keep_if_best(&mut self) -> Outcome {
        if self.trial.worth > self.best.worth {
            self.make_trial_firm();
        }
        if self.trial.worth > self.best.worth {
            self.best.copy_from(&self.trial);
        }
        Outcome { worth: self.trial.worth, signature: self.trial.signature }
    }

    /// Proves that nothing tips. From a move that might, the load is completed anew, with care.
    fn make_trial_firm(&mut self) {
        let (mut footing, setting) = (Footing::default(), self.packer.setting);
        let moves = &self.trial.load.moves;
        let firm = moves.iter().take_while(|made| footing.add(setting, made)).count();
        if firm < moves.len() {
            let kept = moves[..firm].to_vec();
            self.trial.copy_from(&self.root);
            kept.into_iter().for_each(|made| self.packer.apply(&mut self.trial, made));
            self.packer.complete(&mut self.trial, Some(&mut footing));
        }
    }
}
