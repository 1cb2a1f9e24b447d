//! What reading a cargo list gives: its lines, and all that the user should know or must settle.

use super::{Role, letters};
use loadwright_model::{Item, LengthUnit, Units};

/// A cargo list as it was understood. It can be relied on once it has no `questions`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct List {
    /// The names of a workbook's sheets.
    pub sheets: Vec<String>,
    /// The index of the one that was read.
    pub sheet: usize,
    /// The code page that text was read in, unless it is Unicode.
    pub encoding: Option<&'static str>,
    /// The first row of the header, if there is one.
    pub header_row: Option<u32>,
    /// From column A on.
    pub columns: Vec<Column>,
    /// The units of the items.
    pub units: Units,
    /// The rows of cargo, the faulty ones included.
    pub lines: Vec<Line>,
    /// What the file leaves open.
    pub questions: Vec<Question>,
    /// What was inferred, left out, or does not add up.
    pub notes: Vec<Note>,
}

/// A column of the list.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Column {
    /// Its header rows, joined.
    pub header: String,
    /// What it is taken for.
    pub role: Role,
    /// Its first few cells that are not empty.
    pub samples: Vec<String>,
}

/// A row of cargo.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Line {
    /// From 1.
    pub row: u32,
    /// What a flaw names is a placeholder in it.
    pub item: Item,
    /// With any, the row is bad.
    pub flaws: Vec<Flaw>,
}

/// A cell that cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}: {}{cause}", .role.name(), if .text.is_empty() { String::new() } else { format!("{:?} ", .text) })]
#[non_exhaustive]
pub struct Flaw {
    /// What it should hold.
    pub role: Role,
    /// What it does hold.
    pub text: String,
    /// What is wrong with that.
    pub cause: Cause,
}

/// What is wrong with a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant means")]
pub enum Cause {
    #[error("is empty")]
    Missing,
    #[error("is not a number")]
    NotANumber,
    #[error("is not three sizes, such as 60x40x30")]
    NotThreeSizes,
    #[error("has been turned into a date by the spreadsheet")]
    Date,
    #[error("has a unit that does not suit it")]
    WrongUnit,
    #[error("must be more than 0")]
    NotPositive,
    #[error("is not a whole number")]
    NotWhole,
    #[error("is too large")]
    TooLarge,
    #[error("is neither yes nor no")]
    NotYesOrNo,
    #[error("may be in the wrong column: the row does not have as many cells as the header")]
    Shifted,
    #[error("is merged over several rows of cargo, so the share of each is unknown")]
    Merged,
}

/// What the file leaves open.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant means")]
pub enum Question {
    #[error("the sheets {0:?} each have a cargo list")]
    Sheet(Vec<String>),
    #[error("no column was found for the {}", .0.name())]
    Missing(Role),
    #[error(
        "the list gives a volume and no sizes, so it cannot be planned; ask for each package's length, width and height"
    )]
    OnlyVolume,
    #[error("there is no cargo under the header")]
    NoCargo,
    #[error("the columns {} could each be the {}", .1.iter().map(|&it| letters(it)).collect::<Vec<_>>().join(" and "), .0.name())]
    Rivals(Role, Vec<usize>),
    #[error("nothing in the file gives the unit of the sizes")]
    LengthUnit,
    #[error("nothing in the file gives the unit of the weights")]
    WeightUnit,
    #[error("row {row}: {text:?} is ambiguous: its separator could mark decimals or thousands")]
    DecimalMark { row: u32, text: String },
    #[error("column {} ({header:?}) is ambiguous: it could be the weight of one package or of the whole line", letters(*.column))]
    WeightOf { column: usize, header: String },
    #[error("column {} ({header:?}) is ambiguous: it could count packages or the pieces inside them", letters(*.column))]
    Counted { column: usize, header: String },
    #[error("column {} ({header:?}) counts other packages than the sizes describe: pallets against cartons", letters(*.column))]
    Unlike { column: usize, header: String },
    #[error("column {} ({header:?}) is ambiguous: it could count the packages or number them", letters(*.column))]
    Numbered { column: usize, header: String },
    #[error("column {} counts otherwise than the package numbers in column {}", letters(*.column), letters(*.numbers))]
    CountedOrNumbered { column: usize, numbers: usize },
    #[error("row {0} is the header of another table; put each table on a sheet of its own")]
    SecondTable(u32),
    #[error("the sheet hides {count} of its rows of cargo, from row {first} on")]
    HiddenRows { first: u32, count: usize },
}

/// What was inferred, left out, or does not add up.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant means")]
pub enum Note {
    #[error("the text is not Unicode, and was read as {0}; check the names")]
    Encoding(&'static str),
    #[error("the sheet {0:?} was read; others have sizes too")]
    Sheet(String),
    #[error("the sizes have no unit; the volumes show that they are in {}", .0.symbol())]
    UnitByVolume(LengthUnit),
    #[error("the weights have no unit, and are taken to be in kg")]
    Kilograms,
    #[error("row {row}: by the other figures, {text:?} is read as {number}")]
    Mark { row: u32, text: String, number: f64 },
    #[error("by the total, column {} is the weight of {}", letters(*.column), if *.is_of_line { "the whole line" } else { "one package" })]
    WeightOf { column: usize, is_of_line: bool },
    #[error("column {} counts pieces, so it is divided by the pieces in one package and rounded up", letters(*.0))]
    Pieces(usize),
    #[error("the packages are counted by their numbers in column {}", letters(*.0))]
    Numbers(usize),
    #[error("column {} counts pieces, and each is taken for one package", letters(*.0))]
    PiecesAsPackages(usize),
    #[error("column {} is taken as the weight of one package, which makes the cargo denser than water", letters(*.0))]
    Dense(usize),
    #[error("row {row} says {text:?}, which is not applied")]
    Handling { row: u32, text: String },
    #[error("there is no quantity column, so each row is one package")]
    NoQuantities,
    #[error("there is no gross weight column, so the cargo weighs nothing")]
    NoWeights,
    #[error("column {} ({header:?}) has numbers, and is not used", letters(*.column))]
    Unused { column: usize, header: String },
    #[error("row {0} has no weight, so it weighs nothing")]
    NoWeight(u32),
    #[error("row {row} ({text:?}) is left out: it has no sizes and no quantity")]
    Remark { row: u32, text: String },
    #[error("row {0} is left out: its quantity is 0")]
    NoneOfIt(u32),
    #[error("row {0} is left out: it is hidden")]
    Hidden(u32),
    #[error("row {row} states a total {} of {stated}, but the rows add up to {found}", .role.name())]
    Total { row: u32, role: Role, stated: f64, found: f64 },
    #[error("row {row} states a {} of {stated}, but its other cells give {found}", .role.name())]
    Row { row: u32, role: Role, stated: f64, found: f64 },
}

impl Note {
    /// Whether the file speaks against what was read from it.
    pub fn is_a_mismatch(&self) -> bool {
        matches!(self, Self::Total { .. } | Self::Row { .. } | Self::Dense(_))
    }
}
