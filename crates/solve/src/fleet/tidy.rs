//! A quick first arrangement of finished loads, with the same pieces in each: compact, low, and with
//! the heavy pieces first. It is what a job shows until `stowing` has done better, and all that the
//! inner jobs of `stages` get.

use super::BestPlan;
use super::repack::{MOST_GRIDS, Repacker};
use crate::base::geometry::Z;
use crate::base::grid::Grid;
use crate::base::meter::Meter;
use crate::blocks::Blocks;
use crate::load::PackedLoad;
use crate::methods::Environment;
use crate::problem::{Problem, Style};
use std::rc::Rc;

/// Fuller loads than this have no slack worth moving.
const PART_FULL: f64 = 0.9;
/// The same where cargo is left: then a load is only as loose as its pieces make it.
const PART_FULL_WITH_LEFTOVERS: f64 = 0.7;
/// The effort that a plan's loads share: some 20 ms. A load may overrun its share by one packing.
const EFFORT: u64 = 2_000;
/// Once a plan has taken this much, its other loads stay as they are, for stowing to arrange.
const MOST_EFFORT: u64 = 10_000;
/// Cargo whose densities differ by more than this factor is worth sorting by weight.
const UNEVEN: f64 = 1.2;

/// This is no part of the search: it is done when a plan is asked for, and changes nothing there.
pub(super) fn tidied(environment: &Environment, best: &BestPlan) -> Vec<Rc<PackedLoad>> {
    let problem = &environment.problem;
    let part_full = if best.score.pieces_left > 0 { PART_FULL_WITH_LEFTOVERS } else { PART_FULL };
    let effort = EFFORT / best.loads.chunk_by(Rc::ptr_eq).count().next_power_of_two() as u64;
    let meter = &Meter::default();
    let mut tidied = Vec::new();
    for alike in best.loads.chunk_by(Rc::ptr_eq) {
        let load = match tidy(environment, &alike[0], effort, part_full, meter) {
            Some(grids) => Rc::new(PackedLoad::new(problem, alike[0].hold, grids)),
            None => alike[0].clone(),
        };
        tidied.extend(std::iter::repeat_n(load, alike.len()));
    }
    tidied
}

/// Pieces too heavy to tip by hand stay upright if the load can do without tipping them.
fn tidy(
    environment: &Environment,
    load: &PackedLoad,
    effort: u64,
    part_full: f64,
    meter: &Meter,
) -> Option<Vec<Grid>> {
    let problem = &environment.problem;
    let hold = &problem.holds[load.hold];
    let is_part_full = load.fill(problem) < part_full && load.grids.len() <= MOST_GRIDS;
    let is_uneven = is_uneven(problem, load) && Repacker::affords(effort, &load.grids);
    let is_fine = !is_part_full && !is_uneven && problem.style() == Style::Dense;
    if is_fine || meter.effort() > MOST_EFFORT {
        return None;
    }
    let stock = &load.stock(problem);
    let arrange = |blocks: &Blocks| {
        Repacker { environment, hold, load, stock, blocks, meter, effort, is_part_full, is_uneven }
            .arrange()
    };
    let blocks = Blocks::simple(problem, hold, stock, meter);
    let is_upright = |&index: &usize| {
        let grid = blocks.grids(&blocks.list[index])[0];
        problem.class_of(&grid).best_left_upright.is_none_or(|height| height == grid.piece[Z])
    };
    let upright = blocks.select((0..blocks.list.len()).filter(is_upright));
    if upright.list.len() < blocks.list.len()
        && let Some(grids) = arrange(&upright)
    {
        return Some(grids);
    }
    arrange(&blocks)
}

fn is_uneven(problem: &Problem, load: &PackedLoad) -> bool {
    let densities = || load.needs.iter().map(|need| problem.classes[need.class as usize].density());
    densities().fold(0.0, f64::max) > UNEVEN * densities().fold(f64::MAX, f64::min)
}
