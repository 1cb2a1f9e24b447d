//! Axle loads and balance. Each limit is linear in the cargo's weight and its moment about the
//! front wall or the left wall, so for a given weight they leave the moment a window. A load
//! that does not fill its container may be slid along and across as a whole to get into it.

use crate::base::fixture::Fixture;
use crate::base::geometry::{Cuboid, X, Y, Z};
use crate::base::mass::Mass;
use crate::base::placement::Shift;
use loadwright_model::{Axle, Container, Length, Reason, Share};

/// Lets a load that is right at a limit pass, well within what the checker lets pass.
const ROUNDING: f64 = 1e-12;
/// With no rule given, a load of at least this share of the payload is still moved to the middle.
const HEAVY: f64 = 0.5;
/// Within this share of the middle it is not: the figure of the CTU Code.
const NEAR_THE_MIDDLE: f64 = 0.05;

/// `weight · W + moment · M ≤ most`, in the job's units.
#[derive(Clone, Copy)]
struct Limit {
    weight: f64,
    moment: f64,
    most: f64,
    reason: Reason,
}

pub(crate) struct Balance {
    limits: [Vec<Limit>; 2],
    size: [f64; 2],
    step: i64,
    /// The clearance to the walls, and the length and width that it leaves, in millionths.
    origin: i64,
    inside: [i64; 2],
    /// In the job's units, from the container's own corner.
    on_board: Mass,
    heavy: f64,
    /// The true moment may be off by this much, and the true centre by this far.
    doubt: [f64; 2],
}

/// A load is outside its window by this share of the container, at the best shift.
pub(crate) struct Excess {
    pub share: f64,
    pub reason: Reason,
}

impl Balance {
    pub fn new(max_offset: Option<Share>, container: &Container, step: i64) -> Self {
        let sides = [container.length, container.width];
        let size = sides.map(Length::to_f64);
        let mut limits = [axle_limits(container), Vec::new()];
        for (axis, offset) in
            [X, Y].into_iter().filter_map(|axis| Some((axis, max_offset?.to_f64())))
        {
            let limit =
                |weight, moment| Limit { weight, moment, most: 0.0, reason: Reason::Balance };
            limits[axis].extend([
                limit(-0.5 - offset, 1.0 / size[axis]),
                limit(0.5 - offset, -1.0 / size[axis]),
            ]);
        }
        let on_board = container.on_board.iter().fold(Mass::default(), |sum, cargo| {
            let [corner, extent] = cargo.bounds();
            let middle = [X, Y, Z].map(|axis| corner[axis].to_f64() + extent[axis].to_f64() / 2.0);
            sum + Mass::at(middle, cargo.weight.to_f64())
        });
        let origin = container.clearance.walls.millionths();
        let heavy = container.max_weight.map_or(f64::INFINITY, |payload| HEAVY * payload.to_f64());
        Self {
            limits,
            size,
            step,
            origin,
            inside: sides.map(|side| side.millionths() - 2 * origin),
            on_board,
            heavy,
            doubt: [0.0; 2],
        }
    }

    /// Keeps the limits for cargo that does not weigh at its middle, if both errors are bounded.
    pub fn allow_for(&mut self, moment: f64, offset: f64) {
        self.doubt = [moment, offset];
    }

    pub fn has_limits(&self) -> bool {
        !self.limits[X].is_empty()
    }

    pub fn is_heavy(&self, weight: f64) -> bool {
        weight + self.on_board.weight >= self.heavy
    }

    /// No heavier new cargo keeps within the limits wherever it lies. In millionths.
    pub fn most_weight(&self) -> i64 {
        let bounded = [(0.0, -1.0), (-self.size[X], 1.0)];
        let limits = || self.limits[X].iter().map(|limit| (limit.weight, limit.moment, limit.most));
        let limits = || limits().chain(bounded.map(|(weight, moment)| (weight, moment, 0.0)));
        // Any upper and any lower limit on the moment add up to a limit on the weight alone.
        let mut most = f64::INFINITY;
        for upper in limits().filter(|limit| limit.1 > 0.0) {
            for lower in limits().filter(|limit| limit.1 < 0.0) {
                let per_weight = upper.0 / upper.1 - lower.0 / lower.1;
                if per_weight > 1e-9 * self.size[X] {
                    most = most.min((upper.2 / upper.1 - lower.2 / lower.1) / per_weight);
                }
            }
        }
        ((most * (1.0 + ROUNDING) - self.on_board.weight) * 1e6).ceil() as i64
    }

    /// How far an empty load could slide, to be narrowed by [`Self::narrow`].
    pub fn free_play(&self) -> Shift {
        self.inside
    }

    /// Takes account of one more block in how far the load can slide towards the door and the right.
    pub fn narrow(&self, mut play: Shift, block: &Cuboid, fixtures: &[Fixture]) -> Shift {
        for axis in [X, Y] {
            play[axis] =
                play[axis].min(self.inside[axis] - i64::from(block.high[axis]) * self.step);
        }
        for Fixture { cuboid, cargo } in fixtures {
            // Sliding onto cargo, off it, or into its way out could break a rule at any height.
            let is_cargo = cargo.is_some();
            if is_cargo && cuboid.high[Y] > block.low[Y] && !cuboid.overlaps_along(block, Y) {
                play[Y] = play[Y].min(i64::from(cuboid.low[Y] - block.high[Y]) * self.step);
            }
            let is_ahead = cuboid.high[X] > block.low[X] && cuboid.high[Y] > block.low[Y];
            if is_ahead && (is_cargo || cuboid.overlaps_along(block, Z)) {
                let gaps =
                    [X, Y].map(|axis| i64::from(cuboid.low[axis] - block.high[axis]) * self.step);
                match gaps {
                    [_, gap @ (0..)] => play[Y] = play[Y].min(gap),
                    [gap @ (0..), _] => play[X] = play[X].min(gap),
                    _ => play = [0; 2],
                }
            }
        }
        play
    }

    /// The shift that keeps new cargo of this mass, measured on the grid, within the limits.
    pub fn shift(&self, mass: Mass, play: Shift) -> Result<Shift, Excess> {
        Ok([self.shift_along(X, mass, play[X])?, self.shift_along(Y, mass, play[Y])?])
    }

    fn shift_along(&self, axis: usize, mass: Mass, play: i64) -> Result<i64, Excess> {
        let weight = mass.weight + self.on_board.weight;
        let moment = (mass.moment[axis] * self.step as f64 + mass.weight * self.origin as f64)
            / 1e6
            + self.on_board.moment[axis];
        // Whole millionths, so that the shift that is found is one that a plan can state.
        let (mut least, mut most) = (0.0, play as f64);
        let doubt = self.doubt[0].min(self.doubt[1] * mass.weight);
        for limit in &self.limits[axis] {
            let spare = limit.most
                - limit.weight * weight
                - limit.moment * moment
                - limit.moment.abs() * doubt
                + ROUNDING * (weight + limit.most.abs());
            let per_millionth = limit.moment * mass.weight / 1e6;
            if per_millionth > 0.0 {
                most = f64::min(most, (spare / per_millionth).floor());
            } else if per_millionth < 0.0 {
                least = f64::max(least, (spare / per_millionth).ceil());
            } else if spare < 0.0 {
                return Err(Excess { share: 1.0, reason: limit.reason });
            }
            if least > most {
                return Err(Excess {
                    share: (least - most) / 1e6 / self.size[axis],
                    reason: limit.reason,
                });
            }
        }
        // A load stays against the wall if it may, unless it is heavy and well off the middle there.
        let off_middle = self.size[axis] / 2.0 - moment / weight;
        let is_lopsided =
            self.is_heavy(mass.weight) && off_middle > NEAR_THE_MIDDLE * self.size[axis];
        if mass.weight == 0.0 || (least == 0.0 && !is_lopsided) {
            return Ok(0);
        }
        let to_middle = off_middle * weight / mass.weight * 1e6;
        // A loader cannot place to the hair, so keep off the edge of the window where there is room.
        let margin = (most - least) / 4.0;
        let (low, high) = (
            if least > 0.0 { least + margin } else { 0.0 },
            if most < play as f64 { most - margin } else { most },
        );
        Ok(round_within(
            to_middle.clamp(low, high) as i64,
            least as i64,
            most as i64,
            self.inside[axis] / 200,
        ))
    }
}

/// `wish`, rounded to the largest power of ten up to `coarsest` that leaves it within the range.
fn round_within(wish: i64, least: i64, most: i64, coarsest: i64) -> i64 {
    let units = (0..=coarsest.max(1).ilog10()).rev().map(|power| 10_i64.pow(power));
    let mut rounded = units.map(|unit| (wish + unit / 2) / unit * unit);
    rounded.find(|shift| (least..=most).contains(shift)).unwrap_or(least)
}

fn axle_limits(container: &Container) -> Vec<Limit> {
    // What each of two supports carries, per unit of weight and per unit of moment.
    let lever = |first: Length, second: Length| {
        let (first, second) = (first.to_f64(), second.to_f64());
        let span = second - first;
        [[second / span, -1.0 / span], [-first / span, 1.0 / span]]
    };
    let limit =
        |[weight, moment]: [f64; 2], most| Limit { weight, moment, most, reason: Reason::Axles };
    let within =
        |share: [f64; 2], axle: Axle| limit(share, (axle.max_load - axle.empty_load).to_f64());
    if let Some([first, second]) = container.axles {
        let [on_first, on_second] = lever(first.x, second.x);
        return vec![within(on_first, first), within(on_second, second)];
    }
    let Some(semi) = container.semi_trailer else { return Vec::new() };
    let [on_kingpin, on_trailer] = lever(semi.kingpin, semi.trailer.x);
    let [on_steering, on_driving] =
        lever(semi.steering.x, semi.driving.x).map(|[weight, moment]| {
            on_kingpin.map(|share| share * (weight + moment * semi.kingpin.to_f64()))
        });
    let mut limits = vec![
        within(on_steering, semi.steering),
        within(on_driving, semi.driving),
        within(on_trailer, semi.trailer),
    ];
    let share = semi.min_driving_share.to_f64();
    if share > 0.0 {
        let empty =
            (semi.steering.empty_load + semi.driving.empty_load + semi.trailer.empty_load).to_f64();
        limits.push(limit(
            [share - on_driving[0], -on_driving[1]],
            semi.driving.empty_load.to_f64() - share * empty,
        ));
    }
    limits
}
