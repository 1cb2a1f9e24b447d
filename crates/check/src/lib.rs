//! Is this plan valid for this job?
//!
//! The checker shares no logic with the solvers. Each rule has a file, reads the plan as written,
//! and prefers being obviously right to being fast.

mod cargo;
pub mod figures;
mod rules;
mod violation;

pub use violation::{Body, Broken, Violation};

use cargo::{Cargo, Piece};
use loadwright_model::{Job, Load, Plan};

/// Every way in which `plan` breaks the rules of `job`. A valid plan has none.
pub fn check(job: &Job, plan: &Plan) -> Vec<Violation> {
    use rules::{available, orders, priority, quantity, units};
    let whole_plan =
        [units::check, quantity::check, available::check, orders::check, priority::check];
    let mut violations: Vec<Violation> = (whole_plan.iter())
        .flat_map(|rule| rule(job, plan))
        .map(|broken| Violation { load: None, placement: None, broken })
        .collect();
    let items = cargo::items_by_id(job);
    for (index, load) in plan.loads.iter().enumerate() {
        let mut report =
            |placement, broken| violations.push(Violation { load: Some(index), placement, broken });
        check_load(job, &items, load, &mut report);
    }
    violations
}

/// Takes a broken rule, with the index of the placement if it concerns one.
type Report<'a> = &'a mut dyn FnMut(Option<usize>, Broken);

fn check_load(job: &Job, items: &cargo::Items, load: &Load, report: Report) {
    let Some(container) = job.containers.iter().find(|known| known.id == load.container) else {
        return report(None, Broken::UnknownContainer { id: load.container.clone() });
    };
    let on_board = cargo::on_board_as_items(container);
    let Some(pieces) = Piece::all(container, &on_board, items, load, report) else { return };
    let new = &pieces[on_board.len()..];
    rules::payload::check(container, &pieces, report);
    rules::door::check(container, new, report);
    rules::apart::check(&job.rules, new, report);
    let true_shapes = rules::orientation::check(new, report);
    let inside = rules::bounds::check(container, new, report);

    // What rests on what has a meaning only among real pieces that do not run into each other.
    if !(true_shapes && inside) {
        return;
    }
    rules::clearance::check(container, new, report);
    rules::floor::check(new, report);
    rules::axles::check(container, &pieces, report);
    rules::balance::check(container, &job.rules, &pieces, report);
    let cargo = Cargo::new(pieces, job.rules.height_tolerance);
    rules::obstacles::check(container, &cargo, report);
    if !rules::overlap::check(&cargo, report) {
        return;
    }
    let contacts = cargo.contacts();
    rules::order::check(container, &cargo, &contacts, report);
    rules::stops::check(container, &cargo, report);
    rules::together::check(&cargo, report);
    rules::crushing::check(job.units, &cargo.pieces, &contacts, report);
    if job.rules.min_support.millionths() > 0 {
        rules::support::check(job.rules.min_support, &cargo.pieces, &contacts, report);
        rules::tipping::check(&cargo.pieces, &contacts, report);
    }
}
