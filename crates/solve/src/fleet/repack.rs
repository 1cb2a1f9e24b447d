//! Packs the pieces of one load anew, in a few milliseconds.
//!
//! A part load is packed into ever smaller envelopes at the front wall, so that it is low and has no
//! gaps. An envelope has the hold's full width, and grows in length and height together. Then any
//! load is tried with its heavy pieces first, and the arrangement that sits best is kept.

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

/// Packing a load of more grids even once more would keep the user waiting.
pub(super) const MOST_GRIDS: usize = 2000;
/// About what packing takes.
const EFFORT_PER_GRID: u64 = 8;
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
/// Unasked, a simpler arrangement must have at most this share of the steps, and sit nearly as well.
const CLEARLY_FEWER: f32 = 0.85;
const NEARLY_AS_WELL: f64 = 1.1;
/// The beam that the effort is spent on.
const WIDTH: usize = 4;

pub(super) struct Repacker<'a> {
    pub environment: &'a Environment,
    pub hold: &'a Hold,
    pub load: &'a PackedLoad,
    pub stock: &'a [u32],
    pub blocks: &'a Blocks,
    pub meter: &'a Meter,
    pub effort: u64,
    pub is_part_full: bool,
    /// Whether its pieces differ in density.
    pub is_uneven: bool,
}

/// How an envelope grows.
#[derive(Clone, Copy, PartialEq)]
enum Growth {
    FloorFirst,
    AsAWedge,
}

/// What a packing may spend after its greedy load, and on what.
#[derive(Clone, Copy)]
enum Spend {
    UntilAllFits(u64),
    OnSittingBetter(u64),
}

impl Repacker<'_> {
    /// Whether `effort` is enough to pack such a load once more.
    pub fn affords(effort: u64, grids: &[Grid]) -> bool {
        EFFORT_PER_GRID * grids.len() as u64 <= effort
    }

    /// `None` if these blocks do not take the load.
    pub fn arrange(&self) -> Option<Vec<Grid>> {
        let is_short =
            i64::from(self.hold.size[X]) < LENGTH_PER_HEIGHT * i64::from(self.hold.size[Z]);
        // A heavy load is spread too, so that its weight does not bear on a short stretch of floor.
        if is_short || self.is_heavy() {
            return self.arrange_by(Growth::FloorFirst);
        }
        let wedge = self.arrange_by(Growth::AsAWedge)?;
        let heaviness = |grids: &[Grid]| top_heaviness(self.problem(), grids);
        if self.is_part_full
            && self.is_uneven
            && heaviness(&wedge) > TOP_HEAVY
            && let Some(spread) = self.arrange_by(Growth::FloorFirst)
            && heaviness(&spread) < heaviness(&wedge) / 2.0
        {
            return Some(spread);
        }
        Some(wedge)
    }

    fn arrange_by(&self, growth: Growth) -> Option<Vec<Grid>> {
        let mut grids =
            if self.is_part_full { self.compact(growth)? } else { self.load.grids.clone() };
        if self.is_uneven {
            grids = self.settle(grids);
        }
        Some(self.simplify(grids))
    }

    fn compact(&self, growth: Growth) -> Option<Vec<Grid>> {
        let [length, _, height] = self.hold.size.map(i64::from);
        let width = self.hold.size[Y];
        let least = self.least_extent();
        let envelope = |size: i64| {
            let rise =
                if growth == Growth::FloorFirst { size - length } else { size / LENGTH_PER_HEIGHT };
            let within = |wish: i64, axis: usize| {
                wish.max(least[axis].into()).min(self.hold.size[axis].into()) as i32
            };
            [within(size, X), width, within(rise, Z)]
        };
        let mut largest = length + height;
        if growth == Growth::AsAWedge {
            largest = largest.max(LENGTH_PER_HEIGHT * height);
        }
        let weights = &self.environment.weights;
        let table = self.table(weights, Style::Dense);
        let effort = self.effort.max(LEAST_EFFORT);
        let end = self.meter.effort() + effort;
        let pack = |size, care| {
            let has_effort = self.meter.effort() < end;
            if has_effort {
                self.pack_all(&table, weights, size, Spend::UntilAllFits(care))
            } else {
                None
            }
        };
        let greedily = |size| pack(size, 0);
        let by_greed = smallest(envelope, largest, None, greedily);
        let found = smallest(envelope, largest, by_greed, |size| pack(size, effort / 8))?;
        // Height grows a whole tier at a time, which can leave length to spare.
        let reached = extent(&found);
        smallest(
            |length| [length as i32, width, reached[Z]],
            reached[X].into(),
            Some(found),
            greedily,
        )
    }

    /// With the heavy pieces first, if it then sits better.
    fn settle(&self, mut grids: Vec<Grid>) -> Vec<Grid> {
        let mut size = extent(&grids);
        // A heavy load is centred later, so it can have some more room to balance in.
        if self.is_heavy() {
            size[X] = self.hold.size[X].min(size[X] + size[X] / 5);
            size[Y] = self.hold.size[Y];
        }
        for weights in self.environment.weights.heavy_first() {
            let table = self.table(&weights, Style::Dense);
            if let Some(other) =
                self.pack_all(&table, &weights, size, Spend::OnSittingBetter(self.effort / 6))
                && self.lopsidedness(&other, size) < self.lopsidedness(&grids, size)
            {
                grids = other;
            }
        }
        grids
    }

    /// In clearly fewer steps if that can be done. Unless the job asks for simplicity, it must take no
    /// more room and sit as well.
    fn simplify(&self, grids: Vec<Grid>) -> Vec<Grid> {
        let is_asked_for = self.problem().style() == Style::Simple;
        let steps = |grids: &[Grid]| self.problem().loading_steps(self.hold, grids);
        let is_worth_trying = steps(&grids) >= FEW_STEPS && Self::affords(self.effort, &grids);
        if grids.len() > MOST_GRIDS || !(is_asked_for || is_worth_trying) {
            return grids;
        }
        let mut size = extent(&grids);
        let mut effort = self.effort / 4;
        if is_asked_for {
            size = [
                self.hold.size[X].min(size[X] + size[X] / 8),
                self.hold.size[Y],
                self.hold.size[Z],
            ];
            effort = 10 * self.effort;
        }
        let is_better = |other: &Vec<Grid>| {
            if is_asked_for {
                return steps(other) < steps(&grids);
            }
            steps(other) < CLEARLY_FEWER * steps(&grids)
                && self.lopsidedness(other, size)
                    <= NEARLY_AS_WELL * self.lopsidedness(&grids, size)
        };
        let weights = &self.environment.weights;
        let table = self.table(weights, Style::Simple);
        self.pack_all(&table, weights, size, Spend::OnSittingBetter(effort))
            .filter(is_better)
            .unwrap_or(grids)
    }

    fn problem(&self) -> &Problem {
        &self.environment.problem
    }

    fn is_heavy(&self) -> bool {
        self.hold.balance.is_heavy(self.load.mass.weight)
    }

    fn lopsidedness(&self, grids: &[Grid], size: Vector) -> f64 {
        self.problem().mass_of(grids).lopsidedness(&Cuboid::at([0; 3], size))
    }

    fn table(&self, weights: &Weights, style: Style) -> Table {
        let prices = &self.problem().volumes();
        let ranking = Ranking {
            hold: self.hold,
            stock: self.stock,
            prices,
            seed: self.environment.seed,
            style,
        };
        Table::new(self.problem(), self.blocks, ranking, weights, self.meter)
    }

    /// Per axis, the most that some piece needs in any orientation that the blocks have.
    fn least_extent(&self) -> Vector {
        let mut needed = BTreeMap::<u32, Vector>::new();
        for block in self.blocks.list.iter().filter(|block| block.pieces == 1) {
            let grid = self.blocks.grids(block)[0];
            let least = needed.entry(grid.class).or_insert(grid.piece);
            *least = [X, Y, Z].map(|axis| least[axis].min(grid.piece[axis]));
        }
        [X, Y, Z].map(|axis| needed.values().map(|size| size[axis]).max().unwrap_or(1))
    }

    /// All the pieces within `size`, if the beam gets them in.
    fn pack_all(
        &self,
        table: &Table,
        weights: &Weights,
        size: Vector,
        spend: Spend,
    ) -> Option<Vec<Grid>> {
        if volume(size) < self.load.volume {
            return None;
        }
        let team = Team::alone();
        let mut beam = Beam::new(Task {
            region: Cuboid::at([0; 3], size),
            from_both_walls: [false; 2],
            most_moves: MOST_GRIDS,
            weights,
            meter: self.meter,
            team: &team,
            ..Task::new(self.environment, self.hold, self.stock, table)
        });
        let (Spend::UntilAllFits(effort) | Spend::OnSittingBetter(effort)) = spend;
        let goes_on =
            |beam: &Beam| matches!(spend, Spend::OnSittingBetter(_)) || !beam.has_loaded_all();
        self.meter.allow(self.meter.effort() + effort);
        if goes_on(&beam) {
            // Polled once, the search runs until it is done or the allowance is spent.
            _ = std::pin::pin!(beam.search(WIDTH, goes_on))
                .poll(&mut Context::from_waker(Waker::noop()));
        }
        beam.has_loaded_all().then(|| beam.grids())
    }
}

/// The share of the load's weight that lies on much lighter cargo.
fn top_heaviness(problem: &Problem, grids: &[Grid]) -> f64 {
    let density = |grid: &Grid| problem.class_of(grid).density();
    let is_on_lighter = |upper: &&Grid| {
        let is_under = |lower: &&Grid| upper.cuboid().rests_on(&lower.cuboid(), problem.tolerance);
        grids.iter().filter(is_under).any(|lower| density(upper) > MUCH_DENSER * density(lower))
    };
    let misplaced: Vec<Grid> = grids.iter().filter(is_on_lighter).copied().collect();
    problem.mass_of(&misplaced).weight / problem.mass_of(grids).weight
}

fn extent(grids: &[Grid]) -> Vector {
    [X, Y, Z].map(|axis| grids.iter().map(|grid| grid.cuboid().high[axis]).max().unwrap_or(0))
}

/// The load in the smallest of the nested envelopes up to `largest` that `pack` is found to fill.
fn smallest(
    envelope: impl Fn(i64) -> Vector,
    largest: i64,
    mut found: Option<Vec<Grid>>,
    pack: impl Fn(Vector) -> Option<Vec<Grid>>,
) -> Option<Vec<Grid>> {
    let mut fails = 0;
    let mut works = largest + 1;
    while works - fails > 1 + works / PRECISION {
        let middle = (fails + works) / 2;
        let size = envelope(middle);
        if found.as_deref().is_some_and(|grids| fits(extent(grids), size)) {
            works = middle;
        } else if let Some(grids) = pack(size) {
            works = middle;
            found = Some(grids);
        } else {
            fails = middle;
        }
    }
    found
}
