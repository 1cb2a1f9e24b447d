//! An item's full pallet, and the units that are built to it.

use super::PalletProblem;
use super::layer::Layer;
use super::listing::Listing;
use super::stacks::Stack;
use crate::base::meter::Meter;
use crate::stages::Unit;
use loadwright_model::Length;

/// A full pallet of the item with this index, and how many of it can be piled up.
#[derive(Clone)]
pub(crate) struct Design {
    pub(super) item: usize,
    pub(super) stack: Stack,
    pub(super) pile: usize,
}

/// How many pieces make a layer, a full pallet, and a full pile of pallets.
#[derive(Clone, Copy)]
pub(crate) struct Counts {
    pub layer: u32,
    pub pallet: u32,
    pub pile: u32,
}

/// So many units of so many pieces each.
#[derive(Clone, Copy)]
pub(crate) struct Batch {
    pub units: u32,
    pub pieces: u32,
}

impl Counts {
    /// For cargo that is not divided.
    pub const SINGLE: Self = Self { layer: 1, pallet: 1, pile: 1 };

    /// So many pieces as full piles, a lower pile of full pallets, and a part pallet.
    pub fn batches(self, pieces: u32) -> impl Iterator<Item = Batch> {
        let part = pieces % self.pallet;
        let batches = [
            Batch { units: pieces / self.pile, pieces: self.pile },
            Batch { units: 1, pieces: pieces % self.pile - part },
            Batch { units: 1, pieces: part },
        ];
        batches.into_iter().filter(|batch| batch.units > 0 && batch.pieces > 0)
    }
}

impl Design {
    pub fn counts(&self) -> Counts {
        let pallet = self.stack.count() as u32;
        let layer = self.stack.layers.first().map_or(1, |layer| layer.pieces.len() as u32);
        Counts { layer, pallet, pile: pallet * self.pile as u32 }
    }

    /// The height of a full pallet's cargo, on the pallet's grid.
    pub(super) fn height(&self) -> i32 {
        let Some((first, others)) = self.stack.layers.split_first() else { return 0 };
        first.height + others.iter().map(|layer| layer.rise(0)).sum::<i32>()
    }

    /// One of the batches of [`Counts::batches`].
    pub fn unit(&self, pallet: &PalletProblem, batch: Batch, meter: &Meter) -> Unit {
        let job = &pallet.problem.job;
        let id = job.items[self.item].id.as_str();
        let layers: Vec<Layer> = self.stack.part(batch.pieces as usize);
        let mut listing = Listing::new(pallet);
        let indices = listing.indices(&self.stack, &layers);
        let mut level = Length::ZERO;
        let mut loads = Vec::new();
        for _ in 0..batch.pieces.div_ceil(self.counts().pallet) {
            let corner = [Length::ZERO, Length::ZERO, level];
            let load = listing.study.load(&indices, id, &pallet.spec, corner);
            if let Some(top) = load.placements.last() {
                level = top.z + top.height;
            }
            loads.push(load);
        }
        meter.tick(10 * batch.pieces as usize);
        let mut unit = Unit::of_pallets(job, &[(id, self.item)].into(), loads, batch.units);
        unit.designed_for = Some(self.item);
        unit
    }
}
