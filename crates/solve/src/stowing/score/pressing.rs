//! Heavy cargo on light. A piece with no stated limit is taken to be made for a roof-high stack of
//! its own kind, and for not much more.

use super::costs;
use crate::base::geometry::{Cuboid, X, Y, Z};
use crate::base::grid::Grid;
use crate::stowing::bay::Bay;
use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;

/// A piece under so many such stacks is squashed.
const SQUASHED: f64 = 2.0;
/// Cargo is much lighter than what is this many times as dense.
const MUCH_DENSER: f64 = 1.5;

#[derive(Default)]
pub(super) struct Pressing {
    /// In step with the grids.
    burdens: Vec<Burden>,
    /// The grids that are off the floor.
    upper: Vec<usize>,
    lower: Vec<usize>,
}

/// Bounds on what lies on the top of a grid.
#[derive(Clone, Copy, Default)]
struct Burden {
    pressure: f64,
    weight: f64,
    /// How many grids high it is at the most.
    storeys: u32,
    /// How much nearer the door this grid may have to be built than the pieces at the very top: by the
    /// length of a piece for each storey between.
    creep: i32,
    /// Where the foremost piece above it ends.
    front: Option<i32>,
}

impl Pressing {
    pub fn cost(&mut self, bay: &Bay, grids: &[Grid], cuboids: &[Cuboid]) -> f64 {
        let mut cost = self.pass_down(bay, grids, cuboids);
        let mut is_any_squashed = false;
        for (grid, burden) in grids.iter().zip(&self.burdens).filter(|(_, it)| it.weight > 0.0) {
            let class = bay.problem.class_of(grid);
            if class.handling.crushing.limits_weight() {
                continue;
            }
            let area = f64::from(grid.piece[X]) * f64::from(grid.piece[Y]);
            let own_tiers = class.mass * f64::from(grid.count[Z] - 1);
            let carried = (burden.pressure * area).min(burden.weight) + own_tiers;
            let stack = class.mass * f64::from((bay.hold.size[Z] / grid.piece[Z]).max(1));
            let pieces = f64::from(grid.count[X]) * f64::from(grid.count[Y]);
            if carried > SQUASHED * stack {
                is_any_squashed = true;
                cost += costs::SQUASHED_PIECE * pieces;
            } else if carried > stack {
                cost += costs::PRESSED_PIECE * pieces * (carried / stack - 1.0);
            }
        }
        cost + if is_any_squashed { costs::ANY_SQUASHED } else { 0.0 }
    }

    /// Whether anything stood on the grid with this index when they were last judged.
    pub fn carries(&self, index: usize) -> bool {
        self.burdens[index].storeys > 0
    }

    /// About how far the loader has to reach over this grid, because it must be there before some piece
    /// high up and further in. Under a single storey, no piece is built past another.
    pub fn reach_over(&self, index: usize, grid: &Grid) -> i32 {
        let Burden { storeys, creep, front, .. } = self.burdens[index];
        let end = grid.cuboid().high[X];
        match front {
            // Pieces lap by some two thirds of their length.
            Some(front) if storeys > 1 && end - grid.piece[X] >= front => {
                (end - front).min(creep / 3 * 2)
            }
            _ => 0,
        }
    }

    /// Works out the burdens, and returns the cost of the grids that lie on much lighter ones.
    fn pass_down(&mut self, bay: &Bay, grids: &[Grid], cuboids: &[Cuboid]) -> f64 {
        let floor = bay.hold.cuboid().footprint().area() as f64;
        let density = |index: usize| bay.problem.class_of(&grids[index]).density();
        let mut cost = 0.0;
        self.burdens.clear();
        self.burdens.resize(grids.len(), Burden::default());
        self.upper.clear();
        self.upper.extend((0..grids.len()).filter(|&index| cuboids[index].low[Z] > 0));
        self.upper.order_by_key(|&index| Reverse(cuboids[index].low[Z]));
        for &index in &self.upper {
            let cuboid = &cuboids[index];
            let is_under = |&other: &usize| cuboid.rests_on(&cuboids[other], bay.problem.tolerance);
            self.lower.clear();
            self.lower.extend((0..grids.len()).filter(is_under));
            let shared =
                |&other: &usize| cuboids[other].footprint().shared_with(&cuboid.footprint());
            let held = self.lower.iter().map(|other| shared(other).area()).sum::<i64>() as f64;
            let own =
                bay.problem.class_of(&grids[index]).mass * f64::from(grids[index].piece_count());
            let above = self.burdens[index];
            let pressure = (own + above.pressure * cuboid.footprint().area() as f64) / held;
            let own_front = cuboid.low[X] + grids[index].piece[X];
            let front = above.front.map_or(own_front, |other| other.min(own_front));
            for &other in &self.lower {
                let burden = &mut self.burdens[other];
                burden.pressure = burden.pressure.max(pressure);
                burden.weight += own + above.weight;
                burden.front = Some(burden.front.map_or(front, |other| other.min(front)));
                burden.storeys = burden.storeys.max(above.storeys + 1);
                burden.creep = burden.creep.max(above.creep.saturating_add(grids[other].piece[X]));
            }
            if self.lower.iter().any(|&other| density(index) > MUCH_DENSER * density(other)) {
                cost += costs::HEAVY_ON_LIGHT + costs::HEAVY_ON_LIGHT_AREA * held / floor;
            }
        }
        cost
    }
}
