//! The cuboids that a shape is made of, and the axis of a cylinder.

use crate::Length;
use serde::{Deserialize, Serialize};

/// A direction in a container.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Axis {
    /// Along the length.
    X,
    /// Across the width.
    Y,
    /// Up.
    Z,
}

impl Axis {
    /// The axes in the order of a corner's coordinates.
    pub const ALL: [Self; 3] = [Self::X, Self::Y, Self::Z];

    /// Its place among a corner's coordinates.
    pub fn index(self) -> usize {
        self as usize
    }
}

/// A part of a shape: its lowest corner and its extent along each axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a part: an object with a corner and sizes")]
pub struct Cuboid {
    /// Along the length.
    #[serde(default)]
    pub x: Length,
    /// Along the width.
    #[serde(default)]
    pub y: Length,
    /// Up.
    #[serde(default)]
    pub z: Length,
    /// The extent along `x`.
    pub length: Length,
    /// The extent along `y`.
    pub width: Length,
    /// The extent along `z`.
    pub height: Length,
}

impl Cuboid {
    /// A cuboid with this lowest corner and extent.
    pub fn new([x, y, z]: [Length; 3], [length, width, height]: [Length; 3]) -> Self {
        Self { x, y, z, length, width, height }
    }

    /// The lowest corner, and the extent along `x`, `y` and `z`.
    pub fn bounds(&self) -> [[Length; 3]; 2] {
        [[self.x, self.y, self.z], [self.length, self.width, self.height]]
    }

    /// The same shape as `parts`, in cuboids that do not overlap.
    pub fn disjoint(parts: &[Self]) -> Vec<Self> {
        let less_the_earlier = |(index, part): (usize, &Self)| {
            let less =
                |rest: Vec<Self>, other| rest.iter().flat_map(|it| it.without(other)).collect();
            parts[..index].iter().fold(vec![*part], less)
        };
        parts.iter().enumerate().flat_map(less_the_earlier).collect()
    }

    fn ends(&self) -> [[Length; 2]; 3] {
        let [corner, extent] = self.bounds();
        [0, 1, 2].map(|axis| [corner[axis], corner[axis] + extent[axis]])
    }

    fn without(&self, other: &Self) -> Vec<Self> {
        let (mut rest, taken, mut slices) = (self.ends(), other.ends(), Vec::new());
        if (0..3).any(|axis| rest[axis][1] <= taken[axis][0] || taken[axis][1] <= rest[axis][0]) {
            return vec![*self];
        }
        for axis in 0..3 {
            let ([low, high], [from, to]) = (rest[axis], taken[axis]);
            for span in [[low, from], [to, high]].into_iter().filter(|span| span[0] < span[1]) {
                rest[axis] = span;
                slices.push(Self::new(rest.map(|it| it[0]), rest.map(|it| it[1] - it[0])));
            }
            rest[axis] = [low.max(from), high.min(to)];
        }
        slices
    }
}

/// The volume of `parts` or, if there are none, of the box `size`, for display.
pub(crate) fn volume(parts: &[Cuboid], size: [Length; 3]) -> f64 {
    match parts {
        [] => box_volume(size),
        _ => Cuboid::disjoint(parts).iter().map(|part| box_volume(part.bounds()[1])).sum(),
    }
}

/// The volume of the cylinder that fills the box `size`, for display.
pub(crate) fn cylinder_volume(size: [Length; 3]) -> f64 {
    box_volume(size) * std::f64::consts::FRAC_PI_4
}

/// The volume of a box, for display.
pub(crate) fn box_volume(size: [Length; 3]) -> f64 {
    size.iter().map(|side| side.to_f64()).product()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_that_overlap_count_once() {
        let part = |corner: [i64; 3], size: [i64; 3]| {
            Cuboid::new(corner.map(Length::whole), size.map(Length::whole))
        };
        let cross =
            [part([0, 1, 1], [3, 1, 1]), part([1, 0, 1], [1, 3, 1]), part([1, 1, 0], [1, 1, 3])];
        assert_eq!(volume(&cross, [Length::whole(3); 3]), 7.0);
    }
}
