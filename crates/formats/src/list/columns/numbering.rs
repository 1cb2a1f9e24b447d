//! The columns that number the packages, as `1-10` does, or `from` and `to`.

use super::meaning::Meaning;
use super::survey::{Source, Survey, prefer};
use crate::choices::Role;
use crate::grid::Cell;
use crate::list::value::{self, Numbers};
use crate::words::{Idea, Level};

pub struct Numbering<'s> {
    pub first: &'s Source,
    pub last: Option<&'s Source>,
    /// One for each row.
    numbers: Vec<Option<Numbers>>,
}

fn is_numbers(cell: &Cell) -> bool {
    value::numbers(cell).is_ok()
}

/// Whether it is headed like `Carton no. to`.
fn is_an_end(column: &Source) -> bool {
    column.words.has(Idea::To)
        && !column.words.has_any(&[Idea::From, Idea::Other])
        && matches!(column.meaning, Meaning::Numbers | Meaning::Unknown | Meaning::Aside)
}

impl<'s> Numbering<'s> {
    /// Of the packages that the sizes describe.
    pub fn find(survey: &'s Survey, sized: Option<Level>) -> Option<Self> {
        if let Some(chosen) = survey.chosen(Role::Numbers) {
            return Some(Self::from(survey, chosen));
        }
        let suits = |column: &Source| {
            let both = sized.filter(|it| it.is_outer()).zip(column.words.package());
            both.is_none_or(|(sized, own)| sized.suits(own))
        };
        let may_number = |column: &&Source| {
            let is_open =
                matches!(column.meaning, Meaning::Numbers | Meaning::Unknown | Meaning::Aside)
                    || (column.meaning == Meaning::Count && column.words.package().is_some());
            let is_named = column.words.package().is_some() || column.words.has(Idea::From);
            is_open
                && is_named
                && column.chosen.is_none()
                && !column.words.has(Idea::Other)
                && suits(column)
                && !is_an_end(column)
                && (column.words.has(Idea::From) || survey.mostly(column.index, is_numbers))
                && survey.cells(column.index).any(is_numbers)
        };
        let mut found: Vec<Self> =
            survey.columns.iter().filter(may_number).map(|it| Self::from(survey, it)).collect();
        found.retain(|it| match it.first.meaning {
            // A code such as `24-1007` is no range.
            Meaning::Numbers if it.first.words.has(Idea::Code) => !it.has_ranges(),
            Meaning::Numbers => true,
            _ => it.has_ranges(),
        });
        prefer(&mut found, Self::has_ranges);
        prefer(&mut found, |it| !it.repeats());
        found.into_iter().next()
    }

    fn from(survey: &'s Survey, first: &'s Source) -> Self {
        let read = |last: Option<&Source>| {
            let numbers = survey.rows.iter().map(|row| {
                value::numbers_up_to(row.cell(first.index), last.map(|it| row.cell(it.index))).ok()
            });
            numbers.collect::<Vec<_>>()
        };
        let may_end = |column: &&Source| {
            let numbers = read(Some(column));
            let follow_on = |pair: &[Option<Numbers>]| {
                pair[0].zip(pair[1]).is_some_and(|(one, next)| next.follows(one))
            };
            let is_a_chain = numbers.len() > 1 && numbers.windows(2).all(follow_on);
            let is_unnamed = column.header.is_empty() || column.header == first.header;
            let is_a_figure = match column.meaning {
                Meaning::Numbers | Meaning::Unknown | Meaning::Aside | Meaning::Side(_) => {
                    column.words.has_a_unit()
                }
                // Dutch `tot` is "to".
                Meaning::Count => {
                    column.words.package().is_none() || column.words.has(Idea::Plural)
                }
                _ => true,
            };
            column.chosen.is_none()
                && survey.mostly(column.index, is_numbers)
                && ((is_a_chain && !is_a_figure && !survey.are_alike(first, column))
                    || (is_unnamed && numbers.len() == 1 && numbers[0].is_some()))
        };
        let is_its_end = |column: &&Source| {
            is_an_end(column)
                && column.chosen.is_none()
                && column
                    .words
                    .package()
                    .is_none_or(|own| first.words.package().is_none_or(|it| it == own))
                && (first.words.has(Idea::From) || column.index == first.index + 1)
                && survey.cells(column.index).any(is_numbers)
        };
        // A dash may have a column of its own between the two.
        let mut neighbours = survey.columns[first.index + 1..].iter().take(2);
        let last = (survey.chosen(Role::LastNumber))
            .or(survey.columns.iter().find(is_its_end))
            .or_else(|| neighbours.find(may_end));
        Self { first, last, numbers: read(last) }
    }

    pub fn count(&self, row: usize) -> Option<f64> {
        self.numbers[row].map(Numbers::count)
    }

    pub fn has_ranges(&self) -> bool {
        self.numbers.iter().flatten().any(|numbers| numbers.count() > 1.0)
    }

    fn repeats(&self) -> bool {
        self.first_repetition().is_some()
    }

    /// The index of the first row that has the numbers of the one before it.
    pub fn first_repetition(&self) -> Option<usize> {
        (1..self.numbers.len())
            .find(|&row| self.numbers[row].is_some() && self.numbers[row] == self.numbers[row - 1])
    }

    /// Whether its figures could as well be counts, since they do not go up.
    pub fn may_be_counts(&self, survey: &Survey) -> bool {
        let figures: Vec<f64> = survey.figures(self.first).iter().flatten().copied().collect();
        let is_lone = figures.len() == 1 && figures[0] > 1.0;
        !self.has_ranges()
            && !self.first.words.has(Idea::Code)
            && (is_lone || figures.windows(2).any(|pair| pair[1] < pair[0]))
    }

    /// Whether it is headed `From`, and nothing says up to where.
    pub fn lacks_its_end(&self) -> bool {
        self.first.words.has(Idea::From)
            && !self.first.words.has(Idea::To)
            && self.last.is_none()
            && !self.has_ranges()
    }

    pub fn uses(&self, column: &Source) -> bool {
        column.index == self.first.index || self.last.is_some_and(|it| it.index == column.index)
    }
}
