//! Boxes and cylinders, as they come to rest on each other.

use crate::Bounds;
use loadwright_model::Axis;

/// The height of a groove is rounded, so a gap of this part of the diameter counts as contact.
const GROOVE_SLACK: i64 = 50;

/// A box, or the cylinder that fills it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    /// Around it.
    pub bounds: Bounds,
    /// A cylinder's.
    pub axis: Option<Axis>,
}

impl Form {
    /// The same form somewhere else.
    pub fn moved(self, by: [i64; 3]) -> Self {
        Self { bounds: self.bounds.moved(by), ..self }
    }

    /// For a cylinder that lies, the axis along which it would roll.
    pub fn rolls_along(&self) -> Option<usize> {
        self.axis.filter(|&axis| axis != Axis::Z).map(|axis| 1 - axis.index())
    }

    /// Lifted by anything between these two lengths, it would be inside `other`. `None` if it passes
    /// by. Cylinders that cross are taken as their boxes.
    pub fn rises_into(&self, other: &Self) -> Option<[i64; 2]> {
        let (own, theirs) = (&self.bounds, &other.bounds);
        if !(own.meets(theirs, 0) && own.meets(theirs, 1)) {
            return None;
        }
        let as_boxes = [theirs.low[2] - own.high[2], theirs.high[2] - own.low[2]];
        let are_crossed = self.axis.zip(other.axis).is_some_and(|(one, two)| one != two);
        if self.axis.or(other.axis).is_none() || are_crossed {
            return Some(as_boxes);
        }
        // Lengths are doubled from here on, so that radii and centres are whole.
        let radii = self.diameter() + other.diameter();
        let apart = |axis: usize| {
            let between =
                (theirs.low[axis] - own.high[axis]).max(own.low[axis] - theirs.high[axis]);
            i128::from((2 * between + radii).max(0)).pow(2)
        };
        let reach = i128::from(radii).pow(2);
        match self.rolls_along().or(other.rolls_along()) {
            None => (apart(0) + apart(1) < reach).then_some(as_boxes),
            Some(across) => {
                let rise = ((reach - apart(across)) as f64).sqrt().ceil() as i64;
                let sunk = (radii - rise).max(0) / 2;
                Some([as_boxes[0] + sunk, as_boxes[1] - sunk])
            }
        }
    }

    /// Whether it lies on `lower`, or at most `tolerance` above it.
    pub fn rests_on(&self, lower: &Self, tolerance: i64) -> bool {
        let slack = lower.rolls_along().map_or(0, |_| lower.diameter() / GROOVE_SLACK);
        self.rises_into(lower).is_some_and(|[_, top]| (-tolerance - slack..=slack).contains(&top))
    }

    /// A box has none.
    fn diameter(&self) -> i64 {
        self.axis.map_or(0, |axis| self.bounds.size()[(axis.index() + 1) % 3])
    }
}

impl From<Bounds> for Form {
    fn from(bounds: Bounds) -> Self {
        Self { bounds, axis: None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cylinder(low: [i64; 3], axis: Axis) -> Form {
        Form { bounds: Bounds { low, high: low.map(|it| it + 100) }, axis: Some(axis) }
    }

    #[test]
    fn a_drum_passes_a_staggered_neighbour_and_a_pipe_sinks_beside_another() {
        let drum = cylinder([0; 3], Axis::Z);
        assert_eq!(cylinder([80, 60, 0], Axis::Z).rises_into(&drum), None);
        assert_eq!(cylinder([79, 60, 0], Axis::Z).rises_into(&drum), Some([-100, 100]));
        let pipe = cylinder([0; 3], Axis::X);
        assert_eq!(cylinder([0, 60, 0], Axis::X).rises_into(&pipe), Some([-80, 80]));
        assert!(cylinder([0, 60, 80], Axis::X).rests_on(&pipe, 0));
    }
}
