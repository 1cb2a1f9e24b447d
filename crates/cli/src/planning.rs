//! Runs the solver against the clock, and has its plan checked.

use crate::{Failure, team};
use loadwright_model::{Job, Plan};
use loadwright_solve::{Method, Options};
use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

const DEFAULT_TIME: Duration = Duration::from_secs(5);
const MOST_THREADS: usize = 64;
/// What it takes to order, check and print one placement, with a margin.
const FINISHING_PER_PIECE: Duration = Duration::from_micros(8);

#[derive(clap::Args)]
pub struct Budget {
    /// Wall time for everything [default: 5, or no limit with --effort]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    time: Option<Duration>,
    /// A reproducible amount of work; 100000 is very roughly a second
    #[arg(long, value_name = "N")]
    effort: Option<u64>,
    /// auto or beam
    #[arg(long, value_name = "NAME", default_value = "auto")]
    method: Method,
    /// Breaks ties; another seed gives another plan
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How many threads share the search, up to 64
    #[arg(long, value_name = "N", default_value = "1")]
    threads: NonZeroUsize,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("expected a number of seconds, such as 5 or 0.5")
}

pub struct Solved {
    pub plan: Plan,
    pub effort: u64,
}

/// The best plan within the budget, with time counted from `started`. It has passed the checker.
pub fn plan(job: &Job, budget: &Budget, started: Instant) -> Result<Solved, Failure> {
    let mut options = Options::default();
    (options.method, options.seed) = (budget.method, budget.seed);
    let pieces: u32 = job.items.iter().map(|item| item.quantity).sum();
    let time = budget.time.or(budget.effort.is_none().then_some(DEFAULT_TIME));
    let time = time.map_or(Duration::MAX, |time| time.saturating_sub(FINISHING_PER_PIECE * pieces));
    let effort = budget.effort.unwrap_or(u64::MAX);
    let members = budget.threads.get().min(MOST_THREADS);
    let search = team::run(job, &options, members, effort, || started.elapsed() < time)
        .map_err(|error| Failure::BadInput(error.to_string()))?;

    let plan = search.plan();
    match loadwright_check::check(job, &plan).first() {
        None => Ok(Solved { plan, effort: search.effort() }),
        Some(violation) => Err(Failure::Internal(format!(
            "the solver made a plan that fails the checker, which is a bug in Loadwright\n{violation}"
        ))),
    }
}
