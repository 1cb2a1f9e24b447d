//! Excel 2003's XML.

use super::{Token, count, walk};
use crate::grid::look::{Look, attribute, one_cell, unit_of_format};
use crate::grid::{Budget, Cell, MOST_SHEETS, Position, Sheet};
use crate::list_error::ListError;
use calamine::Dimensions;
use quick_xml::events::BytesStart;
use std::collections::BTreeMap;

pub fn read(text: &str) -> Result<Vec<Sheet>, ListError> {
    let mut book = Book::default();
    walk(text, |token| book.take(token))?;
    if book.is_closed { Ok(book.sheets) } else { Err(ListError::damaged("its XML is broken off")) }
}

#[derive(Default)]
struct Book {
    sheets: Vec<Sheet>,
    budget: Budget,
    /// The style in hand, and the unit that each style shows.
    style: String,
    units: BTreeMap<String, &'static str>,
    sheet: Sheet,
    look: Look,
    /// Of the row and the cell in hand, and of the next, from 0.
    position: Position,
    next: Position,
    has_a_formula: bool,
    data: Option<Data>,
    /// A comment has data of its own.
    is_in_a_comment: bool,
    is_closed: bool,
}

struct Data {
    kind: String,
    text: String,
}

impl Book {
    fn take(&mut self, token: Token) -> Result<(), ListError> {
        match token {
            Token::Open("comment", _) => self.is_in_a_comment = true,
            Token::Close("comment") => self.is_in_a_comment = false,
            _ if self.is_in_a_comment => (),
            Token::Open("style", tag) => self.style = attribute(tag, "ID").unwrap_or_default(),
            Token::Open("numberformat", tag) => {
                let code = attribute(tag, "Format").unwrap_or_default().replace("&quot;", "\"");
                self.units.extend(unit_of_format(&code).map(|unit| (self.style.clone(), unit)));
            }
            Token::Open("worksheet", tag) => {
                let name = attribute(tag, "Name").unwrap_or_default();
                self.sheet.name = quick_xml::escape::unescape(&name).unwrap_or_default().into();
                self.next = Position::default();
            }
            Token::Open("row", tag) => self.start_row(tag),
            Token::Open("cell", tag) => self.start_cell(tag),
            Token::Open("data", tag) => {
                let kind = attribute(tag, "Type").unwrap_or_default();
                self.data = Some(Data { kind, text: String::new() });
            }
            Token::Text(text) => match &mut self.data {
                Some(data) => data.text.push_str(text),
                None => self.sheet.is_hidden |= matches!(text, "SheetHidden" | "SheetVeryHidden"),
            },
            Token::Close("data") => self.end_data()?,
            Token::Close("cell") if self.has_a_formula => self.look.unsaved.push(self.position),
            Token::Close("worksheet") => self.end_sheet()?,
            Token::Close("workbook") => self.is_closed = true,
            _ => (),
        }
        Ok(())
    }

    fn start_row(&mut self, tag: &BytesStart) {
        let row = count(tag, "Index").unwrap_or(0).saturating_sub(1).max(self.next.row);
        let last = row.saturating_add(count(tag, "Span").unwrap_or(0));
        self.position.row = row;
        self.next = Position { row: last.saturating_add(1), column: 0 };
        self.look.hidden.extend((count(tag, "Hidden") == Some(1)).then_some(row..=last));
    }

    fn start_cell(&mut self, tag: &BytesStart) {
        let row = self.position.row;
        let column =
            count(tag, "Index").unwrap_or(0).saturating_sub(1).max(self.next.column as u32);
        let last_row = row.saturating_add(count(tag, "MergeDown").unwrap_or(0));
        let last_column = column.saturating_add(count(tag, "MergeAcross").unwrap_or(0));
        self.position.column = column as usize;
        self.next.column = last_column.saturating_add(1) as usize;
        if last_row > row || last_column > column {
            self.look
                .merged
                .push(Dimensions { start: (row, column), end: (last_row, last_column) });
        }
        let unit = attribute(tag, "StyleID").and_then(|style| self.units.get(&style));
        self.look.units.extend(unit.map(|&unit| (one_cell(row, column), unit)));
        self.has_a_formula = attribute(tag, "Formula").is_some();
    }

    fn end_data(&mut self) -> Result<(), ListError> {
        let Some(Data { kind, text }) = self.data.take() else { return Ok(()) };
        let cell = match (kind.as_str(), text.trim().parse()) {
            ("Number", Ok(number)) => Cell::Number(number),
            ("DateTime", _) => Cell::Date,
            _ => Cell::of_text(&text),
        };
        self.has_a_formula &= kind == "Number" && cell.is_empty();
        self.sheet.put(self.position, cell, &mut self.budget)
    }

    fn end_sheet(&mut self) -> Result<(), ListError> {
        let mut sheet = std::mem::take(&mut self.sheet);
        std::mem::take(&mut self.look).apply(&mut sheet, &mut self.budget)?;
        self.sheets.push(sheet);
        if self.sheets.len() > MOST_SHEETS { Err(ListError::TooManySheets) } else { Ok(()) }
    }
}
