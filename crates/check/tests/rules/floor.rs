//! The line load on the floor, and the beds that spread it.

use crate::*;
use loadwright_check::verdict::{self, Concern, bed_needed};
use loadwright_model::{Container, Length, LengthUnit};

/// Coils of 9 t and 1,100 mm in a 20 ft container that is rated for 4.8 t a metre.
fn coils(starts: &[f64], bed: Option<f64>) -> (Value, Value) {
    let pieces: Vec<Piece> =
        starts.iter().map(|&x| ("coil", [x, 0.0, 0.0], [1100.0, 100.0, 40.0])).collect();
    let (mut job, mut plan) = case(&pieces);
    with(
        json!({"items/0/weight": 9000, "containers/0/length": 5898, "containers/0/max_line_load": 4800}),
    )(&mut job);
    for piece in plan["loads"][0]["placements"].as_array_mut().unwrap() {
        piece["bed"] = json!(bed);
    }
    (job, plan)
}

fn broken_by_coils(starts: &[f64], bed: Option<f64>) -> Vec<Broken> {
    let (job, plan) = coils(starts, bed);
    broken(&job, &plan)
}

#[test]
fn a_bed_spreads_a_heavy_piece_and_beds_that_overlap_add_up() {
    let spaced = [500.0, 2375.0, 4250.0];
    assert!(
        matches!(broken_by_coils(&spaced, None)[..], [Broken::LineLoad { load, .. }] if load.round() == 8182.0)
    );
    assert_eq!(broken_by_coils(&spaced, Some(1875.0)), []);
    assert!(matches!(broken_by_coils(&spaced, Some(1874.0))[..], [Broken::LineLoad { .. }]));
    assert!(matches!(
        broken_by_coils(&[500.0, 2374.0], Some(1875.0))[..],
        [Broken::LineLoad { .. }]
    ));
}

#[test]
fn a_bed_is_as_long_as_its_piece_and_lies_on_the_floor_inside() {
    let item = || "coil".to_owned();
    assert_eq!(broken_by_coils(&[387.5], Some(1875.0)), []);
    assert_eq!(broken_by_coils(&[387.0], Some(1875.0))[0], Broken::BedOutside { item: item() });
    assert_eq!(broken_by_coils(&[4411.0], Some(1875.0))[0], Broken::BedOutside { item: item() });
    assert_eq!(broken_by_coils(&[500.0], Some(-1.0))[0], Broken::BedTooShort { item: item() });
    let (job, mut plan) = coils(&[2000.0, 2000.0], Some(3750.0));
    plan["loads"][0]["placements"][1]["z"] = json!(40);
    assert_eq!(broken(&job, &plan), [Broken::BedOffFloor { item: item() }]);
}

#[test]
fn the_verdict_names_the_beds_and_the_pieces_on_an_overloaded_metre() {
    let concerns = |(job, plan)| {
        let (job, plan) = parsed(job, plan);
        let findings = verdict::of(&job, &plan.loads[0], None).unwrap().findings.into_iter();
        let of_the_floor = findings
            .filter(|it| matches!(it.concern, Concern::Bed { .. } | Concern::LineLoad { .. }));
        of_the_floor.map(|it| (it.concern, it.pieces)).collect::<Vec<_>>()
    };
    let bed = Concern::Bed { length: Length::whole(1875) };
    assert_eq!(concerns(coils(&[500.0, 2375.0], Some(1875.0))), [(bed, vec![0, 1])]);
    let crowded = concerns(coils(&[400.0, 3000.0, 4100.0], Some(1875.0)));
    assert!(matches!(&crowded[0], (Concern::LineLoad { .. }, pieces) if pieces == &[1, 2]));
}

#[test]
fn a_limit_per_foot_is_held_over_a_metre() {
    // A metre is 3.2808 ft, so at 1,000 lb a foot it holds 3,280.8 lb.
    let on_ten_inches = |pounds: u32| {
        let fields = json!({"units": {"length": "in", "weight": "lb"},
            "items/0/weight": pounds, "containers/0/max_line_load": 1000});
        broken_with(&[cube(0.0, 0.0, 0.0)], with(fields)).len()
    };
    assert_eq!([3280, 3281].map(on_ten_inches), [0, 1]);
}

#[test]
fn the_bed_that_a_piece_needs_is_its_weight_over_the_limit() {
    let mut container = Container::new("C", [Length::whole(6000); 3]);
    container.max_line_load = Some(Weight::whole(4800));
    let bed = |unit, weight, length| {
        bed_needed(&container, unit, Weight::whole(weight), Length::whole(length))
            .map(Length::to_f64)
    };
    assert_eq!(bed(LengthUnit::Mm, 9000, 1100), Some(1875.0));
    assert_eq!(bed(LengthUnit::Mm, 9001, 1100), Some(1876.0));
    assert_eq!(bed(LengthUnit::Mm, 9000, 1875), None);
    assert_eq!(bed(LengthUnit::Mm, 4800, 300), None);
    assert_eq!(bed(LengthUnit::In, 24000, 40), Some(60.0));
}

#[test]
fn the_heaviest_metre_is_the_one_that_trying_every_centimetre_finds() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let pieces: Vec<Piece> = (0..6)
            .map(|lane| {
                let x = f64::from(random.u8(..200));
                let id = ["a", "b", "c", "d", "e", "f"][lane];
                (id, [x, 10.0 * lane as f64, 0.0], [f64::from(random.u8(1..200)), 10.0, 10.0])
            })
            .collect();
        let mut fields = json!({"units/length": "cm", "containers/0/length": 400});
        (0..6).for_each(|item| fields[format!("items/{item}/weight")] = json!(100));
        let on_the_metre_from = |from: f64| -> f64 {
            let share = |(_, [x, ..], [length, ..]): &Piece| {
                ((x + length).min(from + 100.0) - x.max(from)).max(0.0) / length
            };
            100.0 * pieces.iter().map(share).sum::<f64>()
        };
        let expected = (0..=300).map(f64::from).map(on_the_metre_from).fold(0.0, f64::max);
        let found = figures_of(&pieces, fields).heaviest_metre.unwrap();
        assert!((found.line_load - expected).abs() < 1e-9, "seed {seed}");
        assert!((on_the_metre_from(found.from) - expected).abs() < 1e-9, "seed {seed}");
    }
}
