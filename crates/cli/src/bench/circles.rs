//! Like circles: the drums on a pallet the size of each floor against the best known count, and the
//! time to reach that.

use super::Arguments;
use crate::{Failure, files};
use loadwright_formats::benchmark;
use loadwright_model::{Job, Length, Plan, RoundPattern, Study};
use loadwright_solve::PalletSearch;
use std::num::NonZeroUsize;
use std::path::Path;
use std::time::{Duration, Instant};

/// The effort between two looks at the clock: about a millisecond.
const SLICE: u64 = 100;

struct Outcome {
    study: Study,
    /// When it first had the best known count.
    reached_at: Option<Duration>,
}

pub(super) fn run(path: &Path, arguments: &Arguments) -> Result<(), Failure> {
    let floors = files::read(path, benchmark::read_circles)?;
    let most = arguments.jobs.map_or(usize::MAX, NonZeroUsize::get);
    let mut times = Vec::new();
    let mut circles = 0;
    let mut by_outcome = [0; 3];
    let mut by_rows = 0;
    let mut proven = 0;
    for (job, known) in floors.iter().skip(arguments.skip).take(most) {
        let Outcome { study, reached_at } = search(job, *known, arguments)?;
        check(job, &study)?;
        let count = best_count(&study);
        circles += count;
        by_outcome[(count.cmp(known) as isize + 1) as usize] += 1;
        let mut rows = study.stacks.iter().filter(|it| it.round != Some(RoundPattern::Irregular));
        by_rows += usize::from(rows.any(|stack| study.count(&stack.layers) >= *known));
        proven += usize::from(study.layers.iter().any(|layer| layer.optimal));
        times.extend(reached_at.map(|time| 1000.0 * time.as_secs_f64()));
    }
    times.sort_by(f64::total_cmp);
    let [fewer, equal, more] = by_outcome;
    files::print("floors  circles  fewer  equal  more  by rows  proven  median ms  longest ms\n")?;
    files::print(&format!(
        "{:>6}{circles:>9}{fewer:>7}{equal:>7}{more:>6}{by_rows:>9}{proven:>8}{:>11.2}{:>12.2}\n",
        fewer + equal + more,
        times.get(times.len() / 2).unwrap_or(&0.0),
        times.last().unwrap_or(&0.0),
    ))
}

/// Uses the whole budget, since it may pass the `known` count.
fn search(
    job: &Job,
    known: usize,
    Arguments { budget, .. }: &Arguments,
) -> Result<Outcome, Failure> {
    let started = Instant::now();
    let mut search = PalletSearch::new(job, &budget.method)
        .map_err(|error| Failure::BadInput(error.to_string()))?;
    let mut reached_at = None;
    loop {
        let study = search.study();
        if reached_at.is_none() && best_count(&study) >= known {
            reached_at = Some(started.elapsed());
        }
        let is_spent = started.elapsed() >= budget.time() || search.effort() >= budget.effort();
        if is_spent || search.is_finished() {
            return Ok(Outcome { study, reached_at });
        }
        search.run_until(budget.effort().min(search.effort() + SLICE));
    }
}

fn best_count(study: &Study) -> usize {
    study.stacks.first().map_or(0, |stack| study.count(&stack.layers))
}

/// Puts the best stack to the checker, as the plan of a job of just its pieces.
fn check(job: &Job, study: &Study) -> Result<(), Failure> {
    let (Some(stack), Some(pallet)) = (study.stacks.first(), &job.pallet) else { return Ok(()) };
    let mut load = study.load(&stack.layers, &job.items[0].id, pallet, [Length::ZERO; 3]);
    load.container.clone_from(&job.containers[0].id);
    let mut spec = (**job).clone();
    spec.items[0].quantity = load.placements.len() as u32;
    let job = Job::new(spec).map_err(|errors| Failure::Internal(format!("{errors:?}")))?;
    crate::planning::checked(&job, Plan::new(job.units, vec![load], Vec::new())).map(drop)
}
