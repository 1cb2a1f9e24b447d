//! Looks through a zipped workbook before it is opened, for what would take too much memory.

use super::{Budget, MOST_ELEMENTS};
use crate::list_error::ListError;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::io::{BufReader, Cursor, Read};

const MOST_UNZIPPED: u64 = 200_000_000;
const MOST_ENTRIES: usize = 5_000;
/// Real workbooks nest a dozen deep.
const MOST_DEPTH: usize = 100;

pub fn inspect(bytes: &[u8]) -> Result<(), ListError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(ListError::damaged)?;
    if archive.len() > MOST_ENTRIES {
        return Err(ListError::TooManyEntries);
    }
    let mut unzipped = 0_u64;
    for index in 0..archive.len() {
        unzipped = unzipped
            .saturating_add(archive.by_index_raw(index).map_err(ListError::damaged)?.size());
    }
    if unzipped > MOST_UNZIPPED {
        return Err(ListError::TooLargeUnzipped);
    }
    let is_binary = super::workbook::is_xlsb(&archive);
    let mut scan = Scan::default();
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(ListError::damaged)?;
        let has_records = is_binary && entry.name().is_ok_and(|name| name.ends_with(".bin"));
        // An entry can be larger than it says.
        let mut limited = {
            let stated = entry.size();
            entry.take(stated + 1)
        };
        if has_records { scan.records(&mut limited) } else { scan.xml(&mut limited) }?;
        std::io::copy(&mut limited, &mut std::io::sink()).map_err(ListError::damaged)?;
        if limited.limit() == 0 {
            return Err(ListError::damaged("an entry unzips to more than it says"));
        }
    }
    Ok(())
}

#[derive(Default)]
struct Scan {
    elements: usize,
    budget: Budget,
    /// In an ods table: the rows and cells so far, repeats counted, and the last that are filled.
    seen: [usize; 2],
    filled: [usize; 2],
    repeats: [usize; 2],
    /// How deep the open ods cell is. Only the text inside it is repeated.
    cell_depth: Option<usize>,
}

impl Scan {
    fn records(&mut self, source: impl Read) -> Result<(), ListError> {
        let mut records = super::look::xlsb::Records::new(source);
        while let Some((_, body)) = records.next() {
            self.budget.spend(0, body.len())?;
            self.count_element()?;
        }
        Ok(())
    }

    fn count_element(&mut self) -> Result<(), ListError> {
        self.elements += 1;
        if self.elements > MOST_ELEMENTS { Err(ListError::TooManyElements) } else { Ok(()) }
    }

    /// Any entry could be named as a sheet, so all are read for as long as they look like XML.
    fn xml(&mut self, source: impl Read) -> Result<(), ListError> {
        self.cell_depth = None;
        let mut source = BufReader::new(source);
        let start = std::io::BufRead::fill_buf(&mut source).map_err(ListError::damaged)?;
        if [&b"\x89PNG"[..], b"\xFF\xD8\xFF", b"GIF8"]
            .iter()
            .any(|picture| start.starts_with(picture))
        {
            return Ok(());
        }
        let (mut reader, mut buffer, mut depth) =
            (Reader::from_reader(source), Vec::new(), 0_usize);
        (reader.config_mut().check_end_names, reader.config_mut().allow_unmatched_ends) =
            (false, true);
        loop {
            buffer.clear();
            match reader.read_event_into(&mut buffer) {
                Ok(Event::Start(tag)) => {
                    depth += 1;
                    self.element(&tag, Some(depth))?;
                }
                Ok(Event::Empty(tag)) => self.element(&tag, None)?,
                Ok(Event::End(_)) => {
                    depth = depth.saturating_sub(1);
                    if self.cell_depth.is_some_and(|cell| depth < cell) {
                        self.cell_depth = None;
                    }
                }
                Ok(Event::Text(text)) => self.text(text.len())?,
                Ok(Event::Eof) | Err(_) => return Ok(()),
                Ok(_) => (),
            }
            if depth > MOST_DEPTH {
                return Err(ListError::TooDeep);
            }
        }
    }

    fn text(&mut self, bytes: usize) -> Result<(), ListError> {
        if self.cell_depth.is_some() {
            self.repeated_text(bytes)
        } else {
            self.budget.spend(0, bytes)
        }
    }

    fn repeated_text(&mut self, bytes: usize) -> Result<(), ListError> {
        self.budget.spend(
            0,
            bytes.saturating_mul(self.repeats[0].max(1)).saturating_mul(self.repeats[1].max(1)),
        )
    }

    /// An ods file can say in a few bytes that a cell is repeated a billion times. `depth` is
    /// that of an element which has content.
    fn element(&mut self, tag: &BytesStart, depth: Option<usize>) -> Result<(), ListError> {
        self.count_element()?;
        let count = |name: &str| {
            let attribute = tag.try_get_attribute(name).ok().flatten();
            attribute.map_or(1, |it| it.value.parse().unwrap_or(usize::MAX))
        };
        match tag.name().as_ref() {
            "table:table" => (self.seen, self.filled, self.repeats) = Default::default(),
            "table:table-row" => {
                self.repeats = [count("table:number-rows-repeated"), 1];
                self.seen = [self.seen[0].saturating_add(self.repeats[0]), 0];
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.repeats[1] = count("table:number-columns-repeated");
                self.seen[1] = self.seen[1].saturating_add(self.repeats[1]);
                self.cell_depth = self.cell_depth.or(depth);
                if depth.is_some() || tag.contains("value") || tag.contains("formula") {
                    let area = |[rows, columns]: [usize; 2]| rows.saturating_mul(columns);
                    let grown = [self.seen[0], self.filled[1].max(self.seen[1])];
                    let before = std::mem::replace(&mut self.filled, grown);
                    self.budget.spend(area(grown).saturating_sub(area(before)), 0)?;
                    self.repeated_text(tag.len())?;
                }
            }
            "text:s" => self.text(count("text:c"))?,
            _ => (),
        }
        Ok(())
    }
}
