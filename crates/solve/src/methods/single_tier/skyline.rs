//! The rear edge of a floor that is loaded from the front wall.

use crate::base::geometry::{Vector, X, Y};
use crate::problem::Hold;

/// Where across the floor a piece is pushed in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lane {
    /// Where it gets furthest forward, and between equal places the one on this side.
    DeepestOnTheLeft,
    DeepestOnTheRight,
    LeftWall,
    RightWall,
}

impl Lane {
    pub const ALL: [Self; 4] =
        [Self::DeepestOnTheLeft, Self::DeepestOnTheRight, Self::LeftWall, Self::RightWall];
}

/// From `left` to the next ledge, the floor is taken as far back as `depth`.
#[derive(Clone, Copy)]
struct Ledge {
    left: i32,
    depth: i32,
}

#[derive(Clone)]
pub(super) struct Skyline {
    /// From left to right. The last one is the right wall.
    ledges: Vec<Ledge>,
    width: i32,
}

impl Skyline {
    /// Fixtures that begin in the front half of the floor are taken to reach the front wall, unless they
    /// are floors themselves.
    pub fn new(hold: &Hold) -> Self {
        let width = hold.size[Y];
        let ledges = vec![Ledge { left: 0, depth: 0 }, Ledge { left: width, depth: i32::MAX }];
        let mut skyline = Self { ledges, width };
        for fixture in hold.fixtures.iter().filter(|it| !it.is_floor).map(|it| it.cuboid) {
            let [left, right] = [fixture.low[Y].max(0), fixture.high[Y].min(width)];
            if fixture.low[X] < hold.size[X] / 2 && left < right {
                let depth = skyline.depth(left, right).max(fixture.high[X]);
                skyline.raise(left, right, depth);
            }
        }
        skyline
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.ledges.clone_from(&other.ledges);
    }

    /// Pushes a piece forward until it meets something, and returns its corner there. `settle` moves
    /// that corner to where the piece has a floor to stand on.
    #[inline]
    pub fn push_in(
        &mut self,
        [length, width, _]: Vector,
        lane: Lane,
        settle: impl Fn(Vector) -> Vector,
    ) -> Vector {
        let last = self.width - width;
        let left = match lane {
            Lane::LeftWall => 0,
            Lane::RightWall => last,
            Lane::DeepestOnTheLeft => self.deepest(self.ledges.iter().map(|it| it.left), width),
            Lane::DeepestOnTheRight => {
                self.deepest(self.ledges.iter().rev().map(|it| it.left - width), width)
            }
        };
        let corner = settle([self.depth(left, left + width), left, 0]);
        self.raise(left, left + width, corner[X].saturating_add(length));
        corner
    }

    /// The floor before the skyline, used or not.
    pub fn area(&self) -> f64 {
        let area =
            |pair: &[Ledge]| f64::from(pair[1].left - pair[0].left) * f64::from(pair[0].depth);
        self.ledges.windows(2).map(area).sum()
    }

    /// The first of the places at which a piece of this width gets furthest forward.
    #[inline]
    fn deepest(&self, places: impl Iterator<Item = i32>, width: i32) -> i32 {
        let on_the_floor = places.take_while(|left| (0..=self.width - width).contains(left));
        on_the_floor.min_by_key(|&left| self.depth(left, left + width)).unwrap_or(0)
    }

    #[inline]
    fn depth(&self, left: i32, right: i32) -> i32 {
        let is_met = |pair: &&[Ledge]| (pair[0].left < right) & (left < pair[1].left);
        self.ledges.windows(2).filter(is_met).fold(0, |depth, pair| depth.max(pair[0].depth))
    }

    #[inline]
    fn raise(&mut self, left: i32, right: i32, depth: i32) {
        let first = self.ledges.iter().take_while(|ledge| ledge.left < left).count();
        let end = self.ledges.iter().take_while(|ledge| ledge.left <= right).count();
        let beyond = Ledge { left: right, depth: self.ledges[end - 1].depth };
        match end - first {
            0 => self.ledges.extend([beyond; 2]),
            1 => self.ledges.push(beyond),
            _ => (),
        }
        let count = self.ledges.len() - 2_usize.saturating_sub(end - first);
        self.ledges.copy_within(end..count, first + 2);
        self.ledges.truncate(first + 2 + count - end);
        self.ledges[first] = Ledge { left, depth };
        self.ledges[first + 1] = beyond;
    }
}
