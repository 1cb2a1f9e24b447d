//! The heuristic search for any job.

use super::coordinator::Coordinator;
use super::rounds::Stages;
use super::{Folded, beds, smallest};
use crate::base::coroutine::Coroutine;
use crate::base::meter::Meter;
use crate::base::team::Team;
use crate::error::SolveError;
use crate::fleet::{Finish, FleetSearch};
use crate::options::Options;
use crate::problem::{Problem, is_bundled};
use loadwright_model::{Goal, Job, Plan};
use std::rc::Rc;

/// It has a plan from the moment it exists, and can be continued.
pub(crate) struct Heuristic {
    planner: Planner,
    coroutine: Coroutine,
}

enum Planner {
    Direct(Rc<FleetSearch>),
    /// Through other searches.
    Staged(Rc<Coordinator>),
}

impl Heuristic {
    pub fn new(job: &Job, options: &Options, team: Team) -> Result<Self, SolveError> {
        let coordinator = Rc::new(Coordinator::new());
        let coroutine = if job.goal == Goal::Smallest {
            let work = smallest::run(job.clone(), options.clone(), coordinator.clone());
            Coroutine::start(work, &coordinator.meter)
        } else if job.pallet.is_some()
            || job.items.iter().any(|item| !item.parts.is_empty() || is_bundled(item))
            || beds::may_be_needed(job)
        {
            let work = Stages::run(job.clone(), options.clone(), coordinator.clone());
            Coroutine::start(work, &coordinator.meter)
        } else {
            return Self::of_boxes(Problem::new(job), options, team);
        };
        match coordinator.failure() {
            Some(error) => Err(error),
            None => Ok(Self { planner: Planner::Staged(coordinator), coroutine }),
        }
    }

    /// For a problem with no shapes and no pallet.
    pub(super) fn of_boxes(
        problem: Problem,
        options: &Options,
        team: Team,
    ) -> Result<Self, SolveError> {
        let search = Rc::new(FleetSearch::new(problem, options, team));
        let coroutine = Coroutine::start(search.clone().run(), &search.environment.meter);
        if search.revision() == 0 {
            return Err(SolveError::TooManyLoads);
        }
        Ok(Self { planner: Planner::Direct(search), coroutine })
    }

    pub fn run_until(&mut self, effort: u64) {
        self.coroutine.run_until(effort, self.planner.meter());
    }

    /// Gives up whatever is left to try.
    pub fn stop(&mut self) {
        self.coroutine = Coroutine::default();
    }

    pub fn is_finished(&self) -> bool {
        self.coroutine.is_over()
    }

    pub fn effort(&self) -> u64 {
        self.planner.meter().effort()
    }

    pub fn team(&self) -> Option<&Team> {
        match &self.planner {
            Planner::Direct(search) => Some(&search.environment.team),
            Planner::Staged(_) => None,
        }
    }

    /// Whether a team can divide its work.
    pub fn is_shared(&self) -> bool {
        matches!(&self.planner, Planner::Direct(search) if search.method.uses_beam())
    }

    pub fn revision(&self) -> u64 {
        match &self.planner {
            Planner::Direct(search) => search.changes(),
            Planner::Staged(coordinator) => coordinator.revision(),
        }
    }

    /// Whether its own bounds prove its plan best.
    pub fn is_optimal(&self) -> bool {
        match &self.planner {
            Planner::Direct(search) => search.is_optimal(),
            Planner::Staged(coordinator) => coordinator.is_optimal(),
        }
    }

    /// The best plan of a job with units, before they were unfolded.
    pub fn folded(&self) -> Option<Rc<Folded>> {
        match &self.planner {
            Planner::Direct(_) => None,
            Planner::Staged(coordinator) => coordinator.folded.borrow().clone(),
        }
    }

    pub fn plan(&self, finish: Finish) -> Plan {
        let mut plan = match &self.planner {
            Planner::Direct(search) => search.plan(finish),
            Planner::Staged(coordinator) => coordinator.plan(),
        };
        plan.cannot_all_fit |= plan.optimal && !plan.left.is_empty();
        plan
    }
}

impl Planner {
    fn meter(&self) -> &Meter {
        match self {
            Self::Direct(search) => &search.environment.meter,
            Self::Staged(coordinator) => &coordinator.meter,
        }
    }
}
