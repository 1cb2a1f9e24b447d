//! The arithmetic that bears out a count.

use super::Counter;
use crate::list::columns::meaning::Meaning;
use crate::list::columns::survey::{MOST_RIVALS, Source, is_near};
use crate::words::Level;

impl<'s> Counter<'s> {
    /// Whether the sizes describe such packages, by their header or else by their footprint.
    fn may_be_sized(&self, level: Level) -> bool {
        let by_footprint = match level {
            Level::Pallet => self.sizes.are_pallet_sized(self.survey),
            Level::Carton => !self.sizes.are_pallet_sized(self.survey),
            other => other.is_outer(),
        };
        self.sized().map_or(by_footprint, |sized| sized.suits(level))
    }

    /// Whether a volume or a line's weight is that of so many packages.
    pub(super) fn is_borne_out(&self, count: &dyn Fn(usize) -> Option<f64>) -> bool {
        let survey = self.survey;
        let mut weights = [Meaning::Weight, Meaning::NetWeight].map(|it| survey.free(it)).concat();
        weights.truncate(MOST_RIVALS);
        let is_of_a_package = |weight: &&&Source| {
            weight.words.is_of_one()
                && weight.words.package().is_some_and(|it| self.may_be_sized(it))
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

    pub(super) fn is_confirmed(&self, count: &Source) -> bool {
        let figure = |row: usize| self.survey.figure(count, row);
        let is_numbered = self.numbering.as_ref().is_some_and(|numbering| {
            numbering.has_ranges()
                && numbering.first.words.package().is_none_or(|level| self.may_be_sized(level))
                && self.survey.usually(|row| Some(numbering.count(row)? == figure(row)?))
        });
        is_numbered || self.is_borne_out(&figure)
    }

    /// Whether it gives another count when multiplied by the pieces in one package.
    pub(super) fn multiplies_up(&self, count: &Source) -> bool {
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

    /// Whether bare sizes are too large to be those of the cartons, so many of which make a pallet.
    pub(super) fn overfills_a_pallet(&self, count: &Source) -> bool {
        const MOST_PALLET_CUBIC_METRES: f64 = 5.0;
        let survey = self.survey;
        let overfills = |cartons: &&Source| {
            survey.always(|row| {
                let volume = self.sizes.cubic_metres(survey, row)? * survey.figure(cartons, row)?;
                Some(volume > MOST_PALLET_CUBIC_METRES)
            })
        };
        self.sizes.level.is_none()
            && self.sizes.are_pallet_sized(survey)
            && self.level(count) == Some(Level::Carton)
            && self.divisors(count).iter().any(overfills)
    }
}
