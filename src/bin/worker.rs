//! The solver as `www/solver-worker.js` sees it.
//!
//! Jobs and plans cross as JSON text. That way the page's jobs meet the same reader and the same
//! messages as the command line's, and a large plan is posted as one string.

fn main() {
    // A panic would otherwise reach the page as a bare "unreachable".
    #[cfg(target_arch = "wasm32")]
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

#[cfg(target_arch = "wasm32")]
mod exports {
    use loadwright_formats::json;
    use loadwright_model::Job;
    use loadwright_solve::{Options, Search, SolveError};
    use wasm_bindgen::prelude::*;

    /// An `Error` whose `name` tells the kinds of failure apart.
    fn failure(name: &str, cause: impl ToString) -> JsValue {
        let error = js_sys::Error::new(&cause.to_string());
        error.set_name(name);
        error.into()
    }

    fn refusal(error: SolveError) -> JsValue {
        failure(if error == SolveError::TooManyLoads { "LimitError" } else { "InputError" }, error)
    }

    #[wasm_bindgen]
    pub struct Solver {
        job: Job,
        search: Search,
    }

    #[wasm_bindgen]
    impl Solver {
        #[wasm_bindgen(constructor)]
        pub fn new(
            job: &str,
            method: &str,
            seed: u64,
            member: usize,
            members: usize,
        ) -> Result<Solver, JsValue> {
            let job =
                json::read_job(job.as_bytes()).map_err(|error| failure("InputError", error))?;
            let mut options = Options::default();
            (options.method, options.seed) = (method.parse().map_err(refusal)?, seed);
            Ok(Self {
                search: Search::in_team(&job, &options, member, members).map_err(refusal)?,
                job,
            })
        }

        #[wasm_bindgen(js_name = runUntil)]
        pub fn run_until(&mut self, effort: f64) {
            self.search.run_until(effort as u64);
        }

        pub fn effort(&self) -> f64 {
            self.search.effort() as f64
        }

        pub fn revision(&self) -> f64 {
            self.search.revision() as f64
        }

        #[wasm_bindgen(js_name = isFinished)]
        pub fn is_finished(&self) -> bool {
            self.search.is_finished()
        }

        #[wasm_bindgen(js_name = isWaiting)]
        pub fn is_waiting(&self) -> bool {
            self.search.is_waiting()
        }

        #[wasm_bindgen(js_name = takeMessage)]
        pub fn take_message(&mut self) -> Option<Vec<u64>> {
            self.search.take_message()
        }

        pub fn receive(&mut self, message: &[u64]) {
            self.search.receive(message);
        }

        /// The best plan so far, once it has passed the checker.
        pub fn plan(&self, is_rough: bool) -> Result<String, JsValue> {
            let plan = if is_rough { self.search.rough_plan() } else { self.search.plan() };
            match loadwright_check::check(&self.job, &plan).first() {
                None => Ok(json::write_plan(&plan)),
                Some(violation) => Err(failure("SolverError", violation)),
            }
        }
    }
}
