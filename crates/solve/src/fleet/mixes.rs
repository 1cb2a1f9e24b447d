//! The other choices of containers that take all the cargo, and what they cost.

use super::FleetSearch;
use super::pass::{PartialPlan, Passes};
use crate::load::PackedLoad;
use crate::problem::Problem;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Amount, ContainerCount, Goal, Mix, Plan};
use std::rc::Rc;

/// A plan tells of this many besides its own.
const MOST_OTHERS: usize = 3;
/// So many types of container get a pass without them, and as many a pass with them alone.
const MOST_TYPES_TRIED: usize = 3;

/// The cheapest mixes found so far, the cheapest first.
#[derive(Default)]
pub(crate) struct Mixes(Vec<Mix>);

impl Mixes {
    /// Whether the job has a choice of containers, and prices to compare it by.
    pub fn are_wanted(problem: &Problem) -> bool {
        problem.job.goal == Goal::Ship && problem.holds.len() > 1 && problem.job.has_prices()
    }

    /// Returns whether they are a new mix, or a cheaper way to use a known one.
    pub(super) fn add_loads(
        &mut self,
        problem: &Problem,
        loads: &[Rc<PackedLoad>],
        cost: i128,
    ) -> bool {
        let Ok(cost) = i64::try_from(cost).map(Amount::from_millionths) else { return false };
        let id = |load: &Rc<PackedLoad>| {
            problem.job.containers[problem.holds[load.hold].container].id.as_str()
        };
        let is_cheap_enough = self.0.get(MOST_OTHERS).is_none_or(|last| cost < last.cost);
        is_cheap_enough && self.add(Mix::new(loads.iter().map(id), cost))
    }

    /// A mix that only adds containers to a cheaper one is no choice.
    fn add(&mut self, new: Mix) -> bool {
        let outdoes = |one: &Mix, other: &Mix| {
            let is_in_other = |it: &ContainerCount| {
                (other.containers.iter())
                    .any(|at| at.container == it.container && at.count >= it.count)
            };
            one.cost <= other.cost && one.containers.iter().all(is_in_other)
        };
        let is_a_choice = !self.0.iter().any(|known| outdoes(known, &new));
        if is_a_choice {
            self.0.retain(|known| !outdoes(&new, known));
            self.0.push(new);
            self.0.order_by_key(|mix| mix.cost);
            self.0.truncate(MOST_OTHERS + 1);
        }
        is_a_choice
    }

    /// Of a plan that another is about to replace: its own mix, and those that it tells of.
    pub fn of(problem: &Problem, plan: &Plan) -> Self {
        let takes_all = || problem.left_by(plan).iter().all(|&left| left == 0);
        let own = (Self::are_wanted(problem) && takes_all()).then(|| Mix::of(plan, &problem.job));
        Self(own.flatten().into_iter().chain(plan.other_mixes.iter().cloned()).collect())
    }

    /// Those that `plan` is to tell of.
    pub fn besides(&self, problem: &Problem, plan: &Plan) -> Vec<Mix> {
        let own = (!self.0.is_empty()).then(|| Mix::of(plan, &problem.job));
        let Some(own) = own.flatten() else { return Vec::new() };
        let mut all = Self(vec![own.clone()]);
        for mix in &self.0 {
            all.add(mix.clone());
        }
        all.0.retain(|mix| mix.containers != own.containers);
        all.0.truncate(MOST_OTHERS);
        all.0
    }
}

/// Passes that must choose otherwise: without a type that the best plan uses, or with one type alone.
pub(super) async fn explore(search: &FleetSearch, passes: &mut Passes<'_>, width: usize) {
    if !search.wants_mixes || search.best.borrow().score.pieces_left > 0 {
        return;
    }
    let mut used: Vec<usize> = search.best.borrow().loads.iter().map(|load| load.hold).collect();
    used.dedup();
    for &banned in used.iter().filter(|_| used.len() > 1).take(MOST_TYPES_TRIED) {
        passes.complete(PartialPlan::limited_to(search, |hold| hold != banned), width).await;
    }
    // The second best of a catalogue hides the third.
    let mut banned = used.clone();
    for _ in 0..MOST_OTHERS {
        let others = PartialPlan::limited_to(search, |hold| !banned.contains(&hold));
        let loads = passes.complete(others, width).await;
        banned.extend(loads.iter().map(|load| load.hold));
    }
    let promising = passes.shortlist(&PartialPlan::new(search, &[]));
    for &only in promising.iter().rev().filter(|&&it| used != [it]).take(MOST_TYPES_TRIED) {
        passes.complete(PartialPlan::limited_to(search, |hold| hold == only), width).await;
    }
}
