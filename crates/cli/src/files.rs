//! Reading the user's files, and writing to standard output.

use crate::Failure;
use loadwright_formats::json;
use loadwright_formats::thesis::{self, Document};
use loadwright_model::{Job, Plan, limits};
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

/// Parses a file, or standard input for `-`. Each line of an error starts with the file's name.
pub fn read<T, E: Display>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, E>,
) -> Result<T, Failure> {
    read_up_to(limits::FILE_BYTES, path, parse)
}

/// One byte past `limit` is enough for `parse` to refuse the file.
fn read_up_to<T, E: Display>(
    limit: u64,
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, E>,
) -> Result<T, Failure> {
    let (name, is_stdin) = (name(path), path == Path::new("-"));
    let bad_input = |cause: String| {
        Failure::BadInput(cause.lines().map(|line| format!("{name}: {line}\n")).collect())
    };
    let bytes = if is_stdin {
        first_bytes(io::stdin(), limit + 1)
    } else {
        File::open(path).and_then(|file| first_bytes(file, limit + 1))
    };
    let bytes = bytes.map_err(|error| bad_input(format!("cannot be read: {error}")))?;
    parse(&bytes).map_err(|error| bad_input(error.to_string()))
}

/// A job as JSON, or as the XML of Milevičius's thesis.
pub fn read_job(path: &Path) -> Result<Job, Failure> {
    read(path, |bytes| {
        if !thesis::is_xml(bytes) {
            return json::read_job(bytes);
        }
        let (Document::Input(job) | Document::Result { job, .. }) = thesis::read_document(bytes)?;
        Ok(job)
    })
}

/// A plan as JSON. How large its file may be depends on its job.
pub fn read_plan(path: &Path, job: &Job) -> Result<Plan, Failure> {
    const MEGABYTE: u64 = 1_000_000;
    let megabytes = json::most_plan_bytes(job).div_ceil(MEGABYTE);
    read_up_to(megabytes * MEGABYTE, path, |bytes| {
        if bytes.len() as u64 > megabytes * MEGABYTE {
            return Err(format!(
                "the file is larger than the limit of {megabytes} MB for a plan of this job"
            ));
        }
        json::read_plan(bytes).map_err(|error| error.to_string())
    })
}

/// What messages call the file.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy().into() }
}

fn first_bytes(source: impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(count).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A reader that stops early, as `head` does, is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Internal(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}
