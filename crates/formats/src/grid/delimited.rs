//! CSV and its kin, whose separator has to be found out.

use super::{Budget, Cell, MOST_COLUMNS, Position, Sheet};
use crate::list_error::ListError;

const SEPARATORS: [u8; 4] = *b"\t;,|";
/// Trials read only so many rows.
const TRIAL_ROWS: usize = 60;

pub fn read(text: &str) -> Result<Sheet, ListError> {
    let separator = separator(text);
    let sheet = split(text, separator, usize::MAX)?;
    // A quotation mark that is not closed would swallow the rows after it.
    let is_a_row = |line: &str| {
        line.split(separator as char).filter(|it| it.contains(char::is_numeric)).count() > 2
    };
    let has_rows =
        |cell: &Cell| matches!(cell, Cell::Text(text) if text.lines().skip(1).any(is_a_row));
    match sheet.rows.iter().find(|row| row.cells.iter().any(has_rows)) {
        Some(row) => Err(ListError::OpenQuote { row: row.number }),
        None => Ok(sheet),
    }
}

/// The one that is stated, or else the one that gives the fullest header and the most rows.
fn separator(text: &str) -> u8 {
    let stated = text.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let mut found = SEPARATORS.to_vec();
    found.retain(|&separator| text.as_bytes().contains(&separator));
    let merit = |&separator: &u8| {
        let sheet = split(text, separator, TRIAL_ROWS).unwrap_or_default();
        let known = sheet.rows.iter().map(|row| row.known_headers()).max();
        (known.filter(|&it| it > 1), sheet.rows.iter().filter(|row| row.cells.len() > 2).count())
    };
    match (stated.filter(u8::is_ascii), &found[..]) {
        (Some(only), _) | (None, &[only]) => only,
        _ => found.into_iter().rev().max_by_key(merit).unwrap_or(SEPARATORS[0]),
    }
}

fn split(text: &str, separator: u8, most_rows: usize) -> Result<Sheet, ListError> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let (mut sheet, mut budget) =
        (Sheet { is_delimited: true, ..Sheet::default() }, Budget::default());
    let line_end = if text.contains('\n') { '\n' } else { '\r' };
    let (mut record, mut counted, mut line) = (csv::StringRecord::new(), 0, 0);
    while sheet.rows.len() < most_rows
        && sheet.cut_by.is_none()
        && reader.read_record(&mut record).map_err(ListError::damaged)?
    {
        let after_last = &text[record.position().map_or(0, |it| it.byte() as usize).max(counted)..];
        let start = text.len() - after_last.trim_start_matches(['\r', '\n']).len();
        line +=
            text[std::mem::replace(&mut counted, start)..start].matches(line_end).count() as u32;
        for (column, text) in record.iter().enumerate() {
            sheet.put(
                Position { row: line, column },
                Cell::of_text(unquoted(text)),
                &mut budget,
            )?;
        }
        if let Some(row) = sheet.rows.last_mut().filter(|row| row.number == line + 1) {
            budget.spend(record.len().min(MOST_COLUMNS) - row.cells.len().min(record.len()), 0)?;
            row.cells.resize(record.len().min(MOST_COLUMNS), Cell::Empty);
        }
    }
    Ok(sheet)
}

/// Takes off the quotation marks that follow a space, and those of Excel's `="007"`.
fn unquoted(text: &str) -> &str {
    let opened =
        text.strip_prefix("=\"").or_else(|| text.strip_prefix(' ')?.trim_start().strip_prefix('"'));
    opened.and_then(|rest| rest.trim_end().strip_suffix('"')).unwrap_or(text)
}
