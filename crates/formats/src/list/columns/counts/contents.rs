//! Whether the quantity counts packages or the pieces in them, and how many pieces make a package.

use super::{Count, Counter, Counting};
use crate::choices::{Counted, Role};
use crate::grid::Cell;
use crate::list::columns::Findings;
use crate::list::columns::meaning::{Content, Meaning};
use crate::list::columns::survey::{MOST_RIVALS, Source, Survey, prefer};
use crate::list::{Note, Question, value};
use crate::words::Level;

/// Counts are taken for pieces if they are whole packages by a chance of less than one in so many.
const LONG_ODDS: f64 = 40.0;
/// An unknown column is asked about if it divides the counts by a chance of less than this.
const FAIR_ODDS: f64 = 4.0;

impl<'s> Counter<'s> {
    /// Works out what the column that gives the quantity counts.
    pub(super) fn interpret(&self, column: &Source, count: &mut Count, found: &mut Findings) {
        let survey = self.survey;
        let level = self.level(column);
        let figure = |row: usize| survey.figure(column, row);
        count.packages = survey.figures(column).to_vec();
        found.column_of.extend(self.unit_of(column).map(|unit| (Role::CountUnit, unit.index)));
        let is_said_of_pieces = survey.choices.counted == Some(Counted::Pieces);
        let is_overfull = self.overfills_a_pallet(column);
        let counts_packages = self.is_suitable(column) || self.multiplies_up(column);
        if counts_packages && !is_said_of_pieces && !is_overfull {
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
            None if is_overfull => Counting::Open,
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

    /// The columns that say how many of what `count` counts are in one of what is loaded.
    pub(super) fn divisors(&self, count: &Source) -> Vec<&'s Source> {
        let level = self.level(count).unwrap_or(Level::Piece);
        let mut divisors = self.contents.clone();
        divisors.retain(|it| match it.words.package() {
            Some(package) => package > level && it.words.content().suits(level),
            None => level == Level::Piece,
        });
        if self.sizes.level.is_some()
            || !self.sizes.may_be_pallets(self.survey)
            || divisors.iter().any(|it| self.is_in_what_is_loaded(it))
        {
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

    pub(super) fn is_in_what_is_loaded(&self, contents: &Source) -> bool {
        match (contents.words.package(), self.sizes.level) {
            (None, _) => true,
            (Some(own), Some(sized)) if sized != Level::Piece => own.suits(sized),
            (Some(own), _) => matches!(own, Level::Package | Level::Carton),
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
                && !survey.is_numbered_from_one(other)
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
