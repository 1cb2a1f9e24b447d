//! Which column gives the quantity.

use super::Counter;
use crate::choices::Role;
use crate::list::Question;
use crate::list::columns::Findings;
use crate::list::columns::meaning::{self, Meaning};
use crate::list::columns::numbering::Numbering;
use crate::list::columns::survey::{Source, prefer};
use crate::words::{Idea, Level};

impl<'s> Counter<'s> {
    /// Beside a count of pieces, `Case qty` is the cases to some, and the pieces in one to others.
    pub(super) fn tell_counts_from_contents(&mut self, found: &mut Findings) {
        let survey = self.survey;
        let loose = self.counts.iter().copied().find(|it| self.is_loose(it));
        let Some(pieces) = loose.filter(|_| survey.chosen(Role::Quantity).is_none()) else {
            return;
        };
        for column in self.counts.clone() {
            let level = column.words.package();
            let is_open = is_two_faced(column)
                && self.is_suitable(column)
                && survey.chosen(Role::Inside).is_none()
                && !survey.are_alike(column, pieces);
            let has_contents =
                |it: &&Source| it.words.package().is_none_or(|own| Some(own) == level);
            if !is_open || self.contents.iter().any(has_contents) || self.is_confirmed(column) {
                continue;
            }
            let share =
                |row: usize| Some(survey.figure(pieces, row)? / survey.figure(column, row)?);
            // There are no more cartons than pieces, unless each piece comes in several.
            let is_more = survey.ever(|row| Some(share(row)? < 1.0));
            let is_a_multiple = survey.always(|row| {
                Some(survey.figure(column, row)? % survey.figure(pieces, row)? == 0.0)
            });
            let follows_inner_qty = (self.contents.iter())
                .any(|it| it.words.package() == Some(Level::Inner) && !it.words.is_per_package());
            if self.is_borne_out(&|row| share(row).map(f64::ceil))
                || (is_more && !is_a_multiple)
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
    pub(super) fn choose(&self, found: &mut Findings) -> Option<&'s Source> {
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
        if packages.iter().all(|it| self.level(it) == self.level(packages[0])) {
            prefer(&mut packages, |it| !is_two_faced(it));
        }
        // What there are fewer of may be the pallets that the cartons stand on.
        let is_fewer = |other: &&Source| {
            survey.ever(|row| Some(survey.figure(other, row)? < survey.figure(packages[0], row)?))
        };
        let is_sure = match self.sizes.level {
            None if loose.iter().any(is_fewer) => false,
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
            || (words.has(Idea::Plural)
                && (!words.has(Idea::Number) || !survey.is_numbered_from_one(column)))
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
}

/// Whether it is headed like `Case qty`.
fn is_two_faced(count: &Source) -> bool {
    let words = &count.words;
    (words.has(Idea::Contents) || (words.has(Idea::Qty) && words.package() > Some(Level::Package)))
        && !words.has_any(&[Idea::Plural, Idea::Total, Idea::Of])
}
