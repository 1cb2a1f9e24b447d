//! From the solver's grid back to the job's units.

use super::geometry::{Cuboid, X, Y, Z};
use loadwright_model::{Length, Placement};

/// How far a load is slid along `x` and `y`, in millionths of the job's unit.
pub(crate) type Shift = [i64; 2];

/// `step` is one grid step, in millionths of the job's unit.
pub(crate) fn placement(item: &str, cuboid: &Cuboid, shift: Shift, step: i64) -> Placement {
    let length = |steps: i32, plus: i64| Length::from_millionths(i64::from(steps) * step + plus);
    let corner = [
        length(cuboid.low[X], shift[X]),
        length(cuboid.low[Y], shift[Y]),
        length(cuboid.low[Z], 0),
    ];
    Placement::new(item, corner, cuboid.size().map(|side| length(side, 0)))
}
