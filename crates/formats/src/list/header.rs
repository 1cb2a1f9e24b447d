//! Finds the header below any letterhead, and joins its rows.

use super::{Role, columns, value};
use crate::grid::{Row, Sheet};
use crate::words::{Idea, Words};
use std::collections::BTreeSet;
use std::ops::Range;

/// The header is looked for in so many rows that are not empty, and takes at most so many.
const ROWS_SEARCHED: usize = 50;
const MOST_HEADER_ROWS: usize = 3;
/// What a header with all three sizes scores, beside one for each role.
pub const WITH_SIZES: usize = 100;

#[derive(Default)]
pub struct Header {
    /// Indices into the sheet's rows.
    pub rows: Range<usize>,
    /// One for each column.
    pub texts: Vec<String>,
    pub merit: usize,
}

impl Header {
    /// The first of the best. Without one it is empty.
    pub fn find(sheet: &Sheet) -> Self {
        let mut rows = Rows::new(sheet);
        let anchors: Vec<usize> = (0..sheet.rows.len().min(ROWS_SEARCHED))
            .filter(|&index| rows.can_be_header(index) && rows.known(index) > 1)
            .collect();
        let best = anchors
            .into_iter()
            .rev()
            .map(|anchor| rows.around(anchor))
            .max_by_key(|header| header.merit);
        best.filter(|header| header.merit > 1).unwrap_or_default()
    }

    pub fn at(sheet: &Sheet, index: usize) -> Self {
        Rows::new(sheet).around(index)
    }
}

/// A sheet's rows, with what their cells say worked out once.
struct Rows<'a> {
    rows: &'a [Row],
    words: Vec<Option<Vec<Words>>>,
}

impl<'a> Rows<'a> {
    fn new(sheet: &'a Sheet) -> Self {
        Self { rows: &sheet.rows, words: vec![None; sheet.rows.len()] }
    }

    fn words(&mut self, index: usize) -> &[Words] {
        self.words[index].get_or_insert_with(|| {
            self.rows[index].cells.iter().map(|cell| Words::of(&cell.text())).collect()
        })
    }

    fn known(&mut self, index: usize) -> usize {
        self.words(index).iter().filter(|words| words.says_anything()).count()
    }

    fn can_be_header(&self, index: usize) -> bool {
        self.rows[index].filled().filter(|(_, cell)| value::is_a_figure(cell)).count() < 2
    }

    fn belongs(&mut self, index: usize, neighbour: usize) -> bool {
        let row = &self.rows[index];
        let is_letterhead = row
            .filled()
            .any(|(_, cell)| value::is_a_figure(cell) || cell.text().contains([':', '：']));
        if is_letterhead || row.number.abs_diff(self.rows[neighbour].number) > 2 {
            return false;
        }
        let (filled, known) = (row.filled().count(), self.known(index));
        let is_a_heading = |words: &Words| {
            words.unknown == 0
                && (words.has_a_unit()
                    || matches!(words.subject(), Some(Idea::Size | Idea::Weight))
                    || words.has(Idea::Total))
        };
        (known > 1 && 2 * known > filled)
            || (filled == 1 && self.words(index)[1..].iter().any(is_a_heading))
    }

    fn around(&mut self, anchor: usize) -> Header {
        let mut rows = anchor..anchor + 1;
        while rows.len() < MOST_HEADER_ROWS
            && rows.end < self.rows.len()
            && self.belongs(rows.end, rows.end - 1)
        {
            rows.end += 1;
        }
        while rows.len() < MOST_HEADER_ROWS
            && rows.start > 0
            && self.belongs(rows.start - 1, rows.start)
        {
            rows.start -= 1;
        }
        let width = self.rows[rows.clone()].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let mut texts = vec![String::new(); width];
        for row in self.rows[rows.clone()].iter().rev() {
            // Only the first of merged cells has their text. It goes on while it suits what is below.
            let mut heading = None::<(String, Option<Idea>)>;
            for (column, below) in texts.iter_mut().enumerate() {
                let own = row.cell(column).text();
                if !own.is_empty() {
                    heading = (!below.is_empty()).then(|| (own.clone(), Words::of(&own).subject()));
                } else if let Some((_, subject)) = &heading {
                    let under = Words::of(below);
                    let suits = subject.zip(under.subject()).is_none_or(|(a, b)| a == b);
                    heading = heading.filter(|_| suits && under.says_anything());
                }
                let above = heading.as_ref().map_or(own.as_str(), |it| &it.0);
                *below = format!("{above} {below}").trim().to_owned();
            }
        }
        let claims: Vec<_> =
            texts.iter().filter_map(|text| columns::claim(&Words::of(text))).collect();
        let roles: BTreeSet<Role> =
            claims.iter().map(|claim| claim.role).filter(|&role| role != Role::Ignore).collect();
        let has_sizes = roles.contains(&Role::Sizes)
            || claims.iter().filter(|claim| Role::SIDES.contains(&claim.role)).count() > 2;
        Header { rows, texts, merit: roles.len() + WITH_SIZES * usize::from(has_sizes) }
    }
}
