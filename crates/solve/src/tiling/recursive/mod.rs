//! `recursive`: the recursive partitioning of Birgin, Lobato and Morabito.
//!
//! A rectangle is cut in two or, as a pinwheel, in five, at raster points, and each part is solved
//! in the same way and remembered. If that stays below the bound, shapes are also cut into two
//! L-shapes. We depart from them in asking a shape only whether it holds a given number. Few cuts
//! waste little enough for that, so most are ruled out by Barnes's bound without being followed.

mod cuts;
mod memo;
mod scan;

use super::{Floor, Patch, Sides};
use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;
use cuts::{Cut, Shape};
use memo::Memo;
use std::pin::Pin;

/// The work or the memory that was granted is used up.
struct Spent;

pub(super) struct Recursive {
    memo: Memo,
    whole: Shape,
    cuts_ells: bool,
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
        Self { memo, whole: Shape::rectangle(x, y), cuts_ells: false }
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
                Ok(false) if self.cuts_ells => return true,
                Ok(false) => {
                    self.cuts_ells = true;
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
            let (raster, mut open) = (self.memo.raster(shape), Vec::new());
            let mut rows: Vec<usize> = (0..raster[X].len().max(raster[Y].len())).collect();
            // First with what is known of the parts, and only then by looking into them.
            for looks_deeper in [false, true] {
                for row in std::mem::take(&mut rows) {
                    budget.meter.pause().await;
                    if budget.meter.ticks() > budget.end || self.memo.is_full() {
                        return Err(Spent);
                    }
                    let query = scan::Query { shape, raster: &raster, row, target };
                    budget.meter.tick(scan::promising(
                        &mut self.memo,
                        query,
                        self.cuts_ells,
                        &mut open,
                    ));
                    rows.extend((!open.is_empty()).then_some(row));
                    for &cut in &open {
                        if let Some(pieces) =
                            self.follow((shape, cut), target, looks_deeper, budget).await?
                        {
                            self.memo
                                .learn(shape, |known| (known.lower, known.cut) = (pieces, cut));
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
        (shape, cut): (Shape, Cut),
        target: i32,
        looks_deeper: bool,
        budget: Budget<'_>,
    ) -> Result<Option<i32>, Spent> {
        let (parts, count) = cut.parts(shape, &self.memo);
        loop {
            budget.meter.tick(3 * count);
            let (mut lower, mut upper, mut smallest_open) = (0, 0, None::<(i32, i32, Shape)>);
            for part in &parts[..count] {
                let known = self.memo.known(part.shape);
                (lower, upper) = (lower + known.lower, upper + known.upper);
                if known.lower < known.upper && smallest_open.is_none_or(|it| known.upper < it.0) {
                    smallest_open = Some((known.upper, known.lower, part.shape));
                }
            }
            let Some((most, has, part)) =
                smallest_open.filter(|_| looks_deeper && lower < target && target <= upper)
            else {
                return Ok((lower >= target).then_some(lower));
            };
            self.reach(part, (has + 1).max(target - (upper - most)), budget).await?;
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
            let place = |mut patch: Patch, heel: Sides| {
                for axis in [X, Y] {
                    patch = if part.backwards[axis] { patch.mirrored(axis, 0) } else { patch };
                    patch.low[axis] += heel[axis];
                }
                patch
            };
            all.extend(self.patches(part.shape).into_iter().map(|patch| place(patch, part.heel)));
        }
        all
    }
}
