use super::*;
use crate::draft::Draft;
use loadwright_check::{Broken, Violation};
use loadwright_model::{Field, JobSpec, Length, Placement};

const MILLION: i64 = 1_000_000;

/// Two boxes of 20 × 10 × 10 on each other at the front, and one behind them, in 100 × 30 × 30.
fn three_boxes(pieces: &[usize]) -> Selection {
    let text = r#"{"containers": [{"id": "C", "length": 100, "width": 30, "height": 30, "door": {"width": 30, "height": 30}}],
        "items": [{"id": "A", "length": 20, "width": 10, "height": 10, "quantity": 3, "weight": 30, "max_load": 40, "vertical": ["height"]}]}"#;
    let job = loadwright_formats::json::read_job(text.as_bytes()).unwrap();
    let piece = |at: [i64; 3]| Placement::new("A", at.map(Length::whole), job.items[0].size());
    let plan = Plan::new(
        job.units,
        vec![Load::new("C", [[0, 0, 0], [0, 0, 10], [20, 0, 0]].map(piece).to_vec())],
        Vec::new(),
    );
    Selection {
        outcome: Arc::new(Outcome::judged(Arc::new(job), plan).unwrap()),
        load: 0,
        pieces: pieces.iter().copied().collect(),
    }
}

fn corners(selection: &Selection) -> Vec<[i64; 3]> {
    selection
        .own_load()
        .placements
        .iter()
        .map(|piece| piece.corner().map(|it| it.millionths() / MILLION))
        .collect()
}

fn dragged(selection: &Selection, wish: [i64; 2]) -> Selection {
    selection
        .moved(selection.grip().unwrap().snapped(wish.map(|it| it * MILLION), 3 * MILLION))
        .unwrap()
}

#[test]
fn a_dragged_piece_snaps_to_neighbours_and_walls_and_settles() {
    let beside = dragged(&three_boxes(&[1]), [42, 8]);
    assert_eq!(corners(&beside), [[0, 0, 0], [20, 0, 0], [40, 10, 0]]);
    assert_eq!((&beside.pieces, beside.outcome.violations.len()), (&BTreeSet::from([2]), 0));
    assert_eq!(corners(&dragged(&three_boxes(&[1]), [500, -7]))[2], [80, 0, 0]);
}

#[test]
fn what_rested_on_a_piece_comes_down_when_it_goes() {
    assert_eq!(corners(&dragged(&three_boxes(&[0]), [0, 20])), [[0, 0, 0], [20, 0, 0], [0, 20, 0]]);
    let without = three_boxes(&[0]).removed().unwrap();
    assert_eq!(corners(&without), [[0, 0, 0], [20, 0, 0]]);
    assert_eq!(without.outcome.plan.left, [Left::new("A", 1, Reason::Removed)]);
    let again = without.with_leftover("A", None).unwrap();
    assert_eq!(
        (corners(&again).len(), again.outcome.plan.left.len(), again.outcome.violations.len()),
        (3, 0, 0)
    );
}

#[test]
fn a_broken_rule_is_kept_and_named() {
    let crushed = dragged(&three_boxes(&[2]), [-20, 0]).outcome;
    assert!(matches!(
        crushed.violations[..],
        [loadwright_check::Violation { placement: Some(0), broken: Broken::Crushed { .. }, .. }]
    ));
    assert_eq!(
        crushed.complaints(Draft::new('.').numbers()),
        ["A carries 60\u{a0}kg; its limit is 40\u{a0}kg."]
    );
    let tipped = three_boxes(&[1]).turned(0).unwrap();
    assert_eq!(tipped.outcome.violations, []);
    assert!(matches!(
        three_boxes(&[2]).turned(1).unwrap().outcome.violations[0].broken,
        Broken::Vertical { .. }
    ));
}

#[test]
fn a_stack_goes_to_another_container_whole_and_an_emptied_one_goes() {
    let mut stack = three_boxes(&[]);
    stack.pieces = stack.grasp(0, Grasp::Stack);
    let sent = stack.sent_to(1).unwrap();
    assert_eq!(
        (sent.load, corners(&sent), sent.outcome.violations.len()),
        (1, vec![[0, 0, 0], [0, 0, 10]], 0)
    );
    let back = sent.sent_to(0).unwrap();
    assert_eq!(
        (
            back.load,
            back.outcome.loads.len(),
            back.outcome.pieces_loaded(),
            back.outcome.violations.len()
        ),
        (0, 1, 3, 0)
    );
}

fn solved(job: &Job) -> Plan {
    loadwright_solve::solve(job, &Default::default(), 1000).unwrap()
}

fn replanned(old: &Outcome, job: &Arc<Job>, attempts: &[Attempt]) -> Outcome {
    let outcomes = attempts
        .iter()
        .filter_map(|attempt| attempt.on(old, job.clone()))
        .filter_map(|it| it.merge(it.rest.as_ref().map(solved)));
    outcomes.min_by_key(|outcome| (outcome.pieces_left(), outcome.loads.len())).unwrap()
}

#[test]
fn locked_pieces_stay_with_what_holds_them_up() {
    let moved = dragged(&three_boxes(&[0, 1]), [60, 20]);
    let top = Selection { pieces: BTreeSet::from([2]), ..moved }.locked(true).unwrap();
    let outcome = replanned(&top.outcome, &top.outcome.job, Attempt::around_locks(&top.outcome));
    let locked = outcome.plan.loads[0].placements.iter().filter(|piece| piece.locked);
    assert_eq!(
        locked.map(|piece| piece.corner().map(Length::to_f64)).collect::<Vec<_>>(),
        [[60.0, 20.0, 0.0], [60.0, 20.0, 10.0]]
    );
    assert_eq!((outcome.pieces_loaded(), outcome.loads.len(), outcome.violations.len()), (3, 1, 0));
}

#[test]
fn cargo_goes_in_behind_a_piece_that_is_locked_near_the_door() {
    let last = dragged(&three_boxes(&[2]), [80, 0]).locked(true).unwrap();
    let outcome = replanned(&last.outcome, &last.outcome.job, Attempt::around_locks(&last.outcome));
    let first = &outcome.plan.loads[0].placements[0];
    assert_eq!((first.corner(), outcome.violations.len()), ([Length::ZERO; 3], 0));
}

#[test]
fn a_small_change_to_the_order_moves_few_pieces() {
    let mut draft = Draft::example('.');
    let job = draft.read().job.unwrap();
    let old = Outcome::new(job.clone(), solved(&job));
    [(4, "104"), (6, "98")]
        .into_iter()
        .for_each(|(row, quantity)| draft.set(draft.items[row].key, Field::Quantity, quantity));
    let new = replanned(&old, &draft.read().job.unwrap(), Attempt::TO_UPDATE);
    let stayed = new.plan.loads[0]
        .placements
        .iter()
        .filter(|piece| old.plan.loads[0].placements.contains(piece))
        .count();
    assert_eq!((new.pieces_loaded(), new.loads.len(), new.violations.len()), (482, 1, 0));
    assert!(stayed > 430, "{stayed}");
}

#[test]
fn random_edits_keep_the_counts_and_never_make_pieces_overlap() {
    use loadwright_formats::generate::{self, Rule};
    for seed in 0..6 {
        let (mut random, mut spec): (_, JobSpec) =
            (fastrand::Rng::with_seed(seed), generate::bischoff_ratcliff(6, seed));
        generate::add_rules(&mut spec, &[Rule::Door, Rule::Crush], seed);
        spec.pallet =
            (seed == 0).then(|| loadwright_model::Pallet::new([120, 100, 14].map(Length::whole)));
        let job = Arc::new(Job::new(spec).unwrap());
        let mut now = Selection::none(Arc::new(Outcome::new(job.clone(), solved(&job))), 0);
        for _ in 0..25 {
            now.pieces = now.grasp(
                random.usize(..now.own_load().placements.len().max(1)),
                [Grasp::Piece, Grasp::Stack, Grasp::Block][random.usize(..3)],
            );
            let edited = match random.u8(..5) {
                0 => now.turned(random.usize(..3)),
                1 => now.removed(),
                2 => now.sent_to(random.usize(..=now.outcome.loads.len())),
                3 => now.with_leftover(&job.items[random.usize(..6)].id, None),
                _ => now.grip().and_then(|grip| {
                    now.moved(grip.nudged(random.usize(..2), [-1, 1][random.usize(..2)]))
                }),
            };
            now = edited.unwrap_or(now);
            assert!(
                !now.outcome
                    .violations
                    .iter()
                    .any(|it| matches!(it.broken, Broken::Overlap { .. })),
                "seed {seed}"
            );
            assert_eq!(
                now.outcome.pieces_loaded() + now.outcome.pieces_left(),
                job.items.iter().map(|it| it.quantity as usize).sum::<usize>()
            );
        }
    }
}

#[test]
fn a_piece_has_a_bed_for_as_long_as_it_stands_on_the_floor() {
    let text = r#"{"units": {"length": "cm"},
        "containers": [{"id": "C", "length": 900, "width": 100, "height": 300, "max_line_load": 100}],
        "items": [{"id": "A", "length": 100, "width": 100, "height": 100, "quantity": 2, "weight": 150}]}"#;
    let job = Arc::new(loadwright_formats::json::read_job(text.as_bytes()).unwrap());
    let left = vec![Left::new("A", 2, Reason::Removed)];
    let plan = Plan::new(job.units, vec![Load::new("C", Vec::new())], left);
    let empty = Selection::none(Arc::new(Outcome::judged(job, plan).unwrap()), 0);
    let put_in = |into: &Selection, x: i64| {
        into.with_leftover("A", Some([x * MILLION, 50 * MILLION])).unwrap()
    };
    let beds = |selection: &Selection| -> Vec<Option<f64>> {
        selection.own_load().placements.iter().map(|piece| piece.bed.map(Length::to_f64)).collect()
    };
    let apart = put_in(&put_in(&empty, 200), 600);
    assert_eq!((beds(&apart), apart.outcome.violations.len()), (vec![Some(150.0); 2], 0));
    let stacked = dragged(&apart, [-400, 0]);
    assert_eq!(beds(&stacked), [Some(150.0), None]);
    assert!(matches!(
        stacked.outcome.violations[..],
        [Violation { broken: Broken::LineLoad { .. }, .. }]
    ));
}

/// Both lamps in the large carton for 52, where two small ones would cost 55.
fn priced_lamp() -> Selection {
    let file = include_str!("../../tests/fixtures/file-4-priced.json");
    let outcome = crate::saved::Work::from_file(file).unwrap().outcome.unwrap();
    Selection { outcome, load: 0, pieces: BTreeSet::from([1]) }
}

fn cost_and_mixes(outcome: &Outcome) -> (f64, usize) {
    assert_eq!(outcome.violations, []);
    (outcome.plan.cost.unwrap().to_f64(), outcome.plan.other_mixes.len())
}

#[test]
fn an_adjusted_plan_is_priced_again_and_keeps_its_mixes_only_for_the_same_cargo() {
    let in_two = priced_lamp().sent_to(1).unwrap().outcome;
    assert_eq!(cost_and_mixes(&in_two), (104.0, 1));
    assert_eq!(in_two.costs().unwrap().other_mixes[0].extra.to_f64(), -49.0);
    assert_eq!(cost_and_mixes(&priced_lamp().removed().unwrap().outcome), (52.0, 0));

    let mut lamp = priced_lamp();
    let mut plan = lamp.outcome.plan.clone();
    plan.other_mixes.push(Mix::of(&in_two.plan, &in_two.job).unwrap());
    lamp.outcome = Arc::new(lamp.outcome.with_plan(plan).unwrap());
    assert_eq!(cost_and_mixes(&lamp.sent_to(1).unwrap().outcome), (104.0, 1));
}

#[test]
fn a_plan_that_is_made_around_a_locked_piece_has_the_price_of_all_its_cargo() {
    let locked = priced_lamp().locked(true).unwrap().outcome;
    let around = Attempt::around_locks(&locked)[0].on(&locked, locked.job.clone()).unwrap();
    let rest = loadwright_solve::solve(around.rest.as_ref().unwrap(), &Default::default(), 500);
    assert_eq!(cost_and_mixes(&around.merge(rest.ok()).unwrap()), (52.0, 0));
}
