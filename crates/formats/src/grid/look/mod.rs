//! What a spreadsheet shows beside its cells' values, and a person reads as part of the list:
//! which rows are hidden, which cells are merged, and the units in number formats.

pub mod ods;
pub mod xls;
pub mod xlsb;
pub mod xlsx;

use super::{Budget, Cell, Position, Row, Sheet};
use crate::list_error::ListError;
use crate::words::unit_symbol;
use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::io::{BufReader, Cursor};
use std::ops::RangeInclusive;

pub type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// Of one sheet. Rows and columns count from 0.
#[derive(Default)]
pub struct Look {
    pub hidden: Vec<RangeInclusive<u32>>,
    pub merged: Vec<Dimensions>,
    pub units: Vec<(Dimensions, &'static str)>,
    /// The formulas that have no saved value.
    pub unsaved: Vec<Position>,
}

impl Look {
    /// Areas can overlap without end, so each cell that is visited is paid for.
    pub fn apply(self, sheet: &mut Sheet, budget: &mut Budget) -> Result<(), ListError> {
        for position in &self.unsaved {
            let area = one_cell(position.row, position.column as u32);
            for row in rows_in(sheet, position.row..=position.row) {
                cells_in(row, area, budget)?.for_each(|cell| *cell = Cell::Empty);
            }
        }
        sheet.unsaved = self.unsaved;
        for hidden in self.hidden {
            let rows = rows_in(sheet, hidden);
            budget.spend(rows.len(), 0)?;
            rows.iter_mut().for_each(|row| row.is_hidden = true);
        }
        for (area, unit) in self.units {
            for row in rows_in(sheet, area.start.0..=area.end.0) {
                for cell in cells_in(row, area, budget)? {
                    if let Cell::Number(number) = *cell {
                        *cell = Cell::Measure(number, unit);
                    }
                }
            }
        }
        self.merged.into_iter().try_for_each(|area| merge(sheet, area, budget))?;
        sheet.rows.retain(|row| row.filled().next().is_some());
        Ok(())
    }
}

/// Only the first cell is shown. The others may still hold what they had before they were merged.
fn merge(sheet: &mut Sheet, area: Dimensions, budget: &mut Budget) -> Result<(), ListError> {
    let (column, mut shown) = (area.start.1 as usize, Cell::Empty);
    for row in rows_in(sheet, area.start.0..=area.end.0) {
        let is_the_top = row.number - 1 == area.start.0;
        if is_the_top {
            shown = row.cell(column).clone();
        }
        budget.spend(1, shown.bytes())?;
        if !is_the_top && !shown.is_empty() {
            row.from_above.insert(column, shown.clone());
        }
        cells_in(row, area, budget)?.skip(is_the_top.into()).for_each(|cell| *cell = Cell::Empty);
    }
    Ok(())
}

fn rows_in(sheet: &mut Sheet, rows: RangeInclusive<u32>) -> &mut [Row] {
    let first = sheet.rows.partition_point(|row| row.number - 1 < *rows.start());
    let rest = &mut sheet.rows[first..];
    let count = rest.partition_point(|row| row.number - 1 <= *rows.end());
    &mut rest[..count]
}

fn cells_in<'a>(
    row: &'a mut Row,
    area: Dimensions,
    budget: &mut Budget,
) -> Result<impl Iterator<Item = &'a mut Cell>, ListError> {
    let end = (area.end.1 as usize).saturating_add(1).min(row.cells.len());
    let cells = row.cells.get_mut(area.start.1 as usize..end).unwrap_or_default();
    budget.spend(cells.len().max(1), 0)?;
    Ok(cells.iter_mut())
}

pub fn one_cell(row: u32, column: u32) -> Dimensions {
    Dimensions { start: (row, column), end: (row, column) }
}

/// The unit that an Excel number format such as `0.0 "kg"` writes beside its number.
pub fn unit_of_format(code: &str) -> Option<&'static str> {
    let (mut letters, mut label, mut pattern) = (code.chars(), String::new(), String::new());
    while let Some(letter) = letters.next() {
        match letter {
            ';' => break,
            '"' => label.extend(letters.by_ref().take_while(|&it| it != '"')),
            '\\' => label.extend(letters.next()),
            '_' | '*' => _ = letters.next(),
            ' ' => (),
            _ if letter.is_ascii() => pattern.push(letter),
            _ => label.push(letter),
        }
    }
    // Such formats show 12000 as `12 t`, so their unit is not that of the number.
    let is_scaled = pattern.ends_with(',') || pattern.contains(['%', '<', '>', '=']);
    unit_symbol(&label).filter(|_| !is_scaled)
}

fn index_of(archive: &Archive, path: &str) -> Option<usize> {
    let is_it = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(path);
    archive.file_names().position(|name| name.is_ok_and(|it| is_it(&it)))
}

/// Calls `visit` for each piece of an XML entry, if the archive has that entry.
fn walk(
    archive: &mut Archive,
    path: &str,
    mut visit: impl FnMut(Event) -> Result<(), ListError>,
) -> Result<(), ListError> {
    let Some(index) = index_of(archive, path) else { return Ok(()) };
    let entry = archive.by_index(index).map_err(ListError::damaged)?;
    let (mut reader, mut buffer) = (Reader::from_reader(BufReader::new(entry)), Vec::new());
    let config = reader.config_mut();
    (config.check_end_names, config.expand_empty_elements) = (false, true);
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(ListError::damaged)? {
            Event::Eof => return Ok(()),
            event => visit(event)?,
        }
    }
}

/// By its name without the namespace.
pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.html_attributes();
    attributes.with_checks(false);
    let found =
        attributes.flatten().find(|it| it.key.local_name().as_ref().eq_ignore_ascii_case(name))?;
    Some(found.value.into_owned())
}
