//! What one rebuilding cares for. It is drawn anew each time, so that the same ruin gives other stacks.
//!
//! Merits add up, and 1 is worth as much as a factor of two in a case's footprint would be. The ranges
//! were tuned by stochastic approximation on 17 of the 30 retail orders in the benchmarks.

use super::goods::Article;
use crate::base::chance::Chance;
use crate::base::geometry::{Vector, X, Y, Z};
use crate::base::math::log2;
use fastrand::Rng;

#[derive(Clone, Copy, Default)]
pub(super) struct Taste {
    /// For going on early, and so low down: for each doubling of the footprint, of its shorter side, of the
    /// height and of the weight; for coming first in the picking order; and at most by chance.
    by_area: f32,
    by_width: f32,
    by_height: f32,
    by_weight: f32,
    by_turn: f32,
    by_chance: f32,
    /// Against wasting a whole seat, and against standing on a case of less than half the weight.
    pub snugness: f32,
    pub gentleness: f32,
    /// For resting on two cases, for ending level with a neighbour, and for joining a like case.
    pub bridging: f32,
    pub levelling: f32,
    pub likeness: f32,
    /// Along each axis, the end that cases are pushed to. `None` is the nearest edge of the deck.
    pub push: [Option<End>; 2],
    /// Whether a case that has its seat to itself stands in the middle of it.
    pub centres: bool,
    /// The chance that an open top is passed over.
    pub skipping: f32,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    Low,
    High,
}

impl Taste {
    pub fn for_soundness(rng: &mut Rng) -> Self {
        let mut between = |least: f32, most: f32| least + (most - least) * rng.f32();
        Self {
            by_area: between(1.4, 2.0),
            by_width: between(0.0, 0.7),
            by_height: between(0.0, 0.25),
            by_weight: between(0.0, 1.4),
            by_turn: between(0.0, 8.0),
            by_chance: between(0.1, 1.5),
            snugness: between(2.8, 4.4),
            gentleness: between(0.0, 0.8),
            bridging: between(0.0, 0.5),
            levelling: between(0.0, 0.5),
            likeness: between(0.0, 1.0),
            skipping: between(0.0, 0.025),
            centres: between(0.0, 1.0) < 0.75,
            push: [X, Y].map(|_| [Some(End::Low), Some(End::High), None, None][rng.index(4)]),
        }
    }

    pub fn for_room(rng: &mut Rng) -> Self {
        let sound = Self::for_soundness(rng);
        Self {
            by_width: 0.15 * sound.by_width,
            by_height: 3.0 * sound.by_height,
            by_weight: 0.3 * sound.by_weight,
            by_turn: 0.0,
            snugness: if rng.u32(..4) == 0 { 0.3 } else { 1.0 } * sound.snugness,
            gentleness: 0.0,
            levelling: 3.0 * sound.levelling,
            centres: rng.f32() < 0.2,
            ..sound
        }
    }

    pub fn for_article(&self, article: &Article, rng: &mut Rng) -> f32 {
        self.by_weight * article.log_weight - self.by_turn * article.turn.unwrap_or(0.5)
            + self.by_chance * rng.f32()
    }

    pub fn for_stance(&self, size: Vector, rng: &mut Rng) -> f32 {
        self.by_area * log2(size[X] as f32 * size[Y] as f32)
            + self.by_width * log2(size[X].min(size[Y]) as f32)
            + self.by_height * log2(size[Z] as f32)
            + 0.3 * self.by_chance * rng.f32()
    }
}
