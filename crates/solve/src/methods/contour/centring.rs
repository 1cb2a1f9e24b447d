//! A start in the middle does not balance a load by itself, so the load is cut back to where it did.

use crate::base::geometry::{X, Y, volume};
use crate::base::grid::Grid;
use crate::base::mass::Mass;
use crate::load::Request;
use crate::methods::Start;
use crate::problem::Problem;

/// A load from the middle keeps its centre of gravity this near it.
const NEAR_THE_MIDDLE: f64 = 0.018;
/// For that, it gives up at most this share of itself, and only if there is more cargo anyway.
const MOST_GIVEN_UP: f64 = 0.25;
/// A load that would be left with only so many grids is not cut.
const FEW_GRIDS: usize = 8;
/// Where nothing has a weight, volume stands for it. This is too little to count beside a weight.
const WEIGHT_PER_VOLUME: f64 = 1e-30;

pub(super) fn mass_of(problem: &Problem, grid: &Grid) -> Mass {
    let class = &problem.classes[grid.class as usize];
    let piece_weight = class.mass + class.volume * WEIGHT_PER_VOLUME;
    Mass::filling(&grid.cuboid(), piece_weight * f64::from(grid.piece_count()))
}

/// The longest start of `grids` that is near the middle on the axes that `start` is central on.
pub(super) fn cut_back(request: Request, mut grids: Vec<Grid>, start: Start) -> Vec<Grid> {
    let axes: &[usize] = match start {
        Start::Corner => return grids,
        Start::MidWall => &[Y],
        Start::MidFloor => &[X, Y],
    };
    // A slid load is as balanced as the job's own limits ask, and might not be once it is cut.
    if request.hold.balance.has_limits() {
        return grids;
    }
    let mut mass = Mass::default();
    let mut cargo = 0.0;
    let mut running_volumes = Vec::new();
    let mut last_centred = None;
    for (index, grid) in grids.iter().enumerate() {
        mass = mass + mass_of(request.problem, grid);
        cargo += volume(grid.cuboid().size());
        running_volumes.push(cargo);
        let is_near = |&axis: &usize| {
            let centre = mass.moment[axis] / mass.weight / f64::from(request.hold.size[axis]);
            (centre - 0.5).abs() <= NEAR_THE_MIDDLE
        };
        if axes.iter().all(is_near) {
            last_centred = Some(index);
        }
    }
    let least_kept = (1.0 - MOST_GIVEN_UP) * cargo;
    let fewest_grids = running_volumes.partition_point(|&so_far| so_far <= least_kept);
    if fewest_grids > FEW_GRIDS {
        match last_centred {
            Some(last) if running_volumes[last] >= least_kept => grids.truncate(last + 1),
            // An attempt that stays lopsided must not win by the cargo that it keeps.
            _ => grids.truncate(fewest_grids),
        }
    }
    grids
}
