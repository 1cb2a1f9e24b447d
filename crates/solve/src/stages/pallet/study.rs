//! The gallery of stacks for a job's first item.

use super::layer::Layer;
use super::stacks::{Stack, Stacker};
use super::{Allowance, PalletProblem};
use crate::base::coroutine::Coroutine;
use crate::base::meter::Meter;
use crate::error::SolveError;
use crate::methods::patterns::Tilers;
use crate::options::Options;
use crate::problem::Hold;
use crate::tiling::TilingMethod;
use loadwright_model::{self as model, Job, Study};
use std::cell::RefCell;
use std::rc::Rc;

/// How many patterns are tried for each way to stand, and how many stacks are shown.
const VARIETY: usize = 6;
const SHOWN: usize = 12;
/// The search for a pattern ends after this round, which is some ten seconds in all.
const LAST_ROUND: usize = 28;

struct Studying {
    palleting: PalletProblem,
    way: TilingMethod,
    pub meter: Meter,
    /// With its revision.
    pub best: RefCell<(u64, Study)>,
}

impl Studying {
    pub fn new(palleting: PalletProblem, way: TilingMethod) -> Result<Self, SolveError> {
        let studying = Self { palleting, way, meter: Meter::default(), best: RefCell::default() };
        if studying.stacker().is_too_fine() {
            Err(SolveError::TooFineForAPallet)
        } else {
            Ok(studying)
        }
    }

    fn stacker(&self) -> Stacker<'_> {
        let (Self { palleting, way, meter, .. }, problem) = (self, &self.palleting.problem);
        let highest = problem.holds.iter().map(Hold::headroom).max().unwrap_or(0);
        let (class, allowance) = (
            &problem.classes[problem.class_of_each_item()[0]],
            Allowance::within(palleting, highest, i64::MAX),
        );
        Stacker { palleting, class, allowance, way: *way, variety: VARIETY, meter }
    }

    pub async fn run(self: Rc<Self>) {
        let mut patterns = Tilers::default();
        for round in 1..=LAST_ROUND {
            let (stacks, is_narrow) = self.stacker().stacks(&mut patterns, round).await;
            let (study, mut best) =
                (study(&self.palleting, &distinct(stacks)), self.best.borrow_mut());
            if best.0 == 0 {
                self.meter.allow(0);
            }
            if best.0 == 0 || best.1 != study {
                *best = (best.0 + 1, study);
            }
            if !is_narrow {
                return;
            }
        }
    }
}

/// The best, with the best for each way to stand and the simplest sure to be among them.
fn distinct(mut stacks: Vec<Stack>) -> Vec<Stack> {
    let (mut seen, mut others) = (Vec::new(), 0);
    let sort =
        |stack: &Stack| (stack.layers[0].height, stack.blocks == 1, (stack.interlock * 2.0) as u32);
    let sorts = stacks.iter().map(sort).collect::<std::collections::BTreeSet<_>>().len();
    stacks.retain(|stack| {
        let is_first = !seen.contains(&sort(stack));
        seen.push(sort(stack));
        others += usize::from(!is_first);
        is_first || others + sorts <= SHOWN
    });
    stacks
}

fn study(palleting: &PalletProblem, stacks: &[Stack]) -> Study {
    let (mut study, mut listed) = (Study::default(), Vec::new());
    let quantity = palleting.problem.job.items[0].quantity as usize;
    for own in stacks {
        let mut stack = model::Stack::default();
        stack.layers = list(palleting, own, &own.layers, (&mut study, &mut listed));
        stack.last =
            list(palleting, own, &own.part(quantity % own.count()), (&mut study, &mut listed));
        (stack.interlock, stack.blocks, stack.limited_by) =
            (own.interlock, own.blocks, own.limited_by);
        study.stacks.push(stack);
    }
    study
}

/// The indices of `layers` in the study, to which those that are new are added.
pub(super) fn list(
    palleting: &PalletProblem,
    stack: &Stack,
    layers: &[Layer],
    (study, listed): (&mut Study, &mut Vec<Layer>),
) -> Vec<usize> {
    let index = |own: &Layer| {
        listed.iter().position(|other| other == own).unwrap_or_else(|| {
            let mut layer = model::Layer::default();
            layer.height = palleting.length(own.height);
            layer.pieces =
                own.pieces.iter().map(|piece| piece.map(|it| palleting.length(it))).collect();
            let is_met = |&(height, bound): &(i32, i64)| {
                height != own.height || own.pieces.len() as i64 >= bound
            };
            layer.optimal = stack.bounds.iter().all(is_met);
            study.layers.push(layer);
            listed.push(own.clone());
            listed.len() - 1
        })
    };
    layers.iter().map(index).collect()
}

/// The search for the ways to stack a job's first item on its pallet. It can be continued.
pub struct PalletSearch {
    studying: Rc<Studying>,
    rest: Coroutine,
}

impl PalletSearch {
    /// Starts the search and makes its first study. The job's tallest container limits the height.
    pub fn new(job: &Job, options: &Options) -> Result<Self, SolveError> {
        let palleting = PalletProblem::new(job, job.pallet.as_ref().ok_or(SolveError::NoPallet)?);
        let studying = Rc::new(Studying::new(
            palleting,
            options.method.tiling().unwrap_or(TilingMethod::Recursive),
        )?);
        Ok(Self { rest: Coroutine::start(studying.clone().run(), &studying.meter), studying })
    }

    /// Searches on until this much effort is spent in all.
    pub fn run_until(&mut self, effort: u64) {
        self.rest.run_until(effort, &self.studying.meter);
    }

    /// Whether more effort would change nothing.
    pub fn is_finished(&self) -> bool {
        self.rest.is_over()
    }

    /// A number that grows whenever [`Self::study`] changes.
    pub fn revision(&self) -> u64 {
        self.studying.best.borrow().0
    }

    /// The effort spent so far.
    pub fn effort(&self) -> u64 {
        self.studying.meter.effort()
    }

    /// The best stacks so far.
    pub fn study(&self) -> Study {
        self.studying.best.borrow().1.clone()
    }
}
