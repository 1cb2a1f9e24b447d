//! The pieces of one load, and the geometric questions that rules ask about them.

use crate::{Body, Broken, Report};
use loadwright_model::{Container, Item, Job, Length, Load};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};
use std::collections::HashMap;

/// A point, in millionths of the job's unit.
pub(crate) type Point = [i64; 3];

pub(crate) type Items<'a> = HashMap<&'a str, &'a Item>;

pub(crate) fn items_by_id(job: &Job) -> Items<'_> {
    job.items.iter().map(|item| (item.id.as_str(), item)).collect()
}

/// Cargo on board has a weight, a limit and a stop as items do, so rules can treat it as one.
pub(crate) fn on_board_as_items(container: &Container) -> Vec<Item> {
    let as_item = |(index, cargo): (usize, &loadwright_model::OnBoard)| {
        let mut item = Item::new(Body::OnBoard(index).to_string(), cargo.bounds()[1]);
        (item.weight, item.max_load, item.stop) =
            (cargo.weight, cargo.max_load, cargo.stop.unwrap_or(u32::MAX));
        item
    };
    container.on_board.iter().enumerate().map(as_item).collect()
}

pub(crate) fn corners([corner, extent]: [[Length; 3]; 2]) -> (Point, Point) {
    (
        corner.map(Length::millionths),
        [0, 1, 2].map(|axis| (corner[axis] + extent[axis]).millionths()),
    )
}

pub(crate) struct Piece<'a> {
    pub body: Body,
    pub item: &'a Item,
    pub extent: [Length; 3],
    pub low: Point,
    pub high: Point,
}

impl<'a> Piece<'a> {
    /// The cargo on board, then the placements in order. `None` if one names no item.
    pub fn all(
        container: &Container,
        on_board: &'a [Item],
        items: &Items<'a>,
        load: &Load,
        report: Report,
    ) -> Option<Vec<Self>> {
        let piece = |body, item, bounds: [[Length; 3]; 2]| {
            let (low, high) = corners(bounds);
            Self { body, item, extent: bounds[1], low, high }
        };
        let mut pieces: Vec<Self> = (container.on_board.iter().zip(on_board).enumerate())
            .map(|(index, (cargo, item))| piece(Body::OnBoard(index), item, cargo.bounds()))
            .collect();
        for (index, placed) in load.placements.iter().enumerate() {
            match items.get(placed.item.as_str()) {
                Some(item) => pieces.push(piece(
                    Body::Placement(index),
                    item,
                    [placed.corner(), placed.extent()],
                )),
                None => report(Some(index), Broken::UnknownItem { id: placed.item.clone() }),
            }
        }
        (pieces.len() == on_board.len() + load.placements.len()).then_some(pieces)
    }

    /// Its index among the placements, unless it was on board already.
    pub fn placement(&self) -> Option<usize> {
        if let Body::Placement(index) = self.body { Some(index) } else { None }
    }

    pub fn middle(&self, axis: usize) -> f64 {
        (self.low[axis] + self.high[axis]) as f64 / 2.0
    }

    pub fn base(&self) -> Patch {
        Patch { low: [self.low[0], self.low[1]], high: [self.high[0], self.high[1]] }
    }

    /// Cargo on board is taken to stand firm, whatever is under it.
    pub fn needs_support(&self) -> bool {
        self.low[2] > 0 && self.placement().is_some()
    }
}

/// A level rectangle.
#[derive(Clone, Copy)]
pub(crate) struct Patch {
    pub low: [i64; 2],
    pub high: [i64; 2],
}

impl Patch {
    pub fn area(&self) -> i128 {
        i128::from(self.high[0] - self.low[0]) * i128::from(self.high[1] - self.low[1])
    }

    fn shared_with(&self, other: &Self) -> Self {
        Self {
            low: [0, 1].map(|axis| self.low[axis].max(other.low[axis])),
            high: [0, 1].map(|axis| self.high[axis].min(other.high[axis])),
        }
    }
}

/// Where a piece's base touches the top of the piece `below`.
#[derive(Clone, Copy)]
pub(crate) struct Contact {
    pub below: usize,
    pub patch: Patch,
}

pub(crate) fn touching_area(contacts: &[Contact]) -> i128 {
    contacts.iter().map(|contact| contact.patch.area()).sum()
}

pub(crate) struct Cargo<'a> {
    pub pieces: Vec<Piece<'a>>,
    /// How far below a base a top may be and still hold it up.
    pub tolerance: i64,
    // Floats hold these coordinates exactly: inside a container they stay far below 2⁵².
    tree: RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>,
}

impl<'a> Cargo<'a> {
    pub fn new(pieces: Vec<Piece<'a>>, tolerance: Length) -> Self {
        let float = |point: Point| point.map(|coordinate| coordinate as f64);
        let boxes = pieces.iter().enumerate().map(|(index, piece)| {
            GeomWithData::new(Rectangle::from_corners(float(piece.low), float(piece.high)), index)
        });
        Self { tree: RTree::bulk_load(boxes.collect()), pieces, tolerance: tolerance.millionths() }
    }

    /// The pieces that share some volume with this box. Touching it does not count.
    pub fn within(&self, low: Point, high: Point) -> impl Iterator<Item = usize> {
        let inner = AABB::from_corners(low.map(|c| c as f64 + 0.25), high.map(|c| c as f64 - 0.25));
        self.tree.locate_in_envelope_intersecting(inner).map(|found| found.data)
    }

    /// For each piece, what it rests on. No two pieces may overlap.
    pub fn contacts(&self) -> Vec<Vec<Contact>> {
        let under = |piece: &Piece| {
            let ([x0, y0, z], [x1, y1, _]) = (piece.low, piece.high);
            let contact = |below: usize| Contact {
                below,
                patch: piece.base().shared_with(&self.pieces[below].base()),
            };
            let touched = self.within([x0, y0, z - 1 - self.tolerance], [x1, y1, z]);
            touched.filter(|_| piece.needs_support()).map(contact).collect()
        };
        self.pieces.iter().map(under).collect()
    }
}
