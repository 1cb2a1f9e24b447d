//! Tunes the weights of `beam` or of `layers`, on generated jobs.
//!
//! `cargo run --release -p loadwright-solve --features tuning --example tune -- ARGUMENTS`, where
//! the arguments are `SUPPORT few|many STEPS EFFORT [RULE…]` for `beam`, or `layers GENERATIONS`.

mod beam;
mod layers;

use loadwright_model::Job;
use loadwright_solve::{Options, solve};

type Outcome<T> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [method, generations] if method == "layers" => layers::tune(generations.parse()?),
        [support, types, steps, effort, rules @ ..] => {
            beam::tune(support, types, steps.parse()?, effort.parse()?, rules)
        }
        _ => {
            Err("usage: tune SUPPORT few|many STEPS EFFORT [RULE…], or tune layers GENERATIONS"
                .into())
        }
    }
}

/// In percent of the job's first container.
fn fill(job: &Job, options: &Options, effort: u64) -> Outcome<f32> {
    let cargo: f64 = solve(job, options, effort)?.loads.iter().map(|load| load.volume()).sum();
    Ok((100.0 * cargo / job.containers[0].volume()) as f32)
}
