//! What a vehicle stands on. Positions are in the container's own `x`, so those under the cab are
//! negative.

use crate::{Length, Share, Weight};
use serde::{Deserialize, Serialize};

/// An axle, or a group of axles taken at its middle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(
    deny_unknown_fields,
    expecting = "an axle: an object with `x`, `empty_load` and `max_load`"
)]
pub struct Axle {
    /// From the front wall.
    pub x: Length,
    /// What it carries with no cargo.
    #[serde(default)]
    pub empty_load: Weight,
    /// The most that it may carry, the empty load included.
    pub max_load: Weight,
}

/// A tractor and semi-trailer. Cargo weight divides between the kingpin and the trailer's axles,
/// and the kingpin's part between the steering and the driving axle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "an object with `kingpin` and three axles")]
pub struct SemiTrailer {
    /// From the front wall.
    pub kingpin: Length,
    /// The tractor's front axle.
    pub steering: Axle,
    /// The tractor's rear axles.
    pub driving: Axle,
    /// The trailer's axles.
    pub trailer: Axle,
    /// The least share of the whole vehicle's weight that the driving axle carries.
    #[serde(default)]
    pub min_driving_share: Share,
}
