//! A job in two stages: cargo onto pallets and shapes into nests, and those into containers.
//!
//! Each round does both for each sort of vehicle, with four times the effort of the last, and
//! keeps the best plan.

use super::coordinator::Coordinator;
use super::{Heuristic, Unit, loading};
use crate::base::geometry::volume;
use crate::base::team::Team;
use crate::error::SolveError;
use crate::methods::Method;
use crate::methods::patterns::Tilers;
use crate::options::Options;
use crate::problem::{Hold, Problem};
use crate::stages::pallet::PalletProblem;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Job, Left, Plan};
use std::rc::Rc;

/// The effort of each search in the second round. The first has only first plans.
const SECOND_EFFORT: u64 = 1500;
const LAST_ROUND: u32 = 8;
/// So many different containers get pallets and nests made to suit them.
const MOST_VEHICLES: usize = 3;

pub(super) struct Stages {
    pub problem: Problem,
    palleting: Option<PalletProblem>,
    pub options: Options,
    pub coordinator: Rc<Coordinator>,
}

/// What the second stage is given.
#[derive(Default)]
pub(super) struct Cargo {
    pub units: Vec<Unit>,
    /// The items that go as they are, by index.
    pub loose: Vec<usize>,
    /// What can be made into no unit that the vehicle takes.
    pub left: Vec<Left>,
}

/// One round's work for one sort of vehicle.
pub(super) struct Round<'a> {
    pub stages: &'a Stages,
    pub number: u32,
    pub vehicle: &'a Hold,
    /// Whether more effort could change anything.
    pub is_narrow: bool,
}

impl Stages {
    pub async fn run(job: Job, options: Options, coordinator: Rc<Coordinator>) {
        let palleting = job.pallet.as_ref().map(|pallet| PalletProblem::new(&job, pallet));
        let stages = Self { problem: Problem::new(&job), palleting, options, coordinator };
        let holds = &stages.problem.holds;
        let mut vehicles: Vec<&Hold> = holds
            .iter()
            .filter(|hold| hold.available > 0 || holds.iter().all(|it| it.available == 0))
            .collect();
        vehicles.order_by(|a, b| {
            (b.headroom(), b.payload)
                .cmp(&(a.headroom(), a.payload))
                .then(volume(b.size).total_cmp(&volume(a.size)))
        });
        vehicles.dedup_by_key(|hold| {
            (hold.headroom(), hold.payload, stages.problem.has_shapes().then_some(hold.size))
        });
        let (mut patterns, mut standing) = (Tilers::default(), None);
        for number in 1..=LAST_ROUND {
            let mut is_narrow = false;
            for vehicle in vehicles.iter().take(MOST_VEHICLES) {
                let mut round = Round { stages: &stages, number, vehicle, is_narrow: false };
                match round.run(&mut patterns).await {
                    Ok((own, plan)) if standing.as_ref().is_none_or(|standing| own < *standing) => {
                        standing = Some(own);
                        stages.coordinator.publish(plan);
                    }
                    Ok(_) => (),
                    Err(error) => stages.coordinator.fail(error),
                }
                is_narrow |= round.is_narrow;
            }
            // More rounds can still save pallets in a plan that has the fewest containers.
            if !is_narrow
                || standing.is_none()
                || (stages.palleting.is_none() && stages.coordinator.is_optimal())
            {
                return;
            }
        }
    }
}

impl Round<'_> {
    async fn run(
        &mut self,
        patterns: &mut Tilers,
    ) -> Result<(loading::PlanScore, Plan), SolveError> {
        let (Stages { problem, palleting, .. }, mut cargo, mut boxes) =
            (self.stages, Cargo::default(), Vec::new());
        for (class, own) in problem.classes.iter().enumerate() {
            for &index in &own.items {
                match own.poses.is_empty() {
                    true => boxes.push(index),
                    false => self.nest(&mut cargo, index, class).await,
                }
            }
        }
        match palleting {
            Some(palleting) => palleting.build(self, &boxes, patterns, &mut cargo).await?,
            None => cargo.loose = boxes,
        }
        self.load(&cargo).await
    }

    /// Plans one stage, with a share of this round's effort.
    pub async fn solve(&mut self, problem: Problem, shares: usize) -> Result<Plan, SolveError> {
        let mut options = self.stages.options.clone();
        // The methods for like pieces have their say in the pattern of a pallet.
        options.method =
            if options.method.tiling().is_some() { Method::Auto } else { options.method };
        let effort = if self.number == 1 {
            0
        } else {
            SECOND_EFFORT * 4_u64.pow(self.number - 2) / shares as u64
        };
        let start = || Heuristic::of_boxes(problem, &options, Team::alone());
        let outcome = self.stages.coordinator.delegate(start, effort).await?;
        self.is_narrow |= !outcome.is_finished;
        Ok(outcome.plan)
    }
}
