//! Room in a hold that is taken from the start.

use super::geometry::Cuboid;

/// An obstacle, or cargo on board.
#[derive(Clone)]
pub(crate) struct Fixture {
    pub cuboid: Cuboid,
    /// An obstacle has none, and holds nothing up.
    pub cargo: Option<CargoOnBoard>,
}

#[derive(Clone, Copy)]
pub(crate) struct CargoOnBoard {
    /// What it may carry.
    pub max_load: f64,
    /// `u32::MAX` if it stays on board after all new cargo.
    pub stop: u32,
}

impl Fixture {
    pub fn obstacle(cuboid: Cuboid) -> Self {
        Self { cuboid, cargo: None }
    }

    pub fn is_cargo(&self) -> bool {
        self.cargo.is_some()
    }
}
