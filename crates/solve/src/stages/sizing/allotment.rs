//! Which vehicle carries what, and the changes of that which meet the job's goal better.

use super::lot::{Lots, Portion};
use super::manifest::{Estimator, Manifest};
use crate::problem::Problem;
use crate::stages::loading::box_number;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Plan, Reason};

#[derive(Clone)]
pub(super) struct Allotment {
    pub fleet: Vec<Manifest>,
    pub left: Vec<(Portion, Reason)>,
}

impl Allotment {
    /// That of a plan for the job of boxes. Its estimates are still to be made.
    pub fn of(plan: &Plan, problem: &Problem, lots: &Lots) -> Self {
        let mut fleet = Vec::new();
        for load in &plan.loads {
            let mut manifest = Manifest::new(problem.hold_named(&load.container));
            load.placements.iter().for_each(|it| manifest.add(lots.of_box[box_number(&it.item)]));
            fleet.push(manifest);
        }
        let mut left: Vec<(Portion, Reason)> = Vec::new();
        for boxes in &plan.left {
            let mut portion = lots.of_box[box_number(&boxes.item)];
            portion.count *= boxes.quantity;
            // The boxes are in order, and those of one lot follow each other.
            match left.last_mut().filter(|(last, _)| last.lot == portion.lot) {
                Some((last, _)) => last.count += portion.count,
                None => left.push((portion, boxes.reason)),
            }
        }
        Self { fleet, left }
    }

    /// Whether something is left that one of the vehicles would admit.
    pub fn lacks_room(&self, estimator: &Estimator) -> bool {
        self.left.iter().any(|(portion, _)| self.admits(estimator, portion.lot))
    }

    fn admits(&self, estimator: &Estimator, lot: usize) -> bool {
        estimator.meter.tick(1);
        self.fleet.iter().any(|manifest| estimator.admits(manifest, lot))
    }

    /// With all that is left and admitted spread over the vehicles, which may overload some.
    pub fn with_the_rest(mut self, estimator: &Estimator) -> Option<Self> {
        let all = std::mem::take(&mut self.left);
        let (admitted, refused): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|(portion, _)| self.admits(estimator, portion.lot));
        self.left = refused;
        self.spread(estimator, admitted.into_iter().map(|(portion, _)| portion).collect())
    }

    /// With the cargo of the emptiest vehicle spread over the others, which may overload some.
    pub fn with_a_vehicle_less(mut self, estimator: &Estimator) -> Option<Self> {
        let may_go = |&index: &usize| {
            self.fleet[index].portions.iter().all(|it| estimator.lots[it.lot].may_move)
        };
        let payload = |index: usize| estimator.payload(&self.fleet[index]);
        let weight = |index: usize| self.fleet[index].estimate.weight;
        // Doing without the smallest leaves the others most.
        let emptiest = (0..self.fleet.len()).filter(may_go).min_by(|&a, &b| {
            payload(a).total_cmp(&payload(b)).then(weight(a).total_cmp(&weight(b)))
        })?;
        let cargo = self.fleet.remove(emptiest).portions;
        self.spread(estimator, cargo)
    }

    /// `None` if the vehicles lack the payload, the limits or the floor for it, however it is shared.
    fn spread(mut self, estimator: &Estimator, cargo: Vec<Portion>) -> Option<Self> {
        if !self.could_take(estimator, &cargo) {
            return None;
        }
        for Portion { lot, mut count } in cargo {
            let own = &estimator.lots[lot];
            while count > 0 {
                estimator.meter.tick(2 * self.fleet.len());
                let room = |it: &Manifest| {
                    let by_weight = estimator.payload_left(it) / estimator.payload(it).max(1.0);
                    let room = by_weight.min(it.floor_allowed - it.estimate.floor);
                    (estimator.most_by_limits(it, lot) > 0, room)
                };
                let takers = self.fleet.iter_mut().filter(|it| estimator.admits(it, lot));
                let taker = takers.max_by(|a, b| {
                    let [a, b] = [room(a), room(b)];
                    a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))
                })?;
                let layers = (estimator.payload_left(taker) / own.layer_weight()) as u32;
                let fitting = layers.max(1).saturating_mul(own.counts.layer);
                let within_limits = match estimator.most_by_limits(taker, lot) {
                    0 => own.counts.layer,
                    most => most,
                };
                let taken = fitting.min(within_limits).min(own.counts.pile).min(count);
                taker.add(Portion { lot, count: taken });
                estimator.review(taker);
                count -= taken;
            }
        }
        Some(self)
    }

    fn could_take(&self, estimator: &Estimator, cargo: &[Portion]) -> bool {
        let mut counts = vec![0; estimator.lots.len()];
        for portion in self.fleet.iter().flat_map(|it| &it.portions).chain(cargo) {
            counts[portion.lot] += portion.count;
        }
        estimator.meter.tick(5 * (counts.len() + self.fleet.len()));
        let weight: f64 = estimator.lots.iter().zip(&counts).map(|(lot, &it)| lot.weight(it)).sum();
        let floor = |(index, &count): (usize, &u32)| {
            f64::from(count.div_ceil(estimator.lots[index].counts.pile))
                * estimator.least_floor(index)
        };
        let floor: f64 = counts.iter().enumerate().map(floor).sum();
        let payloads: f64 = self.fleet.iter().map(|it| estimator.payload(it)).sum();
        let floors: f64 = self.fleet.iter().map(|it| it.floor_allowed).sum();
        let holds = || self.fleet.iter().map(|it| &estimator.problem.holds[it.hold]);
        let is_within_limits = |name: usize| {
            let needed = estimator
                .lots
                .iter()
                .zip(&counts)
                .map(|(lot, &it)| i128::from(lot.amounts.of(name)) * i128::from(it));
            let offered = holds().map(|hold| hold.limits.on(name).map(i128::from));
            offered.sum::<Option<i128>>().is_none_or(|most| needed.sum::<i128>() <= most)
        };
        let mut names = 0..estimator.problem.holds[0].limits.names();
        weight <= payloads && floor <= floors + 1e-6 && names.all(is_within_limits)
    }

    /// With as many layers of what is left as each vehicle can still carry, the most urgent first,
    /// and then the most worth for its weight. `None` if that is nothing.
    pub async fn topped_up(mut self, estimator: &Estimator<'_>) -> Option<Self> {
        let class = |it: &Portion| &estimator.problem.classes[estimator.lots[it.lot].class];
        let bargain = |it: &Portion| class(it).value / class(it).mass.max(f64::MIN_POSITIVE);
        self.left.order_by(|(a, _), (b, _)| {
            class(a).urgency.cmp(&class(b).urgency).then(bargain(b).total_cmp(&bargain(a)))
        });
        let mut has_added = false;
        for manifest in &mut self.fleet {
            for (left, _) in self.left.iter_mut().filter(|(left, _)| left.count > 0) {
                estimator.meter.pause().await;
                let layer = estimator.lots[left.lot].counts.layer;
                while left.count > 0 && estimator.admits(manifest, left.lot) {
                    let mut fuller = manifest.clone();
                    let count =
                        layer.min(left.count).min(estimator.most_by_limits(manifest, left.lot));
                    fuller.add(Portion { count, ..*left });
                    estimator.review(&mut fuller);
                    if count == 0 || !fuller.fits() {
                        break;
                    }
                    *manifest = fuller;
                    left.count -= count;
                    has_added = true;
                }
            }
        }
        self.left.retain(|(left, _)| left.count > 0);
        has_added.then_some(self)
    }
}
