//! Files and typed text, to and from the model.
//!
//! The feature `files` adds what needs large libraries: spreadsheets, XML and glTF.

pub mod benchmark;
pub mod choices;
mod error;
pub mod generate;
#[cfg(feature = "files")]
pub mod gltf;
#[cfg(feature = "files")]
mod grid;
pub mod json;
#[cfg(feature = "files")]
pub mod list;
#[cfg(feature = "files")]
mod list_error;
pub mod number;
pub mod sense;
#[cfg(feature = "files")]
pub mod tables;
mod text;
#[cfg(feature = "files")]
pub mod thesis;
#[cfg(feature = "files")]
mod words;

pub use error::ReadError;
