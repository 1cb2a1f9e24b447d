//! Boxes by their lowest and highest corners.

use loadwright_model::Length;

/// A box, in millionths of the job's unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// The lowest corner.
    pub low: [i64; 3],
    /// The highest corner.
    pub high: [i64; 3],
}

impl Bounds {
    /// From a corner and an extent.
    pub fn new([corner, extent]: [[Length; 3]; 2]) -> Self {
        Self {
            low: corner.map(Length::millionths),
            high: [0, 1, 2].map(|axis| (corner[axis] + extent[axis]).millionths()),
        }
    }

    /// As a corner and an extent.
    pub fn lengths(&self) -> [[Length; 3]; 2] {
        [self.low, self.size()].map(|point| point.map(Length::from_millionths))
    }

    /// The extent along each axis.
    pub fn size(&self) -> [i64; 3] {
        [0, 1, 2].map(|axis| self.high[axis] - self.low[axis])
    }

    /// Whether the two share any volume.
    pub fn overlaps(&self, other: &Self) -> bool {
        (0..3).all(|axis| self.meets(other, axis))
    }

    /// Halfway along this axis.
    pub fn middle(&self, axis: usize) -> i64 {
        self.low[axis].midpoint(self.high[axis])
    }

    /// The least box around both.
    pub fn join(self, other: Self) -> Self {
        Self {
            low: [0, 1, 2].map(|a| self.low[a].min(other.low[a])),
            high: [0, 1, 2].map(|a| self.high[a].max(other.high[a])),
        }
    }

    /// The same box somewhere else.
    pub fn moved(self, by: [i64; 3]) -> Self {
        let [low, high] =
            [self.low, self.high].map(|point| [0, 1, 2].map(|axis| point[axis] + by[axis]));
        Self { low, high }
    }

    /// Whether the two share a stretch of this axis.
    #[inline(always)]
    pub fn meets(&self, other: &Self, axis: usize) -> bool {
        self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis]
    }

    /// Whether it lies on `lower`, or at most `tolerance` above it.
    pub fn rests_on(&self, lower: &Self, tolerance: i64) -> bool {
        (0..=tolerance).contains(&(self.low[2] - lower.high[2]))
            && self.meets(lower, 0)
            && self.meets(lower, 1)
    }
}
