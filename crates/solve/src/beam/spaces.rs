//! The empty spaces of a load. They overlap each other, and each is as large as it can be.
//!
//! With gravity off they are the maximal empty cuboids. With gravity each is the air above a
//! *deck*: a maximal rectangle of floor, or of tops at one level. Where pieces may overhang, a
//! deck also spans narrow gaps between tops.

use crate::geometry::{Cuboid, Rect, Vector, X, Y, Z, fits};
use crate::load::LoadState;

/// Merging stops at this many rectangles. Only wide, level fields of many blocks reach it.
const MOST_MERGED: usize = 24;

/// How spaces are formed and in which order they are filled.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub hold: Vector,
    pub gravity: bool,
    /// Per axis, whether filling starts from both walls, which gathers the waste in the middle.
    pub from_both_walls: [bool; 3],
    pub distance_weights: [f32; 3],
    /// No piece can use a smaller space.
    pub smallest: Vector,
    /// The widest gap that a deck spans.
    pub span: i32,
}

impl Layout {
    /// Per axis, whether the corner of `space` to fill first is at its high end.
    #[inline]
    pub fn corner(&self, space: &Cuboid) -> [bool; 3] {
        [X, Y, Z].map(|a| self.from_both_walls[a] & (self.hold[a] - space.high[a] < space.low[a]))
    }

    /// Spaces nearer a corner of the hold come first, and among those the larger.
    #[inline]
    fn turn_of(&self, space: &Cuboid) -> u64 {
        let (corner, size) = (self.corner(space), space.size());
        let mut distance = 0.0;
        for axis in [X, Y, Z] {
            let gap =
                if corner[axis] { self.hold[axis] - space.high[axis] } else { space.low[axis] };
            distance += gap as f32 * self.distance_weights[axis];
        }
        let volume = size[X] as f32 * size[Y] as f32 * size[Z] as f32;
        u64::from(distance.to_bits()) << 32 | u64::from(!volume.to_bits())
    }
}

#[derive(Clone, Copy)]
struct Space {
    cuboid: Cuboid,
    turn: u64,
}

#[derive(Default)]
pub(super) struct Spaces(Vec<Space>);

/// Buffers for [`Spaces::update`].
#[derive(Default)]
pub(super) struct Scratch {
    fresh: Vec<Cuboid>,
    touching: Vec<Cuboid>,
    level: Vec<Rect>,
    merged: Vec<Rect>,
}

impl Spaces {
    pub fn whole(layout: &Layout) -> Self {
        Self(vec![Space { cuboid: Cuboid::at([0; 3], layout.hold), turn: 0 }])
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.0.clone_from(&other.0);
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The space to fill next, with its index.
    #[inline]
    pub fn next(&self) -> Option<(usize, Cuboid)> {
        let (index, space) = self.0.iter().enumerate().min_by_key(|(_, space)| space.turn)?;
        Some((index, space.cuboid))
    }

    pub fn discard(&mut self, index: usize) {
        self.0.swap_remove(index);
    }

    /// Takes account of the last block placed in `load`.
    pub fn update(&mut self, layout: &Layout, load: &LoadState, scratch: &mut Scratch) {
        let Some(block) = load.moves.last().map(|made| made.cuboid) else { return };
        let Scratch { fresh, touching, .. } = scratch;
        let with_skin = Cuboid { low: block.low.map(|c| c - 1), high: block.high.map(|c| c + 1) };
        fresh.clear();
        touching.clear();
        let mut index = 0;
        while let Some(&Space { cuboid, .. }) = self.0.get(index) {
            if cuboid.overlaps(&with_skin) {
                if cuboid.overlaps(&block) {
                    split(layout, &cuboid, &block, fresh);
                    self.0.swap_remove(index);
                    continue;
                }
                touching.push(cuboid);
            }
            index += 1;
        }
        self.add_maximal(layout, fresh, touching);
        if layout.gravity && layout.hold[Z] - block.high[Z] >= layout.smallest[Z] {
            self.add_decks(layout, load, scratch);
        }
    }

    /// Adds those of `fresh` that lie within no other, and within none of `rivals`.
    #[inline]
    fn add_maximal(&mut self, layout: &Layout, fresh: &[Cuboid], rivals: &[Cuboid]) {
        for (index, cuboid) in fresh.iter().enumerate() {
            let covers = |other: &Cuboid| other.contains(cuboid);
            let is_covered = fresh[..index].iter().any(covers)
                || fresh[index + 1..].iter().any(|other| covers(other) && other != cuboid)
                || rivals.iter().any(covers);
            if !is_covered {
                self.0.push(Space { cuboid: *cuboid, turn: layout.turn_of(cuboid) });
            }
        }
    }

    /// Adds the decks that the newest top is part of.
    fn add_decks(&mut self, layout: &Layout, load: &LoadState, scratch: &mut Scratch) {
        let Some((top, older)) = load.tops.split_last() else { return };
        let Scratch { fresh, level, merged, .. } = scratch;
        level.clear();
        level
            .extend(older.iter().filter(|other| other.level == top.level).map(|other| other.solid));
        merge(top.solid, level, layout.span, merged);

        fresh.clear();
        let airs = merged.iter().map(|deck| deck.between(top.level, layout.hold[Z]));
        fresh.extend(airs.filter(|air| fits(layout.smallest, air.size())));
        let around = merged.iter().fold(top.solid, |all, deck| all.around(deck));
        let around = around.between(top.level, layout.hold[Z]);
        for block in load.moves.iter().map(|made| &made.cuboid).filter(|c| c.overlaps(&around)) {
            for index in (0..fresh.len()).rev() {
                if fresh[index].overlaps(block) {
                    split(layout, &fresh.swap_remove(index), block, fresh);
                }
            }
        }
        // Parts that are cut off from the new top were spaces before, or were found useless.
        fresh.retain(|air| !air.footprint().shared_with(&top.solid).is_empty());
        if merged.len() > 1 || merged[0] != top.solid {
            self.0.retain(|old| !fresh.iter().any(|air| air.contains(&old.cuboid)));
        }
        self.add_maximal(layout, fresh, &[]);
    }
}

/// Adds the parts of `space` on each side of `block`. Under gravity, the part above is not a deck.
#[inline]
fn split(layout: &Layout, space: &Cuboid, block: &Cuboid, parts: &mut Vec<Cuboid>) {
    for axis in [X, Y, Z] {
        if block.low[axis] - space.low[axis] >= layout.smallest[axis] {
            let mut part = *space;
            part.high[axis] = block.low[axis];
            parts.push(part);
        }
        if space.high[axis] - block.high[axis] >= layout.smallest[axis]
            && !(layout.gravity && axis == Z)
        {
            let mut part = *space;
            part.low[axis] = block.high[axis];
            parts.push(part);
        }
    }
}

/// Grows `start` across its neighbours in `level` into the largest rectangles it can find.
fn merge(start: Rect, level: &[Rect], span: i32, merged: &mut Vec<Rect>) {
    merged.clear();
    merged.push(start);
    let mut next = 0;
    while next < merged.len() && !level.is_empty() {
        let rect = merged[next];
        for index in 0..level.len() + next {
            let other =
                if index < level.len() { level[index] } else { merged[index - level.len()] };
            let shared = rect.shared_with(&other);
            for (along, across) in [(X, Y), (Y, X)] {
                if shared.low[across] < shared.high[across]
                    && shared.low[along] - shared.high[along] <= span
                {
                    let mut strip = rect.around(&other);
                    (strip.low[across], strip.high[across]) =
                        (shared.low[across], shared.high[across]);
                    if merged.len() < MOST_MERGED
                        && !merged.iter().any(|known| known.contains(&strip))
                    {
                        merged.push(strip);
                    }
                }
            }
        }
        next += 1;
    }
}
