//! Spreadsheets and delimited text as plain rows of cells, within limits.

mod archive;
mod biff;
mod delimited;
mod encoding;
mod look;
mod markup;
mod workbook;

use crate::list_error::ListError;
use crate::words::Words;
use std::collections::BTreeMap;

/// Rows that have something in them, on the sheet that is read.
pub const MOST_ROWS: usize = 20_000;
pub const MOST_COLUMNS: usize = 256;
const MOST_SHEETS: usize = 200;
/// Of XML, or records of an xlsb file.
const MOST_ELEMENTS: usize = 3_000_000;
/// What all the sheets of a file may take in memory.
const MOST_BYTES: usize = 100_000_000;

/// The cells of a file.
pub struct Grid {
    /// A text file has one, with no name.
    pub sheets: Vec<Sheet>,
    /// The code page that text was read in, unless it is Unicode.
    pub code_page: Option<&'static str>,
}

/// The kind of file is told by its content. `encoding` is for text.
pub fn read(bytes: &[u8], encoding: Option<&str>) -> Result<Grid, ListError> {
    if let Some(sheets) = workbook::read(bytes) {
        return Ok(Grid { sheets: sheets?, code_page: None });
    }
    let decoded = encoding::decode(bytes, encoding)?;
    // Old editors end a file with a control character.
    let text = decoded.text.trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') || ["%PDF", "MIME-Version:"].iter().any(|it| text.starts_with(it)) {
        return Err(ListError::UnknownKind);
    }
    let sheets = markup::read(text).unwrap_or_else(|| Ok(vec![delimited::read(text)?]))?;
    Ok(Grid { sheets, code_page: decoded.code_page })
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    #[default]
    Empty,
    Text(String),
    Number(f64),
    /// A number with the symbol of the unit that its format shows.
    Measure(f64, &'static str),
    /// Spreadsheets make dates of such entries as `12.5` and `3/4`, and what was typed is lost.
    Date,
}

impl Cell {
    pub fn of_text(text: &str) -> Self {
        match text
            .trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{feff}' | '\u{200b}'))
        {
            "" => Self::Empty,
            text => Self::Text(text.to_owned()),
        }
    }

    /// On one line.
    pub fn text(&self) -> String {
        match self {
            Self::Empty | Self::Date => String::new(),
            Self::Text(text) if !text.contains(char::is_whitespace) => text.clone(),
            Self::Text(text) => text.split_whitespace().collect::<Vec<_>>().join(" "),
            Self::Number(number) => number.to_string(),
            Self::Measure(number, unit) => format!("{number} {unit}"),
        }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::Empty
    }

    fn bytes(&self) -> usize {
        if let Self::Text(text) = self { text.len() } else { 0 }
    }

    pub fn has_digit(&self) -> bool {
        match self {
            Self::Text(text) => text.contains(char::is_numeric),
            other => !other.is_empty(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// As a spreadsheet or an editor shows it, from 1.
    pub number: u32,
    pub cells: Vec<Cell>,
    /// By column, the merged cells that reach down into it. Its own are empty there.
    pub from_above: BTreeMap<usize, Cell>,
    pub is_hidden: bool,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Empty)
    }

    /// How many of its cells have words that a header may have. A row of figures has none.
    fn known_headers(&self) -> usize {
        let is_a_figure = |text: &&str| text.starts_with(|it: char| it.is_ascii_digit());
        let texts = || {
            self.cells.iter().filter_map(|cell| match cell {
                Cell::Text(text) => Some(text.as_str()),
                _ => None,
            })
        };
        if self.cells.len() < 2 || texts().filter(is_a_figure).count() > 2 {
            return 0;
        }
        texts().filter(|text| Words::of(text).says_anything()).count()
    }

    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty())
    }
}

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    /// Empty rows are left out.
    pub rows: Vec<Row>,
    pub is_hidden: bool,
    /// It is text, where a separator too many moves every cell after it.
    pub is_delimited: bool,
    /// The limit that kept some of it from being read, which matters only if it is the list.
    pub cut_by: Option<ListError>,
    /// The formulas that have no saved value. Their cells are empty.
    pub unsaved: Vec<Position>,
}

/// Of a cell. Both count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub row: u32,
    pub column: usize,
}

/// Counts the memory that a file's cells take.
#[derive(Default)]
pub struct Budget(usize);

impl Budget {
    pub fn spend(&mut self, cells: usize, text: usize) -> Result<(), ListError> {
        self.0 =
            self.0.saturating_add(cells.saturating_mul(size_of::<Cell>())).saturating_add(text);
        if self.0 > MOST_BYTES { Err(ListError::TooMuchContent) } else { Ok(()) }
    }
}

impl Sheet {
    /// Cells come row by row.
    fn put(
        &mut self,
        Position { row, column }: Position,
        cell: Cell,
        budget: &mut Budget,
    ) -> Result<(), ListError> {
        let number = row.saturating_add(1);
        let is_new = self.rows.last().is_none_or(|last| last.number != number);
        if cell.is_empty() {
            return Ok(());
        } else if column >= MOST_COLUMNS {
            self.cut_by = Some(ListError::TooManyColumns);
            return Ok(());
        } else if is_new && self.rows.len() == MOST_ROWS {
            self.cut_by = Some(ListError::TooManyCells);
            return Ok(());
        }
        self.rows.extend(is_new.then(|| Row { number, ..Row::default() }));
        let Some(Row { cells, .. }) = self.rows.last_mut() else { return Ok(()) };
        budget.spend((column + 1).saturating_sub(cells.len()), cell.bytes())?;
        cells.resize(cells.len().max(column + 1), Cell::Empty);
        cells[column] = cell;
        Ok(())
    }
}
