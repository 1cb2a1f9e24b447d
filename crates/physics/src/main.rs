//! Simulates each pallet of a plan, and prints a line of JSON for it.

use clap::Parser;
use loadwright_model::{Job, Plan};
use loadwright_physics::{
    Direction, LoadedPallet, MAX_TILT, Settings, World, at_rest, pallets, tilted,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::error::Error;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const MILLIMETRE: f64 = 0.001;

/// Puts each pallet of a plan into a rigid-body simulation, at rest and tilted
#[derive(Parser)]
struct Arguments {
    /// The job as JSON
    job: PathBuf,
    /// The plan as JSON
    plan: PathBuf,
    /// Only tests whether each pallet stands at rest
    #[arg(long)]
    rest_only: bool,
    /// Closes no gap under a case, whatever the job's height tolerance
    #[arg(long)]
    rigid: bool,
    /// Divides the time step by this, to show that the results do not depend on it
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u8).range(1..))]
    finer: u8,
}

/// One line of the output.
#[derive(Serialize)]
struct Report {
    load: usize,
    pallet: Option<u32>,
    cases: usize,
    stands: bool,
    moved_mm: f64,
    /// The greatest tilt that it withstands each way: 0 if it does not stand, and at most `MAX_TILT`.
    tilt: Option<f64>,
    direction: Option<Direction>,
    /// The placements that left their places, at rest or in the fall.
    moving: Vec<usize>,
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<(), Box<dyn Error>> {
    let job = Job::new(read(&arguments.job)?)
        .map_err(|errors| errors.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))?;
    let plan: Plan = read(&arguments.plan)?;
    for pallet in pallets(&job, &plan)? {
        writeln!(std::io::stdout(), "{}", serde_json::to_string(&test(&pallet, arguments))?)?;
    }
    Ok(())
}

fn read<T: DeserializeOwned>(path: &Path) -> Result<T, String> {
    let in_file = |error: &dyn Error| format!("{}: {error}", path.display());
    let text = std::fs::read_to_string(path).map_err(|error| in_file(&error))?;
    serde_json::from_str(&text).map_err(|error| in_file(&error))
}

fn test(pallet: &LoadedPallet, arguments: &Arguments) -> Report {
    let usual = Settings::default();
    let settings = Settings {
        time_step: usual.time_step / f64::from(arguments.finer),
        give: if arguments.rigid { 0.0 } else { pallet.give },
        ..usual
    };
    let placements = |pieces: &[usize]| pieces.iter().map(|&at| pallet.placements[at]).collect();

    let mut world = World::new(&[pallet.deck], &pallet.pieces, settings);
    let rest = at_rest(&mut world);
    let report = Report {
        load: pallet.load,
        pallet: pallet.pallet,
        cases: pallet.pieces.len(),
        stands: rest.stands(),
        moved_mm: (rest.moved / MILLIMETRE * 100.0).round() / 100.0,
        tilt: None,
        direction: None,
        moving: placements(&rest.pieces),
    };
    if arguments.rest_only {
        return report;
    }
    if !rest.stands() {
        return Report { tilt: Some(0.0), ..report };
    }
    match tilted(&world) {
        Some(fall) => Report {
            tilt: Some(fall.tilt),
            direction: Some(fall.direction),
            moving: placements(&fall.pieces),
            ..report
        },
        None => Report { tilt: Some(MAX_TILT), ..report },
    }
}
