//! One finished load.

use crate::block::{Grid, Need};
use crate::geometry::volume;
use crate::problem::Problem;

pub(crate) struct Pattern {
    /// An index into the problem's holds.
    pub hold: usize,
    pub grids: Vec<Grid>,
    pub needs: Vec<Need>,
    pub volume: f64,
    pub weight: i64,
    /// The width of the beam that has tidied it; 0 if none has.
    pub tidiness: usize,
}

impl Pattern {
    pub fn new(problem: &Problem, hold: usize, grids: Vec<Grid>) -> Self {
        let mut needs: Vec<Need> =
            grids.iter().map(|grid| Need { kind: grid.kind, count: grid.piece_count() }).collect();
        needs.sort_by_key(|need| need.kind);
        needs.dedup_by(|next, kept| {
            kept.count += if next.kind == kept.kind { next.count } else { 0 };
            next.kind == kept.kind
        });
        let (mut volume, mut weight) = (0.0, 0_i64);
        for need in &needs {
            let kind = &problem.kinds[need.kind as usize];
            volume += kind.volume * f64::from(need.count);
            weight = weight.saturating_add(kind.weight.saturating_mul(need.count.into()));
        }
        Self { hold, grids, needs, volume, weight, tidiness: 0 }
    }

    pub fn fill(&self, problem: &Problem) -> f64 {
        self.volume / volume(problem.holds[self.hold].size)
    }

    pub fn pieces(&self) -> u32 {
        self.needs.iter().map(|need| need.count).sum()
    }

    pub fn worth(&self, prices: &[f64]) -> f64 {
        self.needs.iter().map(|need| prices[need.kind as usize] * f64::from(need.count)).sum()
    }

    /// How many such loads `stock` is enough for.
    pub fn times_in(&self, stock: &[u32]) -> u32 {
        self.needs.iter().map(|need| stock[need.kind as usize] / need.count).min().unwrap_or(0)
    }

    pub fn take_from(&self, stock: &mut [u32]) {
        self.needs.iter().for_each(|need| stock[need.kind as usize] -= need.count);
    }
}
