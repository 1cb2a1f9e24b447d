//! One pass over the cargo: container after container, each the best bargain for what is left.

use super::{Pattern, Shared, prices};
use crate::beam::{Beam, Order, Table};
use crate::geometry::volume;
use loadwright_model::{Goal, limits};
use std::rc::Rc;

/// Of many container types, only this many of the most promising are tried for each load.
const SHORTLIST: usize = 6;
/// From this width on, a search is long enough to pay for blocks joined from its own stock.
const WIDTH_FOR_OWN_BLOCKS: usize = 8;

pub(super) struct Outcome {
    /// Whether a wider beam could find more.
    pub was_narrow: bool,
    pub has_repriced: bool,
}

pub(super) struct Passes<'a> {
    shared: &'a Shared,
    base_prices: Vec<f64>,
    prices: Vec<f64>,
    /// Tables for the whole cargo at the present prices, by hold and by whether they are joined.
    tables: Vec<((usize, bool), Rc<Table>)>,
    was_narrow: bool,
}

/// A plan in the making.
struct Progress {
    loads: Vec<Rc<Pattern>>,
    stock: Vec<u32>,
    available: Vec<u32>,
}

impl Progress {
    fn with(&self, last: &Rc<Pattern>) -> Vec<Rc<Pattern>> {
        self.loads.iter().chain([last]).cloned().collect()
    }

    fn add(&mut self, load: &Rc<Pattern>) {
        load.take_from(&mut self.stock);
        self.available[load.hold] -= 1;
        self.loads.push(load.clone());
    }
}

impl<'a> Passes<'a> {
    pub fn new(shared: &'a Shared) -> Self {
        let prices = prices::initial(&shared.problem, &shared.loadable);
        Self { shared, base_prices: prices.clone(), prices, tables: Vec::new(), was_narrow: false }
    }

    /// Makes a plan with beams of this width. `None` if there is still no plan within the limit.
    pub async fn run(&mut self, width: usize) -> Option<Outcome> {
        let Shared { problem, loadable, .. } = self.shared;
        let available = problem.holds.iter().map(|hold| hold.available).collect();
        let mut plan = Progress { loads: Vec::new(), stock: loadable.clone(), available };
        self.was_narrow = width == 1;
        while plan.loads.len() as u64 <= limits::LOADS {
            let Some(load) = self.next_load(&plan, width).await else { break };
            // Repeat a load while the stock allows, but leave the last round for a fresh choice.
            let times = (load.times_in(&plan.stock) - 1).clamp(1, plan.available[load.hold]);
            (0..times).for_each(|_| plan.add(&load));
        }
        if plan.loads.len() as u64 <= limits::LOADS {
            self.shared.offer(plan.loads.clone()).await;
        } else if self.shared.best.borrow().revision == 0 {
            return None;
        }
        let has_repriced = problem.job.goal == Goal::Ship && plan.loads.len() > 1 && width > 1;
        if has_repriced {
            prices::correct(&mut self.prices, &self.base_prices, problem, &plan.loads);
            self.tables.clear();
        }
        Some(Outcome { was_narrow: self.was_narrow, has_repriced })
    }

    async fn next_load(&mut self, plan: &Progress, width: usize) -> Option<Rc<Pattern>> {
        let pieces_left: u32 = plan.stock.iter().sum();
        let mut best: Option<(f64, Rc<Pattern>)> = None;
        for hold in self.shortlist(plan) {
            let load = Rc::new(self.fill(plan, hold, width).await);
            let merit = self.merit(hold, load.worth(&self.prices));
            let takes_all = load.pieces() == pieces_left;
            if takes_all && (plan.loads.len() as u64) < limits::LOADS {
                self.shared.offer(plan.with(&load)).await;
            }
            if load.pieces() > 0 && best.as_ref().is_none_or(|(best, _)| merit > *best) {
                best = Some((merit, load));
            }
            // The holds come cheapest first, so none of the rest can be a better bargain.
            if takes_all {
                break;
            }
        }
        best.map(|(_, load)| load)
    }

    fn merit(&self, hold: usize, worth: f64) -> f64 {
        match self.shared.problem.job.goal {
            Goal::Fill => worth,
            _ => worth / (self.shared.problem.holds[hold].cost as f64).max(1e-9),
        }
    }

    /// The available holds that take some of the stock, cheapest first.
    fn shortlist(&self, plan: &Progress) -> Vec<usize> {
        let problem = &self.shared.problem;
        let is_of_use = |&hold: &usize| {
            let mut in_stock = problem.kinds.iter().zip(&plan.stock).filter(|(_, left)| **left > 0);
            plan.available[hold] > 0
                && in_stock.any(|(kind, _)| problem.holds[hold].refusal(kind).is_none())
        };
        let mut holds: Vec<usize> = (0..problem.holds.len()).filter(is_of_use).collect();
        let cargo = problem.total(&plan.stock, |kind| kind.volume);
        let promise = |hold: usize| self.merit(hold, volume(problem.holds[hold].size).min(cargo));
        holds.sort_by(|&a, &b| promise(b).total_cmp(&promise(a)));
        holds.truncate(SHORTLIST);
        holds.sort_unstable();
        self.shared.meter.tick(problem.holds.len() + plan.stock.len() / 4);
        holds
    }

    async fn fill(&mut self, plan: &Progress, hold: usize, width: usize) -> Pattern {
        let shared = self.shared;
        shared.meter.pause().await;
        let table = self.table(plan, hold, width);
        let mut beam = Beam::new(shared.task(&shared.problem.holds[hold], &plan.stock, &table));
        // With no container to follow, each better load is at once a better plan.
        let is_last = shared.containers_available() == plan.loads.len() as u64 + 1
            && !shared.may_exceed_limit();
        let pattern = |beam: &Beam| Pattern::new(&shared.problem, hold, beam.grids());
        let publish = async |beam: &Beam| {
            if is_last {
                shared.offer(plan.with(&Rc::new(pattern(beam)))).await;
            }
        };
        self.was_narrow |= beam.search(width, publish).await;
        pattern(&beam)
    }

    fn table(&mut self, plan: &Progress, hold: usize, width: usize) -> Rc<Table> {
        let Shared { problem, loadable, weights, meter, seed, .. } = self.shared;
        let joined = width > 2;
        let build = |stock| {
            let order = Order {
                hold: &problem.holds[hold],
                stock,
                prices: &self.prices,
                joined,
                seed: *seed,
            };
            Rc::new(Table::new(problem, order, weights, meter))
        };
        if width >= WIDTH_FOR_OWN_BLOCKS && !plan.loads.is_empty() {
            return build(&plan.stock);
        }
        if let Some((_, table)) = self.tables.iter().find(|(key, _)| *key == (hold, joined)) {
            return table.clone();
        }
        let table = build(loadable);
        self.tables.truncate(SHORTLIST);
        self.tables.insert(0, ((hold, joined), table.clone()));
        table
    }
}
