//! Puts the stock on the places of a pattern, as far as the rules allow.

use super::MOST_UNDER_A_MIX;
use crate::base::geometry::{Vector, X, Y, Z};
use crate::load::{LoadBuilder, Request};
use crate::rules::raised_floor;
use crate::tiling::{self, Patch};
use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;
use std::ops::Range;

/// The air above some places of a pattern.
#[derive(Clone, Copy)]
struct Room {
    patch: Patch,
    level: i32,
    roof: i32,
}

enum Stacked {
    /// The top of what went in, or of a raised floor that is there.
    UpTo(i32),
    /// Nothing went in, but something might on fewer places.
    TryHalves,
    Nothing,
}

/// Stacks the stock on the pattern's places, all of them evenly, and from the front.
pub(super) fn lay(builder: &mut LoadBuilder, pattern: &[Patch], levels: Range<i32>) {
    let problem = builder.request.problem;
    let places = tiling::count(pattern).max(1);
    let mut classes = builder.due(f64::INFINITY);
    let price = |class: usize| builder.request.prices[class];
    let turn = |class: usize| (Reverse(problem.classes[class].handling.stop), builder.waves[class]);
    classes.order_by(|&a, &b| turn(a).cmp(&turn(b)).then(price(b).total_cmp(&price(a))));
    let room_above = |&patch: &Patch| Room { patch, level: levels.start, roof: levels.end };
    let mut next_pass: Vec<Room> = pattern.iter().map(room_above).collect();
    while !next_pass.is_empty() {
        let left: i64 = classes.iter().map(|&class| i64::from(builder.most(class))).sum();
        // With several stops, each place is stacked to the roof before the next is begun.
        let tiers = if problem.rules.stops { i32::MAX } else { (left / places).max(1) as i32 };
        let mut waiting = std::mem::take(&mut next_pass);
        waiting.order_by_key(|room| Reverse(room.patch.low));
        while let Some(room) = waiting.pop() {
            classes.retain(|&class| builder.most(class) > 0);
            match room.stack(builder, &classes, tiers) {
                Stacked::UpTo(level) if problem.rules.stops => waiting.push(Room { level, ..room }),
                Stacked::UpTo(level) => next_pass.push(Room { level, ..room }),
                Stacked::TryHalves => {
                    for patch in halves(room.patch) {
                        let index = waiting.partition_point(|other| other.patch.low > patch.low);
                        waiting.insert(index, Room { patch, ..room });
                    }
                }
                Stacked::Nothing => (),
            }
        }
    }
}

impl Room {
    /// Loads up to so many tiers of the first of `classes` that goes in.
    fn stack(self, builder: &mut LoadBuilder, classes: &[usize], most_tiers: i32) -> Stacked {
        let Self { patch, level, roof } = self;
        let Request { problem, hold, .. } = builder.request;
        let suits = |size: &&Vector| [size[X], size[Y]] == patch.piece && level + size[Z] <= roof;
        for &class in classes {
            let Some(&piece) = problem.classes[class].orientations.iter().find(suits) else {
                continue;
            };
            let bottom = patch.rect().between(level, level + piece[Z]);
            if let Some(lifted) = raised_floor::lifted(&hold.fixtures, &bottom, roof) {
                return Stacked::UpTo(lifted.low[Z]);
            }
            let by_stock = (i64::from(builder.most(class)) / patch.pieces()) as i32;
            let by_height = (roof - level) / piece[Z];
            let by_rules = problem.classes[class].most_tiers(piece);
            let tiers = most_tiers.min(by_stock).min(by_height).min(by_rules);
            let mut add =
                |tiers: i32| builder.add(patch.grid(class as u32, level, piece[Z], tiers));
            if tiers > 0 && add(tiers) {
                return Stacked::UpTo(level + tiers * piece[Z]);
            }
            if tiers > 1 && add(1) {
                return Stacked::UpTo(level + piece[Z]);
            }
            if patch.pieces() > 1 {
                // What refuses a large patch above the floor would refuse each of its places.
                let is_hopeless = level != 0 && by_stock != 0 && patch.pieces() > MOST_UNDER_A_MIX;
                return if is_hopeless { Stacked::Nothing } else { Stacked::TryHalves };
            }
        }
        Stacked::Nothing
    }
}

fn halves(patch: Patch) -> [Patch; 2] {
    let axis = if patch.count[X] > 1 { X } else { Y };
    let mut near = patch;
    let mut far = patch;
    near.count[axis] /= 2;
    far.count[axis] -= near.count[axis];
    far.low[axis] = near.rect().high[axis];
    [near, far]
}
