//! The words for figures that no cargo has, typed or imported.

use super::Numbers;
use crate::t;
use loadwright_formats::sense::{Doubt, Oddity, Package, Unit};

/// `row` counts from 1.
pub fn doubt_text(row: usize, package: &Package, doubt: Doubt, mark: char) -> String {
    let numbers = Numbers { mark, units: package.units };
    let sides = package.size.map(|side| numbers.rounded(side, 3)).join(" × ");
    let size = format!("{sides} {}", package.units.length.symbol());
    let weight =
        format!("{} {}", numbers.rounded(package.weight, 3), package.units.weight.symbol());
    let finding = match doubt.oddity {
        Oddity::Dense => t!("odd-dense", row = row, size = size, weight = weight),
        Oddity::Light => t!("odd-light", row = row, size = size, weight = weight),
        Oddity::Huge => t!("odd-huge", row = row, size = size),
        Oddity::Tiny => t!("odd-tiny", row = row, size = size),
    };
    let question = match doubt.likely {
        Some(Unit::Length(unit)) => t!("odd-length-unit", unit = unit.symbol()),
        Some(Unit::Weight(unit)) => t!("odd-weight-unit", unit = unit.symbol()),
        None => t!("odd-check"),
    };
    format!("{finding} {question}")
}
