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
use packer::{Packer, State};

pub(crate) use table::{Order, Table};
pub use weights::Weights;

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
    root: State,
    root_outcome: Outcome,
    trial: State,
    best: State,
}

impl<'a> Beam<'a> {
    /// Starts with the greedy load.
    pub fn new(task: Task<'a>) -> Self {
        let packer = Packer::new(&task);
        let root = packer.empty_state(task.stock);
        let (root_outcome, mut trial, mut best) = <(_, State, State)>::default();
        trial.copy_from(&root);
        best.copy_from(&root);
        let mut beam = Self { packer, root, root_outcome, trial, best };
        beam.root_outcome = beam.finish_trial();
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
            // Value. A state's first child is the greedy move, so it has the state's own outcome.
            for index in 1..children.len() {
                let Child { parent, made, .. } = children[index];
                if children[index - 1].parent == parent {
                    self.packer.meter.pause().await;
                    let best_before = self.best.worth;
                    self.trial.copy_from(&states[parent]);
                    self.packer.apply(&mut self.trial, made);
                    children[index].outcome = self.finish_trial();
                    if self.best.worth > best_before {
                        improved(self).await;
                    }
                    if self.has_loaded_all() {
                        return false;
                    }
                }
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

    /// Completes the trial state greedily, and keeps it if it is the best.
    fn finish_trial(&mut self) -> Outcome {
        self.packer.meter.tick(10 + self.trial.load.stock.len() / 32);
        self.packer.complete(&mut self.trial, None);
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
