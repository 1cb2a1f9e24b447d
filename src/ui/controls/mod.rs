//! The controls that every screen is made of.

pub mod dialog;
pub mod fields;
pub mod icons;
pub mod notices;
pub mod picture;
