//! Raised floors: the tops of obstacles that carry.

use crate::Body;
use crate::cargo::{Piece, corners};
use crate::contacts::{self, Contact, Top};
use crate::tree::{Among, Solid, Tree};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Container, Cuboid, Length, Obstacle, Rules, Share};
use std::cmp::Reverse;

pub(crate) struct RaisedFloors {
    /// Slabs under the tops, no two of which are under the same spot of one base. `None` without any.
    slabs: Option<Tree>,
    tolerance: i64,
}

impl RaisedFloors {
    pub fn new(container: &Container, rules: &Rules) -> Self {
        let mut floors: Vec<&Obstacle> =
            container.obstacles.iter().filter(|it| it.carries).collect();
        floors.order_by_key(|it| Reverse(it.z + it.height));
        // Obstacles may overlap. A top that another covers from within the tolerance is cut away,
        // since all that is left of its slab there is thinner.
        let thickness = rules.height_tolerance + Length::from_millionths(1);
        let slab = |it: &Obstacle| {
            Cuboid::new(
                [it.x, it.y, it.z + it.height - thickness],
                [it.length, it.width, thickness],
            )
        };
        let slabs = Cuboid::disjoint(&floors.into_iter().map(slab).collect::<Vec<_>>());
        let uncovered = slabs.iter().filter(|it| it.height == thickness);
        let solids: Vec<Solid> = uncovered
            .map(|it| corners(it.bounds()))
            .map(|(low, high)| Solid { piece: 0, stop: 0, low, high })
            .collect();
        Self {
            slabs: (!solids.is_empty()).then(|| Tree::new(solids)),
            tolerance: rules.height_tolerance.millionths(),
        }
    }

    /// Adds where `piece` touches raised floors.
    pub fn add_contacts(&self, piece: &Piece, contacts: &mut Vec<Contact>) {
        let Some(slabs) = &self.slabs else { return };
        for solid in piece.solids() {
            let (low, high) = contacts::just_under(solid, self.tolerance);
            for slab in slabs.within(low, high, Among::All).filter(|it| it.high[2] <= solid.0[2]) {
                let top = Top { below: None, bounds: (slab.low, slab.high), disc: None };
                contacts.extend(contacts::on_flat(piece, solid, &top));
            }
        }
    }

    /// Raises the `floor` of what raised floors support by themselves, and of what is on such a pallet.
    pub fn raise(&self, container: &Container, needed: Share, pieces: &mut [Piece]) {
        if self.slabs.is_none() {
            return;
        }
        let is_raised = |piece: &Piece| {
            let mut contacts = Vec::new();
            self.add_contacts(piece, &mut contacts);
            !contacts.is_empty() && contacts::supported_share(piece, &contacts) >= needed
        };
        let mut raised_deck = None;
        for piece in pieces.iter_mut().filter(|it| it.is_new() && it.is_inside(container)) {
            let is_deck = matches!(piece.body, Body::Pallet(_));
            if piece.pallet.is_some() && !is_deck {
                piece.floor = raised_deck.unwrap_or(piece.floor);
            } else if is_raised(piece) {
                piece.floor = piece.low[2];
                raised_deck = is_deck.then_some(piece.high[2]);
            } else {
                raised_deck = None;
            }
        }
    }
}
