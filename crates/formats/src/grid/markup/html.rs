//! The tables of a web page as one sheet. Text between them gets rows of its own.

use super::{Token, count, walk};
use crate::grid::look::{Look, attribute};
use crate::grid::{Budget, Cell, MOST_COLUMNS, Position, Sheet};
use crate::list_error::ListError;
use calamine::Dimensions;
use quick_xml::events::BytesStart;

pub fn read(text: &str) -> Result<Sheet, ListError> {
    let mut page = Page::default();
    walk(&without_code(text), |token| page.take(token))?;
    page.end_row()?;
    page.look.apply(&mut page.sheet, &mut page.budget)?;
    Ok(page.sheet)
}

/// Scripts and styles are not markup, and the title is not shown.
fn without_code(text: &str) -> String {
    let lower = text.to_ascii_lowercase();
    let mut kept = String::new();
    let mut from = 0;
    for (at, _) in lower.match_indices('<') {
        let is_here = |name: &&str| at >= from && lower[at + 1..].starts_with(name);
        if let Some(name) = ["script", "style", "title"].into_iter().find(is_here) {
            kept.push_str(&text[from..at]);
            from = lower[at..].find(&format!("</{name}")).map_or(text.len(), |end| at + end);
        }
    }
    kept + &text[from..]
}

#[derive(Default)]
struct Page {
    sheet: Sheet,
    look: Look,
    budget: Budget,
    /// Of the cell in hand.
    position: Position,
    /// The columns that it spans, if one is open.
    span: Option<usize>,
    text: String,
    /// Excel keeps the exact number beside the rounded one that it shows.
    number: Option<f64>,
    /// By column, the first row that no cell from above reaches into.
    free_from: Vec<u32>,
}

impl Page {
    fn take(&mut self, token: Token) -> Result<(), ListError> {
        match token {
            Token::Text(text) => self.text.push_str(text),
            Token::Open("td" | "th", tag) => self.start_cell(tag)?,
            Token::Close("td" | "th") => self.end_cell()?,
            Token::Open("tr", tag) => self.start_row(tag)?,
            Token::Close("tr") => self.end_row()?,
            Token::Close("table") => {
                self.end_row()?;
                self.free_from.clear();
            }
            Token::Open("br" | "p" | "div" | "h1" | "h2" | "h3", _) => match self.span {
                Some(_) => self.text.push(' '),
                None if self.position.column == 0 => self.end_row()?,
                None => (),
            },
            _ => (),
        }
        Ok(())
    }

    fn start_row(&mut self, tag: &BytesStart) -> Result<(), ListError> {
        self.end_row()?;
        let style = attribute(tag, "style").unwrap_or_default().replace(' ', "");
        if style.contains("display:none") || attribute(tag, "hidden").is_some() {
            self.look.hidden.push(self.position.row..=self.position.row);
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), ListError> {
        self.end_cell()?;
        if self.position.column > 0 {
            self.position = Position { row: self.position.row + 1, column: 0 };
        }
        Ok(())
    }

    fn start_cell(&mut self, tag: &BytesStart) -> Result<(), ListError> {
        if self.span.is_some() {
            self.end_cell()?;
        }
        self.text.clear();
        while self.free_from.get(self.position.column).is_some_and(|&it| it > self.position.row) {
            self.position.column += 1;
        }
        let Position { row, column } = self.position;
        let columns = (count(tag, "colspan").unwrap_or(1) as usize).clamp(1, MOST_COLUMNS);
        let last_row = row.saturating_add(count(tag, "rowspan").unwrap_or(1).saturating_sub(1));
        if last_row > row && column < MOST_COLUMNS {
            self.free_from.resize(self.free_from.len().max(column + columns), 0);
            self.free_from[column..column + columns].fill(last_row.saturating_add(1));
        }
        if last_row > row || columns > 1 {
            let end = (last_row, (column + columns - 1) as u32);
            self.look.merged.push(Dimensions { start: (row, column as u32), end });
        }
        self.span = Some(columns);
        self.number = attribute(tag, "num").and_then(|number| number.parse().ok());
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), ListError> {
        let text = std::mem::take(&mut self.text);
        let is_plain = text.trim().chars().all(|it| it.is_ascii_digit() || ".,".contains(it));
        let exact = self.number.take().filter(|_| is_plain);
        let cell = exact.map_or_else(|| Cell::of_text(&text), Cell::Number);
        let columns = self.span.take().unwrap_or(usize::from(!cell.is_empty()));
        self.sheet.put(self.position, cell, &mut self.budget)?;
        self.position.column += columns;
        Ok(())
    }
}
