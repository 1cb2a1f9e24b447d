//! Pallets that are sized together with their vehicles.

use crate::{cuboid, job, placed, plan_with, random};
use fastrand::Rng;
use loadwright_model::{Load, Plan};
use serde_json::{Value, json};

fn truck() -> Value {
    let axles = json!([{"x": 914, "max_load": 10523.33}, {"x": 11176, "max_load": 10432.62}]);
    cuboid("truck", [16_015, 2572, 2743], json!({"max_weight": 20955.95, "axles": axles}))
}

fn layers(id: &str, height: f64, quantity: u32, weight: f64) -> Value {
    let others = json!({"quantity": quantity, "weight": weight, "vertical": ["height"]});
    cuboid(id, [1219.0, 1016.0, height], others)
}

fn order(items: &[Value]) -> Value {
    let pallet = json!({"length": 1219, "width": 1016, "deck_height": 146, "tare": 29.03});
    json!({"containers": [truck()], "pallet": pallet, "items": items})
}

/// Ten full pallets of 22 layers leave a truck the payload for 11 layers more.
fn payload_sized() -> Value {
    order(&[layers("A", 115.8, 1848, 89.21)])
}

/// The items of the pieces on each of its pallets.
fn pallets(load: &Load) -> Vec<Vec<&str>> {
    let pallets = load.placements.chunk_by(|one, next| one.pallet == next.pallet);
    pallets.map(|pieces| pieces.iter().map(|piece| piece.item.as_str()).collect()).collect()
}

fn mixed_pallets(plan: &Plan) -> usize {
    let is_mixed = |items: &Vec<&str>| items.iter().any(|item| *item != items[0]);
    plan.loads.iter().flat_map(pallets).filter(is_mixed).count()
}

#[test]
fn a_part_pallet_in_each_truck_saves_a_truck() {
    let plan = plan_with(&job(&payload_sized()), 10_000);
    assert_eq!((plan.loads.len(), placed(&plan), plan.optimal), (8, 1848, true));
    for load in &plan.loads {
        let full = pallets(load).iter().filter(|pieces| pieces.len() == 22).count();
        assert_eq!((full, load.pallets.len()), (10, 11));
    }
}

#[test]
fn pallets_stay_full_where_part_pallets_would_save_nothing() {
    let plan = plan_with(&job(&order(&[layers("A", 115.8, 22 * 87, 89.21)])), 10_000);
    let pallets: usize = plan.loads.iter().map(|load| load.pallets.len()).sum();
    assert_eq!((plan.loads.len(), pallets), (9, 87));
}

#[test]
fn a_part_pallet_tops_up_the_only_truck() {
    let mut json = payload_sized();
    json["goal"] = json!("fill");
    assert_eq!(placed(&plan_with(&job(&json), 10_000)), 231);
}

#[test]
fn a_part_pallet_of_cases_has_whole_layers() {
    // Four cases make a layer, and twelve layers a pallet.
    let others = json!({"quantity": 4 * 3 * 115, "weight": 44, "vertical": ["height"]});
    let plan = plan_with(&job(&order(&[cuboid("case", [600, 500, 210], others)])), 10_000);
    assert_eq!(plan.loads.len(), 3);
    assert!(plan.loads.iter().flat_map(pallets).all(|cases| cases.len() % 4 == 0));
}

#[test]
fn full_pallets_are_broken_up_and_mixed_only_to_save_a_truck() {
    // A truck has 30 places. Two tall layers leave the height for a low one, of which six fill a pallet.
    let plan = |tall: u32| {
        let items = [layers("tall", 1050.0, tall, 50.0), layers("low", 430.0, 24, 20.0)];
        plan_with(&job(&order(&items)), 20_000)
    };
    let saving = plan(56);
    assert_eq!(saving.loads.len(), 1);
    assert!((12..24).contains(&mixed_pallets(&saving)), "{}", mixed_pallets(&saving));
    let no_saving = plan(80);
    assert_eq!((no_saving.loads.len(), mixed_pallets(&no_saving)), (2, 0));
}

#[test]
fn a_full_floor_with_a_few_heavy_pallets_keeps_the_front_axle_limit() {
    // With the heavy pallets at the front wall, and no room to slide, the front axle is overloaded.
    let items = [layers("heavy", 180.0, 14 * 15, 175.0), layers("light", 320.0, 8 * 75, 35.0)];
    assert_eq!(plan_with(&job(&order(&items)), 10_000).loads.len(), 3);
}

/// Heavy cargo for a few trucks, with some of every rule that bears on sizing.
fn heavy_order(seed: u64) -> Value {
    let mut random = Rng::with_seed(seed);
    let mut items = Vec::new();
    for number in 0..random.u32(1..5) {
        let height = f64::from(random.u32(150..600));
        let mut item = layers(&format!("I{number}"), height, random.u32(20..120), height * 0.8);
        match random.u32(..12) {
            0 => item["stop"] = json!(2),
            1 => item["priority"] = json!(1),
            2 => item["together"] = json!(true),
            3 => item["order"] = json!("one"),
            4 => item["loose"] = json!(true),
            5 => item["max_load"] = json!(900),
            6 => item["turn"] = json!(false),
            7 | 8 => item["width"] = json!(random.u32(300..540)),
            _ => (),
        }
        item["group"] = json!(format!("G{number}"));
        items.push(item);
    }
    let mut json = order(&items);
    match random.u32(..12) {
        0 => json["goal"] = json!("fill"),
        1 => json["containers"][0]["available"] = json!(2),
        2 => json["pallet"]["slip_sheet"] = json!({"thickness": 3, "weight": 2}),
        3 => json["pallet"]["overhang"] = json!({"length": 20, "width": 30}),
        4 => json["rules"] = json!({"max_offset": 0.15}),
        5 if items.len() > 1 => json["rules"] = json!({"apart": [["G0", "G1"]]}),
        6 => json["containers"][0]["clearance"] = json!({"walls": 15, "roof": 50}),
        7 => json["containers"][0]["max_line_load"] = json!(3500),
        8 => {
            json["pallet"]["stackable"] = json!(true);
            json["pallet"]["max_height"] = json!(1300);
        }
        9 => {
            let van = cuboid("van", [4200, 2100, 2743], json!({"max_weight": 5000, "cost": 0.4}));
            json["containers"] = json!([truck(), van]);
        }
        _ => (),
    }
    json
}

#[test]
fn random_heavy_orders_pass_the_checker_whatever_the_order_of_their_rows() {
    for seed in random::seeds(60) {
        let mut json = heavy_order(seed);
        let plan = plan_with(&job(&json), 4000);
        if seed % 3 == 0 {
            json["items"].as_array_mut().unwrap().reverse();
            assert_eq!(plan_with(&job(&json), 4000), plan, "seed {seed}");
        }
    }
}
