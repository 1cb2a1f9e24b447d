//! The load state that every method shares. A method proposes a block at a place where there is
//! room and stock for it; the job's rules, a file each, accept or refuse it.

mod door;
mod sequence;
mod support;
mod tipping;

use crate::block::{Block, Blocks, Grid};
use crate::geometry::{Cuboid, Rect, X, Y};
use crate::problem::{Hold, Problem};

pub(crate) use sequence::loading_order;
pub(crate) use tipping::Footing;

/// What stays the same while one container is loaded.
#[derive(Clone, Copy)]
pub(crate) struct Setting<'a> {
    pub problem: &'a Problem,
    pub hold: &'a Hold,
    pub blocks: &'a Blocks,
}

/// A block at a place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Move {
    pub block: u32,
    pub cuboid: Cuboid,
    /// Whether the block is mirrored along `x` and `y`, to bring its solid corner to the wall.
    pub mirrored: [bool; 2],
}

impl Move {
    #[inline]
    pub fn block<'a>(&self, blocks: &'a Blocks) -> &'a Block {
        &blocks.list[self.block as usize]
    }

    /// The block's grids, in the container's coordinates.
    #[inline]
    pub fn grids(self, blocks: &Blocks) -> impl Iterator<Item = Grid> {
        blocks.grids(self.block(blocks)).iter().map(move |grid| {
            let own = grid.cuboid();
            let mut corner = Cuboid::at(self.cuboid.low, own.low).high;
            for axis in [X, Y].into_iter().filter(|&axis| self.mirrored[axis]) {
                corner[axis] = self.cuboid.high[axis] - own.high[axis];
            }
            Grid { corner, ..*grid }
        })
    }

    /// The solid, level part of the block's top.
    #[inline]
    pub fn top(&self, blocks: &Blocks) -> Rect {
        let (mut top, size) = (self.cuboid.footprint(), self.block(blocks).top);
        for axis in [X, Y] {
            if self.mirrored[axis] {
                top.low[axis] = top.high[axis] - size[axis];
            } else {
                top.high[axis] = top.low[axis] + size[axis];
            }
        }
        top
    }
}

/// The top of a placed block.
#[derive(Clone, Copy)]
pub(crate) struct Top {
    pub level: i32,
    pub solid: Rect,
    /// Roughly the part that does not overhang, where weight cannot tip anything below.
    firm: Rect,
}

/// A container being loaded. `moves` and `tops` run in step.
#[derive(Default)]
pub(crate) struct LoadState {
    pub moves: Vec<Move>,
    /// Empty with gravity off.
    pub tops: Vec<Top>,
    pub stock: Vec<u32>,
    pub pieces_left: u32,
    pub payload_left: i64,
}

/// Buffers that rules work in, so that judging a move allocates nothing.
#[derive(Default)]
pub(crate) struct Scratch {
    tops: Vec<Top>,
    cuboids: Vec<Cuboid>,
}

impl LoadState {
    pub fn new(hold: &Hold, stock: &[u32]) -> Self {
        let (pieces_left, payload_left) = (stock.iter().sum(), hold.payload);
        Self { stock: stock.to_vec(), pieces_left, payload_left, ..Self::default() }
    }

    /// Like `clone_from`: it keeps this state's buffers.
    pub fn copy_from(&mut self, other: &Self) {
        self.moves.clone_from(&other.moves);
        self.tops.clone_from(&other.tops);
        self.stock.clone_from(&other.stock);
        (self.pieces_left, self.payload_left) = (other.pieces_left, other.payload_left);
    }

    /// Readies `scratch` for moves whose base lies within `room` and at its floor.
    pub fn focus(&self, room: &Cuboid, scratch: &mut Scratch) {
        support::gather(&self.tops, room, &mut scratch.tops);
    }

    /// The quick rules, for every promising move. `scratch` must have its focus there.
    #[inline]
    pub fn admits(&self, setting: Setting, proposed: &Move, scratch: &Scratch) -> bool {
        proposed.block(setting.blocks).weight <= self.payload_left
            && support::holds(setting, proposed, &scratch.tops)
    }

    /// The slow rules, for an admitted move that a method is about to make.
    pub fn confirms(&self, setting: Setting, proposed: &Move, scratch: &mut Scratch) -> bool {
        setting.hold.door.is_none()
            || door::keeps_an_order(&self.moves, proposed, &mut scratch.cuboids)
    }

    pub fn place(&mut self, setting: Setting, made: Move) {
        let block = made.block(setting.blocks);
        for need in setting.blocks.needs(block) {
            self.stock[need.kind as usize] -= need.count;
        }
        self.pieces_left -= block.pieces;
        if setting.hold.payload < i64::MAX {
            self.payload_left -= block.weight;
        }
        if setting.problem.support.has_gravity() {
            self.tops.push(support::top_of(setting, &made, &self.tops));
        }
        self.moves.push(made);
    }
}
