//! How much of a circle lies within a rectangle.

use crate::base::geometry::{Rect, X, Y};
use std::f64::consts::{FRAC_PI_2, PI};

/// Terms of the arctangent's series. Below 0.2, they leave an error under 10⁻¹⁵.
const TERMS: i32 = 10;

/// The share of the circle in `square` that lies within `rect`.
pub(crate) fn share_within(square: Rect, rect: Rect) -> f64 {
    let shared = square.shared_with(&rect);
    if shared.is_empty() {
        return 0.0;
    } else if shared == square {
        return 1.0;
    }
    let radius = f64::from(square.size()[X]) / 2.0;
    let [[left, near], [right, far]] = [shared.low, shared.high]
        .map(|corner| [X, Y].map(|axis| f64::from(corner[axis] - square.low[axis]) / radius - 1.0));
    (sector(right, far) - sector(left, far) - sector(right, near) + sector(left, near)) / PI
}

/// The signed area of the unit circle in the rectangle from its centre to this point.
fn sector(x: f64, y: f64) -> f64 {
    if x * x + y * y <= 1.0 {
        return x * y;
    }
    let twice_under = |side: f64| side * (1.0 - side * side).sqrt() + arcsine(side);
    ((twice_under(x.abs()) + twice_under(y.abs()) - FRAC_PI_2) / 2.0).copysign(x * y)
}

/// The platform's own does not give the same bits natively and in wasm.
fn arcsine(sine: f64) -> f64 {
    let halved = |tangent: f64| tangent / (1.0 + (1.0 + tangent * tangent).sqrt());
    let eighth = halved(halved(sine / (1.0 + (1.0 - sine * sine).sqrt())));
    let term = |rest: f64, index: i32| 1.0 / f64::from(2 * index + 1) - eighth * eighth * rest;
    8.0 * eighth * (0..TERMS).rev().fold(0.0, term)
}
