//! The input, figure 28: a trailer, and for each type of box its name, sizes, quantity and
//! orientation class.
//!
//! The figure is a picture, and only the text's list of its fields is known. So the tags are those
//! of the result where it has them, and otherwise the text's own words. Whatever the elements of
//! the list are called, each is a box. A tag that is not known is refused, never passed over.

use super::records::{self, Record, SIZES, Value};
use crate::ReadError;
use loadwright_model::{Field, FieldValue, Goal, Item, Job, JobSpec, Record as _, Side};

const NAME: &[&str] = &["Pavadinimas"];
const QUANTITY: &[&str] = &["Kiekis"];
const CLASS: &[&str] = &["Orientacija", "Apribojimas", "Klase", "Apribojimo_klase"];
/// A database's own numbering, which names a box that has no name.
const NUMBER: &[&str] = &["ID"];

/// The classes in the order of section 4.1: each by its number, by the box's axes that may point up,
/// and as sides.
const CLASSES: [(&str, &str, &[Side]); 4] = [
    ("1", "xyz", &Side::ALL),
    ("2", "z", &[Side::Height]),
    ("3", "xz", &[Side::Width, Side::Height]),
    ("4", "yz", &[Side::Length, Side::Height]),
];

pub(super) fn from_records(records: &[Record]) -> Result<Job, ReadError> {
    let trailer = records::trailer(records)?;
    let mut items = Vec::new();
    for record in records {
        if record.is_trailer() {
            refuse_unknown(record, &[&SIZES, NAME])?;
        } else {
            items.push(item(record, items.len() + 1)?);
        }
    }
    let mut spec = JobSpec::new(vec![trailer], items);
    spec.goal = Goal::Fill;
    Job::new(spec).map_err(ReadError::Invalid)
}

fn item(record: &Record, number: usize) -> Result<Item, ReadError> {
    refuse_unknown(record, &[NAME, &SIZES, QUANTITY, CLASS, NUMBER])?;
    let names = [record.value(NAME)?, record.value(NUMBER)?];
    let name = names.into_iter().flatten().find(|name| !name.text.is_empty());
    let name = name.map_or_else(|| format!("Box {number}"), |name| name.text.clone());
    let mut item = Item::new(name, record.lengths(SIZES)?);
    let quantity = record.required(QUANTITY)?;
    if !item.set(Field::Quantity, FieldValue::Number(quantity.number()?)) {
        return Err(quantity.fault("is not a whole number of 0 or more"));
    }
    if let Some(class) = record.value(CLASS)? {
        item.vertical = sides_up(class)?.to_vec();
    }
    Ok(item)
}

fn sides_up(class: &Value) -> Result<&'static [Side], ReadError> {
    let found = CLASSES
        .into_iter()
        .find(|(number, axes, _)| class.text == *number || class.text.eq_ignore_ascii_case(axes));
    found.map(|(.., sides)| sides).ok_or_else(|| {
        class.fault("must be 1 (any way up), 2 (upright), 3 (also on its side) or 4 (also on end)")
    })
}

fn refuse_unknown(record: &Record, known: &[&[&str]]) -> Result<(), ReadError> {
    let known = known.concat();
    match record.values.iter().find(|value| !value.is_any(&known)) {
        Some(value) => {
            Err(value.fault(&format!("is not known: expected one of {}", known.join(", "))))
        }
        None => Ok(()),
    }
}
