//! Which columns give the gross weight, and of what.

use super::Findings;
use super::counts::{Count, Counting};
use super::meaning::{self, Meaning};
use super::survey::{MOST_RIVALS, Source, Survey, is_near, prefer};
use crate::choices::{Counted, Role};
use crate::list::Note;
use crate::words::{Idea, Level};
use loadwright_model::WeightUnit;

/// Packing adds no more than this to a weight.
const MOST_GROSS_TO_NET: f64 = 1.5;

/// What a figure is the weight of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Package,
    Line,
    /// One of the pieces inside a package.
    Piece,
}

/// What the column with the role [`Role::Weight`] may be the weight of.
#[derive(Clone, Debug)]
pub struct Weighing {
    pub bases: Vec<Basis>,
    /// Its header leaves that open, where a plain `Weight` suggests one package.
    pub is_undecided: bool,
}

impl Weighing {
    fn sure(basis: Basis) -> Self {
        Self { bases: vec![basis], is_undecided: false }
    }
}

fn is_of_a_line(column: &Source) -> bool {
    let words = &column.words;
    // `Total carton weight` is to some that of a full carton.
    let names_one = words.package().is_some() && !words.has(Idea::Plural);
    words.has(Idea::Total) && !words.is_of_one() && !names_one
}

fn is_gross(column: &Source) -> bool {
    column.words.has_any(&[Idea::Gross, Idea::Packed]) || column.words.package().is_some()
}

pub fn settle(survey: &Survey, count: &Count, found: &mut Findings) -> Weighing {
    let mut weights = survey.free(Meaning::Weight);
    prefer(&mut weights, |it| it.has_numbers());
    weights.truncate(MOST_RIVALS);
    // What holds a case pack is no pallet.
    let may_be_pallets = count.may_be_pallets && !found.column_of.contains_key(&Role::Inside);
    let suits = |column: &Source| match column.words.package() {
        Some(Level::Pallet) if column.words.is_of_one() && !may_be_pallets => {
            count.loaded == Some(Level::Pallet)
        }
        Some(own) if column.words.is_of_one() => {
            count.loaded.map_or(own.is_outer(), |loaded| loaded.suits(own))
        }
        _ => true,
    };
    let (weights, unlike): (Vec<_>, Vec<_>) = weights.into_iter().partition(|it| suits(it));
    let (mut lines, mut singles): (Vec<_>, Vec<_>) =
        weights.into_iter().partition(|it| is_of_a_line(it));
    let chosen = survey.chosen(Role::Weight).or(survey.chosen(Role::PieceWeight));
    if lines.is_empty() {
        lines.extend(line_among(survey, count, chosen, &singles));
        singles.retain(|single| lines.iter().all(|line| line.index != single.index));
    }
    prefer(&mut lines, |it| is_gross(it));
    let line =
        survey.chosen(Role::LineWeight).or_else(|| award(survey, Role::LineWeight, lines, found));
    if let Some(column) = chosen {
        found.column_of.remove(&Role::PieceWeight);
        found.column_of.insert(Role::Weight, column.index);
        let is_of_a_piece = column.chosen == Some(Role::PieceWeight);
        if is_of_a_piece {
            award_pieces(survey, found);
        }
        return Weighing::sure(if is_of_a_piece { Basis::Piece } else { Basis::Package });
    }
    narrow(survey, count, &mut singles);
    // Beside the line's gross weight, the weight of the bare product adds nothing.
    singles.retain(|it| {
        let is_bare = meaning::level(&it.words) == Some(Level::Piece);
        !is_bare || line.is_none_or(|line| !is_gross(line))
    });
    match award(survey, Role::Weight, singles, found) {
        Some(column) => weighing(survey, count, column, found),
        None => {
            if let Some(column) = unlike.first().filter(|_| line.is_none()) {
                found.ask_which(column, &[Role::Weight, Role::LineWeight, Role::Ignore]);
            }
            Weighing::sure(Basis::Package)
        }
    }
}

/// The column that is another one times the packages.
fn line_among<'s>(
    survey: &Survey,
    count: &Count,
    chosen: Option<&Source>,
    singles: &[&'s Source],
) -> Option<&'s Source> {
    let is_a_multiple = |line: &Source, one: &Source| {
        let found = |row: usize| Some(survey.kilograms(one, row)? * count.packages[row]?);
        line.index != one.index
            && survey.usually(|row| Some(is_near(survey.kilograms(line, row)?, found(row)?, 0.02)))
    };
    let ones = || singles.iter().copied().chain(chosen);
    let mut lines = singles.iter().copied().filter(|line| !line.words.is_of_one());
    let is_plural = survey.ever(|row| Some(count.packages[row]? > 1.0));
    lines.find(|line| is_plural && ones().any(|one| is_a_multiple(line, one)))
}

/// The package's weight before the product's.
fn narrow(survey: &Survey, count: &Count, singles: &mut Vec<&Source>) {
    if count.loaded.is_some() {
        prefer(singles, |it| it.words.is_of_one() && it.words.package() == count.loaded);
        prefer(singles, |it| {
            it.words.is_of_one() && it.words.package().is_some_and(|it| it != Level::Pallet)
        });
    }
    prefer(singles, |it| meaning::level(&it.words) != Some(Level::Piece));
    let is_with_packing = |packed: &Source, bare: &Source| {
        survey.always(|row| {
            let ratio = survey.kilograms(packed, row)? / survey.kilograms(bare, row)?;
            Some((1.0..=MOST_GROSS_TO_NET).contains(&ratio))
        })
    };
    if let [one, other] = singles[..] {
        prefer(singles, |it| {
            let bare = if it.index == one.index { other } else { one };
            it.words.has(Idea::Packed) && !is_gross(bare) && is_with_packing(it, bare)
        });
    }
    if singles.iter().any(|it| it.words.has_any(&[Idea::Gross, Idea::Packed])) {
        singles.retain(|it| is_gross(it) || it.words.is_of_one());
    }
}

/// The same weights in two units are no rivals.
fn award<'s>(
    survey: &Survey,
    role: Role,
    mut rivals: Vec<&'s Source>,
    found: &mut Findings,
) -> Option<&'s Source> {
    rivals.sort_by_key(|it| it.words.weight_unit != Some(WeightUnit::Kg));
    let first = *rivals.first()?;
    let is_a_conversion = |other: &Source| {
        other.words.weight_unit != first.words.weight_unit
            && survey.always(|row| {
                let own = survey.kilograms(first, row).unwrap_or(0.0);
                let converted = survey.kilograms(other, row)?;
                Some(is_near(own, converted, 0.02) || (own - converted).abs() <= 0.25)
            })
    };
    rivals.retain(|other| !is_a_conversion(other));
    found.award(survey, role, rivals)
}

/// Finds what says how many pieces a package has, and whether that is ever more than one.
fn award_pieces(survey: &Survey, found: &mut Findings) -> bool {
    let is_several = |it: &&Source| survey.ever(|row| Some(survey.figure(it, row)? > 1.0));
    if let Some(&inside) = found.column_of.get(&Role::Inside) {
        return is_several(&&survey.columns[inside]) || found.column_of.contains_key(&Role::Inners);
    }
    let quantity = found.column_of.get(&Role::Quantity).map(|&it| &survey.columns[it]);
    let mut contents = survey.free(Meaning::Contents);
    contents.retain(|it| it.words.content() == Level::Piece);
    contents.retain(|it| !matches!(it.words.package(), Some(Level::Inner | Level::Pallet)));
    let mut pieces = survey.free(Meaning::Count);
    let counts_packages = quantity.is_none_or(|it| it.words.package().is_some());
    pieces.retain(|it| {
        it.words.package().is_none() && (counts_packages || it.words.has(Idea::Pieces))
    });
    pieces.retain(|it| quantity.is_none_or(|quantity| !survey.are_alike(it, quantity)));
    let column = (contents.into_iter().find(is_several).map(|it| (Role::Inside, it.index)))
        .or(pieces.into_iter().find(is_several).map(|it| (Role::Pieces, it.index)));
    found.column_of.extend(column.filter(|(role, _)| survey.chosen(*role).is_none()));
    column.is_some() || found.column_of.contains_key(&Role::Pieces)
}

fn weighing(survey: &Survey, count: &Count, column: &Source, found: &mut Findings) -> Weighing {
    let words = &column.words;
    let counts_packages = count.counting == Counting::Sure(Counted::Packages);
    let may_be_of_a_piece = words.package().is_none()
        && (words.has_any(&[Idea::Pieces, Idea::Each, Idea::Article])
            || (!counts_packages && !is_gross(column)));
    let mut bases = vec![Basis::Package];
    if may_be_of_a_piece && award_pieces(survey, found) {
        let is_counted_apart = count.loaded.is_some();
        if words.has(Idea::Pieces) && is_counted_apart {
            return Weighing::sure(Basis::Piece);
        }
        bases.push(Basis::Piece);
    }
    if !words.is_of_one() && !found.column_of.contains_key(&Role::LineWeight) {
        if let Some(basis) = by_net_weight(survey, count, column) {
            let is_of_line = basis == Basis::Line;
            found.notes.push(Note::WeightOf { column: column.index, is_of_line });
            return Weighing::sure(basis);
        }
        bases.push(Basis::Line);
    }
    // A word that is not known may be the one for "total".
    let is_undecided = words.has_any(&[Idea::Undecided, Idea::Plural, Idea::Total, Idea::Goods])
        || words.unknown > 0
        || found
            .column_of
            .get(&Role::Quantity)
            .is_some_and(|&it| survey.columns[it].words.has(Idea::Undecided));
    Weighing { bases, is_undecided }
}

/// A gross weight is a little more than a net weight whose header says what it is of.
fn by_net_weight(survey: &Survey, count: &Count, gross: &Source) -> Option<Basis> {
    let nets = survey.free(Meaning::NetWeight);
    let mut stated = nets.iter().filter(|it| it.words.is_of_one() || is_of_a_line(it));
    let net = stated.next()?;
    let fits = |basis: &Basis| {
        survey.always(|row| {
            let packages = count.packages[row]?;
            let net = survey.figure(net, row)? / if is_of_a_line(net) { packages } else { 1.0 };
            let gross =
                survey.figure(gross, row)? / if *basis == Basis::Line { packages } else { 1.0 };
            Some((1.0..=MOST_GROSS_TO_NET).contains(&(gross / net)))
        })
    };
    match [Basis::Package, Basis::Line].into_iter().filter(fits).collect::<Vec<_>>()[..] {
        [only] => Some(only),
        _ => None,
    }
}
