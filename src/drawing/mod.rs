//! Flat drawings as plain data, for the page to show as SVG.

mod layer;
mod oblique;
mod side;

pub use layer::{Dimension, TopView};
pub use oblique::{Face, Oblique};
pub use side::{Handle, SideView};
