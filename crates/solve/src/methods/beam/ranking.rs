//! A block's rank: the part of its score that does not depend on its place.

use super::Weights;
use crate::base::geometry::volume;
use crate::base::math::{log2, scramble};
use crate::blocks::{Blocks, Need};
use crate::problem::{Class, Hold, Problem, Style};
use loadwright_model::sorting::Sorting;

/// Chance adds 16 random bits times this to a rank, so that seeds break ties differently.
const NOISE: f32 = 1e-6;
/// Keeps the logarithm of a weightless block's density finite.
const LEAST_DENSITY: f32 = 0.1;
/// The costs of weight or of an amount that are tried, as shares of the hold's room for all that it may have.
const COSTS: [f64; 6] = [0.0, 0.1, 0.3, 1.0, 3.0, 10.0];

/// What a table is made for.
#[derive(Clone, Copy)]
pub(crate) struct Ranking<'a> {
    pub hold: &'a Hold,
    pub stock: &'a [u32],
    /// What a piece of each class is worth to this load.
    pub prices: &'a [f64],
    pub seed: u64,
    /// For a simple load, blocks are ranked by their worth for each step that they take.
    pub style: Style,
}

/// The block at this index in the list that a table is made from.
pub(super) struct Ranked {
    pub rank: f32,
    pub worth: f64,
    pub index: usize,
}

impl Ranking<'_> {
    pub(super) fn worth_of(&self, needs: &[Need]) -> f64 {
        needs.iter().map(|need| self.prices[need.class as usize] * f64::from(need.count)).sum()
    }

    /// The blocks that the stock can make, best first. `density` is the stock's mean.
    pub(super) fn rank(
        self,
        problem: &Problem,
        blocks: &Blocks,
        weights: &Weights,
        density: f64,
    ) -> Vec<Ranked> {
        let room_per_weight = self.room_per_weight(problem);
        let room_for_amounts = self.room_for_amounts(problem);
        let mut stops: Vec<u32> = problem.classes.iter().map(|class| class.handling.stop).collect();
        stops.order();
        stops.dedup();

        let mut ranked = Vec::new();
        for (index, block) in blocks.list.iter().enumerate() {
            let needs = blocks.needs(block);
            if needs.iter().any(|need| need.count > self.stock[need.class as usize]) {
                continue;
            }
            let worth = self.worth_of(needs);
            let mut taken = volume(block.size) + room_per_weight * block.weight as f64;
            if problem.rules.limits {
                let room =
                    |need: &Need| room_for_amounts[need.class as usize] * f64::from(need.count);
                taken += needs.iter().map(room).sum::<f64>();
            }
            let [x, y, z] = block.size.map(|side| log2(side as f32));
            let mut rank = log2(worth as f32) + weights.density * log2((worth / taken) as f32)
                - weights.pieces * log2(block.pieces as f32)
                + weights.flatness * ((x + y) / 2.0 - z)
                - weights.depth * (x - y)
                - weights.narrowness * (x - y).abs();
            if density > 0.0 {
                let relative_density = (block.mass.weight / block.volume / density) as f32;
                rank += weights.heavy * log2(relative_density + LEAST_DENSITY);
            }
            if self.style == Style::Simple {
                rank -= log2(problem.loading_steps(self.hold, blocks.grids(block)));
            }
            if problem.rules.stops {
                let lateness = stops.partition_point(|&stop| stop < block.demands.stop);
                rank += weights.late_stop * lateness as f32;
            }
            let noise = (scramble(scramble(self.seed) ^ index as u64) >> 48) as f32 * NOISE;
            ranked.push(Ranked { rank: rank + noise, worth, index });
        }
        ranked.order_by(|a, b| b.rank.total_cmp(&a.rank));
        ranked
    }

    /// What weight costs, in volume.
    fn room_per_weight(self, problem: &Problem) -> f64 {
        match self.hold.payload {
            i64::MAX => 0.0,
            payload => self.least_rate(problem, payload, &|class| class.weight as f64),
        }
    }

    /// By class, what the amounts of a piece cost, in volume. It is empty where no limit can be reached.
    fn room_for_amounts(self, problem: &Problem) -> Vec<f64> {
        if !problem.rules.limits {
            return Vec::new();
        }
        let mut rooms = vec![0.0; problem.classes.len()];
        for (name, limit) in self.hold.limits.stated() {
            let amount = |class: &Class| class.amounts.of(name) as f64;
            let rate = self.least_rate(problem, limit, &amount);
            for (room, class) in rooms.iter_mut().zip(&problem.classes) {
                *room += rate * amount(class);
            }
        }
        rooms
    }

    /// The least cost of some `figure`, in volume, at which the best bargains, taken until the hold is
    /// full, stay within `limit`.
    fn least_rate(self, problem: &Problem, limit: i64, figure: &dyn Fn(&Class) -> f64) -> f64 {
        let Self { hold, stock, prices, .. } = self;
        let room = volume(hold.size);
        let limit = limit.max(1) as f64;
        if problem.total(stock, figure) <= limit {
            return 0.0;
        }
        let figures: Vec<f64> = problem.classes.iter().map(figure).collect();
        let mut classes: Vec<usize> = (0..stock.len()).filter(|&class| stock[class] > 0).collect();
        let mut stays_within = |rate: &f64| {
            let taken = |class: usize| problem.classes[class].volume + rate * figures[class];
            classes.order_by(|&a, &b| (prices[b] / taken(b)).total_cmp(&(prices[a] / taken(a))));
            let mut room_left = room;
            let mut sum = 0.0;
            for &index in &classes {
                let class = &problem.classes[index];
                let count = f64::from(stock[index]).min(room_left / class.volume).max(0.0);
                room_left -= count * class.volume;
                sum += count * figures[index];
            }
            sum <= limit
        };
        let rates = COSTS.map(|share| share * room / limit);
        rates.into_iter().find(&mut stays_within).unwrap_or(rates[rates.len() - 1])
    }
}
