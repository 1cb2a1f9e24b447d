//! What a plan costs, for the person who reads standard error.

use loadwright_model::{Job, Mix, Plan};

/// A line for the plan's own mix, and one for each other. A job that states no prices gets none.
pub fn in_words(job: &Job, plan: &Plan) -> String {
    let own = Mix::of(plan, job).filter(|_| job.has_prices() && !plan.loads.is_empty());
    let Some(own) = own else { return String::new() };
    let mut text = line("Total cost", &own);
    for mix in &plan.other_mixes {
        text += &line("Other mix", mix);
    }
    text
}

fn line(heading: &str, mix: &Mix) -> String {
    let containers: Vec<String> =
        mix.containers.iter().map(|it| format!("{} × {:?}", it.count, it.container)).collect();
    format!("{heading}: {} for {}\n", mix.cost, containers.join(" + "))
}
