//! How well blocks suit a site, four at a time.
//!
//! A score is a logarithm: the block's rank, plus terms for the share of its surface that touches
//! something and for the share of the room that stays usable. Both terms are at most 0.

use super::Weights;
use super::site::{Face, Site};
use super::waste::Waste;
use crate::base::geometry::{ACROSS, Vector, X, Y, Z, unrolled};
use crate::base::math::log2x4;
use wide::{f32x4, i32x4};

pub(super) const LANES: usize = 4;
/// Keeps logarithms finite for a block that touches nothing.
const LEAST_SHARE: f32 = 1e-3;

/// Blocks that fit the room, one to a lane. Lanes not in use hold nothing, or earlier such blocks.
#[derive(Default)]
pub(super) struct Batch {
    pub len: usize,
    pub blocks: [u32; LANES],
    /// The bits of each block's size, and its rank. Only floats are transposed by shuffles in wasm.
    entries: [f32x4; LANES],
}

impl Batch {
    #[inline]
    pub fn set(&mut self, lane: usize, block: u32, entry: i32x4) {
        self.blocks[lane % LANES] = block;
        self.entries[lane % LANES] = f32x4::from_bits(entry.cast_unsigned());
    }
}

pub(super) struct Scorer<'a> {
    site: &'a Site,
    waste: &'a Waste,
    room: Vector,
    flush: f32,
    touch: f32,
    contact_weight: f32,
    usable_weight: f32,
}

impl<'a> Scorer<'a> {
    /// `progress` runs from 0 in an empty hold to 1 in a full one.
    #[inline]
    pub fn new(site: &'a Site, waste: &'a Waste, weights: &Weights, progress: f32) -> Self {
        let blend = |early: f32, late: f32| early + (late - early) * progress;
        Self {
            site,
            waste,
            room: site.room.size(),
            flush: weights.flush,
            touch: weights.touch,
            contact_weight: blend(weights.contact_early, weights.contact_late),
            usable_weight: blend(weights.usable_early, weights.usable_late),
        }
    }

    /// The scores, and a bit for each lane that beats `to_beat`. It gives up early if none can.
    #[inline(always)]
    pub fn score(&self, batch: &Batch, to_beat: f32) -> ([f32; LANES], u32) {
        let zero = f32x4::ZERO;
        let one = f32x4::ONE;
        let beating = |scores: f32x4| {
            scores.simd_gt(f32x4::splat(to_beat)).to_bitmask() & ((1 << batch.len) - 1)
        };
        let [x, y, z, ranks] = f32x4::transpose(batch.entries);
        let sides = [x, y, z].map(|bits| bits.to_bits().cast_signed());
        let side = sides.map(|sides| f32x4::from_i32x4(sides).fast_max(one));
        let area = [side[Y] * side[Z], side[X] * side[Z], side[X] * side[Y]];
        let half_surface = area[X] + area[Y] + area[Z];
        let per_surface = f32x4::splat(0.5) / half_surface;
        let contact =
            |touching: f32x4| log2x4(touching * per_surface + LEAST_SHARE) * self.contact_weight;
        let per_gap = side.map(|side| one / (side * self.touch));
        let closeness = |axis: usize, distance: f32| {
            (one - (distance - side[axis]) * per_gap[axis]).fast_max(zero)
        };

        let reaches = [X, Y, Z].map(|axis| closeness(axis, self.room[axis] as f32));
        let flush =
            half_surface + area[X] * reaches[X] + area[Y] * reaches[Y] + area[Z] * reaches[Z];

        if beating(ranks + contact(flush)) == 0 {
            return ([0.0; LANES], 0);
        }

        let mut usable = one;
        let mut touching = zero;
        unrolled!(for axis in [X, Y, Z] {
            let lost =
                sides[axis].to_array().map(|side| self.waste.of(axis, self.room[axis] - side));
            usable *= one - f32x4::from(lost) * (1.0 / self.room[axis] as f32);
            let shared = |face: &Face| {
                let along = |index: usize| {
                    (side[ACROSS[axis][index]].fast_min(f32x4::splat(face.high[index]))
                        - face.low[index])
                        .fast_max(zero)
                };
                along(0) * along(1)
            };
            touching += if self.site.is_closed[axis] { area[axis] } else { zero };
            for face in &self.site.near[axis] {
                touching += shared(face);
            }
            for face in &self.site.far[axis] {
                touching += shared(face) * closeness(axis, face.distance);
            }
        });
        let touching = touching.fast_min(flush);
        let scores = ranks
            + contact(touching + (flush - touching) * self.flush)
            + log2x4(usable.fast_max(f32x4::splat(LEAST_SHARE))) * self.usable_weight;
        (scores.to_array(), beating(scores))
    }
}
