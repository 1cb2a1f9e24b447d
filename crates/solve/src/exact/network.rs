//! The positions of the pieces along one axis, as the least distance from each to each other.
//!
//! Its least solution has every piece at a sum of sizes, so no position is ever enumerated, and a
//! millimetre costs no more than a metre.

/// Node 0 is the origin.
#[derive(Default)]
pub(super) struct Network {
    nodes: usize,
    least: Vec<i32>,
}

impl Network {
    /// Pieces that can each be anywhere from 0 to `room`.
    pub fn new(pieces: usize, room: i32) -> Self {
        let nodes = pieces + 1;
        let distance =
            |index: usize| if index < nodes || index / nodes == index % nodes { 0 } else { -room };
        Self { nodes, least: (0..nodes * nodes).map(distance).collect() }
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.nodes = other.nodes;
        self.least.clone_from(&other.least);
    }

    /// `to` lies at least this far beyond `from`.
    #[inline]
    pub fn least(&self, from: usize, to: usize) -> i32 {
        self.least[from * self.nodes + to]
    }

    #[inline]
    pub fn allows(&self, from: usize, to: usize, distance: i32) -> bool {
        distance <= -self.least(to, from)
    }

    /// Returns whether that is possible.
    pub fn require(&mut self, from: usize, to: usize, distance: i32) -> bool {
        if !self.allows(from, to, distance) {
            return false;
        }
        let mut onwards = [0; super::MOST_PIECES + 1];
        onwards[..self.nodes].copy_from_slice(&self.least[to * self.nodes..][..self.nodes]);
        for row in self.least.chunks_exact_mut(self.nodes) {
            let reach = row[from] + distance;
            if reach > row[to] {
                for (least, further) in row.iter_mut().zip(onwards) {
                    *least = (*least).max(reach + further);
                }
            }
        }
        true
    }
}
