//! Keeps each order in one container: a load is offered whole orders, and fewer of them until it
//! takes all that it is offered.

use super::filler::Filler;
use crate::base::geometry::volume;
use crate::load::PackedLoad;
use crate::problem::{Hold, Problem, in_stock};
use crate::rules::limits::Amounts;
use loadwright_model::sorting::Sorting;
use std::collections::{BTreeMap, BTreeSet};

/// What some stock has of one order.
#[derive(Clone, Default)]
struct Order {
    number: usize,
    volume: f64,
    weight: f64,
    amounts: Amounts,
    worth: f64,
}

/// By number.
fn orders_in(problem: &Problem, stock: &[u32], prices: &[f64]) -> Vec<Order> {
    let mut orders = BTreeMap::<usize, Order>::new();
    for index in in_stock(stock) {
        let class = &problem.classes[index];
        let Some(number) = class.order else { continue };
        let count = f64::from(stock[index]);
        let order = orders.entry(number).or_insert(Order { number, ..Order::default() });
        order.volume += class.volume * count;
        order.weight += class.weight as f64 * count;
        order.amounts.add(&class.amounts, stock[index]);
        order.worth += prices[index] * count;
    }
    orders.into_values().collect()
}

/// Takes the rest of each order in `load` out of the stock: it may go nowhere else.
pub(super) fn close(problem: &Problem, load: &PackedLoad, stock: &mut [u32]) {
    let begun: BTreeSet<usize> =
        load.needs.iter().filter_map(|need| problem.classes[need.class as usize].order).collect();
    if begun.is_empty() {
        return;
    }
    for (class, left) in problem.classes.iter().zip(stock) {
        if class.order.is_some_and(|order| begun.contains(&order)) {
            *left = 0;
        }
    }
}

pub(super) struct OrderedLoad {
    pub load: PackedLoad,
    /// Only if not even one order fits is the load a part of one.
    pub splits_an_order: bool,
}

/// A load of whole orders, and of items that are in none, for the hold with this index.
pub(super) async fn fill(
    filler: &mut Filler<'_>,
    hold: usize,
    stock: &[u32],
    width: usize,
) -> OrderedLoad {
    let problem = filler.problem();
    let mut offered = first_offer(&problem.holds[hold], orders_in(problem, stock, filler.prices()));
    let mut with_free_items = true;
    loop {
        let mut left = stock.to_vec();
        for (class, left) in problem.classes.iter().zip(&mut left) {
            let is_offered = |number| offered.iter().any(|order| order.number == number);
            if !class.order.map_or(with_free_items, is_offered) {
                *left = 0;
            }
        }
        let load = filler.fill(hold, &left, width, None).await;
        load.take_from(&mut left);
        let unfinished = orders_in(problem, &left, filler.prices());
        let has_free_items =
            load.needs.iter().any(|need| problem.classes[need.class as usize].order.is_none());
        if unfinished.is_empty() || (offered.len() == 1 && !has_free_items) {
            return OrderedLoad { load, splits_an_order: !unfinished.is_empty() };
        }
        with_free_items = offered.len() > 1;
        withdraw(&mut offered, &unfinished);
    }
}

/// The most wanted orders that fit by volume, weight and amounts, or else the most wanted one.
fn first_offer(hold: &Hold, mut waiting: Vec<Order>) -> Vec<Order> {
    waiting.order_by(|a, b| b.worth.total_cmp(&a.worth));
    let mut room = volume(hold.size);
    let mut payload = hold.payload as f64;
    let mut offered = Vec::new();
    let mut limits = hold.limits.clone();
    for order in &waiting {
        if order.volume <= room && order.weight <= payload && limits.admit(&order.amounts) {
            room -= order.volume;
            payload -= order.weight;
            limits.take(&order.amounts, 1);
            offered.push(order.clone());
        }
    }
    if offered.is_empty() {
        offered.extend(waiting.first().cloned());
    }
    offered
}

/// Withdraws the least wanted of the unfinished orders, until that makes up for what is missing.
/// The most wanted order always stays.
fn withdraw(offered: &mut Vec<Order>, unfinished: &[Order]) {
    let is_unfinished = |order: &Order| unfinished.iter().any(|it| it.number == order.number);
    let mut missing: f64 = unfinished.iter().map(|order| order.volume).sum();
    while missing > 0.0 && offered.len() > 1 {
        let least_wanted = offered.iter().rposition(is_unfinished).filter(|&index| index > 0);
        missing -= offered.remove(least_wanted.unwrap_or(offered.len() - 1)).volume;
    }
}
