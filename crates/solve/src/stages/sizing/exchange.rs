//! Moves pallets and layers between vehicles, by simulated annealing, until each can carry its
//! manifest, and then on to the fewest pallets.

use super::lot::Portion;
use super::manifest::{Estimator, Manifest};
use crate::base::math::log2;
use fastrand::Rng;

/// Costs are in pallets. These were chosen on real orders of layers for trucks with axle limits.
/// A vehicle that cannot carry its manifest costs this much, and this much again for each mean
/// layer's weight that it has too much.
const OVERLOADED: f64 = 0.5;
const A_LAYER_TOO_MUCH: f64 = 1.5;
/// A move that costs this much is made every other time.
const HOTTEST: f64 = 0.25;
const COLDEST: f64 = 0.05;
/// The moves of one cooling, for each vehicle. Each cooling is twice as long as the last.
const FIRST_COOLING: u64 = 200;

/// When the search may end before its effort is spent.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Until {
    AllFit,
    EffortIsSpent,
}

pub(super) struct Exchange<'a> {
    estimator: &'a Estimator<'a>,
    random: Rng,
    /// The weight of a mean layer.
    layer_weight: f64,
}

impl<'a> Exchange<'a> {
    pub fn new(estimator: &'a Estimator<'a>, fleet: &[Manifest], seed: u64) -> Self {
        let layers =
            |it: &Portion| f64::from(it.count.div_ceil(estimator.lots[it.lot].counts.layer));
        let layers: f64 = fleet.iter().flat_map(|it| &it.portions).map(layers).sum();
        let weight: f64 = fleet.iter().map(|it| it.estimate.weight).sum();
        let layer_weight = if weight > 0.0 { weight / layers } else { 1.0 };
        Self { estimator, random: Rng::with_seed(seed), layer_weight }
    }

    /// The manifests of least handling that all fit, if any are found before the meter shows `end`.
    pub async fn run(
        &mut self,
        mut fleet: Vec<Manifest>,
        until: Until,
        end: u64,
    ) -> Option<Vec<Manifest>> {
        let meter = self.estimator.meter;
        let mut overloaded: Vec<usize> = (0..fleet.len()).filter(|&it| !fleet[it].fits()).collect();
        let mut best = overloaded.is_empty().then(|| fleet.clone());
        // Against that of `best`.
        let mut extra_handling = 0.0;
        let mut cooling = FIRST_COOLING * fleet.len() as u64;
        let mut moves = 0;
        while fleet.len() > 1 && meter.effort() < end && (best.is_none() || until != Until::AllFit)
        {
            meter.pause().await;
            meter.tick(10);
            moves += 1;
            if moves > cooling {
                moves = 0;
                cooling *= 2;
            }
            let temperature = HOTTEST + (COLDEST - HOTTEST) * moves as f64 / cooling as f64;
            let pair = self.pair(fleet.len(), &overloaded);
            let Some(changed) = self.change(pair.map(|index| &fleet[index])) else { continue };
            let rise = self.cost(&changed[0]) + self.cost(&changed[1])
                - self.cost(&fleet[pair[0]])
                - self.cost(&fleet[pair[1]]);
            if rise > -temperature * f64::from(log2(1.0 - self.random.f32())) {
                continue;
            }
            overloaded.retain(|index| !pair.contains(index));
            for (index, manifest) in pair.into_iter().zip(changed) {
                extra_handling += manifest.estimate.handling - fleet[index].estimate.handling;
                if !manifest.fits() {
                    overloaded.push(index);
                }
                fleet[index] = manifest;
            }
            if overloaded.is_empty() && (best.is_none() || extra_handling < -1e-6) {
                meter.tick(5 * fleet.len());
                best = Some(fleet.clone());
                extra_handling = 0.0;
            }
        }
        best
    }

    fn cost(&self, manifest: &Manifest) -> f64 {
        let overloaded = if manifest.fits() { 0.0 } else { OVERLOADED };
        let layers_too_much = manifest.estimate.excess / self.layer_weight;
        manifest.estimate.handling + overloaded + A_LAYER_TOO_MUCH * layers_too_much
    }

    /// A number below `count`, the same whatever the width of `usize`.
    fn below(&mut self, count: usize) -> usize {
        self.random.u32(..count as u32) as usize
    }

    /// Two vehicles. Half of the time the first is overloaded, if any is.
    fn pair(&mut self, vehicles: usize, overloaded: &[usize]) -> [usize; 2] {
        let giver = if !overloaded.is_empty() && self.random.bool() {
            overloaded[self.below(overloaded.len())]
        } else {
            self.below(vehicles)
        };
        [giver, (giver + 1 + self.below(vehicles - 1)) % vehicles]
    }

    /// The first gives the second some cargo. Up to twice more, one hands the other some as well.
    fn change(&mut self, pair: [&Manifest; 2]) -> Option<[Manifest; 2]> {
        let [mut first, mut second] = pair.map(Manifest::clone);
        self.hand_over(&mut first, &mut second)?;
        for _ in 0..self.below(3) {
            if self.estimator.payload_left(&first) < self.estimator.payload_left(&second).min(0.0) {
                self.hand_over(&mut first, &mut second)?;
            } else {
                self.hand_over(&mut second, &mut first)?;
            }
        }
        self.estimator.review(&mut first);
        self.estimator.review(&mut second);
        Some([first, second])
    }

    /// It keeps their weights up to date, and not the rest of their estimates.
    fn hand_over(&mut self, giver: &mut Manifest, taker: &mut Manifest) -> Option<()> {
        self.estimator.meter.tick(5 + (giver.portions.len() + taker.portions.len()) / 2);
        let own = *giver.portions.get(self.below(giver.portions.len().max(1)))?;
        if !self.estimator.admits(taker, own.lot) {
            return None;
        }
        let lot = &self.estimator.lots[own.lot];
        let counts = lot.counts;
        let there = taker.count(own.lot);
        let in_pieces = |layers: f64| (layers as u32).saturating_mul(counts.layer);
        let wish = match self.below(7) {
            0 => counts.pallet,
            1 => counts.pile * (1 + self.random.u32(..own.count.div_ceil(counts.pile))),
            // The giver's part pallet, and what fills the taker's.
            2 => own.count % counts.pallet,
            3 => counts.pallet - there % counts.pallet,
            // What the giver has too much, and what the taker has to spare.
            4 => in_pieces((-self.estimator.payload_left(giver) / lot.layer_weight()).ceil()),
            5 => {
                let by_weight = in_pieces(self.estimator.payload_left(taker) / lot.layer_weight());
                by_weight.min(self.estimator.most_by_limits(taker, own.lot))
            }
            _ => counts.layer * (1 + self.random.u32(..counts.pallet.div_ceil(counts.layer))),
        };
        let count = if wish == 0 { counts.layer } else { wish }.min(own.count);
        giver.estimate.weight += lot.weight(own.count - count) - lot.weight(own.count);
        taker.estimate.weight += lot.weight(there + count) - lot.weight(there);
        giver.remove(Portion { count, ..own });
        taker.add(Portion { count, ..own });
        Some(())
    }
}
