//! Pieces in their true shapes, and the ways in which they can lie.

use crate::base::geometry::{Cuboid, Vector, X, Y, Z, volume};
use crate::base::mass::Mass;
use crate::base::placement::{Shift, placement};
use loadwright_model::sorting::Sorting;
use loadwright_model::{self as model, Item, Length, Placement, Side};
use std::rc::Rc;

/// One of the two ways along an axis.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Direction {
    pub axis: usize,
    pub is_backwards: bool,
}

pub(crate) const fn forwards(axis: usize) -> Direction {
    Direction { axis, is_backwards: false }
}

pub(crate) const fn backwards(axis: usize) -> Direction {
    Direction { axis, is_backwards: true }
}

/// For each axis of the hold, the direction that is laid along it.
pub(crate) type Isometry = [Direction; 3];

pub(crate) const UNTURNED: Isometry = [forwards(X), forwards(Y), forwards(Z)];
pub(crate) const QUARTER_TURN: Isometry = [backwards(Y), forwards(X), forwards(Z)];

/// Rotations about one level axis, each with the side that it makes vertical.
const TIPS: [(Side, Isometry); 3] = [
    (Side::Height, UNTURNED),
    (Side::Width, [forwards(X), backwards(Z), forwards(Y)]),
    (Side::Length, [backwards(Z), forwards(Y), forwards(X)]),
];
/// The same with that side pointing down.
const TIPS_OVER: [(Side, Isometry); 4] = [
    (Side::Height, [forwards(X), backwards(Y), backwards(Z)]),
    (Side::Height, [backwards(X), forwards(Y), backwards(Z)]),
    (Side::Width, [forwards(X), forwards(Z), backwards(Y)]),
    (Side::Length, [forwards(Z), forwards(Y), backwards(X)]),
];

/// One way for a piece to lie, from the corner of the box around it.
pub(crate) struct Pose {
    pub size: Vector,
    /// They do not overlap. A plain box is one.
    pub solids: Vec<Cuboid>,
    /// The item's own parts, which a plan lists.
    parts: Vec<Cuboid>,
    pub centre: [f64; 3],
    /// The points that are a corner of an odd number of solids: the same however a shape is divided.
    outline: Vec<Vector>,
}

impl Pose {
    fn new(size: Vector, solids: Vec<Cuboid>, parts: Vec<Cuboid>) -> Self {
        let corner = |solid: &Cuboid, bits: usize| {
            [X, Y, Z].map(|a| if bits >> a & 1 == 1 { solid.high[a] } else { solid.low[a] })
        };
        let mut corners: Vec<Vector> =
            solids.iter().flat_map(|solid| (0..8).map(move |bits| corner(solid, bits))).collect();
        corners.order();
        let outline = corners
            .chunk_by(|a, b| a == b)
            .filter(|same| same.len() % 2 == 1)
            .map(|same| same[0])
            .collect();
        let mass = solids
            .iter()
            .fold(Mass::default(), |sum, solid| sum + Mass::filling(solid, volume(solid.size())));
        Self {
            size,
            centre: mass.moment.map(|moment| moment / mass.weight),
            solids,
            parts,
            outline,
        }
    }

    pub fn plain(size: Vector) -> Self {
        Self::new(size, vec![Cuboid::at([0; 3], size)], Vec::new())
    }

    pub fn moved(&self, by: Isometry) -> Self {
        let all = |cuboids: &[Cuboid]| cuboids.iter().map(|it| moved(it, self.size, by)).collect();
        Self::new(
            by.map(|Direction { axis, .. }| self.size[axis]),
            all(&self.solids),
            all(&self.parts),
        )
    }

    pub fn looks_like(&self, other: &Self) -> bool {
        (self.size, &self.outline) == (other.size, &other.outline)
    }
}

/// Where a cuboid within the box `size` goes when that box is moved onto itself.
fn moved(cuboid: &Cuboid, size: Vector, by: Isometry) -> Cuboid {
    let low = by.map(
        |Direction { axis, is_backwards }| {
            if is_backwards { size[axis] - cuboid.high[axis] } else { cuboid.low[axis] }
        },
    );
    Cuboid::at(low, by.map(|Direction { axis, .. }| cuboid.size()[axis]))
}

/// The distinct poses of a shaped item, upright and unturned first.
pub(crate) fn poses(item: &Item, steps: impl Fn(Length) -> i32) -> Vec<Rc<Pose>> {
    let on_grid = |parts: &[model::Cuboid]| {
        parts
            .iter()
            .map(|it| it.bounds().map(|it| it.map(&steps)))
            .map(|[low, size]| Cuboid::at(low, size))
            .collect()
    };
    let own = Pose::new(
        item.size().map(&steps),
        on_grid(&model::Cuboid::disjoint(&item.parts)),
        on_grid(&item.parts),
    );
    let mut tips = TIPS.to_vec();
    if item.may_turn_over() {
        tips.extend(TIPS_OVER);
    }
    tips.retain(|(side, _)| item.vertical.contains(side));
    let mut poses: Vec<Rc<Pose>> = Vec::new();
    for (_, tip) in tips {
        let turns =
            std::iter::successors(Some(own.moved(tip)), |pose| Some(pose.moved(QUARTER_TURN)));
        for pose in turns.take(if item.turn { 4 } else { 1 }) {
            if !poses.iter().any(|known| known.looks_like(&pose)) {
                poses.push(Rc::new(pose));
            }
        }
    }
    poses
}

/// A piece at a place.
#[derive(Clone)]
pub(crate) struct Body {
    pub class: usize,
    pub pose: Rc<Pose>,
    pub at: Vector,
}

impl Body {
    pub fn cuboid(&self) -> Cuboid {
        Cuboid::at(self.at, self.pose.size)
    }

    pub fn solids(&self) -> impl Iterator<Item = Cuboid> + Clone {
        self.pose.solids.iter().map(|solid| solid.moved_by(self.at))
    }

    /// Its centre of gravity.
    pub fn centre(&self) -> [f64; 3] {
        [X, Y, Z].map(|axis| f64::from(self.at[axis]) + self.pose.centre[axis])
    }

    /// Where it goes when the box `size` is moved onto itself.
    pub fn moved(&self, size: Vector, by: Isometry) -> Self {
        Self {
            class: self.class,
            pose: Rc::new(self.pose.moved(by)),
            at: moved(&self.cuboid(), size, by).low,
        }
    }

    pub fn placement(&self, item: &str, shift: Shift, step: i64) -> Placement {
        let place = |cuboid: &Cuboid| placement(item, cuboid, shift, step);
        let part = |part: &Cuboid| place(&part.moved_by(self.at));
        let mut placement = place(&self.cuboid());
        placement.parts = self
            .pose
            .parts
            .iter()
            .map(part)
            .map(|it| model::Cuboid::new(it.corner(), it.extent()))
            .collect();
        placement
    }
}

/// The box around `bodies`, from the origin.
pub(crate) fn extent(bodies: &[Body]) -> Vector {
    [X, Y, Z].map(|axis| bodies.iter().map(|body| body.cuboid().high[axis]).max().unwrap_or(0))
}
