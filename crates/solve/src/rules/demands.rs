//! The handling of a whole block, and which pieces may share one.

use super::Handling;
use super::apart::Groups;
use super::crushing::{Bearing, Strength};
use super::floor::HighestBase;
use super::stack_group::StackGroup;
use crate::base::geometry::Z;
use crate::base::grid::Grid;
use std::iter::once;

/// What a block's pieces ask of the place that the block gets.
#[derive(Clone, Copy)]
pub(crate) struct Demands {
    pub strength: Strength,
    pub highest_base: HighestBase,
    /// All its pieces are of one stack group, and for one stop.
    pub stack_group: StackGroup,
    pub stop: u32,
    pub groups: Groups,
    /// The cluster that it must join, if any. Such a block has only one class.
    pub cluster: Option<u32>,
}

/// What the top of a block allows to stand wholly on it.
#[derive(Clone, Copy)]
pub(crate) struct Footroom {
    bearing: Bearing,
    stack_group: StackGroup,
    last_stop: u32,
}

impl Demands {
    /// What its top allows when it stands on the floor.
    pub fn on_the_floor(&self) -> Footroom {
        Footroom { bearing: self.strength.top, stack_group: self.stack_group, last_stop: self.stop }
    }

    /// The same when it stands wholly on a top at this level; `None` if it may not.
    #[inline]
    pub fn standing_on(&self, below: &Footroom, level: i32) -> Option<Footroom> {
        if self.stop > below.last_stop
            || !self.highest_base.allows(level)
            || !self.stack_group.may_rest_on(once(below.stack_group))
        {
            return None;
        }
        Some(Footroom {
            bearing: self.strength.standing_on(below.bearing, 1.0)?,
            stack_group: self.stack_group,
            last_stop: self.stop,
        })
    }

    /// For a grid of pieces that each have this handling and weight.
    #[inline]
    pub fn of_grid(grid: &Grid, handling: &Handling, weight: f64) -> Self {
        let Handling { crushing, highest_base, stack_group, stop, groups, cluster } = *handling;
        let top_tier = grid.piece[Z] * (grid.count[Z] - 1);
        Self {
            strength: Strength::of_grid(grid, &crushing, weight),
            highest_base: highest_base.under(top_tier).unwrap_or(HighestBase::FLOOR),
            stack_group,
            stop,
            groups,
            cluster,
        }
    }

    /// Whether the two may be in one block at all.
    #[inline]
    pub fn may_join(&self, other: &Self) -> bool {
        self.stop == other.stop
            && self.stack_group == other.stack_group
            && self.groups.goes_with(other.groups)
            && self.cluster.or(other.cluster).is_none()
    }

    /// For the two side by side.
    pub fn beside(&self, other: &Self) -> Self {
        Self {
            strength: self.strength.beside(&other.strength),
            highest_base: self.highest_base.min(other.highest_base),
            groups: self.groups.and(other.groups),
            ..*self
        }
    }

    /// For `upper` on a block of this height, with at least this share of each of its bottom pieces
    /// supported. `None` if it may not stand there.
    pub fn under(&self, upper: &Self, height: i32, share: f64) -> Option<Self> {
        Some(Self {
            highest_base: self.highest_base.min(upper.highest_base.under(height)?),
            strength: self.strength.under(&upper.strength, share)?,
            groups: self.groups.and(upper.groups),
            ..*self
        })
    }
}
