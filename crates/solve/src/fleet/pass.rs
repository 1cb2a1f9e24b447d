//! One pass over the cargo: container after container, each the best bargain for what is left.

use super::filler::Filler;
use super::shortlist::Choice;
use super::{Bound, FleetSearch, orders, prices};
use crate::base::coroutine::apart;
use crate::load::PackedLoad;
use crate::methods::Environment;
use crate::methods::beam::most_holds;
use crate::problem::Problem;
use loadwright_model::{Goal, limits};
use std::rc::Rc;

/// A container that costs nothing counts as costing this, so that bargains still compare.
pub(super) const LEAST_COST: f64 = 1e-9;
/// A factor on the merit of a load that splits an order: it is taken only if there is no other.
const LAST_RESORT: f64 = 1e-30;

/// A plan in the making.
pub(super) struct PartialPlan {
    loads: Vec<Rc<PackedLoad>>,
    pub stock: Vec<u32>,
    /// By hold.
    available: Vec<u32>,
    /// Whether it is worth finishing even when the best plan is proven.
    is_an_alternative: bool,
}

impl PartialPlan {
    pub fn new(search: &FleetSearch, kept: &[Rc<PackedLoad>]) -> Self {
        let problem = &search.environment.problem;
        let mut plan = Self {
            loads: Vec::new(),
            stock: search.environment.loadable.clone(),
            available: problem.holds.iter().map(|hold| hold.available).collect(),
            is_an_alternative: false,
        };
        kept.iter().for_each(|load| plan.add(problem, load));
        plan
    }

    /// An empty plan that may use only some of the holds.
    pub fn limited_to(search: &FleetSearch, may_use: impl Fn(usize) -> bool) -> Self {
        let mut plan = Self { is_an_alternative: true, ..Self::new(search, &[]) };
        for (hold, available) in plan.available.iter_mut().enumerate() {
            *available = if may_use(hold) { *available } else { 0 };
        }
        plan
    }

    fn with(&self, last: Rc<PackedLoad>) -> Vec<Rc<PackedLoad>> {
        self.loads.iter().cloned().chain([last]).collect()
    }

    fn add(&mut self, problem: &Problem, load: &Rc<PackedLoad>) {
        load.take_from(&mut self.stock);
        orders::close(problem, load, &mut self.stock);
        self.available[load.hold] -= 1;
        self.loads.push(load.clone());
    }
}

/// What one pass hands on to the next.
pub(super) struct Passes<'a> {
    search: &'a FleetSearch,
    problem: &'a Problem,
    bound: &'a Bound<'a>,
    pub base_prices: Vec<f64>,
    pub filler: Filler<'a>,
    /// Per hold, a factor on how good a bargain it seems. Repairs vary it to try other mixes.
    pub favour: Vec<f64>,
}

impl<'a> Passes<'a> {
    pub fn new(search: &'a FleetSearch, bound: &'a Bound<'a>) -> Self {
        let problem = &search.environment.problem;
        let base_prices = prices::initial(problem, &search.environment.loadable);
        let filler = Filler::new(search, base_prices.clone());
        Self { search, problem, bound, base_prices, filler, favour: vec![1.0; problem.holds.len()] }
    }

    /// Loads what is left of `plan` with beams of this width, and offers the result.
    pub async fn complete(&mut self, mut plan: PartialPlan, width: usize) -> Vec<Rc<PackedLoad>> {
        while plan.loads.len() as u64 <= limits::LOADS
            && (plan.is_an_alternative || !self.search.is_optimal())
        {
            let Some(load) = self.next_load(&plan, width).await else {
                self.search.offer(plan.loads.clone(), self.bound);
                break;
            };
            plan.add(self.problem, &load);
            // Repeat a load while the stock allows, but leave the last round for a fresh choice.
            let times = load.times_in(&plan.stock).saturating_sub(1).min(plan.available[load.hold]);
            for _ in 0..times {
                plan.add(self.problem, &load);
            }
        }
        plan.loads
    }

    /// Corrects the prices by what a pass made of them. Returns whether that can change anything.
    pub fn reprice(&mut self, loads: &[Rc<PackedLoad>]) -> bool {
        let applies = self.problem.job.goal == Goal::Ship && loads.len() > 1;
        if applies {
            let prices = self.filler.prices();
            self.filler.set_prices(prices::corrected(
                prices,
                &self.base_prices,
                self.problem,
                loads,
            ));
        }
        applies
    }

    async fn next_load(&mut self, plan: &PartialPlan, width: usize) -> Option<Rc<PackedLoad>> {
        let Self { search, problem, bound, .. } = *self;
        let pieces_left: u32 = plan.stock.iter().sum();
        // With no container to follow, each better load is at once a better plan.
        let is_last = problem.containers_available() == plan.loads.len() as u64 + 1;
        let publish = |load: PackedLoad| search.offer(plan.with(Rc::new(load)), bound);
        let mut best = None;
        let mut best_merit = f64::MIN;
        for hold in self.shortlist(plan) {
            let mut factor = 1.0;
            let load = if problem.rules.orders {
                let filled = apart(orders::fill(&mut self.filler, hold, &plan.stock, width)).await;
                if filled.splits_an_order {
                    factor = LAST_RESORT;
                }
                filled.load
            } else {
                self.filler.fill(hold, &plan.stock, width, is_last.then_some(&publish)).await
            };
            let load = Rc::new(load);
            let merit = self.merit(hold, load.worth(self.filler.prices()), load.weight) * factor;
            if load.pieces() > 0 && merit > best_merit {
                best = Some(load.clone());
                best_merit = merit;
            }
            if load.pieces() == pieces_left {
                let used = &problem.holds[hold];
                let is_flat_priced = problem.price(used, load.weight) == used.cost;
                search.offer(plan.with(load), bound);
                // The holds come cheapest first, so none of the rest can be a better bargain.
                if is_flat_priced {
                    break;
                }
            }
        }
        best
    }

    /// How good a bargain a load of this worth and weight is.
    fn merit(&self, hold: usize, worth: f64, weight: i64) -> f64 {
        let cost = match self.problem.job.goal {
            Goal::Fill => 1.0,
            _ => (self.problem.price(&self.problem.holds[hold], weight) as f64).max(LEAST_COST),
        };
        self.favour[hold] * worth / cost
    }

    /// The holds that are tried for the next load of `plan`, cheapest first.
    pub fn shortlist(&self, plan: &PartialPlan) -> Vec<usize> {
        let Environment { problem, meter, .. } = &self.search.environment;
        let most = if self.filler.is_late() { 1 } else { most_holds(problem) };
        let choice = Choice { problem, meter, stock: &plan.stock, available: &plan.available };
        choice.shortlist(most, |hold, worth, weight| self.merit(hold, worth, weight))
    }
}
