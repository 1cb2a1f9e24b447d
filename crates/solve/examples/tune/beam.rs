//! Tunes one column of the weights in `methods/beam/weights.rs`. Each job gets the first rule, and any of
//! the others.
//!
//! Each step nudges all weights at once, both ways, solves one fresh job with each, and moves
//! towards the better (simultaneous perturbation). The answer is the mean of the second half.

use crate::{Outcome, fill};
use loadwright_formats::generate::{self, Rule};
use loadwright_formats::number;
use loadwright_model::{Job, Share};
use loadwright_solve::{Options, Weights};

/// Numbers of item types, on either side of where the solver changes its weights.
const FEW: &[u32] = &[3, 5, 8, 10, 12, 15, 20, 25];
const MANY: &[u32] = &[32, 40, 50, 60, 70, 80, 90, 100];
/// How far a weight moves, in nudges, for a point of fill.
const PACE: f32 = 0.06;
/// One job counts for at most this many points of fill.
const MOST_GAIN: f32 = 2.0;

pub fn tune(support: &str, types: &str, steps: u64, effort: u64, names: &[String]) -> Outcome<()> {
    let support = Share(number::parse(support, '.')?);
    let mut random = fastrand::Rng::with_seed(steps);
    let rule = |name: &String| {
        Rule::NAMED.iter().find(|rule| rule.0 == name).map(|rule| rule.1).ok_or("no such rule")
    };
    let rules = names.iter().map(rule).collect::<Result<Vec<_>, _>>()?;
    let types = if types == "many" { MANY } else { FEW };
    let job_of = |types, seed: u64| {
        let mut spec = generate::bischoff_ratcliff(types, seed);
        spec.rules.min_support = support;
        let chosen = (0..).zip(&rules).filter(|(index, _)| *index == 0 || seed >> index & 1 == 1);
        generate::add_rules(&mut spec, &chosen.map(|(_, rule)| *rule).collect::<Vec<_>>(), seed);
        Job::new(spec).map_err(|errors| errors[0].clone())
    };
    let mut weights = Weights::for_job(&job_of(types[types.len() - 1], 0)?);
    let mut mean = weights;
    for step in 0..steps {
        let job = job_of(types[random.usize(..types.len())], random.u64(..))?;
        let nudges: Vec<f32> = (weights.named().iter())
            .map(|weight| if random.bool() { weight.nudge } else { -weight.nudge })
            .collect();
        let fill = |sign: f32| {
            let mut options: Options = "beam".parse()?;
            options.weights = Some(moved(weights, &nudges, sign));
            fill(&job, &options, effort)
        };
        let gain = (fill(1.0)? - fill(-1.0)?).clamp(-MOST_GAIN, MOST_GAIN);
        let pace = PACE * (1.2 - step as f32 / steps as f32);
        weights = moved(weights, &nudges, gain * pace);
        let share = 1.0 / (step.saturating_sub(steps / 2) + 1) as f32;
        for (mean, now) in mean.named().into_iter().zip(weights.named()) {
            *mean.value += share * (*now.value - *mean.value);
        }
    }
    mean.named().iter().for_each(|weight| println!("{} {:.3}", weight.name, weight.value));
    Ok(())
}

fn moved(mut weights: Weights, nudges: &[f32], by: f32) -> Weights {
    for (weight, nudge) in weights.named().into_iter().zip(nudges) {
        *weight.value =
            (*weight.value + by * nudge).clamp(*weight.range.start(), *weight.range.end());
    }
    weights
}
