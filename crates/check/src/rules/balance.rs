//! The cargo's centre of gravity lies near enough to the middle, along and across.

use crate::{Broken, Report, cargo::Piece};
use loadwright_model::{Container, Rules};

/// The cargo's weight, and its centre of gravity in the job's unit; `None` if it weighs nothing.
pub(crate) fn mass(pieces: &[Piece]) -> Option<(f64, [f64; 3])> {
    let weight: f64 = pieces.iter().map(|piece| piece.item.weight.to_f64()).sum();
    let moment = |axis| {
        pieces.iter().map(|piece| piece.item.weight.to_f64() * piece.middle(axis)).sum::<f64>()
    };
    (weight > 0.0).then(|| (weight, [0, 1, 2].map(|axis| moment(axis) / weight / 1e6)))
}

pub(crate) fn check(container: &Container, rules: &Rules, pieces: &[Piece], report: Report) {
    let (Some(limit), Some((_, centre))) = (rules.max_offset, mass(pieces)) else { return };
    for (axis, side) in [container.length, container.width].into_iter().enumerate() {
        let offset = (centre[axis] / side.to_f64() - 0.5).abs();
        if super::exceeds(offset, limit.to_f64()) {
            report(None, Broken::Offset { across: axis == 1, offset, limit });
        }
    }
}
