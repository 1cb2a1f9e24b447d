//! What makes one plan better than another.

use crate::load::PackedLoad;
use crate::problem::{Hold, Problem, Style};
use loadwright_model::{Goal, Plan};
use std::rc::Rc;

/// Less is better, field by field.
#[derive(Clone, Debug, Default, PartialEq, PartialOrd)]
pub(crate) struct PlanScore {
    /// By urgency, the most urgent first.
    value_left: Vec<f64>,
    pub pieces_left: u32,
    pub(super) price: Price,
    /// Between equal plans, the one with fuller and emptier loads is nearer to doing without one.
    evenness: f64,
    lopsidedness: f64,
}

/// What a set of containers costs. Between equal costs, the smaller total volume is less.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Price {
    pub cost: i128,
    pub volume: u128,
}

impl Price {
    /// Of one container with a load of this weight.
    pub fn of(problem: &Problem, hold: &Hold, weight: i64) -> Self {
        Self { cost: problem.price(hold, weight).into(), volume: hold.exact_volume }
    }

    /// Of the containers of a plan, with their loads.
    pub fn of_plan(problem: &Problem, plan: &Plan) -> Self {
        let holds =
            plan.loads.iter().map(|load| &problem.holds[problem.hold_named(&load.container)]);
        let mut price = holds.fold(Self::default(), Self::plus);
        if let Some(prices) = problem.has_rates().then(|| plan.prices(&problem.job)).flatten() {
            price.cost = prices.iter().map(|each| i128::from(each.millionths())).sum();
        }
        price
    }

    /// With one more container, at the least that it can cost.
    pub fn plus(self, hold: &Hold) -> Self {
        self.and(Self { cost: hold.cost.into(), volume: hold.exact_volume })
    }

    fn and(self, other: Self) -> Self {
        Self { cost: self.cost + other.cost, volume: self.volume.saturating_add(other.volume) }
    }
}

impl PlanScore {
    /// `left` is by class.
    pub fn of(problem: &Problem, left: &[u32], loads: &[Rc<PackedLoad>]) -> Self {
        let mut value_left = vec![0.0; problem.urgencies()];
        for (class, &count) in problem.classes.iter().zip(left) {
            value_left[class.urgency] += class.value * f64::from(count);
        }
        // Where cargo is left anyway, a few more pieces are not worth many more steps.
        if let [value_left] = &mut value_left[..]
            && *value_left > 0.0
            && problem.style() == Style::Simple
            && problem.job.goal == Goal::Fill
        {
            *value_left += loads.iter().map(|load| cost_of_steps(problem, load)).sum::<f64>();
        }
        let hold = |load: &PackedLoad| &problem.holds[load.hold];
        // Rounded, so that the order of the loads cannot make one plan seem better than itself.
        let sum = |figure: &dyn Fn(&PackedLoad) -> f64| {
            loads.iter().map(|load| (figure(load) * 1e9).round()).sum::<f64>()
        };
        Self {
            value_left,
            pieces_left: left.iter().sum(),
            price: (loads.iter().map(|load| Price::of(problem, hold(load), load.weight)))
                .fold(Price::default(), Price::and),
            evenness: -sum(&|load| load.usage(problem) * load.usage(problem)),
            lopsidedness: sum(&|load| load.mass.lopsidedness(&hold(load).cuboid())),
        }
    }

    /// By what is left alone.
    pub fn leaving(problem: &Problem, left: &[u32]) -> Self {
        Self::of(problem, left, &[])
    }

    /// By what it leaves and what it costs.
    pub fn of_plan(problem: &Problem, plan: &Plan) -> Self {
        Self {
            price: Price::of_plan(problem, plan),
            ..Self::leaving(problem, &problem.left_by(plan))
        }
    }

    pub fn meets_the_goal_as(&self, other: &Self) -> bool {
        self.value_left == other.value_left
            && self.pieces_left == other.pieces_left
            && self.price == other.price
    }
}

/// In value, for a job that asks for simple loads.
fn cost_of_steps(problem: &Problem, load: &PackedLoad) -> f64 {
    let needs = load.needs.iter();
    let value: f64 =
        needs.map(|need| problem.classes[need.class as usize].value * f64::from(need.count)).sum();
    let steps = problem.loading_steps(&problem.holds[load.hold], &load.grids);
    (value * problem.step_cost(Style::Simple) * f64::from(steps)).floor()
}
