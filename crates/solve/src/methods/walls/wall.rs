//! One wall in the making: its blocks, its free spaces, and what it has lost.

use super::choice::Chooser;
use crate::base::geometry::{Cuboid, X, Y, Z, volume};
use crate::base::grid::Grid;
use crate::base::math::scramble;
use crate::load::LoadBuilder;
use crate::rules::support::Support;

/// The share of a free space that is expected to be lost, so that walls at different stages compare.
const LIKELY_LOSS: f64 = 0.1;

#[derive(Clone)]
pub(super) struct Wall {
    pub grids: Vec<Grid>,
    pub spaces: Vec<Cuboid>,
    pub weight: i64,
    /// Equal for walls of the same blocks, in whichever order they went in.
    pub signature: u64,
    /// The room that it takes from the container.
    volume: f64,
    /// The thesis's second estimate: the volume that no piece can use any more.
    lost: f64,
}

fn hash_of(cuboid: &Cuboid, salt: u64) -> u64 {
    cuboid.low.iter().chain(&cuboid.high).fold(salt, |hash, &at| scramble(hash ^ at as u64))
}

impl Wall {
    /// A wall of this volume, in which only `space` can be used.
    pub fn new(space: Cuboid, volume: f64) -> Self {
        let lost = volume - crate::base::geometry::volume(space.size());
        Self {
            grids: Vec::new(),
            spaces: vec![space],
            weight: 0,
            signature: hash_of(&space, 0),
            volume,
            lost,
        }
    }

    pub fn fill(&self) -> f64 {
        1.0 - self.lost / self.volume
    }

    /// The share that it is likely to have lost in the end.
    pub fn outlook(&self) -> f64 {
        (self.lost + LIKELY_LOSS * self.spaces.iter().map(|it| volume(it.size())).sum::<f64>())
            / self.volume
    }

    pub fn uses(&self, class: usize) -> u32 {
        self.grids.iter().filter(|grid| grid.class as usize == class).map(Grid::piece_count).sum()
    }

    /// The same with one space given up.
    pub fn without(&self, index: usize) -> Self {
        let mut wall = self.clone();
        let space = wall.spaces.remove(index);
        wall.lost += volume(space.size());
        wall.signature = wall.signature.wrapping_add(hash_of(&space, 1));
        wall
    }

    /// The same with `grid` in the corner of one space.
    pub fn with(&self, index: usize, grid: Grid, chooser: &Chooser, builder: &LoadBuilder) -> Self {
        let mut wall = self.without(index);
        let block = grid.cuboid();
        let problem = builder.request.problem;
        let weight =
            problem.classes[grid.class as usize].weight.saturating_mul(grid.piece_count().into());
        wall.weight = wall.weight.saturating_add(weight);
        wall.signature = wall.signature.wrapping_add(hash_of(&block, 2 + u64::from(grid.class)));
        wall.grids.push(grid);
        wall.lost -= volume(block.size());
        for space in divide(self.spaces[index], block, chooser, problem.support) {
            if chooser.has_a_piece_for(space.size()) {
                wall.lost -= volume(space.size());
                wall.spaces.push(space);
            }
        }
        wall
    }
}

/// What is left of `space` beside, before and above `block`.
///
/// Beside it and before it, the thesis tries a space of the block's height (I and III), and only
/// if that takes no piece, one of the whole height (II and IV). The air above a low space joins
/// that above the block. Under gravity nothing would hold it up, so there the spaces are whole.
fn divide(space: Cuboid, block: Cuboid, chooser: &Chooser, support: Support) -> [Cuboid; 3] {
    let mut above = Cuboid { low: [space.low[X], space.low[Y], block.high[Z]], ..space };
    let mut beside = space;
    let mut before = space;
    beside.low[Y] = block.high[Y];
    before.low[X] = block.high[X];
    before.high[Y] = block.high[Y];
    let is_flush = !chooser.has_a_piece_for(above.size());
    for (axis, whole) in [(Y, &mut beside), (X, &mut before)] {
        let low = Cuboid { high: [whole.high[X], whole.high[Y], block.high[Z]], ..*whole };
        if !chooser.has_a_piece_for(whole.size()) {
            above.high[axis] = space.high[axis].min(block.high[axis].saturating_add(chooser.lip));
        } else if !support.has_gravity() && !is_flush && chooser.has_a_piece_for(low.size()) {
            *whole = low;
        } else {
            above.high[axis] = block.high[axis];
        }
    }
    [beside, before, above]
}
