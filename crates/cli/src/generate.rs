//! `loadwright generate`: a random job. `bench` dresses its jobs with the same flags.

use crate::{Failure, files};
use loadwright_formats::generate::{self, Rule};
use loadwright_formats::{ReadError, json, number};
use loadwright_model::{Goal, Job, JobSpec, Share, limits};

#[derive(clap::Args)]
pub struct Arguments {
    /// The number of item types
    #[arg(long, value_name = "N", default_value_t = 10)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=limits::ITEMS as i64))]
    types: u32,
    /// The same seed gives the same job
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    terms: Terms,
}

#[derive(clap::Args)]
pub struct Terms {
    /// fill one container, or ship everything in the fewest
    #[arg(long, default_value = "fill", value_parser = goal)]
    goal: Goal,
    /// The min_support; 0 turns gravity off
    #[arg(long, value_name = "SHARE", default_value = "0.8", value_parser = share)]
    support: Share,
    /// Any of weights, door, axles, balance, stops and crush, separated by commas
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = rule)]
    rules: Vec<Rule>,
}

fn share(text: &str) -> Result<Share, &'static str> {
    let share = number::parse(text, '.').ok().map(Share);
    share.filter(|share| (Share::ZERO..=Share::whole(1)).contains(share)).ok_or("expected 0 to 1")
}

fn goal(text: &str) -> Result<Goal, serde_json::Error> {
    serde_json::from_value(text.into())
}

fn rule(text: &str) -> Result<Rule, String> {
    let found = Rule::NAMED.iter().find(|(name, _)| *name == text).map(|(_, rule)| *rule);
    found.ok_or_else(|| {
        format!("expected one of {:?}", Rule::NAMED.iter().map(|rule| rule.0).collect::<Vec<_>>())
    })
}

impl Terms {
    pub fn apply(&self, mut spec: JobSpec, seed: u64) -> Result<Job, Failure> {
        (spec.goal, spec.rules.min_support) = (self.goal, self.support);
        generate::add_rules(&mut spec, &self.rules, seed);
        Job::new(spec).map_err(|errors| Failure::BadInput(ReadError::Invalid(errors).to_string()))
    }
}

pub fn run(Arguments { types, seed, terms }: &Arguments) -> Result<(), Failure> {
    files::print(&json::write_job(&terms.apply(generate::bischoff_ratcliff(*types, *seed), *seed)?))
}
