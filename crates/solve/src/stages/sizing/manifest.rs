//! What one vehicle is to carry, and an estimate of whether it can.

use super::lot::{Footprint, Lot, Portion};
use crate::base::geometry::{Cuboid, X};
use crate::base::mass::Mass;
use crate::base::meter::Meter;
use crate::problem::{Hold, Problem};
use crate::rules::limits::{Amounts, Limits};
use loadwright_model::sorting::Sorting;
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Sums of weights and of shares may be off by this share.
const ROUNDING: f64 = 1e-9;
/// Against one more pallet: that a pallet is not full, and one more lot in a vehicle. They only
/// break ties.
const PART_PALLET: f64 = 0.1;
const ANOTHER_LOT: f64 = 0.02;

#[derive(Clone)]
pub(super) struct Manifest {
    /// An index into the problem's holds.
    pub hold: usize,
    pub portions: Vec<Portion>,
    /// The share of the floor that it may use: more than all, if a plan has shown that to fit.
    pub floor_allowed: f64,
    pub estimate: Estimate,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Estimate {
    pub weight: f64,
    /// The share of the floor.
    pub floor: f64,
    /// About what weight would have to go for the payload, the limits, the floor and the axles to suffice.
    pub excess: f64,
    /// The pallets, and a little for what else makes work.
    pub handling: f64,
}

impl Manifest {
    pub fn new(hold: usize) -> Self {
        Self { hold, portions: Vec::new(), floor_allowed: 1.0, estimate: Estimate::default() }
    }

    pub fn count(&self, lot: usize) -> u32 {
        self.portions.iter().find(|it| it.lot == lot).map_or(0, |it| it.count)
    }

    pub fn add(&mut self, portion: Portion) {
        match self.portions.iter_mut().find(|it| it.lot == portion.lot) {
            Some(own) => own.count += portion.count,
            None => self.portions.push(portion),
        }
    }

    pub fn remove(&mut self, portion: Portion) {
        self.portions.retain_mut(|own| {
            own.count -= if own.lot == portion.lot { portion.count } else { 0 };
            own.count > 0
        });
    }

    pub fn fits(&self) -> bool {
        self.estimate.excess == 0.0
    }
}

/// Like boxes that follow each other in the rows.
#[derive(Clone, Copy)]
struct Run {
    stop: u32,
    weight: f64,
    boxes: u32,
    footprint: Footprint,
}

pub(super) struct Estimator<'a> {
    pub problem: &'a Problem,
    pub lots: &'a [Lot],
    pub meter: &'a Meter,
    /// By hold and lot.
    footprints: BTreeMap<usize, Vec<Option<Footprint>>>,
    /// Only a buffer.
    runs: RefCell<Vec<Run>>,
}

impl<'a> Estimator<'a> {
    /// For manifests with the holds of these.
    pub fn new(
        problem: &'a Problem,
        lots: &'a [Lot],
        fleet: &[Manifest],
        meter: &'a Meter,
    ) -> Self {
        let mut footprints = BTreeMap::new();
        for manifest in fleet {
            let hold = &problem.holds[manifest.hold];
            footprints.entry(manifest.hold).or_insert_with(|| {
                meter.tick(50 * lots.len());
                lots.iter().map(|lot| lot.footprint(problem, hold)).collect()
            });
        }
        Self { problem, lots, meter, footprints, runs: RefCell::default() }
    }

    pub fn footprint(&self, manifest: &Manifest, lot: usize) -> Option<Footprint> {
        self.footprints.get(&manifest.hold)?[lot]
    }

    /// The share of the floor that a box of this lot takes in the hold in which that is least.
    pub fn least_floor(&self, lot: usize) -> f64 {
        let shares = self.footprints.values().filter_map(|by_lot| Some(by_lot[lot]?.share));
        shares.fold(1.0, f64::min)
    }

    /// Whether some of this lot may join the manifest.
    pub fn admits(&self, manifest: &Manifest, lot: usize) -> bool {
        let Lot { may_move, groups, .. } = self.lots[lot];
        let goes_with = |other: &Portion| groups.goes_with(self.lots[other.lot].groups);
        may_move
            && self.footprint(manifest, lot).is_some()
            && self.problem.holds[manifest.hold].limits.admit(&self.lots[lot].amounts)
            && manifest.portions.iter().all(goes_with)
    }

    pub fn payload(&self, manifest: &Manifest) -> f64 {
        self.problem.holds[manifest.hold].payload as f64 / 1e6
    }

    /// Negative if it is overloaded.
    pub fn payload_left(&self, manifest: &Manifest) -> f64 {
        self.payload(manifest) - manifest.estimate.weight
    }

    /// What its vehicle's limits leave beside it.
    fn limits_left(&self, manifest: &Manifest) -> Limits {
        let mut limits = self.problem.holds[manifest.hold].limits.clone();
        manifest.portions.iter().for_each(|it| limits.take(&self.lots[it.lot].amounts, it.count));
        limits
    }

    /// How much more of this lot its vehicle's limits admit.
    pub fn most_by_limits(&self, manifest: &Manifest, lot: usize) -> u32 {
        if !self.problem.rules.limits {
            return u32::MAX;
        }
        self.limits_left(manifest).most(&self.lots[lot].amounts)
    }

    /// The share of its cargo that has to go for its vehicle's limits to hold.
    fn past_the_limits(&self, manifest: &Manifest) -> f64 {
        let mut amounts = Amounts::default();
        manifest.portions.iter().for_each(|it| amounts.add(&self.lots[it.lot].amounts, it.count));
        let limits = &self.problem.holds[manifest.hold].limits;
        if limits.admit(&amounts) {
            0.0
        } else {
            (1.0 - 1.0 / limits.usage(&amounts)).max(ROUNDING)
        }
    }

    /// Brings its estimate up to date.
    pub fn review(&self, manifest: &mut Manifest) {
        let mut estimate = Estimate::default();
        let runs = &mut *self.runs.borrow_mut();
        runs.clear();
        for &Portion { lot: index, count } in &manifest.portions {
            let lot = &self.lots[index];
            let Some(footprint) = self.footprint(manifest, index) else { continue };
            estimate.weight += lot.weight(count);
            estimate.handling += f64::from(lot.pallets(count)) + ANOTHER_LOT;
            if count % lot.counts.pallet > 0 {
                estimate.handling += PART_PALLET;
            }
            for batch in lot.counts.batches(count) {
                estimate.floor += footprint.share * f64::from(batch.units);
                let weight = lot.weight(batch.pieces);
                runs.push(Run { stop: lot.stop, weight, boxes: batch.units, footprint });
            }
        }
        let hold = &self.problem.holds[manifest.hold];
        let overweight = estimate.weight - self.payload(manifest) * (1.0 + ROUNDING);
        let overflow = estimate.floor / manifest.floor_allowed - 1.0 - ROUNDING;
        estimate.excess = overweight.max(0.0) + overflow.max(0.0) * estimate.weight.max(1.0);
        if self.problem.rules.limits {
            estimate.excess += self.past_the_limits(manifest) * estimate.weight.max(1.0);
        }
        if hold.balance.has_limits() {
            estimate.excess += self.out_of_balance(hold, runs) * estimate.weight;
        }
        self.meter.tick(10 + 4 * runs.len());
        manifest.estimate = estimate;
    }

    /// By what share of the length the load misses its axle limits, in rows from the front wall with
    /// the heaviest first. That is as far forward as its weight can lie, and it can slide back.
    fn out_of_balance(&self, hold: &Hold, runs: &mut [Run]) -> f64 {
        runs.order_by(|a, b| b.stop.cmp(&a.stop).then(b.weight.total_cmp(&a.weight)));
        let mut mass = Mass::default();
        let mut row_start = 0.0;
        let mut row_used = 0.0;
        for &Run { weight, boxes, footprint, .. } in runs.iter() {
            self.meter.tick(boxes as usize / 4);
            for _ in 0..boxes {
                mass = mass + Mass::at([row_start + footprint.depth / 2.0, 0.0, 0.0], weight);
                row_used += footprint.share_of_row;
                if row_used > 1.0 - ROUNDING {
                    row_start += footprint.depth;
                    row_used = 0.0;
                }
            }
        }
        let mut lading = hold.balance.lading();
        hold.balance.add(&mut lading, &Cuboid::at([0; 3], [0; 3]), mass, 0, &[]);
        let window = hold.balance.window(X, &lading);
        let length = f64::from(hold.size[X]) * self.problem.step as f64;
        ((window.least - window.most) / length).clamp(0.0, 1.0)
    }
}
