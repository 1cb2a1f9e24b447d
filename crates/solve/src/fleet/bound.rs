//! What no plan can beat.

use super::score::{PlanScore, Price};
use crate::base::geometry::{Vector, X, Y, Z};
use crate::problem::{Hold, Problem, exact_volume};
use crate::rules::floor::HighestBase;
use loadwright_model::{AtLeast, Goal, Limit, Plan};

/// Things that loading uses up and that every hold has only so much of.
type Resources = [u128; 5];
const LIMITS: [Limit; 5] = [Limit::Volume, Limit::Weight, Limit::Size, Limit::Floor, Limit::Size];
/// The places of a pattern, where the pieces have one footprint.
const PLACES: usize = 4;

/// The search for a cheaper set of containers gives up, with no proof, after this many steps.
const MOST_STEPS: usize = 20_000;

/// What the cargo needs and what each hold offers, in volume, weight, bulky pieces, floor and places.
pub(super) struct Bound<'a> {
    problem: &'a Problem,
    stock: &'a [u32],
    needed: Resources,
    offered: Vec<Resources>,
}

fn floor_area([length, width, _]: Vector) -> u128 {
    exact_volume([length, width, 1])
}

impl<'a> Bound<'a> {
    pub fn new(problem: &'a Problem, stock: &'a [u32]) -> Self {
        // A piece is bulky if it covers the middle of any hold that it is in, so no two share one.
        let covers_middle = |size: Vector, hold: &Hold| {
            !hold.takes(size) || [X, Y, Z].into_iter().all(|axis| 2 * size[axis] > hold.size[axis])
        };
        let mut needed = [0; 5];
        for (class, &count) in problem.classes.iter().zip(stock).filter(|(_, count)| **count > 0) {
            let is_bulky = class.poses.is_empty()
                && (problem.holds.iter())
                    .all(|hold| class.orientations.iter().all(|&size| covers_middle(size, hold)));
            let floor = class
                .orientations
                .iter()
                .filter(|_| {
                    class.handling.highest_base == HighestBase::FLOOR && class.poses.is_empty()
                })
                .map(|&size| floor_area(size))
                .min();
            let each =
                [class.exact_volume, class.weight as u128, is_bulky.into(), floor.unwrap_or(0), 1];
            needed = [0, 1, 2, 3, 4].map(|index| needed[index] + each[index] * u128::from(count));
        }
        let offer = |hold: &Hold| {
            let payload =
                if hold.payload == i64::MAX { needed[1] } else { hold.payload.max(0) as u128 };
            let lightest = (problem.classes.iter().zip(stock))
                .filter(|it| *it.1 > 0)
                .map(|it| it.0.weight as u128)
                .min();
            let by_weight =
                lightest.and_then(|weight| payload.checked_div(weight)).unwrap_or(u128::MAX);
            let places = problem.places(hold, stock).map_or(needed[PLACES], |it| it.min(by_weight));
            [exact_volume(hold.size), payload, 1, floor_area(hold.size), places]
        };
        Self { problem, stock, needed, offered: problem.holds.iter().map(offer).collect() }
    }

    /// The fewest containers that could take everything, if there is anything.
    pub fn fewest_loads(&self) -> Option<AtLeast> {
        let loads_by = |index: usize| {
            let offers =
                self.offered.iter().zip(&self.problem.holds).filter(|(_, hold)| hold.available > 0);
            let most = offers.map(|(offer, _)| offer[index]).max().unwrap_or(0);
            AtLeast {
                containers: self.needed[index].div_ceil(most.max(1)) as u32,
                by: LIMITS[index],
            }
        };
        (0..LIMITS.len())
            .rev()
            .map(loads_by)
            .max_by_key(|it| it.containers)
            .filter(|it| it.containers > 0)
    }

    /// Whether no plan can meet the goal better than one of this standing, which leaves `left`.
    pub fn proves(&self, standing: &PlanScore, left: &[u32]) -> bool {
        if standing.pieces_left == 0 {
            return self.problem.job.goal == Goal::Fill || self.rules_out_less_than(standing.price);
        }
        let goes_by_volume = self
            .problem
            .classes
            .iter()
            .all(|class| class.value == class.volume && class.urgency == 0);
        let classes = || {
            self.problem
                .classes
                .iter()
                .zip(self.stock)
                .filter(|it| *it.1 > 0)
                .map(|it| (it.0.value, it.0.urgency))
        };
        let goes_by_count = classes().all(|class| Some(class) == classes().next());
        // With a choice of containers, a cheaper set might take as many.
        let has_no_choice = self.problem.job.goal == Goal::Fill || self.problem.holds.len() == 1;
        let loaded = self.needed[PLACES] - u128::from(standing.pieces_left);
        (goes_by_volume && self.is_brim_full(left))
            || (goes_by_count && has_no_choice && loaded == self.in_all(PLACES))
    }

    /// Whether it is certain that no set of containers at a lower price can take everything.
    fn rules_out_less_than(&self, price: Price) -> bool {
        let mut counts = vec![0; self.offered.len()];
        // Each entry is a set of containers: the last one added, its price, and what it lacks.
        let mut path = vec![(0, Price::default(), self.needed)];
        let mut next = 0;
        for _ in 0..MOST_STEPS {
            let Some(&(last, spent, lacking)) = path.last() else { return true };
            let Some(hold) = self.problem.holds.get(next) else {
                path.pop();
                counts[last] -= u32::from(!path.is_empty());
                next = last + 1;
                continue;
            };
            if counts[next] == hold.available || spent.plus(hold) >= price {
                next += 1;
                continue;
            }
            counts[next] += 1;
            let lacking = [0, 1, 2, 3, 4]
                .map(|index| lacking[index].saturating_sub(self.offered[next][index]));
            if lacking == [0; 5] && self.has_a_hold_for_each_kind(&counts) {
                return false;
            }
            path.push((next, spent.plus(hold), lacking));
        }
        false
    }

    fn has_a_hold_for_each_kind(&self, counts: &[u32]) -> bool {
        let chosen = || self.problem.holds.iter().zip(counts).filter(|(_, count)| **count > 0);
        (self.problem.classes.iter().zip(self.stock)).all(|(class, &count)| {
            count == 0 || chosen().any(|(hold, _)| hold.refusal(class).is_none())
        })
    }

    /// Whether these loads use every container there is and leave no room in any.
    fn is_brim_full(&self, left: &[u32]) -> bool {
        let volume_left: u128 = (self.problem.classes.iter().zip(left))
            .map(|(class, &count)| class.exact_volume * u128::from(count))
            .sum();
        self.needed[0] - volume_left == self.in_all(0)
    }

    /// How much of a resource all the containers have.
    fn in_all(&self, resource: usize) -> u128 {
        let offers = self.problem.holds.iter().zip(&self.offered);
        offers.fold(0, |sum, (hold, offer)| {
            sum.saturating_add(offer[resource].saturating_mul(hold.available.into()))
        })
    }
}

/// The standing of a plan that was made some other way. It also gets its bound and its proof.
pub(crate) fn appraise(problem: &Problem, plan: &mut Plan) -> PlanScore {
    let (job, stock, left) = (&problem.job, problem.loadable(), problem.left_by(plan));
    let (standing, bound) = (PlanScore::of_plan(problem, plan), Bound::new(problem, &stock));
    // They may be of a later stage's job, in which nests and pallets are boxes.
    plan.drop_proofs();
    plan.optimal = standing.pieces_left == 0 && bound.proves(&standing, &left);
    plan.at_least =
        bound.fewest_loads().filter(|_| job.goal == Goal::Ship && standing.pieces_left == 0);
    // The bound knows nothing of pallets, so it is worth telling only where it is met.
    plan.at_least.take_if(|it| job.pallet.is_some() && (it.containers as usize) < plan.loads.len());
    standing
}
