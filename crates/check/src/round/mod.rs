//! The geometry of cylinders.

mod disc;
mod form;

pub(crate) use disc::{Disc, Rounded};
pub(crate) use form::Form;
