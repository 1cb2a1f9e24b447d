//! Rearranges finished loads as a person would, with the same pieces in each.
//!
//! Pieces too heavy to tip by hand stay upright if the load can do without tipping them.

mod repack;
mod sections;

use super::BestPlan;
use crate::base::geometry::Z;
use crate::base::grid::Grid;
use crate::base::meter::Meter;
use crate::blocks::Blocks;
use crate::load::PackedLoad;
use crate::methods::Environment;
use repack::Repacker;
use std::rc::Rc;

/// Fuller loads than this have no slack worth moving.
const PART_FULL: f64 = 0.9;
/// The same where cargo is left: then a load is only as loose as its pieces make it.
const PART_FULL_WITH_LEFTOVERS: f64 = 0.7;
/// Packing a load of more grids even once more would keep the user waiting.
const MOST_GRIDS: usize = 2000;
/// The effort that a plan's loads share: some 20 ms. A load may overrun its share by one packing.
const EFFORT: u64 = 2_000;

/// The effort that a load may take, and whether it counts as part-full.
pub(super) type Terms = (u64, bool);

/// This is no part of the search: it is done when a plan is asked for, and changes nothing there.
pub(super) fn tidied(search: &Environment, best: &BestPlan) -> Vec<Rc<PackedLoad>> {
    let loads = &best.loads;
    let part_full = if best.score.pieces_left > 0 { PART_FULL_WITH_LEFTOVERS } else { PART_FULL };
    let effort = EFFORT / loads.chunk_by(Rc::ptr_eq).count().next_power_of_two() as u64;
    let mut tidied = Vec::new();
    for alike in loads.chunk_by(Rc::ptr_eq) {
        let load = &alike[0];
        let is_part_full = load.fill(&search.problem) < part_full && load.grids.len() <= MOST_GRIDS;
        let grids = tidy(search, load, (effort, is_part_full));
        let load = Rc::new(PackedLoad::new(&search.problem, load.hold, grids));
        tidied.extend(std::iter::repeat_n(load, alike.len()));
    }
    tidied
}

fn tidy(search: &Environment, pattern: &PackedLoad, (effort, is_part_full): Terms) -> Vec<Grid> {
    let problem = &search.problem;
    let hold = &problem.holds[pattern.hold];
    let densities = pattern.needs.iter().map(|need| problem.classes[need.class as usize].density());
    let (lightest, heaviest) =
        densities.fold((f64::MAX, 0.0_f64), |(low, high), it| (low.min(it), high.max(it)));
    // Settling is worth no overrun, and packing takes about this much effort a grid.
    let is_uneven = heaviest > 1.2 * lightest && 8 * pattern.grids.len() as u64 <= effort;
    if !is_part_full && !is_uneven && !problem.job.rules.simple {
        return pattern.grids.clone();
    }
    let (stock, meter) = (pattern.stock(problem), Meter::default());
    let blocks = Blocks::simple(problem, hold, &stock, &meter);
    let is_upright = |&index: &usize| {
        let grid = blocks.grids(&blocks.list[index])[0];
        problem.classes[grid.class as usize]
            .best_left_upright
            .is_none_or(|height| height == grid.piece[Z])
    };
    let upright = blocks.select((0..blocks.list.len()).filter(is_upright));
    let choices =
        if upright.list.len() < blocks.list.len() { vec![upright, blocks] } else { vec![blocks] };
    let (room, is_heavy) = (hold.cuboid(), hold.balance.is_heavy(pattern.mass.weight));
    let arrange = |blocks| {
        let repacker = Repacker {
            search,
            hold,
            room,
            pattern,
            stock: &stock,
            is_heavy,
            blocks,
            meter: &meter,
        };
        let grids = repacker.arrange((effort, is_part_full), is_uneven);
        match is_part_full
            && sections::is_buried(problem, hold, grids.as_ref().unwrap_or(&pattern.grids))
        {
            true => sections::stop_by_stop(repacker, effort, is_uneven).or(grids),
            false => grids,
        }
    };
    choices.iter().find_map(arrange).unwrap_or_else(|| pattern.grids.clone())
}
