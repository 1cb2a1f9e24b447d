//! Mixed pallets: a job of their own, with the pallet as its container.

use super::{Allowance, PalletProblem};
use crate::base::geometry::{X, Y};
use crate::problem::Hold;
use crate::stages::Unit;
use crate::stages::loading::job_of_boxes;
use loadwright_model::{Container, ContainerKind, Deck, Item, Job, JobSpec, Length, Load, Weight};
use std::collections::BTreeMap;
use std::rc::Rc;

pub(crate) struct MixedPallet {
    /// Pallets with the same number have items that may share a pallet.
    pub mix: usize,
    /// As a load of the job of mixed pallets.
    pub load: Load,
}

impl MixedPallet {
    /// `names` has the index of each item.
    pub fn into_unit(
        self,
        pallet: &PalletProblem,
        names: &BTreeMap<&str, usize>,
        quantity: u32,
    ) -> Unit {
        let job = &pallet.problem.job;
        let weight_of = |id: &str| job.items[names[id]].weight.to_f64();
        let load = on_a_deck(pallet, self.load.clone(), weight_of);
        let mut unit = Unit::of_pallets(job, names, vec![load], quantity);
        unit.mixed = Some(Rc::new(self));
        unit
    }
}

/// The job of putting these quantities of the items on the fewest pallets, each within the limits of
/// `limiting`.
pub(super) fn job(
    pallet: &PalletProblem,
    allowance: Allowance,
    limiting: &Hold,
    quantities: &[(usize, u32)],
) -> Option<Job> {
    let whole = &pallet.problem.job;
    let [length, width] = pallet.firm_area();
    let mut container =
        Container::new("pallet", [length, width, allowance.height].map(|side| pallet.length(side)));
    container.kind = Some(ContainerKind::Pallet);
    let most = Weight::whole(loadwright_model::limits::WEIGHT);
    container.max_weight = Some(Weight::from_millionths(allowance.weight.max(1)).min(most));
    container.limits.clone_from(&whole.containers[limiting.container].limits);
    let item = |&(index, quantity): &(usize, u32)| {
        let mut item: Item = whole.items[index].clone();
        item.quantity = quantity;
        item.order = None;
        item.priority = None;
        item.together = false;
        item
    };
    let mut spec = JobSpec::new(vec![container], quantities.iter().map(item).collect());
    spec.units = whole.units;
    spec.rules.min_support = whole.rules.min_support;
    spec.rules.height_tolerance = whole.rules.height_tolerance;
    job_of_boxes(spec)
}

/// One of its loads on a deck, moved to bring the centre of gravity as near the middle as it goes.
fn on_a_deck(pallet: &PalletProblem, mut load: Load, weight_of: impl Fn(&str) -> f64) -> Load {
    let [along, across] = [X, Y].map(|axis| centring_shift(pallet, &load, axis, &weight_of));
    for piece in &mut load.placements {
        piece.x = piece.x + along;
        piece.y = piece.y + across;
        piece.z = piece.z + pallet.spec.deck_height;
        piece.pallet = Some(0);
    }
    load.pallets = vec![Deck::new([Length::ZERO; 3], pallet.spec.size())];
    load
}

fn centring_shift(
    pallet: &PalletProblem,
    load: &Load,
    axis: usize,
    weight_of: impl Fn(&str) -> f64,
) -> Length {
    /// Gives weightless cargo a centre of gravity too.
    const LEAST_WEIGHT: f64 = 1e-12;
    let mut weight = 0.0;
    let mut moment = 0.0;
    let mut low = i32::MAX;
    let mut high = 0;
    for piece in &load.placements {
        let start = pallet.problem.steps(piece.corner()[axis]);
        let side = pallet.problem.steps(piece.extent()[axis]);
        let own_weight = weight_of(&piece.item) + LEAST_WEIGHT;
        weight += own_weight;
        moment += own_weight * (f64::from(start) + f64::from(side) / 2.0);
        low = low.min(start);
        high = high.max(start + side);
    }
    let margin = (pallet.deck[axis] - pallet.firm_area()[axis]) / 2;
    let wish = (f64::from(pallet.deck[axis]) / 2.0 - moment / weight).round() as i32;
    pallet.length(wish.clamp(margin - low, pallet.deck[axis] - margin - high))
}
