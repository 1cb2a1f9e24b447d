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

#[test]
fn the_axle_limits_hold_after_a_stop_unless_the_driver_restows() {
    assert_eq!(broken_with(&TWO_DROPS, with(truck(100, json!({})))), []);
    let limit = Weight::whole(99);
    let overloaded = Broken::AxleAfterStop { stop: 2, axle: Part::Axle(0), load: 100.0, limit };
    assert_eq!(broken_with(&TWO_DROPS, with(truck(99, json!({})))), [overloaded]);
    assert_eq!(broken_with(&TWO_DROPS, with(truck(99, json!({"restow": true})))), []);
}

#[test]
fn the_driving_axle_keeps_its_share_after_a_stop() {
    let axle = |x: i32| json!({"x": x, "empty_load": 10, "max_load": 500});
    let semi = json!({"kingpin": 5, "steering": axle(-20), "driving": axle(5), "trailer": axle(95),
        "min_driving_share": 0.25});
    let pieces = [("early", [0.0; 3], CUBE), ("late", [90.0, 0.0, 0.0], CUBE)];
    let fields = json!({"items/0/weight": 70, "items/1/weight": 70, "items/1/stop": 2,
        "containers/0/semi_trailer": semi});
    let needed = Share::from_millionths(250_000);
    let too_light = Broken::DrivingShareAfterStop { stop: 1, share: 0.1, needed };
    assert_eq!(broken_with(&pieces, with(fields)), [too_light]);
}
