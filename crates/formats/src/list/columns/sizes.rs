//! Which columns give the sizes of what is loaded.

use super::Findings;
use super::meaning::{self, Content, Meaning};
use super::survey::{MOST_RIVALS, Source, Survey, is_near, prefer};
use crate::choices::Role;
use crate::list::{Question, value};
use crate::words::{Idea, Level};
use loadwright_model::LengthUnit;

/// Columns that together give one set of sizes: a column for each side, or one for all.
#[derive(Clone, Default)]
pub struct Sizes {
    columns: Vec<usize>,
    /// What the header of each names. It is empty for one column of all three.
    sides: Vec<Idea>,
    pub level: Option<Level>,
}

impl Sizes {
    fn is_complete(&self) -> bool {
        self.sides.len() == 3 || (self.sides.is_empty() && !self.columns.is_empty())
    }

    fn roles(&self) -> Vec<(Role, usize)> {
        let roles = match self.sides[..] {
            [] => vec![Role::Sizes],
            _ => value::places(&self.sides).into_iter().map(|place| Role::SIDES[place]).collect(),
        };
        roles.into_iter().zip(self.columns.iter().copied()).collect()
    }

    fn unit(&self, survey: &Survey) -> Option<LengthUnit> {
        let stated = self.columns.iter().find_map(|&it| survey.columns[it].words.length_unit);
        stated.or(survey.choices.length_unit)
    }

    /// Length, width and height of a row, in metres. Figures with no unit are taken for centimetres.
    fn metres(&self, survey: &Survey, row: usize) -> Option<[f64; 3]> {
        let mut roles = self.roles();
        roles.sort_unstable();
        let column = |side: usize| &survey.columns[roles[side % roles.len()].1];
        let cell = |side: usize| survey.rows[row].cell(column(side).index);
        let values = match self.columns.len() {
            1 => value::sizes(cell(0), value::order(&column(0).words)).ok()?.sides,
            3 => [value::one(cell(0)).ok()?, value::one(cell(1)).ok()?, value::one(cell(2)).ok()?],
            _ => return None,
        };
        Some([0, 1, 2].map(|side| {
            let unit = values[side].length_unit.or(column(side).words.length_unit);
            let unit = unit.or(self.unit(survey)).unwrap_or(LengthUnit::Cm);
            // `1,016` is about one metre, and about a thousand millimetres.
            let [point, comma] = values[side].by_mark;
            let figure = if unit == LengthUnit::Mm { point.max(comma) } else { point.min(comma) };
            figure * unit.micrometres() as f64 / 1e6
        }))
    }

    pub fn cubic_metres(&self, survey: &Survey, row: usize) -> Option<f64> {
        Some(self.metres(survey, row)?.iter().product())
    }

    /// Whether a column of volumes holds that of so many packages.
    pub fn is_borne_out(&self, survey: &Survey, count: &dyn Fn(usize) -> Option<f64>) -> bool {
        /// What a volume grows by if its sides are not in cm, but in mm, m or inches.
        const OTHER_UNITS: [f64; 4] = [1.0, 1e-3, 1e6, 16.387];
        let factors = &OTHER_UNITS[..if self.unit(survey).is_some() { 1 } else { 4 }];
        let agrees = |volume: &Source, factor: f64| {
            survey.usually(|row| {
                let stated =
                    survey.figure(volume, row)? * volume.words.volume_unit().unwrap_or(1.0);
                Some(is_near(stated, self.cubic_metres(survey, row)? * factor * count(row)?, 0.1))
            })
        };
        let volumes = survey.free(Meaning::Role(Role::Volume));
        volumes.iter().take(MOST_RIVALS).any(|it| factors.iter().any(|&factor| agrees(it, factor)))
    }

    /// Whether each row's footprint is at least that of a half pallet.
    pub fn are_pallet_sized(&self, survey: &Survey) -> bool {
        self.unit(survey).is_some()
            && survey.always(|row| self.metres(survey, row).map(|it| it[0] * it[1] >= 0.47))
    }

    pub fn may_be_pallets(&self, survey: &Survey) -> bool {
        self.unit(survey).is_none() || self.are_pallet_sized(survey)
    }

    /// As the same sizes in two units are, one of them rounded.
    fn are_like(&self, other: &Self, survey: &Survey) -> bool {
        const HALF_AN_INCH: f64 = 0.0127;
        let slack = if self.unit(survey) == other.unit(survey) { 1e-9 } else { HALF_AN_INCH };
        survey.always(|row| match (self.metres(survey, row), other.metres(survey, row)) {
            (Some(own), Some(others)) => {
                Some((0..3).all(|it| (own[it] - others[it]).abs() <= slack))
            }
            (None, Some(_)) => Some(false),
            (_, None) => None,
        })
    }

    fn could_hold(&self, other: &Self, survey: &Survey) -> bool {
        !survey.ever(|row| Some(self.cubic_metres(survey, row)? < other.cubic_metres(survey, row)?))
    }
}

/// Gives three columns under one heading a side each.
pub fn spread_headings(survey: &mut Survey) {
    for first in 0..survey.columns.len().saturating_sub(2) {
        let [head, second, third] = [0, 1, 2].map(|step| &survey.columns[first + step]);
        let is_a_heading =
            head.words.has_any(&[Idea::Size, Idea::Measurement]) || head.meaning == Meaning::Sizes;
        let are_numbers = [head, second, third].iter().all(|it| it.content == Content::Numbers);
        if !is_a_heading || !are_numbers || head.words.has(Idea::Volume) {
            continue;
        }
        let is_under_it = |other: &Source| other.header.is_empty() || other.header == head.header;
        let words = head.words.clone();
        let sides = if is_under_it(second) && is_under_it(third) {
            value::order(&words).map(|place| value::SIDES[place]).to_vec()
        } else if [head, second, third].iter().all(|it| it.words.sides.len() > 2) {
            // `L x W x H` stands over `L`, `W` and `H`.
            [head, second, third].iter().filter_map(|it| it.words.last_side).collect()
        } else {
            continue;
        };
        for (column, side) in survey.columns[first..].iter_mut().zip(sides) {
            column.meaning = Meaning::Side(side);
            if column.header.is_empty() {
                column.words = words.clone();
            }
        }
    }
}

fn level_of(column: &Source) -> Option<Level> {
    let is_gross = column.words.has(Idea::Gross) || column.words.has(Idea::Total);
    meaning::level(&column.words).or(is_gross.then_some(Level::Package))
}

/// Each column of one side joins the latest set that it suits and that lacks its side.
fn gather(survey: &Survey) -> Vec<Sizes> {
    let mut sets: Vec<Sizes> = Vec::new();
    let is_open = |column: &&Source| {
        column.chosen.is_none_or(|role| role == Role::Sizes || Role::SIDES.contains(&role))
    };
    for column in survey.columns.iter().filter(is_open) {
        let level = level_of(column);
        let side = match column.meaning {
            Meaning::Side(side) => side,
            Meaning::Sizes => {
                sets.push(Sizes { columns: vec![column.index], sides: Vec::new(), level });
                continue;
            }
            _ => continue,
        };
        let fit = |set: &Sizes| {
            let last = &survey.columns[*set.columns.last()?];
            let is_next = last.index + 1 == column.index;
            let has_its_unit = last.words.length_unit == column.words.length_unit;
            // French has `L` and `l`, and Spanish `A` and `A`.
            let may_repeat = is_next
                && has_its_unit
                && last.words.has_a_lettered_side
                && column.words.has_a_lettered_side
                && (side == Idea::Side
                    || (side == Idea::Length && !set.sides.contains(&Idea::Width)));
            let suits = !set.is_complete()
                && (!set.sides.contains(&side) || may_repeat)
                && (set.level == level || (level.is_none() && is_next));
            suits.then_some((set.level == level, has_its_unit))
        };
        match (0..sets.len())
            .filter(|&it| fit(&sets[it]).is_some())
            .max_by_key(|&it| fit(&sets[it]))
        {
            Some(best) => {
                sets[best].columns.push(column.index);
                sets[best].sides.push(side);
            }
            None => sets.push(Sizes { columns: vec![column.index], sides: vec![side], level }),
        }
    }
    sets
}

/// Makes one set of columns that describe different things, as in `Length, Width, Pallet height`.
fn merged(parts: &[Sizes]) -> Sizes {
    let mut whole = Sizes::default();
    for part in parts {
        for (&column, &side) in part.columns.iter().zip(&part.sides) {
            if whole.sides.len() < 3 && !whole.sides.contains(&side) {
                whole.columns.push(column);
                whole.sides.push(side);
                whole.level = whole.level.max(part.level);
            }
        }
    }
    whole
}

/// Narrows complete sets down to those that could be what is loaded.
fn narrow(survey: &Survey, sets: &mut Vec<Sizes>) {
    let first = |set: &Sizes| &survey.columns[set.columns[0]];
    prefer(sets, |set| set.columns.iter().any(|&it| survey.columns[it].chosen.is_some()));
    prefer(sets, |set| !set.sides.is_empty() || first(set).content == Content::Sizes);
    prefer(sets, |set| first(set).content != Content::Empty);
    let may_be_dates = |column: &Source| {
        !column.words.says_anything() && survey.mostly(column.index, |it| it.text().contains('/'))
    };
    prefer(sets, |set| !may_be_dates(first(set)));
    sets.truncate(MOST_RIVALS);
    if sets.iter().any(|set| matches!(set.level, Some(Level::Carton | Level::Package))) {
        sets.retain(|set| set.level.is_some_and(Level::is_outer));
    }
    let all = sets.clone();
    let is_inside_another = |set: &Sizes| {
        all.iter().any(|outer| match (set.level, outer.level) {
            (Some(Level::Piece), None | Some(Level::Inner))
            | (Some(Level::Inner), None)
            | (Some(Level::Package), Some(Level::Carton)) => outer.could_hold(set, survey),
            _ => false,
        })
    };
    prefer(sets, |set| !is_inside_another(set));
    let counts = survey.free(Meaning::Count);
    let counted: Vec<Level> = counts.iter().filter_map(|it| it.words.package()).collect();
    let is_counted = |set: &Sizes| {
        let is_a_pallet = set.level == Some(Level::Pallet);
        counted.iter().any(|&level| level.is_outer() && (level == Level::Pallet) == is_a_pallet)
    };
    prefer(sets, is_counted);
    if sets.len() > 1 {
        prefer(sets, |set| {
            let mut counts = counts.iter().take(MOST_RIVALS);
            counts.any(|count| set.is_borne_out(survey, &|row| survey.figure(count, row)))
                || set.is_borne_out(survey, &|_| Some(1.0))
        });
    }
    sets.sort_by_key(|set| set.unit(survey).is_some_and(|unit| unit.large() == LengthUnit::Ft));
    if let Some(best) = sets.first().cloned() {
        sets.retain(|set| set.columns == best.columns || !best.are_like(set, survey));
    }
}

pub fn settle(survey: &Survey, found: &mut Findings) -> Sizes {
    let (mut complete, mut parts): (Vec<_>, Vec<_>) =
        gather(survey).into_iter().partition(Sizes::is_complete);
    let is_filled = |set: &Sizes| survey.columns[set.columns[0]].content != Content::Empty;
    parts.sort_by_key(|part| (!is_filled(part), std::cmp::Reverse(part.columns.len())));
    let has_real_sizes = |set: &Sizes| survey.columns[set.columns[0]].content == Content::Sizes;
    if !parts.is_empty() && !complete.iter().any(|it| !it.sides.is_empty() || has_real_sizes(it)) {
        complete = vec![merged(&parts)];
    }
    narrow(survey, &mut complete);
    let mut sizes = complete.first().cloned().unwrap_or_default();
    if has_unfinished_outer_set(survey, &sizes, &parts) {
        complete.clear();
        sizes = merged(&parts);
    }
    let is_chosen = |role: Role| survey.chosen(role).is_some();
    let are_sides_chosen = Role::SIDES.into_iter().any(is_chosen);
    if let Some(column) = survey.chosen(Role::Sizes) {
        sizes = Sizes { columns: vec![column.index], sides: Vec::new(), level: level_of(column) };
    } else if are_sides_chosen && sizes.sides.is_empty() {
        sizes = merged(&parts);
    } else if complete.len() > 1 {
        let firsts = complete.iter().map(|set| set.roles()[0]).collect();
        found.questions.push(Question::SizeSets(firsts));
    }
    for (role, column) in sizes.roles() {
        if survey.columns[column].chosen.is_none() && !is_chosen(role) {
            found.column_of.insert(role, column);
            ask_about_strays(survey, &sizes, &parts, role, found);
        }
    }
    settle_the_diameter(survey, &sizes, found);
    sizes
}

/// Whether the sizes of the packing stand beside these, with a header that is not understood.
fn has_unfinished_outer_set(survey: &Survey, sizes: &Sizes, parts: &[Sizes]) -> bool {
    let is_further_out = |part: &&Sizes| match sizes.level {
        Some(level) => !level.is_outer() && part.level.is_none_or(Level::is_outer),
        None => part.level.is_some_and(|level| level.is_outer() && level != Level::Pallet),
    };
    let known = parts.iter().filter(is_further_out).flat_map(|part| &part.columns);
    let mut unknown = survey.free(Meaning::Unknown);
    unknown.retain(|it| it.words.length_unit.is_some() && sizes.level == Some(Level::Piece));
    let outer = known.map(|&column| &survey.columns[column]).chain(unknown);
    sizes.is_complete()
        && sizes.columns.iter().all(|&column| survey.columns[column].chosen.is_none())
        && outer
            .filter(|it| it.content == Content::Numbers && !sizes.columns.contains(&it.index))
            .count()
            > 1
}

/// A lone `Height with pallet` may be the height that counts.
fn ask_about_strays(
    survey: &Survey,
    sizes: &Sizes,
    parts: &[Sizes],
    role: Role,
    found: &mut Findings,
) {
    let own = &survey.columns[found.column_of[&role]];
    let may_be_meant = |part: &&Sizes| match sizes.level {
        Some(level) if level.is_outer() => part.level.is_some_and(|it| it.suits(level)),
        _ => part.level.is_none_or(Level::is_outer),
    };
    let strays = parts.iter().filter(may_be_meant).flat_map(|part| &part.columns);
    let rivals = strays.map(|&column| &survey.columns[column]).filter(|stray| {
        stray.meaning == own.meaning
            && !sizes.columns.contains(&stray.index)
            && stray.chosen.is_none()
            && stray.content == Content::Numbers
            && !survey.are_alike(own, stray)
    });
    let columns: Vec<usize> = [own].into_iter().chain(rivals).map(|it| it.index).collect();
    if columns.len() > 1 {
        found.questions.push(Question::Rivals(role, columns));
    }
}

/// It is used only where a row lacks a side.
fn settle_the_diameter(survey: &Survey, sizes: &Sizes, found: &mut Findings) {
    let lacks_a_side = |row: usize| Some(sizes.metres(survey, row).is_none());
    let mut diameters = survey.free(Meaning::Role(Role::Diameter));
    diameters.retain(|it| survey.ever(|row| survey.figure(it, row).and(lacks_a_side(row))));
    found.award(survey, Role::Diameter, diameters);
}
