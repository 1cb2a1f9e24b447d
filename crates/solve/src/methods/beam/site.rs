//! A space as seen from the corner that is filled first: the room there, and what surrounds it.

use super::Weights;
use crate::base::geometry::{ACROSS, Cuboid, Vector, X, Y, Z, select, unrolled};
use crate::load::spaces::Layout;
use crate::load::{LoadState, Move};

/// The face of a neighbour or wall, measured from the site's corner.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub low: [f32; 2],
    pub high: [f32; 2],
    pub distance: f32,
}

#[derive(Default)]
pub(super) struct Site {
    /// Where a block may go: the space, and with overhang some free air around it.
    pub room: Cuboid,
    /// Per axis, whether the corner is at the high end.
    corner: [bool; 3],
    /// Per axis, whether a wall or a deck covers the whole side at the corner.
    pub is_closed: [bool; 3],
    /// Per axis, the other faces at the corner, and those across the room.
    pub near: [Vec<Face>; 3],
    pub far: [Vec<Face>; 3],
    neighbours: Vec<Cuboid>,
}

/// How far a room may extend beyond its deck.
#[derive(Clone, Copy)]
pub(super) struct Overhang {
    /// At the corner: only to close a gap this narrow.
    pub lean: i32,
    /// Away from the corner.
    pub reach: i32,
}

impl Site {
    /// Settles on the room for `space`. Returns whether it leans over a gap at the corner.
    #[inline(never)]
    pub fn choose_room(
        &mut self,
        layout: &Layout,
        space: Cuboid,
        overhang: Option<Overhang>,
        load: &LoadState,
    ) -> bool {
        let corner = layout.corner(&space);
        self.room = space;
        self.corner = corner;
        let Some(Overhang { lean, reach }) = overhang else { return false };
        let margin = lean.max(reach) + 1;
        self.gather(load.open(), [margin, margin, 0]);
        let mut leans = false;
        unrolled!(for axis in [X, Y] {
            let [mut before, mut beyond] = layout.gaps(&self.room, axis);
            if axis == X {
                before = before.min(self.room.low[X] - load.totals.wall);
            }
            for other in self.neighbours.iter().filter(|other| other.faces(&self.room, axis)) {
                if other.high[axis] <= self.room.low[axis] {
                    before = before.min(self.room.low[axis] - other.high[axis]);
                } else {
                    beyond = beyond.min(other.low[axis] - self.room.high[axis]);
                }
            }
            let (near, far) = if corner[axis] { (beyond, before) } else { (before, beyond) };
            let near = if near <= lean { near } else { 0 };
            let far = far.min(reach);
            self.room.low[axis] -= if corner[axis] { far } else { near };
            self.room.high[axis] += if corner[axis] { near } else { far };
            leans |= near > 0;
        });
        leans
    }

    #[inline(never)]
    fn gather(&mut self, placed: &[Cuboid], margin: Vector) {
        let around = self.room.grown(margin);
        select(placed, &mut self.neighbours, |block| block.overlaps(&around));
    }

    /// Finds the faces that a block in the room could touch.
    pub fn survey(
        &mut self,
        layout: &Layout,
        placed: &[Cuboid],
        weights: &Weights,
        typical_side: i32,
    ) {
        let room = self.room;
        let corner = self.corner;
        let size = self.room.size();
        let near_gap = (typical_side as f32 * weights.touch) as i32;
        let far_gap = size.map(|side| (side as f32 * weights.touch) as i32);
        self.gather(placed, far_gap.map(|gap| gap.max(near_gap) + 1));

        let from_corner = |cuboid: &Cuboid| {
            let mut seen = Cuboid::default();
            unrolled!(for a in [X, Y, Z] {
                if corner[a] {
                    seen.low[a] = room.high[a] - cuboid.high[a];
                    seen.high[a] = room.high[a] - cuboid.low[a];
                } else {
                    seen.low[a] = cuboid.low[a] - room.low[a];
                    seen.high[a] = cuboid.high[a] - room.low[a];
                }
            });
            seen
        };
        let walls = from_corner(&layout.region);
        unrolled!(for axis in [X, Y, Z] {
            self.near[axis].clear();
            self.far[axis].clear();
            self.is_closed[axis] = -walls.low[axis] <= near_gap || (layout.gravity && axis == Z);
            if walls.high[axis] - size[axis] <= far_gap[axis] {
                self.far[axis].push(Face {
                    low: [0.0; 2],
                    high: [f32::MAX; 2],
                    distance: walls.high[axis] as f32,
                });
            }
        });
        let own = Cuboid::at([0; 3], size);
        for other in self.neighbours.iter().map(from_corner) {
            // The room is empty, so a neighbour lies off it along some axis. Off two, it is no use.
            let axis = match [X, Y, Z].map(|axis| other.overlaps_along(&own, axis)) {
                [false, true, true] => X,
                [true, false, true] => Y,
                [true, true, false] => Z,
                _ => continue,
            };
            let face = Face {
                low: ACROSS[axis].map(|a| other.low[a].max(0) as f32),
                high: ACROSS[axis].map(|a| other.high[a] as f32),
                distance: other.low[axis] as f32,
            };
            if other.low[axis] > 0 {
                self.far[axis].push(face);
            } else if -other.high[axis] <= near_gap && !self.is_closed[axis] {
                self.near[axis].push(face);
            }
        }
    }

    /// The block of this size and index, pushed into the corner.
    #[inline]
    pub fn place(&self, block: u32, size: Vector) -> Move {
        let Self { room, corner, .. } = self;
        let low = [X, Y, Z].map(|a| if corner[a] { room.high[a] - size[a] } else { room.low[a] });
        Move { block, cuboid: Cuboid::at(low, size), mirrored: [corner[X], corner[Y]] }
    }
}
