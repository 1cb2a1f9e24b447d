//! Layers and decks, one on another: how well they tie in, and whether they keep the rules.

use super::PalletProblem;
use super::layer::{Layer, MOST_SINGLED_OUT};
use crate::base::geometry::{Rect, X, Y};
use crate::base::meter::Meter;
use crate::problem::Class;
use crate::rules::tiers::{Contact, Descent, Seat, Tier};
use crate::rules::{Handling, crushing, tipping};
use crate::tiling::circles::share_within;
use loadwright_model::{Axis, StackLimit};
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_4};

/// A piece bridges those below on which at least this share of its base lies.
const BRIDGING: f64 = 0.1;
/// A stack has few different pairs of layers, so no more are remembered.
const PAIRS_REMEMBERED: usize = 4;

/// The area of the part within `rect` of the circle in `square`. It is rounded so that a part is
/// never too large a share of the whole.
pub(super) fn circle_area(square: Rect, rect: Rect) -> i64 {
    let share = share_within(square, rect);
    ((square.area() as f64 * FRAC_PI_4 * share) as i64 - i64::from(share < 1.0)).max(0)
}

fn are_in_columns(lower: &Layer, upper: &Layer) -> bool {
    lower.pieces == upper.pieces && lower.axis == upper.axis
}

/// How each piece of `upper` stands on `lower`. Drums meet other drums only in columns.
fn seats(lower: &Layer, upper: &Layer) -> Vec<Seat> {
    let shared = |below: Rect, above: Rect| match (lower.axis, upper.axis) {
        // Nothing stands on a curve.
        (Some(Axis::X | Axis::Y), _) => 0,
        (Some(Axis::Z), Some(Axis::Z)) if below != above => 0,
        (Some(Axis::Z), _) => circle_area(below, above),
        (None, Some(Axis::Z)) => circle_area(above, below),
        (None, _) => below.shared_with(&above).area(),
    };
    let is_in_columns = are_in_columns(lower, upper);
    let seat = |(index, rect): (usize, Rect)| {
        let on = |(below, other): (usize, Rect)| Contact { below, area: shared(other, rect) };
        let contacts = if is_in_columns {
            vec![on((index, rect))]
        } else {
            lower.rects().enumerate().map(on).filter(|contact| contact.area > 0).collect()
        };
        let base = if upper.axis == Some(Axis::Z) { circle_area(rect, rect) } else { rect.area() };
        Seat { base, contacts }
    };
    upper.rects().enumerate().map(seat).collect()
}

fn bridges(seat: &Seat) -> bool {
    let is_large = |contact: &&Contact| contact.area as f64 >= BRIDGING * seat.base as f64;
    seat.contacts.iter().filter(is_large).count() > 1
}

/// The share of the pieces above the first layer that bridge two or more below.
pub(super) fn interlock(layers: &[Layer]) -> f64 {
    let mut bridging = 0;
    let mut pieces = 0;
    let mut known: Vec<(&[Layer], usize)> = Vec::new();
    for pair in layers.windows(2) {
        let count = match known.iter().find(|(other, _)| *other == pair) {
            Some(&(_, count)) => count,
            None => seats(&pair[0], &pair[1]).into_iter().filter(bridges).count(),
        };
        if known.len() < PAIRS_REMEMBERED {
            known.push((pair, count));
        }
        bridging += count;
        pieces += pair[1].pieces.len();
    }
    bridging as f64 / pieces.max(1) as f64
}

/// What is wrong with these pallets of one class, each on the one before, if anything is.
pub(super) fn fault(
    pallet: &PalletProblem,
    class: &Class,
    pallets: &[&[Layer]],
    meter: &Meter,
) -> Option<StackLimit> {
    let deck =
        Layer { pieces: [[0, 0, pallet.deck[X], pallet.deck[Y]]].into(), ..Layer::default() };
    let mut layers = Vec::new();
    let mut tiers = Vec::new();
    let mut level = 0;
    for &cargo in pallets {
        layers.push(&deck);
        tiers.push(deck_tier(pallet, cargo, level));
        for layer in cargo {
            layers.push(layer);
            let count = layer.pieces.len();
            tiers.push(Tier { count, weight: class.mass, handling: class.handling, level });
            level += layer.rise(0);
        }
    }
    if !tiers.iter().all(Tier::keeps_its_own_rules) {
        return Some(StackLimit::Crushing);
    }

    let mut descent = Descent::from_top(tiers.pop()?, pallet.problem.support);
    let mut known: Vec<(&[&Layer], Vec<Seat>)> = Vec::new();
    for (pair, lower) in layers.windows(2).zip(tiers).rev() {
        let index = known.iter().position(|(other, _)| *other == pair).unwrap_or_else(|| {
            meter.tick(pair[1].pieces.len() * (1 + lower.count.min(MOST_SINGLED_OUT) / 8));
            known.push((pair, seats(pair[0], pair[1])));
            known.len() - 1
        });
        meter.tick(pair[1].pieces.len());
        if let Err(limit) = descent.step(lower, &known[index].1) {
            return Some(limit);
        }
    }
    (!stands_firm(&layers, meter)).then_some(StackLimit::Support)
}

/// A deck under these layers, with the weight of the slip sheets between them.
fn deck_tier(pallet: &PalletProblem, layers: &[Layer], level: i32) -> Tier {
    let spec = &pallet.spec;
    let count = layers.iter().skip(1).filter(|layer| layer.nested_height.is_none()).count();
    let sheets = spec.slip_sheet.map_or(0.0, |sheet| sheet.weight.to_f64() * count as f64);
    let max_load = spec.max_weight.map_or(f64::INFINITY, |most| most.to_f64() - sheets);
    let handling = Handling::with_limits(crushing::Limits::by_weight(max_load));
    Tier { count: 1, weight: spec.tare.to_f64() + sheets, handling, level }
}

fn stands_firm(layers: &[&Layer], meter: &Meter) -> bool {
    // A column has the footing of its bottom piece.
    let distinct = layers.chunk_by(|a, b| are_in_columns(a, b)).map(|same| same[0]);
    tipping::tiers_stand_firm(distinct.map(|layer| {
        let count = layer.pieces.len();
        meter.tick(count * (10 + count.min(MOST_SINGLED_OUT) / 8));
        layer
            .rects()
            .map(|rect| if layer.axis == Some(Axis::Z) { inscribed(rect) } else { rect })
            .collect()
    }))
}

/// A square inside the circle in `square`. What stands firm on it stands firm on the circle.
fn inscribed(square: Rect) -> Rect {
    let inset = (f64::from(square.size()[X]) * (1.0 - FRAC_1_SQRT_2) / 2.0) as i32 + 1;
    Rect { low: square.low.map(|low| low + inset), high: square.high.map(|high| high - inset) }
}
