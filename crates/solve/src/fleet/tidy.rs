//! Reloads a part-full container as a person would: against the front wall, low and without gaps.
//!
//! The same pieces are packed into ever smaller envelopes at the front of the hold. An envelope has
//! the hold's full width, and grows in length and height together.

use super::{Pattern, Shared};
use crate::beam::{Beam, Order, Table, Task};
use crate::block::Grid;
use crate::geometry::{Vector, X, Z, fits, volume};
use crate::problem::Hold;

/// Fuller loads than this have no slack worth moving.
const PART_FULL: f64 = 0.85;
/// An envelope is this many times longer than high, so that its open face is not a tall, thin wall.
/// A hold that is itself shorter than that, such as a pallet, has its floor covered first.
const LENGTH_PER_HEIGHT: i64 = 2;
/// Halving stops when the range is down to this part of the size.
const PRECISION: i64 = 100;

pub(super) fn is_part_full(shared: &Shared, pattern: &Pattern) -> bool {
    pattern.fill(&shared.problem) < PART_FULL
}

/// The same pieces, as compact as a beam of this width can make them.
pub(super) async fn tidy(shared: &Shared, pattern: &Pattern, width: usize) -> Pattern {
    let problem = &shared.problem;
    let hold = &problem.holds[pattern.hold];
    let mut stock = vec![0; problem.kinds.len()];
    pattern.needs.iter().for_each(|need| stock[need.kind as usize] = need.count);
    let prices: Vec<f64> = problem.kinds.iter().map(|kind| kind.volume).collect();
    let order = Order { hold, stock: &stock, prices: &prices, joined: false, seed: shared.seed };
    let table = Table::new(problem, order, &shared.weights, &shared.meter);
    let packer = Repacker { shared, pattern, stock: &stock, table: &table, width };

    let [length, breadth, height] = hold.size;
    let least = packer.least_extent();
    let floor_first = i64::from(length) < LENGTH_PER_HEIGHT * i64::from(height);
    let envelope = |t: i64| {
        let rise = if floor_first { t - i64::from(length) } else { t / LENGTH_PER_HEIGHT };
        let within =
            |wish: i64, axis: usize| wish.clamp(least[axis].into(), hold.size[axis].into()) as i32;
        [within(t, X), breadth, within(rise, Z)]
    };
    // A load that was tidied before only has to be beaten.
    let known = (pattern.tidiness > 0).then(|| pattern.grids.clone());
    let mut grids = packer.smallest(envelope, i64::from(length) + i64::from(height), known).await;
    // Height grows a whole tier at a time, which can leave length to spare.
    if let Some(reached) = grids.as_deref().map(extent) {
        let shorter = |t: i64| [t as i32, breadth, reached[Z]];
        grids = packer.smallest(shorter, reached[X].into(), grids).await;
    }
    let grids = grids.unwrap_or_else(|| pattern.grids.clone());
    Pattern { tidiness: width, ..Pattern::new(problem, pattern.hold, grids) }
}

fn extent(grids: &[Grid]) -> Vector {
    [0, 1, 2].map(|axis| grids.iter().map(|grid| grid.cuboid().high[axis]).max().unwrap_or(0))
}

struct Repacker<'a> {
    shared: &'a Shared,
    pattern: &'a Pattern,
    stock: &'a [u32],
    table: &'a Table,
    width: usize,
}

impl Repacker<'_> {
    fn hold(&self) -> &Hold {
        &self.shared.problem.holds[self.pattern.hold]
    }

    /// Per axis, the most that some piece needs in any orientation.
    fn least_extent(&self) -> Vector {
        let needed = |kind: u32, axis: usize| {
            let sizes = self.shared.problem.kinds[kind as usize].orientations.iter();
            sizes.filter(|&&size| self.hold().takes(size)).map(|size| size[axis]).min()
        };
        [0, 1, 2].map(|axis| {
            self.pattern.needs.iter().filter_map(|n| needed(n.kind, axis)).max().unwrap_or(1)
        })
    }

    /// The load in the smallest of the nested envelopes up to `last` that is found to take it all.
    async fn smallest(
        &self,
        envelope: impl Fn(i64) -> Vector,
        last: i64,
        mut found: Option<Vec<Grid>>,
    ) -> Option<Vec<Grid>> {
        let (mut fails, mut works) = (0, last + 1);
        while works - fails > 1 + works / PRECISION {
            let middle = (fails + works) / 2;
            let size = envelope(middle);
            if found.as_deref().is_some_and(|grids| fits(extent(grids), size)) {
                works = middle;
            } else if let Some(grids) = self.pack_all(size).await {
                (works, found) = (middle, Some(grids));
            } else {
                fails = middle;
            }
        }
        found
    }

    async fn pack_all(&self, size: Vector) -> Option<Vec<Grid>> {
        if volume(size) < self.pattern.volume {
            return None;
        }
        self.shared.meter.pause().await;
        let hold = Hold { size, ..self.hold().clone() };
        let task =
            Task { from_both_walls: [false; 3], ..self.shared.task(&hold, self.stock, self.table) };
        let mut beam = Beam::new(task);
        beam.search(self.width, async |_| ()).await;
        beam.has_loaded_all().then(|| beam.grids())
    }
}
