//! Loads the pieces in the order of the job's rows, as they come off a conveyor. A container is
//! closed when the next piece finds no place in it.

use super::pass::LEAST_COST;
use super::{Bound, FleetSearch};
use crate::base::math::scramble;
use crate::load::{PackedLoad, Request};
use crate::methods::beam::most_holds;
use crate::methods::{Environment, contour};
use loadwright_model::limits;
use std::rc::Rc;

/// The order is fixed, so further attempts, which vary only the places, soon stop paying.
const ATTEMPTS: u64 = 200;

pub(super) async fn run(search: &FleetSearch, bound: &Bound<'_>) {
    let seed = search.environment.seed;
    for number in 0..ATTEMPTS {
        let attempt = if number == 0 && seed == 0 { 0 } else { scramble(scramble(seed) ^ number) };
        search.offer(pass(&search.environment, attempt).await, bound);
        if search.is_optimal() || search.revision() == 0 {
            return;
        }
    }
}

async fn pass(environment: &Environment, attempt: u64) -> Vec<Rc<PackedLoad>> {
    let Environment { problem, loadable, meter, settings, .. } = environment;
    let rows = problem.class_of_each_item().into_iter().zip(&problem.job.items);
    let mut arrivals: Vec<(usize, u32)> =
        rows.map(|(class, item)| (class, item.quantity)).collect();
    arrivals.retain(|&(class, _)| loadable[class] > 0);
    let mut waiting = &mut arrivals[..];
    let prices = problem.volumes();
    let mut available: Vec<u32> = problem.holds.iter().map(|hold| hold.available).collect();
    let mut stock = loadable.clone();
    let mut loads = Vec::new();
    while let Some(&(first, count)) = waiting.first()
        && loads.len() as u64 <= limits::LOADS
    {
        let suitable = problem.holds.iter().filter(|hold| {
            available[hold.index] > 0 && hold.refusal(&problem.classes[first]).is_none()
        });
        let mut best = None;
        let mut best_bargain = f64::MIN;
        for hold in suitable.take(most_holds(problem)) {
            let request = Request { problem, hold, stock: &stock, prices: &prices, meter };
            let load =
                request.packed(contour::fill_in_order(request, *settings, waiting, attempt).await);
            let bargain = load.volume / (problem.price(hold, load.weight) as f64).max(LEAST_COST);
            if bargain > best_bargain {
                best = Some(load);
                best_bargain = bargain;
            }
        }
        match best.filter(|load| load.pieces() > 0) {
            Some(load) => {
                load.take_from(&mut stock);
                available[load.hold] -= 1;
                waiting = after(waiting, load.pieces());
                loads.push(Rc::new(load));
            }
            // What not even an empty container takes is set aside.
            None => waiting = after(waiting, count),
        }
    }
    loads
}

/// What still waits, each a class and a number, once so many pieces have gone.
fn after(mut waiting: &mut [(usize, u32)], mut gone: u32) -> &mut [(usize, u32)] {
    while let Some((_, count)) = waiting.first_mut() {
        if *count > gone {
            *count -= gone;
            break;
        }
        gone -= *count;
        waiting = &mut waiting[1..];
    }
    waiting
}
