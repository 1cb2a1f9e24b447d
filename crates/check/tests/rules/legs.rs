//! The axles on each leg of a trip with several stops.

use crate::*;
use loadwright_check::verdict::{self, Concern, Severity};
use loadwright_model::Part;

/// The first drop stands behind the rear axle, and so takes weight off the front one.
const TWO_DROPS: [Piece; 2] = [("late", [0.0; 3], CUBE), ("early", [90.0, 0.0, 0.0], CUBE)];

fn truck(front_limit: u32, rules: Value) -> Value {
    json!({"items/0/weight": 100, "items/0/stop": 5, "items/1/weight": 100, "items/1/stop": 2,
        "containers/0/axles": [{"x": 5, "max_load": front_limit}, {"x": 65, "max_load": 150}],
        "rules": rules})
}

#[test]
fn each_stop_but_the_last_begins_a_leg() {
    let legs = figures_of(&TWO_DROPS, truck(100, json!({}))).legs;
    let loads = legs.iter().map(|leg| (leg.after_stop, [leg.axles[0].load, leg.axles[1].load]));
    assert_eq!(Vec::from_iter(loads), [(None, [50.0, 150.0]), (Some(2), [100.0, 0.0])]);
}

#[test]
fn an_overload_after_a_stop_is_a_fault_unless_the_driver_restows() {
    for (restow, severity) in [(false, Severity::Fault), (true, Severity::Note)] {
        let (mut job, plan) = case(&TWO_DROPS);
        with(truck(99, json!({"restow": restow})))(&mut job);
        let (job, plan) = parsed(job, plan);
        let findings = verdict::of(&job, &plan.loads[0], None).unwrap().findings;
        let limit = Weight::whole(99);
        let concern =
            Concern::Axle { after_stop: Some(2), axle: Part::Axle(0), load: 100.0, limit };
        let found: Vec<_> =
            findings.iter().map(|it| (it.severity, &it.concern, &it.pieces[..])).collect();
        assert_eq!(found, [(severity, &concern, &[0][..])]);
    }
}
