//! Where held units can go among the others: snapped to walls and neighbours, and settled.

use super::body::Body;
use loadwright_model::Container;
use loadwright_model::sorting::{Gather, Sorting};
use loadwright_steps::{Bounds, Form};
use std::collections::BTreeSet;

/// All lengths are in millionths, and offsets are from where the held units are.
pub struct Grip {
    held: Vec<Form>,
    pub around: Bounds,
    others: Vec<Form>,
    /// The container, less its clearance.
    room: Bounds,
}

pub fn fixtures(container: &Container) -> impl Iterator<Item = Form> {
    let obstacles = container.obstacles.iter().map(|it| it.bounds());
    obstacles
        .chain(container.on_board.iter().map(|it| it.bounds()))
        .map(|it| Bounds::new(it).into())
}

/// How far `held` falls until it rests or, if it is inside something, rises until it is free.
pub fn rise_or_fall(held: &[Form], others: impl Iterator<Item = Form>) -> i64 {
    let Some(around) = held.iter().map(|it| it.bounds).reduce(Bounds::join) else { return 0 };
    let mut barred = Vec::new();
    for other in others.filter(|other| (0..2).all(|axis| other.bounds.meets(&around, axis))) {
        barred.extend(
            held.iter().filter_map(|own| own.rises_into(&other)).map(|[from, to]| (from, to)),
        );
    }
    barred.order();
    let free = barred
        .iter()
        .fold(0, |level, &(from, to)| if from < level && level < to { to } else { level });
    barred.iter().map(|it| it.1).filter(|&to| to <= free).fold(-around.low[2], i64::max)
}

impl Grip {
    pub fn new(container: &Container, held: &[Body], others: &[Body]) -> Option<Self> {
        let solids = |bodies: &[Body]| bodies.iter().flat_map(Body::forms).collect::<Vec<_>>();
        let (held, [walls, roof]) = (
            solids(held),
            [container.clearance.walls, container.clearance.roof].map(|it| it.millionths()),
        );
        let [length, width, height] = container.size().map(|it| it.millionths());
        Some(Self {
            around: held.iter().map(|it| it.bounds).reduce(Bounds::join)?,
            held,
            others: solids(others).into_iter().chain(fixtures(container)).collect(),
            room: Bounds {
                low: [walls, walls, 0],
                high: [length - walls, width - walls, height - roof],
            },
        })
    }

    /// Within the walls, and on what is below.
    pub fn settled(&self, by: [i64; 2]) -> [i64; 3] {
        let [x, y] = [0, 1].map(|a| {
            by[a]
                .min(self.room.high[a] - self.around.high[a])
                .max(self.room.low[a] - self.around.low[a])
        });
        let held: Vec<Form> = self.held.iter().map(|solid| solid.moved([x, y, 0])).collect();
        [x, y, rise_or_fall(&held, self.others.iter().copied())]
    }

    /// The offsets along `axis` at which a face meets a wall, or is in line with a face of what is
    /// within `reach` across that axis.
    fn stops(&self, axis: usize, across: i64, reach: i64) -> impl Iterator<Item = i64> {
        let (Bounds { low, high }, other) = (self.around, 1 - axis);
        let near = self.others.iter().map(|it| &it.bounds).filter(move |it| {
            it.low[other] <= high[other] + across + reach
                && low[other] + across - reach <= it.high[other]
        });
        let faces = near
            .flat_map(move |it| [it.low[axis], it.high[axis]])
            .flat_map(move |face| [face - low[axis], face - high[axis]]);
        faces.chain([self.room.low[axis] - low[axis], self.room.high[axis] - high[axis]])
    }

    /// Near `wish`: against something within `reach`, or else at a round distance.
    pub fn snapped(&self, wish: [i64; 2], reach: i64) -> [i64; 3] {
        let round = 10_i64.pow((reach / 4).max(1).ilog10());
        let snap = |axis: usize| {
            let near = self
                .stops(axis, wish[1 - axis], reach)
                .chain([0])
                .filter(|stop| (stop - wish[axis]).abs() <= reach);
            near.min_by_key(|stop| (stop - wish[axis]).abs()).unwrap_or(
                (self.around.low[axis] + wish[axis]) / round * round - self.around.low[axis],
            )
        };
        self.in_a_groove(self.settled([snap(0), snap(1)]))
    }

    /// To the next stop in this direction, but by no more than its own size.
    pub fn nudged(&self, axis: usize, sign: i64) -> [i64; 3] {
        let mut by = [0; 2];
        by[axis] = sign
            * self
                .stops(axis, 0, 0)
                .map(|stop| sign * stop)
                .filter(|&it| it > 0)
                .fold(self.around.size()[axis], i64::min);
        if self.around.low[2] > 0 && self.held[0].rolls_along() == Some(axis) {
            // A shorter way would only let it roll back.
            by[axis] = sign * self.around.size()[axis];
        }
        self.in_a_groove(self.settled(by))
    }

    /// One lying cylinder that has settled on a parallel one rolls into the nearest groove beside that.
    fn in_a_groove(&self, by: [i64; 3]) -> [i64; 3] {
        let groove = || {
            let [held] = self.held[..] else { return None };
            let across = held.rolls_along()?;
            let own = held.moved(by);
            let parallel = || self.others.iter().filter(|it| it.axis == own.axis);
            let under = parallel().find(|it| own.rests_on(it, 0))?.bounds;
            let widest = under.size()[2] + own.bounds.size()[2];
            let is_beside = |it: &Bounds| {
                let apart = (it.middle(across) - under.middle(across)).abs();
                (it.low[2], it.high[2]) == (under.low[2], under.high[2])
                    && it.meets(&own.bounds, 1 - across)
                    && (1..widest).contains(&apart)
            };
            let beside = parallel().map(|it| it.bounds).filter(is_beside);
            let ways = beside.map(|it| {
                it.middle(across).midpoint(under.middle(across)) - own.bounds.middle(across)
            });
            let mut wish = [by[0], by[1]];
            wish[across] += ways.min_by_key(|way| way.abs())?;
            Some(self.settled(wish))
        };
        groove().unwrap_or(by)
    }

    /// With its middle near this `x` and `y`.
    pub fn dropped_at(&self, at: [i64; 2]) -> [i64; 3] {
        let [length, width, _] = self.around.size();
        self.snapped(
            [0, 1].map(|a| at[a] - (self.around.low[a] + self.around.high[a]) / 2),
            length.min(width) / 3,
        )
    }

    /// Places that are inside the container, each with whether it is short of full support. The
    /// firm ones come first, and then those at the front and low down.
    pub fn free_places(&self) -> Vec<(bool, [i64; 3])> {
        const MOST_TRIED: usize = 4000;
        let beside = |it: &Bounds| {
            [
                [it.high[0], it.low[1]],
                [it.low[0], it.high[1]],
                [it.low[0], it.low[1]],
                [it.high[0], self.room.low[1]],
            ]
        };
        let corners: BTreeSet<[i64; 2]> = self
            .others
            .iter()
            .flat_map(|it| beside(&it.bounds))
            .chain([[self.room.low[0], self.room.low[1]]])
            .gather();
        let lowered = Self {
            held: self.held.iter().map(|it| it.moved([0, 0, -self.around.low[2]])).collect(),
            others: self.others.clone(),
            ..*self
        };
        let place = |&[x, y]: &[i64; 2]| {
            let settled = lowered.settled([x - self.around.low[0], y - self.around.low[1]]);
            let [x, y, level] = lowered.in_a_groove(settled);
            let there = self.around.moved([x, y, level - self.around.low[2]]);
            let area = |a: &Bounds, b: &Bounds| {
                [0, 1]
                    .map(|i| (a.high[i].min(b.high[i]) - a.low[i].max(b.low[i])) as f64)
                    .iter()
                    .product::<f64>()
            };
            let held: f64 = self
                .others
                .iter()
                .map(|it| &it.bounds)
                .filter(|it| there.rests_on(it, 0))
                .map(|it| area(it, &there))
                .sum();
            (self.room.join(there) == self.room).then_some((
                level > 0 && held < 0.99 * area(&there, &there),
                [x, y, level - self.around.low[2]],
            ))
        };
        // The free room is at the door, if anywhere.
        let mut places: Vec<_> = corners.iter().rev().take(MOST_TRIED).filter_map(place).collect();
        places.order_by_key(|&(is_shaky, [x, y, z])| (is_shaky, x, z, y));
        places.dedup();
        places
    }
}
