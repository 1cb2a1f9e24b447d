//! Why a file gives no cargo list at all.

use crate::choices::letters;

/// Why a file gives no list at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant means")]
pub enum ListError {
    #[error("the file is larger than the limit of 20 MB")]
    TooLarge,
    #[error("the file unzips to more than the limit of 200 MB")]
    TooLargeUnzipped,
    #[error("the file's cells and text take more than the limit of 100 MB in memory")]
    TooMuchContent,
    #[error("the file's XML is nested deeper than the limit of 100")]
    TooDeep,
    #[error("the list has more than the limit of 5,000 item lines")]
    TooManyLines,
    #[error("the sheet has more than the limit of 20,000 rows")]
    TooManyCells,
    #[error("the quantities add up to more than the limit of 100,000 pieces")]
    TooManyPieces,
    #[error("the file is empty")]
    Empty,
    #[error("the file is not CSV, TSV, xlsx, xlsb, xls or ods; save it as one of those")]
    UnknownKind,
    #[error("the workbook has a password; save a copy without one")]
    Locked,
    #[error("the file is damaged, or is not a workbook: {0}")]
    Damaged(String),
    #[error("line {line}: the text is damaged, or mixes encodings")]
    BrokenText { line: usize },
    #[error("row {row}: a quotation mark is not closed")]
    OpenQuote { row: u32 },
    #[error("there is no encoding {0:?}")]
    NoSuchEncoding(String),
    #[error("there is no sheet {0:?}; the file has {1:?}")]
    NoSuchSheet(String, Vec<String>),
    #[error("row {0} is empty, so it cannot be the header")]
    NoSuchRow(u32),
    #[error("the list has no column {}", letters(*.0))]
    NoSuchColumn(usize),
    #[error("the sheet has more than the limit of 256 columns")]
    TooManyColumns,
    #[error("the workbook has more than the limit of 200 sheets")]
    TooManySheets,
    #[error("the file has more than the limit of 5,000 zip entries")]
    TooManyEntries,
    #[error("the file has more than the limit of 3 million XML elements or binary records")]
    TooManyElements,
    #[error("a sheet of the xls file spans more than the limit of 3 million cells")]
    TooLargeSheet,
}

impl ListError {
    pub(crate) fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string())
    }
}
