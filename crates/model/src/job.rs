//! What is to be loaded, into what, and under which rules.

use crate::version::{JobFormat, Version};
use crate::{Amount, JobError, Length, Share, Units, Weight, number, validate};
use serde::{Deserialize, Serialize};
use std::ops::Deref;

/// A job that has passed validation. It reads like its [`JobSpec`] and cannot be changed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Job(JobSpec);

impl Job {
    /// Validates a job, and returns everything that is wrong with it.
    pub fn new(spec: JobSpec) -> Result<Self, Vec<JobError>> {
        let errors = validate::errors(&spec);
        if errors.is_empty() { Ok(Self(spec)) } else { Err(errors) }
    }

    /// How many of this container a plan may use; `None` is unlimited.
    pub fn available(&self, container: &Container) -> Option<u32> {
        container.available.or((self.goal == Goal::Fill).then_some(1))
    }

    /// The longest length that divides every size of every item.
    pub fn step(&self) -> Length {
        validate::common_step(self.items.iter().flat_map(Item::size))
    }
}

impl Deref for Job {
    type Target = JobSpec;

    fn deref(&self) -> &JobSpec {
        &self.0
    }
}

/// Cargo, containers and rules, as a file or a form gives them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(title = "Loadwright job"))]
#[serde(deny_unknown_fields, expecting = "a job: an object with `containers` and `items`")]
#[non_exhaustive]
pub struct JobSpec {
    #[serde(default)]
    format: JobFormat,
    #[serde(default)]
    version: Version,
    /// The units of every length and weight.
    #[serde(default)]
    pub units: Units,
    /// What makes one plan better than another.
    #[serde(default)]
    pub goal: Goal,
    /// The types of container to choose from.
    pub containers: Vec<Container>,
    /// The lines of cargo.
    pub items: Vec<Item>,
    /// Rules for every load.
    #[serde(default)]
    pub rules: Rules,
}

impl JobSpec {
    /// A job with the default units, goal and rules.
    pub fn new(containers: Vec<Container>, items: Vec<Item>) -> Self {
        let (units, goal, rules) = Default::default();
        Self { format: JobFormat::Job, version: Version, units, goal, containers, items, rules }
    }
}

/// What makes one plan better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Goal {
    /// Load all that can be loaded, at the least container cost.
    #[default]
    Ship,
    /// Load the most value into the available containers.
    Fill,
}

/// A type of container, vehicle or pallet, by its inside sizes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a container: an object with `id` and three sizes")]
#[non_exhaustive]
pub struct Container {
    /// The name that plans use for it.
    pub id: String,
    /// From the front wall to the door.
    pub length: Length,
    /// From side to side.
    pub width: Length,
    /// From the floor to the roof.
    pub height: Length,
    /// How many there are. By default unlimited for `ship`, and 1 for `fill`.
    #[serde(default, deserialize_with = "number::optional_count")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub available: Option<u32>,
    /// The price of using one.
    #[serde(default = "default_cost")]
    pub cost: Amount,
    /// The payload.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_weight: Option<Weight>,
    /// The opening at `x = length`. Without one, the container is loaded from above.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub door: Option<Door>,
}

fn default_cost() -> Amount {
    Amount::whole(1)
}

impl Container {
    /// A container of this length, width and height, with no door and no payload.
    pub fn new(id: impl Into<String>, [length, width, height]: [Length; 3]) -> Self {
        let (id, cost) = (id.into(), default_cost());
        Self { id, length, width, height, available: None, cost, max_weight: None, door: None }
    }

    /// Length, width and height.
    pub fn size(&self) -> [Length; 3] {
        [self.length, self.width, self.height]
    }

    /// The volume in the job's unit cubed, for display.
    pub fn volume(&self) -> f64 {
        volume(self.size())
    }
}

pub(crate) fn volume(size: [Length; 3]) -> f64 {
    size.iter().map(|side| side.to_f64()).product()
}

/// The opening that each piece passes, in the orientation in which it is placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a door: an object with `width` and `height`")]
pub struct Door {
    /// The clear width.
    pub width: Length,
    /// The clear height.
    pub height: Length,
}

/// A line of cargo: some number of like pieces.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "an item: an object with `id` and three sizes")]
#[non_exhaustive]
pub struct Item {
    /// The name that plans use for it.
    pub id: String,
    /// Along `x` when the piece is neither tipped nor turned.
    pub length: Length,
    /// Along `y` when the piece is neither tipped nor turned.
    pub width: Length,
    /// Along `z` when the piece is not tipped.
    pub height: Length,
    /// The number of pieces.
    #[serde(default = "default_quantity", deserialize_with = "number::count")]
    pub quantity: u32,
    /// The weight of one piece.
    #[serde(default)]
    pub weight: Weight,
    /// What one piece is worth to `fill`. By default, its volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Amount>,
    /// The sides that may point up.
    #[serde(default = "default_vertical")]
    pub vertical: Vec<Side>,
    /// Whether a piece may be given a quarter turn about the vertical.
    #[serde(default = "default_turn")]
    pub turn: bool,
}

fn default_quantity() -> u32 {
    1
}

fn default_vertical() -> Vec<Side> {
    Side::ALL.to_vec()
}

fn default_turn() -> bool {
    true
}

impl Item {
    /// One weightless piece of this length, width and height, free to lie any way.
    pub fn new(id: impl Into<String>, [length, width, height]: [Length; 3]) -> Self {
        Self {
            id: id.into(),
            length,
            width,
            height,
            quantity: default_quantity(),
            weight: Weight::ZERO,
            value: None,
            vertical: default_vertical(),
            turn: default_turn(),
        }
    }

    /// Length, width and height.
    pub fn size(&self) -> [Length; 3] {
        [self.length, self.width, self.height]
    }

    /// The volume of one piece in the job's unit cubed, for display.
    pub fn volume(&self) -> f64 {
        volume(self.size())
    }
}

/// One of an item's three sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// The piece stands on end.
    Length,
    /// The piece lies on its side.
    Width,
    /// The piece stands upright.
    Height,
}

impl Side {
    /// The sides in the order of [`Item::size`].
    pub const ALL: [Self; 3] = [Self::Length, Self::Width, Self::Height];
}

/// Rules for every load.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, expecting = "an object of rules")]
#[non_exhaustive]
pub struct Rules {
    /// The share of a piece's base that rests on the floor or on tops at its own level.
    /// 0 turns gravity off.
    pub min_support: Share,
}

impl Default for Rules {
    fn default() -> Self {
        Self { min_support: Share::from_millionths(800_000) }
    }
}
