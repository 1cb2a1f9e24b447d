//! The job's rules, and the choice of how to load.

pub mod method;
pub mod settings;
