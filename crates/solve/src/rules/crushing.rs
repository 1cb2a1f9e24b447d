//! Crushing: the weight, the pressure and the number of tiers that a piece may carry.
//!
//! **The exact form** follows weight down: each piece passes its own weight and its burden to those
//! below, in proportion to contact area.
//!
//! **The block form** works with pressures, in weight per square grid step. A piece that is pressed
//! nowhere harder than its limit divided by its area is within its limit, and passes down no more
//! than that pressure plus its own. So one number for each top keeps every piece below it safe,
//! with no need to follow forces through the load. Pressure alone would keep a small, heavy piece
//! off a large one that can well carry it. So a top also has a budget of weight, and a block that
//! rests on that top alone may draw on it instead.

use super::arrangement::Arrangement;
use crate::base::fixture::{CargoOnBoard, Fixture};
use crate::base::geometry::{Cuboid, Vector, X, Y, Z};
use crate::base::grid::Grid;
use loadwright_model::{Item, Weight};

/// Lets a stack that is right at its limit pass, well within what the checker lets pass.
const ROUNDING: f64 = 1e-12;

/// What one piece may carry.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    max_load: f64,
    /// In weight per square grid step.
    max_pressure: f64,
    /// The tiers from this piece up: 1 if it carries nothing.
    max_stack: u32,
}

impl Limits {
    /// `step` is one grid step, in the unit that the item's pressure is per square of.
    pub(super) fn of(item: &Item, step: f64) -> Self {
        let carries_nothing = !item.stackable || item.max_load == Some(Weight::ZERO);
        Self {
            max_load: item.max_load.map_or(f64::INFINITY, Weight::to_f64),
            max_pressure: item.max_pressure.map_or(f64::INFINITY, |it| it.to_f64() * step * step),
            max_stack: if carries_nothing { 1 } else { item.max_stack.unwrap_or(u32::MAX) },
        }
    }

    /// Equal for items with equal limits.
    pub(super) fn key(item: &Item) -> impl Ord + use<> {
        (item.max_load, item.max_pressure, item.max_stack, item.stackable)
    }

    pub fn by_weight(max_load: f64) -> Self {
        Self { max_load, max_pressure: f64::INFINITY, max_stack: u32::MAX }
    }

    pub(super) fn on_board(cargo: CargoOnBoard) -> Self {
        let max_stack = if cargo.max_load > 0.0 { u32::MAX } else { 1 };
        Self { max_stack, ..Self::by_weight(cargo.max_load) }
    }

    pub(super) fn any(&self) -> bool {
        self.max_load.is_finite() || self.max_pressure.is_finite() || self.max_stack < u32::MAX
    }

    /// Whether the item states what weight it can carry.
    pub fn limits_weight(&self) -> bool {
        self.max_load.is_finite() || self.max_pressure.is_finite()
    }

    /// The same, or if they state no weight, with this limit on the pressure.
    pub fn or_pressure(self, max_pressure: f64) -> Self {
        if self.limits_weight() { self } else { Self { max_pressure, ..self } }
    }

    pub fn carries_anything(&self) -> bool {
        self.max_stack > 1
    }

    /// How many pieces of this weight and size may stand on each other.
    pub(super) fn most_tiers(&self, weight: f64, piece: Vector) -> i32 {
        let presses = weight / base_area(piece);
        let by_weight =
            if presses > 0.0 { self.pressure_on(piece) / presses + 1.0 } else { f64::INFINITY };
        by_weight.min(self.max_stack.into()) as i32
    }

    /// The even pressure that a piece of this size can take.
    fn pressure_on(&self, piece: Vector) -> f64 {
        (self.max_load / base_area(piece)).min(self.max_pressure) * (1.0 + ROUNDING)
    }
}

fn base_area(size: Vector) -> f64 {
    f64::from(size[X]) * f64::from(size[Y])
}

// The exact form.

/// What lies on one piece.
#[derive(Clone, Copy, Default)]
pub(super) struct Burden {
    weight: f64,
    tiers: u32,
}

impl Burden {
    /// What a piece of this weight, with this on it, passes down through a base of `area`.
    pub fn passed_down(self, own_weight: f64, area: i64) -> Thrust {
        Thrust { pressure: (own_weight + self.weight) / area as f64, tiers: self.tiers + 1 }
    }

    /// Adds what comes down on `area` of the piece, and returns whether it is still within `limits`.
    pub fn take(&mut self, thrust: Thrust, area: i64, limits: &Limits) -> bool {
        self.weight += thrust.pressure * area as f64;
        self.tiers = self.tiers.max(thrust.tiers);
        self.weight <= limits.max_load * (1.0 + ROUNDING)
            && thrust.pressure <= limits.max_pressure * (1.0 + ROUNDING)
            && self.tiers < limits.max_stack
    }
}

/// How a piece bears on those below it.
#[derive(Clone, Copy)]
pub(super) struct Thrust {
    pressure: f64,
    tiers: u32,
}

/// Whether no piece is crushed. `order` has each new piece after those that it rests on.
pub(super) fn holds_in(arrangement: &Arrangement, order: &[usize]) -> bool {
    let pieces = &arrangement.pieces;
    let mut burdens = vec![Burden::default(); pieces.len()];
    for &upper in order.iter().rev() {
        let contacts = &arrangement.contacts[upper];
        let base = arrangement.area_on_floors(&pieces[upper]) + contacts.iter().sum::<i64>();
        let thrust = burdens[upper].passed_down(pieces[upper].weight, base);
        for (lower, &area) in contacts.iter().enumerate() {
            if area > 0 && !burdens[lower].take(thrust, area, &pieces[lower].handling.crushing) {
                return false;
            }
        }
    }
    true
}

// The block form.

/// What a top can still take.
#[derive(Clone, Copy)]
pub(crate) struct Bearing {
    pub pressure: f64,
    pub tiers: u32,
}

impl Bearing {
    pub const FLOOR: Self = Self { pressure: f64::INFINITY, tiers: u32::MAX };
    const NOTHING: Self = Self { pressure: 0.0, tiers: 0 };

    fn and(self, other: Self) -> Self {
        Self { pressure: self.pressure.min(other.pressure), tiers: self.tiers.min(other.tiers) }
    }
}

/// What a block can carry, and how hard it presses.
#[derive(Clone, Copy)]
pub(crate) struct Strength {
    /// What it can take when it stands on the floor.
    pub top: Bearing,
    /// The lowest `max_pressure` among the pieces on top.
    top_limit: f64,
    /// The smallest area among the pieces on top.
    top_piece: f64,
    /// The most that it presses with by its own weight.
    pressure: f64,
    /// The most by which overhangs within it multiply a pressure on its top.
    gain: f64,
    tiers: u32,
}

impl Strength {
    /// For a grid of pieces that each have these limits and this weight.
    #[inline]
    pub(super) fn of_grid(grid: &Grid, limits: &Limits, weight: f64) -> Self {
        let tiers = grid.count[Z] as u32;
        let presses = weight / base_area(grid.piece);
        let spare = limits.pressure_on(grid.piece) - presses * f64::from(tiers - 1);
        Self {
            top: Bearing { pressure: spare.max(0.0), tiers: limits.max_stack - tiers },
            top_limit: limits.max_pressure,
            top_piece: base_area(grid.piece),
            pressure: presses * f64::from(tiers),
            gain: 1.0,
            tiers,
        }
    }

    /// What its top can take when it stands on `below`, with at least this share of each bottom
    /// piece supported. `None` if `below` cannot take it.
    #[inline]
    pub(super) fn standing_on(&self, below: Bearing, share: f64) -> Option<Bearing> {
        let spare = below.pressure * share - self.pressure;
        let tiers = below.tiers.checked_sub(self.tiers)?;
        (spare >= 0.0).then(|| self.top.and(Bearing { pressure: spare / self.gain, tiers }))
    }

    pub(super) fn beside(&self, other: &Self) -> Self {
        Self {
            top: self.top.and(other.top),
            top_limit: self.top_limit.min(other.top_limit),
            top_piece: self.top_piece.min(other.top_piece),
            pressure: self.pressure.max(other.pressure),
            gain: self.gain.max(other.gain),
            tiers: self.tiers.max(other.tiers),
        }
    }

    pub(super) fn under(&self, upper: &Self, share: f64) -> Option<Self> {
        Some(Self {
            top: upper.standing_on(self.top, share)?,
            pressure: self.pressure + self.gain * upper.pressure / share,
            gain: self.gain * upper.gain / share,
            tiers: self.tiers + upper.tiers,
            ..*upper
        })
    }
}

/// A block that is about to stand on others.
#[derive(Clone, Copy)]
pub(crate) struct Newcomer<'a> {
    pub strength: &'a Strength,
    pub weight: f64,
    /// Of its footprint.
    pub area: f64,
    /// The least share of a bottom piece's base that is supported.
    pub share: f64,
}

/// How a block is carried in its place.
#[derive(Clone, Copy)]
pub(crate) enum Carried {
    /// With what its own top can take there.
    ByPressure(Bearing),
    ByBudget(Bearing),
}

/// What the top of a placed block can still carry.
#[derive(Clone, Copy)]
pub(crate) struct Carrier {
    bearing: Bearing,
    /// The weight that its weakest piece could take, less all that has been promised on the top.
    budget: f64,
    /// The pressure that holds however the weight is spread.
    limit: f64,
}

impl Carrier {
    pub fn of_fixture(fixture: &Fixture) -> Self {
        let budget = fixture.cargo.map_or(f64::INFINITY, |cargo| cargo.max_load);
        let pressure = budget / fixture.cuboid.footprint().area() as f64;
        let tiers = if budget > 0.0 { u32::MAX } else { 0 };
        Self { bearing: Bearing { pressure, tiers }, budget, limit: f64::INFINITY }
    }

    /// What the block can take on top if its weight is drawn from the budget.
    fn by_budget(&self, block: Newcomer) -> Option<Bearing> {
        let spare = self.budget - block.weight;
        let below = Bearing { pressure: self.limit, ..self.bearing };
        let own = block.strength.standing_on(below, block.share)?;
        // Half of the rest is kept for other blocks on this top.
        (spare >= 0.0).then(|| own.and(Bearing { pressure: spare / 2.0 / block.area, ..own }))
    }
}

/// The most that the block could take on top when it stands on any one of `carriers`; `None` if it
/// can stand on none.
#[inline]
pub(crate) fn best_case<'a>(
    block: Newcomer,
    carriers: impl Iterator<Item = &'a Carrier>,
) -> Option<Bearing> {
    let on = |carrier: &Carrier| {
        let by_pressure = block.strength.standing_on(carrier.bearing, block.share);
        by_pressure.or_else(|| carrier.by_budget(block))
    };
    carriers.filter_map(on).reduce(|best, it| if it.pressure > best.pressure { it } else { best })
}

/// How `carriers`, which are all that the block rests on, carry it; `None` if they cannot.
#[inline]
pub(crate) fn carried<'a>(
    block: Newcomer,
    mut carriers: impl Iterator<Item = &'a Carrier> + Clone,
) -> Option<Carried> {
    let weakest = carriers.clone().fold(Bearing::FLOOR, |weakest, it| weakest.and(it.bearing));
    if let Some(top) = block.strength.standing_on(weakest, block.share) {
        return Some(Carried::ByPressure(top));
    }
    match (carriers.next(), carriers.next()) {
        (Some(only), None) => only.by_budget(block).map(Carried::ByBudget),
        _ => None,
    }
}

/// A block that is slipped under an overhang would take a part of a weight that is already
/// accounted for, so the block form refuses that.
#[inline]
pub(crate) fn is_under_overhang(block: &Cuboid, placed: &[Cuboid], tolerance: i32) -> bool {
    placed.iter().any(|other| other.rests_on(block, tolerance))
}

/// Charges the block to the carriers at the indices `under`, and adds its own top to `carriers`.
/// If it is not known to be carried, nothing more may go on it or on them.
pub(crate) fn place(
    block: Newcomer,
    carried: Option<Carried>,
    under: &[usize],
    carriers: &mut Vec<Carrier>,
) {
    let carried = carried.unwrap_or(Carried::ByBudget(Bearing::NOTHING));
    let (Carried::ByPressure(bearing) | Carried::ByBudget(bearing)) = carried;
    let promised = block.weight + bearing.pressure * block.area;
    for &index in under {
        let carrier = &mut carriers[index];
        if carrier.budget.is_finite() {
            carrier.budget -= promised;
        }
        if matches!(carried, Carried::ByBudget(_)) {
            carrier.bearing.pressure = 0.0;
        }
    }
    let budget = bearing.pressure * block.strength.top_piece;
    carriers.push(Carrier { bearing, budget, limit: block.strength.top_limit });
}
