//! The order in which a picker builds a pallet.

use super::goods::Goods;
use super::stack::Stack;
use crate::base::geometry::{Cuboid, X, Y, Z};
use crate::base::placement::placement;
use crate::load::PackedLoad;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Load, Placement};

/// The stack's cases in that order, slid to the middle of the deck.
pub(super) fn placements(goods: &Goods, stack: &Stack) -> Vec<Placement> {
    let problem = goods.problem;
    let shift = if goods.hold.balance.has_limits() {
        let grids = stack.cases.iter().map(|case| goods.grid(case.article, &case.cuboid));
        PackedLoad::new(problem, goods.hold.index, grids.collect()).shift(problem)
    } else {
        let (_, centre) = stack.weight_and_centre(goods);
        stack.centring_slide(goods, centre).map(|steps| i64::from(steps) * problem.step)
    };
    let shift = shift.map(|by| by + goods.walls().millionths());
    let cases: Vec<(u32, Cuboid)> = stack.cases.iter().map(|it| (it.article, it.cuboid)).collect();
    let placed = |index: usize| {
        let (article, cuboid) = &cases[index];
        placement(&problem.job.items[goods.article(*article).item].id, cuboid, shift, problem.step)
    };
    order(goods, &cases).into_iter().map(placed).collect()
}

/// Puts the load's pieces in that order, where they are.
pub(super) fn reorder(goods: &Goods, load: &mut Load) {
    let cases: Vec<(u32, Cuboid)> = load.placements.iter().map(|piece| goods.read(piece)).collect();
    load.placements =
        order(goods, &cases).into_iter().map(|it| load.placements[it].clone()).collect();
}

/// Each case comes after all that is under it. Within that, they go by the picking order. Then the lowest
/// goes first, but the picker stays with an article while its next case is no higher than the last one's top.
fn order(goods: &Goods, cases: &[(u32, Cuboid)]) -> Vec<usize> {
    let cuboid = |index: usize| &cases[index].1;
    let mut waiting: Vec<usize> = (0..cases.len()).collect();
    waiting.order_by_key(|&it| [Z, X, Y].map(|axis| cuboid(it).low[axis]));
    // A case is due as soon as anything above it is.
    let mut due: Vec<f32> =
        cases.iter().map(|it| goods.article(it.0).turn.unwrap_or(f32::MAX)).collect();
    let mut lower_ones = vec![0; cases.len()];
    for (place, &upper) in waiting.iter().enumerate().rev() {
        for &lower in waiting[..place].iter().filter(|&&it| cuboid(upper).lies_above(cuboid(it))) {
            due[lower] = due[lower].min(due[upper]);
            lower_ones[upper] += 1;
        }
    }
    let mut order: Vec<usize> = Vec::with_capacity(cases.len());
    while !waiting.is_empty() {
        let rank = |&place: &usize| {
            let index = waiting[place];
            let follows_its_like = order.last().is_some_and(|&last| {
                cases[last].0 == cases[index].0 && cuboid(index).low[Z] < cuboid(last).high[Z]
            });
            // The bits of a float that is not negative are in the same order as its values.
            (lower_ones[index] > 0, due[index].to_bits(), !follows_its_like)
        };
        let next = waiting.remove((0..waiting.len()).min_by_key(rank).unwrap_or(0));
        for &upper in waiting.iter().filter(|&&it| cuboid(it).lies_above(cuboid(next))) {
            lower_ones[upper] -= 1;
        }
        order.push(next);
    }
    order
}
