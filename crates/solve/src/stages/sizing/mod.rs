//! Sizes the pallets together with the vehicles.
//!
//! Full pallets seldom add up to a payload, so a plan of them leaves some of each vehicle's unused.
//! Sizing takes such a plan, and shares its cargo out anew in layers: among fewer vehicles, or with
//! more of what was left. It judges a vehicle's manifest by an estimate of weight, floor and axles.
//! Only then are the pallets built, and each vehicle loaded under all the rules.

mod allotment;
mod exchange;
mod lot;
mod manifest;
mod rows;

pub(super) use lot::places;

use super::loading::{Cargo, Loaded, box_name};
use super::pallet::{Batch, PalletProblem};
use super::{Folded, Round};
use crate::problem::Problem;
use allotment::Allotment;
use exchange::{Exchange, Until};
use loadwright_model::sorting::Gather;
use loadwright_model::{Goal, Left, Load, Plan};
use lot::{Lots, Portion, Source};
use manifest::Estimator;
use std::collections::BTreeMap;

/// The effort of each of sizing's searches, as a multiple of the round's, and the least.
const EFFORT: u64 = 2;
const LEAST_EFFORT: u64 = 1_000;
/// If the best allotment cannot be loaded, those before it are tried, up to this many in all.
const ALLOTMENTS_TRIED: usize = 3;

impl Round<'_> {
    /// A plan with some pallets built lower, if one is found that meets the goal better than `folded`.
    pub(super) async fn size(&mut self, pallet: &PalletProblem, folded: &Folded) -> Option<Loaded> {
        let stages = self.stages;
        let meter = &stages.coordinator.meter;
        meter.pause().await;
        let problem = folded.problem(folded.job.step().millionths());
        let lots = Lots::new(&stages.problem.job, folded, &problem);
        let mut given = Allotment::of(&folded.plan, &problem, &lots);
        let estimator = Estimator::new(&problem, &lots.list, &given.fleet, meter);
        for manifest in &mut given.fleet {
            estimator.review(manifest);
            manifest.floor_allowed = manifest.estimate.floor.max(1.0);
            estimator.review(manifest);
        }
        let seed = stages.options.seed.wrapping_add(self.number.into());
        let mut exchange = Exchange::new(&estimator, &given.fleet, seed);
        let effort = (EFFORT * self.effort()).max(LEAST_EFFORT);

        let allotments = self.allotments(given, &estimator, &mut exchange, effort).await;
        for mut allotment in allotments.into_iter().rev() {
            let end = meter.effort() + effort;
            allotment.fleet = exchange.run(allotment.fleet, Until::EffortIsSpent, end).await?;
            if let Some(sized) =
                self.load_allotment(pallet, folded, &lots, &problem, &allotment).await
            {
                return Some(self.appraise(sized));
            }
        }
        None
    }

    /// The last few of a series of ever better allotments that fit by their estimates.
    async fn allotments(
        &mut self,
        given: Allotment,
        estimator: &Estimator<'_>,
        exchange: &mut Exchange<'_>,
        effort: u64,
    ) -> Vec<Allotment> {
        let end = estimator.meter.effort() + effort;
        let mut found = Vec::new();
        let mut last = given;
        if last.lacks_room(estimator) {
            found.extend(last.clone().topped_up(estimator).await);
        }
        loop {
            estimator.meter.pause().await;
            let next = if last.lacks_room(estimator) {
                last.with_the_rest(estimator)
            } else if estimator.problem.job.goal == Goal::Ship {
                last.with_a_vehicle_less(estimator)
            } else {
                None
            };
            let Some(Allotment { fleet, left }) = next else { return found };
            self.could_improve = true;
            let Some(fleet) = exchange.run(fleet, Until::AllFit, end).await else { return found };
            last = Allotment { fleet, left };
            found.push(last.clone());
            found.drain(..found.len().saturating_sub(ALLOTMENTS_TRIED));
        }
    }

    /// Builds the allotment's pallets and loads each vehicle. `None` if one does not take them all.
    async fn load_allotment(
        &mut self,
        pallet: &PalletProblem,
        given: &Folded,
        lots: &Lots,
        problem: &Problem,
        allotment: &Allotment,
    ) -> Option<Folded> {
        let stages = self.stages;
        let meter = &stages.coordinator.meter;
        let boxes = Boxes::new(lots, allotment);
        let mut cargo = Cargo { left: given.cargo.left.clone(), ..Cargo::default() };
        for (&(source, pieces), &units) in &boxes.quantities {
            match source {
                Source::Design(item) => {
                    let design = given.cargo.designs.get(&item)?;
                    cargo.units.push(design.unit(pallet, Batch { units, pieces }, meter));
                }
                Source::Unit(number) => cargo.units.push(given.cargo.units[number].clone()),
                Source::Loose(number) => {
                    cargo.loose.push(given.cargo.loose[number - given.cargo.units.len()]);
                }
            }
        }
        let mut sized = Folded::new(&stages.problem.job, cargo).ok()?;
        let mut loads: BTreeMap<_, Load> = BTreeMap::new();
        let mut plan = Plan::new(sized.job.units, Vec::new(), Vec::new());
        for manifest in allotment.fleet.iter().filter(|it| !it.portions.is_empty()) {
            meter.pause().await;
            let container = problem.holds[manifest.hold].container;
            let key = (container, boxes.of(&manifest.portions));
            if !loads.contains_key(&key) {
                let problem = sized.problem_of_one_load(container, &key.1)?;
                loads.insert(key.clone(), self.load_all(problem, allotment.fleet.len()).await?);
            }
            plan.loads.extend(loads.get(&key).cloned());
        }
        for &(portion, reason) in &allotment.left {
            let left = boxes.of(&[portion]).into_iter();
            plan.left
                .extend(left.map(|(number, count)| Left::new(box_name(number), count, reason)));
        }
        sized.plan = plan;
        Some(sized)
    }

    /// All the cargo of a problem in its one container, which is one of so many.
    pub(super) async fn load_all(&mut self, problem: Problem, loads: usize) -> Option<Load> {
        if let Some(load) = rows::load(&problem, &self.stages.coordinator.meter) {
            return Some(load);
        }
        let mut plan = self.solve(problem, loads.isqrt()).await.ok()?;
        plan.loads.pop().filter(|_| plan.left.is_empty())
    }
}

/// The different boxes that an allotment needs, each known by its source and the pieces in it.
struct Boxes<'a> {
    lots: &'a Lots,
    /// In the order of their numbers in the job of boxes.
    quantities: BTreeMap<(Source, u32), u32>,
    numbers: BTreeMap<(Source, u32), usize>,
}

impl<'a> Boxes<'a> {
    fn new(lots: &'a Lots, allotment: &Allotment) -> Self {
        let loaded = allotment.fleet.iter().flat_map(|manifest| &manifest.portions);
        let mut quantities = BTreeMap::new();
        for portion in loaded.chain(allotment.left.iter().map(|(portion, _)| portion)) {
            let lot = &lots.list[portion.lot];
            for batch in lot.counts.batches(portion.count) {
                *quantities.entry((lot.source, batch.pieces)).or_default() += batch.units;
            }
        }
        let numbers = quantities.keys().copied().zip(0..).gather();
        Self { lots, quantities, numbers }
    }

    /// How many of each box these portions make, by its number.
    fn of(&self, portions: &[Portion]) -> BTreeMap<usize, u32> {
        let mut boxes = BTreeMap::new();
        for portion in portions {
            let lot = &self.lots.list[portion.lot];
            for batch in lot.counts.batches(portion.count) {
                boxes.insert(self.numbers[&(lot.source, batch.pieces)], batch.units);
            }
        }
        boxes
    }
}
