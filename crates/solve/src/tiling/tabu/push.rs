//! Pushes each block to the corner of the floor that it is nearest to, so that the waste gathers.

use super::Block;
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
        let is_high = [X, Y].map(|axis| gaps(&blocks[index], axis)).map(|[near, far]| far < near);
        // Down as far as it goes, then sideways, and again for as long as it moves.
        while slide(blocks, index, (Y, is_high[Y]), floor)
            | slide(blocks, index, (X, is_high[X]), floor)
        {}
    }
}

fn slide(blocks: &mut [Block], index: usize, (axis, is_high): (usize, bool), floor: Sides) -> bool {
    let own = blocks[index].patch.rect();
    let in_line = blocks.iter().map(|block| block.patch.rect()).filter(|other| {
        other.low[1 - axis] < own.high[1 - axis] && own.low[1 - axis] < other.high[1 - axis]
    });
    let gaps = in_line.map(|other| match is_high {
        true => other.low[axis] - own.high[axis],
        false => own.low[axis] - other.high[axis],
    });
    let to_wall = if is_high { floor[axis] - own.high[axis] } else { own.low[axis] };
    let gap = gaps.filter(|&gap| gap >= 0).fold(to_wall, i32::min);
    blocks[index].patch.low[axis] += if is_high { gap } else { -gap };
    gap > 0
}
