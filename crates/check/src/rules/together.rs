//! In each load, the pieces of a `together` item form one cluster, face to face.

use crate::{Broken, Report, cargo::Cargo};
use std::collections::BTreeSet;

pub(crate) fn check(cargo: &Cargo, report: Report) {
    let mut is_reached = vec![false; cargo.pieces.len()];
    let (mut clustered, mut scattered) = (BTreeSet::new(), BTreeSet::new());
    for (start, first) in cargo.pieces.iter().enumerate() {
        if !first.item.together || is_reached[start] {
            continue;
        }
        if !clustered.insert(&first.item.id) && scattered.insert(&first.item.id) {
            report(first.placement(), Broken::Scattered { item: first.item.id.clone() });
        }
        let mut frontier = vec![start];
        while let Some(piece) = frontier.pop().map(|index| &cargo.pieces[index]) {
            for (axis, reach) in [1, 1, 1 + cargo.tolerance].into_iter().enumerate() {
                let (mut low, mut high) = (piece.low, piece.high);
                (low[axis], high[axis]) = (low[axis] - reach, high[axis] + reach);
                for other in cargo.within(low, high) {
                    if !is_reached[other] && cargo.pieces[other].item.id == first.item.id {
                        is_reached[other] = true;
                        frontier.push(other);
                    }
                }
            }
        }
    }
}
