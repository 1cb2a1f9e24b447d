//! A space as seen from the corner that is filled first, and how well a block suits it there.

use super::Weights;
use super::waste::Waste;
use crate::geometry::{ACROSS, Cuboid, Vector, X, Y, Z};
use crate::load::Move;
use crate::math::log2;

/// Keeps logarithms finite for a block that touches nothing.
const LEAST_SHARE: f32 = 1e-3;

/// The face of a neighbour or wall, measured from the site's corner.
#[derive(Clone, Copy)]
struct Face {
    low: [f32; 2],
    high: [f32; 2],
    distance: f32,
}

#[derive(Default)]
pub(super) struct Site {
    /// Where a block may go: the space, and with overhang some free air around it.
    pub room: Cuboid,
    /// Per axis, whether the corner is at the high end.
    corner: [bool; 3],
    size: [f32; 3],
    /// Per axis, the faces at the corner and those across the room.
    near: [Vec<Face>; 3],
    far: [Vec<Face>; 3],
    neighbours: Vec<Cuboid>,
    contact_weight: f32,
    usable_weight: f32,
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
    pub fn choose_room(
        &mut self,
        (space, corner): (Cuboid, [bool; 3]),
        overhang: Option<Overhang>,
        (region, placed): (&Cuboid, &[Cuboid]),
    ) -> bool {
        (self.room, self.corner) = (space, corner);
        let Some(Overhang { lean, reach }) = overhang else { return false };
        let margin = lean.max(reach) + 1;
        self.gather(placed, [margin, margin, 0]);
        let mut leans = false;
        for axis in [X, Y] {
            let (mut before, mut beyond) =
                (self.room.low[axis] - region.low[axis], region.high[axis] - self.room.high[axis]);
            for other in self.neighbours.iter().filter(|other| other.faces(&self.room, axis)) {
                if other.high[axis] <= self.room.low[axis] {
                    before = before.min(self.room.low[axis] - other.high[axis]);
                } else {
                    beyond = beyond.min(other.low[axis] - self.room.high[axis]);
                }
            }
            let (near, far) = if corner[axis] { (beyond, before) } else { (before, beyond) };
            let (near, far) = (if near <= lean { near } else { 0 }, far.min(reach));
            self.room.low[axis] -= if corner[axis] { far } else { near };
            self.room.high[axis] += if corner[axis] { near } else { far };
            leans |= near > 0;
        }
        leans
    }

    fn gather(&mut self, placed: &[Cuboid], margin: Vector) {
        let around = Cuboid {
            low: [X, Y, Z].map(|axis| self.room.low[axis] - margin[axis]),
            high: [X, Y, Z].map(|axis| self.room.high[axis] + margin[axis]),
        };
        self.neighbours.clear();
        self.neighbours.extend(placed.iter().filter(|c| c.overlaps(&around)));
    }

    /// Finds what surrounds the room. `progress` runs from 0 in an empty hold to 1 in a full one.
    pub fn survey(
        &mut self,
        region: &Cuboid,
        placed: &[Cuboid],
        weights: &Weights,
        (gravity, typical_side, progress): (bool, i32, f32),
    ) {
        let size = self.room.size();
        self.size = size.map(|side| side as f32);
        let blend = |early: f32, late: f32| early + (late - early) * progress;
        self.contact_weight = blend(weights.contact_early, weights.contact_late);
        self.usable_weight = blend(weights.usable_early, weights.usable_late);
        let near_gap = (typical_side as f32 * weights.touch) as i32;
        let far_gap = self.size.map(|side| (side * weights.touch) as i32);
        self.gather(placed, far_gap.map(|gap| gap.max(near_gap) + 1));

        let (room, corner) = (self.room, self.corner);
        let from_corner = |cuboid: &Cuboid| {
            let mut seen = Cuboid::default();
            for a in [X, Y, Z] {
                (seen.low[a], seen.high[a]) = if corner[a] {
                    (room.high[a] - cuboid.high[a], room.high[a] - cuboid.low[a])
                } else {
                    (cuboid.low[a] - room.low[a], cuboid.high[a] - room.low[a])
                };
            }
            seen
        };
        let walls = from_corner(region);
        let own = Cuboid::at([0; 3], size);
        let mut is_closed = [false; 3];
        for axis in [X, Y, Z] {
            let wall = |distance: i32| Face {
                low: [0.0; 2],
                high: [f32::MAX; 2],
                distance: distance as f32,
            };
            self.near[axis].clear();
            self.far[axis].clear();
            is_closed[axis] = -walls.low[axis] <= near_gap || (gravity && axis == Z);
            if is_closed[axis] {
                self.near[axis].push(wall(0));
            }
            if walls.high[axis] - size[axis] <= far_gap[axis] {
                self.far[axis].push(wall(walls.high[axis]));
            }
        }
        for other in self.neighbours.iter().map(from_corner) {
            for axis in [X, Y, Z].into_iter().filter(|&axis| other.faces(&own, axis)) {
                let face = |distance: i32| Face {
                    low: ACROSS[axis].map(|a| other.low[a].max(0) as f32),
                    high: ACROSS[axis].map(|a| other.high[a] as f32),
                    distance: distance as f32,
                };
                if other.low[axis] > 0 {
                    self.far[axis].push(face(other.low[axis]));
                } else if -other.high[axis] <= near_gap && !is_closed[axis] {
                    self.near[axis].push(face(0));
                }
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

    /// What the place adds to a block's rank: 0 at the very best. Gives `None` as soon as it is
    /// clear that this will not exceed `to_beat`.
    #[inline]
    pub fn suitability(
        &self,
        size: Vector,
        waste: &Waste,
        weights: &Weights,
        to_beat: f32,
    ) -> Option<f32> {
        let room = self.room.size();
        let side = size.map(|side| side as f32);
        let area = [side[Y] * side[Z], side[X] * side[Z], side[X] * side[Y]];
        let half_surface = area[X] + area[Y] + area[Z];
        let closeness = |axis: usize, distance: f32| {
            let share = 1.0 - (distance - side[axis]) / (weights.touch * side[axis]);
            if share > 0.0 { share } else { 0.0 }
        };
        let contact_score = |touching: f32| {
            self.contact_weight * log2(touching / (2.0 * half_surface) + LEAST_SHARE)
        };

        let reaches = [X, Y, Z].map(|axis| closeness(axis, self.size[axis]));
        let most_touching =
            half_surface + area[X] * reaches[X] + area[Y] * reaches[Y] + area[Z] * reaches[Z];
        let best_contact = contact_score(most_touching);
        if best_contact <= to_beat {
            return None;
        }
        let (mut usable, mut wasted) = (1.0, 0.0);
        for axis in [X, Y, Z] {
            let lost = waste.of(axis, room[axis] - size[axis]);
            usable *= 1.0 - lost / self.size[axis];
            wasted += lost / (side[axis] + lost);
        }
        let room_score = self.usable_weight * log2(usable + LEAST_SHARE) - weights.waste * wasted;
        if best_contact + room_score <= to_beat {
            return None;
        }

        let (mut touching, mut level_rim) = (0.0, 0.0);
        for axis in [X, Y, Z] {
            let [u, v] = ACROSS[axis].map(|a| side[a]);
            let mut shared_area = |face: &Face, closeness: f32| {
                let along = |low: f32, high: f32, side: f32| {
                    let length = (if high < side { high } else { side }) - low;
                    if length > 0.0 { length } else { 0.0 }
                };
                let width = along(face.low[0], face.high[0], u) * closeness;
                level_rim += if axis != Z && face.high[1] == v { width } else { 0.0 };
                width * along(face.low[1], face.high[1], v)
            };
            let mut met: f32 = self.near[axis].iter().map(|face| shared_area(face, 1.0)).sum();
            if reaches[axis] > 0.0 {
                let faces = self.far[axis].iter();
                met += faces
                    .map(|face| shared_area(face, closeness(axis, face.distance)))
                    .sum::<f32>();
            }
            let flush = area[axis] * (1.0 + reaches[axis]);
            touching += met + weights.flush * (flush - met);
        }
        let rim = 2.0 * (side[X] + side[Y]);
        let level = if reaches[Z] > 0.0 { 0.5 } else { (level_rim / rim).min(0.5) };
        let score = contact_score(touching) + room_score + weights.level * (2.0 * level - 1.0);
        (score > to_beat).then_some(score)
    }
}
