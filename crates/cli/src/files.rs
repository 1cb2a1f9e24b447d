//! Reading the user's files, and writing to standard output.

use crate::Failure;
use loadwright_formats::json;
use loadwright_formats::thesis::{self, Document};
use loadwright_model::{Job, limits};
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

/// Parses a file, or standard input for `-`. Each line of an error starts with the file's name.
pub fn read<T, E: Display>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, E>,
) -> Result<T, Failure> {
    let (name, is_stdin) = (name(path), path == Path::new("-"));
    let bad_input = |cause: String| {
        Failure::BadInput(cause.lines().map(|line| format!("{name}: {line}\n")).collect())
    };
    let bytes =
        if is_stdin { read_capped(io::stdin()) } else { File::open(path).and_then(read_capped) };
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

/// What messages call the file.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy().into() }
}

/// One byte past the limit is enough for the parser to refuse the file.
fn read_capped(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes)?;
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
