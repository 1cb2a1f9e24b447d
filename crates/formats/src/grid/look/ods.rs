//! The look of an ods file's sheets, none of which calamine reports.

use super::{Archive, Look, attribute, walk};
use crate::grid::Position;
use crate::list_error::ListError;
use crate::words::unit_symbol;
use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

/// One for each sheet, in order.
pub fn looks(archive: &mut Archive) -> Result<Vec<Look>, ListError> {
    let mut reading = Reading::default();
    for path in ["styles.xml", "content.xml"] {
        walk(archive, path, |event| reading.take(event))?;
    }
    if reading.has_scaled_numbers {
        reading.looks.iter_mut().for_each(|look| look.units.clear());
    }
    Ok(reading.looks)
}

#[derive(Default)]
struct Reading {
    looks: Vec<Look>,
    /// The cell in hand, with its repeats.
    cell: Dimensions,
    next: (u32, u32),
    /// What that cell shows, if it holds a number.
    shown: Option<String>,
    /// Where it is, if it has a formula and no value so far.
    unsaved: Option<Position>,
    /// A cell's comment has paragraphs too, and a drawing can have a table.
    asides: usize,
    /// A format shows 12000 as `12 t`, so a unit that is shown may not be that of its number.
    has_scaled_numbers: bool,
}

fn is_an_aside(name: &str) -> bool {
    matches!(name, "office:annotation" | "draw:frame" | "table:dde-link")
}

impl Reading {
    fn take(&mut self, event: Event) -> Result<(), ListError> {
        match event {
            Event::Start(tag) if is_an_aside(tag.name().as_ref()) => self.asides += 1,
            Event::End(tag) if is_an_aside(tag.name().as_ref()) => {
                self.asides = self.asides.saturating_sub(1)
            }
            _ if self.asides > 0 => (),
            Event::Start(tag) => self.start(&tag),
            Event::Text(text) => self.show(&text),
            Event::GeneralRef(name) => self.show(if &*name == "quot" { "\"" } else { "'" }),
            Event::End(tag) if tag.name().as_ref() == "table:table-cell" => self.end_cell(),
            _ => (),
        }
        let is_too_many = self.looks.len() > crate::grid::MOST_SHEETS;
        if is_too_many { Err(ListError::TooManySheets) } else { Ok(()) }
    }

    fn start(&mut self, tag: &BytesStart) {
        let more = |name: &str| {
            attribute(tag, name).and_then(|it| it.parse::<u32>().ok()).unwrap_or(1).max(1) - 1
        };
        match (tag.name().as_ref(), self.looks.last_mut()) {
            ("number:number", _) => {
                self.has_scaled_numbers |= attribute(tag, "display-factor").is_some()
            }
            // A formula whose result is an empty text has no type, but a paragraph.
            ("text:p", _) => self.unsaved = None,
            ("table:table", _) => {
                self.looks.push(Look::default());
                self.next = (0, 0);
            }
            ("table:table-row", Some(look)) => {
                let (first, last) =
                    (self.next.0, self.next.0.saturating_add(more("number-rows-repeated")));
                (self.cell.start.0, self.cell.end.0) = (first, last);
                self.next = (last.saturating_add(1), 0);
                let is_hidden = attribute(tag, "visibility").is_some_and(|it| it != "visible");
                look.hidden.extend(is_hidden.then_some(first..=last));
            }
            ("table:table-cell" | "table:covered-table-cell", Some(look)) => {
                self.cell.start.1 = self.next.1;
                self.cell.end.1 = self.next.1.saturating_add(more("number-columns-repeated"));
                self.next.1 = self.cell.end.1.saturating_add(1);
                let start = self.cell.start;
                let end = (
                    start.0.saturating_add(more("number-rows-spanned")),
                    start.1.saturating_add(more("number-columns-spanned")),
                );
                look.merged.extend((end != start).then_some(Dimensions { start, end }));
                if attribute(tag, "formula").is_some() && attribute(tag, "value-type").is_none() {
                    self.unsaved = Some(Position { row: start.0, column: start.1 as usize });
                }
                self.shown = attribute(tag, "value").map(|_| String::new());
            }
            _ => (),
        }
    }

    fn show(&mut self, text: &str) {
        self.shown.iter_mut().for_each(|shown| shown.push_str(text));
    }

    fn end_cell(&mut self) {
        if let Some(look) = self.looks.last_mut() {
            look.unsaved.extend(self.unsaved.take());
        }
        let shown = self.shown.take().unwrap_or_default();
        let is_of_a_number = |it: char| it.is_numeric() || it.is_whitespace() || ".,".contains(it);
        let label = shown.trim_start_matches(is_of_a_number);
        if let Some((look, unit)) = self.looks.last_mut().zip(unit_symbol(label)) {
            look.units.push((self.cell, unit));
        }
    }
}
