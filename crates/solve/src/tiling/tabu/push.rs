//! Pushes each block to the corner of the floor that it is nearest to, so that the waste gathers.

use super::{Block, Direction};
use crate::base::geometry::{X, Y};
use crate::tiling::Sides;
use loadwright_model::sorting::Sorting;

pub(super) fn to_the_corners(blocks: &mut [Block], floor: Sides) {
    let gaps = |block: &Block, axis: usize| {
        [block.patch.low[axis], floor[axis] - block.patch.rect().high[axis]]
    };
    let squared = |[near, far]: [i32; 2]| i64::from(near.min(far)).pow(2);
    blocks.order_by_key(|block| squared(gaps(block, X)) + squared(gaps(block, Y)));
    for index in 0..blocks.len() {
        let [along, across] = [X, Y].map(|axis| {
            let [near, far] = gaps(&blocks[index], axis);
            Direction { axis, backwards: near <= far }
        });
        // Down as far as it goes, then sideways, and again for as long as it moves.
        loop {
            let moved_across = slide(blocks, index, across, floor);
            let moved_along = slide(blocks, index, along, floor);
            if !moved_across && !moved_along {
                break;
            }
        }
    }
}

/// Returns whether the block has moved.
fn slide(blocks: &mut [Block], index: usize, direction: Direction, floor: Sides) -> bool {
    let Direction { axis, backwards } = direction;
    let across = 1 - axis;
    let own = blocks[index].patch.rect();
    let mut distance = if backwards { own.low[axis] } else { floor[axis] - own.high[axis] };
    for other in blocks.iter().map(|block| block.patch.rect()) {
        let is_in_line =
            other.low[across] < own.high[across] && own.low[across] < other.high[across];
        let gap = if backwards {
            own.low[axis] - other.high[axis]
        } else {
            other.low[axis] - own.high[axis]
        };
        if is_in_line && gap >= 0 {
            distance = distance.min(gap);
        }
    }
    blocks[index].patch.low[axis] += if backwards { -distance } else { distance };
    distance > 0
}
