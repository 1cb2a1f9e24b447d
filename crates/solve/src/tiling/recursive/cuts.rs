//! Rectangles and L-shapes, and the ways to cut them.

use super::memo::{Memo, Point};
use crate::tiling::{Sides, turned};

/// A rectangle `outer` with its heel at the origin, less all that lies beyond `inner` on both axes.
/// In a whole rectangle the two are equal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shape {
    pub outer: [Point; 2],
    pub inner: [Point; 2],
}

impl Shape {
    #[inline]
    pub fn rectangle(x: Point, y: Point) -> Self {
        Self { outer: [x, y], inner: [x, y] }
    }

    #[inline]
    fn new([long_x, long_y, x, y]: [Point; 4]) -> Self {
        match (x, y) {
            (0, _) => Self::rectangle(long_x, y),
            (_, 0) => Self::rectangle(x, long_y),
            _ if x == long_x || y == long_y => Self::rectangle(long_x, long_y),
            _ => Self { outer: [long_x, long_y], inner: [x, y] },
        }
    }

    #[inline]
    pub fn is_rectangle(self) -> bool {
        self.outer == self.inner
    }

    #[inline]
    pub fn transposed(self) -> Self {
        Self { outer: [self.outer[1], self.outer[0]], inner: [self.inner[1], self.inner[0]] }
    }

    /// Pieces turn, so a shape holds as many as its mirror image in the diagonal.
    #[inline]
    pub fn canonical(self) -> Self {
        self.max(self.transposed())
    }
}

/// A cut that bends at the point (`a`, `b`), and makes two L-shapes of one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bend {
    /// From the left side below the notch, up to the notch's corner.
    Rising,
    /// From the left side above the notch, down to the notch's corner.
    Falling,
    /// From the bottom, up and over into the upper arm's side.
    Hook,
    /// Alongside the notch, from the end of one arm to the end of the other.
    Nested,
    /// A rectangle only: from the bottom to the top, stepping aside to this `x`.
    Step(Point),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cut {
    /// The shape is one block.
    None,
    /// At two places along and two across. Where those coincide, it is a straight cut.
    Pinwheel([Point; 2], [Point; 2]),
    Bent {
        bend: Bend,
        at: [Point; 2],
        /// Whether the bend is meant of the transposed shape.
        is_transposed: bool,
    },
}

/// A shape at its place: it reaches from its heel, along each axis forwards or backwards.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub shape: Shape,
    pub heel: Sides,
    pub backwards: [bool; 2],
}

impl Bend {
    #[inline(always)]
    pub fn shapes(self, shape: Shape, [a, b]: [Point; 2], memo: &Memo) -> [Shape; 2] {
        let [long_x, long_y] = shape.outer;
        let [x, y] = shape.inner;
        let less = |whole, part| memo.less(whole, part);
        match self {
            Self::Rising => {
                [[x, less(long_y, b), a, less(long_y, y)], [long_x, y, less(long_x, a), b]]
            }
            Self::Falling => [[x, less(long_y, y), less(x, a), less(long_y, b)], [long_x, b, a, y]],
            Self::Hook => [[x, long_y, a, less(long_y, b)], [less(long_x, a), b, less(x, a), y]],
            Self::Nested => {
                [[long_x, long_y, a, b], [less(long_x, a), less(long_y, b), less(x, a), less(y, b)]]
            }
            Self::Step(c) => {
                [[c, long_y, a, less(long_y, b)], [less(long_x, a), long_y, less(long_x, c), b]]
            }
        }
        .map(Shape::new)
    }

    /// The heel and the directions of each of [`Self::shapes`].
    fn places(self, shape: Shape, [a, b]: [Point; 2]) -> [([Point; 2], [bool; 2]); 2] {
        let [long_x, long_y] = shape.outer;
        let [x, _] = shape.inner;
        let origin = ([0, 0], [false; 2]);
        let top_left = ([0, long_y], [false, true]);
        match self {
            Self::Rising | Self::Step(_) => [top_left, ([long_x, 0], [true, false])],
            Self::Falling => [([x, long_y], [true; 2]), origin],
            Self::Hook => [top_left, ([a, 0], [false; 2])],
            Self::Nested => [origin, ([a, b], [false; 2])],
        }
    }
}

impl Cut {
    /// The parts, and how many of them there are.
    pub fn parts(self, shape: Shape, memo: &Memo) -> ([Part; 5], usize) {
        let part = |shape, heel: [Point; 2], backwards| Part {
            shape,
            heel: heel.map(|at| memo.length(at)),
            backwards,
        };
        let mut parts = [part(shape, [0; 2], [false; 2]); 5];
        match self {
            Self::None => (parts, 1),
            Self::Pinwheel([x1, x2], [y1, y2]) => {
                let [x, y] = shape.outer;
                let corners = [
                    [0, y1, x1, y],
                    [x1, y2, x, y],
                    [x1, y1, x2, y2],
                    [0, 0, x2, y1],
                    [x2, 0, x, y2],
                ];
                let between = |[x0, y0, x1, y1]: [Point; 4]| {
                    part(
                        Shape::rectangle(memo.less(x1, x0), memo.less(y1, y0)),
                        [x0, y0],
                        [false; 2],
                    )
                };
                (corners.map(between), 5)
            }
            Self::Bent { bend, at, is_transposed } => {
                let shape = if is_transposed { shape.transposed() } else { shape };
                let halves = bend.shapes(shape, at, memo).into_iter().zip(bend.places(shape, at));
                for (slot, (half, (heel, [x, y]))) in parts.iter_mut().zip(halves) {
                    *slot = part(half, heel, [x, y]);
                    if is_transposed {
                        *slot = Part {
                            shape: half.transposed(),
                            heel: turned(slot.heel),
                            backwards: [y, x],
                        };
                    }
                }
                (parts, 2)
            }
        }
    }
}
