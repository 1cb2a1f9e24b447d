//! The wedges that keep lying cylinders from rolling, and where they go.

mod cells;
mod placing;

use crate::{Axis, Container, JobSpec, Length, Load, Plan};
use serde::{Deserialize, Serialize};

/// A wedge under the curve of a lying cylinder: the lowest corner and the extent of the box around
/// it. Its slope rises away from the cylinder's lowest line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[serde(expecting = "a chock: an object with a corner, sizes, `axis` and `side`")]
#[non_exhaustive]
pub struct Chock {
    /// From the front wall.
    pub x: Length,
    /// From the left wall, as seen from the door.
    pub y: Length,
    /// From the floor.
    pub z: Length,
    /// The extent along `x`.
    pub length: Length,
    /// The extent along `y`.
    pub width: Length,
    /// The extent along `z`.
    pub height: Length,
    /// The axis of the cylinder that it holds.
    pub axis: Axis,
    /// The side of that cylinder on which it lies.
    pub side: ChockSide,
}

/// A side to which a lying cylinder could roll.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum ChockSide {
    /// Towards the left wall or, for a cylinder that lies across, the front wall.
    Low,
    /// Towards the right wall or, for a cylinder that lies across, the door.
    High,
}

impl ChockSide {
    /// Both sides.
    pub const ALL: [Self; 2] = [Self::Low, Self::High];
}

impl Chock {
    /// A chock with this lowest corner and extent, on `side` of a cylinder that lies along `axis`.
    pub fn new([x, y, z]: [Length; 3], extent: [Length; 3], axis: Axis, side: ChockSide) -> Self {
        let [length, width, height] = extent;
        Self { x, y, z, length, width, height, axis, side }
    }

    /// The lowest corner, and the extent along `x`, `y` and `z`.
    pub fn bounds(&self) -> [[Length; 3]; 2] {
        [[self.x, self.y, self.z], [self.length, self.width, self.height]]
    }
}

impl Load {
    /// The load with the chocks that its placements need in `container`, and no others.
    ///
    /// A cylinder that lies on the floor or on a flat top gets them on each side where no wall, box
    /// or parallel cylinder on the same level holds it.
    #[must_use]
    pub fn with_chocks(mut self, job: &JobSpec, container: &Container) -> Self {
        self.chocks = placing::chocks(job, container, &self);
        self
    }
}

impl Plan {
    /// The plan with [`Load::with_chocks`] done for each load, within its enclosure if it has one.
    #[must_use]
    pub fn with_chocks(mut self, job: &JobSpec) -> Self {
        for load in &mut self.loads {
            let Some(container) = job.containers.iter().find(|it| it.id == load.container) else {
                continue;
            };
            let enclosed = self.enclosure.map(|it| it.as_container(container));
            load.chocks = placing::chocks(job, enclosed.as_ref().unwrap_or(container), load);
        }
        self
    }
}
