//! A plan is in its job's units.

use crate::Broken;
use loadwright_model::{Job, Plan};

pub(crate) fn check(job: &Job, plan: &Plan) -> Vec<Broken> {
    if plan.units.is_some_and(|units| units != job.units) { vec![Broken::Units] } else { vec![] }
}
