//! The level faces of standing cylinders: the area and the outline of what they share with a
//! rectangle or with each other. Both are irrational, so they are floats.

use crate::patch::Patch;
use std::f64::consts::PI;

type Spot = [f64; 2];

/// Absorbs float rounding: half of the smallest length that a plan can state.
const SLACK: f64 = 0.5;

/// The base or the top of a standing cylinder.
#[derive(Clone, Copy)]
pub(crate) struct Disc {
    pub centre: Spot,
    pub radius: f64,
}

impl Disc {
    pub fn area(&self) -> i128 {
        (PI * self.radius.powi(2)) as i128
    }

    /// Half the length of the chord that lies this far from the centre.
    pub fn half_chord(&self, off: f64) -> f64 {
        ((self.radius - off) * (self.radius + off)).max(0.0).sqrt()
    }

    fn way_to(&self, spot: Spot) -> Spot {
        [spot[0] - self.centre[0], spot[1] - self.centre[1]]
    }

    fn distance_to(&self, spot: Spot) -> f64 {
        let [x, y] = self.way_to(spot);
        (x * x + y * y).sqrt()
    }

    fn area_within(&self, patch: &Patch) -> f64 {
        let [left, near] = self.way_to(patch.low.map(|it| it as f64));
        let [right, far] = self.way_to(patch.high.map(|it| it as f64));
        self.area_up_to(right, far) - self.area_up_to(left, far) - self.area_up_to(right, near)
            + self.area_up_to(left, near)
    }

    /// Its area within the rectangle from its centre to this far from it, with the sign of `x y`.
    fn area_up_to(&self, x: f64, y: f64) -> f64 {
        let under_the_arc = |to: f64| {
            let height = self.half_chord(to);
            (to * height + self.radius.powi(2) * to.atan2(height)) / 2.0
        };
        let [width, height] = [x, y].map(|it| it.abs().min(self.radius));
        let at_full_height = self.half_chord(height).min(width);
        let area = at_full_height * height + (under_the_arc(width) - under_the_arc(at_full_height));
        area * (x * y).signum()
    }

    fn area_shared_with(&self, other: &Self) -> f64 {
        let apart = self.distance_to(other.centre);
        if apart <= (self.radius - other.radius).abs() {
            return PI * self.radius.min(other.radius).powi(2);
        }
        // Two sectors, less the kite between the centres and the ends of the common chord.
        let to_chord = self.distance_to_common_chord(other);
        let half = self.half_chord(to_chord);
        self.radius.powi(2) * half.atan2(to_chord)
            + other.radius.powi(2) * half.atan2(apart - to_chord)
            - apart * half
    }

    fn distance_to_common_chord(&self, other: &Self) -> f64 {
        let apart = self.distance_to(other.centre);
        (apart.powi(2) + self.radius.powi(2) - other.radius.powi(2)) / (2.0 * apart)
    }

    /// The ends of the chord that crosses the way to `spot` at right angles, `off` from the centre.
    fn chord(&self, spot: Spot, off: f64) -> [Spot; 2] {
        let [x, y] = self.way_to(spot).map(|it| it / self.distance_to(spot));
        let half = self.half_chord(off);
        [half, -half].map(|aside| {
            [self.centre[0] + off * x - aside * y, self.centre[1] + off * y + aside * x]
        })
    }
}

/// The part of a patch that lies within one disc, or within two.
#[derive(Clone)]
pub(crate) struct Rounded {
    disc: Disc,
    second: Option<Disc>,
    /// At least 1, since the faces are known to meet.
    pub area: i128,
}

impl Rounded {
    /// `patch` is what the rectangles around two faces share. `None` if neither face is a disc.
    pub fn new(patch: &Patch, faces: [Option<Disc>; 2]) -> Option<Self> {
        let mut discs = faces.into_iter().flatten();
        let disc = discs.next()?;
        let second = discs.next();
        let area = second.map_or_else(|| disc.area_within(patch), |it| disc.area_shared_with(&it));
        Some(Self { disc, second, area: (area as i128).max(1) })
    }

    pub fn holds(&self, patch: &Patch, spot: Spot) -> bool {
        let is_between = |a: usize| {
            (patch.low[a] as f64 - SLACK..=patch.high[a] as f64 + SLACK).contains(&spot[a])
        };
        is_between(0)
            && is_between(1)
            && self.discs().all(|disc| disc.distance_to(spot) <= disc.radius + SLACK)
    }

    /// Spots of it that include its leftmost and its rightmost, as seen from `eye` outside it: its
    /// corners, and where a line of sight grazes a curve.
    pub fn outline(&self, patch: &Patch, eye: Spot) -> Vec<Spot> {
        let mut spots = Vec::new();
        for disc in self.discs().filter(|disc| disc.distance_to(eye) > disc.radius) {
            spots.extend(disc.chord(eye, disc.radius.powi(2) / disc.distance_to(eye)));
        }
        let Self { disc, second, .. } = self;
        if let Some(second) = second {
            spots.extend(disc.chord(second.centre, disc.distance_to_common_chord(second)));
        } else {
            for [x, y] in [patch.low, patch.high].map(|corner| corner.map(|it| it as f64)) {
                let [along_y, along_x] = disc.way_to([x, y]).map(|off| disc.half_chord(off));
                spots.extend([-along_y, along_y].map(|aside| [x, disc.centre[1] + aside]));
                spots.extend([-along_x, along_x].map(|aside| [disc.centre[0] + aside, y]));
                spots.extend([patch.low[1], patch.high[1]].map(|y| [x, y as f64]));
            }
        }
        spots.retain(|&spot| self.holds(patch, spot));
        spots
    }

    fn discs(&self) -> impl Iterator<Item = Disc> {
        [self.disc].into_iter().chain(self.second)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn areas_agree_with_counting_points() {
        let mut random = fastrand::Rng::with_seed(0);
        for _ in 0..300 {
            let mut disc = || Disc {
                centre: [(); 2].map(|()| random.i64(100..300) as f64),
                radius: random.i64(20..100) as f64,
            };
            let faces = [Some(disc()), Some(disc()).filter(|_| random.bool())];
            let low = [(); 2].map(|()| random.i64(0..200));
            let patch = match faces[1] {
                Some(_) => Patch { low: [0; 2], high: [400; 2] },
                None => Patch { low, high: low.map(|it| it + random.i64(1..200)) },
            };
            let mut counted: i128 = 0;
            for x in patch.low[0]..patch.high[0] {
                for y in patch.low[1]..patch.high[1] {
                    let spot = [x as f64 + 0.5, y as f64 + 0.5];
                    let is_inside =
                        faces.iter().flatten().all(|it| it.distance_to(spot) < it.radius);
                    counted += i128::from(is_inside);
                }
            }
            let area = Rounded::new(&patch, faces).unwrap().area;
            assert!((area - counted).abs() <= 30, "{area} {counted}");
        }
    }
}
