//! Pieces that must stand on the floor.
//!
//! The rest of the solver knows only the general thing: how high the base of a piece may be. That
//! is measured from the hold's floor, or from a `raised_floor` on which the piece stands wholly.

use loadwright_model::{Item, Reason};

/// The highest level at which the base of a piece or a block may be.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct HighestBase(i32);

impl HighestBase {
    pub const FLOOR: Self = Self(0);
    pub const ANY: Self = Self(i32::MAX);
    pub const REASON: Reason = Reason::FloorOnly;

    pub(super) fn of(item: &Item) -> Self {
        if item.floor_only { Self::FLOOR } else { Self::ANY }
    }

    #[inline]
    pub fn allows(self, level: i32) -> bool {
        level <= self.0
    }

    /// `level`, or the highest that is allowed below it where no floor is higher than `floor`.
    pub fn cap(self, level: i32, floor: i32) -> i32 {
        level.min(self.0.saturating_add(floor))
    }

    /// How many pieces of this height may stand on each other, from the floor up.
    pub(super) fn most_tiers(self, height: i32) -> i32 {
        if self == Self::ANY { i32::MAX } else { self.0 / height + 1 }
    }

    /// For the base of a block in which such cargo is `rise` higher up; `None` if that is too high.
    pub(super) fn under(self, rise: i32) -> Option<Self> {
        if self == Self::ANY { Some(self) } else { self.allows(rise).then(|| Self(self.0 - rise)) }
    }
}
