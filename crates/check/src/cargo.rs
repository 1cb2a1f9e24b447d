//! The pieces of one load, and the geometric questions that rules ask about them.

use loadwright_model::{Item, Length, Placement};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

/// A point, in millionths of the job's unit.
pub(crate) type Point = [i64; 3];

pub(crate) struct Piece<'a> {
    pub item: &'a Item,
    pub extent: [Length; 3],
    pub low: Point,
    pub high: Point,
}

impl<'a> Piece<'a> {
    pub fn new(item: &'a Item, placement: &Placement) -> Self {
        let (corner, extent) = (placement.corner(), placement.extent());
        let high = [0, 1, 2].map(|axis| (corner[axis] + extent[axis]).millionths());
        Self { item, extent, low: corner.map(Length::millionths), high }
    }

    pub fn base(&self) -> Patch {
        Patch { low: [self.low[0], self.low[1]], high: [self.high[0], self.high[1]] }
    }

    pub fn is_on_floor(&self) -> bool {
        self.low[2] == 0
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
    // Floats hold these coordinates exactly: inside a container they stay far below 2⁵².
    tree: RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>,
}

impl<'a> Cargo<'a> {
    pub fn new(pieces: Vec<Piece<'a>>) -> Self {
        let float = |point: Point| point.map(|coordinate| coordinate as f64);
        let boxes = pieces.iter().enumerate().map(|(index, piece)| {
            GeomWithData::new(Rectangle::from_corners(float(piece.low), float(piece.high)), index)
        });
        Self { tree: RTree::bulk_load(boxes.collect()), pieces }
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
            self.within([x0, y0, z - 1], [x1, y1, z]).map(contact).collect()
        };
        self.pieces.iter().map(under).collect()
    }
}
