//! One container to fill.

use super::{LoadBuilder, PackedLoad};
use crate::base::grid::Grid;
use crate::base::meter::Meter;
use crate::blocks::small_lines;
use crate::problem::{Hold, Problem};

/// As a share of the worth of the pieces that are loaded.
const COST_OF_SPLITTING: f64 = 0.3;

#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub problem: &'a Problem,
    pub hold: &'a Hold,
    /// By class, the pieces to choose from.
    pub stock: &'a [u32],
    /// By class, what a piece is worth to this load.
    pub prices: &'a [f64],
    pub meter: &'a Meter,
}

impl<'a> Request<'a> {
    /// What `method` loads. If that ends out of balance, it is cut back to where it was last in
    /// balance, or loaded again with no move allowed to upset it, whichever keeps more.
    pub async fn build(self, mut method: impl AsyncFnMut(&mut LoadBuilder<'a>)) -> Vec<Grid> {
        let mut builder = LoadBuilder::new(self);
        method(&mut builder).await;
        let cut_back = builder.grids();
        if builder.is_balanced() {
            return cut_back;
        }
        let mut careful = LoadBuilder::new(self);
        careful.keep_balance();
        method(&mut careful).await;
        let careful = careful.grids();
        if self.worth(&careful) > self.worth(&cut_back) { careful } else { cut_back }
    }

    pub fn worth(&self, grids: &[Grid]) -> f64 {
        let worth = |grid: &Grid| self.prices[grid.class as usize] * f64::from(grid.piece_count());
        grids.iter().map(worth).sum()
    }

    /// Its worth, less a part of what it has of small items that are kept together and that it splits.
    pub fn merit(&self, load: &PackedLoad) -> f64 {
        let Self { problem, hold, stock, prices, .. } = *self;
        let mut merit = load.worth(prices);
        if problem.rules.together && problem.containers_available() > 1 {
            let loaded = load.stock(problem);
            for class in small_lines(problem, hold, stock).filter(|&it| loaded[it] < stock[it]) {
                merit -= COST_OF_SPLITTING * prices[class] * f64::from(loaded[class]);
            }
        }
        merit
    }

    pub fn packed(&self, grids: Vec<Grid>) -> PackedLoad {
        PackedLoad::new(self.problem, self.hold.index, grids)
    }

    pub fn is_all_in(&self, load: &PackedLoad) -> bool {
        load.pieces() == self.stock.iter().sum::<u32>()
    }
}
