//! A place where cases can be set down: the deck, or a top with the others near it at its level.

use super::goods::Goods;
use super::stack::Stack;
use crate::base::geometry::{Cuboid, Rect, Vector, X, Y, Z, is_within};
use crate::rules::support::Top;

/// Tops further apart than this share of a mean case's side are not bridged.
const WIDEST_GAP: f32 = 0.4;

/// Its lists are buffers that are filled anew for each place.
#[derive(Default)]
pub(super) struct Ledge {
    pub level: i32,
    /// The first is at the very level, and the others up to the height tolerance above it.
    /// There are none on the deck.
    pub tops: Vec<Top>,
    /// In step with `tops`: the indices of their cases.
    pub bearers: Vec<usize>,
    /// The largest empty boxes that stand on it.
    pub rooms: Vec<Cuboid>,
    /// The cases around it that rise above it, with their articles.
    pub neighbours: Vec<(Cuboid, u32)>,
    /// The rectangle around the tops.
    ground: Rect,
    least: Least,
    parts: Vec<Cuboid>,
}

/// The smallest that any loose case is: across, in footprint, and in height.
#[derive(Clone, Copy, Default)]
pub(super) struct Least {
    side: i32,
    pub area: i64,
    pub height: i32,
}

impl Least {
    pub const OF_NOTHING: Self = Self { side: i32::MAX, area: i64::MAX, height: i32::MAX };

    pub fn include(&mut self, size: Vector) {
        self.side = self.side.min(size[X]).min(size[Y]);
        self.area = self.area.min(i64::from(size[X]) * i64::from(size[Y]));
        self.height = self.height.min(size[Z]);
    }

    /// Whether some case could stand on a strip this wide, with a little overhang.
    #[inline]
    pub fn could_stand_on(&self, strip: i32) -> bool {
        strip >= self.side - self.side / 8
    }
}

impl Ledge {
    /// Looks at the top of the case with this index, or at the deck.
    pub fn survey(&mut self, goods: &Goods, stack: &Stack, case: Option<usize>, least: Least) {
        let whole = goods.hold.cuboid();
        self.least = least;
        self.tops.clear();
        self.bearers.clear();
        self.ground = whole.footprint();
        self.level = 0;
        let mut room = whole;
        if let Some(case) = case {
            self.gather_tops(goods, stack, case);
            let lip = self.ground.size().map(|side| side / 4);
            let around = self.ground.between(self.level, whole.high[Z]).grown([lip[X], lip[Y], 0]);
            room = around
                .footprint()
                .shared_with(&room.footprint())
                .between(self.level, whole.high[Z]);
        }
        self.rooms.clear();
        self.neighbours.clear();
        if !self.is_of_use(&room) {
            return;
        }
        self.rooms.push(room);
        for (index, case) in stack.cases.iter().enumerate() {
            if case.cuboid.overlaps(&room) && !self.bearers.contains(&index) {
                self.take(&case.cuboid, case.article);
                if self.rooms.is_empty() {
                    return;
                }
            }
        }
    }

    fn gather_tops(&mut self, goods: &Goods, stack: &Stack, first: usize) {
        let seed = &stack.cases[first];
        self.level = seed.top.level;
        self.tops.push(seed.top);
        self.bearers.push(first);
        self.ground = seed.top.solid;
        let gap = (WIDEST_GAP * goods.mean_side) as i32;
        let reach = seed.cuboid.grown([gap, gap, 0]);
        for (index, case) in stack.cases.iter().enumerate() {
            if is_within(case.top.level - self.level, goods.problem.tolerance)
                && index != first
                && case.cuboid.faces(&reach, Z)
            {
                self.tops.push(case.top);
                self.bearers.push(index);
                self.ground = self.ground.around(&case.top.solid);
            }
        }
    }

    /// Takes the room of a case out of the rooms.
    #[inline(never)]
    pub fn take(&mut self, case: &Cuboid, article: u32) {
        self.neighbours.push((*case, article));
        let mut parts = std::mem::take(&mut self.parts);
        parts.clear();
        let mut index = 0;
        while index < self.rooms.len() {
            if !self.rooms[index].overlaps(case) {
                index += 1;
                continue;
            }
            let room = self.rooms.swap_remove(index);
            for axis in [X, Y, Z] {
                let mut before = room;
                before.high[axis] = case.low[axis];
                if self.is_of_use(&before) {
                    parts.push(before);
                }
            }
            for axis in [X, Y] {
                let mut beyond = room;
                beyond.low[axis] = case.high[axis];
                if self.is_of_use(&beyond) {
                    parts.push(beyond);
                }
            }
        }
        for (index, part) in parts.iter().enumerate() {
            let mut others = self.rooms.iter().chain(&parts[index + 1..]);
            if !others.any(|other| other.contains(part)) {
                self.rooms.push(*part);
            }
        }
        self.parts = parts;
    }

    /// A case of this size at this corner, on the highest of the tops that are under it.
    #[inline]
    pub fn resting(&self, [x, y]: [i32; 2], size: Vector) -> Cuboid {
        let base = Cuboid::at([x, y, 0], size).footprint();
        let is_under =
            |top: &&Top| top.level > self.level && !top.solid.shared_with(&base).is_empty();
        let level = self.tops.iter().filter(is_under).map(|top| top.level).max();
        Cuboid::at([x, y, level.unwrap_or(self.level)], size)
    }

    /// Whether the smallest case might go into it, with more than half of its base over the tops.
    #[inline]
    fn is_of_use(&self, room: &Cuboid) -> bool {
        let [length, width, height] = room.size();
        let Least { side, area, height: least_height } = self.least;
        (length >= side) & (width >= side) & (height >= least_height)
            && room.footprint().shared_with(&self.ground).area() >= area / 5 * 3
    }
}
