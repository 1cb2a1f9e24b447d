//! Reads a draft as a job, and words what is wrong with it, cell by cell.

use super::{Draft, Key, Kind, RULES, Row, kind_of, label_of};
use crate::t;
use crate::text::Numbers;
use loadwright_formats::number::{self, TypedError};
use loadwright_model::{
    Amount, Container, Decimal, Door, Fault, Field, Item, Job, JobError, JobSpec, Length,
    NumberError, Place, Share, Side, Weight,
};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Complaint {
    pub text: String,
    /// The cell is only empty, which is no fault while its row is being typed.
    pub is_gap: bool,
}

#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    /// The job, if nothing is wrong.
    pub job: Option<Arc<Job>>,
    pub cells: BTreeMap<(Key, Field), Complaint>,
    /// What is wrong with the job as a whole.
    pub general: Vec<String>,
    /// Totals over the items that can be read.
    pub pieces: usize,
    pub volume: f64,
    pub weight: f64,
}

impl Draft {
    pub fn numbers(&self) -> Numbers {
        Numbers { mark: self.mark, units: self.units }
    }

    pub fn read(&self) -> Reading {
        let mut reader = Reader { draft: self, reading: Reading::default() };
        let filled = || self.items.iter().enumerate().filter(|(_, row)| !row.is_blank());
        let items = filled().map(|(index, row)| reader.item(self.item_name(index), row)).collect();
        let containers = self.containers.iter().map(|row| reader.container(row)).collect();
        let mut spec = JobSpec::new(containers, items);
        (spec.units, spec.goal) = (self.units, self.goal);
        reader.rules(&self.rules, &mut spec);

        let item_keys: Vec<Key> = filled().map(|(_, row)| row.key).collect();
        let figures: Vec<_> =
            spec.items.iter().map(|item| (item.quantity, item.volume(), item.weight)).collect();
        match Job::new(spec) {
            Ok(job) => reader.reading.job = reader.reading.cells.is_empty().then(|| Arc::new(job)),
            Err(errors) => errors.iter().for_each(|error| reader.note(error, &item_keys)),
        }
        let mut reading = reader.reading;
        for (&key, (quantity, volume, weight)) in item_keys.iter().zip(figures) {
            let is_sound = |field| !reading.cells.contains_key(&(key, field));
            if Field::SIZES.into_iter().chain([Field::Quantity, Field::Weight]).all(is_sound) {
                reading.pieces = reading.pieces.saturating_add(quantity as usize);
                reading.volume += f64::from(quantity) * volume;
                reading.weight += f64::from(quantity) * weight.to_f64();
            }
        }
        reading
    }

    /// Names a cell, for a message that is shown away from it.
    pub fn describe(&self, key: Key, field: Field) -> String {
        match self.item_index(key) {
            Some(index) => t!("place-item", row = index + 1, field = label_of(field)),
            None if key == RULES => label_of(field),
            None => {
                t!("place-container", name = self.text(key, Field::Id), field = label_of(field))
            }
        }
    }
}

struct Reader<'a> {
    draft: &'a Draft,
    reading: Reading,
}

impl Reader<'_> {
    /// The first complaint about a cell is the one that stays.
    fn complain(&mut self, key: Key, field: Field, text: String, is_gap: bool) {
        self.reading.cells.entry((key, field)).or_insert(Complaint { text, is_gap });
    }

    /// The cell's number; for a percentage, the share. `None` if it is empty or has a complaint.
    fn optional(&mut self, row: &Row, field: Field) -> Option<Decimal> {
        let text = Some(row.text(field).trim()).filter(|text| !text.is_empty())?;
        let bare = text.strip_suffix(self.draft.unit_of(field)).unwrap_or(text);
        let written = |number| number::write(number, self.draft.mark);
        let complaint = match number::parse(bare, self.draft.mark) {
            Ok(number) => match kind_of(field) {
                Kind::Count if number.millionths() % 1_000_000 != 0 => t!("fault-not-whole"),
                Kind::Count if number.millionths() < 0 => t!("fault-negative"),
                Kind::Percent => return Some(Decimal::from_millionths(number.millionths() / 100)),
                _ => return Some(number),
            },
            Err(TypedError::Ambiguous { decimal, thousands }) => {
                t!("fault-ambiguous", decimal = written(decimal), thousands = written(thousands))
            }
            Err(TypedError::Inexact(NumberError::TooPrecise)) => t!("fault-too-fine", places = 6),
            Err(TypedError::Inexact(_)) => t!("fault-too-large"),
            Err(_) => {
                t!("fault-not-a-number", text = text, example = format!("12{}5", self.draft.mark))
            }
        };
        self.complain(row.key, field, complaint, false);
        None
    }

    /// A cell that cannot be read counts as 1, so that the other cells can still be judged.
    fn length(&mut self, row: &Row, field: Field) -> Length {
        self.optional(row, field).map(Length).unwrap_or_else(|| {
            self.complain(row.key, field, t!("fault-missing"), true);
            Length::whole(1)
        })
    }

    fn count(&mut self, row: &Row, field: Field) -> Option<u32> {
        self.optional(row, field).map(|number| number.to_f64() as u32)
    }

    fn item(&mut self, name: String, row: &Row) -> Item {
        let mut item = Item::new(name, Field::SIZES.map(|field| self.length(row, field)));
        item.quantity = self.count(row, Field::Quantity).unwrap_or(item.quantity);
        item.weight = self.optional(row, Field::Weight).map_or(item.weight, Weight);
        item.value = self.optional(row, Field::Value).map(Amount);
        item.vertical =
            Side::ALL.into_iter().filter(|&side| row.sides_up()[side as usize]).collect();
        item.turn = row.is_on(Field::Turn);
        item
    }

    fn container(&mut self, row: &Row) -> Container {
        let size = Field::SIZES.map(|field| self.length(row, field));
        let mut container = Container::new(row.text(Field::Id).trim(), size);
        container.available = self.count(row, Field::Available);
        container.cost = self.optional(row, Field::Cost).map_or(container.cost, Amount);
        container.max_weight = self.optional(row, Field::MaxWeight).map(Weight);
        let door = [Field::DoorWidth, Field::DoorHeight];
        if door.iter().any(|&field| !row.text(field).trim().is_empty()) {
            let [width, height] = door.map(|field| self.length(row, field));
            container.door = Some(Door { width, height });
        }
        container
    }

    fn rules(&mut self, row: &Row, spec: &mut JobSpec) {
        let rules = &mut spec.rules;
        rules.min_support = self.optional(row, Field::MinSupport).map_or(rules.min_support, Share);
    }

    fn note(&mut self, error: &JobError, item_keys: &[Key]) {
        let numbers = self.draft.numbers();
        let cell = match error.place {
            Place::Item(index, field) => Some((item_keys[index], field)),
            Place::Container(index, field) => Some((self.draft.containers[index].key, field)),
            Place::Rules(field) => Some((RULES, field)),
            _ => None,
        };
        let scale = if cell.is_some_and(|(_, field)| kind_of(field) == Kind::Percent) {
            100.0
        } else {
            1.0
        };
        let text = match (&error.fault, error.place) {
            (Fault::Empty, Place::Items) => t!("fault-no-cargo"),
            (Fault::Empty, Place::Containers) => t!("fault-no-container"),
            (Fault::Empty, Place::Item(_, Field::Vertical)) => t!("fault-no-side"),
            (Fault::Empty, _) => t!("fault-missing"),
            (Fault::Duplicate(name), _) => t!("fault-duplicate", name = name),
            (Fault::NotPositive(_), _) => t!("fault-not-positive"),
            (Fault::Negative(_), _) => t!("fault-negative"),
            (Fault::Above(limit), _) => {
                t!("fault-above", limit = numbers.rounded(*limit as f64 * scale, 0))
            }
            (Fault::TooFine(places), _) => t!("fault-too-fine", places = *places),
            (Fault::TooManyLines(limit), _) => {
                t!("fault-lines", limit = numbers.count(*limit as usize))
            }
            (Fault::TooManyPieces(limit), _) => {
                t!("fault-pieces", limit = numbers.count(*limit as usize))
            }
            (other, _) => other.to_string(),
        };
        match cell {
            Some((key, field)) => self.complain(key, field, text, false),
            None => self.reading.general.push(text),
        }
    }
}
