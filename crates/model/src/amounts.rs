//! Named amounts, such as lithium cells or dangerous-goods points, and the text of their cell.

use crate::{Amount, Decimal};
use std::collections::BTreeMap;

/// Amounts by name: what a piece counts for, or the most that a load may hold.
pub type Amounts = BTreeMap<String, Amount>;

/// The name of the limit that counts every piece.
pub const PIECES: &str = "pieces";

pub(crate) fn write(amounts: &Amounts) -> String {
    let entries: Vec<String> =
        amounts.iter().map(|(name, amount)| format!("{name} {amount}")).collect();
    entries.join("; ")
}

/// Reads a text such as `cells 1; points 20`. `None` if it is not one, or has a name twice.
pub(crate) fn read(text: &str) -> Option<Amounts> {
    let mut amounts = Amounts::new();
    for entry in text.split(';').map(str::trim).filter(|entry| !entry.is_empty()) {
        let (name, number) = entry.rsplit_once(char::is_whitespace)?;
        if amounts.insert(name.trim_end().to_owned(), Amount(decimal(number)?)).is_some() {
            return None;
        }
    }
    Some(amounts)
}

/// Takes either decimal mark, but not `1,000`, which may be one or a thousand.
fn decimal(text: &str) -> Option<Decimal> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    if text.contains(',') && fraction.len() == 3 {
        return None;
    }
    let digits: i64 = format!("{whole}{fraction}").parse().ok()?;
    Decimal::from_ratio(digits.into(), 10_u64.checked_pow(fraction.len() as u32)?).ok()
}
