//! What the second stage loads as one piece: a pallet with its cargo or a nest of shapes, or a pile
//! of either.

use super::nest::Nest;
use crate::problem::Problem;
use loadwright_model::{Cuboid, Deck, Item, Job, Length, Load, Placement, Side, Weight};
use std::collections::BTreeMap;

const X: usize = 0;
const Y: usize = 1;

pub(crate) struct Unit {
    /// From the corner of the box around it.
    load: Load,
    size: [Length; 3],
    pub weight: Weight,
    /// Its weight times how far its centre of gravity is from the box's middle, along `x` and `y`.
    pub moment: [f64; 2],
    /// Pieces by the index of their item.
    pub contents: BTreeMap<usize, u32>,
    pub quantity: u32,
    /// Of a nest, which cannot be mirrored: its size and its pieces after each quarter turn that it takes.
    turnings: Vec<([Length; 3], Load)>,
    /// Whether other cargo can go on it, and whether it can go on other cargo.
    carries: bool,
    stands_anywhere: bool,
}

impl Unit {
    /// `pallets` are loads of one pallet each, from the bottom up, which may lie anywhere.
    pub fn of_pallets(
        job: &Job,
        items: &BTreeMap<&str, usize>,
        pallets: Vec<Load>,
        quantity: u32,
    ) -> Self {
        let mut load = Load::new("", Vec::new());
        pallets.into_iter().for_each(|pallet| append(&mut load, pallet));
        let decks = load.pallets.iter().map(Deck::bounds);
        let boxes: Vec<_> =
            decks.chain(load.placements.iter().map(|it| [it.corner(), it.extent()])).collect();
        let low =
            [0, 1, 2].map(|axis| boxes.iter().map(|it| it[0][axis]).min().unwrap_or_default());
        let size = [0, 1, 2]
            .map(|a| boxes.iter().map(|it| it[0][a] + it[1][a]).max().unwrap_or_default() - low[a]);

        let (tare, sheet) =
            job.pallet.as_ref().map(|it| (it.tare, it.slip_sheet)).unwrap_or_default();
        let each = sheet.map_or(Weight::ZERO, |sheet| sheet.weight);
        let deck_weights =
            load.pallets.iter().map(|deck| deck.sheets.iter().fold(tare, |sum, _| sum + each));
        let indices = || load.placements.iter().map(|piece| items[piece.item.as_str()]);
        let (mut weight, mut moment, mut contents) = (Weight::ZERO, [0.0; 2], BTreeMap::new());
        for (own, [corner, extent]) in
            deck_weights.chain(indices().map(|item| job.items[item].weight)).zip(boxes)
        {
            let twice_off =
                |a: usize| (corner[a] + corner[a] + extent[a] - low[a] - low[a] - size[a]).to_f64();
            (weight, moment) =
                (weight + own, [X, Y].map(|a| moment[a] + own.to_f64() * twice_off(a) / 2.0));
        }
        indices().for_each(|item| *contents.entry(item).or_default() += 1);
        transform(&mut load, |[corner, extent]| {
            [[0, 1, 2].map(|axis| corner[axis] - low[axis]), extent]
        });
        Self {
            load,
            size,
            weight,
            moment,
            contents,
            quantity,
            turnings: Vec::new(),
            carries: false,
            stands_anywhere: false,
        }
    }

    /// `turnings` are one nest of the item at `index`.
    pub fn of_shapes(problem: &Problem, index: usize, turnings: Vec<Nest>, quantity: u32) -> Self {
        let (item, nest) = (&problem.job.items[index], &turnings[0]);
        let (class, count) = (&problem.classes[nest.bodies[0].class], nest.bodies.len() as u32);
        let length = |steps: i32| Length::from_millionths(i64::from(steps) * problem.step);
        let off = |axis: usize| {
            nest.bodies
                .iter()
                .map(|it| {
                    f64::from(it.at[axis]) + it.pose.centre[axis] - f64::from(nest.size[axis]) / 2.0
                })
                .sum::<f64>()
        };
        let turning = |nest: &Nest| {
            (
                nest.size.map(length),
                Load::new(
                    "",
                    nest.bodies
                        .iter()
                        .map(|it| it.placement(&item.id, [0; 2], problem.step))
                        .collect(),
                ),
            )
        };
        // As a box, a solid nest is what its pieces are, but only on full support is each of them held up.
        let is_solid = class.exact_volume * u128::from(count)
            == nest.size.iter().map(|&side| side as u128).product();
        let (has_gravity, is_sturdy) =
            (problem.support.has_gravity(), !class.handling.limits_stacking());
        Self {
            load: turning(nest).1,
            size: nest.size.map(length),
            weight: Weight::from_millionths(class.weight.saturating_mul(count.into())),
            moment: [X, Y].map(|axis| class.mass * off(axis) * length(1).to_f64()),
            contents: [(index, count)].into(),
            quantity,
            turnings: turnings.iter().map(turning).collect(),
            carries: !has_gravity || (is_solid && is_sturdy),
            stands_anywhere: !has_gravity
                || (is_solid && !problem.rules.stacking && !problem.support.allows_overhang()),
        }
    }

    pub fn is_of_shapes(&self) -> bool {
        !self.turnings.is_empty()
    }

    /// Its items agree in all that it takes from them.
    pub fn as_item(&self, id: String, job: &Job) -> Item {
        let items = || self.contents.keys().map(|&index| &job.items[index]);
        let mut unit = Item::new(id, self.size);
        (unit.quantity, unit.weight, unit.vertical) =
            (self.quantity, self.weight, vec![Side::Height]);
        (unit.stackable, unit.floor_only) = (self.carries, !self.stands_anywhere);
        unit.turn = match self.is_of_shapes() {
            true => self.turnings.iter().any(|(size, _)| *size != self.size),
            false => items().all(|item| item.turn),
        };
        if let Some(item) = items().next() {
            (unit.stop, unit.priority, unit.together) = (item.stop, item.priority, item.together);
            (unit.order, unit.group) = (item.order.clone(), item.group.clone());
        }
        unit
    }

    /// Adds it to `load` at `place`, mirrored so as to cancel `lean`, which it then adds to.
    pub fn put(&self, load: &mut Load, place: &Placement, lean: &mut [f64; 2]) {
        if let Some((_, nest)) = self.turnings.iter().find(|(size, _)| *size == place.extent()) {
            let mut own = nest.clone();
            transform(&mut own, |[corner, extent]| {
                [[0, 1, 2].map(|axis| place.corner()[axis] + corner[axis]), extent]
            });
            return append(load, own);
        }
        let from = if place.length == self.size[X] { [X, Y, 2] } else { [Y, X, 2] };
        let is_mirrored = [X, Y].map(|axis| lean[axis] * self.moment[from[axis]] > 0.0);
        for axis in [X, Y] {
            lean[axis] += self.moment[from[axis]] * if is_mirrored[axis] { -1.0 } else { 1.0 };
        }
        let mut own = self.load.clone();
        transform(&mut own, |[corner, extent]| {
            let at = |axis: usize| match is_mirrored.get(axis) {
                Some(true) => self.size[from[axis]] - corner[from[axis]] - extent[from[axis]],
                _ => corner[from[axis]],
            };
            [[0, 1, 2].map(|axis| place.corner()[axis] + at(axis)), from.map(|axis| extent[axis])]
        });
        append(load, own);
    }
}

fn append(load: &mut Load, mut other: Load) {
    let before = load.pallets.len() as u32;
    other
        .placements
        .iter_mut()
        .for_each(|piece| piece.pallet = piece.pallet.map(|index| before + index));
    load.placements.append(&mut other.placements);
    load.pallets.append(&mut other.pallets);
}

/// Gives every deck and piece another corner and extent.
fn transform(load: &mut Load, moved: impl Fn([[Length; 3]; 2]) -> [[Length; 3]; 2]) {
    for piece in &mut load.placements {
        [[piece.x, piece.y, piece.z], [piece.length, piece.width, piece.height]] =
            moved([piece.corner(), piece.extent()]);
        for part in &mut piece.parts {
            let [corner, extent] = moved(part.bounds());
            *part = Cuboid::new(corner, extent);
        }
    }
    for deck in &mut load.pallets {
        let [corner, extent] = moved(deck.bounds());
        let sheets = deck.sheets.iter().map(|&level| level + corner[2] - deck.z).collect();
        *deck = Deck::new(corner, extent);
        deck.sheets = sheets;
    }
}
