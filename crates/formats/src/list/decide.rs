//! Settles what the file leaves open by trying each guess against its cross-checks, or else asks.

use super::agreement::Agreement;
use super::columns::{Basis, Counting};
use super::entry::{Entry, WEIGHTS};
use super::table::{Guess, Table};
use super::{Counted, List, Note, Question, Role, doubts, marks};
use crate::words::Idea;
use loadwright_model::{LengthUnit, WeightUnit};

/// The guesses that the file agrees with best.
struct Best<'t> {
    table: &'t Table<'t>,
    guesses: Vec<Guess>,
}

/// Where it has to ask, the guess is only good enough for a preview.
pub fn decide(table: &Table, list: &mut List) -> Guess {
    let mut best = Best::find(table);
    best.settle_the_length_unit(list);
    best.settle_the_mark(list);
    best.settle_what_is_counted(list);
    best.settle_the_basis(list);
    best.settle_the_weight_unit(list);
    best.guesses[0]
}

/// The first figure that its decimal mark decides.
fn open_figure<'t>(table: &'t Table) -> Option<(&'t Entry<'t>, Role)> {
    table.cargo().find_map(|entry| {
        let open =
            entry.values.iter().find(|(role, value)| **role != Role::Volume && value.is_open());
        Some((entry, *open?.0))
    })
}

/// Each differs from the others in the cargo that it gives, or in how the file is checked.
fn all_guesses(table: &Table) -> Vec<Guess> {
    let layout = table.layout;
    let has_open_figures = table.entries.iter().any(|it| it.values.values().any(|it| it.is_open()));
    let lacks_a_unit = table.length_units().any(|unit| unit.is_none());
    let units = if lacks_a_unit { &LengthUnit::ALL[..] } else { &[LengthUnit::Mm] };
    let counts = match layout.counting {
        Counting::Sure(counted) => vec![counted],
        _ => vec![Counted::Packages, Counted::Pieces],
    };
    let mut guesses = Vec::new();
    for mark in 0..=usize::from(has_open_figures) {
        for &length_unit in units {
            for &basis in &layout.weighing.bases {
                guesses.extend(counts.iter().map(|&counted| Guess {
                    mark,
                    length_unit,
                    basis,
                    counted,
                }));
            }
        }
    }
    guesses
}

impl<'t> Best<'t> {
    fn find(table: &'t Table<'t>) -> Self {
        let mut guesses = all_guesses(table);
        if guesses.len() > 1 {
            let passes: Vec<usize> =
                guesses.iter().map(|&it| Agreement::of(table, it).passes).collect();
            let most = passes.iter().max();
            guesses = guesses
                .into_iter()
                .zip(&passes)
                .filter(|it| Some(it.1) == most)
                .map(|it| it.0)
                .collect();
        }
        let mut best = Self { table, guesses };
        let likely_mark =
            marks::by_magnitude(&table.entries, table.length_units().next().flatten());
        best.prefer(|guess| Some(guess.mark) == likely_mark);
        best
    }

    fn prefer(&mut self, test: impl Fn(&Guess) -> bool) {
        if self.guesses.iter().any(&test) {
            self.guesses.retain(test);
        }
    }

    fn agree_on<T: PartialEq>(&self, part: impl Fn(&Guess) -> T) -> bool {
        self.guesses.iter().all(|guess| part(guess) == part(&self.guesses[0]))
    }

    fn header(&self, column: usize) -> String {
        self.table.layout.headers[column].clone()
    }

    fn settle_the_length_unit(&self, list: &mut List) {
        if !self.agree_on(|guess| guess.length_unit) {
            list.questions.push(Question::LengthUnit);
        } else if self.table.length_units().any(|unit| unit.is_none()) {
            list.notes.push(Note::UnitByVolume(self.guesses[0].length_unit));
        }
    }

    fn settle_the_mark(&self, list: &mut List) {
        let Some((entry, role)) = open_figure(self.table) else { return };
        let row = entry.row.number;
        let text = entry.text(self.table.layout, role);
        if self.agree_on(|guess| guess.mark) {
            let number = entry.values[&role].by_mark[self.guesses[0].mark];
            list.notes.push(Note::Mark { row, text, number });
        } else {
            list.questions.push(Question::DecimalMark { row, text });
        }
    }

    fn settle_what_is_counted(&mut self, list: &mut List) {
        let table = self.table;
        let Some(&column) = table.layout.column_of.get(&Role::Quantity) else { return };
        let is_heavy =
            |counted| doubts::has_heavy_cargo(table, Guess { counted, ..self.guesses[0] });
        // A count of cases that is wrongly divided leaves each with the weight of many.
        let may_be_chance = is_heavy(Counted::Pieces) && !is_heavy(Counted::Packages);
        if let Counting::Likely(counted) = table.layout.counting
            && (counted == Counted::Packages || !may_be_chance)
        {
            self.prefer(|guess| guess.counted == counted);
        }
        let guess = self.guesses[0];
        let packages = |entry, counted| table.packages(entry, Guess { counted, ..guess });
        let matters = table
            .cargo()
            .any(|it| packages(it, Counted::Packages) != packages(it, Counted::Pieces));
        if matters && !self.agree_on(|guess| guess.counted) {
            list.questions.push(Question::Counted { column, header: self.header(column) });
            return;
        }
        self.prefer(|other| other.counted == guess.counted);
        if table.cargo().any(|entry| table.counts_pieces(entry, guess)) {
            list.notes.push(Note::Pieces(column));
        } else if matters && !matches!(table.layout.counting, Counting::Sure(_)) {
            list.notes.push(Note::Packages(column));
        }
    }

    fn settle_the_basis(&mut self, list: &mut List) {
        let table = self.table;
        let weighing = &table.layout.weighing;
        let Some(&column) = table.layout.column_of.get(&Role::Weight) else { return };
        // What a weight is of can wait until the rows and their counts are known.
        if list
            .questions
            .iter()
            .any(|it| !matches!(it, Question::LengthUnit | Question::DecimalMark { .. }))
        {
            return;
        }
        let first = self.guesses[0];
        let as_of = |basis: Basis| Guess { basis, ..first };
        let matters = |basis: Basis| {
            let weight = |entry, basis| table.weight_of_one(entry, as_of(basis));
            weighing.bases.contains(&basis)
                && table.cargo().any(|entry| weight(entry, basis) != weight(entry, Basis::Package))
        };
        self.prefer(|guess| guess.basis == Basis::Package || matters(guess.basis));
        let is_by_arithmetic = self.agree_on(|guess| guess.basis);
        if list.questions.is_empty() {
            self.prefer(|guess| !doubts::is_ruled_out(table, *guess));
        }
        let is_left = |basis: Basis| self.guesses.iter().any(|guess| guess.basis == basis);
        let header = self.header(column);
        if is_left(Basis::Piece) && self.agree_on(|guess| guess.basis) {
            list.notes
                .extend((!table.layout.has(Role::LineWeight)).then_some(Note::PieceWeight(column)));
        } else if is_left(Basis::Piece) {
            let mut roles = vec![Role::Weight, Role::PieceWeight];
            roles.extend(is_left(Basis::Line).then_some(Role::LineWeight));
            list.questions.push(Question::Either { column, header, roles });
        } else if weighing.bases.len() > 1 && matters(Basis::Line) {
            let is_of_line = !is_left(Basis::Package);
            // A plain `Weight` is that of one, so a total that says otherwise is a contradiction.
            let is_settled = match weighing.is_undecided {
                true => self.agree_on(|guess| guess.basis),
                false if is_of_line => false,
                false => {
                    is_by_arithmetic
                        || !list.questions.is_empty()
                        || !doubts::looks_like_line_weights(table, as_of(Basis::Package))
                }
            };
            match is_settled {
                true if is_by_arithmetic && !weighing.is_undecided => (),
                true if is_by_arithmetic => list.notes.push(Note::WeightOf { column, is_of_line }),
                true => list.notes.push(Note::WeightTaken { column, is_of_line }),
                false => {
                    list.questions.push(Question::WeightOf { column, header });
                    self.guesses[0].basis = Basis::Package;
                }
            }
        }
    }

    fn settle_the_weight_unit(&self, list: &mut List) {
        let table = self.table;
        let guess = self.guesses[0];
        let units = table.cargo().flat_map(|entry| {
            let limit = entry.values.contains_key(&Role::MaxLoad).then_some(Role::MaxLoad);
            let roles = table.weight(entry, guess).map(|it| it.role).into_iter().chain(limit);
            roles.map(|role| table.weight_unit(entry, role))
        });
        if units.clone().all(|unit| unit.is_some()) {
            return;
        }
        let is_metric = table
            .length_units()
            .all(|unit| unit.unwrap_or(guess.length_unit).large() == LengthUnit::M);
        let mut others =
            table.layout.words.iter().filter_map(|it| it.weight_unit).chain(units.flatten());
        let is_foreign = |role| table.layout.words_of(role).is_some_and(|it| it.has(Idea::Foreign));
        if is_metric
            && !WEIGHTS.into_iter().any(is_foreign)
            && others.all(|unit| unit == WeightUnit::Kg)
        {
            list.notes.push(Note::Kilograms);
        } else {
            list.questions.push(Question::WeightUnit);
        }
    }
}
