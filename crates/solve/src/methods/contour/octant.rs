//! The contour and the insertion points of one octant, measured from the start point.
//!
//! The contour is the union of the boxes from the start point to each piece's far corner. The
//! insertion points are the least points outside it, so a piece put at one meets no other.

use crate::base::geometry::{Cuboid, Rect, Vector, X, Y, Z, fits};
use loadwright_model::sorting::Sorting;
use std::collections::BTreeMap;

pub(super) struct Octant {
    pub size: Vector,
    /// Where it lies in the hold, and along `x` and `y` whether it reaches backwards from there.
    origin: Vector,
    backwards: [bool; 2],
    /// The far corners that no other reaches beyond on every axis.
    contour: Vec<Vector>,
    /// In the order in which they are tried: wall by wall from the start point.
    pub points: Vec<Vector>,
    /// The least room that any piece needs.
    smallest: Vector,
    /// The tops of what is in it, by level.
    tops: BTreeMap<i32, Vec<Rect>>,
}

#[inline]
fn is_inside(point: Vector, corner: Vector) -> bool {
    (point[X] < corner[X]) & (point[Y] < corner[Y]) & (point[Z] < corner[Z])
}

fn trying_order(point: &Vector) -> Vector {
    [point[X], point[Z], point[Y]]
}

impl Octant {
    pub fn new(origin: Vector, backwards: [bool; 2], size: Vector, smallest: Vector) -> Self {
        Self {
            size,
            origin,
            backwards,
            contour: Vec::new(),
            points: vec![[0; 3]],
            smallest,
            tops: BTreeMap::new(),
        }
    }

    pub fn room_at(&self, point: Vector) -> Vector {
        [X, Y, Z].map(|axis| self.size[axis] - point[axis])
    }

    /// Under gravity, the air above the nearest top that lies beyond `point` at its level, and
    /// above those next to that top. The contour also covers hollows, which hold nothing up.
    pub fn ground_at(&self, point: Vector, tolerance: i32) -> Option<Cuboid> {
        let beyond = Rect { low: [point[X], point[Y]], high: [self.size[X], self.size[Y]] };
        let level = self.tops.range(point[Z] - tolerance..=point[Z]).flat_map(|(_, tops)| tops);
        let tops = level.map(|top| top.shared_with(&beyond)).filter(|top| !top.is_empty());
        let first = if point[Z] == 0 {
            beyond
        } else {
            tops.clone().min_by_key(|top| top.low[X] + top.low[Y])?
        };
        let adjoins = |top: &Rect| {
            let shared = top.shared_with(&first).size();
            shared[X].min(shared[Y]) == 0 && shared[X].max(shared[Y]) > 0
        };
        let ground = tops.filter(adjoins).fold(first, |all, top| all.around(&top));
        Some(Rect { low: first.low, ..ground }.between(point[Z], self.size[Z]))
    }

    pub fn add_top(&mut self, cuboid: &Cuboid) {
        self.tops.entry(cuboid.high[Z]).or_default().push(cuboid.footprint());
    }

    /// Where a box at `point` is in the hold.
    pub fn in_the_hold(&self, point: Vector, size: Vector) -> Cuboid {
        let low = |axis: usize| match self.backwards.get(axis) {
            Some(true) => self.origin[axis] - point[axis] - size[axis],
            _ => self.origin[axis] + point[axis],
        };
        Cuboid::at([X, Y, Z].map(low), size)
    }

    /// The part of `cuboid` that is in the octant, as its least point and its far corner.
    pub fn seen(&self, cuboid: &Cuboid) -> Option<Cuboid> {
        let mut seen = Cuboid::default();
        for axis in [X, Y, Z] {
            let [low, high] =
                [cuboid.low[axis], cuboid.high[axis]].map(|at| at - self.origin[axis]);
            let [low, high] =
                if self.backwards.get(axis) == Some(&true) { [-high, -low] } else { [low, high] };
            seen.low[axis] = low.max(0);
            seen.high[axis] = high.min(self.size[axis]);
        }
        is_inside(seen.low, seen.high).then_some(seen)
    }

    /// The volume within the contour.
    pub fn volume(&self) -> f64 {
        volume(&mut self.contour.clone())
    }

    /// By how much a piece that ends at `corner` makes the contour grow. Seen from that corner,
    /// the insertion points that it swallows are a contour of their own.
    pub fn growth(&self, corner: Vector, swallowed: &mut Vec<Vector>) -> f64 {
        swallowed.clear();
        let near = self.points.iter().take_while(|point| point[X] < corner[X]);
        let inside = near.filter(|&&point| is_inside(point, corner));
        swallowed.extend(inside.map(|point| [X, Y, Z].map(|axis| corner[axis] - point[axis])));
        volume(swallowed)
    }

    /// Takes in a piece that ends at `corner`.
    pub fn add(&mut self, corner: Vector) {
        self.contour.retain(|&other| !fits(other, corner));
        self.contour.push(corner);
        let swallowed: Vec<Vector> =
            self.points.extract_if(.., |point| is_inside(*point, corner)).collect();
        for axis in [X, Y, Z] {
            for mut point in swallowed.iter().copied() {
                point[axis] = corner[axis];
                self.add_point(point);
            }
        }
    }

    /// Unless it has no room, or another point can do all that it can.
    pub fn add_point(&mut self, point: Vector) {
        if fits(self.smallest, self.room_at(point))
            && !self.points.iter().any(|&other| fits(other, point))
        {
            self.points.retain(|&other| !fits(point, other));
            self.points.insert(
                self.points.partition_point(|other| trying_order(other) < trying_order(&point)),
                point,
            );
        }
    }
}

/// The area under the corners in `stairs`, which are in order of falling `y`.
fn area(stairs: impl Iterator<Item = Vector>) -> f64 {
    let mut area = 0.0;
    let mut top = 0;
    for corner in stairs {
        area += f64::from(corner[Y]) * f64::from((corner[Z] - top).max(0));
        top = top.max(corner[Z]);
    }
    area
}

/// The volume of the union of the boxes from the origin to each corner, by the paper's sweep:
/// slices between the corners' `x`, each with the area of the corners that reach through it.
fn volume(corners: &mut [Vector]) -> f64 {
    corners.order_by_key(|corner| -corner[Y]);
    let mut volume = 0.0;
    let mut done = 0;
    while let Some(next) = corners.iter().map(|corner| corner[X]).filter(|&x| x > done).min() {
        volume += f64::from(next - done)
            * area(corners.iter().copied().filter(|corner| corner[X] >= next));
        done = next;
    }
    volume
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_papers_awkward_contour_has_volume_39() {
        assert_eq!(volume(&mut [[1, 3, 5], [4, 2, 3], [2, 4, 2]]), 39.0);
    }

    #[test]
    fn area_volume_growth_and_insertion_points_agree_with_counting_cells() {
        const SIDE: i32 = 7;
        let cells = || (0..SIDE.pow(3)).map(|n| [n / SIDE / SIDE, n / SIDE % SIDE, n % SIDE]);
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..200 {
            let mut octant = Octant::new([0; 3], [false; 2], [SIDE; 3], [1; 3]);
            let mut corners = Vec::new();
            while let Some(&point) = random.choice(&octant.points) {
                let corner = point.map(|at| random.i32(at + 1..=SIDE.min(at + 4)));
                let expected = octant.volume() + octant.growth(corner, &mut Vec::new());
                octant.add(corner);
                corners.push(corner);
                let is_covered =
                    |cell: Vector| corners.iter().any(|&corner| is_inside(cell, corner));
                let counted = cells().filter(|&cell| is_covered(cell)).count() as f64;
                assert_eq!((octant.volume(), expected), (counted, counted));

                let mut stairs = corners.clone();
                stairs.sort_by_key(|corner| -corner[Y]);
                assert_eq!(
                    area(stairs.into_iter()),
                    cells().filter(|&it| it[X] == 0 && is_covered(it)).count() as f64
                );

                let leans = |cell: Vector, axis: usize| {
                    cell[axis] == 0 || is_covered([X, Y, Z].map(|a| cell[a] - i32::from(a == axis)))
                };
                let mut least: Vec<Vector> =
                    cells().filter(|&it| !is_covered(it) && (0..3).all(|a| leans(it, a))).collect();
                least.sort_by_key(trying_order);
                assert_eq!(octant.points, least);
            }
        }
    }
}
