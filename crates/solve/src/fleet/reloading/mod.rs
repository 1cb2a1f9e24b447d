//! Saves containers by moving single pieces between loads: ruin and recreate.
//!
//! A pass fills one container after another, and leaves the awkward pieces for last. That costs most
//! where a load has only a few pieces, and few of them are alike.

mod attempt;
mod open_load;

use super::{Bound, FleetSearch, Price};
use crate::base::geometry::volume;
use crate::load::PackedLoad;
use crate::methods::{Environment, Method};
use crate::problem::{Problem, Style};
use attempt::Attempt;
use fastrand::Rng;
use loadwright_model::Goal;
use loadwright_model::sorting::Sorting;
use std::rc::Rc;

/// With more pieces than this in a load or in the job, moving one at a time gets nowhere.
const MOST_PIECES_IN_A_LOAD: usize = 50;
const MOST_PIECES: usize = 3_000;
/// Its work against the rest of a round's: where no two pieces are alike, and at least.
const RATIO_FOR_UNLIKE_PIECES: f64 = 5.0;
const LEAST_RATIO: f64 = 0.5;

pub(super) struct Reloading<'a> {
    search: &'a FleetSearch,
    prices: &'a [f64],
    random: Rng,
    /// With the price of the plan that it set out to better.
    attempt: Option<(Price, Attempt<'a>)>,
}

impl<'a> Reloading<'a> {
    pub fn new(search: &'a FleetSearch, prices: &'a [f64]) -> Self {
        Self { search, prices, random: Rng::with_seed(search.environment.seed), attempt: None }
    }

    /// Works in proportion to `ticks`. Returns whether the plan is one that it might improve.
    pub async fn run(&mut self, bound: &Bound<'_>, ticks: u64) -> bool {
        let Environment { problem, loadable, meter, .. } = &self.search.environment;
        let variety = loadable.len() as f64 / f64::from(loadable.iter().sum::<u32>());
        let ratio = (RATIO_FOR_UNLIKE_PIECES * variety).max(LEAST_RATIO);
        let end = meter.ticks() + (ratio * ticks as f64) as u64;
        while meter.ticks() < end && self.applies(problem) {
            meter.pause().await;
            let search = self.search;
            let Some(attempt) = self.attempt() else { return false };
            attempt.change();
            if let Some(loads) = attempt.finished() {
                search.offer(loads, bound);
                self.attempt = None;
            }
        }
        self.attempt.is_some()
    }

    fn applies(&self, problem: &Problem) -> bool {
        let best = self.search.best.borrow();
        let pieces = || self.search.environment.loadable.iter().sum::<u32>() as usize;
        let is_suited = || {
            problem.job.goal == Goal::Ship
                && self.search.method == Method::Auto
                && problem.style() == Style::Dense
                && !problem.rules.orders
                && best.score.pieces_left == 0
                && best.at_least.is_some_and(|it| best.loads.len() > it.containers as usize)
                && pieces() <= MOST_PIECES.min(MOST_PIECES_IN_A_LOAD * best.loads.len())
        };
        !best.is_optimal && (self.attempt.is_some() || is_suited())
    }

    /// The attempt on the best plan, if its other containers have room for its emptiest load.
    fn attempt(&mut self) -> Option<&mut Attempt<'a>> {
        let environment = &self.search.environment;
        let problem = &environment.problem;
        let best = self.search.best.borrow();
        if self.attempt.take_if(|(price, _)| *price != best.score.price).is_some()
            || self.attempt.is_none()
        {
            let mut staying = best.loads.clone();
            staying.order_by(|a, b| b.usage(problem).total_cmp(&a.usage(problem)));
            let going = staying.pop().filter(|going| has_room(problem, &staying, going))?;
            let attempt =
                Attempt::new(environment, self.prices, (&staying, &going), self.random.fork());
            self.attempt = Some((best.score.price, attempt));
        }
        self.attempt.as_mut().map(|(_, attempt)| attempt)
    }
}

/// By volume, weight and amounts.
fn has_room(problem: &Problem, staying: &[Rc<PackedLoad>], going: &PackedLoad) -> bool {
    let mut room = 0.0;
    let mut payload = 0.0;
    for load in staying {
        let hold = &problem.holds[load.hold];
        room += volume(hold.size) - load.volume;
        payload += (hold.payload - load.weight) as f64;
    }
    let has_room_for = |name: usize| {
        let spare = |load: &Rc<PackedLoad>| {
            problem.holds[load.hold]
                .limits
                .on(name)
                .map_or(i64::MAX, |it| it - load.amounts.of(name))
        };
        going.amounts.of(name) <= staying.iter().map(spare).fold(0, i64::saturating_add)
    };
    let mut names = 0..problem.holds[going.hold].limits.names();
    going.volume <= room && going.weight as f64 <= payload && names.all(has_room_for)
}
