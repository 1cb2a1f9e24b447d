//! A genetic algorithm for the weights in `methods/layers/quality.rs`.
//!
//! Each generation is judged on fresh jobs, so that nothing survives by suiting one. The fittest
//! live on, and tournaments pick the parents of the rest, which cross over and mutate. The answer
//! is the mean of the last generation's fittest.

use crate::{Outcome, fill};
use fastrand::Rng;
use loadwright_formats::generate;
use loadwright_model::{Job, JobSpec, Length, Side};
use loadwright_solve::{Options, Qualities};

const POPULATION: usize = 32;
const SURVIVORS: usize = 6;
const MUTATION_CHANCE: f32 = 0.25;
/// A weight mutates by at most so much, and such a share of itself besides.
const MUTATION_SIZE: f32 = 0.15;
const MUTATION_SHARE: f32 = 0.3;

pub fn tune(generations: u32) -> Outcome<()> {
    let mut random = Rng::with_seed(generations.into());
    let mut ranked = vec![Qualities::default()];
    for generation in 1..=generations {
        let mut population: Vec<Qualities> = ranked.iter().take(SURVIVORS).copied().collect();
        population.resize_with(POPULATION, || child(&ranked, &mut random));
        let jobs = jobs(&mut random)?;
        let judge = |half: &[Qualities]| {
            half.iter().map(|&it| Ok((fitness(it, &jobs)?, it))).collect::<Outcome<Vec<_>>>()
        };
        let (first, second) = population.split_at(POPULATION / 2);
        let mut judged = std::thread::scope(|scope| {
            let other = scope.spawn(|| judge(second));
            Outcome::Ok([judge(first)?, other.join().map_err(|_| "a search panicked")??].concat())
        })?;
        judged.sort_by(|a, b| b.0.total_cmp(&a.0));
        eprintln!(
            "generation {generation}: best {:.2}, median {:.2}",
            judged[0].0,
            judged[POPULATION / 2].0
        );
        ranked = judged.into_iter().map(|it| it.1).collect();
    }
    let fittest = &ranked[..SURVIVORS.min(ranked.len())];
    let mean =
        |index: usize| fittest.iter().map(|it| it.0[index]).sum::<f32>() / fittest.len() as f32;
    println!("{:.2?}", (0..ranked[0].0.len()).map(mean).collect::<Vec<_>>());
    Ok(())
}

fn child(ranked: &[Qualities], random: &mut Rng) -> Qualities {
    let [mut child, other] =
        [0; 2].map(|_| ranked[random.usize(..ranked.len()).min(random.usize(..ranked.len()))]);
    for (weight, other) in child.0.iter_mut().zip(other.0) {
        *weight += random.f32() * (other - *weight);
        if random.f32() < MUTATION_CHANCE {
            *weight += (2.0 * random.f32() - 1.0) * (MUTATION_SIZE + MUTATION_SHARE * weight.abs());
        }
    }
    child
}

/// Many small cartons, two containers of large ones, and two pallets of upright ones.
fn jobs(random: &mut Rng) -> Outcome<Vec<Job>> {
    let types = random.u32(20..=60);
    let mut specs =
        vec![generate::many_cartons(types, types * random.u32(20..=50), random.u64(..))];
    specs.extend([8, 25].map(|types| generate::bischoff_ratcliff(types, random.u64(..))));
    for types in [8, 20] {
        let mut pallet: JobSpec = generate::bischoff_ratcliff(types, random.u64(..));
        let container = &mut pallet.containers[0];
        [container.length, container.width, container.height] = [300, 200, 450].map(Length::whole);
        pallet.items.iter_mut().for_each(|item| item.vertical = vec![Side::Height]);
        pallet.rules.height_tolerance = Length::whole(2);
        specs.push(pallet);
    }
    Ok(specs
        .into_iter()
        .map(Job::new)
        .collect::<Result<_, _>>()
        .map_err(|errors| errors[0].clone())?)
}

/// The first job counts double: it has the most pieces, and so the least luck.
fn fitness(qualities: Qualities, jobs: &[Job]) -> Outcome<f32> {
    let mut options: Options = "layers".parse()?;
    options.qualities = Some(qualities);
    let fills = jobs.iter().map(|job| fill(job, &options, 0)).collect::<Outcome<Vec<f32>>>()?;
    Ok((fills[0] + fills.iter().sum::<f32>()) / (1 + fills.len()) as f32)
}
