//! The pallets of a plan, numbered in loading order, and each of them by itself.

use super::Outcome;
use loadwright_model::{Axis, Container, ContainerKind, Deck, Job, Length, Load, Placement, Plan};
use loadwright_steps::{Bounds, building_steps};
use std::ops::Range;

/// A deck of a load with its cases, or a load whose container is a pallet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NumberedPallet {
    /// From 1, through the whole plan.
    pub number: usize,
    pub load: usize,
    /// Among the load's placements.
    pub pieces: Range<usize>,
    /// Among the load's decks. `None` if the load itself is the pallet.
    pub deck: Option<usize>,
}

/// A pallet as its picker has it: with its length along `x`, and its front at `y` = 0.
#[derive(Clone, PartialEq)]
pub struct PalletAlone {
    /// Around the deck and the cases.
    pub room: Container,
    /// The cases in the order in which they go on, and the deck unless that is the container.
    pub load: Load,
}

pub(super) fn numbered(job: &Job, plan: &Plan) -> Vec<NumberedPallet> {
    let mut pallets = Vec::new();
    for (index, load) in plan.loads.iter().enumerate() {
        let container = job.containers.iter().find(|known| known.id == load.container);
        let is_a_pallet = load.pallets.is_empty()
            && container.is_some_and(|it| it.kind == Some(ContainerKind::Pallet));
        let mut start = 0;
        for run in load.placements.chunk_by(|one, next| one.pallet == next.pallet) {
            let deck = run[0].pallet.map(|deck| deck as usize);
            let pieces = start..start + run.len();
            start = pieces.end;
            if deck.is_some() || is_a_pallet {
                pallets.push(NumberedPallet {
                    number: pallets.len() + 1,
                    load: index,
                    pieces,
                    deck,
                });
            }
        }
    }
    pallets
}

impl Outcome {
    pub fn pallet(&self, number: usize) -> Option<&NumberedPallet> {
        self.numbered.get(number.checked_sub(1)?)
    }

    pub fn pallets_in(&self, load: usize) -> &[NumberedPallet] {
        let before = |load: usize| self.numbered.partition_point(|it| it.load < load);
        &self.numbered[before(load)..before(load + 1)]
    }

    /// The pallet that this placement of the load is on.
    pub fn pallet_under(&self, load: usize, piece: usize) -> Option<&NumberedPallet> {
        self.pallets_in(load).iter().find(|pallet| pallet.pieces.contains(&piece))
    }

    /// The load as a pallet, if its container is one.
    pub fn load_as_pallet(&self, load: usize) -> Option<&NumberedPallet> {
        self.pallets_in(load).first().filter(|pallet| pallet.deck.is_none())
    }

    pub fn cases(&self, pallet: &NumberedPallet) -> &[Placement] {
        &self.plan.loads[pallet.load].placements[pallet.pieces.clone()]
    }

    pub fn deck(&self, pallet: &NumberedPallet) -> Option<&Deck> {
        Some(&self.plan.loads[pallet.load].pallets[pallet.deck?])
    }

    pub fn alone(&self, pallet: &NumberedPallet) -> PalletAlone {
        let mut load = Load::new("", self.cases(pallet).to_vec());
        let Some(deck) = self.deck(pallet) else {
            load.chocks.clone_from(&self.plan.loads[pallet.load].chocks);
            return PalletAlone { room: self.container(pallet.load).clone(), load };
        };
        load.pallets.push(deck.clone());
        load.placements.iter_mut().for_each(|case| case.pallet = Some(0));
        let alone = PalletAlone::at_the_origin(load);
        let lies_across = self.job.pallet.as_ref().is_some_and(|it| it.length != deck.length);
        let PalletAlone { room, load } = if lies_across { alone.turned() } else { alone };
        PalletAlone { load: load.with_chocks(&self.job, &room), room }
    }
}

impl PalletAlone {
    /// `load` has one deck.
    fn at_the_origin(mut load: Load) -> Self {
        let cases = load.placements.iter().map(|case| Bounds::new([case.corner(), case.extent()]));
        let [[x, y, z], size] =
            cases.fold(Bounds::new(load.pallets[0].bounds()), Bounds::join).lengths();
        for case in &mut load.placements {
            (case.x, case.y, case.z) = (case.x - x, case.y - y, case.z - z);
        }
        let deck = &mut load.pallets[0];
        (deck.x, deck.y, deck.z) = (deck.x - x, deck.y - y, deck.z - z);
        deck.sheets.iter_mut().for_each(|level| *level = *level - z);
        Self { room: Container::new("", size), load }
    }

    /// Given a quarter turn.
    pub fn turned(&self) -> Self {
        let (mut room, mut load) = (self.room.clone(), self.load.clone());
        for case in &mut load.placements {
            (case.x, case.y) = (room.width - case.y - case.width, case.x);
            (case.length, case.width) = (case.width, case.length);
            case.axis = case.axis.map(|axis| match axis {
                Axis::X => Axis::Y,
                Axis::Y => Axis::X,
                Axis::Z => Axis::Z,
            });
        }
        for deck in &mut load.pallets {
            (deck.x, deck.y) = (room.width - deck.y - deck.width, deck.x);
            (deck.length, deck.width) = (deck.width, deck.length);
        }
        (room.length, room.width) = (room.width, room.length);
        Self { room, load }
    }

    /// A container's sizes begin on top of its deck, so that has no height.
    pub fn deck(&self) -> Bounds {
        let floor = [[Length::ZERO; 3], [self.room.length, self.room.width, Length::ZERO]];
        Bounds::new(self.load.pallets.first().map_or(floor, Deck::bounds))
    }

    pub fn steps(&self) -> Vec<Range<usize>> {
        building_steps(&self.load.placements)
    }
}
