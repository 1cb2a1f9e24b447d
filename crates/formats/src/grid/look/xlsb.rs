//! The hidden rows and number formats of an xlsb file, which calamine does not report.

use super::{Archive, Look, index_of, one_cell, unit_of_format, xlsx};
use crate::list_error::ListError;
use std::collections::BTreeMap;
use std::io::{BufReader, Read};

pub const BOOK: &str = "xl/workbook.bin";
const STYLES: &str = "xl/styles.bin";

// The types of record, as in Microsoft's [MS-XLSB].
const ROW: usize = 0;
const SHORT_NUMBER: usize = 2;
const NUMBER: usize = 5;
const FORMULA: usize = 9;
const FORMAT: usize = 44;
const STYLE: usize = 47;
const SHEET: usize = 156;
const CELL_STYLES: usize = 617;

/// The records of an entry, up to its end or its first fault.
pub struct Records<R> {
    source: BufReader<R>,
    body: Vec<u8>,
}

impl<R: Read> Records<R> {
    pub fn new(source: R) -> Self {
        Self { source: BufReader::new(source), body: Vec::new() }
    }

    /// Its type and its body.
    pub fn next(&mut self) -> Option<(usize, &[u8])> {
        let kind = self.number(2)?;
        let length = self.number(4)?;
        self.body.clear();
        (&mut self.source).take(length as u64).read_to_end(&mut self.body).ok()?;
        Some((kind, &self.body))
    }

    /// Each byte has seven bits of it, and says whether another follows.
    fn number(&mut self, most_bytes: usize) -> Option<usize> {
        let mut number = 0;
        for place in 0..most_bytes {
            let mut byte = [0];
            self.source.read_exact(&mut byte).ok()?;
            number |= usize::from(byte[0] & 0x7F) << (7 * place);
            if byte[0] < 0x80 {
                break;
            }
        }
        Some(number)
    }
}

fn each_record(
    archive: &mut Archive,
    path: &str,
    mut visit: impl FnMut(usize, &[u8]),
) -> Result<(), ListError> {
    let Some(index) = index_of(archive, path) else { return Ok(()) };
    let mut records = Records::new(archive.by_index(index).map_err(ListError::damaged)?);
    while let Some((kind, body)) = records.next() {
        visit(kind, body);
    }
    Ok(())
}

fn field(body: &[u8], at: usize, bytes: usize) -> u32 {
    let field = body.get(at..at + bytes).unwrap_or_default();
    field.iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte))
}

/// UTF-16, after its length.
fn text(body: &[u8], at: usize) -> String {
    let (pairs, _) = body.get(at + 4..).unwrap_or_default().as_chunks();
    let units = pairs.iter().take(field(body, at, 4) as usize).map(|&it| u16::from_le_bytes(it));
    char::decode_utf16(units).flatten().collect()
}

/// What all the sheets share.
#[derive(Default)]
pub struct Book {
    /// The entry of each sheet, in order.
    paths: Vec<String>,
    /// The unit that each style shows.
    units: Vec<Option<&'static str>>,
}

impl Book {
    pub fn read(archive: &mut Archive) -> Result<Self, ListError> {
        let mut links = xlsx::links(archive, BOOK)?;
        let mut book = Self::default();
        each_record(archive, BOOK, |kind, body| {
            if kind == SHEET {
                let [_, path] = links.remove(&text(body, 8)).unwrap_or_default();
                book.paths.push(path);
            }
        })?;
        let mut formats = BTreeMap::new();
        each_record(archive, STYLES, |kind, body| match kind {
            FORMAT => _ = formats.insert(field(body, 0, 2), unit_of_format(&text(body, 2))),
            // The styles before these are not those of cells.
            CELL_STYLES => book.units.clear(),
            STYLE => book.units.push(formats.get(&field(body, 2, 2)).copied().flatten()),
            _ => (),
        })?;
        Ok(book)
    }

    pub fn look(&self, archive: &mut Archive, sheet: usize) -> Result<Look, ListError> {
        const HIDDEN: u32 = 0x10;
        let mut look = Look::default();
        let mut row = 0;
        let path = self.paths.get(sheet).map_or("", String::as_str);
        each_record(archive, path, |kind, body| match kind {
            ROW => {
                row = field(body, 0, 4);
                look.hidden.extend((field(body, 11, 1) & HIDDEN > 0).then_some(row..=row));
            }
            SHORT_NUMBER | NUMBER | FORMULA => {
                let unit = self.units.get(field(body, 4, 3) as usize).copied().flatten();
                look.units.extend(unit.map(|unit| (one_cell(row, field(body, 0, 4)), unit)));
            }
            _ => (),
        })?;
        Ok(look)
    }
}
