//! How many circles a floor cannot exceed.

use super::Sides;
use crate::base::geometry::{X, Y};

/// Keeps rounding from making a bound too low.
const CAUTION: f64 = 1e-9;
/// Cells give the least bound only on a floor that is a few circles wide.
const MOST_LANES: i32 = 4;

/// No packing has more circles.
pub(crate) fn most_circles(floor: Sides, diameter: i32) -> i64 {
    if floor[X].min(floor[Y]) < diameter {
        return 0;
    }
    // The centres lie in this rectangle, at least 1 apart.
    let [long, short] = [floor[X].max(floor[Y]), floor[X].min(floor[Y])]
        .map(|side| f64::from(side - diameter) / f64::from(diameter));
    // Oler's inequality (1961).
    let mut most = (2.0 / 3.0_f64.sqrt() * long * short + long + short + 1.0 + CAUTION) as i64;
    // A cell with a diagonal of less than 1 holds one centre.
    for lanes in 1..=MOST_LANES {
        let lane = short / f64::from(lanes);
        if lane < 1.0 {
            let cells = (long / (1.0 - lane * lane).sqrt() + CAUTION) as i64 + 1;
            most = most.min(cells * i64::from(lanes));
        }
    }
    most
}
