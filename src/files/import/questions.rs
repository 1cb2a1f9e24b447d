//! What a cargo list leaves open, in the user's language and with the answers to choose from.

use super::role;
use crate::t;
use crate::text::doubt_text;
use loadwright_formats::list::{
    Choices, Column, Counted, HiddenRows, OddFigures, Question, Role, letters,
};
use loadwright_formats::sense::Unit;
use loadwright_model::{LengthUnit, WeightUnit};

/// Its words, and all the choices once it is given.
type Answer = (String, Choices);

pub struct Asker<'a> {
    /// Those made so far.
    pub choices: &'a Choices,
    pub columns: &'a [Column],
    pub mark: char,
}

impl Asker<'_> {
    pub fn text(&self, question: &Question) -> String {
        match question {
            Question::Sheet(_) => t!("ask-sheet"),
            Question::Missing(missing) => t!("ask-column", role = role(*missing)),
            Question::OnlyVolume => t!("ask-only-volume"),
            Question::Rivals(wanted, _) => t!("ask-rivals", role = role(*wanted)),
            Question::SizeSets(_) => t!("ask-size-sets"),
            Question::Either { header, .. } => t!("ask-either", header = header),
            Question::LengthUnit => t!("ask-length-unit"),
            Question::WeightUnit => t!("ask-weight-unit"),
            Question::DecimalMark { row, text } => {
                t!("ask-mark", row = *row, text = text, mark = marks_in(text)[0].to_string())
            }
            Question::WeightOf { header, .. } => t!("ask-weight-of", header = header),
            Question::Counted { header, .. } => t!("ask-counted", header = header),
            Question::PiecesOnly { header, .. } => t!("ask-pieces-only", header = header),
            Question::Unlike { header, .. } => t!("ask-unlike", header = header),
            Question::Numbered { .. } | Question::CountedOrNumbered { .. } => t!("ask-numbered"),
            Question::SharedNumber { row, .. } => t!("ask-shared-number", row = *row),
            Question::HiddenRows { first, count } => t!("ask-hidden", row = *first, count = *count),
            Question::SecondTable(row) => t!("ask-second-table", row = *row),
            Question::UnsavedFormula { row, column } => {
                t!("ask-formula", cell = format!("{}{row}", letters(*column)))
            }
            Question::Contradiction { row, likely: None, .. } => {
                t!("ask-contradiction", row = *row)
            }
            Question::Contradiction { row, likely: Some(unit), .. } => {
                t!("ask-contradiction-unit", row = *row, unit = unit.symbol())
            }
            Question::Odd { row, package, doubt, count, .. } => {
                let others = (*count > 1).then(|| t!("odd-others", count = count - 1));
                let text = doubt_text(*row as usize, package, *doubt, self.mark);
                format!("{text} {}", others.unwrap_or_default()).trim_end().to_owned()
            }
            _ => t!("ask-no-cargo"),
        }
    }

    pub fn answers(&self, question: &Question) -> Vec<Answer> {
        let counted = |text: String, counted| self.answer(text, &|it| it.counted = Some(counted));
        let hidden = |text: String, choice| self.answer(text, &|it| it.hidden_rows = Some(choice));
        match *question {
            Question::Sheet(ref names) => {
                let sheet =
                    |name: &String| self.answer(name.clone(), &|it| it.sheet = Some(name.clone()));
                names.iter().map(sheet).collect()
            }
            Question::Missing(Role::Quantity) => {
                let unused =
                    (0..self.columns.len()).filter(|&it| self.columns[it].role == Role::Ignore);
                let ignored = unused.map(|column| (column, Role::Ignore));
                vec![self.answer(t!("answer-one-each"), &|it| it.roles.extend(ignored.clone()))]
            }
            Question::Rivals(wanted, ref rivals) => {
                let choose = |&column: &usize| {
                    self.answer(self.named(column), &|choices| {
                        choices.roles.retain(|_, role| *role != wanted);
                        choices.roles.insert(column, wanted);
                    })
                };
                rivals.iter().map(choose).collect()
            }
            Question::SizeSets(ref sets) => sets
                .iter()
                .map(|&(role, column)| self.giving(self.named(column), column, role))
                .collect(),
            Question::Either { column, ref roles, .. } => {
                roles.iter().map(|&own| self.giving(role(own), column, own)).collect()
            }
            Question::LengthUnit => LengthUnit::ALL.map(|it| self.unit(Unit::Length(it))).to_vec(),
            Question::WeightUnit => WeightUnit::ALL.map(|it| self.unit(Unit::Weight(it))).to_vec(),
            Question::DecimalMark { ref text, .. } => {
                let texts = [t!("answer-decimals"), t!("answer-thousands")].into_iter();
                let mark = |(text, mark)| self.answer(text, &|it| it.decimal_mark = Some(mark));
                texts.zip(marks_in(text)).map(mark).collect()
            }
            Question::WeightOf { column, .. } => vec![
                self.giving(t!("answer-of-one"), column, Role::Weight),
                self.giving(t!("answer-of-line"), column, Role::LineWeight),
            ],
            Question::Counted { .. } => vec![
                counted(t!("answer-packages"), Counted::Packages),
                counted(t!("answer-pieces"), Counted::Pieces),
            ],
            Question::PiecesOnly { .. } => {
                vec![counted(t!("answer-piece-each"), Counted::Packages)]
            }
            Question::Unlike { column, .. } => {
                vec![self.giving(t!("answer-packages"), column, Role::Quantity)]
            }
            Question::Numbered { column, .. } => self.counted_or_numbered(column, column),
            Question::CountedOrNumbered { column, numbers } => {
                self.counted_or_numbered(column, numbers)
            }
            Question::SharedNumber { column, .. } => {
                vec![self.giving(t!("answer-own-packages"), column, Role::Numbers)]
            }
            Question::HiddenRows { .. } => vec![
                hidden(t!("answer-load"), HiddenRows::Load),
                hidden(t!("answer-skip"), HiddenRows::Skip),
            ],
            Question::Contradiction { column, line_column, .. } => vec![
                self.giving(self.named(column), line_column, Role::Ignore),
                self.giving(self.named(line_column), column, Role::Ignore),
            ],
            Question::Odd { doubt, count, of, .. } => {
                let keep =
                    self.answer(t!("odd-keep"), &|it| it.odd_figures = Some(OddFigures::Keep));
                // Another unit for the whole list would spoil the rows that are sound.
                let likely = doubt.likely.filter(|_| 2 * count > of);
                likely.map(|unit| self.unit(unit)).into_iter().chain([keep]).collect()
            }
            _ => Vec::new(),
        }
    }

    fn answer(&self, text: String, change: &dyn Fn(&mut Choices)) -> Answer {
        let mut choices = self.choices.clone();
        change(&mut choices);
        (text, choices)
    }

    fn giving(&self, text: String, column: usize, role: Role) -> Answer {
        self.answer(text, &|choices| _ = choices.roles.insert(column, role))
    }

    fn unit(&self, unit: Unit) -> Answer {
        self.answer(unit.symbol().to_owned(), &|choices| match unit {
            Unit::Length(unit) => choices.length_unit = Some(unit),
            Unit::Weight(unit) => choices.weight_unit = Some(unit),
        })
    }

    fn counted_or_numbered(&self, count: usize, numbers: usize) -> Vec<Answer> {
        let reading = |column: usize, own: Role| {
            self.giving(format!("{}: {}", self.columns[column].header, role(own)), column, own)
        };
        vec![reading(count, Role::Quantity), reading(numbers, Role::Numbers)]
    }

    fn named(&self, column: usize) -> String {
        format!("{}: {}", letters(column), self.columns[column].header)
    }
}

/// The mark that a figure has, and the other one.
fn marks_in(figure: &str) -> [char; 2] {
    if figure.contains(',') { [',', '.'] } else { ['.', ','] }
}
