//! The unit in which loads are kept.

use super::geometry::{Cuboid, Vector, X, Y, Z};

/// Like pieces in one orientation, in rows, columns and tiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
    /// An index into the problem's classes.
    pub class: u32,
    pub piece: Vector,
    pub count: Vector,
    pub corner: Vector,
}

impl Grid {
    #[inline]
    pub fn single(class: u32, piece: Vector, corner: Vector) -> Self {
        Self { class, piece, count: [1; 3], corner }
    }

    pub fn moved_by(&self, offset: Vector) -> Self {
        Self { corner: [X, Y, Z].map(|axis| self.corner[axis] + offset[axis]), ..*self }
    }

    /// The same grid with its corner at the origin, as a block keeps it.
    pub fn at_origin(self) -> Self {
        Self { corner: [0; 3], ..self }
    }

    #[inline]
    pub fn cuboid(&self) -> Cuboid {
        Cuboid::at(self.corner, [X, Y, Z].map(|axis| self.piece[axis] * self.count[axis]))
    }

    pub fn piece_count(&self) -> u32 {
        self.count.iter().product::<i32>() as u32
    }

    #[inline]
    pub fn piece_at(&self, place: Vector) -> Cuboid {
        let low = [X, Y, Z].map(|axis| self.corner[axis] + place[axis] * self.piece[axis]);
        Cuboid::at(low, self.piece)
    }

    /// The pieces of one tier, counted from the bottom.
    #[inline]
    pub fn tier(self, tier: i32) -> impl Iterator<Item = Cuboid> {
        (0..self.count[X])
            .flat_map(move |x| (0..self.count[Y]).map(move |y| self.piece_at([x, y, tier])))
    }

    pub fn pieces(self) -> impl Iterator<Item = Cuboid> {
        (0..self.count[Z]).flat_map(move |tier| self.tier(tier))
    }
}
