//! `loadwright generate`: a random job.

use crate::Failure;
use crate::bench::{share, validated};
use loadwright_formats::{generate, json};
use loadwright_model::{Share, limits};

#[derive(clap::Args)]
pub struct Arguments {
    /// The number of item types
    #[arg(long, value_name = "N", default_value_t = 10)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=limits::ITEMS as i64))]
    types: u32,
    /// The same seed gives the same job
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// The job's min_support; 0 turns gravity off
    #[arg(long, value_name = "SHARE", default_value = "0.8", value_parser = share)]
    support: Share,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let mut spec = generate::bischoff_ratcliff(arguments.types, arguments.seed);
    spec.rules.min_support = arguments.support;
    crate::files::print(&json::write_job(&validated(spec)?))
}
