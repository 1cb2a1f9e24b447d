//! The columns with their headers and figures, and the arithmetic that holds between them.

use super::meaning::{Content, Meaning};
use crate::choices::{Choices, Role};
use crate::grid::{Cell, Row};
use crate::list::value::{self, kilograms_in};
use crate::words::{self, Idea, Level, Words};
use loadwright_model::WeightUnit;
use std::cell::OnceCell;

/// The sort of a column's cells is judged by so many.
const CELLS_JUDGED: usize = 40;
/// No more columns of one meaning are tried against each other.
pub const MOST_RIVALS: usize = 12;

/// A column of the file.
pub struct Source {
    pub index: usize,
    pub header: String,
    pub words: Words,
    pub content: Content,
    pub meaning: Meaning,
    /// What the user says that it holds.
    pub chosen: Option<Role>,
    figures: OnceCell<Vec<Option<f64>>>,
}

impl Source {
    pub fn has_numbers(&self) -> bool {
        matches!(self.content, Content::Numbers | Content::Mixed)
    }
}

pub struct Survey<'a> {
    pub columns: Vec<Source>,
    pub choices: &'a Choices,
    /// All that are under the header.
    pub body: &'a [Row],
    /// Those that look like cargo. Arithmetic counts rows by their index here.
    pub rows: Vec<&'a Row>,
}

/// Within this share of the first.
pub fn is_near(stated: f64, found: f64, share: f64) -> bool {
    (stated - found).abs() <= share * stated.abs()
}

impl<'a> Survey<'a> {
    pub fn new(mut headers: Vec<String>, body: &'a [Row], choices: &'a Choices) -> Self {
        let width = body.iter().map(|row| row.cells.len()).fold(headers.len(), usize::max);
        headers.resize(width, String::new());
        let has_figures = |row: &&Row| {
            row.filled().filter(|(_, cell)| value::is_a_figure(cell)).nth(1).is_some()
                || row.filled().any(|(_, cell)| value::is_sizes(cell))
        };
        let mut rows: Vec<&Row> =
            body.iter().filter(has_figures).filter(|row| !value::is_labelled_total(row)).collect();
        if rows.is_empty() {
            rows = body.iter().collect();
        }
        let mut survey = Self { columns: Vec::new(), choices, body, rows };
        for (index, header) in headers.into_iter().enumerate() {
            let words = Words::of(&header);
            let content = survey.content(index, &words);
            let meaning = Meaning::of(&words, content);
            let chosen = choices.roles.get(&index).copied();
            let figures = OnceCell::new();
            survey.columns.push(Source { index, header, words, content, meaning, chosen, figures });
        }
        survey
    }

    /// Leaves only the rows with something in one of these columns, which totals are not.
    pub fn keep_rows_with(&mut self, columns: &[usize]) {
        let is_filled = |row: &Row, column: &usize| {
            value::is_a_figure(row.cell(*column)) || row.from_above.contains_key(column)
        };
        if self.rows.iter().any(|row| columns.iter().any(|column| is_filled(row, column))) {
            self.rows.retain(|row| columns.iter().any(|column| is_filled(row, column)));
            self.columns.iter_mut().for_each(|column| column.figures = OnceCell::new());
        }
    }

    /// The first of a column's cells that are not empty.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a Cell> {
        let cells = self.rows.iter().map(move |row| row.cell(column));
        cells.filter(|cell| !cell.is_empty() && !value::is_a_dash(cell)).take(CELLS_JUDGED)
    }

    pub fn mostly(&self, column: usize, test: impl Fn(&Cell) -> bool) -> bool {
        2 * self.cells(column).filter(|cell| test(cell)).count() > self.cells(column).count()
    }

    fn content(&self, column: usize, header: &Words) -> Content {
        // `M` is a shirt's size too, and `T` a yes.
        let is_announced = header.has_any(&[Idea::Each, Idea::Measure]);
        let names = |is_a_unit: &dyn Fn(&str) -> bool| {
            self.mostly(column, |cell| {
                let text = cell.text();
                (is_announced || text.len() > 1 || text == text.to_lowercase()) && is_a_unit(&text)
            })
        };
        let is_foreign =
            |text: &str| header.has(Idea::Weight) && Words::of(text).has(Idea::Foreign);
        let is_of_packages =
            header.package().is_some() || header.has_any(&[Idea::Packed, Idea::Contents]);
        let is_a_rate = |cell: &Cell| value::contents(cell).is_ok();
        let is_a_range = |cell: &Cell| value::numbers(cell).is_ok();
        if self.cells(column).next().is_none() {
            Content::Empty
        } else if self.mostly(column, |cell| value::one(cell).is_ok()) {
            Content::Numbers
        } else if self.mostly(column, value::is_sizes) {
            Content::Sizes
        } else if is_of_packages
            && (self.mostly(column, is_a_rate) || self.mostly(column, is_a_range))
        {
            Content::Numbers
        } else if self.cells(column).any(|cell| value::one(cell).is_ok()) {
            Content::Mixed
        } else if names(&|text| words::length_unit(text).is_some()) {
            Content::LengthUnits
        } else if names(&|text| {
            words::weight_unit(text).is_some() || words::is_ounce(text) || is_foreign(text)
        }) {
            Content::WeightUnits
        } else if names(&|text| value::noun(text).is_some()) {
            Content::CountUnits
        } else {
            Content::Text
        }
    }

    /// The columns with this meaning that have cells, and that the user has not spoken for.
    pub fn free(&self, meaning: Meaning) -> Vec<&Source> {
        let is_free = |it: &&Source| it.chosen.is_none() && it.content != Content::Empty;
        self.columns.iter().filter(|it| it.meaning == meaning).filter(is_free).collect()
    }

    pub fn chosen(&self, role: Role) -> Option<&Source> {
        self.columns.iter().find(|column| column.chosen == Some(role))
    }

    /// One for each row. Where the decimal mark is open, the column's other cells decide.
    pub fn figures<'s>(&self, column: &'s Source) -> &'s [Option<f64>] {
        column.figures.get_or_init(|| {
            let read = |row: &&Row| value::contents(row.cell(column.index)).ok();
            let values: Vec<_> = self.rows.iter().map(read).collect();
            let shown = values.iter().find_map(|value| value.as_ref()?.shows);
            let figure = |[point, comma]: [f64; 2]| {
                shown.map_or(point.max(comma), |mark| [point, comma][mark])
            };
            values.iter().map(|value| Some(figure(value.as_ref()?.by_mark))).collect()
        })
    }

    pub fn figure(&self, column: &Source, row: usize) -> Option<f64> {
        self.figures(column)[row]
    }

    /// In kilograms, or as it stands if nothing gives its unit.
    pub fn kilograms(&self, column: &Source, row: usize) -> Option<f64> {
        let own = value::one(self.rows[row].cell(column.index)).ok()?.weight_unit;
        let unit = match own.or(column.words.weight_unit) {
            None if column.words.is_in_ounces() => {
                kilograms_in(WeightUnit::Lb) / words::OUNCES_IN_A_POUND
            }
            unit => kilograms_in(unit.unwrap_or_default()),
        };
        Some(self.figure(column, row)? * unit)
    }

    /// What the cells say that they count, as `300 CTNS` does, if they agree.
    pub fn noun(&self, column: usize) -> Option<Level> {
        let noun = |cell: &Cell| value::one(cell).map_or(value::noun(&cell.text()), |it| it.noun);
        let mut nouns = self.cells(column).map(noun);
        nouns.next().filter(|&first| nouns.all(|noun| noun == first)).flatten()
    }

    /// Whether a test passes in some row, and in each that it applies to.
    pub fn always(&self, test: impl Fn(usize) -> Option<bool>) -> bool {
        let mut verdicts = (0..self.rows.len()).filter_map(test).peekable();
        verdicts.peek().is_some() && verdicts.all(|passes| passes)
    }

    pub fn ever(&self, test: impl Fn(usize) -> Option<bool>) -> bool {
        (0..self.rows.len()).any(|row| test(row) == Some(true))
    }

    /// Whether it passes in four of five rows that it applies to. Lists have slips and part cartons.
    pub fn usually(&self, test: impl Fn(usize) -> Option<bool>) -> bool {
        const ROWS_TRIED: usize = 200;
        let verdicts: Vec<bool> = (0..self.rows.len().min(ROWS_TRIED)).filter_map(test).collect();
        !verdicts.is_empty() && 5 * verdicts.iter().filter(|&&it| it).count() >= 4 * verdicts.len()
    }

    pub fn are_alike(&self, one: &Source, other: &Source) -> bool {
        if one.content == Content::Numbers && other.content == Content::Numbers {
            self.figures(one) == self.figures(other)
        } else {
            self.rows.iter().all(|row| row.cell(one.index) == row.cell(other.index))
        }
    }

    /// Whether a row that is no cargo has the column's sum.
    pub fn is_summed(&self, column: &Source) -> bool {
        let sum: f64 = self.figures(column).iter().flatten().sum();
        let after = self.rows.last().map_or(0, |row| row.number);
        let mut below = self.body.iter().filter(|row| row.number > after);
        below
            .any(|row| value::one(row.cell(column.index)).is_ok_and(|it| it.by_mark.contains(&sum)))
    }

    pub fn is_numbered_from_one(&self, column: &Source) -> bool {
        self.figures(column).first() == Some(&Some(1.0)) && self.is_running(column)
    }

    /// Whether the figures go up as numbers on packages or lines do.
    pub fn is_running(&self, column: &Source) -> bool {
        /// Counts seldom rise through so many rows by chance.
        const LONG_RUN: usize = 5;
        let figures: Vec<f64> = self.figures(column).iter().flatten().copied().collect();
        let steps = || figures.windows(2).map(|pair| pair[1] - pair[0]);
        let goes_by_ones = steps().all(|step| step == 0.0 || step == 1.0);
        (goes_by_ones && steps().any(|step| step == 1.0))
            || (figures.len() >= LONG_RUN && steps().all(|step| step > 0.0))
    }
}

/// Keeps those that pass a test, unless none does.
pub fn prefer<T>(candidates: &mut Vec<T>, test: impl Fn(&T) -> bool) {
    if candidates.iter().any(&test) {
        candidates.retain(test);
    }
}
