//! Jobs near the limits, whose first plans are made in quicker ways. `bench/limits.py` times them.

use crate::{checked, cuboid, job, placed};
use fastrand::Rng;
use loadwright_model::Plan;
use loadwright_solve::{Options, Search};
use serde_json::{Value, json};

fn high_cube() -> Value {
    let others = json!({"door": {"width": 2340, "height": 2585}, "max_weight": 26_500});
    cuboid("40hc", [12_032, 2352, 2698], others)
}

/// Random cartons with sides of about this length, each with the fields that `others` gives its number.
fn cartons(lines: u32, quantity: u32, side: u32, others: impl Fn(u32) -> Value) -> Vec<Value> {
    let mut random = Rng::with_seed(lines.into());
    let carton = |number| {
        let size = [(); 3].map(|()| random.u32(side * 6 / 10..side * 14 / 10));
        let mut item = cuboid(&format!("i{number}"), size, others(number));
        let litres = size.iter().product::<u32>() / 1000;
        item["weight"] = json!(f64::from(litres * random.u32(1..4)) / 10_000.0);
        item["quantity"] = json!(quantity);
        item
    };
    (0..lines).map(carton).collect()
}

/// It must take no more than about a second's effort.
fn first_plan(json: &Value) -> Plan {
    let job = job(json);
    let search = Search::new(&job, &Options::default()).unwrap();
    assert!(search.effort() < 100_000, "{}", search.effort());
    checked(&job, search.plan())
}

#[test]
fn the_most_tiny_weighted_boxes_go_in_one_load() {
    let items = cartons(20, 5000, 80, |_| json!({}));
    let plan = first_plan(&json!({"containers": [high_cube()], "items": items}));
    assert_eq!((plan.loads.len(), placed(&plan)), (1, 100_000));
}

#[test]
fn thousands_of_lines_for_several_stops_go_in_one_load() {
    let items = cartons(2000, 8, 135, |number| json!({"stop": 1 + number % 10}));
    let plan = first_plan(&json!({"containers": [high_cube()], "items": items}));
    assert_eq!((plan.loads.len(), placed(&plan)), (1, 16_000));
}

#[test]
fn a_first_plan_that_ends_in_haste_keeps_every_rule() {
    let rules = |number: u32| {
        json!({"max_load": 60, "stop": 1 + number % 3, "together": number.is_multiple_of(5),
            "group": format!("g{}", number % 4)})
    };
    let mut truck = high_cube();
    truck["axles"] = json!([{"x": 1200, "max_load": 11_000}, {"x": 9800, "max_load": 16_000}]);
    let plan = first_plan(&json!({"containers": [truck], "items": cartons(4000, 20, 330, rules),
        "rules": {"apart": [["g0", "g1"]]}}));
    assert_eq!(placed(&plan), 80_000);
}

#[test]
fn thousands_of_lines_of_shapes_get_a_plan() {
    let mut items = cartons(2600, 7, 400, |_| json!({}));
    for item in &mut items {
        let [length, width, height] = ["length", "width", "height"].map(|side| item[side].clone());
        item["parts"] = json!([{"length": length, "width": width, "height": 100},
            {"length": 100, "width": width, "height": height}]);
    }
    assert_eq!(placed(&first_plan(&json!({"containers": [high_cube()], "items": items}))), 18_200);
}
