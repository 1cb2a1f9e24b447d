//! Which blocks start a wall, and which go into a space.

use super::Style;
use super::wall::Wall;
use crate::base::geometry::{Cuboid, Vector, X, Y, Z, fits, volume};
use crate::base::grid::Grid;
use crate::base::math::Scrambler;
use crate::load::LoadBuilder;
use loadwright_model::sorting::Sorting;
use std::collections::HashMap;

/// How many of the best pieces for a size of space are remembered.
const REMEMBERED: usize = 10;

/// A class in one orientation.
#[derive(Clone, Copy)]
struct Piece {
    class: usize,
    size: Vector,
    most_tiers: i32,
    wave: u32,
    /// How many there were when the wall was begun.
    stock: u32,
}

/// Less is better.
type Estimate = (u32, f32);

pub(super) struct Chooser {
    style: Style,
    /// Under the simple style, the bulkiest first.
    pieces: Vec<Piece>,
    /// Those that no other fits within.
    least: Vec<Vector>,
    smallest: Vector,
    /// How far the air above a block reaches out over a gap that takes nothing.
    pub lip: i32,
    best_for: HashMap<Vector, Vec<Piece>, Scrambler>,
}

impl Chooser {
    pub fn new(builder: &LoadBuilder, classes: &[usize], style: Style) -> Self {
        let (problem, hold) = (builder.request.problem, builder.request.hold);
        let mut pieces = Vec::new();
        for &class in classes {
            let own = &problem.classes[class];
            let (wave, stock) = (builder.waves[class], builder.most(class));
            let piece = |&size: &Vector| Piece {
                class,
                size,
                most_tiers: own.most_tiers(size),
                wave,
                stock,
            };
            pieces.extend(own.orientations.iter().filter(|&&size| hold.takes(size)).map(piece));
        }
        pieces.order_by_key(|piece| (-shortest(piece.size), piece.size));
        let mut least: Vec<Vector> = Vec::new();
        for size in pieces.iter().rev().map(|piece| piece.size) {
            if !least.iter().any(|&other| fits(other, size)) {
                least.retain(|&other| !fits(size, other));
                least.push(size);
            }
        }
        builder.request.meter.tick(8 * pieces.len());
        let smallest = [X, Y, Z].map(|axis| least.iter().map(|size| size[axis]).min().unwrap_or(1));
        // Half of what it may overhang on one side, since it can do so on two.
        let lip = match problem.support.has_gravity() {
            true => (problem.support.lip(smallest[X].min(smallest[Y])) / 2.0) as i32,
            false => i32::MAX,
        };
        Self { style, pieces, least, smallest, lip, best_for: HashMap::default() }
    }

    pub fn has_a_piece_for(&self, room: Vector) -> bool {
        fits(self.smallest, room) && self.least.iter().any(|&size| fits(size, room))
    }

    /// Up to `width` walls of one block each: those that leave the least width, and then the least
    /// height. Every item has its best orientation among them before any has a second.
    pub fn roots(&self, builder: &mut LoadBuilder, rest: Cuboid, width: usize) -> Vec<Wall> {
        let mut roots = Vec::new();
        for piece in self.pieces.iter().filter(|piece| fits(piece.size, rest.size())) {
            let mut slice = rest;
            slice.high[X] = rest.low[X] + piece.size[X];
            let space = builder.clear_part(slice);
            let Some(grid) = piece.block(&space, piece.stock) else { continue };
            let left = [Y, Z].map(|axis| space.high[axis] - grid.cuboid().high[axis]);
            // What the last wall leaves of the container's length counts against it.
            slice.high[X] = if rest.high[X] - slice.high[X] < self.smallest[X] {
                rest.high[X]
            } else {
                slice.high[X]
            };
            roots.push(((piece.wave, 0, left), grid, space, volume(slice.size())));
        }
        builder.request.meter.tick(6 * roots.len());
        if let Style::Tree(_) = self.style {
            roots.order_by_key(|(rank, grid, ..)| (grid.class, *rank));
            for same in roots.chunk_by_mut(|a, b| a.1.class == b.1.class) {
                (0..).zip(same).for_each(|(place, root)| root.0.1 = place);
            }
            roots.order_by_key(|(rank, ..)| *rank);
        } else {
            roots.order_by_key(|((wave, ..), ..)| *wave);
        }
        let mut first_wave = None;
        let walls = roots.into_iter().filter_map(|((wave, ..), grid, space, volume)| {
            first_wave.is_none_or(|first| first == wave).then_some(())?;
            let grid = allowed(builder, grid)?;
            first_wave = Some(wave);
            Some(Wall::new(space, volume).with(0, grid, self, builder))
        });
        walls.take(width).collect()
    }

    /// Up to `most` blocks for one of the wall's spaces, best first.
    pub fn blocks_for(
        &mut self,
        builder: &mut LoadBuilder,
        wall: &Wall,
        space: usize,
        most: usize,
    ) -> Vec<Grid> {
        let (space, request) = (wall.spaces[space], builder.request);
        if !self.best_for.contains_key(&space.size()) {
            request.meter.tick(self.pieces.len() / 2);
            let ranked = self.ranked(&self.pieces, &space, |piece| piece.stock, REMEMBERED);
            self.best_for.insert(space.size(), ranked.into_iter().map(|it| it.1).collect());
        }
        // With rules in force, the builder has the wall's blocks in it already.
        let payload = builder.payload_left()
            - if builder.has_rules_to_ask() { 0 } else { wall.weight.min(builder.payload_left()) };
        let left = |piece: &Piece| {
            let weight = request.problem.classes[piece.class].weight;
            let by_weight = payload.checked_div(weight).filter(|_| request.hold.payload < i64::MAX);
            by_weight.unwrap_or(i64::MAX).min((piece.stock - wall.uses(piece.class)).into()) as u32
        };
        let remembered = &self.best_for[&space.size()];
        request.meter.tick(10 + 3 * remembered.len());
        let mut ranked = self.ranked(remembered, &space, left, REMEMBERED);
        if ranked.is_empty() && remembered.len() == REMEMBERED {
            request.meter.tick(self.pieces.len());
            ranked = self.ranked(&self.pieces, &space, left, REMEMBERED);
        }
        ranked.into_iter().filter_map(|(_, _, grid)| allowed(builder, grid)).take(most).collect()
    }

    fn ranked(
        &self,
        pieces: &[Piece],
        space: &Cuboid,
        left: impl Fn(&Piece) -> u32,
        most: usize,
    ) -> Vec<(Estimate, Piece, Grid)> {
        let (room, mut ranked) =
            (space.size(), Vec::<(Estimate, Piece, Grid)>::with_capacity(most + 1));
        for piece in pieces.iter().filter(|piece| fits(piece.size, room)) {
            let Some(grid) = piece.block(space, left(piece)) else { continue };
            let estimate = (piece.wave, self.estimate(grid.cuboid().size(), room));
            if ranked.get(most - 1).is_none_or(|worst| estimate < worst.0) {
                ranked.insert(
                    ranked.partition_point(|better| better.0 <= estimate),
                    (estimate, *piece, grid),
                );
                ranked.truncate(most);
            }
        }
        ranked
    }

    /// The thesis's first estimate is the share of the space's floor that the block leaves bare.
    /// To that we add the share of the block's surroundings that is too thin for any piece.
    #[inline]
    fn estimate(&self, block: Vector, room: Vector) -> f32 {
        /// How much more a loss counts than floor that may yet be covered. Chosen on generated jobs.
        const LOSS: f32 = 6.0;
        if let Style::Simple = self.style {
            return 0.0;
        }
        let share = |axis: usize| block[axis] as f32 / room[axis] as f32;
        let kept = |axis: usize| {
            if room[axis] - block[axis] < self.smallest[axis] { share(axis) } else { 1.0 }
        };
        1.0 - share(X) * share(Y) + LOSS * (1.0 - kept(X) * kept(Y) * kept(Z))
    }
}

fn shortest([x, y, z]: Vector) -> i32 {
    x.min(y).min(z)
}

/// The grid or, if the rules refuse it, its bottom tier.
fn allowed(builder: &mut LoadBuilder, grid: Grid) -> Option<Grid> {
    let bottom = Grid { count: [grid.count[X], grid.count[Y], 1], ..grid };
    [grid, bottom].into_iter().find(|&grid| !builder.has_rules_to_ask() || builder.allows(grid))
}

impl Piece {
    /// As many of `left` as fit `space`: across first, then along, then up.
    #[inline]
    fn block(&self, space: &Cuboid, left: u32) -> Option<Grid> {
        let (room, mut left, mut count) = (space.size(), left as i32, [0; 3]);
        for axis in [Y, X, Z] {
            count[axis] = (room[axis] / self.size[axis]).min(left);
            left = left.checked_div(count[axis])?;
        }
        count[Z] = count[Z].min(self.most_tiers);
        Some(Grid { class: self.class as u32, piece: self.size, count, corner: space.low })
    }
}
