//! `loadwright bench`: the fill and the containers used, per benchmark file.

mod circles;
mod floors;
mod stowing;
mod thesis;

use crate::generate::Terms;
use crate::planning::{self, Budget};
use crate::{Failure, files};
use loadwright_formats::benchmark;
use loadwright_model::{Job, LengthUnit, Plan};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

#[derive(clap::Args)]
pub struct Arguments {
    /// Files in the Bischoff-Ratcliff text format, or folders of them; each file is a class. Or
    /// one .csv file of pallet layers
    #[arg(required_unless_present_any = ["thesis", "stowing", "circles"])]
    paths: Vec<PathBuf>,
    /// Repeats the experiment of Milevičius's thesis with the method walls, on generated jobs
    #[arg(long, conflicts_with_all = ["paths", "method"])]
    thesis: bool,
    /// Reports how well loads are stowed: those of the job files given, or else of generated orders
    #[arg(long, conflicts_with = "thesis")]
    stowing: bool,
    /// Puts like circles on the floors of this .csv file, whose columns are L,W,diameter,best
    #[arg(long, value_name = "FILE", conflicts_with_all = ["paths", "thesis", "stowing"])]
    circles: Option<PathBuf>,
    /// How many jobs of each file to run [default: all]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// How many jobs to pass over at the start of each file
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip: usize,
    /// Also report the mean fill after these many seconds, separated by commas
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = planning::seconds)]
    at: Vec<Duration>,
    /// Also report the mean number of steps a load, and of pieces that need a long reach
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    terms: Terms,
    #[command(flatten)]
    budget: Budget,
}

#[derive(Default)]
struct Tally {
    jobs: usize,
    fill: f64,
    containers: usize,
    seconds: f64,
    effort: u64,
    steps: usize,
    awkward: usize,
    /// In step with `--at`.
    fill_at: Vec<f64>,
}

impl Tally {
    fn add(&mut self, other: &Self) {
        self.jobs += other.jobs;
        self.fill += other.fill;
        self.containers += other.containers;
        self.seconds += other.seconds;
        self.effort += other.effort;
        self.steps += other.steps;
        self.awkward += other.awkward;
        self.fill_at.resize(other.fill_at.len(), 0.0);
        self.fill_at.iter_mut().zip(&other.fill_at).for_each(|(sum, fill)| *sum += fill);
    }

    fn print(&self, class: &str) -> Result<(), Failure> {
        let Self { jobs, containers, .. } = self;
        let [fill, seconds, effort] =
            [100.0 * self.fill, self.seconds, self.effort as f64].map(|sum| sum / *jobs as f64);
        files::print(&format!(
            "{class:<12}{jobs:>6}{fill:>9.2}{containers:>12}{seconds:>9.2}{effort:>10.0}\n"
        ))
    }
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    if let Some(path) = &arguments.circles {
        return circles::run(path, arguments);
    }
    match &arguments.paths[..] {
        _ if arguments.stowing => return stowing::run(arguments),
        [] => return thesis::run(arguments),
        [path] if path.extension().is_some_and(|it| it == "csv") => {
            return floors::run(path, arguments);
        }
        _ => (),
    }
    let mut classes = Vec::new();
    for path in
        arguments.paths.iter().map(|path| files_in(path)).collect::<Result<Vec<_>, _>>()?.concat()
    {
        let jobs = files::read(&path, benchmark::read)?;
        if jobs.len() <= arguments.skip {
            let (name, count) = (path.display(), jobs.len());
            return Err(Failure::BadInput(format!(
                "{name}: has {count} jobs, so none is left to run"
            )));
        }
        classes.push((path, jobs));
    }
    files::print("class         jobs   fill %  containers  seconds    effort\n")?;
    let mut all = Tally::default();
    for (path, jobs) in classes {
        let mut class = Tally::default();
        let most = arguments.jobs.map_or(usize::MAX, NonZeroUsize::get);
        for (seed, job) in (0..).zip(&jobs).skip(arguments.skip).take(most) {
            // Bischoff and Ratcliff measure in centimetres, which matters to doors, weights and steps.
            let mut spec = (**job).clone();
            spec.units.length = LengthUnit::Cm;
            let job = arguments.terms.apply(spec, seed)?;
            class.add(&run_job(&job, &arguments.budget, &arguments.at)?);
        }
        class.print(&path.file_stem().unwrap_or_default().to_string_lossy())?;
        all.add(&class);
    }
    all.print("all")?;
    if arguments.steps {
        let [steps, awkward] =
            [all.steps, all.awkward].map(|sum| sum as f64 / all.containers as f64);
        files::print(&format!("steps {steps:.1} awkward {awkward:.1}\n"))?;
    }
    let curve = (arguments.at.iter().zip(&all.fill_at)).map(|(time, fill)| {
        format!("at {} s: {:.2}\n", time.as_secs_f64(), 100.0 * fill / all.jobs as f64)
    });
    files::print(&curve.collect::<String>())
}

/// The file itself, or a folder's `.txt` files with BR2 before BR10.
fn files_in(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    let Ok(entries) = path.read_dir() else { return Ok(vec![path.to_owned()]) };
    let mut found: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    found.retain(|file| file.extension().is_some_and(|extension| extension == "txt"));
    found.sort_by_key(|file| (file.as_os_str().len(), file.clone()));
    if found.is_empty() {
        return Err(Failure::BadInput(format!("{}: has no .txt files", path.display())));
    }
    Ok(found)
}

fn run_job(job: &Job, budget: &Budget, at: &[Duration]) -> Result<Tally, Failure> {
    let started = Instant::now();
    let fill = |plan: &Plan| {
        let cargo: f64 = plan.loads.iter().map(|load| load.volume()).sum();
        cargo / (job.containers[0].volume() * plan.loads.len().max(1) as f64)
    };
    // Each time gets the last fill that was seen before it had passed.
    let (mut fill_at, mut revision) = (vec![0.0; at.len()], 0);
    let mut note = |plan: &dyn Fn() -> Plan| {
        let now = started.elapsed();
        if at.iter().any(|&time| now <= time) {
            let fill = fill(&plan());
            fill_at
                .iter_mut()
                .zip(at)
                .filter(|(_, time)| now <= **time)
                .for_each(|(slot, _)| *slot = fill);
        }
    };
    let solved = planning::plan(job, budget, started, |search| {
        if std::mem::replace(&mut revision, search.revision()) != revision {
            note(&|| search.plan());
        }
    })?;
    note(&|| solved.plan.clone());
    let (containers, seconds) = (solved.plan.loads.len(), started.elapsed().as_secs_f64());
    let arranged = loadwright_steps::arranged(job, &solved.plan);
    Ok(Tally {
        steps: arranged.loads.iter().map(|load| loadwright_steps::steps(load).len()).sum(),
        awkward: arranged.loads.iter().map(|load| loadwright_steps::awkward(job, load)).sum(),
        jobs: 1,
        fill: fill(&solved.plan),
        containers,
        seconds,
        effort: solved.effort,
        fill_at,
    })
}
