//! How a load uses the room: low and level, or short; tight; and against the walls.

use super::{PLAY, costs};
use crate::base::geometry::{Cuboid, X, Y, Z, volume};
use crate::base::grid::Grid;
use crate::problem::Class;
use crate::stowing::bay::Bay;
use loadwright_model::Stow;

/// In millimetres: cargo this near a side wall stands against it.
const AT_THE_WALL: f64 = 15.0;

/// `cuboids` are in step with `grids`.
pub(super) fn cost(bay: &Bay, grids: &[Grid], cuboids: &[Cuboid]) -> f64 {
    let [length, _, roof] = bay.hold.size.map(f64::from);
    let floor = Floor::under(bay, cuboids);
    let mut cost = floor.cost(bay);
    // Of the cargo's volume, and the height of its weight.
    let mut along = 0.0;
    let mut height = 0.0;
    let mut weight = 0.0;
    let mut height_of_weight = 0.0;
    for (grid, cuboid) in grids.iter().zip(cuboids) {
        let class = bay.problem.class_of(grid);
        let share = volume(cuboid.size()) / bay.volume;
        let middle =
            |axis: usize| (f64::from(cuboid.low[axis]) + f64::from(cuboid.high[axis])) / 2.0;
        along += share * middle(X);
        height += share * middle(Z);
        weight += share * class.density();
        height_of_weight += share * class.density() * middle(Z);
        cost += stance(class, grid, share);
    }
    if weight > 0.0 {
        cost += costs::HIGH_CENTRE * height_of_weight / weight / roof;
    }
    if bay.stow == Stow::Front {
        let end = f64::from(floor.end.max(1));
        cost + costs::LOADING_METRES * end / length + costs::HIGH_AT_THE_REAR * along / end
    } else {
        cost + costs::HEAPED * (2.0 * height / bay.level - 1.0)
    }
}

/// For the way in which the pieces of a grid stand, which are this share of the cargo.
fn stance(class: &Class, grid: &Grid, share: f64) -> f64 {
    let [length, width, height] = grid.piece;
    match class.best_left_upright {
        Some(upright) if upright != height => costs::TIPPED_PIECE * f64::from(grid.piece_count()),
        None if height / 2 > length.min(width)
            && class.orientations.iter().any(|it| it[Z] < height) =>
        {
            costs::ON_EDGE * share
        }
        _ => 0.0,
    }
}

/// What stands on the floor, raised or not.
struct Floor {
    start: i32,
    end: i32,
    covered: f64,
    /// The length of both side walls that it stands against.
    along_the_walls: f64,
}

impl Floor {
    fn under(bay: &Bay, cuboids: &[Cuboid]) -> Self {
        let at_the_wall = bay.millimetres(AT_THE_WALL);
        let mut floor =
            Self { start: bay.hold.size[X], end: 0, covered: 0.0, along_the_walls: 0.0 };
        for cuboid in cuboids.iter().chain(&bay.on_board).filter(|it| bay.hold.is_on_a_floor(it)) {
            floor.start = floor.start.min(cuboid.low[X]);
            floor.end = floor.end.max(cuboid.high[X]);
            floor.covered += cuboid.footprint().area() as f64;
            let gaps = [cuboid.low[Y], bay.hold.size[Y] - cuboid.high[Y]];
            let walls = gaps.into_iter().filter(|&gap| gap <= at_the_wall).count();
            floor.along_the_walls += walls as f64 * f64::from(cuboid.size()[X]);
        }
        floor
    }

    fn cost(&self, bay: &Bay) -> f64 {
        let [length, width, _] = bay.hold.size.map(f64::from);
        // Cargo that is centred may begin anywhere, and else it is to begin at the front wall.
        let start = if bay.is_centred[X] { self.start } else { 0 };
        let stretch = f64::from((self.end - start).max(0));
        let mut cost = costs::BARE_FLOOR * (stretch * width - self.covered) / (length * width);
        if bay.is_transport_unit {
            cost += costs::BARE_WALLS * (2.0 * stretch - self.along_the_walls).max(0.0)
                / (2.0 * length);
        }
        if bay.is_transport_unit && bay.is_centred[X] {
            let whole = if bay.has_heavy_pieces {
                costs::OPEN_ENDS_OF_HEAVY_PIECES
            } else {
                costs::OPEN_ENDS
            };
            cost += whole * (length - stretch).max(0.0) / length;
        }
        cost + front_gap(bay, self.start)
    }
}

/// That the cargo begins this far from the front wall, whatever the length of that gap.
pub(in crate::stowing) fn front_gap(bay: &Bay, gap: i32) -> f64 {
    // An obstacle at the front wall is no gap.
    let is_held =
        bay.hold.fixtures.iter().any(|it| it.cuboid.low[Z] == 0 && it.cuboid.high[X] == gap);
    let whole = match bay.stow {
        _ if gap == 0 || is_held => return 0.0,
        Stow::Front => costs::HEADBOARD_GAP,
        _ if bay.is_transport_unit => costs::FRONT_GAP,
        _ => return 0.0,
    };
    // One within the play that is allowed costs from half as much.
    let share_of_the_play = f64::from(gap) / f64::from(bay.millimetres(PLAY).max(1));
    whole * (1.0 + share_of_the_play.min(1.0)) / 2.0
}
