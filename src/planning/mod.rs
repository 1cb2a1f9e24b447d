//! What is asked of the solver, and what comes back: checked plans and pallet studies, with their
//! figures and their words.

pub mod methods;
mod outcome;
mod pallet_study;
pub mod spare_room;
mod wording;

pub use outcome::{LoadFigures, Outcome, sits_well, solids};
pub use pallet_study::{PalletStudy, StackFigures};
pub use wording::{Instruction, reason};
