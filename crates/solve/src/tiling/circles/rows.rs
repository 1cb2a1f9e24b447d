//! Row patterns: one weave from the wall, and perhaps a second that uses up the length.

use super::weave::{Weave, weaves};
use super::{Sides, is_sound};
use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;
use loadwright_model::sorting::Sorting;

/// Straight rows and so many of the densest weaves are mixed in pairs. It is all of them on a floor
/// up to six circles wide.
const MIXED_WEAVES: usize = 8;
/// The most rows of the second weave. Either of a pair may be the second, and seven straight rows
/// already take the length of eight staggered ones.
const MOST_LAST_ROWS: i64 = 16;

/// So many rows of one weave, of which the first stands at `start`.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    weave: Weave,
    start: i64,
    rows: i64,
}

impl Stretch {
    /// From the wall, with no row beyond `last`.
    fn up_to(last: i64, weave: Weave) -> Self {
        Self { weave, start: 0, rows: last / weave.pitch + 1 }
    }

    fn count(&self) -> i64 {
        self.weave.count(self.rows)
    }
}

/// A pattern of rows. It is counted without being listed.
#[derive(Clone, Debug)]
pub(crate) struct Rows {
    floor: Sides,
    diameter: i32,
    /// The axis along which one row follows another.
    axis: usize,
    stretches: Vec<Stretch>,
}

impl Rows {
    pub fn count(&self) -> i64 {
        self.stretches.iter().map(Stretch::count).sum()
    }

    /// The low corners of the circles' bounding squares, in order of `x` and then of `y`.
    pub fn corners(&self, meter: &Meter) -> Vec<Sides> {
        let mut corners = Vec::new();
        for stretch in &self.stretches {
            for index in 0..stretch.rows {
                let along = (stretch.start + index * stretch.weave.pitch) as i32;
                for across in stretch.weave.row(index).places() {
                    let mut corner = [across as i32; 2];
                    corner[self.axis] = along;
                    corners.push(corner);
                }
            }
        }
        corners.order();
        meter.tick(4 * corners.len());
        debug_assert!(is_sound(&corners, self.floor, self.diameter));
        corners
    }

    fn offer(&mut self, axis: usize, stretches: &[Stretch]) {
        if stretches.iter().map(Stretch::count).sum::<i64>() > self.count() {
            self.axis = axis;
            self.stretches = stretches.to_vec();
        }
    }

    /// The furthest that a row can stand along `axis`.
    fn last(&self, axis: usize) -> i64 {
        i64::from(self.floor[axis] - self.diameter)
    }

    /// Tries `main` from the wall, with a few rows of `end` behind it.
    fn offer_mixes(&mut self, axis: usize, main: Weave, end: Weave, meter: &Meter) {
        let joints = main.rows.map(|row| row.pitch(end.rows[0], self.diameter.into()));
        meter.tick(2 + end.rows[0].count as usize / 2);
        for rows in 1..=MOST_LAST_ROWS {
            let latest_start = self.last(axis) - (rows - 1) * end.pitch;
            let room = latest_start - joints[0].min(joints[1]);
            if room < 0 {
                return;
            }
            let start_after = |rows: i64| (rows - 1) * main.pitch + joints[(rows - 1) as usize % 2];
            let mut first = Stretch::up_to(room, main);
            if start_after(first.rows) > latest_start {
                first.rows -= 1;
            }
            if first.rows > 0 {
                let second = Stretch { weave: end, start: start_after(first.rows), rows };
                self.offer(axis, &[first, second]);
            }
            meter.tick(1);
        }
    }
}

/// The row pattern with the most circles. Between equals it is the simplest: straight rows, then
/// one weave, then two, and rows across the floor before rows along it.
pub(crate) fn rows(floor: Sides, diameter: i32, meter: &Meter) -> Rows {
    let mut best = Rows { floor, diameter, axis: X, stretches: Vec::new() };
    if floor[X].min(floor[Y]) < diameter {
        return best;
    }
    let mut choices = [floor[Y], floor[X]].map(|width| weaves(width.into(), diameter.into()));
    for axis in [X, Y] {
        for &weave in &choices[axis] {
            best.offer(axis, &[Stretch::up_to(best.last(axis), weave)]);
        }
        meter.tick(10 * choices[axis].len());
    }
    for axis in [X, Y] {
        let weaves = &mut choices[axis];
        weaves[1..].order_by(|a, b| b.density().total_cmp(&a.density()));
        weaves.truncate(1 + MIXED_WEAVES);
        for &main in weaves.iter() {
            for &end in weaves.iter() {
                best.offer_mixes(axis, main, end, meter);
                best.offer_mixes(axis, main, end.swapped(), meter);
            }
        }
    }
    best
}

/// The corners of `count` circles in the row pattern that takes the least length, in order of `x`.
/// `None` if `rows` has fewer on a floor of `most_length`.
pub(crate) fn shortest(
    width: i32,
    diameter: i32,
    count: usize,
    most_length: i32,
    meter: &Meter,
) -> Option<Vec<Sides>> {
    let holding = |length: i32| {
        Some(rows([length, width], diameter, meter)).filter(|it| it.count() >= count as i64)
    };
    let mut best = holding(most_length)?;
    let mut too_short = diameter - 1;
    while best.floor[X] - too_short > 1 {
        let length = (too_short + best.floor[X]) / 2;
        match holding(length) {
            Some(shorter) => best = shorter,
            None => too_short = length,
        }
    }
    let mut corners = best.corners(meter);
    corners.truncate(count);
    Some(corners)
}
