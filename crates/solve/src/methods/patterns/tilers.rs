//! The searches for patterns, which go on from round to round.

use crate::base::meter::Meter;
use crate::tiling::{Floor, Tiler, TilingMethod};

/// What a pattern gets at the first round: under 2 ms. Later rounds give more, by their square.
const TICKS_PER_PATTERN: u64 = 100_000;

#[derive(Default)]
pub(crate) struct Tilers(Vec<Entry>);

struct Entry {
    floor: Floor,
    tiler: Tiler,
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
        let index = self.0.iter().position(|entry| entry.floor == floor).unwrap_or_else(|| {
            self.0.push(Entry { floor, tiler: Tiler::new(floor, method, meter), last_round: 0 });
            self.0.len() - 1
        });
        let entry = &mut self.0[index];
        if round > entry.last_round {
            entry.last_round = round;
            entry.tiler.improve(TICKS_PER_PATTERN * (round * round) as u64, meter).await;
        }
        &entry.tiler
    }
}
