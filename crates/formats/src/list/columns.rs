//! What each column holds, by its header and its cells.

use super::{Choices, Note, Question, Role, value};
use crate::grid::{Cell, Row};
use crate::words::Idea::*;
use crate::words::{self, Idea, Words};
use std::collections::BTreeMap;

/// A header's bid for a role. The highest rank gets it.
#[derive(Clone, Copy)]
pub struct Claim {
    pub role: Role,
    rank: u8,
}

/// The ranks of a quantity: a word for pieces, `Qty`, a word for a number, a word for packages.
const COUNT_RANKS: [(Idea, u8); 4] = [(Package, 4), (Pieces, 1), (Count, 3), (Qty, 2)];

/// `None` if the header says nothing that is known.
pub fn claim(words: &Words) -> Option<Claim> {
    let has = |idea| words.has(idea);
    let of_package = if has(Inner) || has(Net) || (has(Article) && !has(Package)) {
        0
    } else {
        1 + u8::from(has(Package) || has(Gross))
    };
    let is_a_weight = has(Weight)
        || has(Gross)
        || has(Net)
        || (words.weight_unit.is_some() && words.sides.is_empty() && !has(Size));
    let (role, rank) = match words.sides[..] {
        _ if has(Stack)
            && (has(Factor) || has(Other) || has(Height))
            && !is_a_weight
            && !words.has_a_unit() =>
        {
            (Role::MaxStack, 1)
        }
        _ if has(Other) => (Role::Ignore, 0),
        _ if has(Stack) && (is_a_weight || words.has_a_unit()) => (Role::Ignore, 0),
        _ if has(Stack) => {
            (if has(No) && !has(Yes) { Role::NotStackable } else { Role::Stackable }, 1)
        }
        _ if has(Floor) => (Role::FloorOnly, 1),
        _ if has(Upright) => (Role::Upright, 1),
        _ if has(Stop) => (Role::Stop, 1),
        [_, _, _, ..] => (Role::Sizes, of_package),
        _ if is_a_weight && has(Net) && !has(Gross) => (Role::Ignore, 0),
        _ if is_a_weight && has(Total) => (Role::LineWeight, 1 + u8::from(has(Gross))),
        _ if is_a_weight && (has(Pieces) || has(Inner)) && !has(Package) => (Role::Weight, 0),
        _ if is_a_weight => (
            Role::Weight,
            1 + u8::from(has(Gross)) + 2 * u8::from(words.has_any(&[Per, Each, Package])),
        ),
        _ if has(Volume) => (Role::Volume, 1 + u8::from(has(Total))),
        [_, ..] if has(Total) || has(Number) => (Role::Ignore, 0),
        [Height] | [Height, _] | [_, Height] => (Role::Height, of_package),
        [Width, ..] => (Role::Width, of_package),
        [_, ..] => (Role::Length, of_package),
        _ if has(Size) => (Role::Sizes, of_package),
        _ if has(Measurement) => {
            (if words.length_unit.is_some() { Role::Sizes } else { Role::Volume }, 1)
        }
        _ if has(Name) => (Role::Name, 2),
        _ if has(Code) || (has(Article) && has(Number)) => {
            (if has(Package) { Role::Ignore } else { Role::Code }, 1)
        }
        _ if has(Number) && !has(Of) && !has(Count) => {
            (if has(Package) { Role::Numbers } else { Role::Ignore }, 1)
        }
        _ if has(Per) || has(Inner) => (
            if words.has_any(&[Count, Qty, Pieces]) && !has(Total) {
                Role::Inside
            } else {
                Role::Ignore
            },
            1,
        ),
        _ if has(Pieces) && has(Package) => (Role::Inside, 0),
        _ => match COUNT_RANKS.into_iter().find(|it| has(it.0)) {
            Some((_, rank)) => (Role::Quantity, rank),
            None if has(Article) => (Role::Name, 1),
            None => return None,
        },
    };
    Some(Claim { role, rank })
}

/// The columns of a list.
pub struct Layout {
    pub headers: Vec<String>,
    pub words: Vec<Words>,
    pub column_of: BTreeMap<Role, usize>,
    /// Which side each of the sizes in one cell is.
    pub order: [usize; 3],
}

impl Layout {
    pub fn new(
        mut headers: Vec<String>,
        rows: &[Row],
        choices: &Choices,
        report: &mut super::List,
    ) -> Self {
        headers.resize(
            rows.iter().map(|row| row.cells.len()).fold(headers.len(), usize::max),
            String::new(),
        );
        let mut words: Vec<Words> = headers.iter().map(|text| Words::of(text)).collect();
        let cells = |column: usize| {
            rows.iter().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty()).take(40)
        };
        let mostly = |column: usize, test: &dyn Fn(&Cell) -> bool| {
            2 * cells(column).filter(|cell| test(cell)).count() > cells(column).count()
        };
        let mut claims: Vec<Option<Claim>> = words.iter().map(claim).collect();
        for column in 0..claims.len() {
            let is_unit =
                |read: fn(&str) -> bool| mostly(column, &|cell| read(&words::fold(&cell.text())));
            let is_free = |other: usize| {
                headers.get(other).is_some_and(|it| it.is_empty() || *it == headers[column])
                    && mostly(other, &value::is_a_figure)
            };
            let with = |role| Some(Claim { role, rank: claims[column].map_or(1, |it| it.rank) });
            claims[column] = match claims[column].map(|it| it.role) {
                _ if is_unit(|it| {
                    it.len() > 1 && words::length_unit(it).is_some() || it == "m"
                }) && words[column].unknown <= 1
                    && !words[column].has(Name) =>
                {
                    with(Role::LengthUnit)
                }
                _ if is_unit(|it| words::weight_unit(it).is_some()) && !words[column].has(Name) => {
                    with(Role::WeightUnit)
                }
                None | Some(Role::Volume) if mostly(column, &value::is_three_sizes) => {
                    with(Role::Sizes)
                        .map(|it| Claim { rank: claims[column].map_or(0, |_| 1), ..it })
                }
                // One heading over three columns.
                Some(Role::Sizes | Role::Volume)
                    if !words[column].has(Volume)
                        && !mostly(column, &value::is_three_sizes)
                        && is_free(column + 1)
                        && is_free(column + 2) =>
                {
                    let sides = order(&words[column]).map(|side| with(Role::SIDES[side]));
                    (claims[column + 1], claims[column + 2]) = (sides[1], sides[2]);
                    (words[column + 1], words[column + 2]) =
                        (words[column].clone(), words[column].clone());
                    sides[0]
                }
                Some(Role::Sizes) if !cells(column).any(value::is_three_sizes) => {
                    with(Role::Sizes).map(|it| Claim { rank: 0, ..it })
                }
                // `Package` can head the kind of package, and `Qty` can have cartons in its cells.
                Some(Role::Quantity)
                    if words[column].has(Package)
                        && cells(column).all(|cell| !cell.has_digit()) =>
                {
                    with(Role::Ignore)
                }
                Some(Role::Quantity)
                    if mostly(column, &|cell| {
                        value::is_a_figure(cell) && Words::of(&cell.text()).has(Package)
                    }) =>
                {
                    words[column] = Words::of("packages");
                    claim(&words[column])
                }
                _ => claims[column],
            };
        }
        give_depth_the_missing_side(&mut claims, &words);
        let sort = claims
            .iter()
            .zip(&words)
            .filter(|it| it.0.is_some_and(|it| matches!(it.role, Role::Sizes | Role::Length)))
            .find_map(|it| it.1.is_of_pallets());
        let is_unlike = |column: usize| {
            sort.zip(words[column].is_of_pallets()).is_some_and(|(sized, own)| sized != own)
        };
        for (column, claim) in claims.iter_mut().enumerate() {
            match claim {
                Some(Claim { role: role @ Role::Numbers, .. })
                    if is_unlike(column)
                        || !mostly(column, &|cell| value::numbered(cell).is_ok()) =>
                {
                    *role = Role::Ignore
                }
                Some(Claim { role: Role::Quantity, rank }) if is_unlike(column) => *rank = 0,
                _ => (),
            }
        }
        let mut column_of = award(&claims, rows, choices, report);
        settle_the_quantity(&mut column_of, (&headers, &words, &is_unlike), rows, choices, report);
        for column in
            (0..claims.len()).filter(|&it| claims[it].is_none() && !choices.roles.contains_key(&it))
        {
            if mostly(column, &value::is_a_figure) && !headers[column].is_empty() {
                report.notes.push(Note::Unused { column, header: headers[column].clone() });
            }
        }
        let order = column_of.get(&Role::Sizes).map_or([0, 1, 2], |&column| order(&words[column]));
        Self { headers, words, column_of, order }
    }

    pub fn has(&self, role: Role) -> bool {
        self.column_of.contains_key(&role)
    }

    pub fn words_of(&self, role: Role) -> Option<&Words> {
        let sizes = self.column_of.get(&Role::Sizes).filter(|_| Role::SIDES.contains(&role));
        Some(&self.words[*self.column_of.get(&role).or(sizes)?])
    }

    pub fn missing_side(&self) -> Option<Role> {
        Role::SIDES.into_iter().find(|&side| !self.has(side) && !self.has(Role::Sizes))
    }
}

/// Sees to it that what is counted is what the sizes describe, and that packages which are
/// numbered are not taken to be counted.
fn settle_the_quantity(
    column_of: &mut BTreeMap<Role, usize>,
    (headers, words, is_unlike): (&[String], &[Words], &dyn Fn(usize) -> bool),
    rows: &[Row],
    choices: &Choices,
    report: &mut super::List,
) {
    let Some(&column) = column_of.get(&Role::Quantity) else { return };
    let (own, header, numbers) =
        (&words[column], headers[column].clone(), column_of.get(&Role::Numbers).copied());
    let is_chosen = |column: usize| choices.roles.contains_key(&column);
    let counts: Vec<f64> = rows
        .iter()
        .filter_map(|row| value::one(row.cell(column)).ok())
        .map(|it| it.by_mark[0])
        .collect();
    let is_singular = own.has(Package)
        && !own.has_any(&[Count, Qty, Of, Total])
        && !words::fold(&header).ends_with("cke")
        && !header.ends_with(['s', 'S']);
    let is_contents = is_unlike(column) || (!own.has(Package) && own.has(Pieces));
    match numbers {
        _ if is_chosen(column) => (),
        Some(numbers) if is_chosen(numbers) || is_contents => {
            report.notes.push(Note::Numbers(numbers));
            column_of.remove(&Role::Quantity);
            return;
        }
        Some(numbers)
            if !own.has(Package)
                && rows.iter().any(|row| {
                    value::numbered(row.cell(numbers)).is_ok_and(|count| {
                        value::one(row.cell(column)).is_ok_and(|own| own.by_mark != count.by_mark)
                    })
                }) =>
        {
            report.questions.push(Question::CountedOrNumbered { column, numbers });
        }
        _ if is_unlike(column) => report.questions.push(Question::Unlike { column, header }),
        _ if is_singular
            && counts.len() > 2
            && (1..).zip(&counts).all(|(number, &count)| count == f64::from(number)) =>
        {
            report.questions.push(Question::Numbered { column, header })
        }
        _ if own.has(Pieces)
            && !column_of.contains_key(&Role::Inside)
            && words.iter().any(|it| it.has(Package) && it.subject() == Some(Size)) =>
        {
            report.notes.push(Note::PiecesAsPackages(column))
        }
        _ => (),
    }
    column_of.remove(&Role::Numbers);
}

/// Which of length, width and height each of three named sides is. Depth is the one not named.
pub fn order(words: &Words) -> [usize; 3] {
    const SIDES: [Idea; 3] = [Length, Width, Height];
    let spare = SIDES.iter().position(|side| !words.sides.contains(side));
    let index = |named: Idea| SIDES.iter().position(|&side| side == named).or(spare).unwrap_or(0);
    <[Idea; 3]>::try_from(&words.sides[..]).map_or([0, 1, 2], |named| named.map(index))
}

fn give_depth_the_missing_side(claims: &mut [Option<Claim>], words: &[Words]) {
    let is_depth = |column: usize| words[column].sides == [Depth];
    let taken: Vec<Role> = (0..claims.len())
        .filter(|&it| !is_depth(it))
        .filter_map(|it| Some(claims[it]?.role))
        .collect();
    let spare = Role::SIDES.into_iter().find(|side| !taken.contains(side)).unwrap_or(Role::Ignore);
    for (column, claim) in claims.iter_mut().enumerate() {
        claim
            .iter_mut()
            .filter(|it| it.role == Role::Length && is_depth(column))
            .for_each(|it| it.role = spare);
    }
}

/// The user's choices first, and then each role to its highest bid.
fn award(
    claims: &[Option<Claim>],
    rows: &[Row],
    choices: &Choices,
    report: &mut super::List,
) -> BTreeMap<Role, usize> {
    let is_used = |column: usize| rows.iter().any(|row| !row.cell(column).is_empty());
    let bids = |role: Role| {
        let bids =
            claims.iter().enumerate().filter(|(column, _)| !choices.roles.contains_key(column));
        let bids: Vec<_> = bids
            .filter_map(|(column, claim)| {
                Some(((is_used(column), claim.filter(|it| it.role == role)?.rank), column))
            })
            .collect();
        let best = bids.iter().map(|bid| bid.0).max();
        (
            best,
            bids.into_iter().filter(|bid| Some(bid.0) == best).map(|bid| bid.1).collect::<Vec<_>>(),
        )
    };
    let chosen = |role: Role| {
        choices.roles.iter().filter(|it| *it.1 == role).map(|it| *it.0).collect::<Vec<_>>()
    };
    let is_chosen = |role: Role| !chosen(role).is_empty();
    let by_sides = Role::SIDES.map(|side| bids(side).0).into_iter().min().flatten();
    let is_in_one_cell = is_chosen(Role::Sizes)
        || (!Role::SIDES.into_iter().any(is_chosen) && bids(Role::Sizes).0 > by_sides);
    let mut column_of = BTreeMap::new();
    for &(_, role) in &Role::NAMED[1..] {
        let columns = if is_chosen(role) { chosen(role) } else { bids(role).1 };
        let is_passed_over =
            if is_in_one_cell { Role::SIDES.contains(&role) } else { role == Role::Sizes };
        let Some(&first) = columns.first().filter(|_| !is_passed_over) else { continue };
        let differs = |&other: &usize| rows.iter().any(|row| row.cell(other) != row.cell(first));
        if !matches!(role, Role::Name | Role::Numbers | Role::Code | Role::Volume | Role::Inside)
            && columns.iter().any(differs)
        {
            report.questions.push(Question::Rivals(role, columns));
        }
        column_of.insert(role, first);
    }
    // Beside a count of packages, the weight of a piece is that of what is inside.
    let is_of_a_piece =
        !is_chosen(Role::Weight) && bids(Role::Weight).0.is_some_and(|bid| bid.1 == 0);
    let counts = claims
        .iter()
        .flatten()
        .filter(|it| matches!(it.role, Role::Quantity | Role::Inside))
        .count();
    if is_of_a_piece && counts > 1 {
        column_of.remove(&Role::Weight);
    }
    column_of
}
