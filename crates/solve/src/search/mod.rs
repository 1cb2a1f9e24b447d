//! A search that can be continued. It has two goals: to choose containers and pieces as the job's goal
//! asks, and then to stow them well.
//!
//! Choosing often cannot prove that it is done, so the two take turns. Turns end at fixed efforts, so
//! that the way in which the caller slices its effort makes no difference.

mod choosing;
mod refusal;
mod stower;
mod turns;

use crate::base::team::Team;
use crate::error::SolveError;
use crate::fleet::Finish;
use crate::options::Options;
use crate::palletizing::is_an_open_pallet;
use crate::problem::Problem;
use crate::stages::StagedScore;
use crate::stowing::Rearranging;
use choosing::Choosing;
use loadwright_model::{Goal, Job, Plan};
use stower::Stower;

/// The effort of choosing's first turn after its first plan, and of its longest. Each is half as long
/// again as the last.
const FIRST_TURN: u64 = 1_000;
const LONGEST_TURN: u64 = 100_000;
/// While choosing goes on, stowing gets this much effort for each unit of it.
const STOWING_SHARE: f64 = 0.5;
/// While cargo is left, the time goes to loading more of it, unless some load is emptier than this.
const PART_FULL: f64 = 0.7;

/// The best plan for `job` that this much effort finds.
pub fn solve(job: &Job, options: &Options, effort: u64) -> Result<Plan, SolveError> {
    let mut search = Search::new(job, options)?;
    search.run_until(effort);
    Ok(search.plan())
}

/// A search that can be continued.
pub struct Search {
    job: Job,
    choosing: Choosing,
    /// Unless the job's loads are left as choosing makes them.
    stowing: Option<StowingTurns>,
}

struct StowingTurns {
    problem: Problem,
    options: Options,
    rearranging: Rearranging,
    stower: Option<Stower>,
    /// Of the stowers that were given up for a better plan.
    earlier_effort: u64,
    earlier_revisions: u64,
    /// The revision of choosing's plan when it was last looked at, and whether choosing had finished.
    seen: Option<(u64, bool)>,
    turn: Turn,
    /// Of choosing's last turn.
    length: u64,
}

/// Whose turn it is, and the effort of theirs at which it ends.
#[derive(Clone, Copy)]
enum Turn {
    Choosing(u64),
    Stowing(u64),
    Over,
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
    /// is shared: member 0 does the rest alone, and its plan is the team's.
    pub fn in_team(
        job: &Job,
        options: &Options,
        member: usize,
        members: usize,
    ) -> Result<Self, SolveError> {
        refusal::of(job, options)?;
        let choosing = Choosing::new(job, options, Team::new(member, members))?;
        let stowing =
            rearranging(job, options).filter(|_| member == 0).map(|rearranging| StowingTurns {
                problem: Problem::new(job),
                options: options.clone(),
                rearranging,
                stower: None,
                earlier_effort: 0,
                earlier_revisions: 0,
                seen: None,
                turn: Turn::Choosing(choosing.effort() + FIRST_TURN),
                length: FIRST_TURN,
            });
        Ok(Self { job: job.clone(), choosing, stowing })
    }

    /// Searches on until this much effort is spent in all. 100,000 is very roughly a second.
    pub fn run_until(&mut self, effort: u64) {
        while self.effort() < effort && !self.is_finished() {
            let spare = effort - self.effort();
            let choosing = &mut self.choosing;
            let Some(stowing) = &mut self.stowing else { return choosing.run_until(effort) };
            match (stowing.turn, &mut stowing.stower) {
                (Turn::Choosing(end), _) => {
                    let until = end.min(choosing.effort().saturating_add(spare));
                    choosing.run_until(until);
                    if choosing.is_finished() || choosing.effort() >= end {
                        stowing.begin_own_turn(choosing);
                    } else if choosing.effort() < until {
                        // It waits for its team.
                        return;
                    }
                }
                (Turn::Stowing(end), Some(stower))
                    if !stower.is_finished() && stower.effort() < end =>
                {
                    stower.run_until(end.min(stower.effort().saturating_add(spare)));
                }
                _ => stowing.end_own_turn(choosing),
            }
        }
    }

    /// The next message for the other members of the team. Its content is opaque.
    pub fn take_message(&mut self) -> Option<Vec<u64>> {
        self.choosing.team()?.take_message()
    }

    /// Takes in a message from another member.
    pub fn receive(&mut self, message: &[u64]) {
        if let Some(team) = self.choosing.team() {
            team.receive(message);
        }
    }

    /// Whether the search cannot go on until a message arrives.
    pub fn is_waiting(&self) -> bool {
        self.choosing.team().is_some_and(Team::is_waiting)
    }

    /// Whether more effort would change nothing: the plan is proven best or all has been tried, and
    /// its stow has stopped improving.
    pub fn is_finished(&self) -> bool {
        match &self.stowing {
            Some(stowing) => matches!(stowing.turn, Turn::Over),
            None => self.choosing.is_finished(),
        }
    }

    /// A number that grows whenever [`Self::plan`] changes.
    pub fn revision(&self) -> u64 {
        let of_stowing = |it: &StowingTurns| {
            it.earlier_revisions + it.stower.as_ref().map_or(0, Stower::revision)
        };
        self.choosing.revision() + self.stowing.as_ref().map_or(0, of_stowing)
    }

    /// The effort spent so far, the first plan's included.
    pub fn effort(&self) -> u64 {
        let of_stowing =
            |it: &StowingTurns| it.earlier_effort + it.stower.as_ref().map_or(0, Stower::effort);
        self.choosing.effort() + self.stowing.as_ref().map_or(0, of_stowing)
    }

    /// The best plan so far. Until stowing has begun on it, its loads are given a quick first
    /// arrangement, which takes up to some tens of milliseconds.
    pub fn plan(&self) -> Plan {
        self.finished(Finish::Tidy)
    }

    /// The same pieces in the same containers, without that first arrangement. It is valid, and quick.
    pub fn rough_plan(&self) -> Plan {
        self.finished(Finish::Rough)
    }

    /// Stowing moves weight between loads, so a plan is chocked and priced last of all.
    fn finished(&self, finish: Finish) -> Plan {
        self.arranged(finish).with_chocks(&self.job).priced(&self.job)
    }

    fn arranged(&self, finish: Finish) -> Plan {
        if let Some(StowingTurns { problem, stower: Some(stower), .. }) = &self.stowing {
            let chosen = self.choosing.plan(Finish::Rough);
            if stower.is_current(&self.choosing, &StagedScore::of(problem, &chosen)) {
                return stower.stowed(problem, chosen);
            }
        }
        self.choosing.plan(finish)
    }
}

impl StowingTurns {
    fn begin_own_turn(&mut self, choosing: &Choosing) {
        let news = Some((choosing.revision(), choosing.is_finished()));
        if self.seen != news {
            self.seen = news;
            self.follow(choosing);
        }
        let spent = self.stower.as_ref().map_or(0, Stower::effort);
        let share = (self.length as f64 * STOWING_SHARE) as u64;
        self.turn = Turn::Stowing(if choosing.is_finished() { u64::MAX } else { spent + share });
    }

    fn end_own_turn(&mut self, choosing: &Choosing) {
        self.length = (self.length + self.length / 2).min(LONGEST_TURN);
        self.turn = if choosing.is_finished() {
            Turn::Over
        } else {
            Turn::Choosing(choosing.effort() + self.length)
        };
    }

    /// Starts afresh if choosing has a plan that meets the goal better than the one that is stowed.
    fn follow(&mut self, choosing: &Choosing) {
        let plan = choosing.plan(Finish::Rough);
        let score = StagedScore::of(&self.problem, &plan);
        if self.stower.as_ref().is_some_and(|stower| stower.is_current(choosing, &score)) {
            return;
        }
        if let Some(stower) = self.stower.take() {
            self.earlier_effort += stower.effort();
            self.earlier_revisions += stower.revision();
        }
        if choosing.is_finished() || !is_short_of_room(&self.problem, &plan) {
            self.stower =
                Stower::new(choosing, &self.problem, score, &self.options, self.rearranging);
        }
    }
}

/// `None` if the job's loads are neither shared out nor rearranged.
fn rearranging(job: &Job, options: &Options) -> Option<Rearranging> {
    // The other methods are chosen for the arrangement that they make, and gravity is turned off to
    // compare with published results.
    let is_usual = options.method.uses_beam() && job.rules.min_support.millionths() > 0;
    if job.goal == Goal::Smallest {
        None
    } else if is_usual || job.rules.stow.is_some() {
        Some(Rearranging::Yes)
    } else {
        (job.rules.even || job.rules.spare_loads > 0).then_some(Rearranging::No)
    }
}

fn is_short_of_room(problem: &Problem, plan: &Plan) -> bool {
    let is_well_filled = |load: &loadwright_model::Load| {
        let hold = &problem.holds[problem.hold_named(&load.container)];
        // A pallet has no walls, so it has to be stacked well however full it is.
        !is_an_open_pallet(problem, hold)
            && load.volume() >= PART_FULL * problem.job.containers[hold.container].volume()
    };
    let has_to_share = problem.job.rules.even && plan.loads.len() > 1;
    problem.left_by(plan).iter().any(|&left| left > 0)
        && plan.loads.iter().all(is_well_filled)
        && !has_to_share
}
