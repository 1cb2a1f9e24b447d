//! Sorts the rows under the header into cargo, totals and remarks, and reads their cells.

use super::columns::Layout;
use super::value::{self, Value};
use super::{Cause, Flaw, HiddenRows, List, Note, Question, Role};
use crate::grid::{Cell, Row, Sheet};
use crate::words::{self, Idea, Words};
use loadwright_model::{Item, Length, Side};
use std::collections::BTreeMap;
use std::ops::Range;

pub const WEIGHTS: [Role; 2] = [Role::Weight, Role::LineWeight];
const FIGURES: [Role; 10] = [
    Role::Length,
    Role::Width,
    Role::Height,
    Role::Quantity,
    Role::Inside,
    Role::Weight,
    Role::LineWeight,
    Role::Volume,
    Role::MaxStack,
    Role::Stop,
];

pub struct Entry<'a> {
    pub row: &'a Row,
    pub is_total: bool,
    pub values: BTreeMap<Role, Value>,
    pub flaws: Vec<Flaw>,
    /// With its name and its handling.
    pub item: Item,
}

pub fn read<'a>(
    sheet: &'a Sheet,
    header: Range<usize>,
    layout: &Layout,
    hidden_rows: Option<HiddenRows>,
    list: &mut List,
) -> Vec<Entry<'a>> {
    let (above, rows) = (&sheet.rows[header.clone()], &sheet.rows[header.end..]);
    let width = above.iter().map(|row| row.cells.len()).max().filter(|_| sheet.is_delimited);
    let is_ragged =
        2 * rows.iter().filter(|row| Some(row.cells.len()) != width).count() > rows.len();
    let mut entries: Vec<Entry> = Vec::new();
    // The quantities since the start and since the last total, which tell a total with no label.
    let mut sums = [0.0; 2];
    for row in
        rows.iter().filter(|row| above.iter().all(|header| !header.filled().eq(row.filled())))
    {
        let mut entry = Entry::new(row, layout);
        let count = entry.values.get(&Role::Quantity).map(|it| it.by_mark);
        let is_the_sum =
            count.is_some_and(|count| sums.iter().any(|sum| count.contains(sum) && *sum > 0.0));
        let has_sizes = Role::SIDES.iter().any(|side| entry.values.contains_key(side));
        let length =
            |entry: &Entry| entry.values.get(&Role::Length).map_or(0.0, |it| it.by_mark[0]);
        let sums_the_lengths = is_the_sum
            && entries.len() > 1
            && (entries.iter().map(length).sum::<f64>() - length(&entry)).abs() < 1e-6;
        let is_nameless = entry.item.id.is_empty() && entry.item.code.is_none();
        let is_cargo = |role: &Role| {
            matches!(
                role,
                Role::Length
                    | Role::Width
                    | Role::Height
                    | Role::Sizes
                    | Role::Quantity
                    | Role::Weight
                    | Role::LineWeight
            )
        };
        let cells = || {
            layout
                .column_of
                .iter()
                .filter(|it| is_cargo(it.0))
                .map(|it| row.cell(*it.1))
                .filter(|cell| !cell.is_empty())
        };
        let is_a_footer = cells().count() < 2
            && row.filled().count() < 3
            && (cells().all(|cell| !value::is_a_figure(cell)));
        entry.is_total = (!has_sizes || is_the_sum || count.is_none())
            && is_labelled_total(row, is_the_sum && !has_sizes)
            || (is_the_sum && is_nameless && (!has_sizes || sums_the_lengths));
        if entry.is_total {
            sums[1] = 0.0;
        } else if cells().next().is_none() || is_a_footer {
            let text: Vec<String> = row.filled().map(|(_, cell)| cell.text()).collect();
            list.notes.push(Note::Remark { row: row.number, text: excerpt(&text.join(" ")) });
            continue;
        } else if !has_sizes && is_a_header(row) {
            // What follows may have other columns or other units.
            list.questions.push(Question::SecondTable(row.number));
            break;
        } else if count == Some([0.0; 2]) {
            list.notes.push(Note::NoneOfIt(row.number));
            continue;
        } else {
            sums = sums.map(|sum| sum + count.map_or(0.0, |it| it[0].max(it[1])));
            if row.is_hidden && hidden_rows == Some(HiddenRows::Skip) {
                list.notes.push(Note::Hidden(row.number));
                continue;
            }
            list.notes.extend(unheeded(row, layout));
            let overflows = width.is_some_and(|width| {
                row.cells.len() > width && (!is_ragged || row.filled().any(|it| it.0 >= width))
            });
            if overflows {
                let shifted = |role: Role| Flaw {
                    role,
                    text: entry.text(layout, role),
                    cause: Cause::Shifted,
                };
                entry.flaws = FIGURES[..4]
                    .iter()
                    .chain(&WEIGHTS)
                    .copied()
                    .filter(|&it| layout.words_of(it).is_some())
                    .map(shifted)
                    .collect();
            }
        }
        entries.push(entry);
    }
    let mut hidden = entries.iter().filter(|it| !it.is_total && it.row.is_hidden);
    if let Some(entry) = hidden.next().filter(|_| hidden_rows.is_none()) {
        list.questions
            .push(Question::HiddenRows { first: entry.row.number, count: 1 + hidden.count() });
    }
    fault_shared_weights(&mut entries, layout);
    entries
}

/// As much as a message quotes.
fn excerpt(text: &str) -> String {
    text.chars().take(60).collect()
}

/// Whether a figure in this column may be that of a whole line, or of several.
fn may_be_a_sum(layout: &Layout, role: Role) -> bool {
    match role {
        Role::Weight => !layout.words_of(role).is_some_and(Words::is_of_one),
        _ => matches!(role, Role::Quantity | Role::Numbers | Role::LineWeight | Role::Volume),
    }
}

/// The weight of several lines together cannot be divided among them.
fn fault_shared_weights(entries: &mut [Entry], layout: &Layout) {
    for (role, other) in [WEIGHTS, [Role::LineWeight, Role::Weight]].map(Into::into) {
        let Some(column) = layout.column_of.get(&role).filter(|_| may_be_a_sum(layout, role))
        else {
            continue;
        };
        for index in 0..entries.len() {
            let entry = &entries[index];
            let Some(cell) = entry.row.from_above.get(column).filter(|_| !entry.is_total) else {
                continue;
            };
            let flaw = Flaw { role, text: excerpt(&cell.text()), cause: Cause::Merged };
            for sharer in &mut entries[index.saturating_sub(1)..=index] {
                if !sharer.values.contains_key(&other) && !sharer.flaws.contains(&flaw) {
                    sharer.flaws.push(flaw.clone());
                }
            }
        }
    }
}

/// A cell that is merged over several rows describes the packages of each. Rows that count no
/// packages of their own only list what is inside those above, and sums are not repeated.
fn cell_of<'a>(row: &'a Row, layout: &Layout, role: Role) -> Option<&'a Cell> {
    let column = *layout.column_of.get(&role)?;
    let is_own = |role| layout.column_of.get(&role).is_some_and(|&it| !row.cell(it).is_empty());
    let is_counted = is_own(Role::Quantity) || is_own(Role::Numbers);
    let shared = row.from_above.get(&column).filter(|_| is_counted && !may_be_a_sum(layout, role));
    shared.or(Some(row.cell(column)))
}

fn is_a_header(row: &Row) -> bool {
    let claims =
        || row.filled().filter_map(|(_, cell)| super::columns::claim(&Words::of(&cell.text())));
    !row.filled().any(|(_, cell)| value::is_a_figure(cell))
        && claims().count() > 2
        && claims().any(|it| matches!(it.role, Role::Sizes | Role::Length))
}

/// A remark on handling, in a column that is not read.
fn unheeded(row: &Row, layout: &Layout) -> Option<Note> {
    const SIGNS: [&str; 7] =
        ["stack", "stapel", "side up", "upright", "fragile", "pietrow", "штабел"];
    let mut texts = row
        .filled()
        .filter(|(column, _)| !layout.column_of.values().any(|used| used == column))
        .map(|(_, cell)| cell.text());
    let text = texts.find(|text| {
        text.len() < 200
            && Some(words::fold(text))
                .is_some_and(|text| SIGNS.iter().any(|sign| text.contains(sign)))
    })?;
    Some(Note::Handling { row: row.number, text })
}

/// A label may say more, as in `Subtotal PO 4711`, if the row's figures bear it out.
fn is_labelled_total(row: &Row, may_say_more: bool) -> bool {
    let label = row
        .filled()
        .find(|(_, cell)| !value::is_a_figure(cell))
        .map(|(_, cell)| Words::of(&cell.text()));
    label.is_some_and(|words| words.has(Idea::Total) && (words.unknown == 0 || may_say_more))
}

impl<'a> Entry<'a> {
    fn new(row: &'a Row, layout: &Layout) -> Self {
        let cell = |role: Role| cell_of(row, layout, role);
        let text = |role: Role| cell(role).map(Cell::text).filter(|text| !text.is_empty());
        let mut item = Item::new(text(Role::Name).unwrap_or_default(), [Length::whole(1); 3]);
        item.code = text(Role::Code);
        let mut entry =
            Self { row, is_total: false, values: BTreeMap::new(), flaws: Vec::new(), item };

        let mut read: Vec<(Role, Result<Value, Cause>)> =
            FIGURES.into_iter().filter_map(|role| Some((role, value::one(cell(role)?)))).collect();
        read.extend(cell(Role::Numbers).map(|cell| (Role::Quantity, value::numbered(cell))));
        match cell(Role::Sizes).map(|cell| value::three(cell, layout.order)) {
            Some(Ok(sizes)) => read.extend(Role::SIDES.into_iter().zip(sizes.map(Ok))),
            Some(Err(cause)) => read.push((Role::Sizes, Err(cause))),
            None => (),
        }
        let unit = |role: Role| text(role).map(|text| words::fold(&text));
        let units = (
            unit(Role::LengthUnit).map(|it| words::length_unit(&it)),
            unit(Role::WeightUnit).map(|it| words::weight_unit(&it)),
        );
        read.extend((units.0 == Some(None)).then_some((Role::LengthUnit, Err(Cause::WrongUnit))));
        read.extend((units.1 == Some(None)).then_some((Role::WeightUnit, Err(Cause::WrongUnit))));
        for (role, value) in read {
            let (is_a_side, is_a_weight) = (Role::SIDES.contains(&role), WEIGHTS.contains(&role));
            let is_needed = is_a_side || matches!(role, Role::Sizes | Role::Quantity);
            match value {
                Ok(it)
                    if (it.length_unit.is_some() && !is_a_side)
                        || (it.weight_unit.is_some() && !is_a_weight) =>
                {
                    entry.fault(layout, role, Cause::WrongUnit)
                }
                Ok(mut value) => {
                    value.length_unit =
                        value.length_unit.or(units.0.flatten().filter(|_| is_a_side));
                    value.weight_unit =
                        value.weight_unit.or(units.1.flatten().filter(|_| is_a_weight));
                    entry.values.insert(role, value);
                }
                Err(_) if matches!(role, Role::Volume | Role::Inside) => (),
                Err(Cause::Missing) if !is_needed => (),
                Err(_)
                    if !is_needed
                        && matches!(entry.text(layout, role).as_str(), "-" | "–" | "—") => {}
                Err(cause) => entry.fault(layout, role, cause),
            }
        }
        for role in [Role::Stackable, Role::NotStackable, Role::FloorOnly, Role::Upright] {
            if text(role).is_some_and(|text| entry.handle(role, &text).is_none()) {
                entry.fault(layout, role, Cause::NotYesOrNo);
            }
        }
        entry
    }

    fn handle(&mut self, role: Role, text: &str) -> Option<()> {
        let (words, item) = (Words::of(text), &mut self.item);
        let is_yes = match text {
            "-" | "–" => return Some(()),
            _ if words.unknown > 0 => return None,
            _ if words.has(Idea::Floor) => {
                return (!words.has(Idea::No)).then(|| item.floor_only = true);
            }
            _ if words.has(Idea::Stack) => {
                item.stackable = !words.has(Idea::No);
                return Some(());
            }
            "1" | "+" => true,
            "0" => false,
            _ if words.has_any(&[Idea::Yes, Idea::No]) => !words.has(Idea::No),
            _ => {
                return text
                    .parse()
                    .ok()
                    .filter(|&tiers| tiers > 1 && role == Role::Stackable)
                    .map(|tiers| item.max_stack = Some(tiers));
            }
        };
        match role {
            Role::Stackable => item.stackable &= is_yes,
            Role::NotStackable => item.stackable &= !is_yes,
            Role::FloorOnly => item.floor_only |= is_yes,
            _ => item.vertical.retain(|&side| !is_yes || side == Side::Height),
        }
        Some(())
    }

    pub fn text(&self, layout: &Layout, role: Role) -> String {
        let other = if role == Role::Quantity { Role::Numbers } else { Role::Sizes };
        let cell = cell_of(self.row, layout, role).or(cell_of(self.row, layout, other));
        cell.map(|cell| excerpt(&cell.text())).unwrap_or_default()
    }

    pub fn fault(&mut self, layout: &Layout, role: Role, cause: Cause) {
        if self.flaws.iter().all(|flaw| flaw.role != role) {
            self.flaws.push(Flaw { role, text: self.text(layout, role), cause });
        }
    }
}

/// What the letterhead and the remarks say of the whole list, such as "All sizes in cm".
#[derive(Default)]
pub struct Statements {
    pub units: Value,
    /// The row of a total gross weight, and that weight.
    pub weight: Option<(u32, Value)>,
}

impl Statements {
    pub fn of<'a>(rows: impl Iterator<Item = &'a Row>) -> Self {
        const MOST_ROWS: usize = 80;
        let mut found = Self::default();
        for row in rows.take(MOST_ROWS) {
            let text = row.filled().map(|(_, cell)| cell.text()).collect::<Vec<_>>().join(": ");
            let words = Words::of(&text);
            if words.has_any(&[Idea::Size, Idea::Measurement, Idea::Each, Idea::Pieces])
                && !text.contains(char::is_numeric)
            {
                // `in` is more often a preposition than a unit.
                let is_sure = |unit: &_| {
                    *unit != loadwright_model::LengthUnit::In || words::fold(&text).contains("inch")
                };
                found.units.length_unit =
                    words.length_unit.filter(is_sure).or(found.units.length_unit);
            }
            if words.has_any(&[Idea::Weight, Idea::Each, Idea::Pieces]) && !words.has(Idea::Other) {
                found.units.weight_unit = words.weight_unit.or(found.units.weight_unit);
            }
            if words.has(Idea::Total)
                && words.has_any(&[Idea::Weight, Idea::Gross])
                && !words.has(Idea::Net)
            {
                let figure = text
                    .find(char::is_numeric)
                    .and_then(|at| value::one(&Cell::of_text(&text[at..].replace(':', ""))).ok());
                found.weight = figure.map(|figure| (row.number, figure)).or(found.weight);
            }
        }
        found
    }
}
