//! Pieces that go into each other.

use crate::*;
use loadwright_check::verdict;

fn stack(id: &'static str, x: f64, count: u8) -> Vec<Piece> {
    (0..count).map(|tier| (id, [x, 0.0, 2.0 * f64::from(tier)], CUBE)).collect()
}

fn nesting(pieces: &[Piece], mut fields: Value) -> Vec<Broken> {
    fields["items/0/nested_height"] = json!(2);
    broken_with(pieces, with(fields))
}

#[test]
fn like_pieces_nest_only_in_line_and_exactly_their_nested_height_apart() {
    let strict = json!({"rules": {"min_support": 1, "height_tolerance": 5}});
    assert_eq!(nesting(&stack("cube", 0.0, 46), strict.clone()), []);
    assert_eq!(nesting(&stack("drum", 0.0, 46), strict), []);
    let overlaps = |upper: Piece| {
        matches!(nesting(&[cube(0.0, 0.0, 0.0), upper], json!({}))[..], [Broken::Overlap { .. }])
    };
    assert!(overlaps(cube(0.0, 0.0, 1.0)) && overlaps(cube(0.0, 0.0, 4.0)));
    assert!(overlaps(cube(0.1, 0.0, 2.0)) && overlaps(("other", [0.0, 0.0, 2.0], CUBE)));
    assert!(matches!(broken_by(&stack("cube", 0.0, 2))[..], [Broken::Overlap { .. }]));
}

#[test]
fn a_piece_that_is_turned_or_tipped_does_not_nest() {
    let upright = ("tray", [0.0; 3], [20.0, 15.0, 10.0]);
    let turned = nesting(&[upright, ("tray", [0.0, 0.0, 2.0], [15.0, 20.0, 10.0])], json!({}));
    assert!(matches!(turned[..], [Broken::Overlap { .. }]));
    let tipped = [0.0, 2.0].map(|z| ("tray", [50.0, 0.0, z], [20.0, 10.0, 15.0]));
    assert!(matches!(
        nesting(&[upright, tipped[0], tipped[1]], json!({}))[..],
        [Broken::Overlap { .. }]
    ));
}

#[test]
fn a_nested_piece_comes_after_the_one_below_and_passes_its_weight_to_it() {
    let mut pieces = stack("cube", 0.0, 5);
    pieces.push(("lid", [0.0, 0.0, 18.0], CUBE));
    let carrying = |limit: u32| {
        nesting(
            &pieces,
            json!({"items/0/weight": 1, "items/1/weight": 3, "items/0/max_load": limit}),
        )
    };
    assert_eq!(carrying(7), []);
    assert!(matches!(carrying(6)[..], [Broken::Crushed { load: 7.0, .. }]));
    pieces.swap(1, 2);
    assert_eq!(
        nesting(&pieces, json!({})),
        [Broken::BeforeItsSupport { item: "cube".into(), other: Body::Placement(2) }]
    );
}

#[test]
fn each_piece_passes_the_door_by_itself_and_blocks_with_its_full_height() {
    let low_door = json!({"containers/0/door": {"width": 10, "height": 10}});
    let [front, rear] = [0.0, 10.0].map(|x| stack("cube", x, 20));
    assert_eq!(nesting(&[&front[..], &rear[..]].concat(), low_door.clone()), []);
    assert_eq!(
        nesting(&[front[0], rear[0], front[1], rear[1]], low_door),
        [Broken::Blocked { item: "cube".into(), other: Body::Placement(1) }]
    );
}

#[test]
fn a_roof_high_nested_stack_is_not_squashed_does_not_fall_and_fills_its_own_room() {
    let tray = |tier: u8| ("tray", [0.0, 0.0, 25.0 * f64::from(tier)], [600.0, 400.0, 120.0]);
    let (mut job, plan) = case(&(0..87).map(tray).collect::<Vec<_>>());
    job["containers"][0] = json!({"id": "box", "length": 600, "width": 2000, "height": 2270});
    with(json!({"items/0/nested_height": 25, "items/0/weight": 1.5}))(&mut job);
    let (job, plan) = parsed(job, plan);
    let load = &plan.loads[0];
    assert_eq!(check(&job, &plan), []);
    let measures = verdict::of(&job, load, None).unwrap().measures;
    assert_eq!([measures.squashed, measures.may_fall], [0, 0]);
    assert_eq!(figures::of(&job, load).unwrap().gaps[1].to_secure.len(), 1);
    assert_eq!(load.filled_volume(&job), 600.0 * 400.0 * 2270.0);
}
