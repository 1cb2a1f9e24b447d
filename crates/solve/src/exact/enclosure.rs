//! The smallest enclosure, by branch and bound over ranges of its width and height.
//!
//! The narrowest and lowest of a range allows the most length for a better enclosure. If the
//! pieces do not fit that length even at the range's widest and highest, the range is done with.

use super::fit::{Fit, Verdict};
use super::oracle::{FoundLoad, Loads, Oracle};
use super::symmetry;
use crate::base::geometry::{Vector, X, Y, Z, fits};
use crate::base::shape::{self, Isometry, backwards, forwards};
use crate::fleet::enclosure::Scale;
use crate::problem::{Class, Problem};
use crate::rules::floor::HighestBase;
use loadwright_model::sorting::Sorting;

/// Sums of sizes are listed up to this many. With more, any length is taken to be one.
const MOST_SUMS: usize = 4000;
/// A range is worth only this part of the work for a single cross-section: it can still be halved.
const SHARE_FOR_A_RANGE: u64 = 8;
const MOST_RANGES: usize = 20_000;
/// The ratios of sides are compared in steps of one over this.
const RATIO_STEPS: i64 = 64;
const ORDERS_OF_SIDES: [[usize; 3]; 6] =
    [[X, Y, Z], [Y, X, Z], [X, Z, Y], [Z, Y, X], [Y, Z, X], [Z, X, Y]];

/// The enclosures between two sizes.
#[derive(Clone, Copy)]
struct SizeRange {
    least: Vector,
    most: Vector,
}

pub(super) struct Enclosures<'a> {
    scale: Scale<'a>,
    /// Per axis, the lengths that a row of the pieces can have.
    sums: [Option<Vec<i32>>; 3],
    /// Those that are still open.
    ranges: Vec<SizeRange>,
    too_small: Vec<Vector>,
    /// The orders of the sides that make no difference to what fits.
    orders: Vec<[usize; 3]>,
}

impl<'a> Enclosures<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let scale = Scale::new(problem);
        let keeps_poses = |class: &Class, by: Isometry| {
            let mut poses = class.all_poses();
            poses.retain(|pose| problem.holds[0].passes(pose.size));
            (by[Z] == forwards(Z) || class.handling.highest_base == HighestBase::ANY)
                && symmetry::is_closed(&poses, by)
        };
        let is_free = |by: Isometry| problem.classes.iter().all(|class| keeps_poses(class, by));
        let orders = ORDERS_OF_SIDES.into_iter().filter(|&[x, y, z]| {
            is_free([forwards(x), forwards(y), forwards(z)])
                || is_free([backwards(x), forwards(y), forwards(z)])
        });
        Self {
            sums: [X, Y, Z].map(|axis| sums(problem, axis, scale.most[axis])),
            ranges: vec![SizeRange { least: scale.least(), most: scale.most }],
            too_small: Vec::new(),
            orders: orders.collect(),
            scale,
        }
    }

    /// Per axis, the longest row within `size`.
    fn snapped(&self, size: Vector) -> Vector {
        [X, Y, Z].map(|axis| match &self.sums[axis] {
            Some(sums) => sums[sums.partition_point(|&sum| sum <= size[axis].max(0)) - 1],
            None => size[axis],
        })
    }

    fn is_known_too_small(&self, room: Vector) -> bool {
        self.too_small
            .iter()
            .any(|&small| self.orders.iter().any(|order| fits(order.map(|axis| room[axis]), small)))
    }

    /// Opens the parts of `range` on either side of `middle`. The lower one comes first.
    fn split(&mut self, range: SizeRange, axis: usize, middle: i32) {
        let sums = self.sums[axis].as_deref().unwrap_or_default();
        let next_sum = sums.get(sums.partition_point(|&sum| sum <= middle));
        let mut lower = range;
        let mut upper = range;
        lower.most[axis] = middle;
        upper.least[axis] = next_sum.copied().unwrap_or(middle + 1);
        self.ranges.extend([upper, lower]);
    }

    /// No enclosure has a smaller measure than this, or than `best`.
    pub fn lower_bound(&self, best: u128) -> u128 {
        self.ranges
            .iter()
            .map(|range| self.scale.measure(range.least))
            .fold(best, u128::min)
            .max(self.scale.lower_bound())
    }

    /// Goes through the open ranges until the meter reads `end`, or it finds loads below `best`.
    pub async fn improve(
        &mut self,
        oracle: &mut Oracle<'_>,
        best: u128,
        end: u64,
    ) -> Option<Loads> {
        let Oracle { problem, meter, ticks, .. } = *oracle;
        let counts: Vec<u32> = problem.classes.iter().map(|class| class.quantity).collect();
        let mut passed = Vec::new();
        let mut found = None;
        while found.is_none()
            && meter.ticks() <= end
            && passed.len() < MOST_RANGES
            && let Some(range) = self.ranges.pop()
        {
            let SizeRange { least, most } = range;
            let room = self.snapped([self.scale.longest_below(least, X, best), most[Y], most[Z]]);
            meter.tick(100 + self.too_small.len());
            if !fits(self.snapped(least), room) || self.is_known_too_small(room) {
                continue;
            }
            let axis_to_halve = [Y, Z]
                .into_iter()
                .filter(|&axis| least[axis] < room[axis])
                .max_by_key(|&axis| i64::from(room[axis]) * RATIO_STEPS / i64::from(least[axis]));
            let ticks = if axis_to_halve.is_some() { ticks / SHARE_FOR_A_RANGE } else { ticks };
            let fit = Fit::new(problem, &problem.holds[0], room, &counts);
            match (fit.decide(ticks, meter).await, axis_to_halve) {
                (Verdict::Never, _) => self.too_small.push(room),
                (Verdict::Fits(judged), _)
                    if self.scale.measure(shape::extent(&judged.bodies)) < best =>
                {
                    found = Some(vec![FoundLoad { hold: 0, judged }]);
                    self.ranges.push(range);
                }
                (_, Some(axis)) => self.split(range, axis, least[axis].midpoint(room[axis])),
                (verdict, None) => {
                    oracle.was_short |= matches!(verdict, Verdict::Open);
                    passed.push(range);
                }
            }
        }
        oracle.was_short |= !self.ranges.is_empty() && passed.len() < MOST_RANGES;
        self.ranges.splice(..0, passed);
        found
    }
}

/// `None` if there are too many, or if shapes reach into each other, which makes differences too.
fn sums(problem: &Problem, axis: usize, most: i32) -> Option<Vec<i32>> {
    let mut sums = vec![0];
    for class in problem.classes.iter().flat_map(|class| (0..class.quantity).map(move |_| class)) {
        let longer = sums.iter().flat_map(|sum| {
            class.orientations.iter().map(move |size| size[axis].saturating_add(*sum))
        });
        sums.extend(longer.filter(|&sum| sum <= most).collect::<Vec<_>>());
        sums.order();
        sums.dedup();
        if !class.poses.is_empty() || sums.len() > MOST_SUMS {
            return None;
        }
    }
    Some(sums)
}
