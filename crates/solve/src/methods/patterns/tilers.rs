//! The searches for patterns, which go on from round to round.

use crate::base::meter::Meter;
use crate::tiling::circles::Packer;
use crate::tiling::{Floor, Sides, Tiler, TilingMethod};

/// What a pattern gets at the first round: under 2 ms. Later rounds give more, by their square.
const TICKS_PER_PATTERN: u64 = 100_000;

#[derive(Default)]
pub(crate) struct Tilers {
    rectangles: Vec<Entry>,
    circles: Vec<CircleEntry>,
}

struct Entry {
    floor: Floor,
    tiler: Tiler,
    last_round: usize,
}

struct CircleEntry {
    floor: Sides,
    diameter: i32,
    packer: Packer,
    last_round: usize,
}

impl Tilers {
    /// The search for this floor's pattern, after the work of this round.
    pub async fn after_round(
        &mut self,
        floor: Floor,
        method: TilingMethod,
        round: usize,
        meter: &Meter,
    ) -> &Tiler {
        let index =
            self.rectangles.iter().position(|entry| entry.floor == floor).unwrap_or_else(|| {
                self.rectangles.push(Entry {
                    floor,
                    tiler: Tiler::new(floor, method, meter),
                    last_round: 0,
                });
                self.rectangles.len() - 1
            });
        let entry = &mut self.rectangles[index];
        if round > entry.last_round {
            entry.last_round = round;
            entry.tiler.improve(TICKS_PER_PATTERN * (round * round) as u64, meter).await;
        }
        &entry.tiler
    }

    /// The same for circles of this diameter.
    pub async fn circles_after_round(
        &mut self,
        floor: Sides,
        diameter: i32,
        round: usize,
        meter: &Meter,
    ) -> &Packer {
        let is_it = |entry: &CircleEntry| entry.floor == floor && entry.diameter == diameter;
        let index = self.circles.iter().position(is_it).unwrap_or_else(|| {
            let packer = Packer::new(floor, diameter, meter);
            self.circles.push(CircleEntry { floor, diameter, packer, last_round: 0 });
            self.circles.len() - 1
        });
        let entry = &mut self.circles[index];
        if round > entry.last_round {
            entry.last_round = round;
            entry
                .packer
                .improve(usize::MAX, TICKS_PER_PATTERN * (round * round) as u64, meter)
                .await;
        }
        &entry.packer
    }
}
