//! A file per rule. A rule that later rules rely on returns whether it holds.

pub(crate) mod available;
pub(crate) mod bounds;
pub(crate) mod door;
pub(crate) mod order;
pub(crate) mod orientation;
pub(crate) mod overlap;
pub(crate) mod payload;
pub(crate) mod quantity;
pub(crate) mod support;
pub(crate) mod tipping;
pub(crate) mod units;
