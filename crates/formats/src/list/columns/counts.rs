//! Which column counts what is loaded, and whether it counts packages or the pieces in them.

use super::Findings;
use super::meaning::{self, Content, Meaning};
use super::numbering::Numbering;
use super::sizes::Sizes;
use super::survey::{MOST_RIVALS, Source, Survey, is_near, prefer};
use crate::choices::{Counted, Role};
use crate::grid::Cell;
use crate::list::{Note, Question, value};
use crate::words::{Idea, Level};

/// Counts are taken for pieces if they are whole packages by a chance of less than one in so many.
const LONG_ODDS: f64 = 40.0;
/// An unknown column is asked about if it divides the counts by a chance of less than this.
const FAIR_ODDS: f64 = 8.0;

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
        prefer(&mut counts, |it| it.content == Content::Numbers);
        counts.truncate(MOST_RIVALS);
        let mut contents = survey.free(Meaning::Contents);
        contents.retain(|it| it.content == Content::Numbers);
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

    /// Whether a volume or a line's weight is that of so many packages.
    fn is_borne_out(&self, count: &dyn Fn(usize) -> Option<f64>) -> bool {
        let survey = self.survey;
        let mut weights = [Meaning::Weight, Meaning::NetWeight].map(|it| survey.free(it)).concat();
        weights.truncate(MOST_RIVALS);
        let is_of_a_package = |weight: &&&Source| {
            let level = weight.words.package().filter(|level| level.is_outer());
            let suits = |level: Level| match self.sized() {
                Some(sized) => sized.suits(level),
                None => level != Level::Pallet || self.sizes.are_pallet_sized(survey),
            };
            level.is_some_and(suits) && weight.words.is_of_one()
        };
        let adds_up = |one: &Source, line: &Source| {
            survey.usually(|row| {
                let found = survey.kilograms(one, row)? * count(row)?;
                Some(is_near(survey.kilograms(line, row)?, found, 0.02))
            })
        };
        let is_weighed = weights
            .iter()
            .filter(is_of_a_package)
            .any(|one| weights.iter().any(|line| !line.words.is_of_one() && adds_up(one, line)));
        is_weighed || self.sizes.is_borne_out(survey, count)
    }

    fn is_confirmed(&self, count: &Source) -> bool {
        let figure = |row: usize| self.survey.figure(count, row);
        let is_numbered = self.numbering.as_ref().is_some_and(|numbering| {
            numbering.has_ranges()
                && self.survey.usually(|row| Some(numbering.count(row)? == figure(row)?))
        });
        is_numbered || self.is_borne_out(&figure)
    }

    /// Whether it gives another count when multiplied by the pieces in one package.
    fn multiplies_up(&self, count: &Source) -> bool {
        let survey = self.survey;
        let gives = |inside: &Source, pieces: &Source| {
            survey.ever(|row| Some(survey.figure(inside, row)? > 1.0))
                && survey.usually(|row| {
                    let packages = survey.figure(pieces, row)? / survey.figure(inside, row)?;
                    Some(packages.ceil() == survey.figure(count, row)?)
                })
        };
        let others = || self.counts.iter().filter(|other| other.index != count.index);
        let mut direct = self.contents.iter().filter(|it| self.is_in_what_is_loaded(it));
        direct.any(|inside| others().any(|pieces| gives(inside, pieces)))
    }

    fn is_in_what_is_loaded(&self, contents: &Source) -> bool {
        match (contents.words.package(), self.sizes.level) {
            (None, _) => true,
            (Some(own), Some(sized)) if sized != Level::Piece => own.suits(sized),
            (Some(own), _) => matches!(own, Level::Package | Level::Carton),
        }
    }

    /// Beside a count of pieces, `Case qty` is the cases to some, and the pieces in one to others.
    fn tell_counts_from_contents(&mut self, found: &mut Findings) {
        let survey = self.survey;
        let loose = self.counts.iter().copied().find(|it| self.is_loose(it));
        let Some(pieces) = loose.filter(|_| survey.chosen(Role::Quantity).is_none()) else {
            return;
        };
        for column in self.counts.clone() {
            let words = &column.words;
            let level = words.package();
            let is_two_faced = words.has(Idea::Qty)
                && (words.has(Idea::Contents) || level > Some(Level::Package))
                && !words.has_any(&[Idea::Plural, Idea::Total, Idea::Of])
                && self.is_suitable(column)
                && survey.chosen(Role::Inside).is_none()
                && !survey.are_alike(column, pieces);
            let has_contents =
                |it: &&Source| it.words.package().is_none_or(|own| Some(own) == level);
            if !is_two_faced || self.contents.iter().any(has_contents) || self.is_confirmed(column)
            {
                continue;
            }
            let share =
                |row: usize| Some(survey.figure(pieces, row)? / survey.figure(column, row)?);
            let follows_inner_qty = (self.contents.iter())
                .any(|it| it.words.package() == Some(Level::Inner) && !it.words.is_per_package());
            if self.is_borne_out(&|row| share(row).map(f64::ceil))
                || survey.ever(|row| Some(share(row)? < 1.0))
                || follows_inner_qty
            {
                self.counts.retain(|it| it.index != column.index);
                self.contents.push(column);
            } else if !survey.is_summed(column) {
                found.ask_which(column, &[Role::Quantity, Role::Inside]);
            }
        }
    }

    /// `None` if the packages are numbered and not counted, or neither.
    fn choose(&self, found: &mut Findings) -> Option<&'s Source> {
        let survey = self.survey;
        if survey.chosen(Role::Quantity).is_some() || survey.chosen(Role::Numbers).is_some() {
            return survey.chosen(Role::Quantity);
        }
        let those = |test: &dyn Fn(&Source) -> bool| -> Vec<&'s Source> {
            self.counts.iter().copied().filter(|it| test(it)).collect()
        };
        let packages = those(&|it| self.is_suitable(it));
        let loose = those(&|it| self.is_loose(it));
        let unlike = those(&|it| !self.is_suitable(it) && !self.is_loose(it));
        if !packages.is_empty() {
            return self.choose_among_packages(packages, &loose, found);
        }
        if let Some(numbering) = &self.numbering {
            let may_count_packages =
                |it: &&Source| self.level(it).is_none() || self.is_confirmed(it);
            if numbering.has_ranges() || !loose.iter().any(may_count_packages) {
                return None;
            }
        }
        let divisible = unlike.iter().copied().find(|count| !self.divisors(count).is_empty());
        if divisible.is_some() {
            return divisible;
        } else if loose.is_empty() {
            let column = unlike.first().copied().or_else(|| self.last_resort(found))?;
            if !unlike.is_empty() {
                let header = column.header.clone();
                found.questions.push(Question::Unlike { column: column.index, header });
            }
            return Some(column);
        }
        // Beside cartons that stand on the pallets, a bare `Qty` may well be the pieces in those.
        let mut rivals = loose;
        rivals.extend(unlike.iter().filter(|it| self.level(it) == Some(Level::Carton)));
        let column = self.best(rivals, found)?;
        self.ask_if_numbers_differ(column, found);
        Some(column)
    }

    fn choose_among_packages(
        &self,
        mut packages: Vec<&'s Source>,
        loose: &[&'s Source],
        found: &mut Findings,
    ) -> Option<&'s Source> {
        let survey = self.survey;
        prefer(&mut packages, |it| self.level(it) == self.sized());
        let are_pallets = packages.iter().all(|it| self.level(it) == Some(Level::Pallet));
        let is_sure = match self.sizes.level {
            Some(Level::Piece | Level::Inner) => false,
            Some(Level::Package) | None => !are_pallets || self.sizes.are_pallet_sized(survey),
            Some(_) => true,
        };
        if !is_sure {
            packages.extend(loose);
        }
        let column = self.best(packages, found)?;
        let words = &column.words;
        let says_that_it_counts = words.has_any(&[Idea::Count, Idea::Qty, Idea::Of, Idea::Total])
            || (words.has(Idea::Plural) && !words.has(Idea::Number))
            || words.package().is_none();
        if !says_that_it_counts && survey.is_running(column) && !self.is_confirmed(column) {
            let header = column.header.clone();
            found.questions.push(Question::Numbered { column: column.index, header });
        } else if self.numbering.as_ref().is_some_and(|it| self.may_number_the_sized(it, column)) {
            self.ask_if_numbers_differ(column, found);
        }
        Some(column)
    }

    /// `Pallet no.` beside `Cartons` may number what bare sizes describe.
    fn may_number_the_sized(&self, numbering: &Numbering, count: &Source) -> bool {
        let level = numbering.first.words.package();
        let is_open = level != self.level(count) && self.level(count) != self.sized();
        match level {
            _ if numbering.has_ranges() && !is_open => true,
            Some(Level::Pallet) => is_open && self.sizes.may_be_pallets(self.survey),
            _ => is_open && (numbering.has_ranges() || numbering.first_repetition().is_none()),
        }
    }

    fn ask_if_numbers_differ(&self, column: &Source, found: &mut Findings) {
        let Some(numbering) = &self.numbering else { return };
        let figure = |row: usize| self.survey.figure(column, row);
        if self.survey.ever(|row| Some(numbering.count(row)? != figure(row)?))
            && !self.is_borne_out(&figure)
        {
            let numbers = numbering.first.index;
            found.questions.push(Question::CountedOrNumbered { column: column.index, numbers });
        }
    }

    /// The one that the arithmetic bears out. Failing that it asks.
    fn best(&self, mut rivals: Vec<&'s Source>, found: &mut Findings) -> Option<&'s Source> {
        if rivals.len() > 1 {
            prefer(&mut rivals, |it| self.is_confirmed(it));
            // That tells cartons from pieces, but not which of the two the sizes describe.
            if rivals.iter().all(|it| self.is_loose(it)) {
                prefer(&mut rivals, |it| self.multiplies_up(it));
            }
        }
        found.award(self.survey, Role::Quantity, rivals)
    }

    /// An `Amount`, or else a count whose cells are all empty, so that each row is faulted.
    fn last_resort(&self, found: &mut Findings) -> Option<&'s Source> {
        let survey = self.survey;
        let mut amounts = survey.free(Meaning::Amount);
        amounts.retain(|it| survey.always(|row| Some(survey.figure(it, row)?.fract() == 0.0)));
        if let Some(&amount) = amounts.first() {
            if !self.is_confirmed(amount) {
                found.ask_which(amount, &[Role::Quantity, Role::Ignore]);
            }
            return Some(amount);
        }
        let is_an_empty_count = |it: &&Source| {
            it.meaning == Meaning::Count && it.chosen.is_none() && meaning::is_counted(&it.words)
        };
        survey.columns.iter().find(is_an_empty_count)
    }

    /// The columns that say how many of what `count` counts are in one of what is loaded.
    fn divisors(&self, count: &Source) -> Vec<&'s Source> {
        let level = self.level(count).unwrap_or(Level::Piece);
        let mut divisors = self.contents.clone();
        divisors.retain(|it| match it.words.package() {
            Some(package) => package > level && it.words.content().suits(level),
            None => level == Level::Piece,
        });
        if self.sizes.level.is_some() || divisors.iter().any(|it| self.is_in_what_is_loaded(it)) {
            divisors.retain(|it| self.is_in_what_is_loaded(it));
        }
        prefer(&mut divisors, |it| {
            it.words.package().is_some() && it.words.package() == self.sizes.level
        });
        divisors.retain(|it| {
            it.words.package() != Some(Level::Inner) || self.sizes.level == Some(Level::Inner)
        });
        divisors
    }

    /// Finds the pieces in one package, directly or by way of inner packs.
    fn award_contents(&self, count: &Source, found: &mut Findings) -> Option<&'s Source> {
        let survey = self.survey;
        let direct = survey.chosen(Role::Inside);
        let direct = direct.or_else(|| found.award(survey, Role::Inside, self.divisors(count)));
        if direct.is_some() {
            return direct;
        }
        let find =
            |test: &dyn Fn(&Source) -> bool| self.contents.iter().copied().find(|it| test(it));
        let in_an_inner = find(&|it| it.words.package() == Some(Level::Inner));
        let inners =
            find(&|it| it.words.content() == Level::Inner && self.is_in_what_is_loaded(it));
        if let Some((pieces, inners)) = in_an_inner.zip(inners) {
            found.column_of.extend([(Role::Inside, pieces.index), (Role::Inners, inners.index)]);
            return Some(pieces);
        } else if let Some(lone) = in_an_inner.or(inners) {
            found.ask_which(lone, &[Role::Inside, Role::Ignore]);
        }
        None
    }

    /// Works out what the column that gives the quantity counts.
    fn interpret(&self, column: &Source, count: &mut Count, found: &mut Findings) {
        let survey = self.survey;
        let level = self.level(column);
        let figure = |row: usize| survey.figure(column, row);
        count.packages = survey.figures(column).to_vec();
        found.column_of.extend(self.unit_of(column).map(|unit| (Role::CountUnit, unit.index)));
        let is_said_of_pieces = survey.choices.counted == Some(Counted::Pieces);
        if !is_said_of_pieces && (self.is_suitable(column) || self.multiplies_up(column)) {
            count.loaded =
                count.loaded.filter(|&it| it != Level::Package).or(level).or(count.loaded);
            count.loaded = count.loaded.filter(|it| it.is_outer());
            return;
        }
        let Some(inside) = self.award_contents(column, found) else {
            return self.doubt_a_lone_count(column, found);
        };
        let inners = found.column_of.get(&Role::Inners).map(|&it| &survey.columns[it]);
        let in_one = |row: usize| {
            let factor = inners.map_or(Some(1.0), |it| survey.figure(it, row))?;
            Some(survey.figure(inside, row)? * factor).filter(|&pieces| pieces > 1.0)
        };
        let packing = inners.unwrap_or(inside).words.package().unwrap_or(Level::Package);
        let is_weighed_so = |it: &&Source| it.words.package().is_some_and(|own| own.suits(packing));
        let describes_packages = match self.sizes.level {
            Some(level) => level != Level::Piece,
            None => survey.free(Meaning::Weight).iter().any(is_weighed_so),
        };
        let may_be_packages = self.sizes.level.is_none() && packing != Level::Pallet;
        count.counting = match survey.choices.counted {
            Some(counted) => Counting::Sure(counted),
            None if level.is_some() && (describes_packages || may_be_packages) => {
                Counting::Sure(Counted::Pieces)
            }
            None if survey.always(|row| Some(figure(row)? < in_one(row)?)) => {
                Counting::Likely(Counted::Packages)
            }
            None if describes_packages && odds(survey, &figure, &in_one, 2) >= LONG_ODDS => {
                Counting::Likely(Counted::Pieces)
            }
            None => Counting::Open,
        };
        if let Counting::Sure(Counted::Pieces) | Counting::Likely(Counted::Pieces) = count.counting
        {
            count.loaded = count.loaded.or(Some(packing));
            for (row, packages) in count.packages.iter_mut().enumerate() {
                *packages = packages.map(|it| (it / in_one(row).unwrap_or(1.0)).ceil());
            }
        }
    }

    /// Nothing known says how many pieces there are in a package.
    fn doubt_a_lone_count(&self, column: &Source, found: &mut Findings) {
        let survey = self.survey;
        let figure = |row: usize| survey.figure(column, row);
        let is_settled = column.chosen.is_some() || survey.choices.counted.is_some();
        if !found.questions.is_empty() || self.is_confirmed(column) {
            return;
        }
        let may_divide = |other: &&Source| {
            let own = |row: usize| survey.figure(other, row);
            other.content == Content::Numbers
                && !survey.is_running(other)
                && !survey.are_alike(other, column)
                && (odds(survey, &figure, &own, 1) >= FAIR_ODDS
                    || (survey.ever(|row| Some(own(row)? > 1.0)) && self.is_borne_out(&own)))
        };
        let unknown = [Meaning::Unknown, Meaning::Amount].map(|it| survey.free(it)).concat();
        let says_pieces = |cell: &Cell| value::noun(&cell.text()) == Some(Level::Piece);
        let has_pieces = self.level(column) == Some(Level::Piece)
            || self.unit_of(column).is_some_and(|unit| survey.cells(unit.index).any(says_pieces));
        if let Some(other) =
            unknown.into_iter().take(MOST_RIVALS).find(may_divide).filter(|_| !is_settled)
        {
            found.ask_which(other, &[Role::Inside, Role::Quantity, Role::Ignore]);
        } else if has_pieces && self.sized().is_some() {
            if is_settled || self.sized() == Some(Level::Package) {
                found.notes.push(Note::PiecesAsPackages(column.index));
            } else {
                let header = column.header.clone();
                found.questions.push(Question::PiecesOnly { column: column.index, header });
            }
        }
    }
}

/// Against each count being a multiple of its row's divisor by chance. It is 0 if one is not, or if
/// fewer rows than `least_rows` differ.
fn odds(
    survey: &Survey,
    count: &dyn Fn(usize) -> Option<f64>,
    divisor: &dyn Fn(usize) -> Option<f64>,
    least_rows: usize,
) -> f64 {
    let mut pairs: Vec<(f64, f64)> =
        (0..survey.rows.len()).filter_map(|row| count(row).zip(divisor(row))).collect();
    pairs.dedup();
    let divides = |&(count, divisor): &(f64, f64)| divisor.fract() == 0.0 && count % divisor == 0.0;
    if pairs.len() >= least_rows && pairs.iter().all(divides) {
        pairs.iter().map(|&(_, divisor)| divisor).product()
    } else {
        0.0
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
    } else if numbering.may_be_counts(survey) {
        found
            .questions
            .push(Question::Numbered { column: first.index, header: first.header.clone() });
    } else if let Some(row) = repeated {
        found.questions.push(Question::SharedNumber { column: first.index, row });
    }
}

/// Taking each row for one package is safe only if no column could say otherwise.
fn ask_for_a_count(survey: &Survey, found: &mut Findings) {
    let is_doubtful = |column: &Source| {
        let may_count = match column.meaning {
            Meaning::Unknown => !column.words.has_a_unit(),
            Meaning::Contents | Meaning::Count | Meaning::Numbers => true,
            Meaning::Aside => meaning::is_counted(&column.words),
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
