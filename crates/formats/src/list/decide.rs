//! Settles what the file leaves open by trying each guess against its cross-checks, or else asks.

use super::entries::WEIGHTS;
use super::table::{Guess, Table};
use super::{Counted, List, Note, Question, Role, marks};
use crate::words::Idea;
use loadwright_model::{LengthUnit, WeightUnit};

/// Where it has to ask, the guess is only good enough for a preview.
pub fn decide(table: &Table, list: &mut List) -> Guess {
    let is_used = |role: &Role| !matches!(role, Role::Volume);
    let open = table.cargo().find_map(|entry| {
        Some((entry, *entry.values.iter().find(|it| is_used(it.0) && it.1.is_open())?.0))
    });
    let sides = || {
        table.cargo().flat_map(|entry| {
            Role::SIDES
                .into_iter()
                .filter(|it| entry.values.contains_key(it))
                .map(move |side| table.length_unit(entry, side))
        })
    };
    let units: &[LengthUnit] =
        if sides().any(|unit| unit.is_none()) { &LengthUnit::ALL } else { &[LengthUnit::Mm] };
    let (of_line, counts) = (weight_readings(table), count_readings(table));

    let mut guesses = Vec::new();
    for (mark, &length_unit) in (0..2).flat_map(|mark| units.iter().map(move |unit| (mark, unit))) {
        for (&is_of_line, &counted) in
            of_line.iter().flat_map(|line| counts.iter().map(move |counted| (line, counted)))
        {
            let guess = Guess { mark, length_unit, is_of_line, counted };
            guesses.push((table.agreement(guess).passes, guess));
        }
    }
    let most = guesses.iter().map(|it| it.0).max().unwrap_or(0);
    let mut best: Vec<Guess> =
        guesses.into_iter().filter(|it| it.0 == most).map(|it| it.1).collect();
    let likely_mark = marks::by_magnitude(&table.entries, sides().next().flatten());
    if best.iter().any(|it| Some(it.mark) == likely_mark) {
        best.retain(|it| Some(it.mark) == likely_mark);
    }
    let mut guess = best[0];
    let is_agreed =
        |same: fn(&Guess, &Guess) -> bool| best.iter().all(|other| same(other, &best[0]));
    let headed = |role: Role| {
        table
            .layout
            .column_of
            .get(&role)
            .map(|&it| (it, table.layout.headers[it].clone()))
            .unwrap_or_default()
    };

    if units.len() > 1 {
        match is_agreed(|a, b| a.length_unit == b.length_unit) {
            true => list.notes.push(Note::UnitByVolume(guess.length_unit)),
            false => list.questions.push(Question::LengthUnit),
        }
    }
    if let Some((entry, role)) = open {
        let (row, text) = (entry.row.number, entry.text(table.layout, role));
        match is_agreed(|a, b| a.mark == b.mark) {
            true => list.notes.push(Note::Mark {
                row,
                text,
                number: entry.values[&role].by_mark[guess.mark],
            }),
            false => list.questions.push(Question::DecimalMark { row, text }),
        }
    }
    if of_line.len() > 1 {
        let (column, header) = headed(Role::Weight);
        let is_undecided = table.layout.words[column].has(Idea::Undecided);
        // A plain `Weight` is that of one, so a total that says otherwise is a contradiction.
        match (is_agreed(|a, b| a.is_of_line == b.is_of_line), is_undecided) {
            (true, true) => {
                list.notes.push(Note::WeightOf { column, is_of_line: guess.is_of_line })
            }
            (true, false) if !guess.is_of_line => (),
            (false, false) => {
                list.notes.extend(table.is_dense(guess).then_some(Note::Dense(column)))
            }
            _ => {
                list.questions.push(Question::WeightOf { column, header });
                guess.is_of_line = false;
            }
        }
    }
    let (column, header) = headed(Role::Quantity);
    if !is_agreed(|a, b| a.counted == b.counted) {
        list.questions.push(Question::Counted { column, header });
    } else if guess.counted == Counted::Pieces {
        list.notes.push(Note::Pieces(column));
    }
    let weights = table.cargo().flat_map(|entry| {
        table.weight(entry, guess).map(|(_, role)| table.weight_unit(entry, role))
    });
    if weights.clone().any(|unit| unit.is_none()) {
        let is_metric =
            sides().all(|unit| unit.unwrap_or(guess.length_unit).large() == LengthUnit::M);
        let others =
            table.layout.words.iter().filter_map(|it| it.weight_unit).chain(weights.flatten());
        let is_foreign = WEIGHTS
            .iter()
            .any(|&role| table.layout.words_of(role).is_some_and(|it| it.has(Idea::Foreign)));
        match is_metric && !is_foreign && others.into_iter().all(|unit| unit == WeightUnit::Kg) {
            true => list.notes.push(Note::Kilograms),
            false => list.questions.push(Question::WeightUnit),
        }
    }
    guess
}

/// Whether the column that is headed as a weight of one may hold that of the line.
fn weight_readings(table: &Table) -> &'static [bool] {
    let [of_one, of_line] = WEIGHTS.map(|role| table.layout.column_of.get(&role));
    let is_plain = |&column: &usize| {
        !table.choices.roles.contains_key(&column) && !table.layout.words[column].is_of_one()
    };
    let matters = table.cargo().any(|entry| {
        entry.values.contains_key(&Role::Weight)
            && entry.values.get(&Role::Quantity).is_some_and(|it| it.by_mark != [1.0; 2])
    });
    if of_one.is_some_and(is_plain) && of_line.is_none() && matters {
        &[false, true]
    } else {
        &[false]
    }
}

/// What the quantity column may count, where another gives the pieces in one package.
fn count_readings(table: &Table) -> Vec<Counted> {
    let pairs = table.cargo().filter_map(|entry| {
        Some((
            entry.values.get(&Role::Quantity)?.by_mark[0],
            entry.values.get(&Role::Inside)?.by_mark[0],
        ))
    });
    let Some(words) = table
        .layout
        .words_of(Role::Quantity)
        .filter(|_| pairs.clone().any(|(_, inside)| inside > 1.0))
    else {
        return vec![Counted::Packages];
    };
    let divides = pairs.clone().all(|(count, inside)| count % inside == 0.0);
    match table.choices.counted {
        Some(counted) => vec![counted],
        None if words.has(Idea::Package) => vec![Counted::Packages],
        None if words.has(Idea::Pieces) => vec![Counted::Pieces],
        None if divides || words.has_any(&[Idea::Qty, Idea::Total]) => {
            vec![Counted::Packages, Counted::Pieces]
        }
        None => vec![Counted::Packages],
    }
}
