//! Finds the boxes that meet a box, without looking at each.
//!
//! It is a tree of bounding boxes. A branch also knows its first piece and its last stop, so that a
//! question about a long way through a valid load passes over nearly all that lies along it.

use std::ops::Range;

/// A branch of no more solids is not divided.
const LEAF: usize = 8;

/// A point, in millionths of the job's unit.
pub(crate) type Point = [i64; 3];

/// One of the boxes that a piece fills.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Solid {
    pub piece: usize,
    pub stop: u32,
    pub low: Point,
    pub high: Point,
}

/// Which pieces a question is about.
#[derive(Clone, Copy)]
pub(crate) enum Among {
    All,
    /// Those before this index.
    LoadedBefore(usize),
    UnloadedAfter(u32),
}

impl Solid {
    /// The box around both, with the earlier piece and the later stop: it answers whenever one does.
    fn around(self, other: Self) -> Self {
        Self {
            piece: self.piece.min(other.piece),
            stop: self.stop.max(other.stop),
            low: [0, 1, 2].map(|axis| self.low[axis].min(other.low[axis])),
            high: [0, 1, 2].map(|axis| self.high[axis].max(other.high[axis])),
        }
    }

    fn answers(&self, low: &Point, high: &Point, among: Among) -> bool {
        let meets = |axis: usize| (self.low[axis] < high[axis]) & (low[axis] < self.high[axis]);
        let is_among = match among {
            Among::All => true,
            Among::LoadedBefore(index) => self.piece < index,
            Among::UnloadedAfter(stop) => self.stop > stop,
        };
        meets(0) & meets(1) & meets(2) & is_among
    }
}

struct Branch {
    around: Solid,
    /// Its solids if it is a leaf. Otherwise it has none, and its two halves follow it.
    solids: Range<usize>,
    /// The first branch that is not part of it.
    next: usize,
}

pub(crate) struct Tree {
    solids: Vec<Solid>,
    branches: Vec<Branch>,
}

impl Tree {
    pub fn new(solids: Vec<Solid>) -> Self {
        let mut tree = Self { solids, branches: Vec::new() };
        tree.add_branch(0..tree.solids.len());
        tree
    }

    /// Halves the solids along the axis on which their corners lie furthest apart.
    fn add_branch(&mut self, range: Range<usize>) {
        let own = &mut self.solids[range.clone()];
        let Some(around) = own.iter().copied().reduce(Solid::around) else { return };
        let index = self.branches.len();
        if own.len() <= LEAF {
            self.branches.push(Branch { around, solids: range, next: index + 1 });
            return;
        }
        let spread = |&axis: &usize| own.iter().map(|it| it.low[axis] - around.low[axis]).max();
        let axis = (0..3).max_by_key(spread).unwrap_or(0);
        let half = own.len() / 2;
        own.select_nth_unstable_by_key(half, |it| it.low[axis]);
        self.branches.push(Branch { around, solids: 0..0, next: 0 });
        self.add_branch(range.start..range.start + half);
        self.add_branch(range.start + half..range.end);
        self.branches[index].next = self.branches.len();
    }

    /// The solids that share some volume with this box. Touching it does not count.
    pub fn within(&self, low: Point, high: Point, among: Among) -> impl Iterator<Item = Solid> {
        let mut at = 0;
        let mut leaf = [].iter();
        std::iter::from_fn(move || {
            loop {
                if let Some(&solid) = leaf.find(|it: &&Solid| it.answers(&low, &high, among)) {
                    return Some(solid);
                }
                let mut branch = self.branches.get(at)?;
                while !branch.around.answers(&low, &high, among) {
                    at = branch.next;
                    branch = self.branches.get(at)?;
                }
                leaf = self.solids[branch.solids.clone()].iter();
                at += 1;
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{Among, Solid, Tree};

    #[test]
    fn it_finds_what_a_look_at_every_solid_finds() {
        let mut random = fastrand::Rng::with_seed(0);
        let mut solid = |piece| {
            let low = [(); 3].map(|()| random.i64(0..20));
            Solid { piece, stop: random.u32(1..5), low, high: low.map(|it| it + random.i64(1..8)) }
        };
        for count in 0..150 {
            let solids: Vec<Solid> = (0..count).map(&mut solid).collect();
            let tree = Tree::new(solids.clone());
            let Solid { low, high, stop, .. } = solid(0);
            let meets =
                |it: &&Solid| (0..3).all(|a| it.low[a].max(low[a]) < it.high[a].min(high[a]));
            let agrees = |among, is_among: &dyn Fn(&&Solid) -> bool| {
                let mut found: Vec<Solid> = tree.within(low, high, among).collect();
                found.sort_by_key(|it| it.piece);
                assert!(found.iter().eq(solids.iter().filter(meets).filter(is_among)));
            };
            agrees(Among::All, &|_| true);
            agrees(Among::LoadedBefore(count / 2), &|it| it.piece < count / 2);
            agrees(Among::UnloadedAfter(stop), &|it| it.stop > stop);
        }
    }
}
