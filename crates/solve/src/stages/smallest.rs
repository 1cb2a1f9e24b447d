//! The goal `smallest` by heuristic: it packs everything into ever smaller trial enclosures.
//!
//! A trial has a cross-section that rows of the cargo fill, near that of the best so far, and the
//! length that makes it a little smaller than the best. Failures make the steps smaller and the
//! packing more thorough.

use super::Heuristic;
use super::coordinator::Coordinator;
use crate::base::geometry::{Vector, X, Y, Z, volume};
use crate::base::team::Team;
use crate::error::SolveError;
use crate::fleet::Finish;
use crate::fleet::enclosure::{Scale, to_the_corner};
use crate::options::Options;
use crate::problem::Problem;
use fastrand::Rng;
use loadwright_model::{Goal, Job, JobSpec, Length};
use std::rc::Rc;

/// The search ends after this many failures in a row.
const MOST_FAILURES: u32 = 400;
/// The effort that a trial gets, for each failure since the last success.
const EFFORT_PER_FAILURE: u64 = 8;
/// The effort for the whole container, while not everything goes in. It grows fourfold.
const FIRST_EFFORTS: [u64; 6] = [0, 1000, 4000, 16_000, 64_000, 256_000];
/// So many sizes are drawn in search of one that has room for the cargo's volume.
const MOST_DRAWS: usize = 50;
/// A side of a trial is at least this share of the best one's, and up to so much more.
const LEAST_STRETCH: f64 = 0.4;
const STRETCH_RANGE: f64 = 1.1;

pub(super) async fn run(job: Job, options: Options, coordinator: Rc<Coordinator>) {
    let problem = Problem::new(&job);
    let scale = Scale::new(&problem);
    let mut random = Rng::with_seed(options.seed);
    let lower_bound = scale.lower_bound();
    let least = scale.least();
    let pack = async |size: [Length; 3], effort: u64| {
        let mut spec = JobSpec::clone(&job);
        let container = &mut spec.containers[0];
        [container.length, container.width, container.height] = size;
        spec.goal = Goal::Fill;
        spec.smallest = Default::default();
        let trial = Job::new(spec).map_err(|_| SolveError::TooManyLoads)?;
        let start = || Heuristic::new(&trial, &options, Team::alone());
        let mut plan = coordinator.delegate(start, effort, Finish::Tidy).await?.plan;
        to_the_corner(&mut plan, job.containers[0].clearance.walls);
        scale.complete(&mut plan, lower_bound);
        Ok::<_, SolveError>(plan)
    };

    let mut best = None;
    let mut most_loaded = -1.0;
    for effort in FIRST_EFFORTS {
        let plan = match pack(job.containers[0].size(), effort).await {
            Ok(plan) => plan,
            Err(error) => return coordinator.fail(error),
        };
        let loaded: f64 = plan.loads.iter().map(|load| load.volume()).sum();
        best = plan.left.is_empty().then(|| scale.size_of(&plan));
        if loaded > most_loaded {
            most_loaded = loaded;
            coordinator.publish(plan);
        }
        if best.is_some() {
            break;
        }
    }
    let Some(mut best) = best else { return };
    let mut failures = 0;
    let cargo = problem
        .classes
        .iter()
        .map(|class| class.exact_volume as f64 * f64::from(class.quantity))
        .sum::<f64>();
    while failures < MOST_FAILURES && !coordinator.is_optimal() {
        let gap = 1.0 - lower_bound as f64 / scale.measure(best) as f64;
        let limit = (scale.measure(best) as f64
            * (1.0 - gap * random.f64() / f64::from(1 + failures))) as u128;
        coordinator.meter.tick(200);
        failures += 1;
        let limit = limit.min(scale.measure(best));
        let mut sizes =
            (0..MOST_DRAWS).filter_map(|_| trial(&scale, best, least, limit, &mut random));
        let Some(size) = sizes.find(|&size| volume(size) >= cargo) else { continue };
        let effort = EFFORT_PER_FAILURE * u64::from(failures - 1);
        if let Ok(plan) = pack(scale.enclosure(size).size(), effort).await
            && plan.left.is_empty()
        {
            best = scale.size_of(&plan);
            failures /= 2;
            coordinator.publish(plan);
        }
    }
}

/// A size with a measure below `limit`.
fn trial(
    scale: &Scale,
    best: Vector,
    least: Vector,
    limit: u128,
    random: &mut Rng,
) -> Option<Vector> {
    let classes = &scale.problem.classes;
    let free: Vec<usize> = [X, Y, Z].into_iter().filter(|&axis| scale.counts(axis)).collect();
    let last = *free.get(random.u32(..free.len().max(1) as u32) as usize)?;
    let mut size = scale.most;
    for &axis in free.iter().filter(|&&axis| axis != last) {
        // Half the time it stays as it is, and else it is a row of pieces of about that length.
        let wish = (f64::from(best[axis]) * (LEAST_STRETCH + STRETCH_RANGE * random.f64())) as i32;
        let mut side = || {
            let sizes = &classes[random.u32(..classes.len() as u32) as usize].orientations;
            sizes[random.u32(..sizes.len() as u32) as usize][axis]
        };
        let first = side();
        let second = side();
        let some = random.i32(0..=wish / first) * first;
        size[axis] = if random.bool() {
            best[axis]
        } else {
            some + (wish - some + second / 2) / second * second
        };
        size[axis] = size[axis].max(least[axis]).min(scale.most[axis]);
    }
    size[last] = scale.longest_below(size, last, limit);
    (size[last] >= least[last]).then_some(size)
}
