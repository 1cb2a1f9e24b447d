//! Jobs that are planned through other jobs: cargo on pallets, shapes in nests, drums in bundles, heavy pieces
//! on beds, and the smallest enclosure. [`Heuristic`] picks the way for a job, and a job of plain boxes goes straight to `fleet`.

mod beds;
mod bundles;
mod coordinator;
mod heuristic;
mod loading;
mod mixing;
mod nest;
mod nesting;
pub(crate) mod pallet;
mod restacking;
mod rounds;
mod sizing;
mod smallest;
mod unit;

pub(crate) use heuristic::Heuristic;
use loading::Cargo;
pub(crate) use loading::{Folded, StagedScore};
use rounds::Round;
use unit::Unit;
