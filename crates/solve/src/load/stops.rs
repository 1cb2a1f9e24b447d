//! Stops: nothing for a later stop lies above a piece or nearer the door end. That is kept even
//! where there is no door, so that a flatbed or a pallet can be unloaded from its end too.

use super::{LoadState, Setting};
use crate::geometry::{Cuboid, Z};
use std::ops::RangeInclusive;

#[inline]
fn hinders(one: &Cuboid, other: &Cuboid) -> bool {
    one.bars(other) | ((one.low[Z] >= other.high[Z]) & one.faces(other, Z))
}

/// The stops that cargo in `cuboid` may be for.
pub(super) fn permitted(
    setting: Setting,
    load: &LoadState,
    cuboid: &Cuboid,
) -> RangeInclusive<u32> {
    let fixed =
        setting.hold.fixtures.iter().filter_map(|fixture| Some((&fixture.cuboid, fixture.stop?)));
    let made =
        load.moves.iter().map(|made| (&made.cuboid, made.block(setting.blocks).company.stop));
    let (mut first, mut last) = (0, u32::MAX);
    for (other, stop) in fixed.chain(made) {
        first = if hinders(other, cuboid) { first.max(stop) } else { first };
        last = if hinders(cuboid, other) { last.min(stop) } else { last };
    }
    first..=last
}
