//! Is this plan valid for this job?
//!
//! The checker shares no logic with the solvers. Each rule has a file, reads the plan as written,
//! and prefers being obviously right to being fast.

mod cargo;
mod rules;
mod violation;

pub use violation::{Broken, Violation};

use cargo::{Cargo, Piece};
use loadwright_model::{Item, Job, Load, Plan};
use std::collections::HashMap;

/// Every way in which `plan` breaks the rules of `job`. A valid plan has none.
pub fn check(job: &Job, plan: &Plan) -> Vec<Violation> {
    let whole_plan = [rules::units::check, rules::quantity::check, rules::available::check];
    let mut violations: Vec<Violation> = (whole_plan.iter())
        .flat_map(|rule| rule(job, plan))
        .map(|broken| Violation { load: None, placement: None, broken })
        .collect();
    let items = job.items.iter().map(|item| (item.id.as_str(), item)).collect();
    for (index, load) in plan.loads.iter().enumerate() {
        let mut report =
            |placement, broken| violations.push(Violation { load: Some(index), placement, broken });
        check_load(job, &items, load, &mut report);
    }
    violations
}

/// Takes a broken rule, with the index of the placement if it concerns one.
type Report<'a> = &'a mut dyn FnMut(Option<usize>, Broken);

fn check_load(job: &Job, items: &HashMap<&str, &Item>, load: &Load, report: Report) {
    let Some(container) = job.containers.iter().find(|known| known.id == load.container) else {
        return report(None, Broken::UnknownContainer { id: load.container.clone() });
    };
    let mut pieces = Vec::with_capacity(load.placements.len());
    for (index, placement) in load.placements.iter().enumerate() {
        match items.get(placement.item.as_str()) {
            Some(item) => pieces.push(Piece::new(item, placement)),
            None => report(Some(index), Broken::UnknownItem { id: placement.item.clone() }),
        }
    }
    if pieces.len() < load.placements.len() {
        return;
    }
    rules::payload::check(container, &pieces, report);
    rules::door::check(container, &pieces, report);
    let true_shapes = rules::orientation::check(&pieces, report);
    let inside = rules::bounds::check(container, &pieces, report);

    // What rests on what has a meaning only among real pieces that do not run into each other.
    if !(true_shapes && inside) {
        return;
    }
    let cargo = Cargo::new(pieces);
    if !rules::overlap::check(&cargo, report) {
        return;
    }
    let contacts = cargo.contacts();
    rules::order::check(container, &cargo, &contacts, report);
    if job.rules.min_support.millionths() > 0 {
        rules::support::check(job.rules.min_support, &cargo.pieces, &contacts, report);
        rules::tipping::check(&cargo.pieces, &contacts, report);
    }
}
