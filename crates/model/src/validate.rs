//! Finds everything that is wrong with a job, each fault with its place.

use crate::{Container, Decimal, Item, JobSpec, Length, limits};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;
use std::fmt;

/// A fault in a job, and where it is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {fault}")]
#[non_exhaustive]
pub struct JobError {
    /// Where the fault is.
    pub place: Place,
    /// What is wrong there.
    pub fault: Fault,
}

/// A place in a job. Indices count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// The list of items as a whole.
    Items,
    /// The list of containers as a whole.
    Containers,
    /// A field of one item.
    Item(usize, Field),
    /// A field of one container.
    Container(usize, Field),
    /// One of the rules.
    Rules(Field),
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Items => f.write_str("items"),
            Self::Containers => f.write_str("containers"),
            Self::Item(index, field) => write!(f, "items[{index}].{}", field.name()),
            Self::Container(index, field) => write!(f, "containers[{index}].{}", field.name()),
            Self::Rules(field) => write!(f, "rules.{}", field.name()),
        }
    }
}

/// A field of an item, a container or the rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is documented on its struct")]
pub enum Field {
    Id,
    Length,
    Width,
    Height,
    Quantity,
    Weight,
    Value,
    Vertical,
    Turn,
    Available,
    Cost,
    MaxWeight,
    DoorWidth,
    DoorHeight,
    MinSupport,
}

impl Field {
    /// The fields of [`Item::size`] and [`Container::size`].
    pub const SIZES: [Self; 3] = [Self::Length, Self::Width, Self::Height];

    /// The field's name in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Id => "id",
            Self::Length => "length",
            Self::Width => "width",
            Self::Height => "height",
            Self::Quantity => "quantity",
            Self::Weight => "weight",
            Self::Value => "value",
            Self::Vertical => "vertical",
            Self::Turn => "turn",
            Self::Available => "available",
            Self::Cost => "cost",
            Self::MaxWeight => "max_weight",
            Self::DoorWidth => "door.width",
            Self::DoorHeight => "door.height",
            Self::MinSupport => "min_support",
        }
    }
}

/// What is wrong with a value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// A name or a list is empty.
    #[error("must not be empty")]
    Empty,
    /// An earlier line has this `id`.
    #[error("the id {0:?} is used twice")]
    Duplicate(String),
    /// The number must be more than zero.
    #[error("must be more than 0, but is {0}")]
    NotPositive(Decimal),
    /// The number must be zero or more.
    #[error("must not be negative, but is {0}")]
    Negative(Decimal),
    /// The number is above this limit.
    #[error("must be at most {0}")]
    Above(i64),
    /// The size has more than this many decimal places, the most that the containers allow.
    #[error("has too many decimal places for containers this large: use at most {0}")]
    TooFine(u32),
    /// The list is longer than this limit.
    #[error("more lines than the limit of {}", grouped(*.0))]
    TooManyLines(u64),
    /// The quantities add up to more than this limit.
    #[error("the quantities add up to more than the limit of {} pieces", grouped(*.0))]
    TooManyPieces(u64),
}

fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

#[derive(Default)]
struct Errors(Vec<JobError>);

impl Errors {
    fn add(&mut self, place: Place, fault: Fault) {
        self.0.push(JobError { place, fault });
    }

    fn list(&mut self, place: Place, lines: usize, limit: u64) {
        if lines == 0 {
            self.add(place, Fault::Empty);
        } else if lines as u64 > limit {
            self.add(place, Fault::TooManyLines(limit));
        }
    }

    fn id<'a>(&mut self, place: Place, id: &'a str, seen: &mut HashSet<&'a str>) {
        if id.trim().is_empty() {
            self.add(place, Fault::Empty);
        } else if !seen.insert(id) {
            self.add(place, Fault::Duplicate(id.to_owned()));
        }
    }

    fn not_negative(&mut self, place: Place, number: Decimal, limit: i64) {
        if number.millionths() < 0 {
            self.add(place, Fault::Negative(number));
        } else if number > Decimal::whole(limit) {
            self.add(place, Fault::Above(limit));
        }
    }

    fn positive(&mut self, place: Place, number: Decimal, limit: i64) {
        if number.millionths() <= 0 {
            self.add(place, Fault::NotPositive(number));
        } else {
            self.not_negative(place, number, limit);
        }
    }

    fn sizes(&mut self, at: impl Fn(Field) -> Place, size: [Length; 3]) {
        for (field, side) in Field::SIZES.into_iter().zip(size) {
            self.positive(at(field), side.0, limits::LENGTH);
        }
    }

    fn container(&mut self, index: usize, container: &Container) {
        let at = |field| Place::Container(index, field);
        self.sizes(at, container.size());
        self.not_negative(at(Field::Cost), container.cost.0, i64::MAX);
        if let Some(payload) = container.max_weight {
            self.positive(at(Field::MaxWeight), payload.0, limits::WEIGHT);
        }
        if let Some(door) = container.door {
            self.positive(at(Field::DoorWidth), door.width.0, limits::LENGTH);
            self.positive(at(Field::DoorHeight), door.height.0, limits::LENGTH);
        }
    }

    fn item(&mut self, index: usize, item: &Item) {
        let at = |field| Place::Item(index, field);
        self.sizes(at, item.size());
        self.positive(at(Field::Quantity), Decimal::whole(item.quantity.into()), i64::MAX);
        self.not_negative(at(Field::Weight), item.weight.0, limits::WEIGHT);
        self.not_negative(at(Field::Value), item.value.unwrap_or_default().0, i64::MAX);
        if item.vertical.is_empty() {
            self.add(at(Field::Vertical), Fault::Empty);
        }
    }

    fn resolution(&mut self, spec: &JobSpec) {
        let sides = spec.containers.iter().flat_map(Container::size);
        let longest = sides.max().unwrap_or_default().millionths();
        let step = common_step(spec.items.iter().flat_map(Item::size));
        if longest / step.millionths().max(1) <= limits::STEPS {
            return;
        }
        let (mut places, mut finest) = (6, 1);
        while longest / finest > limits::STEPS {
            (places, finest) = (places - 1, finest * 10);
        }
        for (index, item) in spec.items.iter().enumerate() {
            for (field, side) in Field::SIZES.into_iter().zip(item.size()) {
                if side.millionths() % finest != 0 {
                    self.add(Place::Item(index, field), Fault::TooFine(places));
                }
            }
        }
    }
}

pub(crate) fn errors(spec: &JobSpec) -> Vec<JobError> {
    let mut errors = Errors::default();
    errors.list(Place::Containers, spec.containers.len(), limits::CONTAINERS);
    errors.list(Place::Items, spec.items.len(), limits::ITEMS);
    if spec.items.iter().map(|item| u64::from(item.quantity)).sum::<u64>() > limits::PIECES {
        errors.add(Place::Items, Fault::TooManyPieces(limits::PIECES));
    }
    let mut ids = HashSet::new();
    for (index, container) in spec.containers.iter().enumerate() {
        errors.id(Place::Container(index, Field::Id), &container.id, &mut ids);
        errors.container(index, container);
    }
    ids.clear();
    for (index, item) in spec.items.iter().enumerate() {
        errors.id(Place::Item(index, Field::Id), &item.id, &mut ids);
        errors.item(index, item);
    }
    errors.not_negative(Place::Rules(Field::MinSupport), spec.rules.min_support.0, 1);
    if errors.0.is_empty() {
        errors.resolution(spec);
    }
    errors.0
}

pub(crate) fn common_step(lengths: impl Iterator<Item = Length>) -> Length {
    fn gcd(a: i64, b: i64) -> i64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    Length::from_millionths(lengths.map(Length::millionths).fold(0, gcd))
}
