//! How far loading has got, as it is stored with the job. `loading` reads it against a plan.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Progress {
    /// The fingerprint of the plan that it is of.
    pub(crate) plan: u32,
    /// The index of the load that is being worked on.
    pub load: usize,
    /// For each load, how many of its pieces are in.
    pub done: Vec<usize>,
}
