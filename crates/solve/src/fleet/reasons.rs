//! Why pieces are left.

use crate::load::PackedLoad;
use crate::methods::beam;
use crate::problem::{Hold, Problem};
use loadwright_model::Reason;
use std::rc::Rc;

/// Rules are probed in this many loads at the most, the emptiest first.
const MOST_PROBED: usize = 8;
/// From the container that comes nearest to taking a piece, to the one that is furthest from it.
const NEAREST_FIRST: [Reason; 6] = [
    Reason::Limit,
    Reason::LineLoad,
    Reason::Axles,
    Reason::TooHeavy,
    Reason::Door,
    Reason::TooLarge,
];

/// Why each of these classes is left.
pub(super) fn reasons(
    problem: &Problem,
    loads: &[Rc<PackedLoad>],
    classes: &[usize],
) -> Vec<Reason> {
    let mut found: Vec<Option<Reason>> =
        classes.iter().map(|&class| plain_reason(problem, loads, class)).collect();
    let has_rules =
        problem.rules.any() || problem.holds.iter().any(|hold| hold.balance.has_limits());
    if has_rules && !classes.is_empty() {
        let has_a_spare = |hold: &&Hold| {
            loads.iter().filter(|load| load.hold == hold.index).count() < hold.available as usize
        };
        let empty = problem.holds.iter().filter(has_a_spare).map(|hold| (hold, &[][..]));
        let loaded = loads.iter().rev().map(|load| (&problem.holds[load.hold], &load.grids[..]));
        for (hold, grids) in empty.chain(loaded).take(MOST_PROBED) {
            for (reason, refusal) in
                found.iter_mut().zip(beam::refusals(problem, hold, grids, classes))
            {
                *reason = reason.or(refusal);
            }
        }
    }
    found.into_iter().map(|reason| reason.unwrap_or(Reason::NoRoom)).collect()
}

/// A reason that can be told without looking into the loads.
fn plain_reason(problem: &Problem, loads: &[Rc<PackedLoad>], class: usize) -> Option<Reason> {
    let class = &problem.classes[class];
    let refusals: Vec<Option<Reason>> =
        problem.holds.iter().map(|hold| hold.refusal(class)).collect();
    if !refusals.contains(&None) {
        return NEAREST_FIRST.into_iter().find(|&reason| refusals.contains(&Some(reason)));
    }
    let suitable: Vec<_> = loads.iter().filter(|load| refusals[load.hold].is_none()).collect();
    let first = suitable.first()?;
    if class.order.is_some() {
        return Some(Reason::Order);
    }
    let is_too_heavy = suitable
        .iter()
        .all(|load| load.weight.saturating_add(class.weight) > problem.holds[load.hold].payload);
    if is_too_heavy {
        return Some(problem.holds[first.hold].overweight);
    }
    let is_at_a_limit = |load: &&Rc<PackedLoad>| {
        let with_one_more = problem.amounts(&load.needs).chain([(&class.amounts, 1)]);
        !problem.holds[load.hold].limits.admit_all(with_one_more)
    };
    suitable.iter().all(is_at_a_limit).then_some(Reason::Limit)
}
