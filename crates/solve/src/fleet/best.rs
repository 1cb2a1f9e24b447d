//! The best plan so far, and what makes one plan better than another.

use super::Pattern;
use crate::problem::Problem;
use std::rc::Rc;

#[derive(Default)]
pub(crate) struct Best {
    pub loads: Vec<Rc<Pattern>>,
    pub is_optimal: bool,
    /// 0 until there is a plan.
    pub revision: u64,
    pub(super) standing: Standing,
}

/// Less is better, field by field.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct Standing {
    pub value_left: f64,
    pub pieces_left: u32,
    pub price: Price,
    /// Between equal plans, the one whose emptiest load is emptier is nearer to doing without it.
    least_cargo: f64,
}

/// What a set of containers costs. Between equal costs, the smaller total volume is less.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Price {
    pub cost: i128,
    pub volume: u128,
}

impl Price {
    pub fn plus(self, hold: &crate::problem::Hold) -> Self {
        Self {
            cost: self.cost + i128::from(hold.cost),
            volume: self.volume.saturating_add(hold.exact_volume),
        }
    }
}

impl Standing {
    pub fn of(problem: &Problem, loadable: &[u32], loads: &[Rc<Pattern>]) -> Self {
        let mut left = loadable.to_vec();
        loads.iter().for_each(|load| load.take_from(&mut left));
        Self {
            value_left: problem.total(&left, |kind| kind.value),
            pieces_left: left.iter().sum(),
            price: loads
                .iter()
                .fold(Price::default(), |sum, load| sum.plus(&problem.holds[load.hold])),
            least_cargo: loads.iter().map(|load| load.volume).reduce(f64::min).unwrap_or(0.0),
        }
    }
}
