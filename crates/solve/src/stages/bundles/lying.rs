//! Bundles of lying cylinders: layers, each in the grooves of the one below.
//!
//! A free pile narrows by one in each layer, and chocks hold its lowest. One that reaches from wall to
//! wall need not narrow, since a wall is one side of the outer grooves.

use super::lot::Lot;
use super::room::{Layout, Room};
use super::{Bundling, Cut};
use crate::base::geometry::{Cuboid, X, Y, Z};
use crate::stages::Unit;
use loadwright_model::{Axis, Length, Side};

/// Cylinders in a layer are at most half a diameter apart. Wider grooves push hard on the walls.
const WIDEST_SPACING: f64 = 1.5;
/// Beside a wall, all of a cylinder's weight goes to one below it. That one then carries at most this
/// many times its share.
const CONCENTRATION: f64 = 2.0;

/// A pile's cross-section, in steps.
#[derive(Clone, Copy)]
struct Section {
    /// The cylinders in the lowest layer, and how far their axes are apart.
    base: usize,
    spacing: i32,
    layers: usize,
    sides: Sides,
}

#[derive(Clone, Copy, PartialEq)]
enum Sides {
    Free,
    /// Every other layer has one fewer.
    BetweenWalls,
    /// Every layer has as many, and touches the walls by turns.
    ByTurns,
}

/// The axes along which a piece may lie, with its extent that way.
fn ways(room: &Room, lot: &Lot) -> impl Iterator<Item = (Axis, [Length; 3])> {
    let [diameter, _, length] = lot.item.size();
    let across = lot.item.turn.then_some((Axis::Y, [diameter, length, diameter]));
    let ways = [(Axis::X, [length, diameter, diameter])].into_iter().chain(across);
    let may_lie = lot.item.diameter.is_some() && lot.item.vertical.contains(&Side::Length);
    ways.filter(move |(_, extent)| may_lie && room.takes(*extent))
}

pub(super) fn fits(room: &Room, lot: &Lot) -> bool {
    ways(room, lot).next().is_some()
}

pub(super) fn bundles(room: &Room, lot: &Lot, bundling: Bundling) -> Vec<Unit> {
    let piles = ways(room, lot).map(|(axis, extent)| Pile::new(room, lot, axis, extent));
    // Along the vehicle is safer, so they lie across only if that takes more of them.
    let capacity = |pile: &Pile| (pile.capacity(room).min(lot.pieces.len()), pile.axis == Axis::X);
    let Some(mut pile) = piles.max_by_key(capacity) else { return Vec::new() };
    let of_a_triangle = (2 * lot.pieces.len()).isqrt();
    if bundling.lowering > 0.0 {
        let used = pile.fullest(room).layers.min(of_a_triangle);
        pile.most_layers = bundling.tiers(used).ceil() as usize;
    }
    let most = if bundling.cut == Cut::Single { 1 } else { pile.fullest(room).capacity() };
    let portions = lot.divide(room.problem, room.hold, most, bundling.cut);
    let unit = |portion| room.unit(lot, &portion, pile.layout(room, portion.pieces.len()));
    portions.into_iter().map(unit).collect()
}

/// Cylinders that lie one way in one hold.
struct Pile {
    axis: Axis,
    /// The axis along which a layer runs.
    across: usize,
    piece: [i32; 3],
    most_layers: usize,
}

impl Pile {
    fn new(room: &Room, lot: &Lot, axis: Axis, extent: [Length; 3]) -> Self {
        // A line of contact has no area, so no pressure is low enough.
        let most_layers = match lot.item.max_pressure {
            Some(_) => 1,
            None => lot.class.handling.most_tiers(
                CONCENTRATION * lot.class.mass,
                extent.map(|side| room.problem.steps(side)),
            ),
        };
        let across = if axis == Axis::X { Y } else { X };
        Self {
            axis,
            across,
            piece: extent.map(|side| room.steps(side)),
            most_layers: most_layers.max(1) as usize,
        }
    }

    fn diameter(&self) -> i32 {
        self.piece[Z]
    }

    /// About how many the hold takes.
    fn capacity(&self, room: &Room) -> usize {
        let along = self.axis.index();
        self.fullest(room)
            .capacity()
            .saturating_mul((room.size[along] / self.piece[along]) as usize)
    }

    /// How much higher a cylinder is than the two that it lies on, which are this far apart.
    fn rise(&self, spacing: i32) -> i32 {
        let square = i64::from(self.diameter()).pow(2) - i64::from(spacing / 2).pow(2);
        (square - 1).isqrt() as i32 + 1
    }

    fn section(&self, room: &Room, base: usize, spacing: i32, sides: Sides) -> Section {
        let by_height = ((room.size[Z] - self.diameter()) / self.rise(spacing)) as usize + 1;
        let by_base = if sides == Sides::Free { base } else { usize::MAX };
        Section { base, spacing, layers: by_height.min(self.most_layers).min(by_base), sides }
    }

    fn widest_base(&self, room: &Room) -> usize {
        (room.size[self.across] / self.diameter()) as usize
    }

    /// The section with the most cylinders, and between equals the free one.
    fn fullest(&self, room: &Room) -> Section {
        let widest = self.widest_base(room);
        let mut best = self.section(room, widest, self.diameter(), Sides::Free);
        let span = room.size[Y] - self.diameter();
        for base in (widest.saturating_sub(1).max(1)..=widest).filter(|_| self.axis == Axis::X) {
            // The span is so many half spacings.
            for (halves, sides) in
                [(2 * base - 2, Sides::BetweenWalls), (2 * base - 1, Sides::ByTurns)]
            {
                let half = span.checked_div(halves as i32).unwrap_or(0);
                let spacings =
                    f64::from(self.diameter())..=WIDEST_SPACING * f64::from(self.diameter());
                if spacings.contains(&f64::from(2 * half))
                    && room.is_wall_to_wall(half * halves as i32 + self.diameter())
                {
                    let section = self.section(room, base, 2 * half, sides);
                    best = if section.capacity() > best.capacity() { section } else { best };
                }
            }
        }
        best
    }

    /// So many in the narrowest free pile that has them, or else in the fullest section.
    fn layout(&self, room: &Room, count: usize) -> Layout {
        let free = |base: usize| self.section(room, base, self.diameter(), Sides::Free);
        let narrowest = (1..=self.widest_base(room)).map(free).find(|it| it.capacity() >= count);
        let section = narrowest.unwrap_or_else(|| self.fullest(room));
        let mut places = Vec::with_capacity(count);
        for layer in 0..section.layers {
            let (indent, full) = section.layer(layer);
            let here = full.min(count - places.len());
            // A part layer lies in the middle.
            let first = (full - here) / 2;
            for place in first..first + here {
                let mut corner = [0, 0, layer as i32 * self.rise(section.spacing)];
                corner[self.across] = (indent + 2 * place) as i32 * section.spacing / 2;
                places.push((Cuboid::at(corner, self.piece), places.len()));
            }
        }
        let width = if section.sides == Sides::Free { 0 } else { room.size[Y] };
        Layout { places, axis: Some(self.axis), width }
    }
}

impl Section {
    /// How many half spacings in a layer begins, and how many cylinders it has.
    fn layer(&self, layer: usize) -> (usize, usize) {
        match self.sides {
            Sides::Free => (layer, self.base - layer),
            Sides::BetweenWalls => (layer % 2, self.base - layer % 2),
            Sides::ByTurns => (layer % 2, self.base),
        }
    }

    fn capacity(&self) -> usize {
        let Self { base, layers, .. } = *self;
        let lacking = match self.sides {
            Sides::Free => layers * (layers - 1) / 2,
            Sides::BetweenWalls => layers / 2,
            Sides::ByTurns => 0,
        };
        base.saturating_mul(layers) - lacking
    }
}
