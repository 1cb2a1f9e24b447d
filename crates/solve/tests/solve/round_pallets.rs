//! Cylinders and nested goods on pallets.

use crate::{checked, cuboid, job, placed, plan, plan_with};
use fastrand::Rng;
use loadwright_model::{
    Axis, Container, Job, Length, Placement, Plan, Reason, RoundPattern, Side, StackLimit, Study,
};
use loadwright_solve::{Options, PalletSearch, SolveError, solve};
use serde_json::{Value, json};

fn with(mut fields: Value, others: Value) -> Value {
    fields.as_object_mut().unwrap().extend(others.as_object().unwrap().clone());
    fields
}

fn drum(diameter: i32, height: i32, others: Value) -> Value {
    with(json!({"id": "drum", "diameter": diameter, "height": height}), others)
}

fn pallet([length, width]: [i32; 2], others: Value) -> Value {
    with(json!({"length": length, "width": width, "deck_height": 150, "max_height": 2000}), others)
}

fn overhang(length: i32) -> Value {
    json!({"overhang": {"length": length, "width": length}})
}

fn in_a_trailer(items: &[Value], pallet: Value) -> Value {
    let trailer = cuboid("trailer", [13_620, 2480, 2700], json!({}));
    json!({"containers": [trailer], "items": items, "pallet": pallet})
}

/// The study of the job's first item. Each of its full and last pallets passes the checker.
fn studied(job: &Job, options: &Options, effort: u64) -> Study {
    let mut search = PalletSearch::new(job, options).unwrap();
    search.run_until(effort);
    let study = search.study();
    let pallets = study.stacks.iter().flat_map(|stack| [&stack.layers, &stack.last]);
    for layers in pallets.filter(|layers| !layers.is_empty()) {
        let mut spec = (**job).clone();
        spec.items.truncate(1);
        spec.items[0].quantity = study.count(layers) as u32;
        spec.containers = vec![Container::new("room", [Length::whole(9000); 3])];
        let corner = [500, 500, 0].map(Length::whole);
        let mut load = study.load(layers, &spec.items[0].id, job.pallet.as_ref().unwrap(), corner);
        load.container = "room".to_owned();
        let job = Job::new(spec).unwrap();
        checked(&job, Plan::new(job.units, vec![load], Vec::new()).with_chocks(&job));
    }
    study
}

fn study(item: Value, pallet: Value) -> Study {
    studied(&job(&in_a_trailer(&[item], pallet)), &Options::default(), 2000)
}

/// The pieces in a layer of the best stack, and in the whole of it.
fn best(study: &Study) -> [usize; 2] {
    let Some(stack) = study.stacks.first() else { return [0; 2] };
    [study.count(&stack.layers[..1]), study.count(&stack.layers)]
}

/// The pieces on each pallet of a plan, the fullest first.
fn pallets(plan: &Plan) -> Vec<&[Placement]> {
    let runs =
        plan.loads.iter().flat_map(|load| load.placements.chunk_by(|a, b| a.pallet == b.pallet));
    let mut pallets: Vec<_> = runs.filter(|run| run[0].pallet.is_some()).collect();
    pallets.sort_by_key(|pieces| std::cmp::Reverse(pieces.len()));
    pallets
}

fn counts(plan: &Plan) -> Vec<usize> {
    pallets(plan).iter().map(|pieces| pieces.len()).collect()
}

#[test]
fn a_pallet_takes_the_drums_that_the_trade_counts_on() {
    for (diameter, deck, count) in [
        (300, [1200, 800], 9),
        (408, [1200, 800], 4),
        (585, [1200, 800], 2),
        (408, [1200, 1000], 6),
        (575, [1150, 1150], 4),
    ] {
        let study = study(drum(diameter, 880, json!({})), pallet(deck, json!({})));
        assert_eq!(best(&study), [count, 2 * count], "{diameter} on {deck:?}");
        assert!(study.layers.iter().all(|layer| layer.axis == Some(Axis::Z)));
    }
}

#[test]
fn the_gallery_offers_plainer_patterns_beside_the_best() {
    let job = job(&in_a_trailer(&[drum(140, 1500, json!({}))], pallet([800, 800], json!({}))));
    let patterns = |method: &str| {
        let study = studied(&job, &method.parse().unwrap(), 2000);
        study.stacks.iter().map(|it| (it.round.unwrap(), study.count(&it.layers))).collect()
    };
    let all = [
        (RoundPattern::Irregular, 32),
        (RoundPattern::Staggered, 30),
        (RoundPattern::Straight, 25),
    ];
    let [auto, one_block]: [Vec<_>; 2] = ["auto", "one-block"].map(patterns);
    assert_eq!(auto, all);
    assert_eq!(one_block, all[2..]);
}

#[test]
fn drums_overhang_only_as_far_as_they_need_and_are_held_up() {
    let on = |deck, others| study(drum(585, 1500, json!({})), pallet(deck, others));
    assert_eq!(best(&on([1219, 1016], json!({})))[0], 2);
    let three = on([1219, 1016], overhang(60));
    assert_eq!(best(&three)[0], 3);
    let pieces = &three.layers[three.stacks[0].layers[0]].pieces;
    assert!(pieces.iter().all(|&[x, y, ..]| x.min(y) > Length::whole(-25)), "{pieces:?}");
    // Four drums have 82% of their circles on the first deck, though only 73% of their squares.
    assert_eq!(best(&on([1000, 1000], overhang(300)))[0], 4);
    assert!(best(&on([960, 960], overhang(300)))[0] < 4);
}

#[test]
fn a_stack_of_drums_names_what_limits_it() {
    let limit = |item: Value, others: Value| {
        let study = study(drum(400, 450, item), pallet([1200, 800], others));
        (best(&study)[1], study.stacks[0].limited_by)
    };
    assert_eq!(limit(json!({}), json!({"stacking": "interlocked"})), (24, StackLimit::Height));
    assert_eq!(
        limit(json!({}), json!({"slip_sheet": {"thickness": 20}})),
        (18, StackLimit::Height)
    );
    assert_eq!(limit(json!({"weight": 50}), json!({"max_weight": 700})), (12, StackLimit::Weight));
    assert_eq!(
        limit(json!({"weight": 50, "max_load": 100}), json!({})),
        (18, StackLimit::Crushing)
    );
    // Two drums press with 796 kg/m² on a circle, and would with 625 on a square.
    let pressed = json!({"weight": 50, "max_pressure": 700});
    assert_eq!(limit(pressed, json!({})), (12, StackLimit::Crushing));
}

#[test]
fn the_last_drums_go_on_a_pallet_of_their_own() {
    let case = |id| cuboid(id, [400, 400, 450], json!({"quantity": 2}));
    let items = [drum(400, 450, json!({"quantity": 53})), case("A"), case("B")];
    let plan = plan(in_a_trailer(&items, pallet([1200, 800], json!({}))));
    assert_eq!(counts(&plan), [24, 24, 5, 4]);
    for piece in &plan.loads[0].placements {
        assert_eq!(piece.axis, (piece.item == "drum").then_some(Axis::Z));
    }
}

#[test]
fn pallets_of_drums_keep_the_limits_of_a_load() {
    let limited = |points: i32| {
        let items = [drum(408, 532, json!({"quantity": 20, "amounts": {"points": 1}}))];
        let mut job = in_a_trailer(&items, pallet([1200, 1000], json!({})));
        job["containers"][0]["limits"] = json!({"points": points});
        plan(job)
    };
    assert_eq!(counts(&limited(10)), [10, 10]);
    assert_eq!(limited(0).left[0].reason, Reason::Limit);
}

#[test]
fn a_pallet_stands_on_drums_only_if_their_circles_hold_it_up() {
    let highest_deck = |min_support: f64| {
        let items = [drum(575, 880, json!({"quantity": 240}))];
        let others = json!({"stackable": true, "max_height": 1100});
        let job = in_a_trailer(&items, pallet([1150, 1150], others));
        let plan = plan(with(job, json!({"rules": {"min_support": min_support}})));
        plan.loads.iter().flat_map(|load| &load.pallets).map(|deck| deck.z).max().unwrap()
    };
    // Four circles cover 78.5% of the deck.
    assert_eq!([0.78, 0.79].map(highest_deck), [1030, 0].map(Length::whole));
}

#[test]
fn rolls_that_may_only_lie_make_one_layer() {
    let roll = drum(250, 1100, json!({"quantity": 7, "vertical": ["diameter"]}));
    let plan = plan(in_a_trailer(&[roll], pallet([1200, 800], json!({"stackable": true}))));
    assert_eq!(counts(&plan), [3, 3, 1]);
    let lies_on_a_deck =
        |it: &Placement| it.z == Length::whole(150) && matches!(it.axis, Some(Axis::X | Axis::Y));
    assert!(plan.loads[0].placements.iter().all(lies_on_a_deck));
}

#[test]
fn nested_goods_stand_in_columns_with_no_slip_sheets() {
    let nesting = json!({"nested_height": 50, "quantity": 300, "weight": 1});
    let sheets = json!({"slip_sheet": {"thickness": 5, "weight": 1}, "stacking": "interlocked"});
    // The first takes 300 of the 1,850 above the deck, and 31 more take the rest.
    let tray = cuboid("tray", [600, 400, 300], nesting.clone());
    for (item, expected) in [(tray, &[128, 128, 44][..]), (drum(400, 300, nesting), &[192, 108])] {
        let plan = plan(in_a_trailer(&[item], pallet([1200, 800], sheets.clone())));
        assert_eq!(counts(&plan), expected);
        assert!(plan.loads[0].pallets.iter().all(|deck| deck.sheets.is_empty()));
    }
}

#[test]
fn a_pallet_has_at_most_twenty_thousand_pieces() {
    let vials = |diameter| {
        let item = drum(diameter, 20, json!({"quantity": 21_000}));
        job(&in_a_trailer(&[item], pallet([1200, 800], json!({}))))
    };
    assert_eq!(pallets(&plan_with(&vials(40), 0)).len(), 2);
    assert_eq!(solve(&vials(4), &Options::default(), 0), Err(SolveError::TooFineForAPallet));
}

fn random_item(random: &mut Rng, id: usize, largest: i32) -> Value {
    let height = random.i32(100..largest);
    let mut item = match random.u8(..4) {
        0 => cuboid("", [random.i32(150..largest), random.i32(150..largest), height], json!({})),
        _ => drum(random.i32(150..largest), height, json!({})),
    };
    let lying = [json!(["diameter"]), json!(["height", "diameter"])];
    let options = [
        ("nested_height", json!(random.i32(height / 8..height))),
        ("max_load", json!(random.i32(0..150))),
        ("max_pressure", json!(random.i32(100..2000))),
        ("max_stack", json!(random.i32(1..5))),
        ("turn", json!(false)),
    ];
    for (field, value) in options.into_iter().filter(|_| random.u8(..4) == 0) {
        item[field] = value;
    }
    if item["diameter"].is_number() && random.u8(..4) == 0 {
        item["vertical"] = lying[random.usize(..2)].clone();
    }
    let others = json!({"quantity": random.i32(1..80), "weight": random.i32(0..60)});
    with(with(item, others), json!({"id": id.to_string()}))
}

fn random_pallet(random: &mut Rng) -> Value {
    let mut pallet = pallet([random.i32(800..1300), random.i32(600..1200)], json!({"tare": 20}));
    let options = [
        ("overhang", json!({"length": random.i32(-30..300), "width": random.i32(-30..300)})),
        ("slip_sheet", json!({"thickness": random.i32(1..10), "weight": 1})),
        ("stacking", json!("interlocked")),
        ("stackable", json!(true)),
        ("max_weight", json!(random.i32(100..1000))),
        ("max_height", json!(random.i32(700..1400))),
    ];
    for (field, value) in options.into_iter().filter(|_| random.bool()) {
        pallet[field] = value;
    }
    pallet
}

fn random_job(random: &mut Rng, items: &[Value]) -> Job {
    let min_support = [0.0, 0.3, 0.6, 0.8, 1.0][random.usize(..5)];
    let rules = json!({"rules": {"min_support": min_support}});
    job(&with(in_a_trailer(items, random_pallet(random)), rules))
}

fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("LOADWRIGHT_SEEDS").map_or(60, |seeds| seeds.parse().unwrap())
}

#[test]
fn random_studies_have_sound_stacks_and_no_fewer_drums_than_squares() {
    for seed in seeds() {
        let random = &mut Rng::with_seed(seed);
        let item = random_item(random, 0, 1100);
        let job = random_job(random, &[item]);
        let round = studied(&job, &Options::default(), 200);
        let mut spec = (*job).clone();
        if spec.items[0].vertical == [Side::Height] && spec.items[0].max_pressure.is_none() {
            spec.items[0].diameter = None;
            let square = studied(&Job::new(spec).unwrap(), &Options::default(), 200);
            assert!(best(&round)[1] >= best(&square)[1], "seed {seed}");
        }
    }
}

#[test]
fn random_cylinders_and_nested_goods_are_all_loaded_and_share_no_pallet() {
    for seed in seeds() {
        let random = &mut Rng::with_seed(seed);
        // Pieces of this size fit every random pallet.
        let items: Vec<Value> =
            (0..random.usize(1..4)).map(|id| random_item(random, id, 540)).collect();
        let job = random_job(random, &items);
        let plan = plan_with(&job, 500);
        let pieces: u32 = job.items.iter().map(|item| item.quantity).sum();
        assert_eq!(placed(&plan), pieces as usize, "seed {seed}");
        for item in job.items.iter().filter(|it| it.diameter.or(it.nested_height).is_some()) {
            let is_own = |piece: &Placement| piece.item == item.id;
            let is_shared = |it: &[Placement]| it.iter().any(is_own) && !it.iter().all(is_own);
            assert!(!pallets(&plan).into_iter().any(is_shared), "seed {seed}");
        }
    }
}
