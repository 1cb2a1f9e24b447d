//! Mixes more pallets, where that saves a vehicle.
//!
//! An item's layers seldom add up to the height that a pallet may have. Where the floor is what runs
//! out, the layers of several items can, so some full pallets are broken up and join the remainders.
//! A mixed pallet is more work at both ends, so the share that is broken up is the least that does.

use super::Round;
use super::loading::Cargo;
use super::pallet::{PalletProblem, needs_its_own_pallets};
use crate::base::geometry::{X, Y};
use crate::methods::patterns::Tilers;
use crate::tiling::Floor;
use loadwright_model::{Goal, Stacking};

/// The shares of the full pallets that are tried.
const SHARES: [f64; 4] = [1.0, 0.5, 0.25, 0.125];
/// No more pieces are broken up: planning them takes a fraction of a second that cannot be paused.
const MOST_PIECES: f64 = 12_000.0;
/// Where the usual pallets might do as well as mixed ones, sizing has so many rounds to find out how.
const ROUNDS_FOR_SIZING: u32 = 3;

impl Round<'_> {
    /// `usual` is the cargo with no pallet broken up.
    pub(super) async fn mix_more(
        &mut self,
        pallet: &PalletProblem,
        usual: &Cargo,
        tilers: &mut Tilers,
    ) {
        let stages = self.stages;
        let Some(outlook) = Outlook::new(self, pallet, usual) else { return };
        let mut to_beat = stages.coordinator.loads();
        let fewest = outlook.vehicles(outlook.pallets - outlook.most_saved);
        let sizing_might_do = fewest < to_beat && outlook.vehicles(outlook.pallets) == fewest;
        if sizing_might_do && self.number <= ROUNDS_FOR_SIZING {
            self.could_improve = true;
            return;
        }
        // The most mixed first, since it shows what is to be gained.
        let mut promising = Vec::new();
        for share in SHARES.into_iter().filter(|share| share * outlook.pieces <= MOST_PIECES) {
            if outlook.vehicles(outlook.pallets - share * outlook.most_saved) >= to_beat {
                break;
            }
            self.could_improve = true;
            self.broken_up = outlook.items.iter().map(|&item| (item, share)).collect();
            let Ok(cargo) = self.units(tilers).await else { continue };
            let vehicles = outlook.vehicles(pallets(&cargo));
            if vehicles >= to_beat {
                break;
            }
            to_beat = vehicles + 1;
            promising.push(cargo);
        }
        for cargo in promising.into_iter().rev() {
            if stages.coordinator.loads() >= to_beat {
                self.offer_if_it_saves(pallet, cargo).await;
            }
        }
    }

    /// Fewer pallets alone are no reason to mix them.
    async fn offer_if_it_saves(&mut self, pallet: &PalletProblem, cargo: Cargo) {
        let Ok(mut loaded) = self.load(cargo).await else { return };
        if let Some(folded) = loaded.folded.clone()
            && let Some(sized) = self.size(pallet, &folded).await
        {
            loaded = sized;
        }
        if loaded.plan.loads.len() < self.stages.coordinator.loads() {
            self.stages.offer(loaded);
        }
    }
}

fn pallets(cargo: &Cargo) -> f64 {
    cargo.units.iter().map(|unit| f64::from(unit.quantity)).sum()
}

/// What mixing could gain at best, for the round's vehicle.
struct Outlook {
    /// The items whose full pallets may be broken up, and their pieces.
    items: Vec<usize>,
    pieces: f64,
    /// The usual pallets, and how many fewer there would be if every one were full to its limit.
    pallets: f64,
    most_saved: f64,
    places: f64,
    /// The vehicles that the weight alone needs.
    by_weight: f64,
}

impl Outlook {
    /// `None` for a job that is not to be mixed more.
    fn new(round: &Round, pallet: &PalletProblem, usual: &Cargo) -> Option<Self> {
        let problem = &round.stages.problem;
        let job = &problem.job;
        let spec = &pallet.spec;
        // A mixed pallet has no slip sheets, is not interlocked, and carries no other.
        let would_lose_nothing =
            spec.slip_sheet.is_none() && spec.stacking == Stacking::Column && !spec.stackable;
        let may_mix =
            |&item: &usize| !job.items[item].together && !needs_its_own_pallets(&job.items[item]);
        let items: Vec<usize> = usual.designs.keys().copied().filter(may_mix).collect();
        if job.goal != Goal::Ship || !would_lose_nothing || items.len() < 2 {
            return None;
        }
        let mut pieces = 0.0;
        let mut most_saved = 0.0;
        for item in &items {
            let design = &usual.designs[item];
            let quantity = f64::from(job.items[*item].quantity);
            let full_pallets = quantity / f64::from(design.counts().pallet);
            pieces += quantity;
            most_saved += full_pallets * (1.0 - pallet.usage(design, round.vehicle));
        }
        let floor = Floor {
            size: [X, Y].map(|axis| round.vehicle.size[axis]),
            piece: [spec.length, spec.width].map(|side| problem.steps(side).max(1)),
            turns: true,
        };
        let weight = problem.total(&problem.loadable(), |class| class.weight as f64);
        Some(Self {
            items,
            pieces,
            pallets: pallets(usual),
            // The last of the mixed pallets may be all but empty.
            most_saved: most_saved + 1.0,
            places: super::sizing::places(&floor).max(1) as f64,
            by_weight: weight / round.vehicle.payload.max(1) as f64,
        })
    }

    fn vehicles(&self, pallets: f64) -> usize {
        (pallets / self.places).max(self.by_weight).ceil() as usize
    }
}
