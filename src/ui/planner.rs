//! Planning as reactive state: the run under way, and the best plan so far.

use super::engine::{self, Failure};
use super::{Editor, fields};
use crate::outcome::Outcome;
use crate::t;
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_formats::json;
use std::sync::Arc;
use web_sys::AbortController;

#[derive(Clone, Copy)]
pub struct Planner {
    editor: Editor,
    pub outcome: RwSignal<Option<Arc<Outcome>>>,
    /// The allowance of the run under way, in seconds.
    pub allowance: RwSignal<Option<u32>>,
    pub failure: RwSignal<Option<String>>,
    /// Whether the job has been edited since the plan was made.
    pub is_stale: Memo<bool>,
    /// Counts the runs, for whatever should happen as one starts.
    pub runs: RwSignal<u32>,
    stopper: StoredValue<Option<AbortController>, LocalStorage>,
}

impl Planner {
    pub fn new(editor: Editor, restored: Option<Outcome>) -> Self {
        spawn_local(engine::warm_up());
        let outcome = RwSignal::new(restored.map(Arc::new));
        let is_stale = Memo::new(move |_| {
            outcome
                .get()
                .is_some_and(|outcome| editor.reading.read().job.as_ref() != Some(&outcome.job))
        });
        let (allowance, failure, runs) = Default::default();
        Self {
            editor,
            outcome,
            allowance,
            failure,
            is_stale,
            runs,
            stopper: StoredValue::new_local(None),
        }
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn is_running(self) -> bool {
        self.allowance.get().is_some()
    }

    /// Plans the job, in place of any run under way; or, if it has faults, goes to the first.
    pub fn start(self) {
        self.editor.unfinished.set(None);
        let reading = self.editor.reading.read_untracked();
        let Some(job) = reading.job.clone() else {
            self.failure.set(reading.general.first().cloned());
            if let Some(&(key, field)) = reading.cells.keys().next() {
                fields::go_to(self.editor, key, field);
            }
            return;
        };
        let Ok(stopper) = AbortController::new() else { return };
        self.stop();
        let signal = stopper.signal();
        let (seconds, seed) = self.editor.draft.with_untracked(|draft| (draft.seconds, draft.seed));
        self.stopper.set_value(Some(stopper));
        self.failure.set(None);
        self.allowance.set(Some(seconds));
        *self.runs.write() += 1;
        let run = self.runs.get_untracked();
        let is_latest = move || self.runs.get_untracked() == run;

        let text = json::write_job(&job);
        let on_plan = move |plan: String| match serde_json::from_str(&plan) {
            _ if !is_latest() => (),
            Ok(plan) => self.outcome.set(Some(Arc::new(Outcome::new(job.clone(), plan)))),
            Err(error) => self.failure.set(Some(t!("failure-solver", cause = error.to_string()))),
        };
        spawn_local(async move {
            let result = engine::solve(&text, (seconds, seed), signal, on_plan).await;
            if is_latest() {
                self.allowance.set(None);
                if let Some(text) = result.err().and_then(describe) {
                    self.failure.set(Some(text));
                }
            }
        });
    }

    /// Shows a checked plan that was made some other way.
    pub fn adopt(self, outcome: Arc<Outcome>) {
        self.outcome.set(Some(outcome));
        // Storage saves the plan whenever this says that no run is under way.
        self.allowance.set(None);
    }

    pub fn stop(self) {
        self.stopper.with_value(|stopper| stopper.iter().for_each(AbortController::abort));
    }
}

pub fn describe(Failure { name, message }: Failure) -> Option<String> {
    Some(match name.as_str() {
        "AbortError" => return None,
        "LimitError" => t!("failure-loads"),
        "InputError" => message,
        "SolverError" => t!("failure-solver", cause = message),
        "WorkerError" => t!("failure-crash", cause = message),
        _ => t!("failure-load", cause = message),
    })
}
