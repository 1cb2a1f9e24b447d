//! Each rule is kept without giving up more than it must, and names itself when it keeps cargo out.

use crate::{containers, cuboid, job, placed, plan, plan_with};
use loadwright_check::figures;
use loadwright_model::{AtLeast, Left, Length, Limit, Plan, Reason};
use serde_json::{Value, json};

fn cubes(id: &str, quantity: u32, mut others: Value) -> Value {
    others["quantity"] = json!(quantity);
    cuboid(id, [10, 10, 10], others)
}

fn fill(size: [u32; 3], container: Value, items: &[Value], rules: Value) -> Plan {
    plan(
        json!({"goal": "fill", "containers": [cuboid("C", size, container)], "items": items, "rules": rules}),
    )
}

fn centre_of_gravity(json: &Value) -> [f64; 3] {
    let job = job(json);
    let plan = plan_with(&job, 5000);
    assert_eq!((plan.loads.len(), &plan.left), (1, &vec![]));
    figures::of(&job, &plan.loads[0]).unwrap().centre_of_gravity.unwrap()
}

#[test]
fn a_stack_is_built_right_up_to_each_crush_limit() {
    for (limit, reason, high) in [
        (json!({"weight": 0.1, "max_load": 0.3}), Reason::Crushing, 4),
        (json!({"weight": 1, "max_pressure": 20_000}), Reason::Crushing, 3),
        (json!({"max_stack": 2}), Reason::Crushing, 2),
        (json!({"stackable": false}), Reason::Crushing, 1),
        (json!({"floor_only": true}), Reason::FloorOnly, 1),
    ] {
        let plan = fill([10, 10, 60], json!({}), &[cubes("A", 6, limit)], json!({}));
        assert_eq!(plan.left, [Left::new("A", 6 - high, reason)]);
    }
}

#[test]
fn a_small_heavy_piece_goes_on_a_large_one_that_can_carry_it() {
    let slab =
        cuboid("slab", [100, 100, 10], json!({"weight": 30, "max_load": 10, "floor_only": true}));
    let plan =
        fill([100, 100, 20], json!({}), &[slab, cubes("A", 3, json!({"weight": 5}))], json!({}));
    assert_eq!(plan.left, [Left::new("A", 1, Reason::Crushing)]);
}

#[test]
fn heavy_goes_below_light_with_no_rule_asking() {
    let items = [cubes("heavy", 8, json!({"weight": 9})), cubes("light", 8, json!({"weight": 1}))];
    let json = json!({"containers": [cuboid("C", [40, 20, 20], json!({}))], "items": items});
    assert_eq!(centre_of_gravity(&json), [20.0, 10.0, 6.0]);
}

#[test]
fn a_heavy_part_load_is_moved_to_where_the_axles_need_it() {
    let axle =
        |x: i32, empty: u32, most: u32| json!({"x": x, "empty_load": empty, "max_load": most});
    let semi = json!({"kingpin": 1600, "steering": axle(-1500, 5200, 7500), "driving": axle(2200, 3800, 11500),
        "trailer": axle(9300, 5500, 24000), "min_driving_share": 0.25});
    let coils = cuboid(
        "coil",
        [1100, 1100, 900],
        json!({"quantity": 7, "weight": 3300, "vertical": ["height"]}),
    );
    for rule in [
        json!({"semi_trailer": semi}),
        json!({"axles": [axle(1600, 0, 12000), axle(11000, 0, 12000)]}),
    ] {
        let json =
            json!({"containers": [cuboid("T", [13620, 2480, 2700], rule)], "items": [coils]});
        let [x, _, z] = centre_of_gravity(&json);
        assert!((5500.0..7500.0).contains(&x) && z < 900.0, "{x} {z}");
    }
    let json = json!({"containers": [cuboid("T", [13620, 2480, 2700], json!({"max_weight": 24000}))], "items": [coils]});
    let [x, y, z] = centre_of_gravity(&json);
    assert!((x - 6810.0).abs() < 50.0 && (y - 1240.0).abs() < 100.0 && z == 450.0, "{x} {y} {z}");
}

#[test]
fn one_machine_is_centred_even_between_wheel_arches() {
    let arch = |y: u32| json!({"x": 1900, "y": y, "length": 900, "width": 196, "height": 350});
    let json = json!({
        "containers": [cuboid("van", [3494, 1784, 1886], json!({"obstacles": [arch(0), arch(1588)]}))],
        "items": [cuboid("lathe", [1300, 900, 1000], json!({"weight": 700, "vertical": ["height"]}))],
        "rules": {"max_offset": 0.01},
    });
    let [x, y, _] = centre_of_gravity(&json);
    assert!((x - 1747.0).abs() <= 35.0 && (y - 892.0).abs() <= 18.0, "{x} {y}");
}

#[test]
fn axles_and_balance_name_themselves() {
    let axles = json!({"axles": [{"x": 0, "max_load": 10}, {"x": 40, "max_load": 10}]});
    let plan = fill([40, 10, 10], axles, &[cubes("A", 3, json!({"weight": 10}))], json!({}));
    assert_eq!(plan.left, [Left::new("A", 1, Reason::Axles)]);
    let items = [
        cuboid("foam", [30, 10, 10], json!({"weight": 1})),
        cubes("lead", 1, json!({"weight": 50})),
    ];
    let plan = fill([40, 10, 10], json!({}), &items, json!({"max_offset": 0.05}));
    assert_eq!(plan.left, [Left::new("lead", 1, Reason::Balance)]);
}

#[test]
fn the_last_stop_goes_in_first() {
    let items = [1, 3, 2].map(|stop| cubes(&format!("S{stop}"), 4, json!({"stop": stop})));
    let plan = fill([30, 20, 20], json!({"door": {"width": 20, "height": 20}}), &items, json!({}));
    let order: Vec<&str> =
        plan.loads[0].placements.iter().step_by(4).map(|piece| piece.item.as_str()).collect();
    assert_eq!(order, ["S3", "S2", "S1"]);
}

#[test]
fn a_small_urgent_piece_goes_before_a_bulk_that_would_fill_the_container() {
    let items = [
        cuboid("bulk", [20, 10, 10], json!({})),
        cuboid("urgent", [1, 1, 1], json!({"priority": 1})),
    ];
    assert_eq!(
        fill([20, 10, 10], json!({}), &items, json!({})).left,
        [Left::new("bulk", 1, Reason::Priority)]
    );
}

#[test]
fn orders_stay_whole_and_groups_stay_apart() {
    let ship = |items: &[Value], rules: Value| {
        plan(
            json!({"containers": [cuboid("C", [40, 10, 10], json!({}))], "items": items, "rules": rules}),
        )
    };
    let orders = [3, 1, 2, 2].into_iter().zip(["a", "b", "c", "d"]);
    let whole = ship(
        &orders.map(|(count, id)| cubes(id, count, json!({"order": id}))).collect::<Vec<_>>(),
        json!({}),
    );
    assert_eq!((whole.loads.len(), whole.left), (2, vec![]));
    assert_eq!(
        ship(&[cubes("a", 5, json!({"order": "a"}))], json!({})).left,
        [Left::new("a", 1, Reason::Order)]
    );

    let groups =
        ["food", "acid"].map(|id| cubes(id, 1 + u32::from(id == "food"), json!({"group": id})));
    let apart = json!({"apart": [["food", "acid"]]});
    assert_eq!(ship(&groups, apart.clone()).loads.len(), 2);
    assert_eq!(
        fill([40, 10, 10], json!({}), &groups, apart).left,
        [Left::new("acid", 1, Reason::Apart)]
    );
}

#[test]
fn an_order_takes_the_larger_container_rather_than_be_split() {
    let plan = plan(json!({
        "containers": [cuboid("small", [20, 10, 10], json!({"cost": 1})), cuboid("large", [30, 10, 10], json!({"cost": 9}))],
        "items": [cubes("A", 3, json!({"order": "1"}))],
    }));
    assert_eq!((containers(&plan), placed(&plan)), (vec!["large"], 3));
}

#[test]
fn pieces_that_must_be_together_do_not_jump_an_obstacle() {
    let wall = json!({"obstacles": [{"x": 20, "y": 0, "length": 1, "width": 10, "height": 10}]});
    let loaded = |together| {
        fill([31, 10, 10], wall.clone(), &[cubes("A", 3, json!({"together": together}))], json!({}))
    };
    assert_eq!(
        [loaded(false).left, loaded(true).left],
        [vec![], vec![Left::new("A", 1, Reason::Together)]]
    );
}

#[test]
fn new_cargo_goes_on_and_in_front_of_what_is_on_board_and_within_the_clearance() {
    let container = json!({
        "door": {"width": 12, "height": 25},
        "clearance": {"walls": 1, "roof": 5},
        "on_board": [{"x": 11, "y": 1, "length": 10, "width": 10, "height": 10}],
    });
    let plan = fill([32, 12, 25], container, &[cubes("A", 9, json!({}))], json!({}));
    let corners: Vec<_> = plan.loads[0].placements.iter().map(|piece| piece.corner()).collect();
    assert_eq!(
        corners,
        [[11, 1, 10], [21, 1, 0], [21, 1, 10]].map(|corner| corner.map(Length::whole))
    );
}

#[test]
fn a_height_tolerance_lets_a_lid_bridge_uneven_tops() {
    let base = json!({"vertical": ["height"], "floor_only": true});
    let items = [
        cuboid("a", [100, 100, 100], base.clone()),
        cuboid("b", [100, 100, 97], base),
        cuboid("lid", [200, 100, 20], json!({"vertical": ["height"], "stackable": false})),
    ];
    let loaded = |tolerance: u32| {
        placed(&fill([200, 100, 120], json!({}), &items, json!({"height_tolerance": tolerance})))
    };
    assert_eq!([loaded(2), loaded(3)], [2, 3]);
}

#[test]
fn the_cheapest_mix_is_not_the_best_bargain_again_and_again() {
    let hold = |id, cubes: u32, cost: u32| cuboid(id, [10 * cubes, 10, 10], json!({"cost": cost}));
    let plan = plan(json!({
        "containers": [hold("five", 5, 48), hold("three", 3, 30)],
        "items": [cubes("A", 9, json!({}))],
    }));
    assert_eq!((containers(&plan), plan.optimal), (vec!["three"; 3], true));
}

#[test]
fn the_bound_says_what_it_comes_from() {
    let at_least = |item: Value| {
        plan(json!({"containers": [cuboid("C", [30, 30, 30], json!({"max_weight": 100}))], "items": [item]})).at_least
    };
    let bound = |containers, by| Some(AtLeast { containers, by });
    assert_eq!(at_least(cubes("A", 28, json!({}))), bound(2, Limit::Volume));
    assert_eq!(at_least(cubes("A", 7, json!({"weight": 30}))), bound(3, Limit::Weight));
    assert_eq!(at_least(cubes("A", 10, json!({"floor_only": true}))), bound(2, Limit::Floor));
}
