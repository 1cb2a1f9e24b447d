//! The page's side of `www/engine.js`, which owns the workers.

use crate::draft::Draft;
use crate::ui::glue::{self, Failure};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::AbortSignal;

/// Loads the solver ahead of its first use. If that fails, the first use reports it.
pub async fn warm_up() {
    drop(glue::call("engine", "warmUp", &[]).await);
}

#[derive(Clone)]
pub struct Budget {
    pub seconds: u32,
    pub seed: u32,
    pub method: String,
}

impl Budget {
    pub fn of(draft: &Draft) -> Self {
        Self { seconds: draft.seconds, seed: draft.seed, method: draft.method.clone() }
    }

    /// For a job that is made from the user's, whose rows are not in the order given.
    pub fn for_parts(&self) -> Self {
        Self { method: self.method.replace("order=given", ""), ..self.clone() }
    }
}

/// Plans `job`, hands each better plan to `on_plan`, and returns the last. All are JSON text.
pub async fn solve(
    job: &str,
    budget: &Budget,
    signal: AbortSignal,
    on_plan: impl Fn(String) + 'static,
) -> Result<String, Failure> {
    call("solveText", job, budget, signal, Closure::new(on_plan)).await
}

/// The same for a list of jobs with a pallet, and their studies.
pub async fn study(
    jobs: &str,
    budget: &Budget,
    signal: AbortSignal,
    on_studies: impl Fn(String) + 'static,
) -> Result<String, Failure> {
    call("studyText", jobs, budget, signal, Closure::new(on_studies)).await
}

/// `Options` in `www/engine.d.ts`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Options<'a> {
    seconds: u32,
    seed: u32,
    method: &'a str,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    signal: AbortSignal,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    on_plan: JsValue,
}

async fn call(
    name: &str,
    text: &str,
    budget: &Budget,
    signal: AbortSignal,
    on_plan: Closure<dyn Fn(String)>,
) -> Result<String, Failure> {
    let options = glue::to_js(&Options {
        seconds: budget.seconds,
        seed: budget.seed,
        method: &budget.method,
        signal,
        on_plan: on_plan.as_ref().clone(),
    })?;
    glue::from_js(glue::call("engine", name, &[text.into(), options]).await?)
}
