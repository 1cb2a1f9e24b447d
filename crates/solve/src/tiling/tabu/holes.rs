//! Fills the holes of a pattern by best fit: the lowest hole first, with the orientation that
//! leaves the least of its width.

use super::Block;
use crate::base::geometry::{Rect, X, Y};
use crate::tiling::{Floor, Patch, Sides, turned};

/// The largest empty rectangles that take a piece. What takes none is lost, and is not kept.
#[derive(Default)]
pub(super) struct Holes {
    free: Vec<Rect>,
    parts: Vec<Rect>,
}

impl Holes {
    /// `wanted` is an orientation to use wherever it fits.
    pub fn fill(&mut self, blocks: &mut Vec<Block>, floor: Floor, wanted: Option<Sides>) {
        self.free.clear();
        self.free.push(Rect { low: [0; 2], high: floor.size });
        blocks.iter().for_each(|block| self.take(block.patch.rect(), floor.piece));
        while let Some(hole) = self.free.iter().min_by_key(|it| (it.low[Y], it.low[X], -it.high[X]))
        {
            let size = hole.size();
            let fitting = [floor.piece, turned(floor.piece)]
                .into_iter()
                .filter(|piece| piece[X] <= size[X] && piece[Y] <= size[Y]);
            let misfit =
                |piece: &Sides| (Some(*piece) != wanted, size[X] % piece[X], size[Y] % piece[Y]);
            let Some(piece) = fitting.min_by_key(misfit) else { return };
            let patch = Patch::filling(hole.low, size, piece);
            blocks.push(Block { id: 0, patch });
            self.take(patch.rect(), floor.piece);
        }
    }

    fn take(&mut self, taken: Rect, piece: Sides) {
        let short = piece[X].min(piece[Y]);
        let long = piece[X].max(piece[Y]);
        let Self { free, parts } = self;
        parts.clear();
        free.retain(|hole| {
            if hole.shared_with(&taken).is_empty() {
                return true;
            }
            for axis in [X, Y] {
                let mut before = *hole;
                let mut beyond = *hole;
                before.high[axis] = taken.low[axis];
                beyond.low[axis] = taken.high[axis];
                let takes_a_piece = |part: &Rect| {
                    let [x, y] = part.size();
                    x.min(y) >= short && x.max(y) >= long
                };
                parts.extend([before, beyond].into_iter().filter(takes_a_piece));
            }
            false
        });
        while let Some(part) = parts.pop() {
            if !free.iter().chain(&*parts).any(|other| other.contains(&part)) {
                free.push(part);
            }
        }
    }
}
