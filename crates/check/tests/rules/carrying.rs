//! What may stand on what, raised floors, and the limits of a load.

use crate::*;
use loadwright_check::verdict::{self, Concern};
use loadwright_model::Amount;

fn step(x: u32, height: u32) -> Value {
    json!({"x": x, "y": 0, "length": 20, "width": 20, "height": height, "carries": true})
}

#[test]
fn a_piece_with_a_stack_group_stands_on_and_carries_only_its_group() {
    let stacked = |lower: Value, upper: Value| {
        let pieces = [cube(0.0, 0.0, 0.0), ("upper", [0.0, 0.0, 10.0], CUBE), cube(10.0, 0.0, 0.0)];
        broken_with(
            &pieces,
            with(json!({"items/0/stack_group": lower, "items/1/stack_group": upper})),
        )
    };
    let mixed = [Broken::StackGroup { item: "upper".into(), other: Body::Placement(0) }];
    assert_eq!(stacked(json!("case"), json!("case")), []);
    assert_eq!(stacked(json!("case"), json!("rack")), mixed);
    assert_eq!(stacked(json!("case"), Value::Null), mixed);
    assert_eq!(stacked(Value::Null, json!("case")), mixed);
}

#[test]
fn a_load_keeps_each_limit_and_cargo_on_board_counts_for_nothing() {
    let within = |limits: Value| {
        let pieces = [cube(0.0, 0.0, 0.0), cube(10.0, 0.0, 0.0), ("other", [20.0, 0.0, 0.0], CUBE)];
        let on_board = json!([{"x": 50, "y": 0, "length": 10, "width": 10, "height": 10}]);
        let fields = json!({"items/0/amounts": {"cells": 0.7}, "containers/0/limits": limits,
            "containers/0/on_board": on_board});
        broken_with(&pieces, with(fields))
    };
    assert_eq!(within(json!({"cells": 1.4, "pieces": 3})), []);
    assert!(
        matches!(&within(json!({"cells": 1.399999}))[..], [Broken::Limit { name, .. }] if name == "cells")
    );
    assert_eq!(
        within(json!({"pieces": 2})),
        [Broken::Limit {
            name: "pieces".into(),
            amount: Amount::whole(3),
            limit: Amount::whole(2)
        }]
    );
}

#[test]
fn an_obstacle_that_carries_is_a_floor() {
    let on = |obstacle: Value| {
        let fields = json!({"containers/0/obstacles": [obstacle], "items/0/floor_only": true,
            "items/0/stack_group": "case", "items/0/weight": 1_000_000,
            "containers/0/door": {"width": 100, "height": 100}});
        broken_with(&[cube(5.0, 0.0, 7.0), cube(40.0, 0.0, 0.0)], with(fields))
    };
    assert_eq!(on(step(0, 7)), []);
    let mut arch = step(0, 7);
    arch["carries"] = json!(false);
    for no_floor in [arch, step(0, 6), step(8, 7)] {
        assert!(matches!(on(no_floor)[..], [Broken::NotOnFloor { .. }, Broken::Support { .. }]));
    }
}

#[test]
fn raised_floors_that_overlap_support_once() {
    let fields = json!({"containers/0/obstacles": [step(0, 7), step(0, 6), step(1, 7)],
        "rules/height_tolerance": 1});
    let [share, needed] = [600_000, 800_000].map(Share::from_millionths);
    assert_eq!(
        broken_with(&[cube(15.0, 0.0, 7.0)], with(fields)),
        [Broken::Support { item: "cube".into(), share, needed }]
    );
}

#[test]
fn a_raised_floor_takes_its_share_of_the_weight() {
    let pieces = [cube(20.0, 0.0, 0.0), ("upper", [12.5, 0.0, 10.0], CUBE)];
    let fields = json!({"containers/0/obstacles": [step(0, 10)], "items/1/weight": 100});
    assert_eq!(figures_of(&pieces, fields).burdens[0].weight, 25.0);
}

#[test]
fn a_pallet_stands_on_a_raised_floor_and_its_deck_takes_any_group() {
    let (mut job, mut plan) = case(&[cube(0.0, 0.0, 9.0)]);
    with(
        json!({"pallet": {"length": 20, "width": 10, "deck_height": 2}, "items/0/floor_only": true,
        "items/0/stack_group": "case", "containers/0/obstacles": [step(0, 7)]}),
    )(&mut job);
    let deck = json!({"x": 0, "y": 0, "z": 7, "length": 20, "width": 10, "height": 2});
    with(json!({"loads/0/pallets": [deck], "loads/0/placements/0/pallet": 0}))(&mut plan);
    assert_eq!(broken(&job, &plan), []);
    job["containers"][0]["obstacles"][0]["carries"] = json!(false);
    assert!(broken(&job, &plan).contains(&Broken::NotOnFloor { item: "pallets[0]".into() }));
}

#[test]
fn cargo_on_a_raised_floor_has_play_as_on_the_floor_and_no_drop() {
    let (mut job, plan) = case(&[("crate", [0.0, 0.0, 700.0], [1000.0; 3])]);
    let deck =
        json!({"x": 0, "y": 0, "length": 1200, "width": 2400, "height": 700, "carries": true});
    job["containers"][0] = json!({"id": "box", "kind": "vehicle", "length": 9000, "width": 2400,
        "height": 3000, "obstacles": [deck]});
    let (job, plan) = parsed(job, plan);
    let findings = verdict::of(&job, &plan.loads[0], None).unwrap().findings;
    assert!(matches!(&findings[..], [it] if matches!(it.concern, Concern::PlayAcross { .. })));
}
