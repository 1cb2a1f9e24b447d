//! The entries as figures, under one guess at all that the file leaves open.

use super::columns::{Basis, Layout};
use super::entry::{Entry, WEIGHTS};
use super::statements::Statements;
use super::value::kilograms_in;
use super::{Choices, Counted, Role};
use crate::sense::Package;
use loadwright_model::{LengthUnit, Units, WeightUnit};

#[derive(Clone, Copy, PartialEq)]
pub struct Guess {
    pub mark: usize,
    /// For sizes whose cell and column state none.
    pub length_unit: LengthUnit,
    /// Of the column that is headed as a weight of one.
    pub basis: Basis,
    pub counted: Counted,
}

/// Of one package.
#[derive(Clone, Copy)]
pub struct Weighed {
    pub kilograms: f64,
    /// Of the column that it comes from.
    pub role: Role,
}

pub struct Table<'a> {
    pub layout: &'a Layout,
    pub entries: Vec<Entry<'a>>,
    pub statements: Statements,
    pub choices: &'a Choices,
}

impl<'a> Table<'a> {
    pub fn cargo(&self) -> impl Iterator<Item = &Entry<'a>> + Clone {
        self.entries.iter().filter(|entry| !entry.is_total)
    }

    /// By the cell, the user, the column, another size of the row, or a remark.
    pub fn length_unit(&self, entry: &Entry, side: Role) -> Option<LengthUnit> {
        let of_column = |side| self.layout.words_of(side)?.length_unit;
        let agreed = |unit: &dyn Fn(Role) -> Option<LengthUnit>| {
            let mut units = Role::SIDES.into_iter().filter_map(unit);
            units.next().filter(|&first| units.all(|unit| unit == first))
        };
        let of_cell = |side| entry.values.get(&side)?.length_unit;
        of_cell(side)
            .or(self.choices.length_unit)
            .or_else(|| of_column(side))
            .or_else(|| agreed(&of_column))
            .or_else(|| agreed(&of_cell))
            .or(self.statements.length_unit)
    }

    /// That of each size of the cargo.
    pub fn length_units(&self) -> impl Iterator<Item = Option<LengthUnit>> {
        self.cargo().flat_map(move |entry| {
            let sides = Role::SIDES.into_iter().filter(|side| entry.values.contains_key(side));
            sides.map(move |side| self.length_unit(entry, side))
        })
    }

    /// By the cell, the user, the column, a remark, or the other weight of the row.
    pub fn weight_unit(&self, entry: &Entry, role: Role) -> Option<WeightUnit> {
        let of_column = |role| self.layout.words_of(role)?.weight_unit;
        let of_cell = |role| entry.values.get(&role)?.weight_unit;
        let of_another =
            || WEIGHTS.into_iter().find_map(|other| of_cell(other).or(of_column(other)));
        // The user's unit is that of the cargo's weights, which a limit need not share.
        let of_a_limit = of_column(role).filter(|_| role == Role::MaxLoad);
        (of_cell(role).or(of_a_limit).or(self.choices.weight_unit))
            .or(of_column(role))
            .or(self.statements.weight_unit)
            .or_else(of_another)
    }

    pub fn number(entry: &Entry, role: Role, guess: Guess) -> Option<f64> {
        Some(entry.values.get(&role)?.by_mark[guess.mark])
    }

    /// The pieces in one package, by the columns that say so.
    pub fn inside(&self, entry: &Entry, guess: Guess) -> Option<f64> {
        let inners = if self.layout.has(Role::Inners) {
            Self::number(entry, Role::Inners, guess)?
        } else {
            1.0
        };
        Some(Self::number(entry, Role::Inside, guess)? * inners)
    }

    pub fn counts_pieces(&self, entry: &Entry, guess: Guess) -> bool {
        entry.counted.unwrap_or(guess.counted) == Counted::Pieces && self.layout.has(Role::Inside)
    }

    /// The last may be only a part of one.
    pub fn full_packages(&self, entry: &Entry, guess: Guess) -> f64 {
        let count = Self::number(entry, Role::Quantity, guess).unwrap_or(1.0);
        let inside =
            self.inside(entry, guess).filter(|&it| it > 0.0 && self.counts_pieces(entry, guess));
        count / inside.unwrap_or(1.0)
    }

    pub fn packages(&self, entry: &Entry, guess: Guess) -> f64 {
        let packages = self.full_packages(entry, guess);
        if self.counts_pieces(entry, guess) { packages.ceil() } else { packages }
    }

    /// In micrometres.
    pub fn size(&self, entry: &Entry, side: Role, guess: Guess) -> Option<f64> {
        let unit = self.length_unit(entry, side).unwrap_or(guess.length_unit);
        Some(Self::number(entry, side, guess)? * unit.micrometres() as f64)
    }

    pub fn kilograms(&self, entry: &Entry, role: Role, guess: Guess) -> Option<f64> {
        Some(
            Self::number(entry, role, guess)?
                * kilograms_in(self.weight_unit(entry, role).unwrap_or_default()),
        )
    }

    /// Of one package, by the column that is headed as a weight of one.
    pub fn weight_of_one(&self, entry: &Entry, guess: Guess) -> Option<f64> {
        let stated = self.kilograms(entry, Role::Weight, guess)?;
        let packages = self.packages(entry, guess);
        let shared_out = || Some(Self::number(entry, Role::Pieces, guess)? / packages);
        Some(match guess.basis {
            Basis::Package => stated,
            Basis::Line => stated / packages,
            Basis::Piece if self.layout.has(Role::Inside) => stated * self.inside(entry, guess)?,
            Basis::Piece if self.layout.has(Role::Pieces) => stated * shared_out()?,
            Basis::Piece => stated,
        })
    }

    /// The line's weight comes before that of the pieces, since it has their packing too.
    pub fn weight(&self, entry: &Entry, guess: Guess) -> Option<Weighed> {
        let of_one = self
            .weight_of_one(entry, guess)
            .map(|kilograms| Weighed { kilograms, role: Role::Weight });
        let of_line = self.kilograms(entry, Role::LineWeight, guess).map(|all| Weighed {
            kilograms: all / self.packages(entry, guess),
            role: Role::LineWeight,
        });
        let is_blank = of_one.is_some_and(|it| it.kilograms == 0.0);
        if guess.basis == Basis::Piece || is_blank {
            of_line.or(of_one)
        } else {
            of_one.or(of_line)
        }
    }

    /// In the units that the row is written in, if it has all its sizes.
    pub fn package(&self, entry: &Entry, guess: Guess) -> Option<Package> {
        let weight = self.weight(entry, guess);
        let units = Units {
            length: self.length_unit(entry, Role::Length).unwrap_or(guess.length_unit),
            weight: weight.and_then(|it| self.weight_unit(entry, it.role)).unwrap_or_default(),
        };
        let side = |side| {
            Some(self.size(entry, side, guess)? / units.length.micrometres() as f64)
                .filter(|&it| it > 0.0)
        };
        Some(Package {
            size: [side(Role::Length)?, side(Role::Width)?, side(Role::Height)?],
            weight: weight.map_or(0.0, |it| it.kilograms / kilograms_in(units.weight)),
            units,
        })
    }
}
