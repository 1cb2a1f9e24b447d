//! The search for an irregular packing with one circle more, and then another.

use super::descent::{Layout, settle};
use super::overlap::{Overlap, Point, squared_distance};
use super::{Sides, is_sound, most_circles, rows};
use crate::base::chance::Chance;
use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;
use fastrand::Rng;
use loadwright_model::sorting::Sorting;

/// Larger floors keep their rows. The work of a hop grows with the square of the count, and one
/// circle more is then under half a percent.
const MOST_CIRCLES: usize = 200;
/// The circles are searched for this many steps too large, which rounding to the grid takes back.
const MARGIN: f64 = 2.0;
/// An overlap of this many steps is left to the margin, of which rounding takes up to √2.
const TOLERANCE: f64 = 0.1;
/// A run ends after so many hops in a row that gain less than this share of the energy. On the
/// benchmark's floors 6 hops take twice the time, and 60 the same.
const IDLE_HOPS: usize = 20;
const LEAST_GAIN: f64 = 1e-3;
/// The search ends after this many runs without a gain, for each circle. No best known count
/// of the benchmark needs more than half of that.
const RUNS_PER_CIRCLE: usize = 4;
/// A run starts from the rows of a floor whose sides are each up to this many diameters longer.
/// Twice as much is a little slower.
const MOST_STRETCH: f64 = 0.4;
/// A shake moves each circle by up to a distance between these, in diameters: from what frees a
/// jam to what changes its neighbours.
const SHAKES: [f64; 2] = [0.1, 0.8];
/// Circles start this far from their places in rows, since a symmetry would hold them there.
const NUDGE: f64 = 0.05;

/// The search for the most circles on one floor. It can be continued.
pub(crate) struct Packer {
    /// The low corners of the circles' bounding squares, in order of `x` and then of `y`.
    pub best: Vec<Sides>,
    floor: Sides,
    diameter: i32,
    bound: i64,
    overlap: Overlap,
    random: Rng,
    /// The best of this run, with one circle more than `best`.
    layout: Option<Layout>,
    idle_hops: usize,
    idle_runs: usize,
}

impl Packer {
    /// Starts from the best row pattern.
    pub fn new(floor: Sides, diameter: i32, meter: &Meter) -> Self {
        let room = floor.map(|side| f64::from(side - diameter) / (f64::from(diameter) + MARGIN));
        Self {
            best: rows(floor, diameter, meter).corners(meter),
            floor,
            diameter,
            bound: most_circles(floor, diameter),
            overlap: Overlap::new(room),
            random: Rng::with_seed(0),
            layout: None,
            idle_hops: 0,
            idle_runs: 0,
        }
    }

    /// Searches on for about this many ticks, or until it has `enough` circles.
    pub async fn improve(&mut self, enough: usize, ticks: u64, meter: &Meter) {
        let end = meter.ticks().saturating_add(ticks);
        while self.best.len() < enough && !self.is_finished() && meter.ticks() < end {
            meter.pause().await;
            self.hop(meter);
        }
    }

    pub fn is_finished(&self) -> bool {
        let count = self.best.len();
        count as i64 >= self.bound
            || count >= MOST_CIRCLES
            || self.idle_runs > RUNS_PER_CIRCLE * count
    }

    /// Starts a run, or disturbs the run's layout and keeps the outcome if it overlaps less.
    #[inline(never)]
    fn hop(&mut self, meter: &Meter) {
        let current = self.layout.take();
        let centres = match &current {
            None => self.start(meter),
            Some(layout) if self.random.bool() => self.with_one_moved(&layout.centres, meter),
            Some(layout) => {
                let reach = SHAKES[0] + (SHAKES[1] - SHAKES[0]) * self.random.f64();
                self.shaken(&layout.centres, reach)
            }
        };
        let to_beat = current.as_ref().map_or(f64::INFINITY, |layout| layout.energy);
        let tolerance = TOLERANCE / self.unit();
        let enough = tolerance * tolerance;
        let found = settle(&mut self.overlap, centres, enough, to_beat, meter);
        if found.energy < enough && self.accept(&found.centres) {
            self.idle_runs = 0;
            return;
        }
        let has_gained = found.energy < to_beat * (1.0 - LEAST_GAIN);
        self.idle_hops = if has_gained { 0 } else { self.idle_hops + 1 };
        if self.idle_hops < IDLE_HOPS {
            self.layout = if found.energy < to_beat { Some(found) } else { current };
        } else {
            self.idle_runs += 1;
        }
    }

    /// The steps in the search's unit of length.
    fn unit(&self) -> f64 {
        f64::from(self.diameter) + MARGIN
    }

    /// Rounds a layout to the grid, and makes it the best if it is exactly right there.
    fn accept(&mut self, centres: &[Point]) -> bool {
        let on_grid = |centre: &Point| {
            [X, Y].map(|axis| {
                let nearest = (centre[axis] * self.unit() + 0.5) as i32;
                nearest.clamp(0, self.floor[axis] - self.diameter)
            })
        };
        let mut corners: Vec<Sides> = centres.iter().map(on_grid).collect();
        corners.order();
        let is_sound = is_sound(&corners, self.floor, self.diameter);
        if is_sound {
            self.best = corners;
        }
        is_sound
    }

    /// The rows of a larger floor, pressed into this one. Circles are taken out at random, or put
    /// into holes, to make one more than the best has.
    fn start(&mut self, meter: &Meter) -> Vec<Point> {
        let diameter = f64::from(self.diameter);
        let stretch = [X, Y].map(|_| (MOST_STRETCH * self.random.f64() * diameter) as i32 + 1);
        let larger = [X, Y].map(|axis| self.floor[axis] + stretch[axis]);
        let scale =
            [X, Y].map(|axis| self.overlap.room[axis] / f64::from(larger[axis] - self.diameter));
        let pressed = |corner: &Sides| [X, Y].map(|axis| f64::from(corner[axis]) * scale[axis]);
        let corners = rows(larger, self.diameter, meter).corners(meter);
        let mut centres: Vec<Point> = corners.iter().map(pressed).collect();
        self.random.mix(&mut centres);
        centres.truncate(self.best.len() + 1);
        while centres.len() <= self.best.len() {
            centres.push(self.hole(&centres, meter));
        }
        self.shaken(&centres, NUDGE)
    }

    fn shaken(&mut self, centres: &[Point], reach: f64) -> Vec<Point> {
        let mut shake = |place: f64| place + reach * (2.0 * self.random.f64() - 1.0);
        centres.iter().map(|centre| centre.map(&mut shake)).collect()
    }

    /// With one circle moved into a hole.
    fn with_one_moved(&mut self, centres: &[Point], meter: &Meter) -> Vec<Point> {
        let mut moved = centres.to_vec();
        moved[self.random.index(centres.len())] = self.hole(centres, meter);
        moved
    }

    /// Of as many random points as there are circles, the one furthest from any.
    fn hole(&mut self, centres: &[Point], meter: &Meter) -> Point {
        let mut best = [0.0; 2];
        let mut widest = 0.0;
        for _ in centres {
            // Some points fall on the walls, where a hole is half as large as it looks.
            let point = self
                .overlap
                .room
                .map(|side| ((side + 1.0) * self.random.f64() - 0.5).clamp(0.0, side));
            let distances = centres.iter().map(|&centre| squared_distance(centre, point));
            if distances.clone().all(|distance| distance > widest) {
                widest = distances.fold(f64::INFINITY, f64::min);
                best = point;
            }
        }
        meter.tick(centres.len() * (centres.len() + 30) / 30);
        best
    }
}
