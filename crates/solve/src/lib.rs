//! Anytime, reproducible load planning.
//!
//! A [`Search`] has a plan from the moment it exists, and improves it for as much *effort* as the
//! caller grants. It reads no clock. The same job, seed and total effort give the same plan on
//! every platform, however the effort is sliced and whatever the order of the job's rows.

mod beam;
mod block;
mod fleet;
mod geometry;
mod load;
mod math;
mod meter;
mod output;
mod problem;
mod team;

#[cfg(feature = "tuning")]
pub use beam::Weights;

use fleet::Workshop;
use loadwright_model::{Job, Plan};
use problem::Problem;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Waker};

/// A way to plan.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The best choice for the job.
    #[default]
    Auto,
    /// Block-building beam search.
    Beam,
}

impl std::str::FromStr for Method {
    type Err = SolveError;

    fn from_str(name: &str) -> Result<Self, SolveError> {
        match name {
            "auto" => Ok(Self::Auto),
            "beam" => Ok(Self::Beam),
            _ => Err(SolveError::UnknownMethod(name.to_owned())),
        }
    }
}

/// How to search.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    pub method: Method,
    /// Breaks ties. Another seed gives another, about equally good plan.
    pub seed: u64,
    /// Replaces the built-in weights.
    #[cfg(feature = "tuning")]
    pub weights: Option<Weights>,
}

/// Why there is no plan.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The cargo needs more loads than a plan may have.
    #[error(
        "the cargo needs more than the limit of 1,000 loads; check the units, or split the job"
    )]
    TooManyLoads,
    /// This version has no method of that name.
    #[error("this version has no method {0:?}; it has `auto` and `beam`")]
    UnknownMethod(String),
}

/// The best plan for `job` that this much effort finds.
pub fn solve(job: &Job, options: &Options, effort: u64) -> Result<Plan, SolveError> {
    let mut search = Search::new(job, options)?;
    search.run_until(effort);
    Ok(search.plan())
}

/// A search that can be continued.
pub struct Search {
    shop: Rc<Workshop>,
    /// `None` once there is nothing left to try.
    rest: Option<Pin<Box<dyn Future<Output = ()>>>>,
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
    /// [`Self::take_message`] gives to [`Self::receive`] of every other member.
    pub fn in_team(
        job: &Job,
        options: &Options,
        member: usize,
        members: usize,
    ) -> Result<Self, SolveError> {
        let problem = Problem::new(job);
        let weights = beam::Weights::for_problem(&problem);
        #[cfg(feature = "tuning")]
        let weights = options.weights.unwrap_or(weights);
        let shop = Rc::new(Workshop::new(
            problem,
            weights,
            options.seed,
            team::Team::new(member, members),
        ));
        let mut search = Self { shop: shop.clone(), rest: Some(Box::pin(fleet::run(shop))) };
        search.run_until(u64::MAX);
        if search.revision() == 0 { Err(SolveError::TooManyLoads) } else { Ok(search) }
    }

    /// Searches on until this much effort is spent in all. 100,000 is very roughly a second.
    pub fn run_until(&mut self, effort: u64) {
        self.shop.meter.allow(effort);
        if let Some(rest) = &mut self.rest
            && !self.shop.meter.is_spent()
            && rest.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready()
        {
            self.rest = None;
        }
    }

    /// The next message for the other members of the team. Its content is opaque.
    pub fn take_message(&mut self) -> Option<Vec<u64>> {
        self.shop.team.take_message()
    }

    /// Takes in a message from another member.
    pub fn receive(&mut self, message: &[u64]) {
        self.shop.team.receive(message);
    }

    /// Whether the search cannot go on until a message arrives.
    pub fn is_waiting(&self) -> bool {
        self.shop.team.is_waiting()
    }

    /// Whether more effort would change nothing: the plan is proven best, or all has been tried.
    pub fn is_finished(&self) -> bool {
        self.rest.is_none()
    }

    /// A number that grows whenever [`Self::plan`] changes.
    pub fn revision(&self) -> u64 {
        self.shop.best.borrow().revision
    }

    /// The effort spent so far, the first plan's included.
    pub fn effort(&self) -> u64 {
        self.shop.meter.effort()
    }

    /// The best plan so far. Arranging its loads tidily takes up to some tens of milliseconds.
    pub fn plan(&self) -> Plan {
        let best = self.shop.best.borrow();
        output::plan(&self.shop.problem, &best, &fleet::tidied(&self.shop, &best))
    }

    /// The same pieces in the same containers, not yet arranged tidily. It is valid, and quick.
    pub fn rough_plan(&self) -> Plan {
        let best = self.shop.best.borrow();
        output::plan(&self.shop.problem, &best, &best.loads)
    }
}

#[cfg(feature = "tuning")]
impl Weights {
    /// The built-in weights for this job.
    pub fn for_job(job: &Job) -> Self {
        Self::for_problem(&Problem::new(job))
    }
}
