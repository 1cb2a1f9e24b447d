//! A job as the solvers see it: on an integer grid, in an order that the rows' order cannot
//! change, with items that differ only in name merged into one kind.

use crate::geometry::{Vector, Y, Z, fits, volume};
use loadwright_model::{Container, Goal, Item, Job, Length, Reason, Side};
use std::collections::BTreeMap;

pub(crate) struct Problem {
    pub job: Job,
    /// One grid step, in millionths of the job's unit.
    pub step: i64,
    pub kinds: Vec<Kind>,
    pub holds: Vec<Hold>,
    pub support: Support,
}

/// Pieces that are interchangeable.
pub(crate) struct Kind {
    /// Indices into the job's items, in the order of their ids.
    pub items: Vec<usize>,
    pub orientations: Vec<Vector>,
    pub quantity: u32,
    pub weight: i64,
    pub volume: f64,
    /// What a piece is worth to the job's goal.
    pub value: f64,
}

/// The inside of a type of container.
#[derive(Clone)]
pub(crate) struct Hold {
    /// An index into the job's containers.
    pub container: usize,
    pub size: Vector,
    /// The width and height of the door.
    pub door: Option<[i32; 2]>,
    pub payload: i64,
    pub available: u32,
    pub cost: i64,
    /// The true volume in millionths cubed: between equal costs, the smaller wins.
    pub exact_volume: u128,
}

/// The share of a piece's base that must be supported, in millionths.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Support(i64);

impl Support {
    const WHOLE: i64 = 1_000_000;

    pub fn has_gravity(self) -> bool {
        self.0 > 0
    }

    pub fn allows_overhang(self) -> bool {
        self.0 > 0 && self.0 < Self::WHOLE
    }

    #[inline]
    pub fn is_enough(self, supported: i64, base: i64) -> bool {
        i128::from(supported) * i128::from(Self::WHOLE) >= i128::from(base) * i128::from(self.0)
    }

    /// How far a piece with this side may reach past one edge of its support. The piece's middle
    /// has to stay well inside, however little support the job asks for.
    pub fn lip(self, side: i32) -> f32 {
        const MOST: i64 = 450_000;
        side as f32 * (Self::WHOLE - self.0).min(MOST) as f32 / Self::WHOLE as f32
    }
}

impl Hold {
    pub fn takes(&self, size: Vector) -> bool {
        let [width, height] = self.door.unwrap_or([i32::MAX; 2]);
        fits(size, self.size) && size[Y] <= width && size[Z] <= height
    }

    /// Why a piece of this kind cannot go in even when the hold is empty.
    pub fn refusal(&self, kind: &Kind) -> Option<Reason> {
        if !kind.orientations.iter().any(|&size| fits(size, self.size)) {
            Some(Reason::TooLarge)
        } else if !kind.orientations.iter().any(|&size| self.takes(size)) {
            Some(Reason::Door)
        } else {
            (kind.weight > self.payload).then_some(Reason::TooHeavy)
        }
    }
}

impl Problem {
    pub fn new(job: &Job) -> Self {
        let step = job.step().millionths();
        let mut holds: Vec<Hold> = (job.containers.iter().enumerate())
            .map(|(index, container)| hold(job, index, container, step))
            .collect();
        holds
            .sort_by_key(|hold| (hold.cost, hold.exact_volume, &job.containers[hold.container].id));
        let support = Support(job.rules.min_support.millionths());
        Self { job: job.clone(), step, kinds: kinds(job, step), holds, support }
    }

    /// The quantity of each kind, less the kinds that no available container takes.
    pub fn loadable(&self) -> Vec<u32> {
        let takes = |kind, hold: &Hold| hold.available > 0 && hold.refusal(kind).is_none();
        let has_a_hold = |kind| self.holds.iter().any(|hold| takes(kind, hold));
        self.kinds.iter().map(|kind| if has_a_hold(kind) { kind.quantity } else { 0 }).collect()
    }

    /// The sum over `stock` of some figure per piece.
    pub fn total(&self, stock: &[u32], figure: impl Fn(&Kind) -> f64) -> f64 {
        self.kinds.iter().zip(stock).map(|(kind, &count)| figure(kind) * f64::from(count)).sum()
    }
}

/// Rounds down to the grid. No sum of piece sizes can use the remainder.
fn on_grid(length: Length, step: i64) -> i32 {
    i32::try_from(length.millionths() / step).unwrap_or(i32::MAX)
}

fn hold(job: &Job, index: usize, container: &Container, step: i64) -> Hold {
    Hold {
        container: index,
        size: container.size().map(|side| on_grid(side, step)),
        door: container.door.map(|door| [door.width, door.height].map(|side| on_grid(side, step))),
        payload: container.max_weight.map_or(i64::MAX, |payload| payload.millionths()),
        available: job.available(container).unwrap_or(u32::MAX),
        cost: container.cost.millionths(),
        exact_volume: container.size().iter().map(|side| side.millionths() as u128).product(),
    }
}

fn kinds(job: &Job, step: i64) -> Vec<Kind> {
    let mut by_id: Vec<usize> = (0..job.items.len()).collect();
    by_id.sort_by_key(|&index| &job.items[index].id);
    let mut kinds = BTreeMap::new();
    for index in by_id {
        let item = &job.items[index];
        let value = item.value.filter(|_| job.goal == Goal::Fill);
        let orientations = orientations(item, step);
        let kind = kinds.entry((orientations.clone(), item.weight, value)).or_insert_with(|| {
            let volume = volume(orientations[0]);
            let unit = Length::from_millionths(step).to_f64();
            Kind {
                items: Vec::new(),
                orientations,
                quantity: 0,
                weight: item.weight.millionths(),
                volume,
                value: value.map_or(volume, |value| value.to_f64() / (unit * unit * unit)),
            }
        });
        kind.items.push(index);
        kind.quantity += item.quantity;
    }
    kinds.into_values().collect()
}

fn orientations(item: &Item, step: i64) -> Vec<Vector> {
    let [length, width, height] = item.size().map(|side| on_grid(side, step));
    let mut sizes = Vec::new();
    for up in &item.vertical {
        let [x, y, z] = match up {
            Side::Length => [height, width, length],
            Side::Width => [length, height, width],
            Side::Height => [length, width, height],
        };
        sizes.push([x, y, z]);
        sizes.extend(item.turn.then_some([y, x, z]));
    }
    sizes.sort_unstable();
    sizes.dedup();
    sizes
}
