//! The figures in cells: `12,5`, `5,400KGS`, `300 CTNS`, `15 3/4"`, `120 × 80 × 95 cm`.

use super::Cause;
use crate::grid::Cell;
use crate::number::{self, TypedError};
use crate::words::{self, Idea, Words};
use loadwright_model::{LengthUnit, NumberError, WeightUnit};

/// The decimal marks, in the order of [`Value::by_mark`].
pub const MARKS: [char; 2] = ['.', ','];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Value {
    /// What it is with each decimal mark. The two differ for such as `5,400`.
    pub by_mark: [f64; 2],
    /// The decimal mark that it shows its writer to use.
    pub shows: Option<usize>,
    pub length_unit: Option<LengthUnit>,
    pub weight_unit: Option<WeightUnit>,
}

impl Value {
    pub fn exactly(number: f64) -> Self {
        Self { by_mark: [number; 2], ..Self::default() }
    }

    pub fn is_open(&self) -> bool {
        self.by_mark[0] != self.by_mark[1]
    }

    pub fn settle(&mut self, mark: usize) {
        self.by_mark = [self.by_mark[mark]; 2];
    }
}

pub fn is_a_figure(cell: &Cell) -> bool {
    cell.has_digit() && (one(cell).is_ok() || is_three_sizes(cell))
}

pub fn is_three_sizes(cell: &Cell) -> bool {
    // With slashes alone, a date would pass as well.
    let is_a_date = |text: &str| {
        matches!(
            text.split('/').map(str::len).collect::<Vec<_>>()[..],
            [4, 1..=2, 1..=2] | [1..=2, 1..=2, 4]
        )
    };
    three(cell, [0, 1, 2]).is_ok() && !is_a_date(&cell.text())
}

fn text_of(cell: &Cell) -> Result<String, Cause> {
    const LONGEST: usize = 200;
    match cell {
        Cell::Empty => Err(Cause::Missing),
        Cell::Date => Err(Cause::Date),
        Cell::Text(text) if text.len() > LONGEST => Err(Cause::NotANumber),
        _ => Ok(words::fold(&cell.text()).trim_start_matches(['\'', '+']).to_owned()),
    }
}

pub fn one(cell: &Cell) -> Result<Value, Cause> {
    match cell {
        Cell::Number(number) if number.is_finite() => Ok(Value::exactly(*number)),
        Cell::Measure(number, unit) if number.is_finite() => Ok(Value {
            length_unit: words::length_unit(unit),
            weight_unit: words::weight_unit(unit),
            ..Value::exactly(*number)
        }),
        _ => with_unit(&text_of(cell)?),
    }
}

/// How many packages have the numbers `7`, or `1-10`.
pub fn numbered(cell: &Cell) -> Result<Value, Cause> {
    let text = text_of(cell)?;
    let number = |text: &str| {
        text.trim()
            .trim_start_matches(|it: char| !it.is_numeric())
            .parse::<u32>()
            .map_err(|_| Cause::NotANumber)
    };
    let (first, last) = text
        .split_once(['-', '–', '~'])
        .filter(|it| it.0.contains(char::is_numeric))
        .unwrap_or((&text, &text));
    Ok(Value::exactly(
        f64::from(number(last)?.checked_sub(number(first)?).ok_or(Cause::NotPositive)?) + 1.0,
    ))
}

/// Length, width and height. `order` says which each is, unless they are marked as in `H95`.
pub fn three(cell: &Cell, mut order: [usize; 3]) -> Result<[Value; 3], Cause> {
    let text = text_of(cell)?;
    let mut parts: Vec<&str> = text.split(['x', 'х', '*']).collect();
    if parts.len() == 1 {
        parts = text.split('/').collect();
    }
    let mut parts = <[&str; 3]>::try_from(parts).map_err(|_| Cause::NotThreeSizes)?;
    let is_a_mark = |letter: char| "lwbhd():= ".contains(letter);
    let marks =
        Words::of(&parts.map(|part| part.replace(|it: char| !is_a_mark(it), " ")).join(" "));
    if marks.sides.len() == 3 {
        order = super::columns::order(&marks);
        parts = parts.map(|part| part.trim_matches(is_a_mark));
    }
    let (mut sizes, mut unit) = ([Value::default(); 3], None);
    for (part, side) in parts.into_iter().zip(order).rev() {
        sizes[side] = with_unit(part).map_err(|_| Cause::NotThreeSizes)?;
        // A unit at the end is that of all three.
        unit = sizes[side].length_unit.or(unit);
        sizes[side].length_unit = unit;
    }
    Ok(sizes)
}

fn with_unit(text: &str) -> Result<Value, Cause> {
    let text = text.trim().trim_end_matches("m3").trim_end_matches("м3");
    if let Some((feet, inches)) =
        text.split_once("ft").or(text.split_once('\'')).filter(|it| it.1.ends_with(['"', 'n']))
    {
        let [feet, inches] = [figure(feet)?, with_unit(inches.trim_start_matches([' ', '-']))?];
        let by_mark = [0, 1].map(|mark| 12.0 * feet.by_mark[mark] + inches.by_mark[mark]);
        return Ok(Value { by_mark, ..inches });
    }
    let digits = text.trim_end_matches(|it: char| !it.is_numeric());
    let (mut value, suffix) =
        (figure(digits)?, text[digits.len()..].trim_matches([' ', '.', '(', ')']));
    (value.length_unit, value.weight_unit) =
        (words::length_unit(suffix), words::weight_unit(suffix));
    let is_a_noun = || {
        let words = Words::of(suffix);
        words.unknown == 0
            && !words.has(Idea::Per)
            && words.has_any(&[Idea::Package, Idea::Pieces, Idea::Volume])
            && !words.has_a_unit()
    };
    if suffix.is_empty()
        || value.length_unit.is_some()
        || value.weight_unit.is_some()
        || is_a_noun()
    {
        Ok(value)
    } else {
        Err(Cause::NotANumber)
    }
}

fn figure(text: &str) -> Result<Value, Cause> {
    let text = text.trim();
    let last_mark =
        text.chars().rev().find_map(|letter| MARKS.iter().position(|&mark| mark == letter));
    // A mark that occurs twice sets off thousands.
    let shows =
        last_mark.map(|mark| if text.matches(MARKS[mark]).count() == 1 { mark } else { 1 - mark });
    let read = |mark: char| match number::parse(text, mark) {
        Ok(number) | Err(TypedError::Ambiguous { thousands: number, .. }) => Ok(number.to_f64()),
        Err(TypedError::Inexact(NumberError::TooLarge)) => Err(Cause::TooLarge),
        // Spreadsheets write computed figures with many places, or with an exponent.
        Err(_) => text
            .replace(',', ".")
            .parse()
            .ok()
            .filter(|it: &f64| it.is_finite())
            .ok_or(Cause::NotANumber),
    };
    let by_mark = [read(MARKS[0])?, read(MARKS[1])?];
    Ok(Value { by_mark, shows: shows.filter(|_| by_mark[0] == by_mark[1]), ..Value::default() })
}
