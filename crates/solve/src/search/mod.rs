//! A search that can be continued: a heuristic, and by turns with it the exact search.

mod refusal;
mod turns;

use crate::base::team::Team;
use crate::error::SolveError;
use crate::exact::{Ambition, Prover};
use crate::fleet::Finish;
use crate::methods::Method;
use crate::options::Options;
use crate::problem::Problem;
use crate::stages::Heuristic;
use loadwright_model::{Job, Plan};
use turns::{Progress, Turns};

/// The best plan for `job` that this much effort finds.
pub fn solve(job: &Job, options: &Options, effort: u64) -> Result<Plan, SolveError> {
    let mut search = Search::new(job, options)?;
    search.run_until(effort);
    Ok(search.plan())
}

/// A search that can be continued.
pub struct Search {
    heuristic: Heuristic,
    /// Where the exact search can help.
    turns: Option<Turns>,
}

impl Search {
    /// Starts a search and makes its first plan.
    pub fn new(job: &Job, options: &Options) -> Result<Self, SolveError> {
        Self::in_team(job, options, 0, 1)
    }

    /// Starts one of `members` searches, numbered from 0, that share the work. Together they find
    /// the very plan that one would find with the same effort, in less time.
    ///
    /// All must have the same job and options. After each [`Self::run_until`], pass whatever
    /// [`Self::take_message`] gives to [`Self::receive`] of every other member. Only the beam's work
    /// is shared: where there is none, member 0 searches alone.
    pub fn in_team(
        job: &Job,
        options: &Options,
        member: usize,
        members: usize,
    ) -> Result<Self, SolveError> {
        refusal::of(job, options)?;
        let mut heuristic_options = options.clone();
        if options.method == Method::Exact {
            heuristic_options.method = Method::Auto;
        }
        let mut heuristic = Heuristic::new(job, &heuristic_options, Team::new(member, members))?;
        let mut turns = None;
        if member > 0 && !heuristic.is_shared() {
            heuristic.stop();
        } else if !heuristic.is_optimal() {
            turns = prover(job, options.method).map(|prover| Turns::new(prover, &heuristic));
        }
        Ok(Self { heuristic, turns })
    }

    /// Searches on until this much effort is spent in all. 100,000 is very roughly a second.
    pub fn run_until(&mut self, effort: u64) {
        while self.effort() < effort && !self.is_finished() {
            let spare = effort - self.effort();
            let Some(turns) = &mut self.turns else { return self.heuristic.run_until(effort) };
            if turns.advance(&mut self.heuristic, spare) == Progress::WaitsForTheTeam {
                return;
            }
        }
    }

    /// The next message for the other members of the team. Its content is opaque.
    pub fn take_message(&mut self) -> Option<Vec<u64>> {
        self.heuristic.team()?.take_message()
    }

    /// Takes in a message from another member.
    pub fn receive(&mut self, message: &[u64]) {
        if let Some(team) = self.heuristic.team() {
            team.receive(message);
        }
    }

    /// Whether the search cannot go on until a message arrives.
    pub fn is_waiting(&self) -> bool {
        self.heuristic.team().is_some_and(Team::is_waiting)
    }

    /// Whether more effort would change nothing: the plan is proven best, or all has been tried.
    pub fn is_finished(&self) -> bool {
        let heuristic = &self.heuristic;
        let Some(turns) = &self.turns else { return heuristic.is_finished() };
        turns.prover.is_optimal()
            || (heuristic.is_finished()
                && (heuristic.is_optimal() || turns.has_caught_up(heuristic)))
    }

    /// A number that grows whenever [`Self::plan`] changes.
    pub fn revision(&self) -> u64 {
        self.heuristic.revision() + self.prover().map_or(0, |prover| prover.revision.get())
    }

    /// The effort spent so far, the first plan's included.
    pub fn effort(&self) -> u64 {
        self.heuristic.effort() + self.prover().map_or(0, |prover| prover.meter.effort())
    }

    /// The best plan so far. Arranging its loads tidily takes up to some tens of milliseconds.
    pub fn plan(&self) -> Plan {
        self.conclude(self.heuristic.plan(Finish::Tidy))
    }

    /// The same pieces in the same containers, not yet arranged tidily. It is valid, and quick.
    pub fn rough_plan(&self) -> Plan {
        self.conclude(self.heuristic.plan(Finish::Rough))
    }

    fn prover(&self) -> Option<&Prover> {
        self.turns.as_ref().map(|turns| &*turns.prover)
    }

    fn conclude(&self, plan: Plan) -> Plan {
        let Some(prover) = self.prover() else { return plan };
        let mut plan = prover.conclude(plan);
        // Not all of the reasons are proofs, but a best plan that leaves something is.
        plan.cannot_all_fit |= plan.optimal && !plan.left.is_empty();
        plan
    }
}

fn prover(job: &Job, method: Method) -> Option<Prover> {
    if method == Method::Exact {
        let prover = Prover::new(Problem::new(job), Ambition::AsTheMethod);
        prover.bound_by_volume();
        Some(prover)
    } else if method == Method::Auto {
        Some(Prover::new(Problem::new(job), Ambition::AsAHelp)).filter(Prover::may_help)
    } else {
        None
    }
}
