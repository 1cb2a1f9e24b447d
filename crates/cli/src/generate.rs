//! `loadwright generate`: a random job. `bench` dresses its jobs with the same flags.

use crate::{Failure, files};
use loadwright_formats::generate::{self, Milevicius, Rule};
use loadwright_formats::{ReadError, json, number};
use loadwright_model::{Goal, Job, JobSpec, Share, limits};
use std::ops::RangeInclusive;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// How the job is made up
    #[arg(long, default_value = "bischoff-ratcliff")]
    recipe: Recipe,
    /// The number of item types
    #[arg(long, value_name = "N", default_value_t = 10)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=limits::ITEMS as i64))]
    types: u32,
    /// The same seed gives the same job
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// The number of pieces, for the recipe cartons
    #[arg(long, value_name = "N", default_value_t = 4000)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=limits::PIECES as i64))]
    pieces: u32,
    /// Writes all 45 data sets of a milevicius recipe into this folder, and prints nothing
    #[arg(long, value_name = "FOLDER")]
    into: Option<PathBuf>,
    /// With --into: writes this many data sets of --types, from --seed on, in place of the 45
    #[arg(long, value_name = "N", requires = "into")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=MOST_VARIANTS))]
    variants: Option<u64>,
    #[command(flatten)]
    ranges: Ranges,
    #[command(flatten)]
    terms: Terms,
}

const MOST_VARIANTS: u64 = 10_000;

/// What a milevicius recipe otherwise takes from the thesis.
#[derive(clap::Args, Default, PartialEq)]
struct Ranges {
    /// The pieces of each type, for a milevicius recipe, as in 30-150
    #[arg(long, value_name = "LEAST-MOST", value_parser = range)]
    quantities: Option<RangeInclusive<u32>>,
    /// The sides of its boxes in mm, as in 200-800
    #[arg(long, value_name = "LEAST-MOST", value_parser = range)]
    sides: Option<RangeInclusive<u32>>,
    /// Its trailer in mm, as in 15000x2400x3000
    #[arg(long, value_name = "LxWxH", value_parser = three_sizes)]
    trailer: Option<[u32; 3]>,
}

fn positive(text: &str) -> Option<u32> {
    text.trim().parse().ok().filter(|&number| number > 0)
}

fn range(text: &str) -> Result<RangeInclusive<u32>, &'static str> {
    let (least, most) = text.split_once(['-', '–']).unwrap_or((text, text));
    let range = positive(least).zip(positive(most)).map(|(least, most)| least..=most);
    range
        .filter(|range| !range.is_empty())
        .ok_or("expected a whole number from 1, or two such as 30-150, the lesser first")
}

fn three_sizes(text: &str) -> Result<[u32; 3], &'static str> {
    let sizes: Option<Vec<u32>> = text.split(['x', 'X', '×']).map(positive).collect();
    sizes
        .and_then(|sizes| sizes.try_into().ok())
        .ok_or("expected three whole numbers from 1, as in 15000x2400x3000")
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Recipe {
    /// Cartons for a 20 ft container
    BischoffRatcliff,
    /// The data sets of Milevičius's thesis, free to lie any way
    Milevicius,
    /// The same with its orientation classes
    MileviciusLimited,
    /// Any number of cartons that together about fill a 40 ft container
    Cartons,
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
    /// Gives up some fill for fewer steps
    #[arg(long)]
    simple: bool,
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
        (spec.goal, spec.rules.min_support, spec.rules.simple) =
            (self.goal, self.support, self.simple);
        generate::add_rules(&mut spec, &self.rules, seed);
        Job::new(spec).map_err(|errors| Failure::BadInput(ReadError::Invalid(errors).to_string()))
    }
}

/// The thesis has this many data sets for each number of types.
pub const VARIANTS: u64 = 5;

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let is_of_the_thesis =
        matches!(arguments.recipe, Recipe::Milevicius | Recipe::MileviciusLimited);
    let refuse = |message: &str| Err(Failure::BadInput(message.to_owned()));
    if !is_of_the_thesis && arguments.ranges != Ranges::default() {
        return refuse("--quantities, --sides, --trailer: only the milevicius recipes take them");
    }
    let Some(folder) = &arguments.into else {
        return files::print(&job(arguments, arguments.types, arguments.seed)?);
    };
    if !is_of_the_thesis {
        return refuse("--into: only the milevicius recipes have data sets");
    }
    let (rows, seeds) = match arguments.variants {
        Some(count) => {
            (vec![arguments.types], arguments.seed..arguments.seed.saturating_add(count))
        }
        None => (generate::MILEVICIUS.map(|(types, _)| types).to_vec(), 0..VARIANTS),
    };
    for types in rows {
        for seed in seeds.clone() {
            let path = folder.join(format!("{types}-types-{seed}.json"));
            let text = job(arguments, types, seed)?;
            let written =
                std::fs::create_dir_all(folder).and_then(|()| std::fs::write(&path, text));
            written.map_err(|error| {
                Failure::BadInput(format!("{}: cannot be written: {error}", path.display()))
            })?;
        }
    }
    Ok(())
}

fn job(arguments: &Arguments, types: u32, seed: u64) -> Result<String, Failure> {
    let spec = match arguments.recipe {
        Recipe::BischoffRatcliff => generate::bischoff_ratcliff(types, seed),
        Recipe::Cartons => generate::many_cartons(types, arguments.pieces, seed),
        Recipe::Milevicius | Recipe::MileviciusLimited => {
            let Ranges { quantities, sides, trailer } = &arguments.ranges;
            let mut recipe = Milevicius::new(types);
            recipe.is_limited = arguments.recipe == Recipe::MileviciusLimited;
            recipe.quantities = quantities.clone().unwrap_or(recipe.quantities);
            recipe.sides = sides.clone().unwrap_or(recipe.sides);
            recipe.trailer = trailer.unwrap_or(recipe.trailer);
            recipe.job(seed).ok_or_else(|| Failure::BadInput("a range is empty".to_owned()))?
        }
    };
    Ok(json::write_job(&arguments.terms.apply(spec, seed)?))
}
