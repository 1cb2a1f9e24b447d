//! Sorts the rows under the header into cargo, totals and remarks.

use super::columns::{Content, Layout, Meaning};
use super::entry::{Entry, Reader, WEIGHTS, excerpt, may_be_a_sum};
use super::value::{self, Value, label};
use super::{Cause, Choices, Flaw, HiddenRows, List, Note, Question, Role};
use crate::grid::{Cell, Row, Sheet};
use crate::words::{HANDLING, Idea, Words};
use std::ops::Range;

/// A row with nothing in the columns with these roles is no cargo.
const CARGO_ROLES: [Role; 8] = [
    Role::Length,
    Role::Width,
    Role::Height,
    Role::Sizes,
    Role::Diameter,
    Role::Quantity,
    Role::Weight,
    Role::LineWeight,
];

enum Sort {
    Cargo,
    Total,
    Remark,
    /// A line such as `Gross weight: 200` under the table.
    Summary,
    /// Of another table.
    Header,
}

/// What the rows so far show about the next.
#[derive(Default)]
struct Progress {
    /// The quantities since the start and since the last total, which tell a total with no label.
    quantities: [f64; 2],
    lengths: f64,
    cargo_rows: usize,
    /// The number of the row after the last one of cargo, and of the last row that has all sizes.
    next_row: u32,
    last_sized_row: u32,
}

pub fn read<'a>(
    sheet: &'a Sheet,
    header: Range<usize>,
    layout: &Layout,
    choices: &Choices,
    list: &mut List,
) -> Vec<Entry<'a>> {
    let above = &sheet.rows[header.clone()];
    let body = &sheet.rows[header.end..];
    let reader = Reader::new(layout, body, choices);
    let is_the_header_again =
        |row: &Row| above.iter().any(|header| header.filled().eq(row.filled()));
    let is_a_rule = |row: &Row| row.filled().all(|(_, cell)| value::is_a_dash(cell));
    let all: Vec<Entry> = body
        .iter()
        .filter(|row| !is_the_header_again(row) && !is_a_rule(row))
        .map(|row| reader.read(row))
        .collect();
    let last_sized =
        all.iter().rfind(|entry| entry.sides() == 3 && !value::is_labelled_total(entry.row));
    let mut progress = Progress {
        last_sized_row: last_sized.map_or(u32::MAX, |it| it.row.number),
        ..Progress::default()
    };
    let mut entries = Vec::new();
    for mut entry in all {
        let row = entry.row.number;
        let text =
            || excerpt(&entry.row.filled().map(|(_, it)| it.text()).collect::<Vec<_>>().join(" "));
        let count = entry.values.get(&Role::Quantity).map(|it| it.by_mark);
        match progress.sort(&entry, layout) {
            Sort::Total => {
                progress.quantities[1] = 0.0;
                entry.is_total = true;
                entries.push(entry);
            }
            Sort::Remark => list.notes.push(Note::Remark { row, text: text() }),
            Sort::Summary => list.notes.push(Note::Summary { row, text: text() }),
            // What follows may have other columns or other units.
            Sort::Header => {
                list.questions.push(Question::SecondTable(row));
                break;
            }
            Sort::Cargo if count == Some([0.0; 2]) => list.notes.push(Note::NoneOfIt(row)),
            Sort::Cargo => {
                progress.add(&entry);
                if entry.row.is_hidden && choices.hidden_rows == Some(HiddenRows::Skip) {
                    list.notes.push(Note::Hidden(row));
                } else {
                    list.notes.extend(unheeded(entry.row, layout));
                    entries.push(entry);
                }
            }
        }
    }
    let mut hidden = entries.iter().filter(|it| !it.is_total && it.row.is_hidden);
    if let Some(entry) = hidden.next().filter(|_| choices.hidden_rows.is_none()) {
        list.questions
            .push(Question::HiddenRows { first: entry.row.number, count: 1 + hidden.count() });
    }
    if let Some(width) =
        above.iter().map(|row| row.cells.len()).max().filter(|_| sheet.is_delimited)
    {
        fault_shifted_rows(&mut entries, body, width, layout);
    }
    fault_shared_weights(&mut entries, layout);
    if reader.has_named_stops() {
        number_the_stops(&mut entries, &reader);
        list.notes.push(Note::NamedStops(layout.column_of[&Role::Stop]));
    }
    entries
}

fn length(entry: &Entry) -> f64 {
    entry.values.get(&Role::Length).map_or(0.0, |it| it.by_mark[0])
}

impl Progress {
    fn add(&mut self, entry: &Entry) {
        let count =
            entry.values.get(&Role::Quantity).map_or(0.0, |it| it.by_mark[0].max(it.by_mark[1]));
        self.quantities = self.quantities.map(|sum| sum + count);
        self.lengths += length(entry);
        self.cargo_rows += 1;
        self.next_row = entry.row.number.saturating_add(1);
    }

    fn sort(&self, entry: &Entry, layout: &Layout) -> Sort {
        let row = entry.row;
        let columns = CARGO_ROLES.iter().filter_map(|role| layout.column_of.get(role));
        let cells: Vec<&Cell> =
            columns.map(|&it| row.cell(it)).filter(|it| !it.is_empty()).collect();
        let is_a_footer = cells.len() < 2
            && row.filled().count() < 3
            && !cells.iter().any(|cell| value::is_a_figure(cell));
        if self.is_a_summary(entry) {
            Sort::Summary
        } else if self.is_a_total(entry) {
            Sort::Total
        } else if cells.is_empty() || is_a_footer {
            Sort::Remark
        } else if entry.sides() == 0 && is_a_header(row) {
            Sort::Header
        } else {
            Sort::Cargo
        }
    }

    fn is_a_total(&self, entry: &Entry) -> bool {
        let count = entry.values.get(&Role::Quantity).map(|it| it.by_mark);
        let is_the_sum = count.is_some_and(|count| {
            self.quantities.iter().any(|sum| count.contains(sum) && *sum > 0.0)
        });
        let has_sizes = entry.sides() > 0;
        let sums_the_lengths = self.cargo_rows > 1 && (self.lengths - length(entry)).abs() < 1e-6;
        let is_nameless = entry.item.id.is_empty() && entry.item.code.is_none();
        // A label may say more, as in `Subtotal PO 4711`, if the row's figures bear it out.
        let is_labelled = |words: Words| {
            words.has(Idea::Total) && (words.unknown == 0 || (is_the_sum && !has_sizes))
        };
        ((!has_sizes || is_the_sum || count.is_none()) && label(entry.row).is_some_and(is_labelled))
            || (is_the_sum && is_nameless && (!has_sizes || sums_the_lengths))
    }

    /// Under the table, labels and figures stand in whichever columns suit the eye.
    fn is_a_summary(&self, entry: &Entry) -> bool {
        let row = entry.row;
        if row.number <= self.last_sized_row {
            return false;
        }
        let Some(words) = label(row) else { return false };
        let names_a_figure =
            words.has_any(&[Idea::Weight, Idea::Gross, Idea::Net, Idea::Volume, Idea::Measurement]);
        let names_a_count =
            words.package().is_some() || words.has_any(&[Idea::Count, Idea::Qty, Idea::Pieces]);
        let is_set_off = row.number > self.next_row;
        let has_a_colon = row.filled().any(|(_, cell)| cell.text().ends_with([':', '：']));
        let figures = row.filled().filter(|(_, cell)| value::is_a_figure(cell)).count();
        let is_nameless = entry.item.id.is_empty() && entry.item.code.is_none();
        if words.has(Idea::Total) {
            (names_a_figure || names_a_count) && figures == 1 && words.unknown == 0
        } else if words.unknown == 0 && (names_a_figure || words.has(Idea::Other)) {
            figures > 0
        } else {
            let is_a_pair = figures == 1 && (is_nameless || (names_a_count && words.unknown == 0));
            figures > 0 && (has_a_colon || (is_set_off && is_a_pair))
        }
    }
}

fn is_a_header(row: &Row) -> bool {
    if row.filled().any(|(_, cell)| value::is_a_figure(cell)) {
        return false;
    }
    let meaning =
        |(_, cell): (usize, &Cell)| Meaning::of(&Words::of(&cell.text()), Content::Unseen);
    let meanings: Vec<Meaning> =
        row.filled().map(meaning).filter(|&it| it != Meaning::Unknown).collect();
    meanings.len() > 2 && meanings.iter().any(|it| matches!(it, Meaning::Sizes | Meaning::Side(_)))
}

/// A remark on handling, in a column that is not read.
fn unheeded(row: &Row, layout: &Layout) -> Option<Note> {
    let is_unread = |column: usize| {
        matches!(layout.contents[column], Content::Text | Content::Mixed)
            && layout.role_of(column) == Role::Ignore
    };
    let mut texts =
        row.filled().filter(|(column, _)| is_unread(*column)).map(|(_, cell)| cell.text());
    let text = texts.find(|text| Words::of(text).meets(HANDLING))?;
    Some(Note::Handling { row: row.number, text: excerpt(&text) })
}

/// In text, a separator too many moves every cell after it.
fn fault_shifted_rows(entries: &mut [Entry], body: &[Row], width: usize, layout: &Layout) {
    let is_ragged = 2 * body.iter().filter(|row| row.cells.len() != width).count() > body.len();
    let overflows =
        |row: &Row| row.cells.len() > width && (!is_ragged || row.filled().any(|it| it.0 >= width));
    for entry in entries.iter_mut().filter(|entry| !entry.is_total && overflows(entry.row)) {
        entry.flaws.clear();
        let roles = Role::SIDES.into_iter().chain([Role::Quantity]).chain(WEIGHTS);
        for role in roles.filter(|&role| layout.words_of(role).is_some()) {
            entry.fault(layout, role, Cause::Shifted);
        }
    }
}

/// In the order in which they first appear. Each name is kept as the customer.
fn number_the_stops(entries: &mut [Entry], reader: &Reader) {
    let mut numbers = std::collections::BTreeMap::new();
    for entry in entries.iter_mut().filter(|entry| !entry.is_total) {
        let Some(name) = reader.text(entry.row, Role::Stop) else { continue };
        let next = numbers.len() + 1;
        let own = name.trim_start_matches(|it: char| !it.is_numeric()).parse().ok();
        let is_numbered = Words::of(&name).has(Idea::Stop);
        let number =
            own.filter(|_| is_numbered).unwrap_or(*numbers.entry(name.clone()).or_insert(next));
        entry.values.insert(Role::Stop, Value::exactly(number as f64));
        entry.item.customer = entry.item.customer.take().or(Some(name).filter(|_| !is_numbered));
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
