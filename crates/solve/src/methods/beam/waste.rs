//! How much of a gap no row of pieces is likely to fill, per axis.

use super::Weights;
use crate::base::geometry::{Vector, X, Y, Z};
use loadwright_model::sorting::Sorting;

/// At most 2¹² cells an axis, so that the tables stay in the cache.
const CELL_BITS: u32 = 12;

pub(super) struct Waste([Axis; 3]);

struct Axis {
    shift: u32,
    unfillable: Vec<f32>,
}

impl Waste {
    pub fn new(hold: Vector, pieces: &[Vector], weights: &Weights) -> Self {
        Self([X, Y, Z].map(|axis| {
            let scale = if axis == Z { weights.rarity_up } else { 1.0 };
            let sides = pieces.iter().map(|size| size[axis]);
            Axis::new(hold[axis], sides, weights.rarity * scale, weights.rarity_wide * scale)
        }))
    }

    #[inline]
    pub fn of(&self, axis: usize, gap: i32) -> f32 {
        let axis = &self.0[axis];
        axis.unfillable[(gap >> axis.shift) as usize]
    }
}

impl Axis {
    fn new(longest: i32, sides: impl Iterator<Item = i32>, rarity: f32, rarity_wide: f32) -> Self {
        let shift = (32 - longest.leading_zeros()).saturating_sub(CELL_BITS);
        let cells = (longest >> shift) as usize + 1;
        let mut sides: Vec<usize> = sides.map(|side| (side >> shift).max(1) as usize).collect();
        sides.order();
        let mut is_sum = vec![false; cells];
        is_sum[0] = true;
        for &side in &sides {
            // A side that is itself a sum of shorter ones adds nothing.
            if !is_sum[side] {
                for start in (side..cells).step_by(side) {
                    let (before, rest) = is_sum.split_at_mut(start);
                    rest.iter_mut().zip(&before[start - side..]).for_each(|(is, was)| *is |= was);
                }
            }
        }
        let mut last_sum = 0;
        let unfillable = (0..cells).map(|cell| {
            if is_sum[cell] {
                last_sum = cell;
            }
            // A gap that only a few pieces fit is likely to stay empty too.
            let too_long = 1.0
                - sides.partition_point(|&side| side <= cell) as f32 / sides.len().max(1) as f32;
            let squared = too_long * too_long;
            let likely =
                (rarity * squared * squared + rarity_wide * too_long).min(1.0) * last_sum as f32;
            ((cell - last_sum) as f32 + likely) * (1 << shift) as f32
        });
        Self { shift, unfillable: unfillable.collect() }
    }
}
