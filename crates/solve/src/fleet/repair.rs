//! Improves the best plan a few loads at a time.

use super::FleetSearch;
use super::pass::{PartialPlan, Passes};
use crate::base::chance::Chance;
use crate::methods::Environment;
use fastrand::Rng;
use loadwright_model::sorting::Sorting;

/// Repairs are many and quick: their beams stay narrow enough to reuse the blocks.
const WIDEST: usize = 6;
/// Besides the emptiest load, a repair takes up to this many others.
const MOST_OTHERS: u32 = 3;
/// Once in so many repairs the emptiest load stays, so that the others can settle among themselves.
const ODDS_THAT_THE_EMPTIEST_STAYS: u32 = 4;
/// Prices and the favour of containers vary at random by up to this share.
pub(super) const VARIATION: f64 = 0.4;

pub(super) struct Repairs {
    random: Rng,
}

impl Repairs {
    pub fn new(seed: u64) -> Self {
        Self { random: Rng::with_seed(seed) }
    }

    /// Repairs for about `ticks`. Returns whether the plan is one that repairs can help.
    pub async fn run(
        &mut self,
        search: &FleetSearch,
        passes: &mut Passes<'_>,
        width: usize,
        ticks: u64,
    ) -> bool {
        let Environment { problem, meter, .. } = &search.environment;
        // With one type of container and up to two loads, a repair is only a worse pass.
        let can_help = || {
            let loads = search.best.borrow().loads.len();
            loads > 2 || (loads > 0 && problem.holds.len() > 1) || problem.rules.orders
        };
        if !can_help() {
            return false;
        }
        let prices = passes.filler.prices().to_vec();
        let end = meter.ticks() + ticks;
        let mut others = 0;
        while meter.ticks() < end && can_help() && !search.is_optimal() {
            meter.pause().await;
            let plan = self.without_some_loads(search, others);
            let variation = self.random.f64() * VARIATION;
            let mut chance = || self.random.about_one(variation);
            let varied = passes.base_prices.iter().map(|price| price * chance()).collect();
            passes.filler.set_prices_for(&plan.stock, varied);
            passes.favour.fill_with(chance);
            passes.complete(plan, width.div_ceil(2).clamp(2, WIDEST)).await;
            others = self.random.u32(1..=MOST_OTHERS);
        }
        passes.favour.fill(1.0);
        passes.filler.set_prices(prices);
        passes.filler.take_could_improve();
        true
    }

    /// The best plan less `others + 1` of its loads.
    fn without_some_loads(&mut self, search: &FleetSearch, others: u32) -> PartialPlan {
        let Environment { problem, meter, .. } = &search.environment;
        let mut kept = search.best.borrow().loads.clone();
        kept.order_by(|a, b| b.usage(problem).total_cmp(&a.usage(problem)));
        let mut by_chance = others + 1;
        if others == 0 || self.random.u32(..ODDS_THAT_THE_EMPTIEST_STAYS) > 0 {
            kept.pop();
            by_chance = others;
        }
        for _ in 0..by_chance.min(kept.len() as u32) {
            kept.swap_remove(self.random.index(kept.len()));
        }
        meter.tick(100 + 5 * kept.len());
        PartialPlan::new(search, &kept)
    }
}
