//! The pieces of one load, and the geometric questions that rules ask about them.

use crate::Body;
use crate::tree::{Among, Solid, Tree};
use loadwright_model::{Item, Job, Length};
use std::collections::HashMap;

pub(crate) use crate::tree::Point;

pub(crate) type Items<'a> = HashMap<&'a str, &'a Item>;

pub(crate) fn items_by_id(job: &Job) -> Items<'_> {
    job.items.iter().map(|item| (item.id.as_str(), item)).collect()
}

pub(crate) fn corners([corner, extent]: [[Length; 3]; 2]) -> (Point, Point) {
    (
        corner.map(Length::millionths),
        [0, 1, 2].map(|axis| (corner[axis] + extent[axis]).millionths()),
    )
}

#[derive(Clone)]
pub(crate) struct Piece<'a> {
    pub body: Body,
    pub item: &'a Item,
    pub extent: [Length; 3],
    pub low: Point,
    pub high: Point,
    /// A shape as boxes that do not overlap. A plain box has none.
    pub parts: Vec<(Point, Point)>,
    /// The pallet that it is, or is on.
    pub pallet: Option<usize>,
    /// The level at which it counts as standing on the floor.
    pub floor: i64,
    /// The length of the timber bed under it.
    pub bed: Option<Length>,
}

impl<'a> Piece<'a> {
    pub fn new(
        body: Body,
        item: &'a Item,
        bounds: [[Length; 3]; 2],
        pallet: Option<usize>,
    ) -> Self {
        let (low, high) = corners(bounds);
        Self {
            body,
            item,
            extent: bounds[1],
            low,
            high,
            parts: Vec::new(),
            pallet,
            floor: 0,
            bed: None,
        }
    }

    /// Whether the plan put it there.
    pub fn is_new(&self) -> bool {
        !matches!(self.body, Body::OnBoard(_))
    }

    /// Its index among the placements, if it is one.
    pub fn placement(&self) -> Option<usize> {
        if let Body::Placement(index) = self.body { Some(index) } else { None }
    }

    /// The boxes that it fills.
    pub fn solids(&self) -> impl Iterator<Item = (Point, Point)> + Clone {
        self.parts.iter().copied().chain(self.parts.is_empty().then_some((self.low, self.high)))
    }

    /// Its centre of gravity: the middle of its volume.
    pub fn middle(&self, axis: usize) -> f64 {
        if self.parts.is_empty() {
            return (self.low[axis] + self.high[axis]) as f64 / 2.0;
        }
        let volume = |(low, high): (Point, Point)| {
            (0..3).map(|a| (high[a] - low[a]) as f64).product::<f64>()
        };
        let whole: f64 = self.solids().map(volume).sum();
        self.solids().map(|it| volume(it) / whole * (it.0[axis] + it.1[axis]) as f64 / 2.0).sum()
    }

    /// The level of its lowest faces.
    pub fn level(&self) -> i64 {
        self.solids().map(|(low, _)| low[2]).min().unwrap_or(0)
    }

    /// Its lowest faces.
    pub fn base(&self) -> impl Iterator<Item = Patch> {
        let level = self.level();
        self.solids().filter(move |(low, _)| low[2] == level).map(Patch::of)
    }

    pub fn base_area(&self) -> i128 {
        self.base().map(|patch| patch.area()).sum()
    }

    /// Cargo on board is taken to stand firm, whatever is under it.
    pub fn needs_support(&self) -> bool {
        self.level() > 0 && self.is_new()
    }
}

/// A level rectangle.
#[derive(Clone, Copy)]
pub(crate) struct Patch {
    pub low: [i64; 2],
    pub high: [i64; 2],
}

impl Patch {
    fn of((low, high): (Point, Point)) -> Self {
        Self { low: [low[0], low[1]], high: [high[0], high[1]] }
    }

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

/// Where a piece's underside touches a top of the piece `below`.
#[derive(Clone, Copy)]
pub(crate) struct Contact {
    pub below: usize,
    pub patch: Patch,
    /// Whether it is one of the piece's lowest faces that touches.
    pub is_base: bool,
}

pub(crate) fn touching_area(contacts: &[Contact]) -> i128 {
    contacts.iter().map(|contact| contact.patch.area()).sum()
}

pub(crate) struct Cargo<'a> {
    pub pieces: Vec<Piece<'a>>,
    /// How far below a base a top may be and still hold it up.
    pub tolerance: i64,
    tree: Tree,
}

impl<'a> Cargo<'a> {
    pub fn new(pieces: Vec<Piece<'a>>, tolerance: Length) -> Self {
        let solids = pieces.iter().enumerate().flat_map(|(index, piece)| {
            let stop = piece.item.stop;
            piece.solids().map(move |(low, high)| Solid { piece: index, stop, low, high })
        });
        Self { tree: Tree::new(solids.collect()), pieces, tolerance: tolerance.millionths() }
    }

    /// The pieces that share some volume with this box. Touching it does not count. A shape can be
    /// among them several times.
    pub fn within(&self, low: Point, high: Point) -> impl Iterator<Item = usize> {
        self.boxes_within(low, high).map(|found| found.piece)
    }

    /// The same as boxes, each with the index of its piece.
    pub fn boxes_within(&self, low: Point, high: Point) -> impl Iterator<Item = Solid> {
        self.tree.within(low, high, Among::All)
    }

    /// The other pieces that the piece at `index` would meet if it were moved along `axis` up to `end`.
    pub fn in_the_way(
        &self,
        index: usize,
        axis: usize,
        end: Option<i64>,
        among: Among,
    ) -> impl Iterator<Item = usize> {
        let swept = self.pieces[index].solids().flat_map(move |(low, mut high)| {
            high[axis] = end.unwrap_or(high[axis]);
            self.tree.within(low, high, among)
        });
        swept.map(|found| found.piece).filter(move |&other| other != index)
    }

    /// For each piece, what it rests on. No two pieces may overlap.
    #[inline(never)]
    pub fn contacts(&self) -> Vec<Vec<Contact>> {
        let under = |(index, piece): (usize, &Piece)| {
            let mut contacts = Vec::new();
            let level = piece.level();
            for solid @ ([x0, y0, z], [x1, y1, _]) in
                piece.solids().filter(|(low, _)| low[2] > 0 && piece.is_new())
            {
                for found in self
                    .boxes_within([x0, y0, z - 1 - self.tolerance], [x1, y1, z])
                    .filter(|it| it.piece != index)
                {
                    let patch = Patch::of(solid).shared_with(&Patch::of((found.low, found.high)));
                    contacts.push(Contact { below: found.piece, patch, is_base: z == level });
                }
            }
            contacts
        };
        self.pieces.iter().enumerate().map(under).collect()
    }
}
