//! The weight per length of floor.
//!
//! The checker looks at each metre as a whole. This one form, for blocks and shapes alike, holds the
//! limit at every point. That is a little stricter, and leaves the floor behind a full stretch free
//! for more cargo, which methods need because they leave no gaps. A piece that passes the limit by
//! itself is put on a bed first (`stages::beds`).

use crate::base::geometry::{Cuboid, X};
use loadwright_model::{Container, Length, LengthUnit};
use std::ops::Range;

/// Lets a load that is right at the limit pass, well within what the checker lets pass.
const ROUNDING: f64 = 1e-12;

/// Weight that is spread evenly over a stretch of the floor.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    start: i32,
    end: i32,
    /// Weight per grid step.
    rate: f64,
}

impl Span {
    pub fn new(cuboid: &Cuboid, weight: f64) -> Self {
        Self {
            start: cuboid.low[X],
            end: cuboid.high[X],
            rate: weight / f64::from(cuboid.size()[X]),
        }
    }
}

/// The most weight per grid step that `spans` have anywhere.
pub(crate) fn peak(spans: impl Iterator<Item = Span> + Clone) -> f64 {
    let at = |x: i32| {
        spans.clone().filter(|span| (span.start..span.end).contains(&x)).map(|span| span.rate).sum()
    };
    spans.clone().map(|span| at(span.start)).fold(0.0, f64::max)
}

/// The same as [`peak`], and quicker for many spans.
pub(crate) fn peak_of_many(spans: impl Iterator<Item = Span>) -> f64 {
    let mut floor = LineLoad::default();
    spans.for_each(|span| floor.add(span));
    floor.changes.iter().map(|change| change.rate).fold(0.0, f64::max)
}

/// What the floor of a hold can take, and what it carries.
#[derive(Clone, Default)]
pub(crate) struct LineLoad {
    /// Weight per grid step.
    limit: f64,
    /// In order of `x`. Before the first there is no weight.
    changes: Vec<Change>,
}

/// From `x` to the next change, the floor carries this weight per grid step.
#[derive(Clone, Copy)]
struct Change {
    x: i32,
    rate: f64,
}

/// The container's limit in weight per unit of length.
pub(crate) fn limit_of(container: &Container, unit: LengthUnit) -> Option<f64> {
    container.max_line_load.map(|limit| limit.to_f64() * unit.in_large())
}

/// No more weight than this keeps the limit, wherever it lies.
pub(crate) fn most_weight(container: &Container, unit: LengthUnit) -> Option<f64> {
    let metres = (container.length.to_f64() / metre(unit)).ceil();
    Some(limit_of(container, unit)? * metres * metre(unit) * (1.0 + 1e3 * ROUNDING))
}

fn metre(unit: LengthUnit) -> f64 {
    LengthUnit::M.micrometres() as f64 / unit.micrometres() as f64
}

impl LineLoad {
    /// `on_board` is in step with the container's own list. `step` is in millionths of `unit`.
    pub fn new(
        container: &Container,
        unit: LengthUnit,
        step: i64,
        on_board: &[Cuboid],
    ) -> Option<Self> {
        let step = Length::from_millionths(step).to_f64();
        let mut floor = Self { limit: limit_of(container, unit)? * step, changes: Vec::new() };
        for (cuboid, cargo) in on_board.iter().zip(&container.on_board) {
            floor.add(Span::new(cuboid, cargo.weight.to_f64()));
        }
        // Cargo on board that passes the limit at a point needs the rest of its metre for itself.
        let metre = (metre(unit) / step).ceil().min(f64::from(i32::MAX / 2)) as i32;
        let overloaded: Vec<Span> = (floor.changes.windows(2))
            .filter(|pair| floor.excess_of(pair[0].rate) > 0.0)
            .map(|pair| Span {
                start: pair[0].x - metre,
                end: pair[1].x + metre,
                rate: floor.limit,
            })
            .collect();
        overloaded.into_iter().for_each(|span| floor.add(span));
        Some(floor)
    }

    /// Like `clone_from`: it keeps this one's buffer.
    pub fn copy_from(&mut self, other: &Self) {
        self.limit = other.limit;
        self.changes.clone_from(&other.changes);
    }

    /// By what share the limit is passed if up to `rate` more comes onto this stretch; 0 if it is not.
    pub fn excess(&self, stretch: Range<i32>, rate: f64) -> f64 {
        if rate == 0.0 {
            return 0.0;
        }
        let first = self.changes.partition_point(|it| it.x <= stretch.start).saturating_sub(1);
        let there = self.changes[first..].iter().take_while(|it| it.x < stretch.end);
        self.excess_of(there.map(|it| it.rate).fold(0.0, f64::max) + rate)
    }

    fn excess_of(&self, rate: f64) -> f64 {
        if rate > self.limit * (1.0 + ROUNDING) { 1.0 - self.limit / rate } else { 0.0 }
    }

    /// Adds the span, and returns its [`Self::excess`].
    pub fn take(&mut self, span: Span) -> f64 {
        let excess = self.excess(span.start..span.end, span.rate);
        self.add(span);
        excess
    }

    pub fn add(&mut self, span: Span) {
        let first = self.change_at(span.start);
        let end = self.change_at(span.end);
        for change in &mut self.changes[first..end] {
            change.rate += span.rate;
        }
    }

    /// The index of the change at `x`, which is made if there is none.
    fn change_at(&mut self, x: i32) -> usize {
        let index = self.changes.partition_point(|change| change.x < x);
        if self.changes.get(index).is_none_or(|change| change.x > x) {
            let rate = self.changes[..index].last().map_or(0.0, |before| before.rate);
            self.changes.insert(index, Change { x, rate });
        }
        index
    }
}
