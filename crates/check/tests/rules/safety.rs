//! Crushing, axles, balance, stops, groups, and what is in the container from the start.

use crate::*;
use loadwright_model::{Length, Part};

fn named(item: &'static str, x: f64, y: f64, z: f64) -> Piece {
    (item, [x, y, z], CUBE)
}

#[test]
fn weight_passes_down_the_stack_in_proportion_to_contact_area() {
    let pieces = [
        named("a", 0.0, 0.0, 0.0),
        named("b", 10.0, 0.0, 0.0),
        cube(3.0, 0.0, 10.0),
        cube(3.0, 0.0, 20.0),
    ];
    let limited = |limit: f64| {
        broken_with(&pieces, with(json!({"items/2/weight": 5, "items/0/max_load": limit})))
    };
    assert_eq!(limited(7.0), []);
    let limit = Weight::from_millionths(6_900_000);
    assert_eq!(limited(6.9), [Broken::Crushed { item: "a".into(), load: 7.0, limit }]);
    let burdens = figures_of(&pieces, json!({"items/2/weight": 5, "items/0/max_load": 14})).burdens;
    assert_eq!(
        burdens.iter().map(|burden| burden.weight).collect::<Vec<_>>(),
        [7.0, 3.0, 5.0, 0.0]
    );
    assert_eq!((burdens[0].share, burdens[1].share), (Some(0.5), None));
}

#[test]
fn nothing_on_top_means_not_even_something_weightless() {
    let stack = [named("a", 0.0, 0.0, 0.0), cube(0.0, 0.0, 10.0)];
    for field in [json!({"items/0/max_load": 0}), json!({"items/0/stackable": false})] {
        let expected = Broken::NotStackable { item: "a".into(), other: Body::Placement(1) };
        assert_eq!(broken_with(&stack, with(field)), [expected]);
    }
    assert_eq!(broken_with(&stack, with(json!({"items/1/stackable": false}))), []);
}

#[test]
fn pressure_is_weight_over_the_area_that_touches() {
    let pieces = [("slab", [0.0; 3], [50.0, 50.0, 10.0]), cube(0.0, 0.0, 10.0)];
    let limited = |limit: u32| {
        broken_with(
            &pieces,
            with(json!({"units/length": "cm", "items/1/weight": 5, "items/0/max_pressure": limit})),
        )
    };
    assert_eq!(limited(500), []);
    assert!(
        matches!(limited(499)[..], [Broken::Pressed { pressure, .. }] if (pressure - 500.0).abs() < 1e-6)
    );
}

#[test]
fn a_stack_is_counted_upwards_and_some_pieces_keep_to_the_floor() {
    let stack = [
        cube(0.0, 0.0, 0.0),
        named("a", 0.0, 0.0, 10.0),
        cube(0.0, 0.0, 20.0),
        cube(0.0, 0.0, 30.0),
    ];
    assert_eq!(broken_with(&stack, with(json!({"items/1/max_stack": 3}))), []);
    let too_high = Broken::StackTooHigh { item: "a".into(), height: 3, limit: 2 };
    assert_eq!(broken_with(&stack, with(json!({"items/1/max_stack": 2}))), [too_high]);
    assert_eq!(
        broken_with(&stack, with(json!({"items/1/floor_only": true}))),
        [Broken::NotOnFloor { item: "a".into() }]
    );
}

#[test]
fn cargo_divides_between_two_axles_by_the_lever_rule() {
    let axles = json!([{"x": -20, "empty_load": 30, "max_load": 80}, {"x": 80, "empty_load": 10, "max_load": 200}]);
    let at = |x| {
        broken_with(
            &[cube(x, 0.0, 0.0)],
            with(json!({"items/0/weight": 100, "containers/0/axles": axles})),
        )
    };
    assert_eq!(at(25.0), []);
    assert_eq!(
        at(0.0),
        [Broken::Axle { axle: Part::Axle(0), load: 105.0, limit: Weight::whole(80) }]
    );
}

#[test]
fn a_semi_trailer_has_three_axle_loads_and_a_least_driving_share() {
    let axle =
        |x: i32, empty: u32, most: u32| json!({"x": x, "empty_load": empty, "max_load": most});
    let semi = json!({"kingpin": 10, "steering": axle(-20, 50, 75), "driving": axle(20, 20, 115),
        "trailer": axle(90, 30, 240), "min_driving_share": 0.25});
    let fields = json!({"items/0/weight": 200, "containers/0/semi_trailer": semi});
    let axles = figures_of(&[cube(45.0, 0.0, 0.0)], fields.clone()).axles;
    assert_eq!(axles.iter().map(|axle| axle.load).collect::<Vec<_>>(), [75.0, 95.0, 130.0]);
    let at = |x| broken_with(&[cube(x, 0.0, 0.0)], with(fields.clone()));
    assert_eq!(at(45.0), []);
    assert!(matches!(at(44.0)[..], [Broken::Axle { axle: Part::Steering, .. }]));
    assert!(matches!(at(65.0)[..], [Broken::DrivingShare { share, .. }] if share == 57.5 / 300.0));
}

#[test]
fn the_centre_of_gravity_keeps_near_the_middle_both_ways() {
    let at = |x, y| {
        broken_with(
            &[cube(x, y, 0.0)],
            with(json!({"items/0/weight": 1, "rules/max_offset": 0.03})),
        )
    };
    assert_eq!(at(42.0, 48.0), []);
    assert!(matches!(at(41.9, 45.0)[..], [Broken::Offset { across: false, .. }]));
    assert!(matches!(at(45.0, 48.1)[..], [Broken::Offset { across: true, .. }]));
}

#[test]
fn a_later_stop_is_neither_above_nor_nearer_the_door() {
    let fields = |stops: [u32; 2]| {
        with(json!({"items/0/stop": stops[0], "items/1/stop": stops[1], "rules/min_support": 0,
            "containers/0/door": {"width": 100, "height": 100}}))
    };
    let blocked = [Broken::Stop { item: "cube".into(), other: Body::Placement(1) }];
    for second in [named("b", 50.0, 9.0, 0.0), named("b", 9.0, 0.0, 50.0)] {
        assert_eq!(broken_with(&[cube(0.0, 0.0, 0.0), second], fields([2, 1])), []);
        assert_eq!(broken_with(&[cube(0.0, 0.0, 0.0), second], fields([1, 2])), blocked);
    }
    assert_eq!(
        broken_with(&[cube(0.0, 0.0, 0.0), named("b", 50.0, 10.0, 0.0)], fields([1, 2])),
        []
    );
}

#[test]
fn together_means_face_to_face() {
    let second_at = |x, y| {
        broken_with(
            &[cube(0.0, 0.0, 0.0), cube(x, y, 0.0)],
            with(json!({"items/0/together": true})),
        )
    };
    assert_eq!(second_at(10.0, 9.0), []);
    assert_eq!(second_at(10.0, 10.0), [Broken::Scattered { item: "cube".into() }]);
}

#[test]
fn an_order_shares_a_container_and_groups_kept_apart_do_not() {
    let (mut job, together) = case(&[named("a", 0.0, 0.0, 0.0), named("b", 10.0, 0.0, 0.0)]);
    let split = json!({"loads": ([0, 1].map(|index| {
        json!({"container": "box", "placements": [together["loads"][0]["placements"][index]]})
    }))});
    let mut grouped = job.clone();
    with(json!({"items/0/order": "7", "items/1/order": "7"}))(&mut job);
    assert_eq!(
        [broken(&job, &together), broken(&job, &split)],
        [vec![], vec![Broken::OrderSplit { order: "7".into() }]]
    );
    with(
        json!({"items/0/group": "food", "items/1/group": "acid", "rules/apart": [["food", "acid"]]}),
    )(&mut grouped);
    let mixed = Broken::Apart { groups: ["food".into(), "acid".into()] };
    assert_eq!([broken(&grouped, &together), broken(&grouped, &split)], [vec![mixed], vec![]]);
}

#[test]
fn an_urgent_piece_is_not_left_for_its_twin() {
    let (mut job, mut plan) = case(&[named("a", 0.0, 0.0, 0.0), named("b", 10.0, 0.0, 0.0)]);
    plan["loads"][0]["placements"].as_array_mut().unwrap().pop();
    plan["left"] = json!([{"item": "b", "quantity": 1, "reason": "no-room"}]);
    with(json!({"items/0/priority": 2, "items/1/priority": 2}))(&mut job);
    assert_eq!(broken(&job, &plan), []);
    job["items"][1]["priority"] = json!(1);
    assert_eq!(broken(&job, &plan), [Broken::Priority { item: "b".into(), loaded: "a".into() }]);
}

#[test]
fn obstacles_and_clearance_are_kept_free_and_an_obstacle_carries_nothing() {
    let arch = json!({"containers/0/obstacles": [{"x": 20, "y": 0, "length": 10, "width": 10, "height": 10}]});
    assert_eq!(broken_with(&[cube(10.0, 0.0, 0.0)], with(arch.clone())), []);
    let overlap = Broken::Overlap { item: "cube".into(), other: Body::Obstacle(0) };
    assert_eq!(broken_with(&[cube(10.1, 0.0, 0.0)], with(arch.clone())), [overlap]);
    assert!(matches!(
        broken_with(&[cube(20.0, 0.0, 10.0)], with(arch))[..],
        [Broken::Support { .. }]
    ));

    let at = |x, y, z| {
        broken_with(
            &[cube(x, y, z)],
            with(
                json!({"containers/0/clearance": {"walls": 2, "roof": 5}, "rules/min_support": 0}),
            ),
        )
    };
    assert_eq!(at(2.0, 88.0, 85.0), []);
    for too_near in [at(1.9, 2.0, 0.0), at(2.0, 88.1, 0.0), at(2.0, 2.0, 85.1)] {
        assert_eq!(too_near, [Broken::Clearance { item: "cube".into() }]);
    }
}

#[test]
fn cargo_on_board_takes_room_weighs_carries_and_bars_the_way() {
    let at = |x, z, weight: u32| {
        let on_board = json!([{"x": 20, "y": 0, "length": 10, "width": 10, "height": 10, "weight": 90, "max_load": 5, "stop": 1}]);
        let fields = json!({"containers/0/on_board": on_board, "containers/0/max_weight": 100,
            "containers/0/door": {"width": 100, "height": 100}, "items/0/weight": weight});
        broken_with(&[cube(x, 0.0, z)], with(fields))
    };
    let (item, other) = (|| "cube".to_owned(), Body::OnBoard(0));
    assert_eq!([at(20.0, 10.0, 5), at(30.0, 0.0, 10)], [[], []]);
    assert_eq!(at(25.0, 0.0, 1), [Broken::Overlap { item: item(), other }]);
    assert_eq!(at(0.0, 0.0, 1), [Broken::Blocked { item: item(), other }]);
    assert!(matches!(at(20.0, 10.0, 6)[..], [Broken::Crushed { load: 6.0, .. }]));
    assert!(matches!(at(30.0, 0.0, 11)[..], [Broken::Payload { .. }]));
}

#[test]
fn tops_within_the_tolerance_are_one_level() {
    let pieces =
        [cube(0.0, 0.0, 0.0), ("low", [10.0, 0.0, 0.0], [10.0, 10.0, 9.5]), cube(5.0, 0.0, 10.0)];
    assert_eq!(broken_with(&pieces, with(json!({"rules/height_tolerance": 0.5}))), []);
    assert!(matches!(
        broken_with(&pieces, with(json!({"rules/height_tolerance": 0.4})))[..],
        [Broken::Support { .. }]
    ));
}

#[test]
fn gaps_need_securing_when_they_add_up_to_more_than_15_cm() {
    let wall = |y, width| ("wall", [0.0, y, 0.0], [85.0, width, 10.0]);
    let [along, across] =
        figures_of(&[wall(0.0, 42.0), wall(50.0, 42.0)], json!({"units/length": "cm"})).gaps;
    assert_eq!((along.widest_sum, along.to_secure.len()), (Length::whole(15), 0));
    let gap = |y| [[0, y, 0].map(Length::whole), [85, 8, 10].map(Length::whole)];
    assert_eq!((across.widest_sum, across.to_secure), (Length::whole(16), vec![gap(42), gap(92)]));
}
