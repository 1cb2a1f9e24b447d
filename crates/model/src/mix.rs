//! A choice of containers, without its placements.

use crate::{Amount, number};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A choice of containers that takes a job's cargo, and what it costs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a mix: an object with `containers` and `cost`")]
#[non_exhaustive]
pub struct Mix {
    /// One entry per type of container used.
    pub containers: Vec<ContainerCount>,
    /// The sum of their prices, as they were loaded.
    pub cost: Amount,
}

impl Mix {
    /// These containers, put in the order of their ids so that equal mixes compare equal.
    pub fn new<'a>(containers: impl IntoIterator<Item = &'a str>, cost: Amount) -> Self {
        let mut counts: BTreeMap<&str, u32> = BTreeMap::new();
        for id in containers {
            *counts.entry(id).or_default() += 1;
        }
        let entry = |(id, count): (&str, u32)| ContainerCount { container: id.to_owned(), count };
        Self { containers: counts.into_iter().map(entry).collect(), cost }
    }
}

/// So many containers of one type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "an object with `container` and `count`")]
pub struct ContainerCount {
    /// The container's `id`.
    pub container: String,
    /// How many of it.
    #[serde(deserialize_with = "number::count")]
    pub count: u32,
}
