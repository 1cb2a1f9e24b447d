//! Moves each load into the cheapest container that takes the same pieces, and between equal prices
//! into the smallest.

use super::pass::Passes;
use super::repair::VARIATION;
use super::{Bound, FleetSearch, Price};
use crate::base::chance::Chance;
use crate::base::geometry::volume;
use crate::base::need::Need;
use crate::load::PackedLoad;
use crate::methods::Environment;
use crate::problem::{Class, Hold, Problem};
use fastrand::Rng;
use loadwright_model::Goal;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A container is given up after so many tries. Each has a wider beam than the last, up to a limit.
const MOST_TRIES: usize = 40;
const WIDEST: usize = 7;
/// A beam that no width would have helped counts as so many.
const HOPELESS_TRY: usize = 8;

pub(super) struct RightSizing {
    /// By pieces and then by hold, how many tries did not get them all in.
    failures: BTreeMap<Vec<Need>, BTreeMap<usize, usize>>,
    random: Rng,
}

/// The pieces of a load, for another container.
struct Trial {
    load: Rc<PackedLoad>,
    hold: usize,
    failures: usize,
}

impl RightSizing {
    pub fn new(seed: u64) -> Self {
        Self { failures: BTreeMap::new(), random: Rng::with_seed(seed) }
    }

    /// Tries every cheaper container once, and then goes on trying for about `ticks`.
    /// Returns whether there is more to try.
    pub async fn run(
        &mut self,
        search: &FleetSearch,
        (passes, bound): (&mut Passes<'_>, &Bound<'_>),
        ticks: u64,
    ) -> bool {
        let Environment { problem, meter, .. } = &search.environment;
        if problem.job.goal != Goal::Ship || problem.holds.len() == 1 {
            return false;
        }
        let end = meter.ticks() + ticks;
        let prices = passes.filler.prices().to_vec();
        let mut next = self.next_trial(search);
        let has_tried = next.is_some();
        while let Some(trial) = next.take_if(|trial| trial.failures == 0 || meter.ticks() < end) {
            let stock = trial.load.stock(problem);
            let variation = if trial.failures > 1 { VARIATION } else { 0.0 };
            let vary = |class: &Class| class.volume * self.random.about_one(variation);
            passes.filler.set_prices_for(&stock, problem.classes.iter().map(vary).collect());
            let width = WIDEST.min(1 + 2 * trial.failures);
            let moved = passes.filler.fill(trial.hold, &stock, width, None).await;
            let could_improve = passes.filler.take_could_improve();
            let revision = search.revision();
            if moved.needs == trial.load.needs {
                search.offer(with_replaced(search, &trial.load, moved), bound);
            }
            if search.revision() == revision {
                let failures = self.failures.entry(trial.load.needs.clone()).or_default();
                failures.insert(
                    trial.hold,
                    trial.failures + if could_improve { 1 } else { HOPELESS_TRY },
                );
            }
            next = self.next_trial(search);
        }
        if has_tried {
            passes.filler.set_prices(prices);
        }
        let best = search.best.borrow();
        self.failures.retain(|needs, _| best.loads.iter().any(|load| load.needs == *needs));
        next.is_some()
    }

    /// The container that has had the fewest tries. First tries go from the cheapest container up, so that the
    /// first success is final. Later ones go from the dearest down, where success is likeliest.
    fn next_trial(&self, search: &FleetSearch) -> Option<Trial> {
        let Environment { problem, meter, .. } = &search.environment;
        let best = search.best.borrow();
        let available = available(problem, &best.loads);
        let mut next: Option<Trial> = None;
        for load in best.loads.chunk_by(Rc::ptr_eq).map(|alike| &alike[0]) {
            meter.tick(problem.holds.len() / 2 + load.needs.len());
            let failures = self.failures.get(&load.needs);
            let failures = |hold: usize| failures.and_then(|it| it.get(&hold)).map_or(0, |&it| it);
            let price = |hold: &Hold| Price::of(problem, hold, load.weight);
            let present = price(&problem.holds[load.hold]);
            let trials = (problem.holds.iter())
                .filter(|hold| available[hold.index] > 0 && price(hold) < present)
                .filter(|hold| might_take(problem, hold, load))
                .map(|hold| (failures(hold.index), price(hold), hold.index));
            let first = trials.min_by(|a, b| {
                a.0.cmp(&b.0).then(if a.0 == 0 { a.1.cmp(&b.1) } else { b.1.cmp(&a.1) })
            });
            if let Some((failures, _, hold)) = first
                && failures < MOST_TRIES
                && next.as_ref().is_none_or(|next| failures < next.failures)
            {
                next = Some(Trial { load: load.clone(), hold, failures });
                if failures == 0 {
                    break;
                }
            }
        }
        next.filter(|_| !best.is_optimal)
    }
}

/// By hold, how many containers these loads leave.
fn available(problem: &Problem, loads: &[Rc<PackedLoad>]) -> Vec<u32> {
    let mut available: Vec<u32> = problem.holds.iter().map(|hold| hold.available).collect();
    loads.iter().for_each(|load| available[load.hold] -= 1);
    available
}

fn might_take(problem: &Problem, hold: &Hold, load: &PackedLoad) -> bool {
    let takes = |need: &Need| hold.refusal(&problem.classes[need.class as usize]).is_none();
    load.volume <= volume(hold.size)
        && load.weight <= hold.payload
        && hold.limits.admit(&load.amounts)
        && load.needs.iter().all(takes)
}

/// The best plan with `new` for each copy of `old`, while there are containers for it.
fn with_replaced(
    search: &FleetSearch,
    old: &Rc<PackedLoad>,
    new: PackedLoad,
) -> Vec<Rc<PackedLoad>> {
    let mut loads = search.best.borrow().loads.clone();
    let most = available(&search.environment.problem, &loads)[new.hold];
    let new = Rc::new(new);
    for load in loads.iter_mut().filter(|load| Rc::ptr_eq(load, old)).take(most as usize) {
        *load = new.clone();
    }
    loads
}
