//! Spreadsheets and delimited text as plain rows of cells, within limits.

mod archive;
mod biff;
pub mod delimited;
mod look;
pub mod workbook;

use crate::list_error::ListError;
use std::collections::BTreeMap;

/// Rows that have something in them, on the sheet that is read.
pub const MOST_ROWS: usize = 20_000;
pub const MOST_COLUMNS: usize = 256;
const MOST_SHEETS: usize = 200;
/// What all the sheets of a file may take in memory.
const MOST_BYTES: usize = 100_000_000;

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
    /// It has more rows or columns than were read, which matters only if it is the list.
    pub is_cut: bool,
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
    /// Cells come row by row. `row` and `column` count from 0.
    fn put(
        &mut self,
        (row, column): (u32, usize),
        cell: Cell,
        budget: &mut Budget,
    ) -> Result<(), ListError> {
        let number = row.saturating_add(1);
        let is_new = self.rows.last().is_none_or(|last| last.number != number);
        if cell.is_empty() {
            return Ok(());
        } else if column >= MOST_COLUMNS || (is_new && self.rows.len() == MOST_ROWS) {
            self.is_cut = true;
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
