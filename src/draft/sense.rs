//! Typed rows whose figures no cargo has.

use super::convert::Rounding;
use super::{Draft, Key};
use loadwright_formats::number;
use loadwright_formats::sense::{Doubt, Package, Unit};
use loadwright_model::{Field, Item, Units};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OddRow {
    pub key: Key,
    pub package: Package,
    pub doubt: Doubt,
}

impl OddRow {
    pub(super) fn of(key: Key, item: &Item, units: Units) -> Option<Self> {
        let size = item.size().map(|side| side.to_f64());
        let package = Package { size, weight: item.weight.to_f64(), units };
        Some(Self { key, package, doubt: package.doubt()? })
    }
}

impl Draft {
    /// Takes a row's figures to be in `unit`. If every row has the same slip, the job takes that unit.
    pub fn take_as_meant(&mut self, key: Key, unit: Unit) {
        let alike =
            self.read().odd_rows.iter().filter(|odd| odd.doubt.likely == Some(unit)).count();
        let mut units = self.units;
        let fields: &[Field] = match unit {
            Unit::Length(length) => {
                units.length = length;
                &[Field::Length, Field::Width, Field::Diameter, Field::Height, Field::NestedHeight]
            }
            Unit::Weight(weight) => {
                units.weight = weight;
                &[Field::Weight]
            }
        };
        if alike == self.items.iter().filter(|row| !row.is_blank()).count() {
            return self.convert_all_but_cargo(units);
        }
        for &field in fields {
            let meant = format!("{} {}", self.text(key, field), unit.symbol());
            if let Some(number) = self.read_with_unit(&meant, field, Rounding::Down) {
                self.set(key, field, &number::write(number, self.mark));
            }
        }
    }
}
