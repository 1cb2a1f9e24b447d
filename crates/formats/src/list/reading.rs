//! From a file's bytes to its list.

use super::agreement::Agreement;
use super::columns::{Basis, Content, Layout};
use super::header::Header;
use super::statements::Statements;
use super::table::{Guess, Table};
use super::{Choices, Column, List, ListError, Note, Question, Role};
use super::{decide, doubts, lines, marks, rows, sheets, value};
use crate::grid::{self, Position, Row, Sheet};
use loadwright_model::{LengthUnit, WeightUnit, limits};

/// A list, with what shows whether the choices suit it.
#[derive(Default)]
pub struct Reading {
    pub list: List,
    /// The units that its letterhead or its remarks state.
    pub length_unit: Option<LengthUnit>,
    pub weight_unit: Option<WeightUnit>,
    pub is_ordinary: bool,
    /// Its volumes, weights and totals add up.
    pub agrees: bool,
}

/// Reads a cargo list from CSV, TSV, xlsx, xlsb, xls or ods, or from HTML or XML saved as xls.
pub fn read(bytes: &[u8], choices: &Choices) -> Result<List, ListError> {
    read_fully(bytes, choices).map(|reading| reading.list)
}

pub fn read_fully(bytes: &[u8], choices: &Choices) -> Result<Reading, ListError> {
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(ListError::TooLarge);
    }
    let mut grid = grid::read(bytes, choices.encoding.as_deref())?;
    let mut list = List { encoding: grid.code_page, ..List::default() };
    list.notes.extend(grid.code_page.filter(|_| choices.encoding.is_none()).map(Note::Encoding));
    let sheet = match &grid.sheets[..] {
        [only] if only.name.is_empty() => grid.sheets.remove(0),
        _ => sheets::choose(grid.sheets, choices, &mut list)?,
    };
    match &sheet.cut_by {
        Some(limit) => Err(limit.clone()),
        None if sheet.rows.is_empty() && list.sheets.len() < 2 => Err(ListError::Empty),
        None => read_sheet(&sheet, choices, list),
    }
}

fn read_sheet(sheet: &Sheet, choices: &Choices, mut list: List) -> Result<Reading, ListError> {
    let header = match choices.header_row {
        None => Header::find(sheet),
        Some(0) => Header::default(),
        Some(number) => {
            let index = sheet.rows.iter().position(|row| row.number == number);
            Header::at(sheet, index.ok_or(ListError::NoSuchRow(number))?)
        }
    };
    list.header_row = sheet.rows[header.rows.clone()].first().map(|row| row.number);
    let body = &sheet.rows[header.rows.end..];
    let (layout, findings) = Layout::find(header.texts, body, choices);
    if let Some(&column) = choices.roles.keys().find(|&&column| column >= layout.headers.len()) {
        return Err(ListError::NoSuchColumn(column));
    }
    list.columns = columns(&layout, body);
    if let Some(question) = unsaved_formula(&sheet.unsaved, &layout, body).or(missing_size(&layout))
    {
        list.questions.push(question);
        return Ok(Reading { list, ..Reading::default() });
    }
    list.questions.extend(findings.questions);
    list.notes.extend(findings.notes);

    let mut entries = rows::read(sheet, header.rows.clone(), &layout, choices, &mut list);
    let cargo: Vec<u32> =
        entries.iter().filter(|it| !it.is_total).map(|it| it.row.number).collect();
    if cargo.len() as u64 > limits::ITEMS {
        return Err(ListError::TooManyLines);
    }
    list.questions.extend(cargo.is_empty().then_some(Question::NoCargo));
    marks::settle(&mut entries, choices.decimal_mark);
    let letterhead = sheet.rows[..header.rows.start].iter();
    let remarks = body.iter().filter(|row| cargo.binary_search(&row.number).is_err());
    let statements = Statements::of(letterhead.chain(remarks));
    let table = Table { layout: &layout, entries, statements, choices };
    let guess = decide::decide(&table, &mut list);
    lines::fill(&table, guess, &mut list);
    conclude(&table, guess, list)
}

/// Checks the cargo, once nothing else about it is open.
fn conclude(table: &Table, guess: Guess, mut list: List) -> Result<Reading, ListError> {
    let mismatches = Agreement::of(table, guess).mismatches;
    let agrees = mismatches.is_empty();
    if list.questions.is_empty() {
        doubts::ask_about_contradictions(table, &mismatches, &mut list);
    }
    if list.questions.is_empty() {
        list.notes.splice(0..0, mismatches);
        doubts::test_for_sense(table, guess, &mut list);
        let pieces: u64 = list.lines.iter().map(|line| u64::from(line.item.quantity)).sum();
        if pieces > limits::PIECES {
            return Err(ListError::TooManyPieces);
        }
    }
    for column in list.columns.iter_mut().filter(|column| column.role == Role::Weight) {
        column.role = match guess.basis {
            Basis::Package => Role::Weight,
            Basis::Line => Role::LineWeight,
            Basis::Piece => Role::PieceWeight,
        };
    }
    Ok(Reading {
        list,
        length_unit: table.statements.length_unit,
        weight_unit: table.statements.weight_unit,
        is_ordinary: doubts::is_ordinary(table, guess),
        agrees,
    })
}

fn columns(layout: &Layout, body: &[Row]) -> Vec<Column> {
    let column = |(index, header): (usize, &String)| {
        let cells = body.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
        let samples = cells.take(3).map(|cell| cell.text().chars().take(40).collect()).collect();
        Column { header: header.clone(), role: layout.role_of(index), samples }
    };
    layout.headers.iter().enumerate().map(column).collect()
}

/// The first that the cargo depends on.
fn unsaved_formula(unsaved: &[Position], layout: &Layout, body: &[Row]) -> Option<Question> {
    let mut needed = unsaved.iter().filter(|it| layout.matters.get(it.column) == Some(&true));
    needed.find_map(|position| {
        let index = body.binary_search_by_key(&position.row, |row| row.number - 1).ok()?;
        let is_a_total = value::is_labelled_total(&body[index]);
        (!is_a_total).then_some(Question::UnsavedFormula {
            row: body[index].number,
            column: position.column,
        })
    })
}

fn missing_size(layout: &Layout) -> Option<Question> {
    let side = layout.missing_side()?;
    // Sizes may stand under headers that are not known.
    let may_be_sizes = |&column: &usize| {
        let words = &layout.words[column];
        layout.role_of(column) == Role::Ignore
            && layout.contents[column] == Content::Numbers
            && (words.length_unit.is_some() || !words.says_anything())
    };
    let has_only_volume = layout.has(Role::Volume)
        && !Role::SIDES.into_iter().any(|side| layout.has(side))
        && (0..layout.headers.len()).filter(may_be_sizes).count() < 3;
    Some(if has_only_volume { Question::OnlyVolume } else { Question::Missing(side) })
}
