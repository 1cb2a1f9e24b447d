//! `recursive`: the recursive partitioning of Birgin, Lobato and Morabito.
//!
//! A rectangle is cut in two or, as a pinwheel, in five, at raster points, and each part is solved
//! in the same way and remembered. If that stays below the bound, shapes are also cut into two
//! L-shapes. We depart from them in asking a shape only whether it holds a given number. Few cuts
//! waste little enough for that, so most are ruled out by Barnes's bound without being followed.

mod cuts;
mod memo;
mod scan;

use super::{Floor, Patch};
use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;
use cuts::{Cut, Shape};
use memo::{Known, Memo};
use std::pin::Pin;

/// The work or the memory that was granted is used up.
struct Spent;

pub(super) struct Recursive {
    memo: Memo,
    whole: Shape,
    phase: Phase,
}

/// Which cuts are tried.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Pinwheels,
    Ells,
}

/// How a cut is judged.
#[derive(Clone, Copy, PartialEq)]
enum Look {
    AtWhatIsKnown,
    IntoTheParts,
}

#[derive(Clone, Copy)]
struct Budget<'a> {
    end: u64,
    meter: &'a Meter,
}

impl Recursive {
    pub fn new(floor: Floor, meter: &Meter) -> Self {
        let memo = Memo::new(floor, meter);
        let [x, y] = floor.size.map(|side| memo.point_within(side));
        Self { memo, whole: Shape::rectangle(x, y), phase: Phase::Pinwheels }
    }

    /// Searches until the meter reads `end`, or there are `enough`. Returns whether it is done.
    pub async fn run(&mut self, enough: i64, end: u64, meter: &Meter) -> bool {
        loop {
            let target = self.memo.known(self.whole).lower + 1;
            if i64::from(target) > enough {
                return true;
            }
            match self.reach(self.whole, target, Budget { end, meter }).await {
                Ok(true) => (),
                Ok(false) if self.phase == Phase::Ells => return true,
                Ok(false) => {
                    self.phase = Phase::Ells;
                    self.memo.forget_failures();
                }
                Err(Spent) => return self.memo.is_full(),
            }
        }
    }

    /// Whether some cut gets `target` pieces into `shape`. Either way, the memo learns of it.
    fn reach<'a>(
        &'a mut self,
        shape: Shape,
        target: i32,
        budget: Budget<'a>,
    ) -> Pin<Box<dyn Future<Output = Result<bool, Spent>> + 'a>> {
        Box::pin(async move {
            let shape = shape.canonical();
            if self.memo.known(shape).upper < target {
                return Ok(false);
            }
            let raster = self.memo.raster(shape);
            let mut open = Vec::new();
            let mut rows: Vec<usize> = (0..raster[X].len().max(raster[Y].len())).collect();
            for look in [Look::AtWhatIsKnown, Look::IntoTheParts] {
                for row in std::mem::take(&mut rows) {
                    budget.meter.pause().await;
                    if budget.meter.ticks() > budget.end || self.memo.is_full() {
                        return Err(Spent);
                    }
                    let query = scan::Query { shape, raster: &raster, row, target };
                    let ticks = scan::promising(&mut self.memo, query, self.phase, &mut open);
                    budget.meter.tick(ticks);
                    if !open.is_empty() {
                        rows.push(row);
                    }
                    for &cut in &open {
                        if let Some(pieces) = self.follow(shape, cut, target, look, budget).await? {
                            self.memo.learn(shape, |known| {
                                known.lower = pieces;
                                known.cut = cut;
                            });
                            return Ok(true);
                        }
                    }
                }
            }
            self.memo.learn(shape, |known| known.upper = target - 1);
            Ok(false)
        })
    }

    /// The pieces that the parts of this cut hold, if that can be brought to `target`.
    async fn follow(
        &mut self,
        shape: Shape,
        cut: Cut,
        target: i32,
        look: Look,
        budget: Budget<'_>,
    ) -> Result<Option<i32>, Spent> {
        let (parts, count) = cut.parts(shape, &self.memo);
        loop {
            budget.meter.tick(3 * count);
            let mut lower = 0;
            let mut upper = 0;
            let mut smallest_open: Option<(Shape, Known)> = None;
            for part in &parts[..count] {
                let known = self.memo.known(part.shape);
                lower += known.lower;
                upper += known.upper;
                let is_smallest = smallest_open.is_none_or(|(_, other)| known.upper < other.upper);
                if known.lower < known.upper && is_smallest {
                    smallest_open = Some((part.shape, known));
                }
            }
            if lower >= target {
                return Ok(Some(lower));
            } else if upper < target || look == Look::AtWhatIsKnown {
                return Ok(None);
            }
            let Some((part, known)) = smallest_open else { return Ok(None) };
            let most_in_the_others = upper - known.upper;
            self.reach(part, (known.lower + 1).max(target - most_in_the_others), budget).await?;
        }
    }

    pub fn best(&mut self) -> Vec<Patch> {
        let mut patches = self.patches(self.whole);
        patches.retain(|patch| patch.pieces() > 0);
        patches
    }

    fn patches(&mut self, shape: Shape) -> Vec<Patch> {
        let canonical = shape.canonical();
        if canonical != shape {
            return self.patches(canonical).into_iter().map(Patch::transposed).collect();
        }
        let cut = self.memo.known(shape).cut;
        if cut == Cut::None {
            return vec![self.memo.one_block(shape)];
        }
        let (parts, count) = cut.parts(shape, &self.memo);
        let mut all = Vec::new();
        for part in &parts[..count] {
            for mut patch in self.patches(part.shape) {
                for axis in [X, Y] {
                    if part.backwards[axis] {
                        patch = patch.mirrored(axis, 0);
                    }
                    patch.low[axis] += part.heel[axis];
                }
                all.push(patch);
            }
        }
        all
    }
}
