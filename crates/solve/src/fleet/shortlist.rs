//! The few types of container, of a whole catalogue, that are worth filling for the next load.

use crate::base::geometry::volume;
use crate::base::meter::Meter;
use crate::problem::{Class, Hold, Problem, in_stock};
use crate::rules::limits::Amounts;
use loadwright_model::sorting::Sorting;

/// How densely the stock packs is not known, so the list has the best hold for each of these fills.
const LIKELY_FILLS: [f64; 6] = [0.9, 0.7, 0.4, 1.0, 0.8, 0.15];
/// Past this, asking each hold about each class takes too long, and any hold is taken to suit all.
const MOST_HOLDS_TIMES_CLASSES: usize = 20_000;

#[derive(Clone, Copy)]
pub(super) struct Choice<'a> {
    pub problem: &'a Problem,
    pub meter: &'a Meter,
    /// By class.
    pub stock: &'a [u32],
    /// By hold.
    pub available: &'a [u32],
}

/// A part of the stock.
#[derive(Clone, Default)]
struct Cargo {
    volume: f64,
    weight: f64,
    amounts: Amounts,
}

impl Choice<'_> {
    /// Up to `most` holds that take some of the stock, cheapest first. `merit` says how good a bargain
    /// a hold is with a load of some volume and weight.
    pub fn shortlist(self, most: usize, merit: impl Fn(usize, f64, i64) -> f64) -> Vec<usize> {
        let Self { problem, meter, stock, available } = self;
        let is_of_use = |hold: &&Hold| {
            let takes = |class: usize| hold.refusal(&problem.classes[class]).is_none();
            available[hold.index] > 0 && in_stock(stock).any(takes)
        };
        let holds: Vec<&Hold> = problem.holds.iter().filter(is_of_use).collect();
        meter.tick(problem.holds.len() + stock.len() / 4);
        if holds.len() <= most {
            return holds.iter().map(|hold| hold.index).collect();
        }
        let is_vast = holds.len() * stock.len() > MOST_HOLDS_TIMES_CLASSES;
        let all = self.cargo(|_| true);
        let suited = |hold: &Hold| {
            if is_vast { all.clone() } else { self.cargo(|class| hold.refusal(class).is_none()) }
        };
        let mut waiting: Vec<(&Hold, Cargo)> = holds.iter().map(|&it| (it, suited(it))).collect();
        let mut shortlist = Vec::new();
        for fill in LIKELY_FILLS.into_iter().take(most) {
            meter.tick(waiting.len());
            let promise = |(hold, cargo): &(&Hold, Cargo)| {
                let by_room = fill * volume(hold.size) / cargo.volume;
                let by_limits = 1.0 / hold.limits.usage(&cargo.amounts).max(1.0);
                let share = by_room.min(hold.payload as f64 / cargo.weight.max(1.0)).min(by_limits);
                merit(hold.index, share * cargo.volume, (share * cargo.weight) as i64)
            };
            // Of equals, this is the first, which is the cheapest.
            let best = waiting.iter().map(promise).enumerate().min_by(|a, b| b.1.total_cmp(&a.1));
            shortlist.extend(best.map(|(index, _)| waiting.remove(index).0.index));
        }
        shortlist.order();
        shortlist
    }

    fn cargo(self, is_taken: impl Fn(&Class) -> bool) -> Cargo {
        self.meter.tick(1 + self.stock.len() / 4);
        let mut cargo = Cargo::default();
        for (class, &count) in self.problem.classes.iter().zip(self.stock) {
            if count > 0 && is_taken(class) {
                cargo.volume += class.volume * f64::from(count);
                cargo.weight += class.weight as f64 * f64::from(count);
                if self.problem.rules.limits {
                    cargo.amounts.add(&class.amounts, count);
                }
            }
        }
        cargo
    }
}
