//! The empty spaces of a load. They overlap each other, and each is as large as it can be.
//!
//! With gravity off they are the maximal empty cuboids. With gravity each is the air above a
//! *deck*: a maximal rectangle of floor, or of tops at one level. Where pieces may overhang, a
//! deck also spans narrow gaps between tops.

use super::LoadState;
use crate::base::geometry::{Cuboid, Rect, Vector, X, Y, Z, fits, is_within, unrolled};
use crate::problem::Problem;

/// A new top makes at most this many decks. Only wide, level fields of many blocks reach it.
const MOST_MERGED: usize = 24;

/// How spaces are formed and in which order they are filled.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    /// The part of the hold that is being filled.
    pub region: Cuboid,
    pub gravity: bool,
    pub tolerance: i32,
    /// Along and across, whether filling starts from both walls, which gathers the waste in the middle.
    pub from_both_walls: [bool; 2],
    pub distance_weights: [f32; 3],
    /// No piece can use a smaller space.
    pub smallest: Vector,
    /// The widest gap that a deck spans.
    pub span: i32,
}

impl Layout {
    /// Keeps every space, and fills from the corner at the origin.
    pub fn plain(problem: &Problem, region: Cuboid) -> Self {
        let gravity = problem.support.has_gravity();
        let tolerance = problem.tolerance;
        Self {
            region,
            gravity,
            tolerance,
            from_both_walls: [false; 2],
            distance_weights: [1.0; 3],
            smallest: [1; 3],
            span: 0,
        }
    }

    /// The distances from `space` to the low and the high wall.
    #[inline]
    pub fn gaps(&self, space: &Cuboid, axis: usize) -> [i32; 2] {
        [space.low[axis] - self.region.low[axis], self.region.high[axis] - space.high[axis]]
    }

    /// Per axis, whether the corner of `space` to fill first is at its high end.
    #[inline]
    pub fn corner(&self, space: &Cuboid) -> [bool; 3] {
        let is_high =
            |a: usize| self.from_both_walls[a] & (self.gaps(space, a)[1] < self.gaps(space, a)[0]);
        [is_high(X), is_high(Y), false]
    }

    /// Spaces nearer a corner of the region come first, and among those the larger.
    #[inline]
    fn turn_of(&self, space: &Cuboid) -> u64 {
        let corner = self.corner(space);
        let size = space.size();
        let mut distance = 0.0;
        unrolled!(for axis in [X, Y, Z] {
            distance += self.gaps(space, axis)[usize::from(corner[axis])] as f32
                * self.distance_weights[axis];
        });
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
pub(crate) struct Spaces(Vec<Space>);

/// Buffers for [`Spaces::update`].
#[derive(Default)]
pub(crate) struct Scratch {
    fresh: Vec<Cuboid>,
    /// The parts of the spaces that a block cuts, by the side of the block that they are on.
    parts: [Vec<Cuboid>; 6],
    touching: Vec<Cuboid>,
    level: Vec<Rect>,
    merged: Vec<Rect>,
}

impl Spaces {
    /// The spaces around what `load` has from the start.
    pub fn new(layout: &Layout, load: &LoadState, scratch: &mut Scratch) -> Self {
        let mut spaces = Self(vec![Space { cuboid: layout.region, turn: 0 }]);
        for index in 0..load.placed.len() {
            spaces.update(layout, load, index, scratch, |_| true);
        }
        spaces
    }

    /// Back to the whole region.
    pub fn empty(&mut self, layout: &Layout) {
        self.0.clear();
        self.0.push(Space { cuboid: layout.region, turn: 0 });
    }

    pub fn iter(&self) -> impl Iterator<Item = &Cuboid> {
        self.0.iter().map(|space| &space.cuboid)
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

    pub fn discard_before(&mut self, x: i32) {
        self.0.retain(|space| space.cuboid.low[X] >= x);
    }

    pub fn discard(&mut self, index: usize) {
        self.0.swap_remove(index);
    }

    /// Takes account of the block at this index in `load.placed`. New spaces of a size that
    /// `is_of_use` denies are not kept.
    #[inline]
    pub fn update(
        &mut self,
        layout: &Layout,
        load: &LoadState,
        newest: usize,
        scratch: &mut Scratch,
        is_of_use: impl Fn(Vector) -> bool,
    ) {
        self.take_out(layout, &load.placed[newest], scratch, is_of_use);
        let Some(top) = load.tops.get(newest) else { return };
        self.add_decks(layout, load, newest, top.level, scratch);
        if layout.tolerance <= 0 {
            return;
        }
        // The new top also widens the decks that are just above it.
        for other in &load.tops[load.totals.walled..newest] {
            let gap = top.solid.shared_with(&other.solid);
            let is_near =
                [X, Y].into_iter().all(|axis| gap.low[axis] - gap.high[axis] <= layout.span);
            if is_near && other.level > top.level && top.is_at(other.level, layout.tolerance) {
                self.add_decks(layout, load, newest, other.level, scratch);
            }
        }
    }

    /// Cuts the spaces around `block`. With gravity off, that is all of [`Self::update`].
    #[inline]
    pub fn take_out(
        &mut self,
        layout: &Layout,
        block: &Cuboid,
        scratch: &mut Scratch,
        is_of_use: impl Fn(Vector) -> bool,
    ) {
        let Scratch { parts, touching, .. } = scratch;
        let with_skin = block.grown([1; 3]);
        parts.iter_mut().for_each(Vec::clear);
        touching.clear();
        for index in (0..self.0.len()).rev() {
            let cuboid = self.0[index].cuboid;
            if !cuboid.overlaps(&with_skin) {
                continue;
            } else if cuboid.overlaps(block) {
                split(layout, &cuboid, block, |side, part| parts[side].push(part));
                self.0.swap_remove(index);
            } else {
                touching.push(cuboid);
            }
        }
        // A part can lie only within another on its own side, or within a space that touches the block.
        for parts in parts.iter().filter(|parts| !parts.is_empty()) {
            self.add_maximal(layout, parts, touching, &is_of_use);
        }
    }

    /// Adds those of `fresh` that lie within no other, and within none of `existing`.
    #[inline]
    fn add_maximal(
        &mut self,
        layout: &Layout,
        fresh: &[Cuboid],
        existing: &[Cuboid],
        is_of_use: impl Fn(Vector) -> bool,
    ) {
        for (index, cuboid) in fresh.iter().enumerate() {
            let covering = |others: &[Cuboid]| {
                others.iter().map(|other| u32::from(other.contains(cuboid))).sum::<u32>()
            };
            // Each covers itself. Of several equal ones, the last is kept.
            let is_covered = covering(existing) > 0
                || (covering(fresh) > 1
                    && (fresh.iter().enumerate()).any(|(at, other)| {
                        other.contains(cuboid) && (other != cuboid || at > index)
                    }));
            if !is_covered && is_of_use(cuboid.size()) {
                self.0.push(Space { cuboid: *cuboid, turn: layout.turn_of(cuboid) });
            }
        }
    }

    /// Adds the decks at `height` that the top at index `newest` is part of.
    fn add_decks(
        &mut self,
        layout: &Layout,
        load: &LoadState,
        newest: usize,
        height: i32,
        scratch: &mut Scratch,
    ) {
        let mut floor = layout.region.footprint();
        let roof = layout.region.high[Z];
        floor.low[X] = floor.low[X].max(load.totals.wall);
        let top = load.tops[newest].solid.shared_with(&floor);
        if roof - height < layout.smallest[Z] || top.is_empty() {
            return;
        }
        let Scratch { fresh, level, merged, .. } = scratch;
        // Nothing can stand across two stack groups, and a deck of both would hide each one's own.
        let groups = &load.stack_groups;
        let at_level = (load.totals.walled..).zip(&load.tops[load.totals.walled..newest]).filter(
            |&(index, other)| {
                other.is_at(height, layout.tolerance)
                    && (groups.is_empty() || groups[index] == groups[newest])
            },
        );
        level.clear();
        level.extend(
            at_level
                .map(|(_, other)| other.solid.shared_with(&floor))
                .filter(|rect| !rect.is_empty()),
        );
        merge(top, level, layout.span, merged);

        fresh.clear();
        let airs = merged.iter().map(|deck| deck.between(height, roof));
        fresh.extend(airs.filter(|air| fits(layout.smallest, air.size())));
        let around = merged.iter().fold(top, |all, deck| all.around(deck)).between(height, roof);
        for block in load.open().iter().filter(|block| block.overlaps(&around)) {
            cut(layout, fresh, block, &top);
        }
        if merged.len() > 1 {
            let supersedes = |air: &Cuboid, old: &Cuboid| {
                let raised = Cuboid { low: [old.low[X], old.low[Y], height], ..*old };
                is_within(height - old.low[Z], layout.tolerance) && air.contains(&raised)
            };
            self.0.retain(|old| !fresh.iter().any(|air| supersedes(air, &old.cuboid)));
        }
        self.add_maximal(layout, fresh, &[], |_| true);
    }
}

/// Takes `block` out of the air above some decks. Parts that lose touch with the new `top` were
/// spaces before or were found useless. Without pruning, each overhang would multiply the rest.
fn cut(layout: &Layout, airs: &mut Vec<Cuboid>, block: &Cuboid, top: &Rect) {
    for index in (0..airs.len()).rev() {
        if airs[index].overlaps(block) {
            split(layout, &airs.swap_remove(index), block, |_, part| {
                let is_on_top = !part.footprint().shared_with(top).is_empty();
                if is_on_top
                    && airs.len() < MOST_MERGED
                    && !airs.iter().any(|air| air.contains(&part))
                {
                    airs.push(part);
                }
            });
        }
    }
}

/// Hands over the parts of `space` on each side of `block`. Under gravity, the part above is not a deck.
#[inline]
fn split(layout: &Layout, space: &Cuboid, block: &Cuboid, mut add: impl FnMut(usize, Cuboid)) {
    unrolled!(for axis in [X, Y, Z] {
        if block.low[axis] - space.low[axis] >= layout.smallest[axis] {
            let mut part = *space;
            part.high[axis] = block.low[axis];
            add(axis, part);
        }
        if space.high[axis] - block.high[axis] >= layout.smallest[axis]
            && !(layout.gravity && axis == Z)
        {
            let mut part = *space;
            part.low[axis] = block.high[axis];
            add(3 + axis, part);
        }
    });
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
            unrolled!(for (along, across) in [(X, Y), (Y, X)] {
                if shared.low[across] < shared.high[across]
                    && shared.low[along] - shared.high[along] <= span
                {
                    let mut strip = rect.around(&other);
                    strip.low[across] = shared.low[across];
                    strip.high[across] = shared.high[across];
                    if merged.len() < MOST_MERGED
                        && !merged.iter().any(|known| known.contains(&strip))
                    {
                        merged.push(strip);
                    }
                }
            });
        }
        next += 1;
    }
}
