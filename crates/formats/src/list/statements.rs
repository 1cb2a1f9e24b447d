//! What the letterhead and the remarks say of the whole list, such as "All sizes in cm".

use super::value::{self, Value};
use crate::grid::{Cell, Row};
use crate::words::{self, Idea, Words};
use loadwright_model::{LengthUnit, WeightUnit};

const MOST_ROWS: usize = 80;

#[derive(Clone, Copy)]
pub struct Stated {
    pub row: u32,
    pub value: Value,
}

#[derive(Default)]
pub struct Statements {
    pub length_unit: Option<LengthUnit>,
    pub weight_unit: Option<WeightUnit>,
    /// The gross weight of all the cargo.
    pub weight: Option<Stated>,
    /// The number of all its packages.
    pub packages: Option<Stated>,
}

impl Statements {
    pub fn of<'a>(rows: impl Iterator<Item = &'a Row>) -> Self {
        let mut found = Self::default();
        for row in rows.take(MOST_ROWS) {
            let texts: Vec<String> = row.filled().map(|(_, cell)| cell.text()).collect();
            found.take_units(&texts.join(": "));
            for (index, text) in texts.iter().enumerate() {
                found.take_total(row.number, text, &texts[index + 1..]);
            }
        }
        found
    }

    fn take_units(&mut self, text: &str) {
        let words = Words::of(text);
        let speaks_of_units = words.has_any(&[Idea::Each, Idea::Pieces, Idea::Measure]);
        if (speaks_of_units || words.has_any(&[Idea::Size, Idea::Measurement]))
            && !text.contains(char::is_numeric)
        {
            // `in` is more often a preposition than a unit.
            let folded = words::fold(text);
            let is_sure = |unit: &_| {
                *unit != LengthUnit::In || folded.contains("inch") || folded.ends_with(": in")
            };
            self.length_unit = words.length_unit.filter(is_sure).or(self.length_unit);
        }
        if (speaks_of_units || words.has(Idea::Weight))
            && !words.has_any(&[Idea::Other, Idea::Most])
        {
            self.weight_unit = words.weight_unit.or(self.weight_unit);
        }
    }

    /// The figure follows its label in the same cell, or in the next.
    fn take_total(&mut self, row: u32, text: &str, following: &[String]) {
        let (label, figure) = text.split_at(text.find(char::is_numeric).unwrap_or(text.len()));
        let figure =
            if figure.is_empty() { following.first().map_or("", String::as_str) } else { figure };
        let Some(mut value) = value::one(&Cell::of_text(figure)).ok().filter(|_| !label.is_empty())
        else {
            return;
        };
        let words = Words::of(label);
        if !words.has_any(&[Idea::Total, Idea::Packed])
            || words.has_any(&[Idea::Net, Idea::Notional, Idea::Per])
        {
            return;
        }
        if words.has_any(&[Idea::Weight, Idea::Gross]) {
            let next_unit = following.get(1).and_then(|text| words::weight_unit(text));
            value.weight_unit = value.weight_unit.or(words.weight_unit).or(next_unit);
            self.weight = Some(Stated { row, value });
        } else if words.package().is_some() && words.subject().is_none_or(|it| it == Idea::Count) {
            value.noun = words.package();
            self.packages = Some(Stated { row, value });
        }
    }
}
