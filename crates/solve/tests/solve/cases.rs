//! Jobs that other packing tools got wrong, each with the right answer.

use crate::{containers, cuboid, job, placed, plan_with};
use loadwright_model::Plan;
use serde_json::{Value, json};

fn solved(goal: &str, containers: &[Value], items: &[Value]) -> Plan {
    plan_with(&job(&json!({"goal": goal, "containers": containers, "items": items})), 30_000)
}

fn loads_for_all(containers: &[Value], items: &[Value]) -> usize {
    let plan = solved("ship", containers, items);
    assert_eq!(plan.left, []);
    plan.loads.len()
}

#[test]
fn cheapest_mix() {
    let holds = [
        cuboid("C1", [15, 15, 15], json!({"cost": 5})),
        cuboid("C2", [60, 60, 60], json!({"cost": 60})),
    ];
    let items = [cuboid("A", [10, 10, 10], json!({"quantity": 3}))];
    assert_eq!(containers(&solved("ship", &holds, &items)), ["C1", "C1", "C1"]);
}

#[test]
fn decimal_exact_fit() {
    let holds = [cuboid("C1", [37.5, 14.5, 8.0], json!({"max_weight": 10000}))];
    let items = [cuboid("A", [18.75, 7.25, 4.0], json!({"quantity": 20, "weight": 1}))];
    assert_eq!(placed(&solved("fill", &holds, &items)), 8);
}

#[test]
fn decimal_heights() {
    let holds = [cuboid("C1", [15, 12, 2], json!({"max_weight": 15}))];
    let items = [cuboid("A", [12.0, 10.0, 0.7], json!({"quantity": 2, "weight": 1}))];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn fits_by_volume_only() {
    let holds = [cuboid("C1", [282, 222, 190], json!({"max_weight": 9}))];
    let items = [
        cuboid("A", [213, 187, 180], json!({"quantity": 1, "weight": 1})),
        cuboid("B", [217, 170, 78], json!({"quantity": 1, "weight": 1})),
        cuboid("C", [129, 102, 71], json!({"quantity": 1, "weight": 1})),
    ];
    assert_eq!(loads_for_all(&holds, &items), 2);
}

#[test]
fn flat_packs_in_high_cube() {
    let holds = [cuboid("C1", [1203, 235, 269], json!({"max_weight": 19500}))];
    let items = [
        cuboid("A", [163.0, 62.5, 12.5], json!({"quantity": 222, "weight": 35})),
        cuboid("B", [148, 56, 13], json!({"quantity": 383, "weight": 30.6})),
    ];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn identical_with_payload() {
    let holds = [cuboid("C1", [200, 200, 300], json!({"max_weight": 630}))];
    let items = [cuboid("A", [65, 66, 83], json!({"quantity": 100, "weight": 19}))];
    assert!(placed(&solved("fill", &holds, &items)) >= 30);
}

#[test]
fn industrial_pallet_layer() {
    let holds = [cuboid("C1", [1200, 1000, 1], json!({}))];
    let items = [cuboid("A", [413, 313, 1], json!({"quantity": 9, "vertical": ["height"]}))];
    assert!(placed(&solved("fill", &holds, &items)) >= 8);
}

#[test]
fn long_pieces() {
    let holds = [cuboid("C1", [320, 490, 290], json!({}))];
    let items = [cuboid("A", [330, 88, 88], json!({"quantity": 17}))];
    assert_eq!(loads_for_all(&holds, &items), 2);
}

#[test]
fn many_thin_pieces() {
    let holds = [cuboid("C1", [1200, 800, 1300], json!({"max_weight": 500}))];
    let items = [cuboid("A", [150, 110, 5], json!({"quantity": 8928, "weight": 0.056}))];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn nothing_floats() {
    let holds = [cuboid("C1", [10, 30, 10], json!({"max_weight": 1000}))];
    let items = [
        cuboid("A", [4, 3, 2], json!({"quantity": 4, "weight": 25, "vertical": ["height"]})),
        cuboid("B", [4, 5, 3], json!({"quantity": 5, "weight": 25, "vertical": ["height"]})),
        cuboid("C", [4, 3, 4], json!({"quantity": 6, "weight": 50, "vertical": ["height"]})),
    ];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn payload_decides() {
    let holds = [cuboid("C1", [766, 576, 418], json!({"max_weight": 31.5}))];
    let items = [
        cuboid("A", [500, 250, 350], json!({"quantity": 2, "weight": 12.842})),
        cuboid("B", [160, 165, 262], json!({"quantity": 60, "weight": 5.375})),
    ];
    assert_eq!(loads_for_all(&holds, &items), 13);
}

#[test]
fn pinwheel_of_pallets() {
    let holds = [cuboid("C1", [210, 220, 230], json!({"max_weight": 1200}))];
    let items =
        [cuboid("A", [120, 80, 140], json!({"quantity": 4, "weight": 90, "vertical": ["height"]}))];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn side_gaps() {
    let holds = [cuboid("C1", [40, 40, 40], json!({}))];
    let items = [cuboid("A", [35, 35, 5], json!({"quantity": 10}))];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn side_order() {
    let holds = [cuboid("C1", [21375, 9750, 6750], json!({}))];
    let items = [cuboid("A", [9500, 7125, 6250], json!({"quantity": 3}))];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn small_extra_item() {
    let holds = [cuboid("C1", [60, 60, 60], json!({"max_weight": 10}))];
    let items = [
        cuboid("A", [60, 60, 20], json!({"quantity": 1, "weight": 1})),
        cuboid("B", [60, 20, 60], json!({"quantity": 1, "weight": 2})),
        cuboid("C", [20, 60, 60], json!({"quantity": 1, "weight": 3})),
        cuboid("D", [20, 20, 20], json!({"quantity": 1, "weight": 1})),
    ];
    let plan = solved("fill", &holds, &items);
    assert_eq!((placed(&plan), plan.loads[0].volume()), (3, 216_000.0));
}

#[test]
fn tight_layer() {
    let holds = [cuboid("C1", [250, 160, 1], json!({}))];
    let items = [cuboid("A", [70, 30, 1], json!({"quantity": 18}))];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn tipped_pallet_layers() {
    let holds = [cuboid("C1", [120, 80, 160], json!({}))];
    let items = [cuboid("A", [40, 24, 60], json!({"quantity": 24}))];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn turning_must_not_hurt() {
    let holds = [cuboid("C1", [1000, 500, 500], json!({}))];
    let items = [
        cuboid("A", [500, 500, 500], json!({"quantity": 1})),
        cuboid("B", [500, 500, 250], json!({"quantity": 2})),
    ];
    assert_eq!(loads_for_all(&holds, &items), 1);
}

#[test]
fn nothing_may_carry() {
    let holds = [cuboid("C1", [2, 2, 5], json!({"max_weight": 10000}))];
    let items = [cuboid(
        "A",
        [1, 1, 1],
        json!({"quantity": 5, "weight": 5, "vertical": ["height"], "max_load": 1}),
    )];
    assert_eq!(placed(&solved("fill", &holds, &items)), 4);
}
