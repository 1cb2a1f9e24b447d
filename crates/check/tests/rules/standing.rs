//! Cylinders that stand are judged by their true circle.

use crate::*;
use loadwright_model::Length;

fn drum(x: f64, y: f64, z: f64) -> Piece {
    ("drum", [x, y, z], CUBE)
}

#[test]
fn drums_may_touch_though_the_boxes_around_them_overlap() {
    assert_eq!(broken_by(&[drum(0.0, 0.0, 0.0), drum(8.0, 6.0, 0.0)]), []);
    assert_eq!(
        broken_by(&[drum(0.0, 0.0, 0.0), drum(7.999999, 6.0, 0.0)]),
        [Broken::Overlap { item: "drum".into(), other: Body::Placement(0) }]
    );
}

#[test]
fn the_corner_of_a_box_or_an_obstacle_may_touch_the_curve() {
    assert_eq!(broken_by(&[drum(0.0, 0.0, 0.0), cube(8.0, 9.0, 0.0)]), []);
    let overlap = |item: &str, other| [Broken::Overlap { item: item.into(), other }];
    assert_eq!(
        broken_by(&[drum(0.0, 0.0, 0.0), cube(8.0, 8.999999, 0.0)]),
        overlap("cube", Body::Placement(0))
    );
    let beside_a_post = |y: f64| {
        let post = json!([{"x": 8, "y": y, "length": 5, "width": 5, "height": 5}]);
        broken_with(&[drum(0.0, 0.0, 0.0)], with(json!({"containers/0/obstacles": post})))
    };
    assert_eq!(beside_a_post(9.0), []);
    assert_eq!(beside_a_post(8.9), overlap("drum", Body::Obstacle(0)));
}

#[test]
fn only_a_cylinder_has_an_axis_and_its_sizes_agree_with_it() {
    let with_axis = |piece: Piece, axis: Value| {
        let (job, mut plan) = case(&[piece]);
        plan["loads"][0]["placements"][0]["axis"] = axis;
        broken(&job, &plan)
    };
    let tall = ("drum", [0.0; 3], [10.0, 10.0, 20.0]);
    assert_eq!(with_axis(tall, json!("z")), []);
    assert_eq!(with_axis(tall, json!("x")), [Broken::Size { item: "drum".into() }]);
    assert_eq!(with_axis(tall, Value::Null), [Broken::Axis { item: "drum".into() }]);
    assert_eq!(with_axis(cube(0.0, 0.0, 0.0), json!("z")), [Broken::Axis { item: "cube".into() }]);
    assert_eq!(
        broken_with(&[tall], with(json!({"items/0/vertical": ["diameter"]}))),
        [Broken::Vertical { item: "drum".into() }]
    );
}

#[test]
fn a_drum_is_fully_supported_by_a_like_drum_or_by_boxes_that_cover_its_base() {
    for diameter in [0.000585, 0.407, 10.0, 33.333333] {
        let size = [diameter, diameter, 10.0];
        let tiers = [("drum", [1.0, 2.0, 0.0], size), ("drum", [1.0, 2.0, 10.0], size)];
        assert_eq!(broken_with(&tiers, support(1.0)), []);
    }
    let mut on_four =
        [[0.0, 0.0], [0.0, 10.0], [10.0, 0.0], [10.0, 10.0]].map(|[x, y]| cube(x, y, 0.0)).to_vec();
    on_four.push(drum(3.1, 7.7, 10.0));
    assert_eq!(broken_with(&on_four, support(1.0)), []);
}

#[test]
fn support_is_the_true_area_of_contact() {
    let share_of = |pieces: &[Piece]| match broken_with(pieces, support(1.0))[..] {
        [Broken::Support { share, .. }] => share.millionths(),
        ref other => panic!("{other:?}"),
    };
    // π/4; the lens of two circles 0.8 of a radius apart; and a circle less a segment.
    assert_eq!(share_of(&[drum(0.0, 0.0, 0.0), cube(0.0, 0.0, 10.0)]), 785_398);
    assert_eq!(share_of(&[drum(0.0, 0.0, 0.0), drum(4.0, 0.0, 10.0)]), 504_631);
    assert_eq!(share_of(&[cube(0.0, 0.0, 0.0), drum(2.5, 0.0, 10.0)]), 804_498);
}

#[test]
fn a_piece_over_the_corner_of_a_drums_box_does_not_rest_on_the_drum() {
    let over = |x: f64| {
        let lid = ("lid", [x, 9.0, 10.0], [12.0, 11.0, 1.0]);
        let pieces = [drum(0.0, 0.0, 0.0), ("base", [10.0, 9.0, 0.0], [10.0, 11.0, 10.0]), lid];
        broken_with(&pieces, with(json!({"items/0/stackable": false})))
    };
    assert_eq!(over(8.0), []);
    assert!(matches!(over(7.9)[..], [Broken::NotStackable { .. }]));
}

#[test]
fn weight_and_pressure_go_by_the_area_of_the_circle() {
    let board = ("board", [0.0, 0.0, 10.0], [20.0, 10.0, 1.0]);
    let pieces = [drum(0.0, 0.0, 0.0), cube(10.0, 0.0, 0.0), board];
    let on_the_drum = figures_of(&pieces, json!({"items/2/weight": 100})).burdens[0].weight;
    let quarter = std::f64::consts::FRAC_PI_4;
    assert!((on_the_drum - 100.0 * quarter / (1.0 + quarter)).abs() < 1e-9);

    // 1 kg on a circle of 10 mm is 12,732 kg/m².
    let pressed = |limit: u32| {
        let fields = json!({"items/0/weight": 1, "items/0/max_pressure": limit});
        broken_with(&[drum(0.0, 0.0, 0.0), drum(0.0, 0.0, 10.0)], with(fields))
    };
    assert_eq!(pressed(12_733), []);
    assert!(matches!(pressed(12_732)[..], [Broken::Pressed { .. }]));
}

#[test]
fn a_piece_tips_off_the_rim_and_stands_over_the_hole_between_drums() {
    let on_the_rim =
        |x: f64| broken_with(&[drum(0.0, 0.0, 0.0), cube(x, 4.0, 10.0)], support(0.01));
    assert_eq!(on_the_rim(3.0), []);
    assert_eq!(on_the_rim(3.01), [Broken::PieceTips { item: "cube".into() }]);

    let three = [drum(0.0, 0.0, 0.0), drum(0.0, 12.0, 0.0), drum(8.0, 6.0, 0.0)];
    assert_eq!(broken_with(&[&three[..], &[drum(2.0, 6.0, 10.0)]].concat(), support(0.1)), []);
    // Between two drums, the outline is the line that grazes both.
    let bridge = |x: f64| {
        let board = ("board", [x, 0.0, 10.0], [20.0, 22.0, 1.0]);
        broken_with(&[three[0], three[1], board], support(0.1))
    };
    assert_eq!(bridge(0.0), []);
    assert_eq!(bridge(0.01), [Broken::PieceTips { item: "board".into() }]);
}

#[test]
fn staggered_drums_are_loaded_and_unloaded_by_their_centres() {
    let [front, rear] = [drum(0.0, 0.0, 0.0), drum(8.0, 6.0, 0.0)];
    assert_eq!(broken_with(&[front, rear], door(100.0, 100.0)), []);
    assert_eq!(
        broken_with(&[rear, front], door(100.0, 100.0)),
        [Broken::Blocked { item: "drum".into(), other: Body::Placement(0) }]
    );
    let later = |item: usize| {
        broken_with(&[front, ("drum B", rear.1, CUBE)], |job| {
            door(100.0, 100.0)(job);
            job["items"][item]["stop"] = json!(2);
        })
    };
    assert_eq!(later(0), []);
    assert_eq!(later(1), [Broken::Stop { item: "drum".into(), other: Body::Placement(1) }]);
}

#[test]
fn tight_staggered_rows_have_no_gaps_and_no_play_and_loose_ones_do() {
    let rows = |count: u8| {
        let row = |row: u8| {
            let shift = f64::from(row % 2) * 300.0;
            (0..4 - row % 2).map(move |it| {
                ("drum", [400.0 * f64::from(row), shift + 600.0 * f64::from(it), 0.0], [500.0; 3])
            })
        };
        let (mut job, plan) = case(&(0..count).flat_map(row).collect::<Vec<_>>());
        job["items"][0]["weight"] = json!(200);
        job["containers"][0] = json!({"id": "box", "kind": "container", "length": 2100, "width": 2300, "height": 2000});
        let (job, plan) = parsed(job, plan);
        assert_eq!(check(&job, &plan), []);
        let verdict = loadwright_check::verdict::of(&job, &plan.loads[0], None).unwrap();
        (figures::of(&job, &plan.loads[0]).unwrap().gaps, verdict.findings)
    };
    let (gaps, findings) = rows(5);
    assert_eq!(gaps.map(|it| it.widest_sum), [Length::ZERO; 2]);
    assert_eq!(findings, []);
    let (gaps, findings) = rows(3);
    assert_eq!(gaps[0].widest_sum, Length::whole(800));
    let play = loadwright_check::verdict::Concern::PlayAlong { play: Length::whole(800) };
    assert!(findings.iter().any(|it| it.concern == play), "{findings:?}");
}
