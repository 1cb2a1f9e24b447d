//! Plans a whole job of boxes: chooses containers and has them filled, in rounds of growing
//! thoroughness.
//!
//! A round is one pass over all the cargo, and then as much work again on repairs: a few loads of
//! the best plan are emptied and their cargo is planned anew. That empties the last container into
//! the others, shrinks it to a cheaper type, and joins small ones into a large one.

mod bound;
mod conveyor;
pub(crate) mod enclosure;
mod filler;
mod mixes;
mod orders;
pub(crate) mod output;
mod pass;
mod prices;
mod quotas;
mod reasons;
mod reloading;
mod repack;
mod repair;
mod right_sizing;
mod score;
mod shortlist;
mod tidy;

use crate::base::coroutine::apart;
use crate::base::team::Team;
use crate::load::PackedLoad;
use crate::methods::{Environment, Method, PieceOrder};
use crate::options::Options;
use crate::problem::Problem;
use bound::Bound;
use loadwright_model::sorting::Sorting;
use loadwright_model::{AtLeast, Goal, Plan, limits};
use pass::{PartialPlan, Passes};
use reloading::Reloading;
use repair::Repairs;
use right_sizing::RightSizing;
use std::cell::RefCell;
use std::rc::Rc;

pub(crate) use bound::appraise;
pub(crate) use mixes::Mixes;
pub(crate) use score::{PlanScore, Price};

/// The widest beam. One run of it takes minutes, and its states still fit a tablet's memory.
const WIDEST: usize = 1024;
/// A state grows with the number of classes, so with very many the beam stays narrower.
const MOST_WIDTH_TIMES_CLASSES: usize = 100_000;
/// A round's work beside its pass is at least this much, since a pass can be over in microseconds.
const LEAST_TICKS: u64 = 300_000;
/// The rounds that also look for other mixes, by their width.
const WIDTHS_FOR_MIXES: [usize; 2] = [1, 4];
/// Once no wider beam can help, the search ends after this many rounds that improve nothing.
const IDLE_ROUNDS: usize = 60;

/// The search for one problem's loads. Its owner reads the best plan while it runs.
pub(crate) struct FleetSearch {
    pub environment: Environment,
    /// That of the options, unless `auto` has settled on one.
    pub method: Method,
    wants_mixes: bool,
    best: RefCell<BestPlan>,
}

#[derive(Default)]
struct BestPlan {
    loads: Vec<Rc<PackedLoad>>,
    score: PlanScore,
    is_optimal: bool,
    at_least: Option<AtLeast>,
    mixes: Mixes,
    changes_of_mixes: u64,
    /// 0 until there is a plan.
    revision: u64,
}

/// How much care goes into the arrangement of a plan that is asked for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Finish {
    Rough,
    Tidy,
}

impl FleetSearch {
    pub fn new(mut problem: Problem, options: &Options, team: Team) -> Self {
        if options.settings.order == PieceOrder::Given {
            problem.families.iter_mut().for_each(|items| items.order());
        }
        let method = options.method.settled_for(&problem);
        let wants_mixes = Mixes::are_wanted(&problem);
        let environment = Environment::new(problem, options.seed, options.settings, team);
        #[cfg(feature = "tuning")]
        let environment = Environment {
            weights: options.weights.unwrap_or(environment.weights),
            qualities: options.qualities.unwrap_or(environment.qualities),
            ..environment
        };
        Self { environment, method, wants_mixes, best: RefCell::default() }
    }

    /// It ends with no plan if the cargo needs more loads than a plan may have.
    pub async fn run(self: Rc<Self>) {
        let Environment { problem, loadable, settings, .. } = &self.environment;
        let bound = Bound::new(problem, loadable);
        let at_least = bound.fewest_loads().filter(|_| problem.job.goal == Goal::Ship);
        let needs_too_many = at_least.is_some_and(|it| u64::from(it.containers) > limits::LOADS);
        if needs_too_many && problem.containers_available() > limits::LOADS {
            return;
        }
        self.best.borrow_mut().at_least = at_least;
        if settings.order == PieceOrder::Given {
            apart(conveyor::run(&self, &bound)).await;
        } else {
            self.run_rounds(&bound).await;
        }
    }

    async fn run_rounds(&self, bound: &Bound<'_>) {
        let Environment { problem, meter, seed, .. } = &self.environment;
        let widest = WIDEST.min(MOST_WIDTH_TIMES_CLASSES / problem.classes.len());
        let mut passes = Passes::new(self, bound);
        let mut repairs = Repairs::new(*seed);
        let mut right_sizing = RightSizing::new(*seed);
        let volumes = problem.volumes();
        let mut reloading = Reloading::new(self, &volumes);
        let mut width = 1;
        let mut idle_rounds = 0;
        while idle_rounds < IDLE_ROUNDS {
            let began = meter.ticks();
            let revision = self.revision();
            let loads = passes.complete(PartialPlan::new(self, &[]), width).await;
            if passes.filler.end_haste() && !self.is_optimal() {
                continue;
            }
            if self.revision() == 0 {
                return;
            }
            let ticks = (meter.ticks() - began).max(LEAST_TICKS);
            let could_improve = passes.filler.take_could_improve();
            let mut can_go_on = apart(right_sizing.run(self, (&mut passes, bound), ticks)).await;
            if idle_rounds == 0 && (WIDTHS_FOR_MIXES.contains(&width) || self.is_optimal()) {
                apart(mixes::explore(self, &mut passes, width)).await;
            }
            if self.is_optimal() {
                return;
            }
            can_go_on |= width > 1 && passes.reprice(&loads);
            can_go_on |= apart(repairs.run(self, &mut passes, width, ticks)).await;
            can_go_on |= apart(reloading.run(bound, ticks)).await;
            can_go_on |= apart(right_sizing.run(self, (&mut passes, bound), 0)).await;
            if self.is_optimal() {
                return;
            } else if could_improve && width < widest {
                width = (width + 1).max(width * 8 / 5);
            } else if can_go_on {
                idle_rounds = if self.revision() == revision { idle_rounds + 1 } else { 0 };
            } else {
                return;
            }
        }
    }

    /// 0 until there is a plan.
    pub fn revision(&self) -> u64 {
        self.best.borrow().revision
    }

    /// It grows whenever the plan changes, if only in the other mixes that it tells of.
    pub fn changes(&self) -> u64 {
        self.revision() + self.best.borrow().changes_of_mixes
    }

    pub fn is_optimal(&self) -> bool {
        self.best.borrow().is_optimal
    }

    pub fn plan(&self, finish: Finish) -> Plan {
        let best = self.best.borrow();
        // The other methods are chosen for the arrangement that they make.
        let mut plan = if finish == Finish::Tidy && self.method.uses_beam() {
            output::plan(self, &tidy::tidied(&self.environment, &best))
        } else {
            output::plan(self, &best.loads)
        };
        plan.optimal = best.is_optimal;
        plan.at_least = best.at_least;
        plan.other_mixes = best.mixes.besides(&self.environment.problem, &plan);
        plan
    }

    /// Keeps these loads as the plan if they are the best so far.
    fn offer(&self, mut loads: Vec<Rc<PackedLoad>>, bound: &Bound) {
        let Environment { problem, loadable, meter, settings, .. } = &self.environment;
        let mut left = loadable.clone();
        loads.iter().for_each(|load| load.take_from(&mut left));
        let score = PlanScore::of(problem, &left, &loads);
        meter.tick(left.len() + 2 * loads.len());
        let mut best = self.best.borrow_mut();
        if score.pieces_left == 0 && self.wants_mixes {
            let has_changed = best.mixes.add_loads(problem, &loads, score.price.cost);
            best.changes_of_mixes += u64::from(has_changed);
        }
        let is_first = best.revision == 0;
        let is_better = is_first || score < best.score;
        if !is_better || best.is_optimal || loads.len() as u64 > limits::LOADS {
            return;
        }
        // The first plan is made whatever it takes. All after it needs an allowance.
        if is_first {
            meter.allow(0);
        }
        if is_first || !score.meets_the_goal_as(&best.score) {
            best.is_optimal = bound.proves(&score, &left);
        }
        if settings.order != PieceOrder::Given {
            loads.order_by(|a, b| b.hold.cmp(&a.hold).then(b.volume.total_cmp(&a.volume)));
        }
        best.loads = loads;
        best.score = score;
        best.revision += 1;
    }
}
