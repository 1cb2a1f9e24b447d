//! Files and typed text, to and from the model.

pub mod benchmark;
mod error;
pub mod generate;
pub mod json;
pub mod number;
mod text;

pub use error::ReadError;
