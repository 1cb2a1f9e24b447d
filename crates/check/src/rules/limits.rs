//! A load holds no more of any amount than its container's `limits` allow. Only placements count.

use crate::{Broken, Report, cargo::Piece};
use loadwright_model::{Amount, Container};

pub(crate) fn check(container: &Container, pieces: &[Piece], report: Report) {
    for (name, &limit) in &container.limits {
        let placed = pieces.iter().filter(|piece| piece.placement().is_some());
        // The sum saturates far above any limit.
        let amount = placed.fold(Amount::ZERO, |sum, piece| sum + piece.item.amount(name));
        if amount > limit {
            report(None, Broken::Limit { name: name.clone(), amount, limit });
        }
    }
}
