//! Stack groups, limits on what a load holds, and raised floors.

use crate::methods::by;
use crate::{containers, cuboid, job, placed, plan, plan_with, random};
use loadwright_model::{Length, Limit, Load, Plan, Reason};
use serde_json::{Value, json};

const METHODS: [&str; 6] = ["auto", "beam", "walls", "layers", "contour:start=corner", "exact"];

fn left(plan: &Plan) -> Vec<(&str, u32, Reason)> {
    plan.left.iter().map(|it| (it.item.as_str(), it.quantity, it.reason)).collect()
}

/// The loads of a plan that is proven to need so many for this cause.
fn proven_loads(plan: &Plan, by: Limit) -> usize {
    assert_eq!(plan.left, []);
    assert!(plan.optimal);
    assert_eq!(
        plan.at_least.map(|it| (it.containers as usize, it.by)),
        Some((plan.loads.len(), by))
    );
    plan.loads.len()
}

/// How many pieces of the load have their base at this level.
fn at_level(load: &Load, level: i64) -> usize {
    load.placements.iter().filter(|it| it.z == Length::whole(level)).count()
}

fn upright(id: &str, size: [u32; 3], quantity: u32, mut others: Value) -> Value {
    others["quantity"] = json!(quantity);
    others["vertical"] = json!(["height"]);
    cuboid(id, size, others)
}

fn raised([x, y]: [u32; 2], [length, width, height]: [u32; 3]) -> Value {
    json!({"x": x, "y": y, "z": 0, "length": length, "width": width, "height": height, "carries": true})
}

#[test]
fn like_on_like() {
    let case = |id: &str, size, quantity, weight: u32| {
        upright(id, size, quantity, json!({"weight": weight, "stack_group": id}))
    };
    let plan = plan(json!({"units": {"length": "in", "weight": "lb"},
        "containers": [cuboid("truck", [288, 96, 96], json!({"door": {"width": 94, "height": 90}}))],
        "items": [case("trunk", [48, 24, 30], 20, 200), case("half", [24, 24, 30], 18, 100),
            case("rack", [32, 24, 42], 12, 180), case("light", [48, 32, 28], 9, 160)]}));
    assert_eq!(proven_loads(&plan, Limit::Volume), 1);
}

#[test]
fn a_stack_group_keeps_other_cargo_off_and_says_so() {
    for other in [json!({}), json!({"stack_group": "b"})] {
        let job = job(&json!({"goal": "fill", "rules": {"min_support": 0},
            "containers": [cuboid("C", [10, 10, 30], json!({}))],
            "items": [upright("A", [10, 10, 10], 2, json!({"stack_group": "a"})), upright("B", [10, 10, 9], 1, other)]}));
        // The exact search could let the third piece float.
        for method in ["beam", "walls", "layers", "contour", "recursive"] {
            assert_eq!(left(&by(method, &job, 2000)), [("B", 1, Reason::StackGroup)], "{method}");
        }
    }
}

#[test]
fn items_of_one_stack_group_stand_on_each_other() {
    let case = |id, height| upright(id, [10, 10, height], 1, json!({"stack_group": "cases"}));
    let job = job(&json!({"containers": [cuboid("C", [10, 10, 30], json!({}))],
        "items": [case("A", 9), case("B", 10), case("C", 11)]}));
    for method in METHODS {
        assert_eq!(by(method, &job, 2000).loads.len(), 1, "{method}");
    }
}

#[test]
fn two_cells_a_box() {
    let job = job(&json!({"units": {"length": "in", "weight": "lb"},
        "containers": [cuboid("box", [6, 10, 5], json!({"limits": {"cells": 2}}))],
        "items": [cuboid("cell", [1, 1, 1], json!({"quantity": 3, "weight": 1, "amounts": {"cells": 1}})),
            cuboid("other", [2, 4, 1], json!({"quantity": 5, "weight": 2}))]}));
    for method in METHODS {
        assert_eq!(proven_loads(&by(method, &job, 2000), Limit::Amount), 2, "{method}");
    }
}

fn with_points(id: &str, quantity: u32, points: u32) -> Value {
    cuboid(id, [10, 10, 10], json!({"quantity": quantity, "amounts": {"points": points}}))
}

#[test]
fn the_bound_knows_that_pieces_are_not_divided() {
    // By their sum, 15 loads would do.
    let plan =
        plan(json!({"containers": [cuboid("C", [99, 99, 99], json!({"limits": {"points": 11}}))],
        "items": [with_points("A", 40, 4), with_points("B", 5, 1)]}));
    assert_eq!(proven_loads(&plan, Limit::Amount), 20);
}

#[test]
fn amounts_are_combined_to_reach_the_limit() {
    // Only 5 + 3 + 2, 4 + 4 + 2 and 4 + 3 + 3 leave nothing unused.
    let plan = plan(
        json!({"containers": [cuboid("C", [99, 99, 99], json!({"limits": {"points": 10, "pieces": 3}}))],
        "items": [with_points("A", 6, 5), with_points("B", 18, 4), with_points("C", 18, 3), with_points("D", 12, 2)]}),
    );
    assert_eq!(proven_loads(&plan, Limit::Amount), 18);
}

#[test]
fn limited_cargo_is_spread_over_the_loads_that_the_rest_needs() {
    let cells = cuboid("cells", [5, 5, 5], json!({"quantity": 80, "amounts": {"cells": 1}}));
    let plan =
        plan(json!({"containers": [cuboid("C", [40, 30, 20], json!({"limits": {"cells": 8}}))],
        "items": [cells, cuboid("other", [10, 10, 10], json!({"quantity": 230}))]}));
    assert_eq!((plan.loads.len(), placed(&plan), plan.optimal), (10, 310, true));
}

#[test]
fn a_dearer_container_is_taken_for_its_limit() {
    let mut catalogue: Vec<Value> = (0..9)
        .map(|it| {
            cuboid(
                &format!("plain {it}"),
                [50 + it, 50, 50],
                json!({"cost": 2, "limits": {"points": 3}}),
            )
        })
        .collect();
    catalogue.push(cuboid("approved", [40, 40, 40], json!({"cost": 5, "limits": {"points": 30}})));
    let plan = plan(json!({"containers": catalogue, "items": [with_points("A", 63, 1)]}));
    assert_eq!(containers(&plan), ["approved", "approved", "plain 0"]);
    assert!(plan.optimal);
}

#[test]
fn what_a_limit_keeps_out_says_so() {
    let hold = cuboid("C", [99, 99, 99], json!({"available": 2, "limits": {"points": 50}}));
    let plan = plan(
        json!({"containers": [hold], "items": [with_points("A", 107, 1), with_points("B", 1, 51)]}),
    );
    assert_eq!(left(&plan), [("A", 7, Reason::Limit), ("B", 1, Reason::Limit)]);
    assert!(plan.optimal);
}

fn pallet() -> Value {
    json!({"length": 40, "width": 30, "deck_height": 4, "max_height": 54})
}

#[test]
fn pallets_count_for_their_pieces_and_are_built_within_the_limits() {
    // A full pallet has 60 pieces in layers of 12.
    for (name, limit, loads) in
        [("points", 50, 4), ("pieces", 50, 4), ("points", 100, 2), ("pieces", 100, 2)]
    {
        let plan = plan(json!({"pallet": pallet(), "items": [with_points("A", 200, 1)],
            "containers": [cuboid("C", [200, 60, 60], json!({"limits": {name: limit}}))]}));
        assert_eq!(proven_loads(&plan, Limit::Amount), loads, "{limit} {name}");
    }
}

#[test]
fn mixed_pallets_keep_limits_and_stack_groups() {
    let item = |it: u32| {
        let others = json!({"amounts": {"points": 1}, "stack_group": (it % 2).to_string()});
        upright(&format!("I{it}"), [10, 10, 5 + it], 4, others)
    };
    let plan = plan(json!({"pallet": pallet(), "items": (0..10).map(item).collect::<Vec<_>>(),
        "containers": [cuboid("C", [200, 60, 60], json!({"limits": {"points": 20}}))]}));
    assert_eq!(proven_loads(&plan, Limit::Amount), 2);
    assert!(plan.loads.iter().all(|load| load.pallets.len() == 1));
}

#[test]
fn pallets_are_built_for_the_vehicle_that_admits_their_cargo() {
    let item = |id: &str| cuboid(id, [10, 10, 10], json!({"quantity": 30, "amounts": {id: 1}}));
    let hold = |id: &str, banned: &str| cuboid(id, [200, 60, 60], json!({"limits": {banned: 0}}));
    let plan = plan(json!({"pallet": pallet(), "items": [item("acid"), item("cells")],
        "containers": [hold("for acid", "cells"), hold("for cells", "acid")]}));
    assert_eq!((plan.loads.len(), placed(&plan)), (2, 60));
}

fn step_deck(items: Value) -> Value {
    let others = json!({"max_weight": 46000, "obstacles": [raised([0, 0], [132, 102, 20])]});
    json!({"units": {"length": "in", "weight": "lb"}, "items": items,
        "containers": [cuboid("stepdeck", [576, 102, 122], others)]})
}

fn on_the_floor(id: &str, size: [u32; 3], quantity: u32, weight: u32) -> Value {
    upright(id, size, quantity, json!({"weight": weight, "stackable": false, "floor_only": true}))
}

#[test]
fn a_step_deck_takes_machines_below_and_crates_above() {
    let items = [
        on_the_floor("machine", [216, 96, 118], 4, 14000),
        on_the_floor("crate", [60, 48, 60], 8, 2000),
    ];
    let job = job(&step_deck(json!(items)));
    // `contour` begins with a machine, and never goes back to the deck in front of it.
    for method in METHODS.into_iter().filter(|method| !method.starts_with("contour")) {
        let plan = by(method, &job, 30_000);
        assert_eq!((plan.loads.len(), placed(&plan), plan.optimal), (2, 12, true), "{method}");
        for load in &plan.loads {
            assert_eq!([at_level(load, 0), at_level(load, 20)], [2, 4], "{method}");
        }
    }
}

#[test]
fn every_method_uses_the_decks_at_both_ends() {
    let decks = [raised([0, 0], [20, 20, 5]), raised([50, 0], [20, 20, 5])];
    let job = job(&json!({"containers": [cuboid("C", [70, 20, 20], json!({"obstacles": decks}))],
        "items": [on_the_floor("A", [10, 10, 10], 14, 1)]}));
    for method in
        METHODS.into_iter().chain(["contour:order=given,start=corner", "one-block", "recursive"])
    {
        assert_eq!(by(method, &job, 2000).loads.len(), 1, "{method}");
    }
    // From the middle, each half of the lower deck has room for only one row.
    assert_eq!(by("contour", &job, 2000).loads[0].placements.len(), 12);
}

#[test]
fn a_part_load_is_stowed_from_the_headboard_of_the_upper_deck() {
    let mut json = step_deck(json!([on_the_floor("crate", [44, 48, 60], 12, 2000)]));
    json["containers"][0]["kind"] = json!("vehicle");
    let plan = plan_with(&job(&json), 30_000);
    let load = &plan.loads[0];
    assert_eq!([at_level(load, 0), at_level(load, 20)], [6, 6]);
    let end = load.placements.iter().map(|it| it.x + it.length).max();
    assert_eq!(end, Some(Length::whole(264)));
}

#[test]
fn pallets_stand_on_a_raised_floor() {
    let hold = cuboid("C", [80, 30, 70], json!({"obstacles": [raised([0, 0], [40, 30, 10])]}));
    let plan = plan(
        json!({"pallet": pallet(), "containers": [hold], "items": [with_points("A", 120, 1)]}),
    );
    assert_eq!((plan.loads.len(), placed(&plan)), (1, 120));
    assert!(plan.loads[0].pallets.iter().any(|deck| deck.z == Length::whole(10)));
}

#[test]
fn a_piece_bridges_two_wheel_arches_that_carry() {
    let arches = [raised([0, 0], [20, 9, 5]), raised([0, 11], [20, 9, 5])];
    let mut json = json!({"containers": [cuboid("C", [20, 20, 20], json!({"obstacles": arches}))],
        "items": [upright("A", [20, 20, 10], 1, json!({"weight": 900}))]});
    assert_eq!(at_level(&plan(json.clone()).loads[0], 5), 1);
    json["containers"][0]["obstacles"][1]["carries"] = json!(false);
    assert_eq!(placed(&plan(json)), 0);
}

#[test]
fn the_bounds_count_the_floor_of_a_mezzanine() {
    let mezzanine =
        json!({"x": 0, "y": 0, "z": 10, "length": 20, "width": 20, "height": 2, "carries": true});
    let plan =
        plan(json!({"containers": [cuboid("C", [20, 20, 40], json!({"obstacles": [mezzanine]}))],
        "items": [on_the_floor("A", [10, 10, 10], 24, 1)]}));
    assert_eq!(proven_loads(&plan, Limit::Floor), 3);
}

#[test]
fn no_method_beats_a_proof_for_a_random_job_of_few_pieces() {
    let mut proofs = 0;
    for seed in random::seeds(100) {
        let mut json = random::job_for_a_fleet(seed);
        let items = json["items"].as_array_mut().unwrap();
        items.truncate(3);
        for item in items {
            item["quantity"] = json!(item["quantity"].as_u64().unwrap().min(4));
        }
        let job = job(&json);
        let mut plans = METHODS.map(|method| by(method, &job, 300)).to_vec();
        let has_left_nothing = |plan: &Plan| plan.left.is_empty();
        let can_all_fit = plans.iter().any(has_left_nothing);
        assert!(!(can_all_fit && plans.iter().any(|plan| plan.cannot_all_fit)), "seed {seed}");
        plans.retain(has_left_nothing);
        for plan in &plans {
            let fewest = plan.at_least.map_or(0, |it| it.containers as usize);
            let beats_it = |other: &Plan| {
                other.loads.len() < fewest || (plan.optimal && other.cost < plan.cost)
            };
            assert!(!plans.iter().any(beats_it), "seed {seed}");
            proofs += usize::from(plan.optimal);
        }
    }
    assert!(proofs > 100, "{proofs}");
}
