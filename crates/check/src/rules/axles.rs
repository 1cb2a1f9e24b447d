//! No axle is overloaded, and a tractor's driving axle carries its share: at departure and,
//! unless the driver restows, after each stop.

use super::{balance, exceeds};
use crate::{Broken, Report, cargo::Piece};
use loadwright_model::{Axle, Container, Length, Part, Rules, Share};
use std::collections::BTreeMap;

/// What one axle carries.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct AxleLoad {
    /// Which axle it is.
    pub part: Part,
    /// Its position and limit.
    pub axle: Axle,
    /// Its empty load and its share of the cargo.
    pub load: f64,
}

impl AxleLoad {
    /// Whether it carries more than its limit.
    pub fn is_overloaded(&self) -> bool {
        exceeds(self.load, self.axle.max_load.to_f64())
    }
}

/// The axle loads on one part of the trip.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Leg {
    /// The stop that it begins at, or `None` for the leg from the depot.
    pub after_stop: Option<u32>,
    /// From the front to the back.
    pub axles: Vec<AxleLoad>,
    /// For a semi-trailer: what its driving axle carries of the whole vehicle's weight.
    pub driving_share: Option<DrivingShare>,
}

/// What the driving axle carries of the whole vehicle's weight.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct DrivingShare {
    /// From 0 to 1.
    pub share: f64,
    /// The job's `min_driving_share`.
    pub needed: Share,
    /// Whether it is less than that.
    pub is_too_low: bool,
}

impl Leg {
    /// With cargo of this weight, whose centre of gravity is at `x`.
    fn new(container: &Container, after_stop: Option<u32>, weight: f64, x: f64) -> Self {
        let axles = loads(container, weight, x);
        let total: f64 = axles.iter().map(|axle| axle.load).sum();
        let driving = axles.iter().find(|axle| axle.part == Part::Driving && total > 0.0);
        let driving_share = container.semi_trailer.zip(driving).map(|(semi, driving)| {
            let needed = semi.min_driving_share;
            let is_too_low = needed > Share::ZERO && exceeds(needed.to_f64() * total, driving.load);
            DrivingShare { share: driving.load / total, needed, is_too_low }
        });
        Self { after_stop, axles, driving_share }
    }

    /// Whether the cargo for this stop is on board.
    pub fn carries(&self, stop: u32) -> bool {
        self.after_stop.is_none_or(|done| stop > done)
    }
}

/// The lever rule: how a weight at `x` divides between two supports.
fn divide(weight: f64, x: f64, supports: [Length; 2]) -> [f64; 2] {
    let [first, second] = supports.map(Length::to_f64);
    let on_second = weight * (x - first) / (second - first);
    [weight - on_second, on_second]
}

fn loads(container: &Container, weight: f64, x: f64) -> Vec<AxleLoad> {
    let load = |part, axle: Axle, cargo: f64| AxleLoad {
        part,
        axle,
        load: axle.empty_load.to_f64() + cargo,
    };
    if let Some([first, second]) = container.axles {
        let [on_first, on_second] = divide(weight, x, [first.x, second.x]);
        return vec![load(Part::Axle(0), first, on_first), load(Part::Axle(1), second, on_second)];
    }
    let Some(semi) = container.semi_trailer else { return Vec::new() };
    let [on_kingpin, on_trailer] = divide(weight, x, [semi.kingpin, semi.trailer.x]);
    let [on_steering, on_driving] =
        divide(on_kingpin, semi.kingpin.to_f64(), [semi.steering.x, semi.driving.x]);
    vec![
        load(Part::Steering, semi.steering, on_steering),
        load(Part::Driving, semi.driving, on_driving),
        load(Part::Trailer, semi.trailer, on_trailer),
    ]
}

/// The leg from the depot, and one from each stop after which cargo remains. Without axles, none.
pub(crate) fn legs(container: &Container, pieces: &[Piece]) -> Vec<Leg> {
    if !container.has_axles() {
        return Vec::new();
    }
    let mut by_stop = BTreeMap::<u32, Vec<&Piece>>::new();
    for piece in pieces {
        by_stop.entry(piece.item.stop).or_default().push(piece);
    }
    // From the end of the trip backwards, the cargo on board only grows.
    let mut legs = Vec::new();
    let mut weight = 0.0;
    let mut moment = 0.0;
    while let Some((_, delivered)) = by_stop.pop_last() {
        for piece in delivered {
            weight += piece.item.weight.to_f64();
            moment += piece.item.weight.to_f64() * piece.middle(0) / 1e6;
        }
        if let Some((&stop_before, _)) = by_stop.last_key_value() {
            let x = if weight > 0.0 { moment / weight } else { 0.0 };
            legs.push(Leg::new(container, Some(stop_before), weight, x));
        }
    }
    let (weight, [x, ..]) = balance::mass(pieces).unwrap_or_default();
    legs.push(Leg::new(container, None, weight, x));
    legs.reverse();
    legs
}

#[inline(never)]
pub(crate) fn check(container: &Container, rules: &Rules, pieces: &[Piece], report: Report) {
    // How the cargo on board stands once it is alone again is not the plan's doing.
    let last_stop = pieces.iter().filter(|piece| piece.is_new()).map(|piece| piece.item.stop).max();
    for leg in legs(container, pieces) {
        let has_new_cargo = last_stop.is_some_and(|stop| leg.carries(stop));
        if leg.after_stop.is_none() || (has_new_cargo && !rules.restow) {
            check_leg(&leg, report);
        }
    }
}

fn check_leg(leg: &Leg, report: Report) {
    for &AxleLoad { part, axle, load } in leg.axles.iter().filter(|axle| axle.is_overloaded()) {
        let limit = axle.max_load;
        let broken = match leg.after_stop {
            None => Broken::Axle { axle: part, load, limit },
            Some(stop) => Broken::AxleAfterStop { stop, axle: part, load, limit },
        };
        report(None, broken);
    }
    if let Some(DrivingShare { share, needed, is_too_low: true }) = leg.driving_share {
        let broken = match leg.after_stop {
            None => Broken::DrivingShare { share, needed },
            Some(stop) => Broken::DrivingShareAfterStop { stop, share, needed },
        };
        report(None, broken);
    }
}
