//! `tabu`: Pempera's tabu search over blocks.
//!
//! A move gives one block another number of rows, in one of four directions. Pieces in its way are
//! removed, holes are filled by best fit, and the blocks are pushed to the nearest corners. We
//! depart from the paper in pushing only the neighbour that is chosen, and then filling once more;
//! in joining blocks that have become one; and in never returning to a pattern.

mod holes;
mod push;

use super::{Floor, Patch, Sides, turned};
use crate::base::geometry::{X, Y};
use crate::base::math::{Scrambler, scramble};
use crate::base::meter::Meter;
use holes::Holes;
use std::collections::{HashSet, VecDeque};

/// The paper's number of iterations, and the length of its list.
const ITERATIONS: u32 = 1000;
const TENURE: usize = 23;

#[derive(Clone, Copy)]
struct Block {
    /// 0 until the block is part of the current pattern.
    id: u32,
    patch: Patch,
}

/// A way along an axis. Its methods show the floor as seen when that way is up.
#[derive(Clone, Copy, PartialEq)]
struct Direction {
    axis: usize,
    backwards: bool,
}

impl Direction {
    fn size(self, floor: Sides) -> Sides {
        if self.axis == X { turned(floor) } else { floor }
    }

    fn view(self, patch: Patch, floor: Sides) -> Patch {
        let patch =
            if self.backwards { patch.mirrored(self.axis, floor[self.axis]) } else { patch };
        if self.axis == X { patch.transposed() } else { patch }
    }

    fn unview(self, patch: Patch, floor: Sides) -> Patch {
        let patch = if self.axis == X { patch.transposed() } else { patch };
        if self.backwards { patch.mirrored(self.axis, floor[self.axis]) } else { patch }
    }
}

/// What the tabu list keeps of a move.
#[derive(Clone, Copy, PartialEq)]
struct Attribute {
    block: u32,
    direction: Direction,
}

pub(super) struct Tabu {
    floor: Floor,
    current: Vec<Block>,
    best: Vec<Block>,
    /// The blocks that were lately changed, each with the direction.
    list: VecDeque<Attribute>,
    visited: HashSet<u64, Scrambler>,
    holes: Holes,
    iterations: u32,
    last_id: u32,
}

fn count(blocks: &[Block]) -> i64 {
    blocks.iter().map(|block| block.patch.pieces()).sum()
}

/// Equal for patterns of the same pieces, however they are divided into blocks.
fn signature(blocks: &[Block]) -> u64 {
    let of = |Block { patch, .. }: &Block| {
        let lines = |axis: usize| {
            let salt = (patch.piece[X] as u64) << 33 | (axis as u64) << 32;
            let line =
                |index: i32| scramble(salt | (patch.low[axis] + index * patch.piece[axis]) as u64);
            (0..patch.count[axis]).map(line).fold(0, u64::wrapping_add)
        };
        lines(X).wrapping_mul(lines(Y))
    };
    blocks.iter().map(of).fold(0, u64::wrapping_add)
}

impl Tabu {
    pub fn new(floor: Floor, start: Vec<Patch>) -> Self {
        let current: Vec<Block> = (1..).zip(start).map(|(id, patch)| Block { id, patch }).collect();
        Self {
            floor,
            best: current.clone(),
            last_id: current.len() as u32,
            current,
            list: VecDeque::new(),
            visited: HashSet::default(),
            holes: Holes::default(),
            iterations: 0,
        }
    }

    pub fn best(&self) -> Vec<Patch> {
        self.best.iter().map(|block| block.patch).collect()
    }

    /// Searches until the meter reads `end`, or there are `enough`. Returns whether it is done.
    pub async fn run(&mut self, enough: i64, end: u64, meter: &Meter) -> bool {
        while self.iterations < ITERATIONS && count(&self.best) < enough {
            meter.pause().await;
            if meter.ticks() > end {
                return false;
            }
            self.iterations += 1;
            self.visited.insert(signature(&self.current));
            let Some((attribute, neighbour)) = self.best_neighbour(meter) else {
                self.list.pop_front();
                continue;
            };
            self.list.push_back(attribute);
            self.list.drain(..self.list.len().saturating_sub(TENURE));
            self.visited.insert(signature(&neighbour));
            self.adopt(neighbour);
        }
        true
    }

    fn best_neighbour(&mut self, meter: &Meter) -> Option<(Attribute, Vec<Block>)> {
        let floor = self.floor.size;
        let record = count(&self.best);
        let mut chosen = None;
        let mut most_pieces = 0;
        let mut chosen_signature = 0;
        let mut blocks = Vec::new();
        for (axis, backwards) in [(Y, false), (Y, true), (X, false), (X, true)] {
            let direction = Direction { axis, backwards };
            let seen: Vec<Block> = self
                .current
                .iter()
                .map(|it| Block { patch: direction.view(it.patch, floor), ..*it })
                .collect();
            let size = direction.size(floor);
            for (index, &Block { id, patch }) in seen.iter().enumerate() {
                let attribute = Attribute { block: id, direction };
                let is_tabu = self.list.contains(&attribute);
                for rows in (0..=(size[Y] - patch.low[Y]) / patch.piece[Y])
                    .filter(|&it| it != patch.count[Y])
                {
                    resize(&seen, index, rows, &mut blocks);
                    // Filled the same way again, a reduction would undo itself.
                    let wanted = (rows < patch.count[Y]).then_some(turned(patch.piece));
                    self.holes.fill(&mut blocks, Floor { size, ..self.floor }, wanted);
                    meter.tick(10 * blocks.len());
                    let pieces = count(&blocks);
                    if pieces < most_pieces || (is_tabu && pieces <= record) {
                        continue;
                    }
                    blocks.iter_mut().for_each(|it| it.patch = direction.unview(it.patch, floor));
                    // Between equals, chance decides.
                    let signature = signature(&blocks);
                    if (pieces, signature) > (most_pieces, chosen_signature)
                        && !self.visited.contains(&signature)
                    {
                        chosen = Some((attribute, blocks.clone()));
                        most_pieces = pieces;
                        chosen_signature = signature;
                    }
                }
            }
        }
        chosen
    }

    fn adopt(&mut self, mut blocks: Vec<Block>) {
        join(&mut blocks);
        push::to_the_corners(&mut blocks, self.floor.size);
        self.holes.fill(&mut blocks, self.floor, None);
        join(&mut blocks);
        for block in blocks.iter_mut().filter(|block| block.id == 0) {
            self.last_id += 1;
            block.id = self.last_id;
        }
        if count(&blocks) > count(&self.best) {
            self.best.clone_from(&blocks);
        }
        self.current = blocks;
    }
}

/// Gives one block this many rows. A block in its way is split into the columns on either side,
/// which stay, and those between, which lose their lower rows.
fn resize(blocks: &[Block], index: usize, rows: i32, to: &mut Vec<Block>) {
    let mut resized = blocks[index];
    resized.patch.count[Y] = rows;
    let taken = resized.patch.rect();
    to.clear();
    for (at, &block) in blocks.iter().enumerate() {
        let Patch { low, piece, count } = block.patch;
        if at == index || block.patch.rect().shared_with(&taken).is_empty() {
            to.push(if at == index { resized } else { block });
            continue;
        }
        let first_clear =
            |a: usize| ((taken.high[a] - low[a] + piece[a] - 1) / piece[a]).min(count[a]);
        let left = ((taken.low[X] - low[X]) / piece[X]).max(0);
        let right = first_clear(X);
        for (from, end, row) in [(0, left, 0), (left, right, first_clear(Y)), (right, count[X], 0)]
        {
            let low = [low[X] + from * piece[X], low[Y] + row * piece[Y]];
            to.push(Block {
                id: 0,
                patch: Patch { low, piece, count: [end - from, count[Y] - row] },
            });
        }
    }
    to.retain(|block| block.patch.pieces() > 0);
}

/// Makes one block of any two that continue each other. It keeps the older's id.
fn join(blocks: &mut Vec<Block>) {
    let continues = |a: &Patch, b: &Patch, axis: usize| {
        a.piece == b.piece
            && a.rect().high[axis] == b.low[axis]
            && (a.low[1 - axis], a.count[1 - axis]) == (b.low[1 - axis], b.count[1 - axis])
    };
    loop {
        let places = || 0..blocks.len();
        let mut triples = places().flat_map(|a| places().flat_map(move |b| [(a, b, X), (a, b, Y)]));
        let Some((a, b, axis)) =
            triples.find(|&(a, b, axis)| continues(&blocks[a].patch, &blocks[b].patch, axis))
        else {
            return;
        };
        blocks[a].patch.count[axis] += blocks[b].patch.count[axis];
        blocks[a].id =
            [blocks[a].id, blocks[b].id].into_iter().filter(|&id| id > 0).min().unwrap_or(0);
        blocks.remove(b);
    }
}
