//! Packs given pieces anew in a stretch of a hold.
//!
//! A part load is packed into ever smaller envelopes at the front wall, so that it is low and has no
//! gaps. An envelope has the hold's full width, and grows in length and height together. Then any
//! load is tried with its heavy pieces first, and the arrangement that sits best is kept.

use super::{MOST_GRIDS, Terms};
use crate::base::geometry::{Cuboid, Vector, X, Y, Z, fits, volume};
use crate::base::grid::Grid;
use crate::base::meter::Meter;
use crate::base::team::Team;
use crate::blocks::Blocks;
use crate::load::PackedLoad;
use crate::methods::Environment;
use crate::methods::beam::{Beam, Ranking, Table, Task, Weights};
use crate::problem::{Hold, Problem, Style};
use std::collections::BTreeMap;
use std::task::{Context, Waker};

/// An envelope is this many times longer than high, so that its open face is not a tall, thin wall.
/// A hold that is itself shorter than that, such as a pallet, has its floor covered first.
const LENGTH_PER_HEIGHT: i64 = 2;
/// Halving stops when the range is down to this part of the size.
const PRECISION: i64 = 100;
/// A part load gets this much even among very many.
const LEAST_EFFORT: u64 = 200;
/// Cargo this many times denser than what it lies on, making up more than this share of the weight,
/// is worth spreading the load over the floor for.
const MUCH_DENSER: f64 = 3.0;
const TOP_HEAVY: f64 = 0.1;
/// A load of fewer steps than this is simple enough.
const FEW_STEPS: f32 = 12.0;
/// The beam that the effort is spent on.
const WIDTH: usize = 4;

/// The share of the load's weight that lies on much lighter cargo.
fn top_heaviness(problem: &Problem, grids: &[Grid]) -> f64 {
    let density = |grid: &Grid| problem.classes[grid.class as usize].density();
    let is_on_lighter = |upper: &&Grid| {
        let is_under = |lower: &&Grid| upper.cuboid().rests_on(&lower.cuboid(), problem.tolerance);
        grids.iter().filter(is_under).any(|lower| density(upper) > MUCH_DENSER * density(lower))
    };
    let misplaced: Vec<Grid> = grids.iter().filter(is_on_lighter).copied().collect();
    problem.mass_of(&misplaced).weight / problem.mass_of(grids).weight
}

/// As a pallet or a crate is.
pub fn is_short(hold: &Hold) -> bool {
    i64::from(hold.size[X]) < LENGTH_PER_HEIGHT * i64::from(hold.size[Z])
}

pub fn extent(grids: &[Grid]) -> Vector {
    [0, 1, 2].map(|axis| grids.iter().map(|grid| grid.cuboid().high[axis]).max().unwrap_or(0))
}

pub fn moved(mut grids: Vec<Grid>, towards_the_door: i32) -> Vec<Grid> {
    grids.iter_mut().for_each(|grid| grid.corner[X] += towards_the_door);
    grids
}

/// The grids that it gives are measured from the start of its room.
#[derive(Clone, Copy)]
pub struct Repacker<'a> {
    pub search: &'a Environment,
    pub hold: &'a Hold,
    /// It has the hold's whole width and height.
    pub room: Cuboid,
    pub pattern: &'a PackedLoad,
    pub stock: &'a [u32],
    /// Whether the load that the pieces are part of is.
    pub is_heavy: bool,
    pub blocks: &'a Blocks,
    pub meter: &'a Meter,
}

impl Repacker<'_> {
    fn table(&self, weights: &Weights, style: Style) -> Table {
        let prices: Vec<f64> =
            self.search.problem.classes.iter().map(|class| class.volume).collect();
        let order = Ranking {
            hold: self.hold,
            stock: self.stock,
            prices: &prices,
            seed: self.search.seed,
            style,
        };
        Table::new(&self.search.problem, self.blocks, order, weights, self.meter)
    }

    /// `None` if these blocks do not take the load.
    pub fn arrange(&self, (effort, is_part_full): Terms, is_uneven: bool) -> Option<Vec<Grid>> {
        let arranged = |floor_first| {
            let grids = match is_part_full {
                true => self.compact(floor_first, effort.max(LEAST_EFFORT))?,
                false => self.pattern.grids.clone(),
            };
            Some(self.simplify(if is_uneven { self.settle(grids, effort) } else { grids }, effort))
        };
        // A heavy load is spread too, so that its weight does not bear on a short stretch of floor.
        let floor_first = is_short(self.hold) || self.is_heavy;
        let grids = arranged(floor_first)?;
        let heaviness = |grids: &[Grid]| top_heaviness(&self.search.problem, grids);
        if !(is_part_full && is_uneven) || floor_first || heaviness(&grids) <= TOP_HEAVY {
            return Some(grids);
        }
        Some(
            arranged(true)
                .filter(|spread| heaviness(spread) < heaviness(&grids) / 2.0)
                .unwrap_or(grids),
        )
    }

    fn compact(&self, floor_first: bool, effort: u64) -> Option<Vec<Grid>> {
        let [length, breadth, height] = self.room.size();
        let least = self.least_extent();
        let envelope = |t: i64| {
            let rise = if floor_first { t - i64::from(length) } else { t / LENGTH_PER_HEIGHT };
            let within = |wish: i64, axis: usize| {
                wish.max(least[axis].into()).min(self.room.size()[axis].into()) as i32
            };
            [within(t, X), breadth, within(rise, Z)]
        };
        let table = self.table(&self.search.weights, Style::Dense);
        let end = self.meter.effort() + effort;
        let pack = |size, care| {
            let has_effort = self.meter.effort() < end;
            has_effort
                .then(|| self.pack_all(&table, &self.search.weights, size, (care, true)))
                .flatten()
        };
        let (greedily, with_care) = (|size| pack(size, 0), |size| pack(size, effort / 8));
        let (length, height) = (i64::from(length), i64::from(height));
        let last = (length + height).max(if floor_first { 0 } else { LENGTH_PER_HEIGHT * height });
        let found = smallest(envelope, last, smallest(envelope, last, None, greedily), with_care)?;
        // Height grows a whole tier at a time, which can leave length to spare.
        let reached = extent(&found);
        smallest(|t| [t as i32, breadth, reached[Z]], reached[X].into(), Some(found), greedily)
    }

    /// In clearly fewer steps if that can be done. Unless the job asks for simplicity, it must take no
    /// more room and sit as well.
    fn simplify(&self, grids: Vec<Grid>, effort: u64) -> Vec<Grid> {
        let (problem, weights, mut size) =
            (&self.search.problem, &self.search.weights, extent(&grids));
        let (is_asked_for, steps) =
            (problem.job.rules.simple, |grids: &[Grid]| problem.loading_steps(self.hold, grids));
        if grids.len() > MOST_GRIDS
            || (!is_asked_for && (steps(&grids) < FEW_STEPS || 8 * grids.len() as u64 > effort))
        {
            return grids;
        } else if is_asked_for {
            size = [
                self.room.size()[X].min(size[X] + size[X] / 8),
                self.hold.size[Y],
                self.hold.size[Z],
            ];
        }
        let lopsidedness =
            |grids: &[Grid]| problem.mass_of(grids).lopsidedness(&Cuboid::at([0; 3], size));
        let is_better = |other: &Vec<Grid>| {
            if is_asked_for {
                steps(other) < steps(&grids)
            } else {
                steps(other) < 0.85 * steps(&grids)
                    && lopsidedness(other) <= 1.1 * lopsidedness(&grids)
            }
        };
        let effort = if is_asked_for { 10 * effort } else { effort / 4 };
        self.pack_all(&self.table(weights, Style::Simple), weights, size, (effort, false))
            .filter(is_better)
            .unwrap_or(grids)
    }

    fn settle(&self, grids: Vec<Grid>, effort: u64) -> Vec<Grid> {
        let mut size = extent(&grids);
        // A heavy load is centred later, so it can have some more room to balance in.
        if self.is_heavy {
            (size[X], size[Y]) =
                (self.room.size()[X].min(size[X] + size[X] / 5), self.hold.size[Y]);
        }
        let lopsidedness = |grids: &[Grid]| {
            self.search.problem.mass_of(grids).lopsidedness(&Cuboid::at([0; 3], size))
        };
        let arrange = |weights: Weights| {
            self.pack_all(&self.table(&weights, Style::Dense), &weights, size, (effort / 6, false))
        };
        let arrangements = self.search.weights.heavy_first().map(arrange);
        let better = |best: Vec<Grid>, other: Vec<Grid>| {
            if lopsidedness(&other) < lopsidedness(&best) { other } else { best }
        };
        arrangements.into_iter().flatten().fold(grids, better)
    }

    /// Per axis, the most that some piece needs in any orientation.
    fn least_extent(&self) -> Vector {
        let mut needed = BTreeMap::<u32, Vector>::new();
        for grid in self
            .blocks
            .list
            .iter()
            .filter(|block| block.pieces == 1)
            .map(|block| self.blocks.grids(block)[0])
            .filter(|grid| self.stock[grid.class as usize] > 0)
        {
            let least = needed.entry(grid.class).or_insert(grid.piece);
            *least = [X, Y, Z].map(|axis| least[axis].min(grid.piece[axis]));
        }
        [X, Y, Z].map(|axis| needed.values().map(|size| size[axis]).max().unwrap_or(1))
    }

    /// All the pieces within `size`, if a greedy packing and this much more effort get them in.
    /// Unless any arrangement will do, the effort goes on to find one that sits better.
    fn pack_all(
        &self,
        table: &Table,
        weights: &Weights,
        size: Vector,
        (effort, any_will_do): (u64, bool),
    ) -> Option<Vec<Grid>> {
        if volume(size) < self.pattern.volume {
            return None;
        }
        let (meter, team, region) = (self.meter, &Team::new(0, 1), Cuboid::at(self.room.low, size));
        let task = Task::new(self.search, self.hold, self.stock, table);
        let mut beam =
            Beam::new(Task { region, from_both_walls: [false; 2], weights, meter, team, ..task });
        meter.allow(meter.effort() + effort);
        // Polled once, the search runs until it is done or the allowance is spent.
        if !(any_will_do && beam.has_loaded_all()) {
            let search = beam.search(WIDTH, |beam| !(any_will_do && beam.has_loaded_all()));
            _ = std::pin::pin!(search).poll(&mut Context::from_waker(Waker::noop()));
        }
        beam.has_loaded_all().then(|| moved(beam.grids(), -self.room.low[X]))
    }
}

/// The load in the smallest of the nested envelopes up to `last` that `pack` is found to fill.
fn smallest(
    envelope: impl Fn(i64) -> Vector,
    last: i64,
    mut found: Option<Vec<Grid>>,
    pack: impl Fn(Vector) -> Option<Vec<Grid>>,
) -> Option<Vec<Grid>> {
    let (mut fails, mut works) = (0, last + 1);
    while works - fails > 1 + works / PRECISION {
        let middle = (fails + works) / 2;
        let size = envelope(middle);
        if found.as_deref().is_some_and(|grids| fits(extent(grids), size)) {
            works = middle;
        } else if let Some(grids) = pack(size) {
            (works, found) = (middle, Some(grids));
        } else {
            fails = middle;
        }
    }
    found
}
