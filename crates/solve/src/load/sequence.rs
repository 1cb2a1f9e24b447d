//! Puts the pieces of a finished load in loading order.

use crate::block::Grid;
use crate::geometry::{Cuboid, X, Y, Z};

/// Each piece with its kind. From above, that is tier by tier. Through a door it is wall by wall
/// from the front, except that a piece brings forward whatever has to be there before it.
pub(crate) fn loading_order(grids: &[Grid], through_door: bool) -> Vec<(u32, Cuboid)> {
    let mut pieces: Vec<(u32, Cuboid)> =
        grids.iter().flat_map(|grid| grid.pieces().map(|piece| (grid.kind, piece))).collect();
    if !through_door {
        pieces.sort_unstable_by_key(|(_, piece)| (piece.low[Z], piece.low[X], piece.low[Y]));
        return pieces;
    }
    pieces.sort_unstable_by_key(|(_, piece)| (piece.low[X], piece.low[Z], piece.low[Y]));
    let cuboid = |index: usize| &pieces[index].1;
    let mut by_top: Vec<usize> = (0..pieces.len()).collect();
    by_top.sort_by_key(|&index| cuboid(index).high[Z]);

    #[derive(Clone, Copy, PartialEq)]
    enum Stage {
        Waiting,
        Opened,
        Loaded,
    }
    let mut stage = vec![Stage::Waiting; pieces.len()];
    let mut order = Vec::with_capacity(pieces.len());
    for head in 0..pieces.len() {
        let mut stack = vec![head];
        while let Some(&index) = stack.last() {
            if stage[index] != Stage::Waiting {
                if stage[index] == Stage::Opened {
                    order.push(pieces[index]);
                }
                stage[index] = Stage::Loaded;
                stack.pop();
                continue;
            }
            stage[index] = Stage::Opened;
            // All before `head` are loaded, which leaves only short runs to look through.
            let piece = cuboid(index);
            let level = by_top.partition_point(|&i| (cuboid(i).high[Z], i) < (piece.low[Z], head));
            let below = (by_top[level..].iter().copied())
                .take_while(|&i| {
                    cuboid(i).high[Z] == piece.low[Z] && cuboid(i).low[X] < piece.high[X]
                })
                .filter(|&i| piece.rests_on(cuboid(i)));
            let behind = (head..index).filter(|&i| piece.bars(cuboid(i)));
            let first = stack.len();
            stack.extend(below.chain(behind).filter(|&i| stage[i] == Stage::Waiting));
            stack[first..].sort_unstable_by(|a, b| b.cmp(a));
        }
    }
    order
}
