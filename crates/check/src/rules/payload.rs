//! The cargo weighs no more than the payload.

use crate::{Broken, Report, cargo::Piece};
use loadwright_model::{Container, Weight};

pub(crate) fn check(container: &Container, pieces: &[Piece], report: Report) {
    let weight = pieces.iter().fold(Weight::ZERO, |sum, piece| sum + piece.item.weight);
    if let Some(payload) = container.max_weight
        && weight > payload
    {
        report(None, Broken::Payload { weight, payload });
    }
}
