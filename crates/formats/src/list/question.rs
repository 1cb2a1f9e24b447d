//! What a cargo list leaves open.

use super::{Role, letters};
use crate::sense::{Doubt, Package};
use loadwright_model::WeightUnit;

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
    #[error("the columns {} could each be the {}", all(.1), .0.name())]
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
    /// Each set by the role and the index of its first column.
    #[error("there are sizes at the columns {}, and nothing shows which are those of what is loaded", all(&.0.iter().map(|it| it.1).collect::<Vec<_>>()))]
    SizeSets(Vec<(Role, usize)>),
    #[error("column {} ({header:?}) is ambiguous: it could be {}", letters(*.column), any(.roles))]
    Either { column: usize, header: String, roles: Vec<Role> },
    #[error("column {} ({header:?}) counts pieces, the sizes are those of packages, and no column gives the pieces in one", letters(*.column))]
    PiecesOnly { column: usize, header: String },
    #[error("row {row} has the same number in column {} as the row above, so the two may be one package", letters(*.column))]
    SharedNumber { column: usize, row: u32 },
    #[error("the formulas have no saved values, as in cell {}{row}; open the file in a spreadsheet program and save it again", letters(*.column))]
    UnsavedFormula { row: u32, column: usize },
    #[error("row {row}: the weight of one in column {} contradicts the line's in column {}{}", letters(*.column), letters(*.line_column), .likely.map(|it| format!("; is column {} in {}?", letters(*.column), it.symbol())).unwrap_or_default())]
    Contradiction { row: u32, column: usize, line_column: usize, likely: Option<WeightUnit> },
    /// `count` of `of` rows are odd, and `row` is the first.
    #[error("{count} of {of} rows make no sense. Row {row} ({package}) is {doubt}")]
    Odd { row: u32, package: Package, doubt: Doubt, count: usize, of: usize },
}

fn all(columns: &[usize]) -> String {
    columns.iter().map(|&column| letters(column)).collect::<Vec<_>>().join(" and ")
}

fn any(roles: &[Role]) -> String {
    let described = |role: &Role| match role {
        Role::Ignore => "something else".to_owned(),
        Role::Inside => "the pieces in one package".to_owned(),
        Role::Weight => "the weight of one package".to_owned(),
        Role::PieceWeight => "the weight of one piece inside".to_owned(),
        _ => format!("the {}", role.name().replace('-', " ")),
    };
    roles.iter().map(described).collect::<Vec<_>>().join(" or ")
}
