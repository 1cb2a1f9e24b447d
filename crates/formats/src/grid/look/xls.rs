//! The hidden rows and number formats of an xls file, which calamine does not report.

use super::{Look, one_cell, unit_of_format};
use crate::grid::biff::record;
use crate::grid::{Budget, MOST_SHEETS};
use crate::list_error::ListError;
use std::collections::BTreeMap;

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const SHEET: u16 = 0x0085;
const NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const SHORT_NUMBER: u16 = 0x027E;
const FORMAT: u16 = 0x041E;

/// Up to the end of the part that begins here.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || record(&mut rest)).take_while(|&(kind, _)| kind != END)
}

fn word(body: &[u8], at: usize) -> u32 {
    let bytes = body.get(at..).and_then(<[u8]>::first_chunk);
    bytes.map_or(0, |&bytes| u16::from_le_bytes(bytes).into())
}

/// One for each sheet, in order, from the file's workbook stream.
pub fn looks(book: &[u8]) -> Result<Vec<Look>, ListError> {
    let (mut starts, mut formats, mut styles) = (Vec::new(), BTreeMap::new(), Vec::new());
    for (kind, body) in records(book) {
        match kind {
            SHEET => starts.push((word(body, 0) | word(body, 2) << 16) as usize),
            FORMAT => _ = formats.insert(word(body, 0), unit_of_format(&format_code(body))),
            STYLE => styles.push(word(body, 2)),
            _ => (),
        }
    }
    let unit = |style: u32| *formats.get(styles.get(style as usize)?)?;
    let mut budget = Budget::default();
    let look = |&start: &usize| {
        let mut look = Look::default();
        for (kind, body) in records(book.get(start..).unwrap_or_default()) {
            let (row, column) = (word(body, 0), word(body, 2));
            let numbers = match kind {
                NUMBER | SHORT_NUMBER | FORMULA => 1,
                NUMBERS => body.len().saturating_sub(6) / 6,
                _ => 0,
            };
            // Every sheet could point at the same records.
            budget.spend(0, 1 + 8 * numbers)?;
            look.units.extend((0..numbers).filter_map(|index| {
                Some((one_cell(row, column + index as u32), unit(word(body, 4 + 6 * index))?))
            }));
            look.hidden.extend((kind == ROW && word(body, 12) & 0x20 > 0).then_some(row..=row));
        }
        Ok(look)
    };
    starts.iter().take(MOST_SHEETS).map(look).collect()
}

fn format_code(body: &[u8]) -> String {
    let is_wide = word(body, 4) & 1 > 0;
    let letters = body.get(5..).unwrap_or_default().chunks(1 + usize::from(is_wide));
    let code = |letter: &[u8]| if is_wide { word(letter, 0) } else { letter[0].into() };
    letters.take(word(body, 2) as usize).filter_map(|it| char::from_u32(code(it))).collect()
}
