//! Blocks: pieces joined into boxes, which methods place as one.

mod assembly;
mod join;
mod simple;
mod whole_lines;

use crate::base::geometry::{Vector, X, Y};
use crate::base::grid::Grid;
use crate::base::mass::Mass;
use crate::base::math::scramble;
use crate::base::meter::Meter;
use crate::problem::{Hold, Problem, in_stock};
use crate::rules::Demands;
use join::Terms;
use std::ops::Range;
use std::rc::Rc;

/// How many blocks are made. The figure of the published methods; 3,000 costs 0.1 points of fill,
/// and 30,000 gains less than that.
const MOST_BLOCKS: usize = 10_000;
/// From this many classes on, joined blocks may be slightly hollow. Also from the published methods;
/// either setting for all jobs costs from 0.2 to 0.9 points, and hollower blocks gain nothing.
pub(crate) const MANY_CLASSES: usize = 30;
const HOLLOW_SOLIDITY: f64 = 0.98;
/// `layers` goes through all its blocks for every region, so it gets fewer joined ones.
const MOST_SOLID_JOINS: usize = 1000;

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
    /// From the block's own corner.
    pub mass: Mass,
    pub demands: Demands,
    /// An assembly is placed as its grids, each a block of its own. This is the first of those.
    pub first_part: Option<u32>,
    grids: Range<u32>,
    needs: Range<u32>,
}

pub(crate) use crate::base::need::Need;
pub(crate) use whole_lines::small_lines;

/// A list of blocks, with their contents in shared flat arrays.
#[derive(Default)]
pub(crate) struct Blocks {
    pub list: Vec<Block>,
    grids: Rc<Vec<Grid>>,
    needs: Rc<Vec<Need>>,
}

impl Blocks {
    /// The blocks of like pieces that `stock` can make for `hold`.
    pub fn simple(problem: &Problem, hold: &Hold, stock: &[u32], meter: &Meter) -> Self {
        let blocks = simple::simple_blocks(problem, hold, stock, MOST_BLOCKS);
        meter.tick(stock.len() + 6 * blocks.list.len());
        blocks
    }

    /// The simple blocks, those that joining them makes, and patterns of like pieces.
    pub fn joined(problem: &Problem, hold: &Hold, stock: &[u32], meter: &Meter) -> Self {
        let mut blocks = Self::simple(problem, hold, stock, meter);
        let solidity = if in_stock(stock).count() < MANY_CLASSES { 1.0 } else { HOLLOW_SOLIDITY };
        let terms = Terms { problem, hold, stock, solidity, most: MOST_BLOCKS };
        join::add_joined(&mut blocks, terms, meter);
        assembly::add_assemblies(&mut blocks, problem, hold, stock, meter);
        blocks
    }

    /// The simple blocks, and joins of those whose faces match, with no hollow anywhere.
    pub fn solid(problem: &Problem, hold: &Hold, stock: &[u32], meter: &Meter) -> Self {
        let mut blocks = Self::simple(problem, hold, stock, meter);
        let most = blocks.list.len().min(MOST_BLOCKS) + MOST_SOLID_JOINS;
        let terms = Terms { problem, hold, stock, solidity: 1.0, most };
        join::add_joined(&mut blocks, terms, meter);
        blocks
    }

    /// Keeps the first `count` blocks of a list that has only single grids.
    pub fn truncate(&mut self, count: usize) {
        self.list.truncate(count);
        Rc::make_mut(&mut self.grids).truncate(count);
        Rc::make_mut(&mut self.needs).truncate(count);
    }

    /// Some of these blocks, in any order.
    pub fn select(&self, indices: impl Iterator<Item = usize>) -> Self {
        let list = indices.map(|index| self.list[index].clone()).collect();
        Self { list, grids: self.grids.clone(), needs: self.needs.clone() }
    }

    /// The block's grids from its own corner, each after those that it rests on.
    #[inline]
    pub fn grids(&self, block: &Block) -> &[Grid] {
        &self.grids[block.grids.start as usize..block.grids.end as usize]
    }

    /// The pieces that the block takes, with each class once.
    #[inline]
    pub fn needs(&self, block: &Block) -> &[Need] {
        &self.needs[block.needs.start as usize..block.needs.end as usize]
    }

    pub fn add_grid(&mut self, grid: Grid, problem: &Problem) {
        let class = &problem.classes[grid.class as usize];
        let size = grid.cuboid().size();
        let pieces = grid.piece_count();
        let grids = self.grids.len() as u32;
        let needs = self.needs.len() as u32;
        Rc::make_mut(&mut self.grids).push(grid);
        Rc::make_mut(&mut self.needs).push(Need { class: grid.class, count: pieces });
        self.list.push(Block {
            size,
            top: [size[X], size[Y]],
            foot: [grid.piece[X], grid.piece[Y]],
            pieces,
            volume: crate::base::geometry::volume(size),
            weight: class.weight.saturating_mul(pieces.into()),
            mass: problem.mass_of(&[grid]),
            demands: Demands::of_grid(&grid, &class.handling, class.mass),
            first_part: None,
            signature: scramble(grid.class.into()).wrapping_mul(pieces.into()),
            grids: grids..grids + 1,
            needs: needs..needs + 1,
        });
    }
}
