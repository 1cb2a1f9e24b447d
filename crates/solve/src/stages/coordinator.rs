//! Runs the inner searches of a staged job, counts their effort, and keeps the job's best plan.

use super::{Folded, Heuristic};
use crate::base::meter::Meter;
use crate::error::SolveError;
use crate::fleet::Finish;
use loadwright_model::Plan;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// The effort between pauses.
const SLICE: u64 = 100;
/// The effort after which a first plan is late.
const PATIENCE: u64 = 30_000;

pub(super) struct Coordinator {
    pub meter: Meter,
    revision: Cell<u64>,
    best: RefCell<Result<Plan, SolveError>>,
    /// The best plan before its units were unfolded, if it has any.
    pub folded: RefCell<Option<Rc<Folded>>>,
}

/// What an inner search came to.
pub(super) struct Outcome {
    pub plan: Plan,
    /// Whether more effort would have changed nothing.
    pub is_finished: bool,
}

impl Coordinator {
    pub fn new() -> Self {
        Self {
            meter: Meter::default(),
            revision: Cell::new(0),
            best: RefCell::new(Err(SolveError::TooManyLoads)),
            folded: RefCell::default(),
        }
    }

    /// 0 until there is a plan.
    pub fn revision(&self) -> u64 {
        self.revision.get()
    }

    pub fn publish(&self, plan: Plan) {
        // The first plan is made whatever it takes. All after it needs an allowance.
        if self.revision() == 0 {
            self.meter.allow(0);
        }
        self.revision.set(self.revision() + 1);
        *self.best.borrow_mut() = Ok(plan);
    }

    pub fn publish_with_units(&self, plan: Plan, folded: Option<Rc<Folded>>) {
        self.publish(plan);
        *self.folded.borrow_mut() = folded;
    }

    /// It counts only if there is never a plan.
    pub fn fail(&self, error: SolveError) {
        if self.revision() == 0 {
            *self.best.borrow_mut() = Err(error);
        }
    }

    pub fn failure(&self) -> Option<SolveError> {
        self.best.borrow().as_ref().err().cloned()
    }

    pub fn plan(&self) -> Plan {
        self.best.borrow().clone().expect("a search without a plan is never handed out")
    }

    /// Whether the first plan has taken so long that the rest of it should be made the quickest way.
    pub fn is_late(&self) -> bool {
        self.revision() == 0 && self.meter.effort() > PATIENCE
    }

    /// The loads of the best plan.
    pub fn loads(&self) -> usize {
        self.best.borrow().as_ref().map_or(0, |plan| plan.loads.len())
    }

    pub fn is_optimal(&self) -> bool {
        self.best.borrow().as_ref().is_ok_and(|plan| plan.optimal)
    }

    /// Runs an inner search for this much effort after its first plan.
    pub async fn delegate(
        &self,
        start: impl FnOnce() -> Result<Heuristic, SolveError>,
        effort: u64,
        finish: Finish,
    ) -> Result<Outcome, SolveError> {
        self.meter.pause().await;
        let mut search = start()?;
        let end = search.effort() + effort;
        let mut counted = 0;
        loop {
            // Each slice costs something, so that a run of tiny searches still uses up the allowance.
            self.meter.spend(search.effort() - counted + 1);
            counted = search.effort();
            if search.is_finished() || search.effort() >= end {
                let plan = search.plan(finish);
                return Ok(Outcome { plan, is_finished: search.is_finished() });
            }
            self.meter.pause().await;
            search.run_until(end.min(search.effort() + SLICE));
        }
    }
}
