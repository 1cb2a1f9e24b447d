//! The numbers that stand over the pallets of a load.

use super::{Frame, HIDDEN, Point, Scene};
use crate::planning::NumberedPallet;
use cgmath::MetricSpace;
use loadwright_model::sorting::Sorting;

/// Tags that are nearer to each other than this many pixels, across and up, would overlap.
const ROOM: [f32; 2] = [22.0, 16.0];

#[derive(Debug, PartialEq)]
pub struct Tag {
    number: usize,
    /// The middle of the top of the pallet's cases.
    at: Point,
    /// The index of its first placement.
    first: usize,
}

impl Scene {
    /// Call it after the marks are given: a pallet whose cases are all hidden has no tag.
    pub fn with_tags(mut self, pallets: &[NumberedPallet]) -> Self {
        for pallet in pallets.iter().filter(|pallet| pallet.deck.is_some()) {
            let solids = self.starts[pallet.pieces.start]..self.starts[pallet.pieces.end];
            let shown = self.pieces[solids].iter().filter(|case| case.marks & HIDDEN == 0);
            let around = shown
                .map(|case| (case.low, case.low + case.size))
                .reduce(|all, case| (all.0.zip(case.0, f32::min), all.1.zip(case.1, f32::max)));
            self.tags.extend(around.map(|(low, high)| Tag {
                number: pallet.number,
                at: Point { z: high.z, ..(low + high) / 2.0 },
                first: pallet.pieces.start,
            }));
        }
        self
    }

    /// The pallets among the first `shown` pieces, each as its number and its place in a view of so
    /// many pixels. Of tags that would overlap, the nearest to the eye stays.
    pub fn tags_in(&self, frame: &Frame, shown: usize, pixels: [f32; 2]) -> Vec<(usize, [f32; 2])> {
        let mut tags: Vec<&Tag> = self.tags.iter().filter(|tag| tag.first < shown).collect();
        tags.order_by(|a, b| a.at.distance2(frame.eye).total_cmp(&b.at.distance2(frame.eye)));
        let mut placed: Vec<(usize, [f32; 2])> = Vec::new();
        for tag in tags {
            let Some(at) = frame.project(tag.at) else { continue };
            let covers = |other: &(usize, [f32; 2])| {
                (0..2)
                    .all(|axis| (other.1[axis] - at[axis]).abs() * pixels[axis] / 2.0 < ROOM[axis])
            };
            if at.iter().all(|share| share.abs() < 1.0) && !placed.iter().any(covers) {
                placed.push((tag.number, at));
            }
        }
        placed
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planning::samples::pallets_in_vans;
    use crate::scene::{Camera, Viewpoint};

    #[test]
    fn a_pallet_has_a_tag_once_it_is_in_unless_a_nearer_tag_covers_it() {
        let (_, outcome) = pallets_in_vans();
        let scene =
            Scene::new(outcome.container(0), &outcome.plan.loads[0].placements, &[[0.0; 3]; 9])
                .with_tags(outcome.pallets_in(0));
        let numbers = |viewpoint, shown, pixels| {
            let frame = scene.frame(Camera::at(viewpoint), 1.0);
            Vec::from_iter(scene.tags_in(&frame, shown, [pixels; 2]).iter().map(|tag| tag.0))
        };
        assert_eq!(numbers(Viewpoint::Door, 9, 500.0), [2, 1]);
        assert_eq!(numbers(Viewpoint::Door, 9, 30.0), [2]);
        assert_eq!(numbers(Viewpoint::Top, 5, 500.0), [1]);
    }
}
