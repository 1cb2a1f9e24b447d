//! The smallest enclosure, by branch and bound over ranges of its width and height.
//!
//! The narrowest and lowest of a range allows the most length for a better enclosure. If the
//! pieces do not fit that length even at the range's widest and highest, the range is done with.

use super::fit::{Fit, Verdict};
use super::oracle::{Loads, Oracle};
use super::symmetry;
use crate::base::geometry::{Vector, X, Y, Z, fits};
use crate::base::shape::{self, Isometry};
use crate::fleet::enclosure::Scale;
use crate::problem::Problem;
use crate::rules::floor::HighestBase;
use loadwright_model::sorting::Sorting;

/// Sums of sizes are listed up to this many. With more, any length is taken to be one.
const MOST_SUMS: usize = 4000;
/// A range is worth only this part of the work for a single cross-section: it can still be halved.
const SHARE_FOR_A_RANGE: u64 = 8;
const MOST_RANGES: usize = 20_000;

pub(super) struct Enclosures<'a> {
    scale: Scale<'a>,
    /// Per axis, the lengths that a row of the pieces can have.
    sums: [Option<Vec<i32>>; 3],
    /// The least and the most size of each range that is still open.
    ranges: Vec<[Vector; 2]>,
    too_small: Vec<Vector>,
    /// The orders of the sides that make no difference to what fits.
    orders: Vec<[usize; 3]>,
}

impl<'a> Enclosures<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let scale = Scale::new(problem);
        let is_free = |by: Isometry| {
            let taken = |class: &crate::problem::Class| {
                class
                    .all_poses()
                    .into_iter()
                    .filter(|pose| problem.holds[0].passes(pose.size))
                    .collect::<Vec<_>>()
            };
            problem.classes.iter().all(|class| {
                (by[Z] == (Z, false) || class.handling.highest_base == HighestBase::ANY)
                    && symmetry::is_closed(&taken(class), by)
            })
        };
        let orders = [[X, Y, Z], [Y, X, Z], [X, Z, Y], [Z, Y, X], [Y, Z, X], [Z, X, Y]].into_iter();
        let orders = orders.filter(|&[x, y, z]| {
            [false, true]
                .into_iter()
                .any(|backwards| is_free([(x, backwards), (y, false), (z, false)]))
        });
        Self {
            sums: [X, Y, Z].map(|axis| sums(problem, axis, scale.most[axis])),
            ranges: vec![[scale.least(), scale.most]],
            too_small: Vec::new(),
            orders: orders.collect(),
            scale,
        }
    }

    /// The longest row within `length`.
    fn snapped(&self, axis: usize, length: i32) -> i32 {
        self.sums[axis]
            .as_ref()
            .map_or(length, |sums| sums[sums.partition_point(|&sum| sum <= length.max(0)) - 1])
    }

    /// No enclosure has a smaller measure than this, or than `best`.
    pub fn floor(&self, best: u128) -> u128 {
        self.ranges
            .iter()
            .map(|range| self.scale.measure(range[0]))
            .fold(best, u128::min)
            .max(self.scale.floor())
    }

    /// Goes through the open ranges until the meter reads `end`, or it finds loads below `best`.
    pub async fn improve(
        &mut self,
        oracle: &mut Oracle<'_>,
        best: u128,
        end: u64,
    ) -> Option<Loads> {
        let Oracle { problem, meter, ticks, .. } = *oracle;
        let (counts, mut passed) =
            (Vec::from_iter(problem.classes.iter().map(|class| class.quantity)), Vec::new());
        let mut found = None;
        while let Some(range @ [least, most]) = self
            .ranges
            .pop_if(|_| found.is_none() && meter.ticks() <= end && passed.len() < MOST_RANGES)
        {
            let room = [self.scale.longest_below(least, X, best), most[Y], most[Z]];
            let room = [X, Y, Z].map(|axis| self.snapped(axis, room[axis]));
            let is_within = |small: &Vector| {
                self.orders.iter().any(|order| fits(order.map(|axis| room[axis]), *small))
            };
            meter.tick(100 + self.too_small.len());
            if !fits(
                [self.snapped(X, least[X]), self.snapped(Y, least[Y]), self.snapped(Z, least[Z])],
                room,
            ) || self.too_small.iter().any(is_within)
            {
                continue;
            }
            let axis = [Y, Z]
                .into_iter()
                .filter(|&a| least[a] < room[a])
                .max_by_key(|&a| i64::from(room[a]) * 64 / i64::from(least[a]));
            let ticks = if axis.is_some() { ticks / SHARE_FOR_A_RANGE } else { ticks };
            match (
                Fit::new(problem, &problem.holds[0], room, &counts).decide(ticks, meter).await,
                axis,
            ) {
                (Verdict::Never, _) => self.too_small.push(room),
                (Verdict::Fits(load), _)
                    if self.scale.measure(shape::extent(&load.bodies)) < best =>
                {
                    found = Some(vec![(0, load)]);
                    self.ranges.push(range);
                }
                (_, Some(axis)) => {
                    let ([mut lower, mut upper], middle) =
                        ([[least, most]; 2], least[axis] + (room[axis] - least[axis]) / 2);
                    let next = self.sums[axis].as_ref().and_then(|sums| {
                        sums.get(sums.partition_point(|&sum| sum <= middle)).copied()
                    });
                    (lower[1][axis], upper[0][axis]) = (middle, next.unwrap_or(middle + 1));
                    self.ranges.extend([upper, lower]);
                }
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
        (class.poses.is_empty() && sums.len() <= MOST_SUMS).then_some(())?;
    }
    Some(sums)
}
