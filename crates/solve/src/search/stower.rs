//! The stowing search for one plan of the choosing search, whatever that plan is made of.

use super::choosing::Choosing;
use crate::base::coroutine::Coroutine;
use crate::fleet::{Finish, Price};
use crate::options::Options;
use crate::problem::{Problem, fine_step};
use crate::stages::{Folded, StagedScore};
use crate::stowing::{Rearranging, Stowing};
use loadwright_model::Plan;
use std::rc::Rc;

pub(super) struct Stower {
    stowing: Rc<Stowing>,
    coroutine: Coroutine,
    /// If the plan that is stowed has pallets, nests or beds as its boxes.
    folded: Option<Rc<Folded>>,
    /// How well that plan meets the job's goal.
    score: StagedScore,
}

impl Stower {
    /// For the best plan that `choosing` has now, which has this score. `None` if it has shapes that
    /// the exact search has fitted into each other, since those are in no units that could be moved.
    pub fn new(
        choosing: &Choosing,
        problem: &Problem,
        score: StagedScore,
        options: &Options,
        rearranging: Rearranging,
    ) -> Option<Self> {
        let folded = choosing.folded().filter(|folded| {
            StagedScore::of(problem, &folded.unfold(problem, folded.plan.clone())) == score
        });
        let stowing = match &folded {
            Some(folded) => {
                Stowing::new(folded.problem(fine_step(&folded.job)), folded.plan.clone(), options)
            }
            None if problem.has_shapes() || problem.job.pallet.is_some() => return None,
            None => {
                let fine = Problem::on_grid(&problem.job, fine_step(&problem.job));
                Stowing::new(fine, choosing.plan(Finish::Tidy), options)
            }
        };
        let stowing = Rc::new(stowing);
        let coroutine = Coroutine::new(stowing.clone().run(rearranging));
        Some(Self { stowing, coroutine, folded, score })
    }

    /// Whether the plan that it stows is still as good as that of `choosing`, which has this score. Mixed
    /// pallets that are stacked anew make a better plan with the same score.
    pub fn is_current(&self, choosing: &Choosing, score: &StagedScore) -> bool {
        let has_the_same_units = match (&self.folded, choosing.folded()) {
            (Some(own), Some(best)) => Rc::ptr_eq(own, &best),
            _ => true,
        };
        self.score == *score && has_the_same_units
    }

    pub fn run_until(&mut self, effort: u64) {
        self.coroutine.run_until(effort, self.stowing.meter());
    }

    pub fn is_finished(&self) -> bool {
        self.coroutine.is_over()
    }

    pub fn effort(&self) -> u64 {
        self.stowing.meter().effort()
    }

    pub fn revision(&self) -> u64 {
        self.stowing.revision()
    }

    /// `chosen` with its cargo stowed. It must meet the goal exactly as well as the plan that is stowed.
    pub fn stowed(&self, problem: &Problem, mut chosen: Plan) -> Plan {
        let mut plan = self.stowing.plan();
        if let Some(folded) = &self.folded {
            plan = folded.unfold(problem, plan);
        }
        // What was proven and compared had no spare containers, and no loads that were evened out.
        if Price::of_plan(problem, &plan) > Price::of_plan(problem, &chosen) {
            chosen.optimal = false;
            chosen.other_mixes.clear();
        }
        chosen.loads = plan.loads;
        chosen.left = plan.left;
        chosen
    }
}
