//! Cylinders that lie: on flat tops, in grooves, and against chocks.

use crate::*;
use loadwright_model::{ChockSide, Length};

/// The rise from one layer of touching cylinders of 100 to the next, rounded up from 86.6.
const RISE: f64 = 87.0;

fn pipe(y: f64, z: f64) -> Piece {
    ("pipe", [0.0, y, z], [600.0, 100.0, 100.0])
}

fn roll(x: f64, z: f64) -> Piece {
    ("roll", [x, 0.0, z], [100.0, 600.0, 100.0])
}

/// In a cube of 1000, with the chocks that the model gives.
fn chocked(pieces: &[Piece], fields: Value) -> (Job, Plan) {
    let (mut job, plan) = case(pieces);
    job["containers"][0] = json!({"id": "box", "length": 1000, "width": 1000, "height": 1000});
    with(fields)(&mut job);
    let (job, plan) = parsed(job, plan);
    let plan = plan.with_chocks(&job);
    (job, plan)
}

fn faults((job, plan): &(Job, Plan)) -> Vec<Broken> {
    check(job, plan).into_iter().map(|violation| violation.broken).collect()
}

fn faults_of(pieces: &[Piece]) -> Vec<Broken> {
    faults(&chocked(pieces, json!({})))
}

fn share(millionths: i64) -> Broken {
    let [share, needed] = [millionths, 800_000].map(Share::from_millionths);
    Broken::Support { item: "pipe".into(), share, needed }
}

#[test]
fn a_cylinder_lies_only_if_it_may_and_across_only_if_it_may_turn() {
    let with = |piece, fields| faults(&chocked(&[piece], fields));
    assert_eq!(with(pipe(0.0, 0.0), json!({"items/0/turn": false})), []);
    assert_eq!(
        with(roll(0.0, 0.0), json!({"items/0/turn": false})),
        [Broken::Turn { item: "roll".into() }]
    );
    assert_eq!(
        with(pipe(0.0, 0.0), json!({"items/0/vertical": ["height"]})),
        [Broken::Vertical { item: "pipe".into() }]
    );
}

#[test]
fn a_cylinder_needs_a_wall_a_box_a_neighbour_or_a_chock_on_each_side() {
    let unchocked = |pieces: &[Piece]| {
        let mut case = chocked(pieces, json!({}));
        assert_eq!(faults(&case), []);
        let chocks = std::mem::take(&mut case.1.loads[0].chocks);
        (chocks.len(), faults(&case).len())
    };
    let block = |y: f64| ("block", [0.0, y, 0.0], [200.0; 3]);
    assert_eq!(unchocked(&[pipe(400.0, 0.0)]), (4, 1));
    assert_eq!(unchocked(&[pipe(0.0, 0.0), pipe(100.0, 0.0), pipe(201.0, 0.0)]), (2, 1));
    assert_eq!(unchocked(&[pipe(1.0, 0.0), block(102.0)]), (0, 0));
    assert_eq!(unchocked(&[pipe(1.0, 0.0), block(102.1)]), (2, 1));
    assert_eq!(unchocked(&[pipe(1.1, 0.0), block(102.0)]), (2, 1));
    assert_eq!(unchocked(&[("roll", [0.0; 3], [100.0, 150.0, 100.0])]), (1, 1));
}

#[test]
fn a_chock_counts_only_on_its_side_and_where_it_can_hold() {
    let changed = |change: fn(&mut loadwright_model::Chock)| {
        let mut case = chocked(&[("roll", [0.0; 3], [100.0, 150.0, 100.0])], json!({}));
        change(&mut case.1.loads[0].chocks[0]);
        faults(&case)
    };
    let stray = [Broken::StrayChock { chock: 0 }, Broken::Rolls { item: "roll".into() }];
    assert_eq!(changed(|it| it.height = Length::whole(10)), []);
    assert_eq!(changed(|it| it.height = Length::whole(9)), stray);
    assert_eq!(changed(|it| it.side = ChockSide::Low), stray);
    assert_eq!(changed(|it| it.x = Length::whole(500)), stray);
    assert_eq!(changed(|it| it.z = Length::whole(1)), stray);
}

#[test]
fn on_flat_tops_the_length_under_its_lowest_line_counts() {
    let on = |y: f64, length: f64| {
        faults_of(&[("block", [0.0, y, 0.0], [length, 100.0, 50.0]), pipe(100.0, 50.0)])
    };
    assert_eq!(on(60.0, 480.0), []);
    assert_eq!(on(100.0, 450.0), [share(750_000)]);
    assert_eq!(on(49.0, 600.0), [share(0)]);
    // On a seam, the two tops hold the same stretch.
    let halves = [50.0, 150.0].map(|y| ("block", [0.0, y, 0.0], [360.0, 100.0, 50.0]));
    assert_eq!(faults_of(&[halves[0], halves[1], pipe(100.0, 50.0)]), [share(600_000)]);
    let drum = ("drum", [0.0; 3], [500.0, 500.0, 50.0]);
    assert_eq!(faults_of(&[drum, pipe(200.0, 50.0)]), []);
    assert_eq!(faults_of(&[drum, pipe(350.0, 50.0)]), [share(666_666)]);
}

#[test]
fn a_groove_holds_across_a_millimetre_and_no_more() {
    let at = |z: f64| faults_of(&[pipe(100.0, 0.0), pipe(200.0, 0.0), pipe(150.0, z)]);
    assert_eq!([at(86.602541), at(RISE), at(87.7)], [[], [], []]);
    assert!(matches!(at(86.60254)[..], [Broken::Overlap { .. }]));
    assert!(matches!(at(87.8)[..], [Broken::OnCurve { .. }]));
}

#[test]
fn one_cylinder_makes_a_groove_only_with_a_wall() {
    assert_eq!(faults_of(&[pipe(50.0, 0.0), pipe(0.0, RISE)]), []);
    let on_curve = [Broken::OnCurve { item: "pipe".into(), other: Body::Placement(0) }];
    assert_eq!(faults_of(&[pipe(150.0, 0.0), pipe(100.0, RISE)]), on_curve);
    assert_eq!(faults_of(&[pipe(0.0, 0.0), pipe(50.0, RISE)]), on_curve);
    assert_eq!(faults_of(&[pipe(0.0, 0.0), pipe(0.0, 100.0)]), on_curve);
}

#[test]
fn a_groove_supports_only_as_far_as_both_its_sides_reach() {
    let short = ("pipe B", [0.0, 200.0, 0.0], [420.0, 100.0, 100.0]);
    assert_eq!(faults_of(&[pipe(100.0, 0.0), short, pipe(150.0, RISE)]), [share(700_000)]);
    let stubs = [100.0, 200.0].map(|y| ("pipe B", [0.0, y, 0.0], [290.0, 100.0, 100.0]));
    let case = chocked(&[stubs[0], stubs[1], pipe(150.0, RISE)], json!({"rules/min_support": 0.4}));
    assert_eq!(faults(&case), [Broken::PieceTips { item: "pipe".into() }]);
}

#[test]
fn nothing_flat_stands_on_a_curve() {
    let board = ("board", [0.0, 0.0, 100.0], [600.0, 200.0, 10.0]);
    assert!(matches!(
        faults_of(&[pipe(0.0, 0.0), pipe(100.0, 0.0), board])[..],
        [Broken::OnCurve { .. }]
    ));
}

#[test]
fn a_cylinder_comes_after_its_groove_and_passes_its_weight_to_it() {
    let pile = [pipe(50.0, 0.0), pipe(150.0, 0.0), pipe(0.0, RISE), pipe(100.0, RISE + 0.5)];
    let (job, plan) = chocked(&pile, json!({"items/0/weight": 10}));
    assert_eq!(check(&job, &plan), []);
    let burdens = figures::of(&job, &plan.loads[0]).unwrap().burdens;
    assert_eq!(burdens.iter().map(|it| it.weight).collect::<Vec<_>>(), [15.0, 5.0, 0.0, 0.0]);
    let weak = chocked(&pile, json!({"items/0/weight": 10, "items/0/max_load": 14}));
    assert!(matches!(faults(&weak)[..], [Broken::Crushed { load: 15.0, .. }]));
    assert_eq!(
        faults_of(&[pile[0], pile[3], pile[1]]),
        [Broken::BeforeItsSupport { item: "pipe".into(), other: Body::Placement(2) }]
    );
}

#[test]
fn a_roll_is_lifted_over_lower_layers_but_not_over_its_own() {
    let with_door = |upper: [f64; 2]| {
        let lower = [0.0, 100.0, 200.0].map(|x| roll(x, 0.0));
        let pieces = [&lower[..], &upper.map(|x| roll(x, RISE))].concat();
        faults(&chocked(&pieces, json!({"containers/0/door": {"width": 900, "height": 900}})))
    };
    assert_eq!(with_door([50.0, 150.0]), []);
    assert_eq!(
        with_door([150.0, 50.0]),
        [Broken::Blocked { item: "roll".into(), other: Body::Placement(3) }]
    );
}

#[test]
fn cargo_in_a_groove_lies_above_what_forms_it() {
    let later = |item: usize| {
        let upper = ("pipe B", [0.0, 50.0, RISE], [600.0, 100.0, 100.0]);
        let pieces = [pipe(0.0, 0.0), pipe(100.0, 0.0), upper];
        faults(&chocked(&pieces, json!({format!("items/{item}/stop"): 2})))
    };
    assert_eq!(later(0), []);
    assert!(matches!(later(1)[..], [Broken::Stop { .. }, Broken::Stop { .. }]));
}

#[test]
fn a_chocked_pyramid_neither_falls_nor_shifts_sideways() {
    let layer = |tier: u8| {
        let y = move |it: u8| 50.0 * f64::from(tier) + 100.0 * f64::from(it);
        (0..9 - tier).map(move |it| pipe(y(it), RISE * f64::from(tier)))
    };
    let pyramid: Vec<Piece> = (0..9).flat_map(layer).collect();
    let fields = json!({"containers/0/kind": "container", "containers/0/length": 600,
        "containers/0/width": 2000, "items/0/weight": 1});
    let (job, plan) = chocked(&pyramid, fields);
    assert_eq!(check(&job, &plan), []);
    assert_eq!(loadwright_check::verdict::of(&job, &plan.loads[0], None).unwrap().findings, []);
    assert_eq!(figures::of(&job, &plan.loads[0]).unwrap().gaps[1].to_secure.len(), 0);
}

#[test]
fn the_models_chocks_satisfy_the_checker_in_any_row_of_rolls_and_boxes() {
    let mut random = fastrand::Rng::with_seed(0);
    let mut valid = 0;
    for _ in 0..2000 {
        let level = [0.0, 50.0][random.usize(..2)];
        let mut pieces = vec![("block", [0.0; 3], [1000.0, 1000.0, 50.0])];
        pieces.retain(|_| level > 0.0);
        let mut y = 0.0;
        for _ in 0..5 {
            let (id, size) = [
                ("pipe", [600.0, 100.0, 100.0]),
                ("pipe B", [90.0, 63.5, 63.5]),
                ("drum", [80.0; 3]),
                ("roll", [40.0, 120.0, 40.0]),
                ("carton", [100.0, 30.0, 45.0]),
            ][random.usize(..5)];
            y += [0.0, 0.0, 1.0, 1.5, 20.0, -1.5][random.usize(..6)];
            pieces.push((id, [f64::from(random.u8(..4) * 50), y, level], size));
            y += size[1];
        }
        let faults = faults_of(&pieces);
        let is_misplaced =
            |it: &Broken| matches!(it, Broken::Overlap { .. } | Broken::Outside { .. });
        assert!(faults.iter().all(is_misplaced), "{pieces:?} {faults:?}");
        valid += usize::from(faults.is_empty());
    }
    assert!(valid > 1000, "{valid}");
}
