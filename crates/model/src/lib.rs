//! Jobs and plans as plain data.
//!
//! A [`JobSpec`] is what a file or a form says. [`Job::new`] validates it once, and everything
//! downstream takes the [`Job`]. Axes: `x` runs from the front wall to the door, `y` across, `z` up.

mod job;
pub mod limits;
mod number;
mod plan;
mod units;
mod validate;
mod version;

pub use job::{Container, Door, Goal, Item, Job, JobSpec, Rules, Side};
pub use number::{Amount, Decimal, Length, NumberError, Share, Weight};
pub use plan::{Left, Load, Placement, Plan, Reason};
pub use units::{LengthUnit, Units, WeightUnit};
pub use validate::{Fault, Field, JobError, Place};
