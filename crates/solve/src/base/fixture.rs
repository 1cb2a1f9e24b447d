//! Room in a hold that is taken from the start.

use super::geometry::Cuboid;

/// An obstacle, or cargo on board.
#[derive(Clone)]
pub(crate) struct Fixture {
    pub cuboid: Cuboid,
    /// An obstacle has none.
    pub cargo: Option<CargoOnBoard>,
    /// Whether it is an obstacle whose top is a floor. Any other obstacle holds nothing up.
    pub is_floor: bool,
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
        Self { cuboid, cargo: None, is_floor: false }
    }

    pub fn floor(cuboid: Cuboid) -> Self {
        Self { is_floor: true, ..Self::obstacle(cuboid) }
    }

    pub fn on_board(cuboid: Cuboid, cargo: CargoOnBoard) -> Self {
        Self { cargo: Some(cargo), ..Self::obstacle(cuboid) }
    }

    /// Whether its top holds new cargo up.
    pub fn supports(&self) -> bool {
        self.is_floor || self.is_cargo()
    }

    pub fn is_cargo(&self) -> bool {
        self.cargo.is_some()
    }
}
