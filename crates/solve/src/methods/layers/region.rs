//! A flat region between two stepped borders that run across the hold.

use crate::base::geometry::{Rect, X, Y};
use loadwright_model::sorting::Sorting;

/// The part of a region between two lines along the hold.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Strip {
    pub left: i32,
    pub right: i32,
    /// The inner border, from which it is filled, and the outer.
    pub inner: i32,
    pub outer: i32,
}

impl Strip {
    pub fn width(&self) -> i32 {
        self.right - self.left
    }

    pub fn has_ground(&self) -> bool {
        self.inner < self.outer
    }
}

#[derive(Clone, Default)]
pub(super) struct Region {
    pub level: i32,
    /// From left to right, with no gap between. Where there is no ground, a strip has no depth.
    pub strips: Vec<Strip>,
}

impl Region {
    /// The regions that together are the union of `rects`, the one nearest the front last.
    pub fn of(level: i32, rects: &[Rect]) -> Vec<Self> {
        let mut lines: Vec<i32> =
            rects.iter().flat_map(|rect| [rect.low[Y], rect.high[Y]]).collect();
        lines.order();
        lines.dedup();
        let runs_in = |band: &[i32]| {
            let within =
                rects.iter().filter(|rect| rect.low[Y] <= band[0] && band[1] <= rect.high[Y]);
            let mut runs: Vec<[i32; 2]> = within.map(|rect| [rect.low[X], rect.high[X]]).collect();
            runs.order();
            runs.dedup_by(|next, kept| {
                let continues = next[0] <= kept[1];
                if continues {
                    kept[1] = next[1];
                }
                continues
            });
            runs
        };
        let bands: Vec<Vec<[i32; 2]>> = lines.windows(2).map(runs_in).collect();
        let region = |nth: usize| {
            let strip = |(band, runs): (&[i32], &Vec<[i32; 2]>)| {
                let [inner, outer] = runs.get(nth).copied().unwrap_or_default();
                Strip { left: band[0], right: band[1], inner, outer }
            };
            let mut region =
                Self { level, strips: lines.windows(2).zip(&bands).map(strip).collect() };
            region.join();
            region
        };
        (0..bands.iter().map(Vec::len).max().unwrap_or(0)).rev().map(region).collect()
    }

    fn join(&mut self) {
        self.strips.dedup_by(|next, kept| {
            let is_same = (next.inner, next.outer) == (kept.inner, kept.outer);
            if is_same {
                kept.right = next.right;
            }
            is_same
        });
    }

    /// The length and width of each rectangle in it that no other has both of.
    pub fn rooms(&self) -> Vec<[i32; 2]> {
        let mut rooms: Vec<[i32; 2]> = Vec::new();
        for (first, start) in self.strips.iter().enumerate() {
            let mut inner = start.inner;
            let mut outer = start.outer;
            for end in &self.strips[first..] {
                inner = inner.max(end.inner);
                outer = outer.min(end.outer);
                if inner < outer {
                    rooms.push([outer - inner, end.right - start.left]);
                }
            }
        }
        rooms.order_by_key(|room| [-room[Y], -room[X]]);
        rooms.dedup_by(|narrower, kept| narrower[X] <= kept[X]);
        rooms
    }

    pub fn area(&self) -> f64 {
        self.strips
            .iter()
            .map(|strip| f64::from(strip.width()) * f64::from(strip.outer - strip.inner))
            .sum()
    }

    /// Where a block of this footprint can stand with a side at a corner of either border.
    pub fn places(&self, [length, width]: [i32; 2]) -> impl Iterator<Item = Rect> {
        let lefts = self.strips.iter().flat_map(move |strip| [strip.left, strip.right - width]);
        lefts.filter_map(move |left| {
            let right = left + width;
            if left < self.strips[0].left || right > self.strips.last()?.right {
                return None;
            }
            let mut inner = 0;
            let mut outer = i32::MAX;
            for under in self.strips.iter().filter(|it| it.left < right && left < it.right) {
                inner = inner.max(under.inner);
                outer = outer.min(under.outer);
            }
            let place = Rect { low: [inner, left], high: [inner + length, right] };
            (outer - inner >= length).then_some(place)
        })
    }

    /// Makes `to` what is left once `rect` is taken. Returns the area that is shut in behind it.
    pub fn without(&self, rect: &Rect, to: &mut Self) -> f64 {
        let mut shut_in = 0.0;
        to.level = self.level;
        to.strips.clear();
        for &strip in &self.strips {
            let [left, right] =
                [rect.low[Y], rect.high[Y]].map(|y| y.clamp(strip.left, strip.right));
            let under = Strip { left, right, inner: rect.high[X], ..strip };
            shut_in += f64::from(under.width()) * f64::from(rect.low[X] - strip.inner);
            let parts = [Strip { right: left, ..strip }, under, Strip { left: right, ..strip }];
            to.strips.extend(parts.into_iter().filter(|part| part.width() > 0));
        }
        to.join();
        shut_in
    }

    /// Closes the dead ends that are narrower than `least`, and returns their area.
    pub fn close_dead_ends(&mut self, least: i32) -> f64 {
        let mut closed = 0.0;
        for index in 0..self.strips.len() {
            let strip = self.strips[index];
            let beside = [index.wrapping_sub(1), index + 1].map(|at| self.strips.get(at));
            let mouth =
                beside.into_iter().flatten().filter(|it| it.has_ground()).map(|it| it.inner).min();
            let mouth = mouth.unwrap_or(strip.outer).min(strip.outer);
            if strip.width() < least && mouth > strip.inner {
                closed += f64::from(strip.width()) * f64::from(mouth - strip.inner);
                self.strips[index].inner = mouth;
            }
        }
        self.join();
        closed
    }
}
