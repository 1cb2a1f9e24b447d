//! The hidden rows of an xlsx file and its formulas without values, which calamine does not report.

use super::{Archive, Look, attribute, walk};
use crate::grid::Position;
use crate::list_error::ListError;
use quick_xml::events::{BytesStart, Event};
use std::collections::BTreeMap;

fn each_tag(
    archive: &mut Archive,
    (path, name): (&str, &str),
    mut visit: impl FnMut(&BytesStart),
) -> Result<(), ListError> {
    walk(archive, path, |event| {
        match event {
            Event::Start(tag) if tag.local_name().as_ref() == name => visit(&tag),
            _ => (),
        }
        Ok(())
    })
}

/// The entries that a part refers to: the id of each, with its type and path.
pub(super) fn links(
    archive: &mut Archive,
    part: &str,
) -> Result<BTreeMap<String, [String; 2]>, ListError> {
    let (folder, name) = part.split_at(part.rfind('/').map_or(0, |at| at + 1));
    let mut links = BTreeMap::new();
    each_tag(archive, (&format!("{folder}_rels/{name}.rels"), "Relationship"), |tag| {
        let [id, kind, target] =
            ["Id", "Type", "Target"].map(|name| attribute(tag, name).unwrap_or_default());
        let path = target.strip_prefix('/').map_or(format!("{folder}{target}"), str::to_owned);
        links.insert(id, [kind, path]);
    })?;
    Ok(links)
}

/// What the workbook's own entry says.
#[derive(Default)]
pub struct Book {
    /// The entry of each sheet, in order.
    paths: Vec<String>,
    /// Programs that cannot work out formulas save 0 for each, and ask for that to be done on opening.
    wants_calculating: bool,
}

impl Book {
    pub fn read(archive: &mut Archive) -> Result<Self, ListError> {
        let mut parts = links(archive, "")?.into_values();
        let [_, path] =
            parts.find(|[kind, _]| kind.ends_with("officeDocument")).unwrap_or_default();
        let mut links = links(archive, &path)?;
        let mut book = Self::default();
        each_tag(archive, (&path, "sheet"), |tag| {
            let [_, path] =
                attribute(tag, "id").and_then(|id| links.remove(&id)).unwrap_or_default();
            book.paths.push(path);
        })?;
        each_tag(archive, (&path, "calcPr"), |tag| {
            book.wants_calculating = is_set(tag, "fullCalcOnLoad");
        })?;
        Ok(book)
    }

    pub fn look(&self, archive: &mut Archive, sheet: usize) -> Result<Look, ListError> {
        let mut reading = Reading::default();
        walk(archive, self.paths.get(sheet).map_or("", String::as_str), |event| {
            reading.take(event);
            Ok(())
        })?;
        if self.wants_calculating && !reading.has_results {
            reading.look.unsaved.extend(reading.zeros);
        }
        Ok(reading.look)
    }
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    matches!(attribute(tag, name).as_deref(), Some("1" | "true"))
}

#[derive(Default)]
struct Reading {
    look: Look,
    /// Of the row in hand, from 1.
    row_number: u32,
    next_column: usize,
    cell: OpenCell,
    /// The formulas whose value is 0, and whether any has another.
    zeros: Vec<Position>,
    has_results: bool,
}

#[derive(Default)]
struct OpenCell {
    position: Position,
    has_a_formula: bool,
    /// The empty text is a value like any other.
    is_text: bool,
    value: Option<String>,
}

impl Reading {
    fn take(&mut self, event: Event) {
        match event {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "row" => self.start_row(&tag),
                "c" => self.start_cell(&tag),
                "f" => self.cell.has_a_formula = true,
                "v" if self.cell.has_a_formula => self.cell.value = Some(String::new()),
                _ => (),
            },
            Event::Text(text) => self.cell.value.iter_mut().for_each(|it| it.push_str(text.trim())),
            Event::End(tag) if tag.local_name().as_ref() == "c" => self.end_cell(),
            _ => (),
        }
    }

    fn start_row(&mut self, tag: &BytesStart) {
        let stated = attribute(tag, "r").and_then(|it| it.parse().ok());
        self.row_number = stated.unwrap_or(self.row_number.saturating_add(1)).max(1);
        self.next_column = 0;
        if is_set(tag, "hidden") || attribute(tag, "ht").is_some_and(|it| it.parse() == Ok(0.0)) {
            self.look.hidden.push(self.row_number - 1..=self.row_number - 1);
        }
    }

    fn start_cell(&mut self, tag: &BytesStart) {
        let stated = attribute(tag, "r").and_then(|reference| {
            let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(3);
            letters.fold(0, |sum, it| 26 * sum + usize::from(it - b'A') + 1).checked_sub(1)
        });
        let column = stated.unwrap_or(self.next_column);
        self.next_column = column + 1;
        self.cell = OpenCell {
            position: Position { row: self.row_number.saturating_sub(1), column },
            is_text: attribute(tag, "t").is_some_and(|kind| kind == "str"),
            ..OpenCell::default()
        };
    }

    fn end_cell(&mut self) {
        let cell = std::mem::take(&mut self.cell);
        match cell.value.as_deref() {
            _ if !cell.has_a_formula => (),
            Some("") if cell.is_text => (),
            None | Some("") => self.look.unsaved.push(cell.position),
            Some("0") => self.zeros.push(cell.position),
            Some(_) => self.has_results = true,
        }
    }
}
