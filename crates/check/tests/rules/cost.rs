use super::*;

/// Whether each of these costs passes for two cubes in one box, in a job with these fields.
fn passing<const N: usize>(fields: Value, costs: [f64; N]) -> [bool; N] {
    let (mut job, mut plan) = case(&[cube(0.0, 0.0, 0.0), cube(10.0, 0.0, 0.0)]);
    with(fields)(&mut job);
    costs.map(|cost| {
        plan["cost"] = json!(cost);
        broken(&job, &plan).is_empty()
    })
}

#[test]
fn a_flat_cost_must_be_exact_and_need_not_be_stated() {
    let flat = json!({"containers/0/cost": 1200.5});
    assert_eq!(passing(flat.clone(), [1200.5, 1200.500001, 1.0]), [true, false, false]);
    assert_eq!(broken_with(&[cube(0.0, 0.0, 0.0)], with(flat)), []);
}

#[test]
fn the_rate_is_for_the_larger_of_the_gross_and_the_volumetric_weight() {
    // The box has 1,000,000 cm³, which count as 200 kg.
    let weighing = |each: u32| {
        json!({"units": {"length": "cm"}, "items/0/weight": each, "containers/0/tare": 10,
            "containers/0/cost": 5, "containers/0/rate": 2, "containers/0/volumetric_divisor": 5000})
    };
    assert_eq!(passing(weighing(20), [405.0, 105.0, 405.001]), [true, false, false]);
    assert_eq!(passing(weighing(150), [625.0, 605.0, 405.0]), [true, false, false]);
}

#[test]
fn a_wrong_cost_is_reported_with_the_right_one() {
    let (mut job, mut plan) = case(&[cube(0.0, 0.0, 0.0)]);
    with(json!({"items/0/weight": 3, "containers/0/cost": 0, "containers/0/rate": 0.1}))(&mut job);
    plan["cost"] = json!(2);
    let messages: Vec<String> = broken(&job, &plan).iter().map(Broken::to_string).collect();
    assert_eq!(messages, ["its cost is stated as 2, but its loads cost 0.3"]);
}

#[test]
fn the_models_price_passes_in_every_unit_also_after_being_written_and_read() {
    let tariffs = [(0.37, 139.0), (987_654.321_987, 6000.0), (0.000_001, 0.000_007)];
    let mut priced = 0;
    for length in ["mm", "cm", "m", "in", "ft"] {
        for weight in ["g", "kg", "t", "lb"] {
            for (rate, divisor) in tariffs {
                let (mut job, plan) = case(&[cube(0.0, 0.0, 0.0)]);
                with(json!({"units": {"length": length, "weight": weight},
                    "items/0/weight": 0.123_457, "containers/0/rate": rate,
                    "containers/0/volumetric_divisor": divisor}))(&mut job);
                let (valid, plan) = parsed(job.clone(), plan);
                let plan = plan.priced(&valid);
                priced += usize::from(plan.cost.is_some());
                assert_eq!(broken(&job, &json!(plan)), [], "{length}, {weight}, {rate}");
            }
        }
    }
    // The others cost more than a file can hold.
    assert!(priced > 45, "{priced}");
}
