//! How well a file agrees with itself: its volumes, its lines' weights and its totals.

use super::columns::Basis;
use super::entry::Entry;
use super::table::{Guess, Table};
use super::value::kilograms_in;
use super::{Note, Role};
use crate::words::Level;
use loadwright_model::LengthUnit;

#[derive(Default)]
pub struct Agreement {
    /// The kinds of check that most rows pass.
    pub passes: usize,
    pub mismatches: Vec<Note>,
}

/// `None` if a check is passed.
type Mismatch = Option<Note>;

fn is_near(stated: f64, found: f64, share: f64, slack: f64) -> bool {
    (stated - found).abs() <= (share * stated.abs()).max(slack.min(stated.abs() / 2.0))
}

fn rounded(number: f64) -> f64 {
    (number * 1e3).round() / 1e3
}

impl Agreement {
    pub fn of(table: &Table, guess: Guess) -> Self {
        let mut agreement = Self::default();
        agreement.add(table.cargo().filter_map(|entry| by_volume(table, entry, guess)));
        agreement.add(table.cargo().filter_map(|entry| by_line_weight(table, entry, guess)));
        for role in [Role::Quantity, Role::Weight, Role::LineWeight, Role::Volume] {
            agreement.add(by_totals(table, role, guess));
        }
        agreement.add(by_stated_weight(table, guess));
        agreement.add(by_stated_packages(table, guess));
        agreement
    }

    fn add(&mut self, checks: impl IntoIterator<Item = Mismatch>) {
        let before = self.mismatches.len();
        let mut count = 0;
        self.mismatches.extend(checks.into_iter().inspect(|_| count += 1).flatten());
        self.passes += usize::from(2 * (self.mismatches.len() - before) < count);
    }
}

fn by_volume(table: &Table, entry: &Entry, guess: Guess) -> Option<Mismatch> {
    let stated = Table::number(entry, Role::Volume, guess).filter(|&it| it > 0.0)?;
    let package = table.package(entry, guess)?;
    let cubed = |unit: LengthUnit| (unit.micrometres() as f64 / 1e6).powi(3);
    let length_unit = package.units.length;
    // With no unit of its own it may be the plain product of the sides, which fits any unit.
    let mut units = vec![1.0, cubed(length_unit.large()), cubed(length_unit)];
    if let Some(own) = table.layout.words_of(Role::Volume)?.volume_unit() {
        units = vec![own];
    } else if table.length_unit(entry, Role::Length).is_some() {
        units.push(1e-3);
    }
    let packages = table.packages(entry, guess);
    // A drum takes up less than the box around it.
    let share = if entry.is_round { 0.3 } else { 0.1 };
    let fits = |unit: &f64| {
        let of_one = package.cubic_metres() / unit;
        [of_one, of_one * packages].iter().any(|&found| is_near(stated, found, share, 0.0051))
    };
    let found = rounded(package.cubic_metres() / units[0] * packages);
    let mismatch = Note::Row { row: entry.row.number, role: Role::Volume, stated, found };
    Some((!units.iter().any(fits)).then_some(mismatch))
}

fn by_line_weight(table: &Table, entry: &Entry, guess: Guess) -> Option<Mismatch> {
    /// A carton adds at most so much to the weight of its pieces.
    const WITH_PACKING: f64 = 1.35;
    let stated = table.kilograms(entry, Role::LineWeight, guess).filter(|&it| it > 0.0)?;
    let of_one = table.weight_of_one(entry, guess).filter(|&it| it > 0.0)?;
    let found = of_one * table.packages(entry, guess);
    let most = if guess.basis == Basis::Piece { found * WITH_PACKING } else { found };
    let least = of_one * table.full_packages(entry, guess);
    let own = Table::number(entry, Role::LineWeight, guess)?;
    let role = Role::LineWeight;
    let mismatch = Note::Row {
        row: entry.row.number,
        role,
        stated: own,
        found: rounded(found * own / stated),
    };
    Some((!is_near(stated, stated.min(most).max(least), 0.02, 0.5)).then_some(mismatch))
}

fn by_stated_weight(table: &Table, guess: Guess) -> Option<Mismatch> {
    let stated = table.statements.weight?;
    let (entry, first) =
        table.cargo().find_map(|entry| Some((entry, table.weight(entry, guess)?)))?;
    let unit = stated.value.weight_unit.or(table.weight_unit(entry, first.role));
    let of_line =
        |entry| Some(table.weight(entry, guess)?.kilograms * table.packages(entry, guess));
    let found =
        table.cargo().filter_map(of_line).sum::<f64>() / kilograms_in(unit.unwrap_or_default());
    let figures = stated.value.by_mark;
    let mismatch = Note::Total {
        row: stated.row,
        role: Role::Weight,
        stated: figures[guess.mark],
        found: rounded(found),
    };
    Some(figures.iter().all(|&it| !is_near(it, found, 0.005, 0.5)).then_some(mismatch))
}

fn by_stated_packages(table: &Table, guess: Guess) -> Option<Mismatch> {
    let loaded = table.layout.loaded.unwrap_or(Level::Carton);
    let stated =
        table.statements.packages.filter(|it| it.value.noun.is_some_and(|it| it.suits(loaded)))?;
    let found: f64 = table.cargo().map(|entry| table.packages(entry, guess)).sum();
    let figures = stated.value.by_mark;
    let mismatch =
        Note::Total { row: stated.row, role: Role::Quantity, stated: figures[guess.mark], found };
    Some((!figures.contains(&found)).then_some(mismatch))
}

/// Of a column over some rows.
#[derive(Clone, Copy, Default)]
struct Sums {
    plain: f64,
    /// Each figure as often as its row has what it is the figure of.
    weighted: f64,
}

/// Each total of a column against the rows since the last total, or against all before it.
fn by_totals(table: &Table, role: Role, guess: Guess) -> Vec<Mismatch> {
    let mut all = Sums::default();
    let mut latest = Sums::default();
    let mut checks = Vec::new();
    let is_a_weight = matches!(role, Role::Weight | Role::LineWeight);
    let is_of_one = role == Role::Weight && guess.basis != Basis::Line;
    for entry in &table.entries {
        let Some(own) = Table::number(entry, role, guess) else { continue };
        let figure = table.kilograms(entry, role, guess).filter(|_| is_a_weight).unwrap_or(own);
        if !entry.is_total {
            let of_one = table.weight_of_one(entry, guess).filter(|_| is_of_one).unwrap_or(figure);
            for sums in [&mut all, &mut latest] {
                sums.plain += figure;
                sums.weighted += of_one * table.packages(entry, guess);
            }
            continue;
        }
        let share = if role == Role::Quantity { 0.0 } else { 0.005 };
        let agrees = |sum: f64| is_near(figure, sum, share, if is_a_weight { 0.5 } else { 0.051 });
        let is_plain = agrees(all.plain) || agrees(latest.plain);
        let is_weighted = agrees(all.weighted) || agrees(latest.weighted);
        // Some add up every column, the sizes too, whether that means anything or not.
        let is_blind = role == Role::Weight
            && is_plain
            && (is_of_one || entry.values.contains_key(&Role::Length));
        let is_free_text = table.statements.weight.is_some_and(|it| it.row == entry.row.number);
        let passes = if is_of_one { is_weighted } else { is_plain && !is_blind };
        if passes || (role == Role::Volume && is_weighted) {
            checks.push(None);
        } else if !is_blind && !is_free_text {
            let sum = if is_of_one { all.weighted } else { all.plain };
            let found = rounded(sum * if figure > 0.0 { own / figure } else { 1.0 });
            checks.push(Some(Note::Total { row: entry.row.number, role, stated: own, found }));
        }
        latest = Sums::default();
    }
    checks
}
