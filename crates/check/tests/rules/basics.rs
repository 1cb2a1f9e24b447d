//! Geometry, support, loading order and counts.

use crate::*;

#[test]
fn a_piece_may_touch_the_walls_but_not_pass_them() {
    assert_eq!(broken_by(&[cube(90.0, 90.0, 0.0)]), []);
    for outside in [cube(90.000001, 0.0, 0.0), cube(0.0, -1.0, 0.0), cube(0.0, 0.0, 1e12)] {
        assert_eq!(broken_by(&[outside]), [Broken::Outside { item: "cube".into() }]);
    }
}

#[test]
fn pieces_may_touch_but_not_overlap() {
    assert_eq!(broken_by(&[cube(0.0, 0.0, 0.0), cube(10.0, 0.0, 0.0)]), []);
    assert_eq!(
        broken_by(&[cube(0.0, 0.0, 0.0), cube(9.999999, 9.0, 0.0)]),
        [Broken::Overlap { item: "cube".into(), other: Body::Placement(0) }]
    );
}

#[test]
fn a_placement_keeps_its_items_sizes_and_permitted_orientations() {
    let lying = |extent: [f64; 3], vertical: Value, turn: bool| {
        broken_with(&[("a", [0.0; 3], extent)], |job| {
            job["items"][0] = json!({"id": "a", "length": 3, "width": 2, "height": 1,
                "vertical": vertical, "turn": turn});
        })
    };
    let item = || "a".to_owned();
    assert_eq!(lying([2.0, 3.0, 1.0], json!(["height"]), true), []);
    assert_eq!(lying([3.0, 1.0, 2.0], json!(["width"]), false), []);
    assert_eq!(lying([1.0, 2.0, 3.0], json!(["length"]), false), []);
    assert_eq!(lying([6.0, 1.0, 1.0], json!(["height"]), true), [Broken::Size { item: item() }]);
    assert_eq!(lying([3.0, 2.0, -1.0], json!(["height"]), true), [Broken::Size { item: item() }]);
    assert_eq!(
        lying([3.0, 1.0, 2.0], json!(["height"]), true),
        [Broken::Vertical { item: item() }]
    );
    assert_eq!(lying([2.0, 3.0, 1.0], json!(["height"]), false), [Broken::Turn { item: item() }]);
}

#[test]
fn the_payload_may_be_reached_but_not_passed() {
    let with_payload = |payload: f64| {
        broken_with(&[cube(0.0, 0.0, 0.0), cube(10.0, 0.0, 0.0), cube(20.0, 0.0, 0.0)], |job| {
            job["items"][0]["weight"] = json!(0.1);
            job["containers"][0]["max_weight"] = json!(payload);
        })
    };
    assert_eq!(with_payload(0.3), []);
    let [weight, payload] = [300_000, 290_000].map(Weight::from_millionths);
    assert_eq!(with_payload(0.29), [Broken::Payload { weight, payload }]);
}

#[test]
fn a_piece_passes_the_door_as_it_is_placed() {
    let plank = [("plank", [0.0; 3], [50.0, 20.0, 5.0])];
    assert_eq!(broken_with(&plank, door(20.0, 5.0)), []);
    assert_eq!(broken_with(&plank, door(5.0, 20.0)), [Broken::Door { item: "plank".into() }]);
    assert_eq!(broken_with(&plank, door(20.0, 4.9)), [Broken::Door { item: "plank".into() }]);
}

#[test]
fn support_counts_every_top_at_the_pieces_own_level() {
    assert_eq!(broken_by(&[cube(0.0, 0.0, 0.0), cube(2.0, 0.0, 10.0)]), []);
    assert_eq!(broken_by(&[cube(0.0, 0.0, 0.0), cube(12.0, 0.0, 0.0), cube(6.0, 0.0, 10.0)]), []);
    let short_of = |share| Broken::Support {
        item: "cube".into(),
        share: Share::from_millionths(share),
        needed: Share::from_millionths(800_000),
    };
    assert_eq!(broken_by(&[cube(0.0, 0.0, 0.0), cube(2.1, 0.0, 10.0)]), [short_of(790_000)]);
    assert_eq!(broken_by(&[cube(0.0, 0.0, 0.0), cube(0.0, 0.0, 10.000001)]), [short_of(0)]);
}

#[test]
fn with_gravity_off_pieces_may_float() {
    assert_eq!(broken_with(&[cube(0.0, 0.0, 50.0), cube(9.0, 0.0, 60.0)], support(0.0)), []);
}

#[test]
fn a_piece_whose_middle_overhangs_tips() {
    let shifted = |x| broken_with(&[cube(0.0, 0.0, 0.0), cube(x, 0.0, 10.0)], support(0.3));
    assert_eq!(shifted(5.0), []);
    assert_eq!(shifted(5.1), [Broken::PieceTips { item: "cube".into() }]);
    let bridge = [cube(0.0, 0.0, 0.0), cube(16.0, 0.0, 0.0), cube(8.0, 0.0, 10.0)];
    assert_eq!(broken_with(&bridge, support(0.3)), []);
}

#[test]
fn a_staircase_of_well_supported_pieces_tips_in_the_end() {
    let stairs = |steps: u8| -> Vec<Piece> {
        (0..steps).map(f64::from).map(|step| cube(2.0 * step, 0.0, 10.0 * step)).collect()
    };
    assert_eq!(broken_by(&stairs(5)), []);
    assert_eq!(broken_by(&stairs(6)), [Broken::StackTips { item: "cube".into() }]);
}

#[test]
fn a_stack_must_stand_before_its_counterweight_arrives() {
    let base = ("base", [0.0; 3], [40.0, 10.0, 10.0]);
    let plank = ("plank", [0.0, 0.0, 10.0], [50.0, 10.0, 1.0]);
    let (on_the_tip, counterweight) = (cube(40.0, 0.0, 11.0), cube(0.0, 0.0, 11.0));
    let heavy_cubes = |job: &mut Value| job["items"][2]["weight"] = json!(50);
    assert_eq!(broken_with(&[base, plank, counterweight, on_the_tip], heavy_cubes), []);
    assert_eq!(
        broken_with(&[base, plank, on_the_tip, counterweight], heavy_cubes),
        [Broken::StackTips { item: "plank".into() }]
    );
}

#[test]
fn a_heavy_piece_across_two_overhangs_tips_them_both() {
    let plank = |y| ("plank", [0.0, y, 10.0], [50.0, 10.0, 1.0]);
    let base = ("base", [0.0; 3], [40.0, 20.0, 10.0]);
    let weighing = |weight: u32| {
        broken_with(&[base, plank(0.0), plank(10.0), cube(40.0, 5.0, 11.0)], |job| {
            job["items"][1]["weight"] = json!(1);
            job["items"][2]["weight"] = json!(weight);
        })
    };
    assert_eq!(weighing(6), []);
    assert_eq!(weighing(7), [Broken::StackTips { item: "plank".into() }]);
}

#[test]
fn a_piece_comes_after_what_it_rests_on() {
    assert_eq!(
        broken_by(&[cube(0.0, 0.0, 10.0), cube(0.0, 0.0, 0.0)]),
        [Broken::BeforeItsSupport { item: "cube".into(), other: Body::Placement(1) }]
    );
}

#[test]
fn the_way_from_the_door_must_be_clear() {
    let door_first = [cube(50.0, 9.0, 0.0), cube(0.0, 0.0, 0.0)];
    assert_eq!(broken_by(&door_first), []);
    assert_eq!(
        broken_with(&door_first, door(100.0, 100.0)),
        [Broken::Blocked { item: "cube".into(), other: Body::Placement(0) }]
    );
    assert_eq!(broken_with(&[cube(50.0, 10.0, 0.0), cube(0.0, 0.0, 0.0)], door(100.0, 100.0)), []);
}

#[test]
fn placed_and_left_add_up_to_the_quantity() {
    let (mut job, mut plan) = case(&[cube(0.0, 0.0, 0.0)]);
    job["items"][0]["quantity"] = json!(3);
    let missing = Broken::Quantity { item: "cube".into(), placed: 1, left: 0, quantity: 3 };
    assert_eq!(broken(&job, &plan), [missing]);
    plan["left"] = json!([{"item": "cube", "quantity": 2, "reason": "no-room"}]);
    assert_eq!(broken(&job, &plan), []);
}

#[test]
fn fill_has_one_of_each_container_unless_the_job_says_more() {
    let (mut job, mut plan) = case(&[cube(0.0, 0.0, 0.0)]);
    job["items"][0]["quantity"] = json!(2);
    plan["loads"] = json!([plan["loads"][0], plan["loads"][0]]);
    assert_eq!(broken(&job, &plan), []);
    job["goal"] = json!("fill");
    let too_many = Broken::Available { container: "box".into(), used: 2, available: 1 };
    assert_eq!(broken(&job, &plan), [too_many]);
    job["containers"][0]["available"] = json!(2);
    assert_eq!(broken(&job, &plan), []);
}

#[test]
fn a_plan_uses_the_jobs_names_and_units() {
    let (job, plan) = case(&[cube(0.0, 0.0, 0.0)]);
    let changed = |change: &dyn Fn(&mut Value)| {
        let mut plan = plan.clone();
        change(&mut plan);
        broken(&job, &plan)
    };
    let unknown = Broken::UnknownItem { id: "ghost".into() };
    assert_eq!(changed(&|plan| plan["units"] = json!({"length": "cm"})), [Broken::Units]);
    assert_eq!(
        changed(&|plan| plan["loads"][0]["container"] = json!("van")),
        [Broken::UnknownContainer { id: "van".into() }]
    );
    let renamed = changed(&|plan| plan["loads"][0]["placements"][0]["item"] = json!("ghost"));
    assert!(renamed.contains(&unknown));
    let ghost = json!([{"item": "ghost", "quantity": 1, "reason": "no-room"}]);
    assert_eq!(changed(&|plan| plan["left"] = ghost.clone()), [unknown]);
}
