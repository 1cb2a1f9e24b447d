//! No axle is overloaded, and a tractor's driving axle carries its share.

use super::{balance, exceeds};
use crate::{Broken, Report, cargo::Piece};
use loadwright_model::{Axle, Container, Length, Part};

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

/// The lever rule: how a weight at `x` divides between two supports.
fn divide(weight: f64, x: f64, supports: [Length; 2]) -> [f64; 2] {
    let [first, second] = supports.map(Length::to_f64);
    let on_second = weight * (x - first) / (second - first);
    [weight - on_second, on_second]
}

pub(crate) fn loads(container: &Container, pieces: &[Piece]) -> Vec<AxleLoad> {
    let (weight, [x, ..]) = balance::mass(pieces).unwrap_or_default();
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

pub(crate) fn check(container: &Container, pieces: &[Piece], report: Report) {
    let loads = loads(container, pieces);
    for &AxleLoad { part, axle, load } in &loads {
        if exceeds(load, axle.max_load.to_f64()) {
            report(None, Broken::Axle { axle: part, load, limit: axle.max_load });
        }
    }
    if let (Some(semi), [_, driving, _]) = (container.semi_trailer, &loads[..]) {
        let (total, needed) =
            (loads.iter().map(|axle| axle.load).sum::<f64>(), semi.min_driving_share);
        if needed.millionths() > 0 && exceeds(needed.to_f64() * total, driving.load) {
            report(None, Broken::DrivingShare { share: driving.load / total, needed });
        }
    }
}
