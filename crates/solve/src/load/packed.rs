//! One finished load.

use crate::base::geometry::volume;
use crate::base::grid::Grid;
use crate::base::mass::Mass;
use crate::base::need::Need;
use crate::base::placement::Shift;
use crate::problem::Problem;
use crate::rules::limits::Amounts;

#[derive(Clone)]
pub(crate) struct PackedLoad {
    /// An index into the problem's holds.
    pub hold: usize,
    pub grids: Vec<Grid>,
    pub needs: Vec<Need>,
    pub volume: f64,
    pub weight: i64,
    pub mass: Mass,
    /// Empty unless some limit can be reached.
    pub amounts: Amounts,
}

impl PackedLoad {
    pub fn new(problem: &Problem, hold: usize, grids: Vec<Grid>) -> Self {
        let need = |grid: &Grid| Need { class: grid.class, count: grid.piece_count() };
        let needs = Need::summed(grids.iter().map(need).collect());
        let mut volume = 0.0;
        let mut weight = 0_i64;
        for need in &needs {
            let class = &problem.classes[need.class as usize];
            volume += class.volume * f64::from(need.count);
            weight = weight.saturating_add(class.weight.saturating_mul(need.count.into()));
        }
        let mut amounts = Amounts::default();
        if problem.rules.limits {
            problem.amounts(&needs).for_each(|(each, count)| amounts.add(each, count));
        }
        Self { hold, mass: problem.mass_of(&grids), grids, needs, volume, weight, amounts }
    }

    pub fn fill(&self, problem: &Problem) -> f64 {
        self.volume / volume(problem.holds[self.hold].size)
    }

    /// The share of its room, of its payload or of a limit that it uses, whichever is most.
    pub fn usage(&self, problem: &Problem) -> f64 {
        let hold = &problem.holds[self.hold];
        let by_weight = self.weight as f64 / hold.payload.max(1) as f64;
        self.fill(problem).max(by_weight).max(hold.limits.usage(&self.amounts))
    }

    /// How far it is slid from where it was packed, for its axles and its balance.
    pub fn shift(&self, problem: &Problem) -> Shift {
        let hold = &problem.holds[self.hold];
        hold.balance.shift(&problem.lading(hold, &self.grids)).unwrap_or_default()
    }

    /// Its pieces of each class.
    pub fn stock(&self, problem: &Problem) -> Vec<u32> {
        Need::as_stock(&self.needs, problem.classes.len())
    }

    pub fn pieces(&self) -> u32 {
        self.needs.iter().map(|need| need.count).sum()
    }

    pub fn worth(&self, prices: &[f64]) -> f64 {
        self.needs.iter().map(|need| prices[need.class as usize] * f64::from(need.count)).sum()
    }

    /// How many such loads `stock` is enough for.
    pub fn times_in(&self, stock: &[u32]) -> u32 {
        self.needs.iter().map(|need| stock[need.class as usize] / need.count).min().unwrap_or(0)
    }

    pub fn take_from(&self, stock: &mut [u32]) {
        self.needs.iter().for_each(|need| stock[need.class as usize] -= need.count);
    }
}
