//! Turns the solver's loads into a [`Plan`] in the job's own units and names.

use crate::fleet::Best;
use crate::geometry::Vector;
use crate::load::loading_order;
use crate::problem::{Kind, Problem};
use loadwright_model::{Left, Length, Load, Placement, Plan, Reason};

pub(crate) fn plan(problem: &Problem, best: &Best) -> Plan {
    let job = &problem.job;
    let lengths =
        |steps: Vector| steps.map(|n| Length::from_millionths(i64::from(n) * problem.step));
    let mut left: Vec<u32> = job.items.iter().map(|item| item.quantity).collect();
    // A kind's items take its places in turn, so that each item's pieces are loaded together.
    let mut turn = vec![0; problem.kinds.len()];
    let mut next_item = |kind: usize| {
        let item = problem.kinds[kind].items[turn[kind]];
        left[item] -= 1;
        turn[kind] += usize::from(left[item] == 0);
        &job.items[item].id
    };
    let mut loads = Vec::with_capacity(best.loads.len());
    for pattern in &best.loads {
        let hold = &problem.holds[pattern.hold];
        let placements =
            (loading_order(&pattern.grids, hold.door.is_some()).into_iter()).map(|(kind, at)| {
                Placement::new(next_item(kind as usize), lengths(at.low), lengths(at.size()))
            });
        loads.push(Load::new(&job.containers[hold.container].id, placements.collect()));
    }

    let mut leftovers = Vec::new();
    for kind in &problem.kinds {
        for &item in kind.items.iter().filter(|&&item| left[item] > 0) {
            leftovers.push(Left::new(&job.items[item].id, left[item], reason(problem, best, kind)));
        }
    }
    leftovers.sort_by(|a, b| a.item.cmp(&b.item));
    let mut plan = Plan::new(job.units, loads, leftovers);
    plan.optimal = best.is_optimal;
    plan
}

/// The reason given is that of the container that comes nearest to taking the piece.
fn reason(problem: &Problem, best: &Best, kind: &Kind) -> Reason {
    let refusals: Vec<Option<Reason>> =
        problem.holds.iter().map(|hold| hold.refusal(kind)).collect();
    if !refusals.contains(&None) {
        let nearest =
            [Reason::TooHeavy, Reason::Door].into_iter().find(|&r| refusals.contains(&Some(r)));
        return nearest.unwrap_or(Reason::TooLarge);
    }
    let mut suitable = best.loads.iter().filter(|load| refusals[load.hold].is_none()).peekable();
    let is_weighed_out = suitable.peek().is_some()
        && suitable
            .all(|load| load.weight.saturating_add(kind.weight) > problem.holds[load.hold].payload);
    if is_weighed_out { Reason::TooHeavy } else { Reason::NoRoom }
}
