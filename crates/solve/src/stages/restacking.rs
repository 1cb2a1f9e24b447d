//! Has the mixed pallets of a plan stacked anew, so that they stand, and loads their vehicles again.
//!
//! Cases move only between pallets in one vehicle, so that each keeps its payload.

use super::loading::{Loaded, box_number};
use super::pallet::{MixedPallet, PalletProblem};
use super::{Folded, Round, Unit};
use crate::palletizing::{Exchange, Restacking};
use crate::problem::Problem;
use loadwright_model::Load;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// Its effort as a multiple of all the rest: while a vehicle might still be saved, and after that.
const SHARE_WHILE_CHOOSING: f64 = 0.2;
const SHARE_ONCE_CHOSEN: f64 = 2.0;
/// The tangent of 6°. A pallet is not saved at the price of a tower that tips sooner than that.
const LEAST_STEADINESS: f32 = 0.105;
/// The effort that a plan with fewer pallets gets to become so steady: this multiple of its round's, or at least the second.
const PROBATION: u64 = 2;
const LEAST_PROBATION: u64 = 10_000;

#[derive(Default)]
pub(super) struct Restacker {
    /// For the best plan.
    search: Option<PlanSearch>,
    /// On all plans.
    spent: u64,
}

/// The search for one plan's mixed pallets.
struct PlanSearch {
    folded: Rc<Folded>,
    groups: Vec<Group>,
}

/// Pallets that may exchange cases.
struct Group {
    /// Their numbers among the units.
    units: Vec<usize>,
    mix: usize,
    problem: Problem,
    restacking: Restacking,
}

impl Restacker {
    /// The effort that is owed to it.
    pub fn share_after(&self, round: &Round) -> u64 {
        let coordinator = &round.stages.coordinator;
        let share = if coordinator.is_optimal() { SHARE_ONCE_CHOSEN } else { SHARE_WHILE_CHOOSING };
        let owed = (share * (coordinator.meter.effort() - self.spent) as f64) as u64;
        // A first run is always owed, since it also puts the cases in the picking order.
        owed.saturating_sub(self.spent).max(u64::from(!self.is_on_the_best(round)))
    }

    fn is_on_the_best(&self, round: &Round) -> bool {
        match (&self.search, &*round.stages.coordinator.folded.borrow()) {
            (Some(search), Some(best)) => Rc::ptr_eq(&search.folded, best),
            _ => false,
        }
    }

    /// Works on the best plan until it has spent this effort or can do no more, and publishes each gain.
    pub async fn improve_the_best(
        &mut self,
        round: &mut Round<'_>,
        pallet: &PalletProblem,
        effort: u64,
    ) {
        let stages = round.stages;
        let meter = &stages.coordinator.meter;
        meter.pause().await;
        let began = meter.effort();
        if !self.is_on_the_best(round) {
            let best = stages.coordinator.folded.borrow().clone();
            self.search = best.map(|folded| PlanSearch::new(round, pallet, folded));
        }
        let Some(search) = &mut self.search else { return };
        while !search.is_over() && meter.effort() - began < effort {
            if let Some(loaded) = search.run_once(round, pallet).await {
                stages.replace_the_best(loaded);
            }
        }
        self.spent += meter.effort() - began;
    }

    /// For a plan that only saves pallets. It becomes the best if its mixed pallets can be made to stand.
    pub async fn offer_if_sound(
        &mut self,
        round: &mut Round<'_>,
        pallet: &PalletProblem,
        mut loaded: Loaded,
    ) {
        let stages = round.stages;
        let meter = &stages.coordinator.meter;
        let Some(folded) = loaded.folded.clone() else { return stages.offer(loaded) };
        let of_the_best = self.search.as_ref().filter(|_| self.is_on_the_best(round));
        let needed = of_the_best.map_or(0.0, |best| best.steadiness().min(LEAST_STEADINESS));
        let began = meter.effort();
        let end = began + (PROBATION * round.effort()).max(LEAST_PROBATION);
        let mut search = PlanSearch::new(round, pallet, folded);
        while search.steadiness() < needed && !search.is_over() && meter.effort() < end {
            loaded = search.run_once(round, pallet).await.unwrap_or(loaded);
        }
        self.spent += meter.effort() - began;
        if search.steadiness() >= needed {
            stages.offer(loaded);
            self.search = Some(search);
        } else {
            // The next round gives it longer.
            round.could_improve = true;
        }
    }
}

impl PlanSearch {
    fn new(round: &Round, pallet: &PalletProblem, folded: Rc<Folded>) -> Self {
        let options = &round.stages.options;
        // The other methods are chosen for the arrangement that they make.
        let is_wanted = options.method.uses_beam() || options.method.tiling().is_some();
        let mut groups = Vec::new();
        let mut seen = BTreeSet::new();
        for load in folded.plan.loads.iter().filter(|_| is_wanted) {
            // Pallets that are repeated stay alike, and so exchange nothing.
            let mut by_mix = BTreeMap::<(usize, Option<usize>), Vec<usize>>::new();
            for number in numbers(load).filter(|&number| seen.insert(number)) {
                if let Some(Unit { mixed: Some(mixed), quantity, .. }) =
                    folded.cargo.units.get(number)
                {
                    by_mix
                        .entry((mixed.mix, (*quantity > 1).then_some(number)))
                        .or_default()
                        .push(number);
                }
            }
            let group = |units| Group::new(round, pallet, &folded, load, units);
            groups.extend(by_mix.into_values().filter_map(group));
        }
        Self { folded, groups }
    }

    fn is_over(&self) -> bool {
        self.groups.iter().all(|group| group.restacking.is_over())
    }

    fn steadiness(&self) -> f32 {
        self.groups.iter().map(|group| group.restacking.steadiness()).fold(f32::MAX, f32::min)
    }

    /// Gives each group a run, and returns the plan if that changes it.
    async fn run_once(&mut self, round: &mut Round<'_>, pallet: &PalletProblem) -> Option<Loaded> {
        let meter = &round.stages.coordinator.meter;
        let mut changed = BTreeSet::new();
        for (index, Group { problem, restacking, .. }) in self.groups.iter_mut().enumerate() {
            if !restacking.is_over() && restacking.run_once(problem, meter).await {
                changed.insert(index);
            }
        }
        while !changed.is_empty() {
            match self.reload(round, pallet, &changed).await {
                Ok(folded) => {
                    let loaded = round.appraise(folded);
                    self.folded = loaded.folded.clone()?;
                    return Some(loaded);
                }
                // Most likely an axle cannot take the new weights, so those pallets keep their cases from now on.
                Err(refused) => {
                    for index in refused {
                        changed.remove(&index);
                        let group = &mut self.groups[index];
                        group.restacking.go_back_to(stacked(&self.folded, &group.units));
                    }
                }
            }
        }
        None
    }

    /// The plan with the new pallets of these groups, or else the groups that their vehicle does not take.
    async fn reload(
        &self,
        round: &mut Round<'_>,
        pallet: &PalletProblem,
        changed: &BTreeSet<usize>,
    ) -> Result<Folded, BTreeSet<usize>> {
        let stages = round.stages;
        let names = pallet.names();
        let mut cargo = self.folded.cargo.clone();
        let mut group_of_unit = BTreeMap::new();
        for &index in changed {
            let Group { units, mix, restacking, .. } = &self.groups[index];
            for (&number, load) in units.iter().zip(&restacking.loads) {
                let mixed = MixedPallet { mix: *mix, load: load.clone() };
                cargo.units[number] = mixed.into_unit(pallet, &names, cargo.units[number].quantity);
                group_of_unit.insert(number, index);
            }
        }
        let mut folded = Folded::new(&stages.problem.job, cargo).map_err(|_| changed.clone())?;
        let mut plan = self.folded.plan.clone();
        let load_count = plan.loads.len();
        let mut refused = BTreeSet::new();
        for load in &mut plan.loads {
            let groups: Vec<usize> =
                numbers(load).filter_map(|it| group_of_unit.get(&it).copied()).collect();
            if groups.is_empty() {
                continue;
            }
            stages.coordinator.meter.pause().await;
            let mut boxes = BTreeMap::new();
            numbers(load).for_each(|number| *boxes.entry(number).or_default() += 1);
            let container =
                stages.problem.holds[stages.problem.hold_named(&load.container)].container;
            let reloaded = match folded.problem_of_one_load(container, &boxes) {
                Some(problem) => round.load_all(problem, load_count).await,
                None => None,
            };
            match reloaded {
                Some(reloaded) => *load = reloaded,
                None => refused.extend(groups),
            }
        }
        folded.plan = plan;
        if refused.is_empty() { Ok(folded) } else { Err(refused) }
    }
}

impl Group {
    /// Of those of these units in `load` that can be stacked anew, if any can.
    fn new(
        round: &Round,
        pallet: &PalletProblem,
        folded: &Folded,
        load: &Load,
        mut units: Vec<usize>,
    ) -> Option<Self> {
        let whole = &round.stages.problem;
        let mut quantities = BTreeMap::new();
        for (&item, &count) in units.iter().flat_map(|&it| &folded.cargo.units[it].contents) {
            *quantities.entry(item).or_default() += count;
        }
        round.stages.coordinator.meter.tick(2000 + 300 * quantities.len());
        let vehicle = &whole.holds[whole.hold_named(&load.container)];
        let problem =
            Problem::new(&pallet.mixed_job(vehicle, vehicle, &Vec::from_iter(quantities))?);
        let mixed = |number: usize| folded.cargo.units[number].mixed.as_ref();
        units.retain(|&it| {
            mixed(it).is_some_and(|it| Restacking::suits(&problem, &problem.holds[0], &it.load))
        });
        let mix = mixed(*units.first()?)?.mix;
        let restacking = Restacking::new(
            0,
            stacked(folded, &units),
            Exchange::Allowed,
            round.stages.options.seed,
        );
        Some(Self { units, mix, problem, restacking })
    }
}

/// The numbers of the boxes in a load of the folded plan.
fn numbers(load: &Load) -> impl Iterator<Item = usize> {
    load.placements.iter().map(|place| box_number(&place.item))
}

/// These mixed pallets as the plan has them.
fn stacked(folded: &Folded, units: &[usize]) -> Vec<Load> {
    let mixed = units.iter().filter_map(|&number| folded.cargo.units[number].mixed.as_ref());
    mixed.map(|mixed| mixed.load.clone()).collect()
}
