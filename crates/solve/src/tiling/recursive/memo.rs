//! What is known of each shape. A shape's sides are lengths that rows of pieces have, since pushed
//! towards its heel, no pattern uses the rest.

use super::cuts::{Bend, Cut, Shape};
use crate::base::geometry::{X, Y};
use crate::base::math::Scrambler;
use crate::base::meter::Meter;
use crate::tiling::{Floor, Patch, bound, strips};
use loadwright_model::sorting::Sorting;
use std::collections::HashMap;

/// An index into the lengths of rows.
pub(super) type Point = u8;
const POINTS: usize = 1 << Point::BITS;

/// So many L-shapes take 6 MB, and a job can have a dozen floors.
const MOST_ELLS: usize = 220_000;

#[derive(Clone, Copy)]
pub(super) struct Known {
    /// So many pieces `cut` gets in.
    pub lower: i32,
    /// No cut in use gets in more.
    pub upper: i32,
    pub cut: Cut,
}

pub(super) struct Memo {
    floor: Floor,
    lengths: Vec<i32>,
    /// The longest row within the difference of two.
    differences: Vec<[Point; POINTS]>,
    /// How many lengths the floor's shorter side has.
    across: usize,
    /// By the longer side, then the shorter.
    rectangles: Vec<Known>,
    ells: HashMap<u32, Known, Scrambler>,
}

impl Memo {
    /// Starts out with the best that straight cuts make of every rectangle.
    pub fn new(floor: Floor, meter: &Meter) -> Self {
        let lengths = strips::row_lengths(floor.piece, floor.size[X].max(floor.size[Y]));
        let within = |length: i32| lengths.partition_point(|&it| it <= length).saturating_sub(1);
        let row = |&whole: &i32| {
            let mut row = [0; POINTS];
            row.iter_mut()
                .zip(&lengths)
                .for_each(|(rest, part)| *rest = within(whole - part) as Point);
            row
        };
        let differences = lengths.iter().map(row).collect();
        let across = 1 + within(floor.size[X].min(floor.size[Y]));
        let empty = Known { lower: 0, upper: 0, cut: Cut::None };
        let rectangles = vec![empty; lengths.len() * across];
        meter.tick(lengths.len() * lengths.len() + rectangles.len() * (4 + lengths.len() / 32));
        let mut memo =
            Self { floor, lengths, differences, across, rectangles, ells: HashMap::default() };
        for x in 0..memo.lengths.len() {
            for y in 0..across.min(x + 1) {
                memo.rectangles[x * across + y] = memo.by_straight_cuts(x as Point, y as Point);
            }
        }
        memo
    }

    fn by_straight_cuts(&self, x: Point, y: Point) -> Known {
        let lower = self.one_block(Shape::rectangle(x, y)).pieces() as i32;
        let mut known = Known { lower, upper: self.barnes(x, y), cut: Cut::None };
        for (axis, side, other) in [(X, x, y), (Y, y, x)] {
            for at in (1..side).take_while(|&at| at <= self.less(side, at)) {
                if known.lower == known.upper {
                    return known;
                }
                let lower = self.rectangle(at, other).lower
                    + self.rectangle(self.less(side, at), other).lower;
                if lower > known.lower {
                    let cut = if axis == X {
                        Cut::Pinwheel([at; 2], [0; 2])
                    } else {
                        Cut::Pinwheel([0; 2], [at; 2])
                    };
                    known = Known { lower, cut, ..known };
                }
            }
        }
        known
    }

    fn barnes(&self, x: Point, y: Point) -> i32 {
        let floor = Floor { size: [x, y].map(|side| self.length(side)), ..self.floor };
        if floor.has_a_choice() {
            bound::barnes(floor.size.map(i64::from), floor.piece.map(i64::from)) as i32
        } else {
            floor.one_block().pieces() as i32
        }
    }

    /// For when there are new cuts to try.
    pub fn forget_failures(&mut self) {
        for index in 0..self.rectangles.len() {
            let upper = self.barnes((index / self.across) as Point, (index % self.across) as Point);
            self.rectangles[index].upper = upper;
        }
    }

    pub fn is_full(&self) -> bool {
        self.ells.len() > MOST_ELLS
    }

    #[inline]
    pub fn length(&self, point: Point) -> i32 {
        self.lengths[usize::from(point)]
    }

    pub fn point_within(&self, length: i32) -> Point {
        (self.lengths.partition_point(|&it| it <= length) - 1) as Point
    }

    #[inline]
    pub fn less(&self, whole: Point, part: Point) -> Point {
        self.differences[usize::from(whole)][usize::from(part)]
    }

    /// Per axis, the places worth cutting at (Scheithauer and Terno's raster points).
    pub fn raster(&self, shape: Shape) -> [Vec<Point>; 2] {
        [X, Y].map(|axis| {
            let rests = |side: Point| (0..=side).map(move |part| self.less(side, part));
            let mut points: Vec<Point> =
                rests(shape.outer[axis]).chain(rests(shape.inner[axis])).collect();
            points.order();
            points.dedup();
            points
        })
    }

    pub fn one_block(&self, shape: Shape) -> Patch {
        Floor { size: shape.outer.map(|side| self.length(side)), ..self.floor }.one_block()
    }

    pub fn piece_area(&self) -> i64 {
        i64::from(self.floor.piece[X]) * i64::from(self.floor.piece[Y])
    }

    #[inline]
    pub fn area(&self, shape: Shape) -> i64 {
        let [long_x, long_y] = self.sides(shape.outer);
        let [x, y] = self.sides(shape.inner);
        long_x * y + x * (long_y - y)
    }

    #[inline]
    fn sides(&self, points: [Point; 2]) -> [i64; 2] {
        points.map(|point| self.length(point).into())
    }

    #[inline]
    fn index(&self, x: Point, y: Point) -> usize {
        usize::from(x.max(y)) * self.across + usize::from(x.min(y))
    }

    #[inline]
    pub fn rectangle(&self, x: Point, y: Point) -> &Known {
        &self.rectangles[self.index(x, y)]
    }

    /// The cut is that of the canonical shape.
    #[inline]
    pub fn known(&mut self, shape: Shape) -> Known {
        if shape.is_rectangle() {
            return *self.rectangle(shape.outer[X], shape.outer[Y]);
        }
        let shape = shape.canonical();
        self.ells.get(&key(shape)).copied().unwrap_or_else(|| {
            let known = self.first_look(shape);
            self.ells.insert(key(shape), known);
            known
        })
    }

    /// An L-shape is at first two rectangles, split one way or the other.
    fn first_look(&self, shape: Shape) -> Known {
        let [long_x, long_y] = self.sides(shape.outer);
        let [x, y] = self.sides(shape.inner);
        let upper =
            bound::barnes_for_ell([long_x, y], [x, long_y - y], self.floor.piece.map(i64::from))
                as i32;
        let [one, other] = [[0, shape.inner[Y]], [shape.inner[X], 0]].map(|at| {
            let halves = Bend::Nested.shapes(shape, at, self);
            let lower =
                halves.iter().map(|half| self.rectangle(half.outer[X], half.outer[Y]).lower).sum();
            Known { lower, upper, cut: Cut::Bent { bend: Bend::Nested, at, is_transposed: false } }
        });
        if other.lower > one.lower { other } else { one }
    }

    /// Of a canonical shape that has been looked at.
    pub fn learn(&mut self, shape: Shape, change: impl FnOnce(&mut Known)) {
        let index = self.index(shape.outer[X], shape.outer[Y]);
        if shape.is_rectangle() {
            change(&mut self.rectangles[index]);
        } else if let Some(known) = self.ells.get_mut(&key(shape)) {
            change(known);
        }
    }
}

#[inline]
fn key(Shape { outer, inner }: Shape) -> u32 {
    u32::from_le_bytes([outer[X], outer[Y], inner[X], inner[Y]])
}
