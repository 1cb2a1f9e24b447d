//! The layers of a cylinder: standing in the patterns of `tiling::circles`, or lying side by side.

use super::layer::Layer;
use super::pile::circle_area;
use super::stacks::{Course, Stack, Stacker};
use crate::base::geometry::{Rect, X, Y, Z};
use crate::methods::patterns::{LayerSize, Tilers};
use crate::tiling::circles::{self, most_circles};
use crate::tiling::{Patch, Sides, TilingMethod};
use loadwright_model::{Axis, RoundPattern, Side};

/// A cylinder's centre stays at least this many percent of its diameter inside the deck's edge, as
/// a case's does.
const LEAST_FOOTING: i64 = 5;

impl Stacker<'_> {
    /// The stacks of a cylinder, and whether a later round could find a better one. It lies only if
    /// it cannot stand.
    pub(super) async fn round_stacks(
        &self,
        tilers: &mut Tilers,
        round: usize,
    ) -> (Vec<Stack>, bool) {
        let [diameter, _, height] = self.item.size().map(|side| self.pallet.problem.steps(side));
        let mut stacks = Vec::new();
        let mut could_improve = false;
        if self.item.vertical.contains(&Side::Height) && height <= self.allowance.height {
            let drums = Drums { stacker: self, diameter, height };
            let mut courses = Vec::new();
            could_improve = drums.add_courses(&mut courses, tilers, round).await;
            let bound = LayerSize { height, pieces: most_circles(self.pallet.area, diameter) };
            for course in &courses {
                let stack = self.stack(&[(course, i32::MAX)]);
                stacks.extend(stack.map(|stack| Stack { bounds: vec![bound], ..stack }));
            }
        }
        if stacks.is_empty() && self.item.vertical.contains(&Side::Length) {
            stacks.extend(self.lying(Axis::X, [height, diameter, diameter]));
            if self.item.turn {
                stacks.extend(self.lying(Axis::Y, [diameter, height, diameter]));
            }
        }
        (stacks, could_improve)
    }

    /// One layer of pieces with this extent that touch each other, all of it on the deck.
    fn lying(&self, axis: Axis, extent: [i32; 3]) -> Option<Stack> {
        let patch = Patch::filling([0; 2], self.pallet.firm_area(), [extent[X], extent[Y]]);
        if patch.pieces() == 0 {
            return None;
        }
        let layer = Layer { axis: Some(axis), ..Layer::new(&[patch], extent[Z], self.pallet.deck) };
        let course = Course { layer, partner: None, blocks: 1, round: None };
        let stack = self.stack(&[(&course, 2)])?;
        // No bound is known, since pieces that lie both ways are not tried.
        Some(Stack { bounds: vec![LayerSize { height: extent[Z], pieces: i64::MAX }], ..stack })
    }
}

/// Standing cylinders of one size.
struct Drums<'a> {
    stacker: &'a Stacker<'a>,
    diameter: i32,
    height: i32,
}

impl Drums<'_> {
    /// Adds the patterns with the least overhang first, and for each overhang the plainest first.
    /// Returns whether a later round could find a better one.
    async fn add_courses(
        &self,
        courses: &mut Vec<Course>,
        tilers: &mut Tilers,
        round: usize,
    ) -> bool {
        let Stacker { method, meter, .. } = *self.stacker;
        let mut could_improve = false;
        let mut floors = self.reaches().map(|reach| (reach, self.floor(reach))).to_vec();
        floors.dedup_by_key(|(_, floor)| *floor);
        for (reach, floor) in floors {
            let straight = Patch::filling([0; 2], floor, [self.diameter; 2]);
            let corners: Vec<Sides> = straight.singles().map(|single| single.low).collect();
            self.offer(courses, &corners, RoundPattern::Straight);
            if method == TilingMethod::OneBlock {
                continue;
            }
            // Staggered rows spread over their floor, so they get no more of it than they need.
            let rows = |reach: i32| circles::rows(self.floor(reach), self.diameter, meter);
            let count = rows(reach).count();
            let needed = first_where(reach, |reach| rows(reach).count() >= count);
            self.offer(courses, &rows(needed).corners(meter), RoundPattern::Staggered);

            let packer = tilers.circles_after_round(floor, self.diameter, round, meter).await;
            could_improve |= !packer.is_finished();
            if packer.best.len() as i64 > count {
                self.offer(courses, &packer.best, RoundPattern::Irregular);
            }
        }
        could_improve
    }

    /// How far patterns reach past the deck: not at all, as far as a drum can at a corner, and as
    /// far as it can at a side.
    fn reaches(&self) -> [i32; 3] {
        let most = (i64::from(self.diameter) * (50 - LEAST_FOOTING) / 100) as i32;
        let firm = self.stacker.pallet.firm_area();
        let at_a_corner = |reach: i32| [X, Y].map(|a| (firm[a] - self.floor(reach)[a]) / 2);
        let falls = |corner: Sides| !self.is_held(corner, [self.diameter; 2]);
        [
            0,
            first_where(most, |reach| falls(at_a_corner(reach + 1))),
            first_where(most, |reach| falls([-reach - 1, 0])),
        ]
    }

    /// What cargo may take of the deck and of so much around it.
    fn floor(&self, reach: i32) -> Sides {
        let pallet = self.stacker.pallet;
        [X, Y].map(|axis| pallet.area[axis].min(pallet.deck[axis] + 2 * reach))
    }

    fn is_held(&self, corner: Sides, deck: Sides) -> bool {
        let square = Rect { low: corner, high: corner.map(|low| low + self.diameter) };
        let held = circle_area(square, Rect { low: [0; 2], high: deck });
        self.stacker.pallet.problem.support.is_enough(held, circle_area(square, square))
    }

    /// Centres a pattern on the deck, leaves out the drums that the deck does not hold, and adds it
    /// if it has more than every course that is as plain.
    fn offer(&self, courses: &mut Vec<Course>, corners: &[Sides], pattern: RoundPattern) {
        let Self { stacker, diameter, height } = *self;
        let deck = stacker.pallet.deck;
        let shift = [X, Y].map(|axis| {
            let places = corners.iter().map(|corner| corner[axis]);
            let ends = places.clone().min().unwrap_or(0) + places.max().unwrap_or(0);
            (deck[axis] - diameter - ends).div_euclid(2)
        });
        let centred = corners.iter().map(|corner| [X, Y].map(|axis| corner[axis] + shift[axis]));
        let held = centred.filter(|&corner| self.is_held(corner, deck));
        let pieces: Vec<[i32; 4]> = held.map(|[x, y]| [x, y, diameter, diameter]).collect();
        stacker.meter.tick(4 * corners.len());
        let as_plain = courses.iter().filter(|course| course.round <= Some(pattern));
        if pieces.len() > as_plain.map(|course| course.layer.pieces.len()).max().unwrap_or(0) {
            let nested_height = stacker.nested_height(height);
            let layer = Layer { pieces: pieces.into(), height, axis: Some(Axis::Z), nested_height };
            courses.push(Course { layer, partner: None, blocks: 1, round: Some(pattern) });
        }
    }
}

/// The least number from 0 for which a rising condition holds, or else `most`.
fn first_where(most: i32, holds: impl Fn(i32) -> bool) -> i32 {
    let mut failing = -1;
    let mut holding = most;
    while holding - failing > 1 {
        let middle = failing + (holding - failing) / 2;
        if holds(middle) {
            holding = middle;
        } else {
            failing = middle;
        }
    }
    holding
}
