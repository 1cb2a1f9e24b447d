//! Jobs and plans as JSON.

use crate::{ReadError, text};
use loadwright_model::{Amount, Item, Job, Plan, Units, limits};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::ser::{Formatter, Serializer};
use std::io::{self, Write};

/// Reads and validates a job.
pub fn read_job(bytes: &[u8]) -> Result<Job, ReadError> {
    Job::new(read(&text::decode(bytes)?)?).map_err(ReadError::Invalid)
}

/// Reads a plan of any size. Whether it suits a job is for the checker to say.
pub fn read_plan(bytes: &[u8]) -> Result<Plan, ReadError> {
    read(&text::decode_any_size(bytes)?)
}

/// The limit on the size of a file with a plan of `job`. A small job can have a large plan, since
/// each piece is written out with its name and its parts.
pub fn most_plan_bytes(job: &Job) -> u64 {
    /// One box with the longest numbers, indented as other programs write it.
    const PER_BOX: u64 = 400;
    /// A byte of a name may be written as `\u0000`.
    const PER_BYTE_OF_NAME: u64 = 6;
    let line = |name: &str| PER_BOX + PER_BYTE_OF_NAME * name.len() as u64;
    // At worst each piece has a pallet and a slip sheet of its own.
    let pallet = if job.pallet.is_some() { 2 * PER_BOX } else { 0 };
    let of_item = |item: &Item| {
        let piece = line(&item.id) + PER_BOX * item.parts.len() as u64 + pallet;
        u64::from(item.quantity) * piece
    };
    let load = job.containers.iter().map(|container| line(&container.id)).max().unwrap_or(0);
    limits::FILE_BYTES + limits::LOADS * load + job.items.iter().map(of_item).sum::<u64>()
}

/// The indices of the containers for which a job's file states no `cost`. The job itself cannot
/// tell them from those that cost 1.
pub fn containers_without_cost(bytes: &[u8]) -> Result<Vec<usize>, ReadError> {
    #[derive(Deserialize)]
    struct Costs {
        containers: Vec<Cost>,
    }
    #[derive(Deserialize)]
    struct Cost {
        cost: Option<Amount>,
    }
    let Costs { containers } = read(&text::decode(bytes)?)?;
    Ok((0..containers.len()).filter(|&index| containers[index].cost.is_none()).collect())
}

/// Writes a job, with a line per container and item.
pub fn write_job(job: &Job) -> String {
    write(&**job)
}

/// Writes a plan, with a line per placement.
pub fn write_plan(plan: &Plan) -> String {
    write(plan)
}

/// Writes a cargo list: the part of a job that has its `units` and `items`.
pub fn write_cargo(units: Units, items: &[&Item]) -> String {
    #[derive(Serialize)]
    struct Cargo<'a> {
        units: Units,
        items: &'a [&'a Item],
    }
    write(&Cargo { units, items })
}

fn read<T: DeserializeOwned>(text: &str) -> Result<T, ReadError> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut reader)
        .map_err(|error| malformed(&error.path().to_string(), error.inner()))?;
    reader.end().map_err(|error| malformed(".", &error))?;
    Ok(value)
}

fn malformed(path: &str, error: &serde_json::Error) -> ReadError {
    let (line, column) = (error.line(), error.column());
    let message = error.to_string();
    let message = message.trim_end_matches(&format!(" at line {line} column {column}"));
    let cause =
        if error.is_data() { message.to_owned() } else { format!("not valid JSON: {message}") };
    let place = match path.trim_end_matches(['.', '?']) {
        "" => format!("line {line}, column {column}"),
        path => format!("{path} (line {line}, column {column})"),
    };
    ReadError::Malformed { place, cause }
}

fn write(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    (value.serialize(&mut Serializer::with_formatter(&mut bytes, LinePerEntry)))
        .expect("jobs and plans are plain data, and memory takes any write");
    String::from_utf8_lossy(&bytes).into_owned() + "\n"
}

/// Starts each list entry on a new line. That reads well, and unlike full indentation it keeps a
/// plan of many pieces small.
struct LinePerEntry;

impl Formatter for LinePerEntry {
    fn begin_array_value<W: ?Sized + Write>(&mut self, to: &mut W, first: bool) -> io::Result<()> {
        to.write_all(if first { b"\n" } else { b",\n" })
    }
}
