//! Plans a whole job: chooses containers and has them filled, in passes of growing thoroughness.

mod best;
mod bound;
mod pass;
mod pattern;
mod prices;
mod tidy;

use crate::beam::{Table, Task, Weights};
use crate::meter::Meter;
use crate::problem::{Hold, Problem};
use crate::team::Team;
use best::Standing;
use bound::Bound;
use loadwright_model::{Goal, limits};
use pass::Passes;
use std::cell::RefCell;
use std::rc::Rc;

pub(crate) use best::Best;
pub(crate) use pattern::Pattern;

/// The widest beam. One run of it takes minutes, and its states still fit a tablet's memory.
const WIDEST: usize = 2048;
/// Passes at changed prices, once no wider beam can help.
const REPRICED_PASSES: usize = 40;
/// The beam that tidies the loads of a finished plan. Wider gains little and is felt as a delay.
const TIDYING_WIDTH: usize = 3;

/// What the running search shares with its owner.
pub(crate) struct Shared {
    pub problem: Problem,
    pub meter: Meter,
    pub team: Team,
    pub best: RefCell<Best>,
    loadable: Vec<u32>,
    weights: Weights,
    seed: u64,
}

pub(crate) async fn run(shared: Rc<Shared>) {
    let bound = Bound::new(&shared.problem, &shared.loadable);
    if shared.may_exceed_limit()
        && shared.problem.job.goal == Goal::Ship
        && bound.fewest_loads() > limits::LOADS.into()
    {
        return;
    }
    let mut passes = Passes::new(&shared);
    let (mut width, mut repriced) = (1, 0);
    while repriced < REPRICED_PASSES {
        let Some(outcome) = passes.run(width).await else { break };
        if shared.prove(&bound) {
            break;
        }
        if width > TIDYING_WIDTH {
            shared.tidy_best(TIDYING_WIDTH).await;
        }
        if outcome.was_narrow && width < WIDEST {
            width = (width + 1).max(width * 17 / 12);
        } else if outcome.has_repriced {
            repriced += 1;
        } else {
            break;
        }
    }
    shared.tidy_best(TIDYING_WIDTH).await;
}

impl Shared {
    pub fn new(problem: Problem, weights: Weights, seed: u64, team: Team) -> Self {
        let (meter, best) = Default::default();
        Self { loadable: problem.loadable(), problem, meter, team, best, weights, seed }
    }

    fn containers_available(&self) -> u64 {
        self.problem.holds.iter().map(|hold| u64::from(hold.available)).sum()
    }

    fn may_exceed_limit(&self) -> bool {
        self.containers_available() > limits::LOADS
    }

    fn task<'a>(&'a self, hold: &'a Hold, stock: &'a [u32], table: &'a Table) -> Task<'a> {
        let Self { problem, weights, meter, team, .. } = self;
        let gravity = problem.support.has_gravity();
        // Behind a door, the slack belongs at the door. That costs about a tenth of a point of fill.
        let from_both_walls = [hold.door.is_none(), true, !gravity];
        Task { problem, hold, stock, table, from_both_walls, weights, meter, team }
    }

    /// Keeps these loads as the plan if they are the best so far.
    async fn offer(&self, mut loads: Vec<Rc<Pattern>>) {
        let standing = Standing::of(&self.problem, &self.loadable, &loads);
        self.meter.tick(self.loadable.len() + loads.len());
        if self.best.borrow().revision == 0 || standing < self.best.borrow().standing {
            loads.sort_by(|a, b| a.hold.cmp(&b.hold).reverse().then(b.volume.total_cmp(&a.volume)));
            self.tidy(&mut loads, 1).await;
            let revision = self.best.borrow().revision + 1;
            self.best.replace(Best { loads, is_optimal: false, revision, standing });
            // The first plan is made whatever it takes. All after it needs an allowance.
            if revision == 1 {
                self.meter.allow(0);
            }
        }
    }

    /// Returns whether any load needed it.
    async fn tidy(&self, loads: &mut [Rc<Pattern>], width: usize) -> bool {
        let mut has_changed = false;
        for same in loads.chunk_by_mut(Rc::ptr_eq) {
            if same[0].tidiness < width && tidy::is_part_full(self, &same[0]) {
                same.fill(Rc::new(tidy::tidy(self, &same[0], width).await));
                has_changed = true;
            }
        }
        has_changed
    }

    async fn tidy_best(&self, width: usize) {
        let mut loads = self.best.borrow().loads.clone();
        if self.tidy(&mut loads, width).await {
            let mut best = self.best.borrow_mut();
            (best.loads, best.revision) = (loads, best.revision + 1);
        }
    }

    /// Marks the best plan as optimal if the bound shows that it is.
    fn prove(&self, bound: &Bound) -> bool {
        let mut best = self.best.borrow_mut();
        let is_optimal = if best.standing.pieces_left == 0 {
            self.problem.job.goal == Goal::Fill || bound.rules_out_less_than(best.standing.price)
        } else {
            let mut left = self.loadable.clone();
            best.loads.iter().for_each(|load| load.take_from(&mut left));
            self.problem.kinds.iter().all(|kind| kind.value == kind.volume)
                && bound.is_brim_full(&left)
        };
        best.is_optimal = is_optimal;
        best.revision += u64::from(is_optimal);
        is_optimal
    }
}
