//! One container being loaded, and the finished load. Here the rules meet the problem: a method
//! proposes a block at a place where there is room and stock for it, and [`LoadState`] puts that to
//! the block form of each rule.

mod bodies;
mod builder;
mod moves;
mod packed;
mod request;
mod sequence;
pub(crate) mod spaces;
mod state;

pub(crate) use bodies::{Judged, judge_bodies};
pub(crate) use builder::{Checkpoint, LoadBuilder};
pub(crate) use moves::{LoadContext, Move};
pub(crate) use packed::PackedLoad;
pub(crate) use request::Request;
pub(crate) use sequence::{Sequence, loading_order};
pub(crate) use state::{Focus, LoadState, balanced_start};
