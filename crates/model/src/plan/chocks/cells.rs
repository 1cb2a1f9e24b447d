//! Finds the bodies near a place, so that chocking a large load does not compare every pair.

use crate::{Axis, Length};

/// Cells along each axis. The largest load then has some 25 pieces in each.
const CELLS: usize = 16;

/// A box in millionths of the job's unit, or the cylinder that fills it.
#[derive(Clone, Copy)]
pub(super) struct Body {
    pub low: [i64; 3],
    pub high: [i64; 3],
    pub axis: Option<Axis>,
    /// Whether cargo may rest on it.
    pub carries: bool,
}

impl Body {
    pub fn new([corner, extent]: [[Length; 3]; 2]) -> Self {
        // Far outside any container, and small enough that no sum overflows.
        let bounded = |length: Length| length.millionths().clamp(-1 << 50, 1 << 50);
        let high = [0, 1, 2].map(|axis| bounded(corner[axis] + extent[axis]));
        Self { low: corner.map(bounded), high, axis: None, carries: true }
    }

    pub fn extent(&self, axis: usize) -> i64 {
        self.high[axis] - self.low[axis]
    }

    pub fn middle(&self, axis: usize) -> i64 {
        self.low[axis].midpoint(self.high[axis])
    }
}

/// Bodies, each listed in every cell of a grid that it reaches into.
pub(super) struct Cells {
    cell: [i64; 3],
    bodies: Vec<Body>,
    lists: Vec<Vec<usize>>,
}

impl Cells {
    pub fn new(bodies: Vec<Body>) -> Self {
        let reach = |axis: usize| bodies.iter().map(|it| it.high[axis]).fold(0, i64::max);
        // A cell smaller than every body would only list each many times.
        let least = |axis: usize| bodies.iter().map(|it| it.extent(axis)).min().unwrap_or(0);
        let cell = [0, 1, 2].map(|axis| (reach(axis) / CELLS as i64).max(least(axis)) + 1);
        let mut lists = vec![Vec::new(); CELLS.pow(3)];
        for (index, body) in bodies.iter().enumerate() {
            cells_of(cell, body.low, body.high).for_each(|at| lists[at].push(index));
        }
        Self { cell, bodies, lists }
    }

    /// The bodies whose boxes meet or touch this one. A body can be among them several times.
    pub fn near(&self, low: [i64; 3], high: [i64; 3]) -> impl Iterator<Item = &Body> {
        let listed = cells_of(self.cell, low, high).flat_map(|at| &self.lists[at]);
        listed
            .map(|&index| &self.bodies[index])
            .filter(move |it| (0..3).all(|a| it.low[a] <= high[a] && low[a] <= it.high[a]))
    }
}

fn cells_of(cell: [i64; 3], low: [i64; 3], high: [i64; 3]) -> impl Iterator<Item = usize> {
    let span = move |axis: usize| {
        let number = |at: i64| (at / cell[axis]).clamp(0, CELLS as i64 - 1) as usize;
        number(low[axis])..=number(high[axis])
    };
    let columns = span(0).flat_map(move |x| span(1).map(move |y| x * CELLS + y));
    columns.flat_map(move |column| span(2).map(move |z| column * CELLS + z))
}
