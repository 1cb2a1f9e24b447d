//! Tests what was read for sense.

use super::columns::Basis;
use super::entry::Entry;
use super::table::{Guess, Table};
use super::value::kilograms_in;
use super::{List, Note, OddFigures, Question, Role};
use crate::sense::{Doubt, Package, Unit};
use loadwright_model::WeightUnit;

/// In kg/m³: a little over water, a pallet of tiles, and a box of bolts.
const MOST_DENSITY: f64 = 1_100.0;
const MOST_PALLET_DENSITY: f64 = 2_000.0;
const MOST_LIFTABLE_DENSITY: f64 = 4_000.0;

fn sound<'t>(
    table: &'t Table,
    guess: Guess,
) -> impl Iterator<Item = (&'t Entry<'t>, Package)> + Clone {
    let sound = table.cargo().filter(|entry| entry.flaws.is_empty());
    sound.filter_map(move |entry| Some((entry, table.package(entry, guess)?)))
}

/// There is such cargo, but it is rare.
fn is_suspiciously_heavy(package: &Package) -> bool {
    const LIFTABLE_KILOGRAMS: f64 = 35.0;
    const PALLET_CUBIC_METRES: f64 = 0.25;
    const PALLET_KILOGRAMS: f64 = 2_000.0;
    let kilograms = package.kilograms();
    let is_a_pallet =
        package.cubic_metres() >= PALLET_CUBIC_METRES && kilograms <= PALLET_KILOGRAMS;
    let most = if kilograms <= LIFTABLE_KILOGRAMS {
        MOST_LIFTABLE_DENSITY
    } else if is_a_pallet {
        MOST_PALLET_DENSITY
    } else {
        MOST_DENSITY
    };
    package.density().is_some_and(|density| density > most)
}

pub fn has_heavy_cargo(table: &Table, guess: Guess) -> bool {
    sound(table, guess).any(|(_, package)| is_suspiciously_heavy(&package))
}

/// Whether a reading of the weights gives absurd cargo where another gives ordinary cargo.
pub fn is_ruled_out(table: &Table, guess: Guess) -> bool {
    /// In kg/m³. An empty carton is denser.
    const TOO_LIGHT: f64 = 4.0;
    let is_absurd = |(_, package): (&Entry, Package)| match guess.basis {
        Basis::Piece => {
            is_suspiciously_heavy(&package) && package.density() > Some(MOST_PALLET_DENSITY)
        }
        Basis::Line => package.density().is_some_and(|density| density < TOO_LIGHT),
        Basis::Package => package.density().is_some() && package.doubt().is_some(),
    };
    let is_ordinary = |&basis: &Basis| {
        let mut cargo = sound(table, Guess { basis, ..guess });
        basis != guess.basis && cargo.all(|(_, it)| it.is_ordinary() && !is_suspiciously_heavy(&it))
    };
    // A wrong unit would explain it as well.
    let has_its_unit =
        sound(table, guess).all(|(entry, _)| table.weight_unit(entry, Role::Weight).is_some());
    (has_its_unit || guess.basis != Basis::Package)
        && sound(table, guess).any(is_absurd)
        && table.layout.weighing.bases.iter().any(is_ordinary)
}

/// Whether weights that are headed as those of one package make more sense as those of the lines.
pub fn looks_like_line_weights(table: &Table, guess: Guess) -> bool {
    /// With fewer rows, densities are alike by chance too often.
    const LEAST_ROWS: usize = 4;
    let as_line = Guess { basis: Basis::Line, ..guess };
    let several = sound(table, guess).filter(|(entry, _)| table.packages(entry, guess) > 1.0);
    let is_explained = |(entry, package): &(&Entry, Package)| {
        is_suspiciously_heavy(package)
            && table.package(entry, as_line).is_some_and(|it| it.is_ordinary())
    };
    let heavy = several.clone().filter(is_explained).count();
    let spread = |guess: Guess| {
        let logs: Vec<f64> =
            sound(table, guess).filter_map(|it| Some(it.1.density()?.ln())).collect();
        let mean = logs.iter().sum::<f64>() / logs.len() as f64;
        logs.iter().map(|log| (log - mean).abs()).sum::<f64>()
    };
    let rows = several.count();
    (heavy > 0 && 5 * heavy >= rows)
        || (rows >= LEAST_ROWS
            && is_ordinary(table, as_line)
            && spread(as_line) < 0.4 * spread(guess))
}

/// Asks about a weight of one that contradicts the line's.
pub fn ask_about_contradictions(table: &Table, mismatches: &[Note], list: &mut List) {
    /// A smaller difference gets only its warning.
    const MOST_DIFFERENCE: f64 = 0.05;
    let columns = [Role::Weight, Role::LineWeight].map(|role| table.layout.column_of.get(&role));
    let [Some(&column), Some(&line_column)] = columns else { return };
    let is_confirmed =
        table.choices.roles.contains_key(&column) || table.choices.odd_figures.is_some();
    for note in mismatches.iter().filter(|_| !is_confirmed) {
        let &Note::Row { row, role: Role::LineWeight, stated, found } = note else { continue };
        let entry = table.cargo().find(|entry| entry.row.number == row && entry.flaws.is_empty());
        let Some(entry) = entry.filter(|_| (found / stated - 1.0).abs() > MOST_DIFFERENCE) else {
            continue;
        };
        let own = kilograms_in(table.weight_unit(entry, Role::Weight).unwrap_or_default());
        let mends = |unit: &WeightUnit| {
            (found * kilograms_in(*unit) / own / stated - 1.0).abs() < MOST_DIFFERENCE
        };
        let likely = WeightUnit::ALL.into_iter().find(mends);
        return list.questions.push(Question::Contradiction { row, column, line_column, likely });
    }
}

/// Asks about sizes and weights that no cargo has, or only warns if the user has spoken for them.
pub fn test_for_sense(table: &Table, guess: Guess, list: &mut List) {
    let doubt =
        |(entry, package): (&Entry, Package)| Some((entry.row.number, package, package.doubt()?));
    let odd: Vec<(u32, Package, Doubt)> = sound(table, guess).filter_map(doubt).collect();
    let Some(&(row, package, mut doubt)) = odd.first() else { return };
    let choices = table.choices;
    let is_weight_assumed = list.notes.contains(&Note::Kilograms);
    let is_confirmed = match doubt.likely {
        _ if choices.odd_figures == Some(OddFigures::Keep) => true,
        Some(Unit::Weight(_)) => {
            choices.weight_unit.is_some() || (choices.length_unit.is_some() && !is_weight_assumed)
        }
        _ => choices.length_unit.is_some(),
    };
    if is_confirmed {
        let note =
            |&(row, package, doubt): &(u32, Package, Doubt)| Note::Odd { row, package, doubt };
        list.notes.splice(0..0, odd.iter().map(note));
        return;
    }
    let rows = sound(table, guess).count();
    doubt.likely = doubt.likely.or(odd.iter().find_map(|it| it.2.likely));
    list.questions.push(Question::Odd { row, package, doubt, count: odd.len(), of: rows });
}

/// Whether most of the cargo is like most cargo.
pub fn is_ordinary(table: &Table, guess: Guess) -> bool {
    let is_usual =
        |(_, package): &(&Entry, Package)| package.is_ordinary() && !is_suspiciously_heavy(package);
    2 * sound(table, guess).filter(is_usual).count() > sound(table, guess).count()
}
