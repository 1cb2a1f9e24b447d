//! Gives each stop a stretch of the hold of its own, where there is room for that.
//!
//! The rule for stops lets cargo for an early one lie in a lane beside or on top of later cargo, all
//! the way to the front wall. It has a clear way out, but nobody can get at it.

use super::repack::{Repacker, extent, is_short, moved};
use crate::base::geometry::{X, Y};
use crate::base::grid::Grid;
use crate::load::PackedLoad;
use crate::problem::{Hold, Problem};
use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;

fn by_stop(problem: &Problem, grids: &[Grid]) -> Vec<Vec<Grid>> {
    let (stop, mut grids) =
        (|grid: &Grid| problem.classes[grid.class as usize].handling.stop, grids.to_vec());
    grids.order_by_key(|grid| Reverse(stop(grid)));
    grids.chunk_by(|a, b| stop(a) == stop(b)).map(<[Grid]>::to_vec).collect()
}

/// Whether some cargo lies further in among that for later stops than the hold is wide.
pub fn is_buried(problem: &Problem, hold: &Hold, grids: &[Grid]) -> bool {
    let mut end = 0;
    // A pallet or a crate is unloaded from the top.
    problem.rules.stops
        && (hold.door.is_some() || !is_short(hold))
        && by_stop(problem, grids).iter().any(|own| {
            let is_deep = own.iter().any(|grid| end - grid.corner[X] > hold.size[Y]);
            end = end.max(extent(own)[X]);
            is_deep
        })
}

/// The hold for a stretch that begins at `start`, with no limits on its balance. Cargo on board that
/// reaches into the stretch before may already carry all that it can.
fn from_here_on(problem: &Problem, hold: &Hold, start: i32) -> Hold {
    let mut fixtures = hold.fixtures.clone();
    for fixture in fixtures.iter_mut().filter(|it| it.cuboid.low[X] < start) {
        if let Some(cargo) = &mut fixture.cargo
            && cargo.max_load.is_finite()
        {
            cargo.max_load = 0.0;
        }
    }
    Hold { fixtures, ..hold.bare(&problem.job, problem.step) }
}

/// The last stop's cargo at the front wall, and each earlier one's behind it. Stretches do not touch
/// from above, so only the axles and the balance have to be judged for the whole.
pub fn stop_by_stop(whole: Repacker, effort: u64, is_uneven: bool) -> Option<Vec<Grid>> {
    let problem = &whole.search.problem;
    let stops = by_stop(problem, &whole.pattern.grids);
    let (terms, mut volume_left) = ((effort / stops.len() as u64, true), whole.pattern.volume);
    let (mut rest, mut grids) = (whole.room, Vec::new());
    for own in stops {
        let pattern = &PackedLoad::new(problem, whole.pattern.hold, own);
        let (stock, length) = (&pattern.stock(problem), f64::from(rest.size()[X]));
        let hold = &from_here_on(problem, whole.hold, rest.low[X]);
        let within = |share: f64| {
            let mut room = rest;
            room.high[X] = rest.low[X] + (length * share.min(1.0)).round() as i32;
            Repacker { hold, room, pattern, stock, ..whole }.arrange(terms, is_uneven)
        };
        // Its fair share of the length comes first, so that enough is left for the others.
        let fair = pattern.volume / volume_left;
        let packed = [fair, 1.25 * fair, 1.0].into_iter().find_map(within)?;
        let start = rest.low[X];
        (rest.low[X], volume_left) = (start + extent(&packed)[X], volume_left - pattern.volume);
        grids.extend(moved(packed, start));
    }
    let pattern = PackedLoad::new(problem, whole.pattern.hold, grids);
    pattern.balancing_shift(problem).is_some().then_some(pattern.grids)
}
