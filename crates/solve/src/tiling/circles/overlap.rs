//! The energy of circles that press into each other and into the walls, as if they were elastic.
//!
//! Lengths are in diameters.

use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;

pub(super) type Point = [f64; 2];

/// Circles with less than this between them are listed as neighbours. It is a little short of the
/// second ring of a dense packing, which is 0.73 away.
const SKIN: f64 = 0.6;

pub(super) fn squared_distance(a: Point, b: Point) -> f64 {
    (a[X] - b[X]) * (a[X] - b[X]) + (a[Y] - b[Y]) * (a[Y] - b[Y])
}

pub(super) struct Overlap {
    /// Centres belong between the origin and this point.
    pub room: Point,
    neighbours: Vec<[u16; 2]>,
    /// Where the centres were when their neighbours were listed.
    listed_at: Vec<Point>,
}

impl Overlap {
    pub fn new(room: Point) -> Self {
        Self { room, neighbours: Vec::new(), listed_at: Vec::new() }
    }

    /// The sum of the squares of all overlaps. Its gradient is written to `slope`.
    pub fn energy(&mut self, centres: &[Point], slope: &mut Vec<Point>, meter: &Meter) -> f64 {
        self.list_neighbours(centres, meter);
        let mut energy = 0.0;
        slope.clear();
        slope.extend(centres.iter().map(|centre| {
            let beyond = |axis: usize| match centre[axis] {
                place if place < 0.0 => place,
                place if place > self.room[axis] => place - self.room[axis],
                _ => 0.0,
            };
            let outside = [beyond(X), beyond(Y)];
            energy += squared_distance(outside, [0.0; 2]);
            [2.0 * outside[X], 2.0 * outside[Y]]
        }));
        for pair in &self.neighbours {
            let [a, b] = pair.map(usize::from);
            let squared = squared_distance(centres[a], centres[b]);
            if squared < 1.0 {
                let distance = squared.sqrt();
                let depth = 1.0 - distance;
                energy += depth * depth;
                let force = 2.0 * depth / (distance + f64::EPSILON);
                let push = [X, Y].map(|axis| force * (centres[a][axis] - centres[b][axis]));
                slope[a] = [slope[a][X] - push[X], slope[a][Y] - push[Y]];
                slope[b] = [slope[b][X] + push[X], slope[b][Y] + push[Y]];
            }
        }
        meter.tick(2 + centres.len());
        energy
    }

    /// Lists them anew if a circle may have come to touch one that is not listed.
    fn list_neighbours(&mut self, centres: &[Point], meter: &Meter) {
        let is_near = |(&now, &then)| squared_distance(now, then) < SKIN * SKIN / 4.0;
        if centres.len() == self.listed_at.len() && centres.iter().zip(&self.listed_at).all(is_near)
        {
            return;
        }
        self.listed_at = centres.to_vec();
        self.neighbours.clear();
        for (a, &centre) in centres.iter().enumerate() {
            for (b, &other) in centres[..a].iter().enumerate() {
                if squared_distance(centre, other) < (1.0 + SKIN) * (1.0 + SKIN) {
                    self.neighbours.push([a as u16, b as u16]);
                }
            }
        }
        meter.tick(centres.len() * (centres.len() + 30) / 20);
    }
}
