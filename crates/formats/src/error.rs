//! Why a file cannot be read.

use loadwright_model::JobError;

/// Why a file cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file is past the size limit.
    #[error("the file is larger than the limit of 20 MB")]
    TooLarge,
    /// The file holds nothing.
    #[error("the file is empty")]
    Empty,
    /// The bytes are not text in an encoding that can be told for certain.
    #[error("line {line}: the text is not UTF-8; save the file as UTF-8")]
    Encoding {
        /// The first line with such bytes, from 1.
        line: usize,
    },
    /// The text does not have the form of the format.
    #[error("{place}: {cause}")]
    Malformed {
        /// The field or line.
        place: String,
        /// What was expected there, in English.
        cause: String,
    },
    /// The file is well formed, but its job is not valid.
    #[error("{}", list(.0))]
    Invalid(Vec<JobError>),
}

fn list(errors: &[JobError]) -> String {
    const SHOWN: usize = 20;
    let mut lines: Vec<String> = errors.iter().take(SHOWN).map(JobError::to_string).collect();
    if errors.len() > SHOWN {
        lines.push(format!("and {} more", errors.len() - SHOWN));
    }
    lines.join("\n")
}
