//! Loading by a plan: how far it has got, what a scan says, and what happens when a piece is missing.

mod progress;
mod shortage;

pub use progress::{fingerprint, hash};
pub use shortage::Shortage;

use crate::planning::Outcome;
use loadwright_model::{Item, Load, Placement};
use loadwright_steps::Step;
use std::ops::Range;

/// The steps of a load, with one beginning at the first piece that is not in.
pub fn steps_from(load: &Load, done: usize) -> Vec<Step> {
    let steps = loadwright_steps::steps(load);
    if done >= load.placements.len() || steps.iter().any(|step| step.pieces.start == done) {
        return steps;
    }
    let part = |range: Range<usize>| {
        let mut part = load.clone();
        part.placements = load.placements[range.clone()].to_vec();
        let shifted = move |own: Range<usize>| own.start + range.start..own.end + range.start;
        loadwright_steps::steps(&part).into_iter().map(move |mut step| {
            step.pieces = shifted(step.pieces);
            step.unit.pieces = shifted(step.unit.pieces);
            step
        })
    };
    part(0..done).chain(part(done..load.placements.len())).collect()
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

#[cfg(test)]
mod tests;
