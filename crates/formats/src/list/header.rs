//! Finds the header below any letterhead, and joins its rows.

use super::columns::{Content, Meaning};
use super::{Role, handling, value};
use crate::grid::{Cell, Row, Sheet};
use crate::words::{Idea, Words};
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
    /// How many of its columns are about handling.
    limits: usize,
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

    fn judged(rows: Range<usize>, texts: Vec<String>, words: &[Words]) -> Self {
        let meanings: Vec<Meaning> =
            words.iter().map(|it| Meaning::of(it, Content::Unseen)).collect();
        let count = |test: &dyn Fn(&Meaning) -> bool| meanings.iter().filter(|it| test(it)).count();
        let is_new = |index: usize| !meanings[..index].contains(&meanings[index]);
        let is_of_use =
            |index: usize| !matches!(meanings[index], Meaning::Unknown | Meaning::Aside);
        let roles = (0..meanings.len()).filter(|&index| is_of_use(index) && is_new(index)).count();
        let sides = count(&|it| matches!(it, Meaning::Side(_)));
        let has_sizes = sides > 2
            || meanings.contains(&Meaning::Sizes)
            || (sides > 0 && meanings.contains(&Meaning::Role(Role::Diameter)))
            || (sides > 0 && words.iter().any(|it| it.has(Idea::Size)));
        let limits =
            count(&|it| matches!(it, Meaning::Role(role) if handling::ROLES.contains(role)));
        Self { rows, texts, merit: roles + WITH_SIZES * usize::from(has_sizes), limits }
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
        let cells = || self.rows[index].filled().map(|(_, cell)| cell);
        cells().count() > 1
            && cells().filter(|cell| value::is_a_figure(cell)).nth(1).is_none()
            && !cells().any(value::is_sizes)
    }

    fn belongs(&mut self, index: usize, neighbour: usize) -> bool {
        let row = &self.rows[index];
        let is_letterhead = row
            .filled()
            .any(|(_, cell)| value::is_a_figure(cell) || cell.text().contains([':', '：']));
        if is_letterhead || row.number.abs_diff(self.rows[neighbour].number) > 2 {
            return false;
        }
        let filled = row.filled().filter(|(_, cell)| !value::is_a_dash(cell)).count();
        let has_dashes = filled + 1 < row.filled().count();
        let known = self.known(index);
        let is_a_unit =
            |words: &&Words| words.has_a_unit() || words.has_any(&[Idea::Other, Idea::Pieces]);
        let is_a_heading = |words: &Words| {
            words.unknown == 0
                && (words.has_a_unit()
                    || matches!(words.subject(), Some(Idea::Size | Idea::Weight))
                    || words.has(Idea::Total))
        };
        (known > 1 && 2 * known > filled)
            || (has_dashes && self.words(index).iter().filter(is_a_unit).count() == filled)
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
        let mut header = self.joined(rows);
        while header.rows.len() < MOST_HEADER_ROWS
            && header.rows.start > 0
            && self.belongs(header.rows.start - 1, header.rows.start)
        {
            // Notes such as `Number` or `Yes/No` over the columns would only hide what they are.
            let taller = self.joined(header.rows.start - 1..header.rows.end);
            if taller.merit + 1 < header.merit || taller.limits < header.limits {
                break;
            }
            header = taller;
        }
        header
    }

    fn joined(&mut self, rows: Range<usize>) -> Header {
        let width = self.rows[rows.clone()].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let mut texts = vec![String::new(); width];
        for row in self.rows[rows.clone()].iter().rev() {
            // Only the first of merged cells has their text. It goes on while it suits what is below.
            let mut heading = None::<(String, Option<Idea>)>;
            for (column, below) in texts.iter_mut().enumerate() {
                let own = Some(row.cell(column))
                    .filter(|it| !value::is_a_dash(it))
                    .map(Cell::text)
                    .unwrap_or_default();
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
        let words = match rows.len() {
            1 => self.words(rows.start).to_vec(),
            _ => texts.iter().map(|text| Words::of(text)).collect(),
        };
        Header::judged(rows, texts, &words)
    }
}
