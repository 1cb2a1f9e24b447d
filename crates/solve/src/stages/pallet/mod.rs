//! Cargo on pallets: the ways to stack one item, and the pallets for a whole job.

mod building;
mod layer;
mod mixed;
mod pile;
mod stacks;
mod study;

pub use study::PalletSearch;

use crate::base::geometry::{X, Y};
use crate::problem::Problem;
use crate::tiling::Sides;
use loadwright_model::{Job, Length, Pallet, limits};

/// The job's pallet, on a grid fine enough to centre things on it.
pub(crate) struct PalletProblem {
    pub problem: Problem,
    pub pallet: Pallet,
    /// The deck's length and width, and what cargo may take of both.
    deck: Sides,
    area: Sides,
    sheet: i32,
}

impl PalletProblem {
    pub fn new(job: &Job, pallet: &Pallet) -> Self {
        let sides = job
            .containers
            .iter()
            .flat_map(|it| it.size())
            .chain(pallet.area())
            .chain(pallet.size());
        let (coarse, longest) =
            (job.step().millionths(), sides.max().unwrap_or_default().millionths());
        // A millimetre on a pallet of the usual size, where the job's own step allows that.
        let wish = 10_i64.pow((pallet.length.min(pallet.width).millionths() / 500).max(1).ilog10());
        let step = [wish, coarse / 2]
            .into_iter()
            .find(|&it| it > 0 && coarse % it == 0 && longest / it <= limits::STEPS);
        let problem = Problem::on_grid(job, step.filter(|_| coarse > wish).unwrap_or(coarse));
        let steps = |length: Length| problem.steps(length);
        Self {
            deck: [pallet.length, pallet.width].map(steps),
            area: pallet.area().map(steps),
            sheet: pallet.slip_sheet.map_or(0, |sheet| steps(sheet.thickness)),
            pallet: pallet.clone(),
            problem,
        }
    }

    /// The area that is both on the deck and allowed.
    fn firm_area(&self) -> Sides {
        [X, Y].map(|axis| self.deck[axis].min(self.area[axis]))
    }

    fn length(&self, steps: i32) -> Length {
        self.problem.length(steps)
    }
}

/// What one pallet may have above its deck.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Allowance {
    height: i32,
    weight: i64,
}

impl Allowance {
    /// Within the pallet's own limits, and within this height and weight with the pallet counted.
    fn within(palleting: &PalletProblem, height: i32, weight: i64) -> Self {
        let Pallet { deck_height, max_height, max_weight, tare, .. } = palleting.pallet;
        let height = height.min(max_height.map_or(i32::MAX, |most| palleting.problem.steps(most)));
        Self {
            height: height.min(limits::STEPS as i32) - palleting.problem.steps(deck_height),
            weight: (weight - tare.millionths())
                .min(max_weight.map_or(i64::MAX, |most| most.millionths())),
        }
    }
}
