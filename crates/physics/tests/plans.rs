//! Pallets are read from a plan as they stand in it.

use loadwright_model::Job;
use loadwright_physics::{LoadedPallet, PlanError, Settings, World, at_rest, pallets};
use serde_json::{Value, from_value, json};

/// In centimetres and grams.
fn read(kind: &str, load: Value) -> Result<Vec<LoadedPallet>, PlanError> {
    let job = json!({
        "units": {"length": "cm", "weight": "g"},
        "containers": [{"id": "C", "kind": kind, "length": 240, "width": 80, "height": 200}],
        "items": [{"id": "A", "length": 40, "width": 30, "height": 20, "weight": 5000, "quantity": 3}],
        "rules": {"height_tolerance": 0.5},
    });
    let job = Job::new(from_value(job).unwrap()).unwrap();
    pallets(&job, &from_value(json!({"loads": [load]})).unwrap())
}

fn case(x: u32, z: u32, pallet: Option<u32>) -> Value {
    json!({"item": "A", "x": x, "y": 0, "z": z, "length": 40, "width": 30, "height": 20, "pallet": pallet})
}

fn stands(pallet: &LoadedPallet) -> bool {
    at_rest(&mut World::new(&[pallet.deck], &pallet.pieces, Settings::default())).stands()
}

#[test]
fn each_pallet_has_its_own_deck_and_cases() {
    let deck = |x| json!({"x": x, "y": 0, "z": 0, "length": 120, "width": 80, "height": 15});
    // The first case has its centre past its deck, and over the next.
    let cases = [case(105, 15, Some(0)), case(160, 15, Some(1)), case(160, 35, Some(1))];
    let load = json!({"container": "C", "pallets": [deck(0), deck(120)], "placements": cases});
    let found = read("vehicle", load).unwrap();
    assert_eq!(found.iter().map(stands).collect::<Vec<_>>(), [false, true]);
    assert_eq!(found[1].placements, [1, 2]);
    assert_eq!(found[1].pieces[0].mass, 5.0);
    assert_eq!(found[1].give, 0.005);
}

#[test]
fn a_whole_load_is_a_pallet_only_if_its_container_is_one() {
    let load = json!({"container": "C", "placements": [case(0, 0, None)]});
    assert!(read("vehicle", load.clone()).unwrap().is_empty());
    assert!(stands(&read("pallet", load).unwrap()[0]));
}

#[test]
fn a_plan_for_another_job_is_refused() {
    let load = json!({"container": "D", "placements": []});
    assert_eq!(read("pallet", load).unwrap_err(), PlanError::Unknown("D".into()));
}
