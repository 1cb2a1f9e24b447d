//! The gallery of stacks for a job's first item.

use super::listing::Listing;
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
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// How many patterns are tried for each way to stand, and how many stacks are shown.
const VARIETY: usize = 6;
const SHOWN: usize = 12;
/// The search for a pattern ends after this round, which is some ten seconds in all.
const LAST_ROUND: usize = 28;

struct Progress {
    pallet: PalletProblem,
    method: TilingMethod,
    pub meter: Meter,
    best: RefCell<Study>,
    /// How many studies there have been.
    revision: Cell<u64>,
}

impl Progress {
    pub fn new(pallet: PalletProblem, method: TilingMethod) -> Result<Self, SolveError> {
        let progress = Self {
            pallet,
            method,
            meter: Meter::default(),
            best: RefCell::default(),
            revision: Cell::new(0),
        };
        if progress.stacker().is_too_fine() {
            Err(SolveError::TooFineForAPallet)
        } else {
            Ok(progress)
        }
    }

    fn stacker(&self) -> Stacker<'_> {
        let Self { pallet, method, meter, .. } = self;
        let problem = &self.pallet.problem;
        let highest = problem.holds.iter().map(Hold::headroom).max().unwrap_or(0);
        let class = &problem.classes[problem.class_of_each_item()[0]];
        let allowance = Allowance::within(pallet, highest, i64::MAX);
        let item = &problem.job.items[0];
        Stacker { pallet, item, class, allowance, method: *method, variety: VARIETY, meter }
    }

    pub async fn run(self: Rc<Self>) {
        let mut tilers = Tilers::default();
        for round in 1..=LAST_ROUND {
            let (stacks, could_improve) = self.stacker().stacks(&mut tilers, round).await;
            let study = study(&self.pallet, &distinct(stacks));
            let is_first = self.revision.get() == 0;
            if is_first {
                self.meter.allow(0);
            }
            if is_first || *self.best.borrow() != study {
                self.best.replace(study);
                self.revision.set(self.revision.get() + 1);
            }
            if !could_improve {
                return;
            }
        }
    }
}

/// The best, with the best for each way to stand and the simplest sure to be among them.
fn distinct(mut stacks: Vec<Stack>) -> Vec<Stack> {
    let mut seen = Vec::new();
    let mut others = 0;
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

fn study(pallet: &PalletProblem, stacks: &[Stack]) -> Study {
    let mut listing = Listing::new(pallet);
    let quantity = pallet.problem.job.items[0].quantity as usize;
    for own in stacks {
        let mut stack = model::Stack::default();
        stack.layers = listing.indices(own, &own.layers);
        stack.last = listing.indices(own, &own.part(quantity % own.count()));
        stack.interlock = own.interlock;
        stack.blocks = own.blocks;
        stack.round = own.round;
        stack.limited_by = own.limited_by;
        listing.study.stacks.push(stack);
    }
    listing.study
}

/// The search for the ways to stack a job's first item on its pallet. It can be continued.
pub struct PalletSearch {
    progress: Rc<Progress>,
    coroutine: Coroutine,
}

impl PalletSearch {
    /// Starts the search and makes its first study. The job's tallest container limits the height.
    pub fn new(job: &Job, options: &Options) -> Result<Self, SolveError> {
        let pallet = PalletProblem::new(job, job.pallet.as_ref().ok_or(SolveError::NoPallet)?);
        let progress = Rc::new(Progress::new(
            pallet,
            options.method.tiling().unwrap_or(TilingMethod::Recursive),
        )?);
        Ok(Self { coroutine: Coroutine::start(progress.clone().run(), &progress.meter), progress })
    }

    /// Searches on until this much effort is spent in all.
    pub fn run_until(&mut self, effort: u64) {
        self.coroutine.run_until(effort, &self.progress.meter);
    }

    /// Whether more effort would change nothing.
    pub fn is_finished(&self) -> bool {
        self.coroutine.is_over()
    }

    /// A number that grows whenever [`Self::study`] changes.
    pub fn revision(&self) -> u64 {
        self.progress.revision.get()
    }

    /// The effort spent so far.
    pub fn effort(&self) -> u64 {
        self.progress.meter.effort()
    }

    /// The best stacks so far.
    pub fn study(&self) -> Study {
        self.progress.best.borrow().clone()
    }
}
