//! Blocks that are patterns of like pieces lying both ways, which no joining of blocks makes.

use super::Blocks;
use crate::base::geometry::{X, Y, Z, volume};
use crate::base::grid::Grid;
use crate::base::meter::{Meter, at_once};
use crate::problem::{Hold, Problem};
use crate::rules::floor::HighestBase;
use crate::tiling::{self, Face, Floor, Patch, Tiler, TilingMethod};

/// A class gets patterns if its stock takes this share of the hold.
const LEAST_SHARE: f64 = 0.125;
/// Patterns have the hold's width, and its length divided by each of these.
const LENGTH_DIVISORS: [i32; 3] = [1, 2, 4];
/// Enough for the pinwheels of a floor of some dozens of pieces.
const TICKS_PER_PATTERN: u64 = 10_000;
/// Patterns of more pieces gain too little over two blocks, which the beam finds by itself.
const MOST_PER_LAYER: i64 = 150;
/// Besides a single tier, the tallest few are kept. Each leaves room for something else.
const TALLEST_KEPT: i32 = 3;

pub(super) fn add_assemblies(
    blocks: &mut Blocks,
    problem: &Problem,
    hold: &Hold,
    stock: &[u32],
    meter: &Meter,
) {
    for (index, (class, &left)) in problem.classes.iter().zip(stock).enumerate() {
        // The parts of a pattern need not touch.
        if class.volume * f64::from(left) < LEAST_SHARE * volume(hold.size)
            || class.handling.cluster.is_some()
        {
            continue;
        }
        let most = i64::from(hold.most_of(class).min(left));
        for Face { floor: whole, height } in problem.faces(hold, index) {
            for divisor in LENGTH_DIVISORS {
                let floor = Floor { size: [whole.size[X] / divisor, whole.size[Y]], ..whole };
                let plain = floor.one_block().pieces();
                if plain >= most.min(MOST_PER_LAYER) {
                    continue;
                }
                let mut tiler = Tiler::new(floor, TilingMethod::Recursive, meter);
                at_once(meter, tiler.improve(TICKS_PER_PATTERN, meter));
                let pieces = tiling::count(&tiler.best);
                let piece = [floor.piece[X], floor.piece[Y], height];
                let tiers = (most / pieces.max(1))
                    .min((hold.size[Z] / height).min(class.most_tiers(piece)).into())
                    as i32;
                if pieces <= plain {
                    continue;
                }
                for tiers in (1..=tiers).filter(|&it| it == 1 || it + TALLEST_KEPT > tiers) {
                    let grid = |patch: &Patch| patch.grid(index as u32, 0, height, tiers);
                    blocks.add_assembly(tiler.best.iter().map(grid).collect(), problem);
                }
            }
        }
    }
}

impl Blocks {
    /// `grids` stand side by side, and have one class and one height.
    fn add_assembly(&mut self, grids: Vec<Grid>, problem: &Problem) {
        let pieces = grids.iter().map(|grid| grid.piece_count() as i32 / grid.count[Z]).sum();
        // It needs, weighs and carries what one long row of its pieces does.
        self.add_grid(
            Grid { count: [pieces, 1, grids[0].count[Z]], corner: [0; 3], ..grids[0] },
            problem,
        );
        let Some(block) = self.list.last_mut() else { return };
        block.size = [X, Y, Z]
            .map(|axis| grids.iter().map(|grid| grid.cuboid().high[axis]).max().unwrap_or(0));
        block.foot = [block.foot[X].min(block.foot[Y]); 2];
        block.top = [0; 2];
        block.mass = problem.mass_of(&grids);
        // Its parts are placed one by one, and could not share what a top may carry.
        if problem.rules.stacking {
            block.demands.highest_base = HighestBase::FLOOR;
        }
        block.grids.end = block.grids.start + grids.len() as u32;
        block.first_part = Some(0);
        let all = std::rc::Rc::make_mut(&mut self.grids);
        all.pop();
        all.extend(grids);
    }

    /// Gives each assembly a block for each of its grids, after all the others.
    pub fn add_parts(&mut self, problem: &Problem) {
        for index in 0..self.list.len() {
            if self.list[index].first_part.is_some() {
                self.list[index].first_part = Some(self.list.len() as u32);
                for grid in self.grids(&self.list[index]).to_vec() {
                    self.add_grid(grid.at_origin(), problem);
                }
            }
        }
    }
}
