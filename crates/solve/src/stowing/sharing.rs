//! Shares the cargo among the containers that are chosen: each item and each stop in few of them,
//! none crammed while another has room, and if the job asks, all of one weight.
//!
//! Two loads at a time are pooled and divided anew. A division that costs less is kept if the job's
//! method can pack both halves.

use super::bay::is_transport_unit;
use crate::base::chance::Chance;
use crate::base::geometry::{Z, volume};
use crate::base::need::Need;
use crate::load::{PackedLoad, Request};
use crate::methods::{Environment, FillMethod, Listener, Method};
use crate::problem::{Class, Hold, Problem};
use crate::rules::apart::Groups;
use fastrand::Rng;
use loadwright_model::Stow;
use loadwright_model::sorting::Sorting;
use std::collections::BTreeSet;
use std::rc::Rc;

/// On the scale of the stowing score: each item in a load, and each stop that a load goes to.
const ITEM_IN_A_LOAD: f64 = 2.0;
const STOP_OF_A_LOAD: f64 = 6.0;
/// A load that is brim full. It grows with the fourth power of the fullness.
const CRAMMED: f64 = 200.0;
/// A vehicle is relieved only down to this, since the last one's loading metres are paid for.
const COMFORTABLE: f64 = 0.8;
/// Under the rule `even`, a load that weighs twice the mean or nothing. It outweighs all the rest.
const UNEVEN: f64 = 1e6;
/// A container that was asked for, and is still empty.
const EMPTY: f64 = 1e4;
const LEAST_GAIN: f64 = 0.5;

/// So many divisions of a pair are drawn, and the cheapest is packed.
const DIVISIONS: usize = 40;
/// The rounds that the method gets to pack one half.
const ROUNDS: [usize; 3] = [1, 3, 8];
/// It ends after so many pairs in a row that gain nothing, and so many more for each load.
const PATIENCE: usize = 10;
const PATIENCE_PER_LOAD: usize = 3;
/// Or after about half a second, and a hundredth more for each load.
const MOST_EFFORT: u64 = 40_000;
const MOST_EFFORT_PER_LOAD: u64 = 1_000;

pub(super) struct Sharing<'a> {
    environment: &'a Environment,
    problem: &'a Problem,
    method: Box<dyn FillMethod + 'a>,
    random: Rng,
    mean_weight: f64,
    /// Whether loads are to be equally full, whatever they are in.
    has_spares: bool,
}

/// Pieces that go into one load together: an order, or else some of one class.
#[derive(Clone)]
struct Lot {
    needs: Vec<Need>,
    may_be_split: bool,
}

impl<'a> Sharing<'a> {
    pub fn new(environment: &'a Environment, method: Method, loads: &[Rc<PackedLoad>]) -> Self {
        let weight: f64 = loads.iter().map(|load| load.mass.weight).sum();
        Self {
            environment,
            problem: &environment.problem,
            method: method.filler(environment),
            random: Rng::with_seed(environment.seed),
            mean_weight: weight / loads.len() as f64,
            has_spares: loads.iter().any(|load| load.needs.is_empty()),
        }
    }

    /// Replaces the loads that it changes.
    pub async fn run(&mut self, loads: &mut [Rc<PackedLoad>]) {
        let meter = &self.environment.meter;
        let end = meter.effort() + MOST_EFFORT + MOST_EFFORT_PER_LOAD * loads.len() as u64;
        let mut failures = 0;
        while failures < PATIENCE + PATIENCE_PER_LOAD * loads.len() && meter.effort() < end {
            meter.pause().await;
            let pair = self.pair(loads);
            match self.redivide(pair.map(|index| &*loads[index])).await {
                Some(halves) => {
                    pair.into_iter()
                        .zip(halves)
                        .for_each(|(index, half)| loads[index] = Rc::new(half));
                    failures = 0;
                }
                None => failures += 1,
            }
        }
    }

    /// Half the time the fullest and the emptiest, and else any two.
    fn pair(&mut self, loads: &[Rc<PackedLoad>]) -> [usize; 2] {
        self.environment.meter.tick(loads.iter().map(|load| 2 + load.needs.len()).sum());
        let measures: Vec<f64> = loads.iter().map(|it| self.measure(it.hold, &it.needs)).collect();
        let mut by_measure: Vec<usize> = (0..loads.len()).collect();
        by_measure.order_by(|&a, &b| measures[a].total_cmp(&measures[b]));
        let last = loads.len() as u32 - 1;
        let emptier = if self.random.bool() { 0 } else { self.random.u32(..last) };
        let fuller = if self.random.bool() { last } else { self.random.u32(emptier + 1..=last) };
        [fuller, emptier].map(|rank| by_measure[rank as usize])
    }

    async fn redivide(&mut self, pair: [&PackedLoad; 2]) -> Option<[PackedLoad; 2]> {
        let holds = pair.map(|load| load.hold);
        let mut lots = self.lots(pair);
        let all: Vec<Need> = pair.iter().flat_map(|load| load.needs.iter().copied()).collect();
        let [in_first, in_second] = holds.map(|hold| self.measure(hold, &all));
        let level = in_first * in_second / (in_first + in_second).max(f64::MIN_POSITIVE);
        let present = self.measure(holds[0], &pair[0].needs);
        let is_asked_for = self.has_spares || self.problem.job.rules.even;
        let price = self.price(holds, pair.map(|load| &load.needs));
        let mut best = None;
        let mut least =
            pair.iter().map(|it| self.cost(it.hold, &it.needs)).sum::<f64>() - LEAST_GAIN;
        // The cheapest division may be one that cannot be packed, so not every try draws as many.
        for _ in 0..1 + self.random.u32(..DIVISIONS as u32) {
            self.environment.meter.tick(50 + 25 * all.len());
            let boldness = (1.5 * self.random.f64()).min(1.0);
            let halves = self.divide(&mut lots, holds[0], present + boldness * (level - present));
            let cost = self.cost(holds[0], &halves[0]) + self.cost(holds[1], &halves[1]);
            if cost < least
                && (is_asked_for || self.price(holds, [&halves[0], &halves[1]]) <= price)
                && self.is_allowed(holds[0], &halves[0])
                && self.is_allowed(holds[1], &halves[1])
            {
                best = Some(halves);
                least = cost;
            }
        }
        let [first, second] = best?;
        Some([self.pack(holds[0], &first).await?, self.pack(holds[1], &second).await?])
    }

    fn lots(&self, pair: [&PackedLoad; 2]) -> Vec<Lot> {
        let mut needs: Vec<Need> =
            pair.iter().flat_map(|load| load.needs.iter().copied()).collect();
        let order = |need: &Need| self.class(need).order;
        needs.order_by_key(|need| (order(need), need.class));
        let belong_together = |a: &Need, b: &Need| {
            a.class == b.class || order(a).is_some_and(|it| Some(it) == order(b))
        };
        let lot = |needs: &[Need]| Lot {
            needs: Need::summed(needs.to_vec()),
            may_be_split: order(&needs[0]).is_none(),
        };
        needs.chunk_by(belong_together).map(lot).collect()
    }

    /// The first half, for this hold, has about this measure.
    fn divide(&mut self, lots: &mut [Lot], hold: usize, measure: f64) -> [Vec<Need>; 2] {
        self.random.mix(lots);
        if self.problem.rules.stops && self.random.bool() {
            let sign = if self.random.bool() { 1 } else { -1 };
            lots.order_by_key(|lot| sign * i64::from(self.class(&lot.needs[0]).handling.stop));
        }
        // With a share of several lots each, two loads can be alike in both weight and volume.
        let shared_lots =
            if self.random.u32(..4) == 0 { self.random.u32(..=lots.len() as u32) } else { 0 };
        let whole: f64 = lots.iter().map(|lot| self.measure(hold, &lot.needs)).sum();
        let splits_one = self.random.u32(..4) > 0;
        let mut lacking = measure;
        let mut halves = [Vec::new(), Vec::new()];
        for (number, lot) in (0..).zip(lots.iter()) {
            let own = self.measure(hold, &lot.needs);
            let mut share = if own > 0.0 {
                (lacking / own).clamp(0.0, 1.0)
            } else {
                f64::from(self.random.bool())
            };
            if number < shared_lots {
                share = share.min(measure / whole);
            }
            if !lot.may_be_split || (!splits_one && number >= shared_lots) {
                share = share.round();
            }
            for &Need { class, count } in &lot.needs {
                let taken = (f64::from(count) * share).round() as u32;
                halves[0].push(Need { class, count: taken });
                halves[1].push(Need { class, count: count - taken });
                lacking -= self.measure(hold, &[Need { class, count: taken }]);
            }
        }
        halves.map(Need::summed)
    }

    /// What is to be alike: the weight under the rule `even`, and else the fullness.
    fn measure(&self, hold: usize, needs: &[Need]) -> f64 {
        if self.is_by_weight() {
            self.total(needs, |class| class.mass)
        } else {
            self.fullness(&self.problem.holds[hold], needs)
        }
    }

    fn is_by_weight(&self) -> bool {
        self.problem.job.rules.even && self.mean_weight > 0.0
    }

    /// The share of the room that the pieces take, with the air above those that cannot be stacked.
    fn fullness(&self, hold: &Hold, needs: &[Need]) -> f64 {
        let room_taken = |class: &Class| {
            let stack =
                |piece: &[i32; 3]| i64::from(piece[Z]) * i64::from(class.most_tiers(*piece));
            let highest = class.orientations.iter().map(stack).max().unwrap_or(1);
            class.volume * (f64::from(hold.size[Z]) / highest as f64).max(1.0)
        };
        self.total(needs, room_taken) / volume(hold.size)
    }

    fn cost(&self, hold: usize, needs: &[Need]) -> f64 {
        if needs.is_empty() {
            return EMPTY + UNEVEN;
        }
        let hold = &self.problem.holds[hold];
        let job = &self.problem.job;
        let container = &job.containers[hold.container];
        let stops: BTreeSet<u32> =
            needs.iter().map(|need| self.class(need).handling.stop).collect();
        let mut cost = ITEM_IN_A_LOAD * needs.len() as f64 + STOP_OF_A_LOAD * stops.len() as f64;
        let is_levelled = self.has_spares || job.rules.even;
        if is_levelled || is_transport_unit(container) {
            let mut fullness = self.fullness(hold, needs);
            if !is_levelled && job.stow(container) == Stow::Front {
                fullness = fullness.max(COMFORTABLE);
            }
            cost += CRAMMED * (fullness * fullness) * (fullness * fullness);
        }
        if self.is_by_weight() {
            let off = self.total(needs, |class| class.mass) / self.mean_weight - 1.0;
            cost += UNEVEN * off * off;
        }
        cost
    }

    /// What the two containers cost with these pieces, which matters where weight has a price.
    fn price(&self, holds: [usize; 2], halves: [&Vec<Need>; 2]) -> i128 {
        let price = |(hold, needs): (usize, &Vec<Need>)| {
            let weight = self.total(needs, |class| class.weight as f64) as i64;
            i128::from(self.problem.price(&self.problem.holds[hold], weight))
        };
        holds.into_iter().zip(halves).map(price).sum()
    }

    /// What can be told without packing.
    fn is_allowed(&self, hold: usize, needs: &[Need]) -> bool {
        let hold = &self.problem.holds[hold];
        !needs.is_empty()
            && self.total(needs, |class| class.weight as f64) <= hold.payload as f64
            && hold.limits.admit_all(self.problem.amounts(needs))
            && self.total(needs, |class| class.volume) <= volume(hold.size)
            && needs.iter().all(|need| hold.refusal(self.class(need)).is_none())
            && Groups::may_share(needs.iter().map(|need| self.class(need).handling.groups))
    }

    async fn pack(&mut self, hold: usize, needs: &[Need]) -> Option<PackedLoad> {
        let Environment { problem, meter, .. } = self.environment;
        let stock = Need::as_stock(needs, problem.classes.len());
        let prices = problem.volumes();
        let request =
            Request { problem, hold: &problem.holds[hold], stock: &stock, prices: &prices, meter };
        self.method.reprice(&stock);
        for round in ROUNDS {
            meter.pause().await;
            let filled = self.method.fill(request, round, Listener::NOBODY).await;
            if request.is_all_in(&filled.load) {
                return Some(filled.load);
            } else if !filled.could_improve {
                break;
            }
        }
        None
    }

    fn class(&self, need: &Need) -> &'a Class {
        &self.problem.classes[need.class as usize]
    }

    fn total(&self, needs: &[Need], figure: impl Fn(&Class) -> f64) -> f64 {
        needs.iter().map(|need| figure(self.class(need)) * f64::from(need.count)).sum()
    }
}
