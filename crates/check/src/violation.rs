//! What the checker reports.

use loadwright_model::{Share, Weight};
use std::fmt;

/// A broken rule, and where in the plan it is broken.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The index of the load, unless it concerns the whole plan.
    pub load: Option<usize>,
    /// The index of the placement, unless it concerns a whole load.
    pub placement: Option<usize>,
    /// What is wrong.
    pub broken: Broken,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.load, self.placement) {
            (Some(load), Some(piece)) => write!(f, "loads[{load}].placements[{piece}]")?,
            (Some(load), None) => write!(f, "loads[{load}]")?,
            (None, _) => f.write_str("plan")?,
        }
        write!(f, ": {}", self.broken)
    }
}

/// The ways to break a rule. `other` is the index of another placement in the same load.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant means")]
pub enum Broken {
    #[error("its units are not the job's units")]
    Units,
    #[error("the job has no container {id:?}")]
    UnknownContainer { id: String },
    #[error("the job has no item {id:?}")]
    UnknownItem { id: String },
    #[error(
        "{placed} placed and {left} left of {item:?} do not add up to its quantity, {quantity}"
    )]
    Quantity { item: String, placed: u64, left: u64, quantity: u32 },
    #[error("uses {used} of container {container:?}, with {available} available")]
    Available { container: String, used: usize, available: u32 },
    #[error("has {loads} loads, more than the limit of 1,000")]
    TooManyLoads { loads: usize },
    #[error("the cargo's weight is {weight}, over the payload of {payload}")]
    Payload { weight: Weight, payload: Weight },
    #[error("its sizes are not the sizes of {item:?}")]
    Size { item: String },
    #[error("{item:?} stands in an orientation that its `vertical` forbids")]
    Vertical { item: String },
    #[error("{item:?} is turned, an orientation that its `turn` forbids")]
    Turn { item: String },
    #[error("{item:?} reaches outside the container")]
    Outside { item: String },
    #[error("{item:?} does not pass the door in this orientation")]
    Door { item: String },
    #[error("{item:?} overlaps placement {other}")]
    Overlap { item: String, other: usize },
    #[error("{item:?} has support under {share} of its base, and needs {needed}")]
    Support { item: String, share: Share, needed: Share },
    #[error("{item:?} would tip: its centre of gravity lies outside what it rests on")]
    PieceTips { item: String },
    #[error("{item:?} would tip with the stack on it: their centre of gravity overhangs")]
    StackTips { item: String },
    #[error("loading order: {item:?} comes before placement {other}, which it rests on")]
    BeforeItsSupport { item: String, other: usize },
    #[error("loading order: placement {other} already stands between {item:?} and the door")]
    Blocked { item: String, other: usize },
}
