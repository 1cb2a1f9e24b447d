//! Blocks: pieces joined into boxes, which methods place as one.

mod join;
mod simple;

use crate::geometry::{Cuboid, Vector, X, Y, Z};
use crate::math::scramble;
use std::ops::Range;

pub(crate) use join::add_joined;
pub(crate) use simple::simple_blocks;

/// Like pieces in one orientation, in rows, columns and tiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
    pub kind: u32,
    pub piece: Vector,
    pub count: Vector,
    pub corner: Vector,
}

impl Grid {
    #[inline]
    pub fn cuboid(&self) -> Cuboid {
        Cuboid::at(self.corner, [X, Y, Z].map(|axis| self.piece[axis] * self.count[axis]))
    }

    pub fn piece_count(&self) -> u32 {
        self.count.iter().product::<i32>() as u32
    }

    /// The pieces of one tier, counted from the bottom.
    #[inline]
    pub fn tier(self, tier: i32) -> impl Iterator<Item = Cuboid> {
        let piece = move |place: Vector| {
            let low = [X, Y, Z].map(|axis| self.corner[axis] + place[axis] * self.piece[axis]);
            Cuboid::at(low, self.piece)
        };
        (0..self.count[X]).flat_map(move |x| (0..self.count[Y]).map(move |y| piece([x, y, tier])))
    }

    pub fn pieces(self) -> impl Iterator<Item = Cuboid> {
        (0..self.count[Z]).flat_map(move |tier| self.tier(tier))
    }
}

/// Grids that together nearly fill a box, and under gravity hold each other up.
#[derive(Clone)]
pub(crate) struct Block {
    pub size: Vector,
    /// The length and width of the solid, level part of the top, from the block's own corner.
    pub top: [i32; 2],
    /// The least length and the least width among the pieces at the bottom.
    pub foot: [i32; 2],
    pub pieces: u32,
    pub volume: f64,
    /// Saturates, which is past any payload that can be stated.
    pub weight: i64,
    /// A hash of the pieces that adds up: the same pieces give the same sum, in any blocks.
    pub signature: u64,
    grids: Range<u32>,
    needs: Range<u32>,
}

/// A number of pieces of one kind.
#[derive(Clone, Copy)]
pub(crate) struct Need {
    pub kind: u32,
    pub count: u32,
}

/// A list of blocks, with their contents in shared flat arrays.
#[derive(Default)]
pub(crate) struct Blocks {
    pub list: Vec<Block>,
    grids: Vec<Grid>,
    needs: Vec<Need>,
}

impl Blocks {
    /// The block's grids from its own corner, each after those that it rests on.
    #[inline]
    pub fn grids(&self, block: &Block) -> &[Grid] {
        &self.grids[block.grids.start as usize..block.grids.end as usize]
    }

    /// The pieces that the block takes, with each kind once.
    #[inline]
    pub fn needs(&self, block: &Block) -> &[Need] {
        &self.needs[block.needs.start as usize..block.needs.end as usize]
    }

    fn add_grid(&mut self, grid: Grid, weight: i64) {
        let (size, pieces) = (grid.cuboid().size(), grid.piece_count());
        let (grids, needs) = (self.grids.len() as u32, self.needs.len() as u32);
        self.grids.push(grid);
        self.needs.push(Need { kind: grid.kind, count: pieces });
        self.list.push(Block {
            size,
            top: [size[X], size[Y]],
            foot: [grid.piece[X], grid.piece[Y]],
            pieces,
            volume: crate::geometry::volume(size),
            weight: weight.saturating_mul(pieces.into()),
            signature: scramble(grid.kind.into()).wrapping_mul(pieces.into()),
            grids: grids..grids + 1,
            needs: needs..needs + 1,
        });
    }
}
