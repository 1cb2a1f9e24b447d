//! What every layer uses: geometry on the integer grid, weights, and the counting of work.

pub(crate) mod chance;
pub(crate) mod coroutine;
pub(crate) mod fixture;
pub(crate) mod geometry;
pub(crate) mod grid;
pub(crate) mod mass;
pub(crate) mod math;
pub(crate) mod meter;
pub(crate) mod need;
pub(crate) mod placement;
pub(crate) mod shape;
pub(crate) mod team;
