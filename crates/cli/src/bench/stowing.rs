//! `bench --stowing`: how well loads with room to spare are stowed.

use super::Arguments;
use crate::{Failure, files, planning};
use loadwright_check::verdict;
use loadwright_formats::generate;
use loadwright_model::{Job, JobSpec};
use std::time::Instant;

/// The shares of their containers that the generated orders take. Each is run twice.
const FILLS: [f64; 10] = [0.35, 0.45, 0.55, 0.65, 0.7, 0.75, 0.8, 0.82, 0.85, 0.88];
const GENERATED: u64 = 20;

/// Sums over loads.
#[derive(Default)]
struct Tally {
    loads: usize,
    over_five_percent: usize,
    over_two_percent: usize,
    squashed: usize,
    with_faults: usize,
    may_fall: usize,
    open_items: usize,
    steps: usize,
    long_reaches: usize,
}

/// For the job files that are named, or else for generated orders and trucks.
pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    files::print(
        "jobs      loads  off>5%  off>2%  squashed  faulted  may fall  open items   steps  long reaches\n",
    )?;
    if !arguments.paths.is_empty() {
        let jobs = arguments.paths.iter().map(|path| files::read_job(path));
        return run_suite("files", &jobs.collect::<Result<Vec<_>, _>>()?, arguments);
    }
    let generated = |make: &dyn Fn(u64) -> JobSpec| -> Vec<Job> {
        let seeds =
            (arguments.skip as u64..).take(arguments.jobs.map_or(GENERATED as usize, usize::from));
        seeds.map(|seed| Job::new(make(seed)).expect("generated jobs are valid")).collect()
    };
    let orders =
        generated(&|seed| generate::everyday_order(FILLS[seed as usize % FILLS.len()], seed));
    run_suite("orders", &orders, arguments)?;
    run_suite("trucks", &generated(&generate::truck_of_pallets), arguments)
}

fn run_suite(name: &str, jobs: &[Job], arguments: &Arguments) -> Result<(), Failure> {
    let mut tally = Tally::default();
    for job in jobs {
        let solved = planning::plan(job, &arguments.budget, Instant::now(), |_| ())?;
        let plan = loadwright_steps::arranged(job, &solved.plan);
        for (load, verdict) in plan.loads.iter().zip(verdict::of_plan(job, &plan)) {
            let verdict = verdict.expect("the plan has passed the checker");
            let measures = verdict.measures;
            tally.loads += 1;
            tally.over_five_percent += usize::from(measures.off_centre > 0.05);
            tally.over_two_percent += usize::from(measures.off_centre > 0.02);
            tally.squashed += usize::from(measures.squashed > 0);
            tally.with_faults += usize::from(verdict.faults().next().is_some());
            tally.may_fall += measures.may_fall;
            tally.open_items += measures.open_items;
            tally.steps += loadwright_steps::steps(load).len();
            tally.long_reaches += loadwright_steps::awkward(job, load);
        }
    }
    let Tally { loads, over_five_percent, over_two_percent, squashed, with_faults, .. } = tally;
    let [may_fall, open_items, steps, long_reaches] =
        [tally.may_fall, tally.open_items, tally.steps, tally.long_reaches]
            .map(|sum| sum as f64 / loads.max(1) as f64);
    files::print(&format!(
        "{name:<8}{loads:>7}{over_five_percent:>8}{over_two_percent:>8}{squashed:>10}{with_faults:>9}\
         {may_fall:>10.2}{open_items:>12.2}{steps:>8.1}{long_reaches:>14.2}\n"
    ))
}
