//! What a scanned code says about the task that is due.

use super::{Task, hash};
use crate::draft::Progress;
use crate::planning::{NumberedPallet, Outcome};
use loadwright_model::{Item, Placement};

#[derive(Debug, PartialEq)]
pub enum Scan<'a> {
    RightItem(&'a Item),
    /// It goes on the pallet that is being built, as the case with this number.
    EarlyItem(&'a Item, usize),
    WrongItem(&'a Item),
    /// With the pallet's number.
    RightPallet(usize),
    WrongPallet(usize),
    /// A pallet's label, but of no pallet of this plan.
    OtherLabel,
    Unknown,
}

/// Of the check number that ends a label's code.
const CHECK_DIGITS: usize = 4;

/// The barcode on a pallet's label: `P`, its number, and a check number of its contents. That tells
/// a label that is out of date, or of another job. Labels outlive a release, so it must never change.
pub fn label_code(outcome: &Outcome, pallet: &NumberedPallet) -> String {
    let cases = outcome.cases(pallet).iter().map(|case| hash(case.item.bytes()));
    let check =
        hash(cases.fold(0, u32::wrapping_add).to_le_bytes()) % 10_u32.pow(CHECK_DIGITS as u32);
    format!("P{}{check:0CHECK_DIGITS$}", pallet.number)
}

/// The number of the pallet that a text claims to be the label of.
fn labelled(text: &str) -> Option<usize> {
    let digits =
        text.strip_prefix(['P', 'p']).filter(|it| it.bytes().all(|it| it.is_ascii_digit()))?;
    digits[..digits.len().checked_sub(CHECK_DIGITS)?].parse().ok()
}

/// The item with this code or barcode or, failing that, this name. Those that are `due` come first.
pub fn scanned<'a>(outcome: &'a Outcome, due: &[Placement], text: &str) -> Option<&'a Item> {
    // A scanner may add a zero to a UPC, or drop one that a spreadsheet has kept.
    let plain = |text: &str| text.trim().trim_start_matches('0').to_lowercase();
    let items = due.iter().map(|piece| outcome.item(&piece.item)).chain(&outcome.job.items);
    items.into_iter().find(|item| {
        item.code.iter().chain(&item.barcode).chain([&item.id]).any(|own| plain(own) == plain(text))
    })
}

impl Progress {
    /// Judges a code. A case that is due on a pallet is counted as put on.
    pub fn scan<'a>(&mut self, outcome: &'a Outcome, text: &str) -> Scan<'a> {
        let task = self.task(outcome);
        let range = task.pieces().unwrap_or_default();
        let due = &outcome.plan.loads[self.load].placements[range.clone()];
        let claimed = labelled(text.trim());
        let is_its_label = |it: &&_| label_code(outcome, it).eq_ignore_ascii_case(text.trim());
        if let Some(own) = claimed.and_then(|it| outcome.pallet(it)).filter(is_its_label) {
            let is_due = match &task {
                Task::Pick { pallet, .. } | Task::Label(pallet) => pallet == own,
                _ => own.load == self.load && range.contains(&own.pieces.start),
            };
            return if is_due {
                Scan::RightPallet(own.number)
            } else {
                Scan::WrongPallet(own.number)
            };
        }
        let Some(item) = scanned(outcome, due, text) else {
            let may_be_a_label = claimed.is_some() && !outcome.numbered.is_empty();
            return if may_be_a_label { Scan::OtherLabel } else { Scan::Unknown };
        };
        let is_due = due.iter().any(|piece| piece.item == item.id);
        match task {
            Task::Pick { pallet, cases, .. } if is_due => {
                self.set_cases_on(&pallet, cases.start + 1);
                Scan::RightItem(item)
            }
            Task::Pick { pallet, cases, .. } => {
                let later =
                    outcome.cases(&pallet)[cases.end..].iter().position(|it| it.item == item.id);
                later.map_or(Scan::WrongItem(item), |at| Scan::EarlyItem(item, cases.end + at + 1))
            }
            _ if is_due => Scan::RightItem(item),
            _ => Scan::WrongItem(item),
        }
    }
}
