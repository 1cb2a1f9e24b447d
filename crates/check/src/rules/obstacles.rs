//! No new piece runs into an obstacle.

use crate::cargo::{Cargo, corners};
use crate::{Body, Broken, Report};
use loadwright_model::Container;

#[inline(never)]
pub(crate) fn check(container: &Container, cargo: &Cargo, report: Report) {
    for (index, obstacle) in container.obstacles.iter().enumerate() {
        let (low, high) = corners(obstacle.bounds());
        for piece in cargo.within(low, high).map(|found| &cargo.pieces[found]) {
            if piece.is_new() {
                let (item, other) = (piece.item.id.clone(), Body::Obstacle(index));
                report(piece.placement(), Broken::Overlap { item, other });
            }
        }
    }
}
