//! What a piece of each class is worth to the load being made.
//!
//! When all the cargo is to be shipped, that is the share of a container that it uses up. Pieces
//! that ended in poor loads or were left behind get dearer from pass to pass, so that they are
//! loaded earlier (sequential value correction).

use crate::base::geometry::volume;
use crate::load::PackedLoad;
use crate::problem::{Class, Hold, Problem};
use loadwright_model::Goal;
use std::rc::Rc;

/// How far one pass moves the prices: enough to tell, and little enough not to swing.
const CORRECTION: f64 = 0.3;

/// What only scarce containers take has first call on them.
const FIRST_CALL: f64 = 100.0;
/// The pieces of an order go in before free items, which can fill any gap in any load.
const ORDER_FIRST: f64 = 3.0;
/// A piece that was left behind gets this much dearer, and none gets more.
const MOST_MARKUP: f64 = 2.0;
/// The price of a piece that is worth nothing, as a share of its volume.
const LEAST_PRICE: f64 = 1e-4;
/// Where the payload or a limit is what runs out, it counts at most this many times its share.
const MOST_EMPHASIS: f64 = 100.0;
/// With a larger premium, floats could no longer tell the least urgent pieces apart.
const MOST_PREMIUM: f64 = 1e7;
/// Keeps premiums finite until they are brought below that.
const FINITE: f64 = 1e200;

#[inline(never)]
pub(super) fn initial(problem: &Problem, stock: &[u32]) -> Vec<f64> {
    let mut prices = match problem.job.goal {
        Goal::Fill => by_value(problem, stock),
        _ => by_use(problem, stock),
    };
    let premiums = premiums(problem, stock, &prices);
    for (class, price) in problem.classes.iter().zip(&mut prices) {
        let is_plentiful =
            |hold: &Hold| hold.available == u32::MAX && hold.refusal(class).is_none();
        let is_scarce = problem.job.goal == Goal::Ship && !problem.holds.iter().any(is_plentiful);
        let for_scarcity = if is_scarce { FIRST_CALL } else { 1.0 };
        let for_an_order = if class.order.is_some() { ORDER_FIRST } else { 1.0 };
        *price *= for_scarcity * for_an_order;
        // Where there is always another container, priority decides nothing.
        if is_scarce || problem.job.goal == Goal::Fill {
            *price *= premiums[class.urgency];
        }
    }
    prices
}

/// On the scale of volumes. A piece worth nothing is still loaded where there is room for it.
fn by_value(problem: &Problem, stock: &[u32]) -> Vec<f64> {
    let value = problem.total(stock, |class| class.value);
    let scale = if value > 0.0 { problem.total(stock, |class| class.volume) / value } else { 0.0 };
    problem
        .classes
        .iter()
        .map(|class| (class.value * scale).max(LEAST_PRICE * class.volume))
        .collect()
}

fn by_use(problem: &Problem, stock: &[u32]) -> Vec<f64> {
    let largest = problem.holds.iter().max_by_key(|hold| (hold.available > 0, hold.exact_volume));
    let mut prices = problem.volumes();
    let Some(hold) = largest.filter(|hold| hold.available > 1) else { return prices };
    // Weight, or an amount, counts only as far as it, and not room, is what runs out.
    let mut charge_for = |figure: &dyn Fn(&Class) -> f64, limit: i64| {
        let rate = volume(hold.size) / limit.max(1) as f64;
        let pressure = rate * problem.total(stock, figure)
            / problem.total(stock, |class| class.volume).max(1.0);
        let rate = rate * (pressure * pressure * pressure * pressure).min(MOST_EMPHASIS);
        for (price, class) in prices.iter_mut().zip(&problem.classes) {
            *price += rate * figure(class);
        }
    };
    charge_for(&|class| class.weight as f64, hold.payload);
    for (name, limit) in hold.limits.stated().filter(|&(_, limit)| limit > 0) {
        charge_for(&|class| class.amounts.of(name) as f64, limit);
    }
    prices
}

/// By urgency, a factor that makes one piece outweigh all that is less urgent, as far as floats
/// can still tell the least urgent pieces apart.
fn premiums(problem: &Problem, stock: &[u32], prices: &[f64]) -> Vec<f64> {
    let mut ranks = vec![(f64::MAX, 0.0); problem.urgencies()];
    for ((class, &count), &price) in problem.classes.iter().zip(stock).zip(prices) {
        let (least, total) = &mut ranks[class.urgency];
        *least = least.min(price);
        *total += price * f64::from(count);
    }
    let mut premiums = vec![1.0; ranks.len()];
    let mut below = 0.0;
    for (premium, (least, total)) in premiums.iter_mut().zip(ranks).rev() {
        *premium = f64::clamp(2.0 * below / least, 1.0, FINITE);
        below += *premium * total;
    }
    while premiums.iter().any(|&premium| premium > MOST_PREMIUM) {
        premiums.iter_mut().for_each(|premium| *premium = premium.sqrt());
    }
    premiums
}

#[inline(never)]
pub(super) fn corrected(
    prices: &[f64],
    base: &[f64],
    problem: &Problem,
    loads: &[Rc<PackedLoad>],
) -> Vec<f64> {
    let yield_of = |load: &PackedLoad| load.worth(base) / volume(problem.holds[load.hold].size);
    let best_yield = loads.iter().map(|load| yield_of(load)).fold(0.0, f64::max);
    let mut markups: Vec<f64> =
        problem.classes.iter().map(|class| MOST_MARKUP * f64::from(class.quantity)).collect();
    for load in loads {
        let markup = (best_yield / yield_of(load)).min(MOST_MARKUP);
        for need in &load.needs {
            markups[need.class as usize] += (markup - MOST_MARKUP) * f64::from(need.count);
        }
    }
    let target =
        |index: usize| base[index] * markups[index] / f64::from(problem.classes[index].quantity);
    prices
        .iter()
        .enumerate()
        .map(|(index, price)| price + CORRECTION * (target(index) - price))
        .collect()
}
