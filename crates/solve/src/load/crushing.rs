//! Crushing, floor-only pieces and stack heights, by the pressures of `block::Strength`.
//!
//! Pressure alone would keep a small, heavy piece off a large one that can well carry it. So a top
//! also has a budget of weight, and a block that rests on that top alone may draw on it instead.

use super::{LoadState, Move, Setting};
use crate::block::{Bearing, Block};
use crate::geometry::{Cuboid, Z};
use crate::problem::Fixture;
use loadwright_model::Reason;

/// What the top of a placed block can still carry.
#[derive(Clone, Copy)]
pub(super) struct Carrier {
    bearing: Bearing,
    /// The weight that its weakest piece could take, less all that has been promised on the top.
    budget: f64,
    /// The pressure that holds however the weight is spread.
    limit: f64,
}

impl Carrier {
    pub fn of_fixture(fixture: &Fixture) -> Self {
        let budget = fixture.max_load.unwrap_or(f64::INFINITY);
        let pressure = budget / fixture.cuboid.footprint().area() as f64;
        let tiers = if budget > 0.0 { u32::MAX } else { 0 };
        Self { bearing: Bearing { pressure, tiers }, budget, limit: f64::INFINITY }
    }

    /// What `block` can take on top if its weight is drawn from the budget.
    fn by_budget(&self, block: &Block, area: f64, share: f64) -> Option<Bearing> {
        let spare = self.budget - block.mass.weight;
        let own =
            block.strength.standing_on(Bearing { pressure: self.limit, ..self.bearing }, share)?;
        // Half of the rest is kept for other blocks on this top.
        (spare >= 0.0).then(|| own.and(Bearing { pressure: spare / 2.0 / area, ..own }))
    }
}

/// The placed blocks whose tops a base within `room` could touch.
pub(super) fn gather(setting: Setting, load: &LoadState, room: &Cuboid, under: &mut Vec<usize>) {
    let tolerance = setting.problem.tolerance;
    let is_obstacle =
        |index: usize| setting.hold.fixtures.get(index).is_some_and(|it| it.max_load.is_none());
    under.clear();
    under.extend(
        (load.totals.walled..load.placed.len())
            .filter(|&i| room.rests_on(&load.placed[i], tolerance) && !is_obstacle(i)),
    );
}

/// The most that `block` could take on top anywhere over `under`; `None` if it can stand nowhere.
#[inline]
pub(super) fn best_case(
    load: &LoadState,
    block: &Block,
    level: i32,
    under: &[usize],
) -> Option<Bearing> {
    if level == 0 {
        return Some(block.strength.top);
    }
    let on = |carrier: &Carrier| {
        let by_budget =
            || carrier.by_budget(block, f64::from(block.size[0]) * f64::from(block.size[1]), 1.0);
        block.strength.standing_on(carrier.bearing, 1.0).or_else(by_budget)
    };
    let bearings = under
        .iter()
        .filter(|_| !block.strength.floor_only)
        .filter_map(|&index| on(&load.carriers[index]));
    bearings.reduce(|a, b| if b.pressure > a.pressure { b } else { a })
}

/// What the block can take on top in this place, and whether it draws on a budget there.
/// `share` is the least share of a bottom piece's base that is supported.
pub(super) fn stands(
    (setting, load): (Setting, &LoadState),
    proposed: &Move,
    share: f64,
    under: &[usize],
) -> Result<(Bearing, bool), Reason> {
    let block = proposed.block(setting.blocks);
    if block.strength.floor_only && proposed.cuboid.low[Z] > 0 {
        return Err(Reason::FloorOnly);
    }
    // Under an overhang it would take a part of a weight that is already accounted for.
    if load.open().iter().any(|other| other.rests_on(&proposed.cuboid, setting.problem.tolerance)) {
        return Err(Reason::Crushing);
    }
    let touched = under.iter().filter(|&&index| load.placed[index].faces(&proposed.cuboid, Z));
    let mut carriers = touched.map(|&index| &load.carriers[index]);
    let weakest =
        carriers.clone().fold(Bearing::FLOOR, |weakest, carrier| weakest.and(carrier.bearing));
    match (block.strength.standing_on(weakest, share), carriers.next(), carriers.next()) {
        (Some(bearing), ..) => Some((bearing, false)),
        (None, Some(only), None) => only
            .by_budget(block, proposed.cuboid.footprint().area() as f64, share)
            .map(|bearing| (bearing, true)),
        _ => None,
    }
    .ok_or(Reason::Crushing)
}

pub(super) fn place(
    setting: Setting,
    load: &mut LoadState,
    made: &Move,
    share: f64,
    under: &mut Vec<usize>,
) {
    gather(setting, load, &made.cuboid, under);
    let spent = (Bearing { pressure: 0.0, tiers: 0 }, true);
    let (bearing, draws_on_budget) = stands((setting, load), made, share, under).unwrap_or(spent);
    let block = made.block(setting.blocks);
    let promised = block.mass.weight + bearing.pressure * made.cuboid.footprint().area() as f64;
    for &index in under.iter() {
        let carrier = &mut load.carriers[index];
        if carrier.budget.is_finite() {
            carrier.budget -= promised;
        }
        if draws_on_budget {
            carrier.bearing.pressure = 0.0;
        }
    }
    let budget = bearing.pressure * block.strength.top_piece;
    load.carriers.push(Carrier { bearing, budget, limit: block.strength.top_limit });
}
