//! No more containers are used than there are.

use crate::Broken;
use loadwright_model::{Job, Plan, limits};

pub(crate) fn check(job: &Job, plan: &Plan) -> Vec<Broken> {
    let mut broken = Vec::new();
    if plan.loads.len() as u64 > limits::LOADS {
        broken.push(Broken::TooManyLoads { loads: plan.loads.len() });
    }
    for container in &job.containers {
        let used = plan.loads.iter().filter(|load| load.container == container.id).count();
        if let Some(available) = job.available(container)
            && used > available as usize
        {
            broken.push(Broken::Available { container: container.id.clone(), used, available });
        }
    }
    broken
}
