//! Fill has not fallen. Each floor is a little under what this effort reaches on these jobs.

use crate::plan_with;
use loadwright_formats::generate;
use loadwright_model::{Job, Share};

fn mean_fill(support: i64) -> f64 {
    let fill = |types: u32| {
        let mut spec = generate::bischoff_ratcliff(types, 1000 + u64::from(types));
        spec.rules.min_support = Share::from_millionths(support);
        let job = Job::new(spec).unwrap();
        100.0 * plan_with(&job, 8000).loads[0].volume() / job.containers[0].volume()
    };
    let fills = [3, 5, 8, 10, 12, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100].map(fill);
    fills.iter().sum::<f64>() / fills.len() as f64
}

#[test]
fn fill_holds_with_gravity_off_and_with_partial_and_full_support() {
    let fills = [0, 800_000, 1_000_000].map(mean_fill);
    assert!(fills.iter().zip([94.9, 94.7, 92.9]).all(|(&fill, floor)| fill > floor), "{fills:?}");
}
