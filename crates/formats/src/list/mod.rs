//! Cargo lists as suppliers write them.
//!
//! Nothing is guessed in silence: what a file leaves open becomes a [`Question`], and what is
//! inferred or left out becomes a [`Note`].

mod columns;
mod decide;
mod entries;
mod header;
mod lines;
mod marks;
mod reading;
mod report;
mod table;
mod value;

pub use crate::choices::{Choices, Counted, HiddenRows, Role, letters};
pub use crate::list_error::ListError;
pub use reading::read;
pub use report::{Cause, Column, Flaw, Line, List, Note, Question};
