//! Where faces lie, as seen from above.

use crate::tree::Point;

/// A level rectangle.
#[derive(Clone, Copy)]
pub(crate) struct Patch {
    pub low: [i64; 2],
    pub high: [i64; 2],
}

impl Patch {
    pub fn of((low, high): (Point, Point)) -> Self {
        Self { low: [low[0], low[1]], high: [high[0], high[1]] }
    }

    pub fn area(&self) -> i128 {
        i128::from(self.high[0] - self.low[0]) * i128::from(self.high[1] - self.low[1])
    }

    pub fn shared_with(&self, other: &Self) -> Self {
        Self {
            low: [0, 1].map(|axis| self.low[axis].max(other.low[axis])),
            high: [0, 1].map(|axis| self.high[axis].min(other.high[axis])),
        }
    }
}
