//! The containers: the room inside each type, less its clearance.

use super::{Class, on_grid};
use crate::base::fixture::{CargoOnBoard, Fixture};
use crate::base::geometry::{Cuboid, Vector, X, Y, Z, fits};
use crate::rules::balance::Balance;
use crate::rules::limits::{self, Limits};
use crate::rules::line_load::{self, LineLoad};
use crate::rules::raised_floor;
use loadwright_model::{Clearance, Container, Job, Length, Reason, Weight};

#[derive(Clone)]
pub(crate) struct Hold {
    /// Its place among the problem's holds.
    pub index: usize,
    /// An index into the job's containers.
    pub container: usize,
    pub size: Vector,
    /// The width and height of the door.
    pub door: Option<[i32; 2]>,
    /// The sizes of boxes that need not pass it, since they are bundles of pieces that do.
    pub built_inside: Vec<Vector>,
    /// What new cargo may weigh, and what sets that limit.
    pub payload: i64,
    pub overweight: Reason,
    pub limits: Limits,
    pub available: u32,
    /// Its price when it is empty, in millionths. See [`Problem::price`](super::Problem::price).
    pub cost: i64,
    /// The true volume in millionths cubed: between equal costs, the smaller wins.
    pub exact_volume: u128,
    pub fixtures: Vec<Fixture>,
    pub balance: Balance,
    pub line_load: Option<LineLoad>,
}

impl Hold {
    #[inline(never)]
    pub(super) fn new(job: &Job, index: usize, step: i64, names: &limits::Names) -> Self {
        let container = &job.containers[index];
        let Clearance { walls, roof } = container.clearance;
        let inside = [
            container.length - walls - walls,
            container.width - walls - walls,
            container.height - roof,
        ];
        let balance = Balance::new(job, container, step);
        let on_board =
            container.on_board.iter().fold(Weight::ZERO, |sum, cargo| sum + cargo.weight);
        let payload =
            container.max_weight.map_or(i64::MAX, |payload| (payload - on_board).millionths());
        let by_floor = line_load::most_weight(container, job.units.length)
            .map_or(i64::MAX, |most| ((most - on_board.to_f64()) * 1e6).ceil() as i64);
        let limits = [
            (payload, Reason::TooHeavy),
            (balance.most_weight(), Reason::Axles),
            (by_floor, Reason::LineLoad),
        ];
        let lower = |lowest: (i64, Reason), next: (i64, Reason)| {
            if next.0 < lowest.0 { next } else { lowest }
        };
        let (payload, overweight) = limits.into_iter().fold(limits[0], lower);
        let fixtures = fixtures(container, step, on_grid(job.rules.height_tolerance, step));
        let cargo: Vec<Cuboid> =
            fixtures.iter().filter(|it| it.is_cargo()).map(|it| it.cuboid).collect();
        Self {
            index,
            container: index,
            size: inside.map(|side| on_grid(side, step)),
            door: container
                .door
                .map(|door| [door.width, door.height].map(|side| on_grid(side, step))),
            built_inside: Vec::new(),
            payload,
            overweight,
            limits: names.limits(container),
            available: job.available(container).unwrap_or(u32::MAX),
            cost: container.price(Weight::ZERO, job.units).millionths(),
            exact_volume: container.size().iter().map(|side| side.millionths() as u128).product(),
            line_load: LineLoad::new(container, job.units.length, step, &cargo),
            fixtures,
            balance,
        }
    }

    pub fn cuboid(&self) -> Cuboid {
        Cuboid::at([0; 3], self.size)
    }

    /// The same with nothing in it, and no limits on where the weight lies.
    pub fn bare(&self, job: &Job, step: i64) -> Self {
        let balance = Balance::without_limits(
            &Container::new("", job.containers[self.container].size()),
            step,
        );
        Self {
            built_inside: Vec::new(),
            fixtures: Vec::new(),
            balance,
            line_load: None,
            limits: self.limits.clone(),
            ..*self
        }
    }

    /// The height that a forklift can bring in.
    pub fn headroom(&self) -> i32 {
        self.door.map_or(self.size[Z], |[_, height]| height.min(self.size[Z]))
    }

    pub fn passes(&self, size: Vector) -> bool {
        self.door.is_none_or(|[width, height]| size[Y] <= width && size[Z] <= height)
            || self.built_inside.contains(&size)
    }

    pub fn takes(&self, size: Vector) -> bool {
        fits(size, self.size) && self.passes(size)
    }

    /// Why a piece of this class cannot go in even as the first.
    pub fn refusal(&self, class: &Class) -> Option<Reason> {
        if !class.orientations.iter().any(|&size| fits(size, self.size)) {
            Some(Reason::TooLarge)
        } else if !class.orientations.iter().any(|&size| self.takes(size)) {
            Some(Reason::Door)
        } else if class.weight > self.payload {
            Some(self.overweight)
        } else {
            (!self.limits.admit(&class.amounts)).then_some(Reason::Limit)
        }
    }

    /// How many pieces of this class its payload and its limits allow.
    pub fn most_of(&self, class: &Class) -> u32 {
        let by_payload = self.payload.checked_div(class.weight).unwrap_or(i64::MAX);
        by_payload.clamp(0, self.limits.most(&class.amounts).into()) as u32
    }

    pub fn raised_floors(&self) -> impl Iterator<Item = &Cuboid> + Clone {
        raised_floor::all(&self.fixtures)
    }

    pub fn has_raised_floors(&self) -> bool {
        self.raised_floors().next().is_some()
    }

    /// Whether `cuboid` stands on its own floor, or wholly on raised ones.
    #[inline]
    pub fn is_on_a_floor(&self, cuboid: &Cuboid) -> bool {
        raised_floor::is_on_a_floor(&self.fixtures, cuboid)
    }
}

fn fixtures(container: &Container, step: i64, tolerance: i32) -> Vec<Fixture> {
    let walls = container.clearance.walls;
    let cuboid = |[[x, y, z], extent]: [[Length; 3]; 2]| {
        Cuboid::at(
            [x - walls, y - walls, z].map(|at| on_grid(at, step)),
            extent.map(|side| on_grid(side, step)),
        )
    };
    let carrying = container.obstacles.iter().filter(|it| it.carries);
    let mut fixtures =
        raised_floor::fixtures(carrying.map(|it| cuboid(it.bounds())).collect(), tolerance);
    let others = container.obstacles.iter().filter(|it| !it.carries);
    fixtures.extend(others.map(|it| Fixture::obstacle(cuboid(it.bounds()))));
    for cargo in &container.on_board {
        let own = cuboid(cargo.bounds());
        // Nothing can be put under it, nor behind it as seen from a door.
        let shaded_axes: &[usize] = if container.door.is_some() { &[Z, X] } else { &[Z] };
        for &axis in shaded_axes.iter().filter(|&&axis| own.low[axis] > 0) {
            let mut shadow = own;
            shadow.low[axis] = 0;
            shadow.high[axis] = own.low[axis];
            fixtures.push(Fixture::obstacle(shadow));
        }
        let cargo = CargoOnBoard {
            max_load: cargo.max_load.map_or(f64::INFINITY, Weight::to_f64),
            stop: cargo.stop.unwrap_or(u32::MAX),
        };
        fixtures.push(Fixture::on_board(own, cargo));
    }
    fixtures
}
