//! What containers and plans cost.

use loadwright_model::{Amount, Container, Job, Mix, Plan, Weight};
use serde_json::{Value, from_value, json};

fn cuboid(id: &str, [length, width, height]: [f64; 3], mut fields: Value) -> Value {
    let sizes = json!({"id": id, "length": length, "width": width, "height": height});
    fields.as_object_mut().unwrap().extend(sizes.as_object().unwrap().clone());
    fields
}

fn price(size: [f64; 3], fields: Value, [length, weight]: [&str; 2], cargo: i64) -> String {
    let container: Container = from_value(cuboid("C", size, fields)).unwrap();
    let units = from_value(json!({"length": length, "weight": weight})).unwrap();
    container.price(Weight::whole(cargo), units).to_string()
}

fn spec(containers: &[(&str, Value)]) -> Value {
    let container = |(id, fields): &(&str, Value)| cuboid(id, [500.0; 3], fields.clone());
    let containers: Vec<Value> = containers.iter().map(container).collect();
    json!({"containers": containers, "items": [cuboid("A", [10.0; 3], json!({"weight": 4}))]})
}

fn job(spec: Value) -> Job {
    Job::new(from_value(spec).unwrap()).unwrap()
}

/// A plan with one piece in each of these containers.
fn plan(containers: &[&str]) -> Value {
    let piece = json!({"item": "A", "x": 0, "y": 0, "z": 0, "length": 1, "width": 1, "height": 1});
    let load = |id| json!({"container": id, "placements": [piece]});
    json!({"loads": containers.iter().map(load).collect::<Vec<_>>()})
}

fn cost(plan: Value, job: &Job) -> Option<String> {
    from_value::<Plan>(plan).unwrap().priced(job).cost.map(|cost| cost.to_string())
}

#[test]
fn the_larger_of_the_gross_and_the_volumetric_weight_is_charged() {
    let tariff = json!({"cost": 5, "rate": 1.5, "volumetric_divisor": 5000, "tare": 1});
    let carton = |cargo| price([50.0, 40.0, 30.0], tariff.clone(), ["cm", "kg"], cargo);
    assert_eq!([carton(0), carton(11), carton(19)], ["23", "23", "35"]);
    assert_eq!(price([50.0; 3], json!({"cost": 5, "tare": 9}), ["cm", "kg"], 19), "5");
    let on_board = json!([{"x": 0, "y": 0, "length": 1, "width": 1, "height": 1, "weight": 7}]);
    let part_load = json!({"cost": 0, "rate": 2, "on_board": on_board});
    assert_eq!(price([50.0; 3], part_load, ["cm", "kg"], 3), "20");
}

#[test]
fn a_divisor_is_in_the_trades_units_whatever_the_jobs_are() {
    let weight = |size, divisor: u32, units| {
        price(size, json!({"cost": 0, "rate": 1, "volumetric_divisor": divisor}), units, 0)
    };
    assert_eq!(weight([500.0, 400.0, 300.0], 6000, ["mm", "g"]), "10000");
    assert_eq!(weight([0.5, 0.4, 0.3], 6000, ["m", "t"]), "0.01");
    assert_eq!(weight([50.0, 40.0, 30.0], 6000, ["cm", "lb"]), "22.046227");
    assert_eq!(weight([139.0, 2.0, 5.0], 139, ["in", "lb"]), "10");
    assert_eq!(weight([1.0; 3], 166, ["ft", "lb"]), "10.409639");
    assert_eq!(weight([139.0, 2.0, 5.0], 139, ["in", "kg"]), "4.535924");
}

#[test]
fn a_plan_costs_the_sum_of_its_loads_and_its_mix_counts_them() {
    let job = job(spec(&[("van", json!({"cost": 10, "rate": 0.1})), ("box", json!({"cost": 3}))]));
    let mixed: Plan = from_value(plan(&["van", "box", "van"])).unwrap();
    assert_eq!(mixed.cost, None);
    let containers = json!([{"container": "box", "count": 1}, {"container": "van", "count": 2}]);
    assert_eq!(json!(Mix::of(&mixed, &job)), json!({"containers": containers, "cost": 23.8}));
    assert_eq!(mixed.priced(&job).cost, Some(Amount::from_millionths(23_800_000)));
    assert_eq!(cost(plan(&["ship"]), &job), None);
}

#[test]
fn pallets_and_sheets_are_charged_and_an_enclosure_by_its_own_volume() {
    let mut spec = spec(&[("C", json!({"cost": 0, "rate": 1, "volumetric_divisor": 1000}))]);
    let mut enclosed = plan(&["C"]);
    enclosed["enclosure"] = json!({"length": 200, "width": 200, "height": 200});
    assert_eq!(cost(enclosed, &job(spec.clone())).unwrap(), "8");

    spec["pallet"] = json!({"length": 100, "width": 100, "deck_height": 10, "tare": 200,
        "slip_sheet": {"thickness": 1, "weight": 0.5}});
    let mut palletised = plan(&["C"]);
    palletised["loads"][0]["pallets"] = json!([
        {"x": 0, "y": 0, "z": 0, "length": 100, "width": 100, "height": 10, "sheets": [20, 31]}]);
    assert_eq!(cost(palletised, &job(spec)).unwrap(), "205");
}

#[test]
fn a_total_that_no_file_could_hold_is_not_stated() {
    let dear = job(spec(&[("C", json!({"cost": 1e12}))]));
    assert_eq!(cost(plan(&["C"]), &dear).unwrap(), "1000000000000");
    assert_eq!(cost(plan(&["C", "C"]), &dear), None);
    let tariff = json!({"cost": 1e12, "rate": 1e12, "volumetric_divisor": 0.000001});
    for length in ["mm", "m", "ft"] {
        assert_eq!(price([1e6; 3], tariff.clone(), [length, "g"], 0), "9223372036854.775807");
    }
}

#[test]
fn only_a_stated_cost_or_rate_is_a_price() {
    let has_prices = |fields| job(spec(&[("B", json!({})), ("C", fields)])).has_prices();
    let stated = [json!({}), json!({"cost": 0}), json!({"rate": 2})].map(has_prices);
    assert_eq!(stated, [false, true, true]);
}

#[test]
fn a_negative_rate_and_a_divisor_of_nothing_or_with_no_rate_are_refused() {
    let spec = spec(&[
        ("B", json!({"rate": -1, "volumetric_divisor": 0})),
        ("C", json!({"volumetric_divisor": 5000})),
    ]);
    let errors = Job::new(from_value(spec).unwrap()).unwrap_err();
    assert_eq!(
        errors.iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "containers[0].rate: must not be negative, but is -1",
            "containers[0].volumetric_divisor: must be more than 0, but is 0",
            "containers[1].volumetric_divisor: can be given only with a `rate`",
        ]
    );
}
