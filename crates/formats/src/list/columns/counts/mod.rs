//! Which column counts what is loaded, and whether it counts packages or the pieces in them.

mod choice;
mod contents;
mod evidence;

use super::Findings;
use super::meaning::{self, Meaning};
use super::numbering::Numbering;
use super::sizes::Sizes;
use super::survey::{MOST_RIVALS, Source, Survey, prefer};
use crate::choices::{Counted, Role};
use crate::list::{Note, Question};
use crate::words::{Idea, Level};

/// What the quantity column counts, as far as the columns show it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Counting {
    Sure(Counted),
    /// Unless the volumes or the totals say otherwise.
    Likely(Counted),
    Open,
}

pub struct Count {
    pub counting: Counting,
    /// What is loaded, if the sizes or the count say.
    pub loaded: Option<Level>,
    /// Neither their header nor their footprint speaks against the packages being pallets.
    pub may_be_pallets: bool,
    /// The packages in each row, at the best guess.
    pub packages: Vec<Option<f64>>,
}

struct Counter<'s> {
    survey: &'s Survey<'s>,
    sizes: &'s Sizes,
    counts: Vec<&'s Source>,
    contents: Vec<&'s Source>,
    numbering: Option<Numbering<'s>>,
    /// A column of `PCS` and `CTN`.
    unit: Option<&'s Source>,
}

pub fn settle(survey: &Survey, sizes: &Sizes, found: &mut Findings) -> Count {
    let mut counter = Counter::new(survey, sizes);
    counter.tell_counts_from_contents(found);
    let mut count = Count {
        counting: Counting::Sure(Counted::Packages),
        loaded: counter.sized(),
        may_be_pallets: sizes.may_be_pallets(survey),
        packages: vec![Some(1.0); survey.rows.len()],
    };
    match (counter.choose(found), &counter.numbering) {
        (Some(column), _) => {
            found.column_of.insert(Role::Quantity, column.index);
            counter.interpret(column, &mut count, found);
        }
        (None, Some(numbering)) => {
            take_numbers(survey, numbering, found);
            count.loaded = count.loaded.or(numbering.first.words.package());
            count.packages = (0..survey.rows.len()).map(|row| numbering.count(row)).collect();
        }
        (None, None) => ask_for_a_count(survey, found),
    }
    count
}

impl<'s> Counter<'s> {
    fn new(survey: &'s Survey<'s>, sizes: &'s Sizes) -> Self {
        let numbering = Numbering::find(survey, sizes.level);
        let mut counts = survey.free(Meaning::Count);
        counts.retain(|it| numbering.as_ref().is_none_or(|numbering| !numbering.uses(it)));
        prefer(&mut counts, |it| !it.words.has(Idea::Stock));
        prefer(&mut counts, |it| it.has_numbers());
        counts.truncate(MOST_RIVALS);
        let mut contents = survey.free(Meaning::Contents);
        contents.retain(|it| it.has_numbers());
        contents.truncate(MOST_RIVALS);
        // `Package type` says what the pieces are in, and not what is counted.
        let is_all_there_is =
            contents.is_empty() && counts.iter().all(|it| it.words.package().is_none());
        let mut units = survey.free(Meaning::Role(Role::CountUnit));
        units.retain(|it| {
            let is_a_type =
                it.words.package().is_some() || it.words.has_any(&[Idea::Kind, Idea::Packed]);
            let follows_a_count = counts.iter().any(|count| count.index + 1 == it.index);
            !is_a_type || (is_all_there_is && follows_a_count && counts.len() > 1)
        });
        prefer(&mut units, |it| counts.iter().any(|count| count.index + 1 == it.index));
        let unit = survey.chosen(Role::CountUnit).or(units.first().copied());
        Self { survey, sizes, counts, contents, numbering, unit }
    }

    /// What the sizes describe, if that is loaded as it is.
    fn sized(&self) -> Option<Level> {
        self.sizes.level.filter(|level| level.is_outer())
    }

    /// The column that gives the unit of a count whose header does not.
    fn unit_of(&self, count: &Source) -> Option<&'s Source> {
        let is_bare = count.words.package().is_none() && !count.words.has(Idea::Pieces);
        self.unit.filter(|it| is_bare && (self.counts.len() < 2 || it.index == count.index + 1))
    }

    fn level(&self, count: &Source) -> Option<Level> {
        (count.words.package())
            .or(self.survey.noun(count.index))
            .or(count.words.has(Idea::Pieces).then_some(Level::Piece))
            .or_else(|| self.survey.noun(self.unit_of(count)?.index))
    }

    /// It counts pieces, or does not say what it counts.
    fn is_loose(&self, count: &Source) -> bool {
        self.level(count).is_none_or(|level| level == Level::Piece)
    }

    /// It counts packages that may be those which the sizes describe.
    fn is_suitable(&self, count: &Source) -> bool {
        let suits = |level: Level| self.sized().is_none_or(|sized| sized.suits(level));
        self.level(count).is_some_and(|level| level.is_outer() && suits(level))
    }
}

fn take_numbers(survey: &Survey, numbering: &Numbering, found: &mut Findings) {
    let first = numbering.first;
    found.column_of.insert(Role::Numbers, first.index);
    found.column_of.extend(numbering.last.map(|last| (Role::LastNumber, last.index)));
    found.notes.push(Note::Numbers(first.index));
    let repeated = numbering.first_repetition().map(|row| survey.rows[row].number);
    if first.chosen.is_some() {
        found.notes.extend(repeated.map(Note::SharedNumber));
    } else if numbering.lacks_its_end() {
        found.questions.push(Question::Missing(Role::LastNumber));
    } else if numbering.may_be_counts(survey) {
        found
            .questions
            .push(Question::Numbered { column: first.index, header: first.header.clone() });
    } else if let Some(row) = repeated {
        found.questions.push(Question::SharedNumber { column: first.index, row });
    } else if !numbering.has_ranges() && first.words.has(Idea::Code) {
        // A box's code may be that of its type, of which an unknown column counts several.
        let is_whole =
            |it: &&Source| survey.always(|row| Some(survey.figure(it, row)?.fract() == 0.0));
        let unknown = [Meaning::Unknown, Meaning::Amount].map(|it| survey.free(it)).concat();
        if let Some(column) = unknown.iter().find(|it| is_whole(it) && !it.words.has_a_unit()) {
            found.ask_which(column, &[Role::Quantity, Role::Ignore]);
        }
    }
}

/// Whether a column is headed `Number`, and its figures are not those of lines or of orders.
fn is_an_odd_number(survey: &Survey, column: &Source) -> bool {
    /// ERP systems number their lines in tens, and their orders with many digits.
    const LINE_STEP: f64 = 10.0;
    const LEAST_ORDER_NUMBER: f64 = 1_000.0;
    let all = |test: fn(f64) -> bool| survey.always(|row| survey.figure(column, row).map(test));
    column.words.has(Idea::Number)
        && !column.words.has(Idea::Other)
        && column.content == meaning::Content::Numbers
        && !survey.is_running(column)
        && !all(|it| it == 1.0 || it >= LEAST_ORDER_NUMBER)
        && !survey.always(|row| Some(survey.figure(column, row)? == LINE_STEP * (row + 1) as f64))
}

/// Taking each row for one package is safe only if no column could say otherwise.
fn ask_for_a_count(survey: &Survey, found: &mut Findings) {
    let is_doubtful = |column: &Source| {
        let may_count = match column.meaning {
            Meaning::Unknown => !column.words.has_a_unit(),
            Meaning::Contents | Meaning::Count | Meaning::Numbers => true,
            Meaning::Aside => {
                meaning::is_counted(&column.words) || is_an_odd_number(survey, column)
            }
            _ => false,
        };
        may_count && column.chosen.is_none() && survey.cells(column.index).any(|it| it.has_digit())
    };
    if survey.columns.iter().any(is_doubtful) {
        found.questions.push(Question::Missing(Role::Quantity));
    } else {
        found.notes.push(Note::NoQuantities);
    }
}
