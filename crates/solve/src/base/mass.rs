//! Weight and where it acts.

use crate::base::geometry::{Cuboid, X, Y, Z};
use std::ops::Add;

/// A weight, and its moments about the origin.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mass {
    pub weight: f64,
    pub moment: [f64; 3],
}

impl Mass {
    pub fn at(point: [f64; 3], weight: f64) -> Self {
        Self { weight, moment: point.map(|at| at * weight) }
    }

    /// A weight that is spread evenly through `cuboid`.
    pub fn filling(cuboid: &Cuboid, weight: f64) -> Self {
        let middle =
            |axis: usize| (f64::from(cuboid.low[axis]) + f64::from(cuboid.high[axis])) / 2.0;
        Self::at([X, Y, Z].map(middle), weight)
    }

    /// How badly it sits in `room`: its distance from the middle, and its height, in shares.
    pub fn lopsidedness(&self, room: &Cuboid) -> f64 {
        if self.weight == 0.0 {
            return 0.0;
        }
        let size = room.size();
        let [x, y, z] = [X, Y, Z]
            .map(|a| (self.moment[a] / self.weight - f64::from(room.low[a])) / f64::from(size[a]));
        (x - 0.5).abs() + (y - 0.5).abs() + z
    }
}

impl Add for Mass {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            weight: self.weight + other.weight,
            moment: [X, Y, Z].map(|a| self.moment[a] + other.moment[a]),
        }
    }
}
