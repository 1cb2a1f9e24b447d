//! What a piece of each kind is worth to the load being made.
//!
//! When all the cargo is to be shipped, that is the share of a container that it uses up. Pieces
//! that ended in poor loads or were left behind get dearer from pass to pass, so that they are
//! loaded earlier (sequential value correction).

use super::Pattern;
use crate::geometry::volume;
use crate::problem::{Hold, Kind, Problem};
use loadwright_model::Goal;
use std::rc::Rc;

/// How far one pass moves the prices. Halving or doubling it made no clear difference.
const CORRECTION: f64 = 0.3;

pub(super) fn initial(problem: &Problem, stock: &[u32]) -> Vec<f64> {
    let cargo = problem.total(stock, |kind| kind.volume);
    if problem.job.goal == Goal::Fill {
        // A piece worth nothing is still loaded where there is room for it.
        let per_volume = problem.total(stock, |kind| kind.value) / cargo;
        let least = if per_volume > 0.0 { per_volume * 1e-6 } else { 1.0 };
        return problem.kinds.iter().map(|kind| kind.value.max(least * kind.volume)).collect();
    }
    let largest = problem.holds.iter().max_by_key(|hold| (hold.available > 0, hold.exact_volume));
    let rate = largest
        .filter(|hold| hold.available > 1)
        .map_or(0.0, |hold| volume(hold.size) / hold.payload as f64);
    // Weight counts only as far as it, and not room, is what runs out.
    let pressure = rate * problem.total(stock, |kind| kind.weight as f64) / cargo;
    let rate = rate * (pressure * pressure * pressure * pressure).min(100.0);
    // What only scarce containers take has first call on them.
    const FIRST_CALL: f64 = 100.0;
    let price = |kind: &Kind| {
        let is_plentiful = |hold: &Hold| hold.available == u32::MAX && hold.refusal(kind).is_none();
        let urgency = if problem.holds.iter().any(is_plentiful) { 1.0 } else { FIRST_CALL };
        urgency * (kind.volume + rate * kind.weight as f64)
    };
    problem.kinds.iter().map(price).collect()
}

pub(super) fn correct(prices: &mut [f64], base: &[f64], problem: &Problem, loads: &[Rc<Pattern>]) {
    let yield_of = |load: &Pattern| load.worth(base) / volume(problem.holds[load.hold].size);
    let best_yield = loads.iter().map(|load| yield_of(load)).fold(0.0, f64::max);
    const MOST_MARKUP: f64 = 2.0;
    let mut markups: Vec<f64> =
        problem.kinds.iter().map(|kind| MOST_MARKUP * f64::from(kind.quantity)).collect();
    for load in loads {
        let markup = (best_yield / yield_of(load)).min(MOST_MARKUP);
        for need in &load.needs {
            markups[need.kind as usize] += (markup - MOST_MARKUP) * f64::from(need.count);
        }
    }
    for (index, kind) in problem.kinds.iter().enumerate() {
        let target = base[index] * markups[index] / f64::from(kind.quantity);
        prices[index] += CORRECTION * (target - prices[index]);
    }
}
