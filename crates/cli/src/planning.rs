//! Runs the solver against the clock, and has its plan checked.

use crate::{Failure, team};
use loadwright_model::{Job, Plan};
use loadwright_solve::{Options, Search};
use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

const DEFAULT_TIME: Duration = Duration::from_secs(5);
const MOST_THREADS: usize = 64;
/// What it takes to check and print one placement, with a margin.
const FINISHING_PER_PIECE: Duration = Duration::from_micros(6);

#[derive(Clone, clap::Args)]
pub struct Budget {
    /// Wall time for everything [default: 5, or no limit with --effort]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    time: Option<Duration>,
    /// A reproducible amount of work; 100000 is very roughly a second
    #[arg(long, value_name = "N")]
    effort: Option<u64>,
    /// auto, beam, walls, layers, contour, exact, one-block, four-block, tabu or recursive, with any
    /// settings after a colon, as in walls:m=100
    #[arg(long, value_name = "NAME", default_value = "auto")]
    pub method: Options,
    /// Breaks ties; another seed gives another plan
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How many threads share the search, up to 64
    #[arg(long, value_name = "N", default_value = "1")]
    threads: NonZeroUsize,
}

impl Budget {
    pub fn time(&self) -> Duration {
        self.time.unwrap_or(if self.effort.is_some() { Duration::MAX } else { DEFAULT_TIME })
    }

    pub fn effort(&self) -> u64 {
        self.effort.unwrap_or(u64::MAX)
    }
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("expected a number of seconds, such as 5 or 0.5")
}

pub struct Solved {
    pub plan: Plan,
    pub effort: u64,
}

/// Stops a search early enough for its next step, and for finishing its plan, to fit in the time.
struct Clock {
    started: Instant,
    time: Duration,
    last_look: Option<Duration>,
    longest_step: Duration,
    finishing: Duration,
}

impl Clock {
    fn has_time(&mut self, search: &Search) -> bool {
        let now = self.started.elapsed();
        match self.last_look {
            Some(before) => self.longest_step = self.longest_step.max(now - before),
            None if now + self.finishing < self.time && self.time < Duration::MAX => {
                // The first plan shows how long a step can take, and how long finishing one takes.
                self.longest_step = now / search.plan().loads.len().max(1) as u32;
                self.finishing += self.started.elapsed() - now;
            }
            None => (),
        }
        self.last_look = Some(self.started.elapsed());
        // A step may run over by a twentieth of the time.
        self.started.elapsed() + self.longest_step.saturating_sub(self.time / 20) + self.finishing
            < self.time
    }
}

/// The best plan within the budget, with time counted from `started`. It has passed the checker.
/// `watch` sees the search between its steps.
pub fn plan(
    job: &Job,
    budget: &Budget,
    started: Instant,
    mut watch: impl FnMut(&Search),
) -> Result<Solved, Failure> {
    let mut options = budget.method.clone();
    options.seed = budget.seed;
    let mut clock = Clock {
        started,
        time: budget.time(),
        last_look: None,
        longest_step: Duration::ZERO,
        finishing: FINISHING_PER_PIECE * job.items.iter().map(|item| item.quantity).sum::<u32>(),
    };
    let goes_on = |search: &Search| {
        watch(search);
        clock.has_time(search)
    };
    let members = budget.threads.get().min(MOST_THREADS);
    let search = team::run(job, &options, members, budget.effort(), goes_on)
        .map_err(|error| Failure::BadInput(error.to_string()))?;

    Ok(Solved { plan: checked(job, search.plan())?, effort: search.effort() })
}

/// A plan of the solver's, if it passes the checker.
pub fn checked(job: &Job, plan: Plan) -> Result<Plan, Failure> {
    match loadwright_check::check(job, &plan).first() {
        None => Ok(plan),
        Some(violation) => Err(Failure::Internal(format!(
            "the solver made a plan that fails the checker, which is a bug in Loadwright\n{violation}"
        ))),
    }
}
