//! No new piece runs into an obstacle.

use crate::cargo::{Cargo, corners};
use crate::round::Form;
use crate::{Body, Broken, Report};
use loadwright_model::Container;

#[inline(never)]
pub(crate) fn check(container: &Container, cargo: &Cargo, report: Report) {
    for (index, obstacle) in container.obstacles.iter().enumerate() {
        let (low, high) = corners(obstacle.bounds());
        for found in cargo.boxes_within(low, high) {
            let piece = &cargo.pieces[found.piece];
            if piece.is_new() && cargo.form(&found).overlaps(&Form::cuboid((low, high))) {
                let (item, other) = (piece.item.id.clone(), Body::Obstacle(index));
                report(piece.placement(), Broken::Overlap { item, other });
            }
        }
    }
}
