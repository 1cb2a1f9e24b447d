//! The fewest containers, the right ones, and what they cost.

use crate::{containers, cuboid, job, placed, plan_with, random};
use fastrand::Rng;
use loadwright_model::{Mix, Plan};
use serde_json::{Value, json};

fn shipped(containers: &[Value], items: &[Value], effort: u64) -> Plan {
    let plan = plan_with(&job(&json!({"containers": containers, "items": items})), effort);
    assert_eq!(plan.left, []);
    plan
}

fn described(mix: &Mix) -> String {
    let counts = mix.containers.iter().map(|it| format!("{} {}", it.count, it.container));
    format!("{} for {}", counts.collect::<Vec<_>>().join(" + "), mix.cost)
}

#[test]
fn every_plan_for_a_fleet_passes_the_checker() {
    let mut loads = 0;
    let mut mixes = 0;
    for seed in random::seeds(60) {
        let plan = plan_with(&job(&random::job_for_a_fleet(seed)), 6000);
        loads += plan.loads.len();
        mixes += plan.other_mixes.len();
    }
    assert!(loads > 150 && mixes > 10, "{loads} loads, {mixes} mixes");
}

/// Two lanes of stacks that each end a little short of the door, in order of their stops.
fn full_floor(random: &mut Rng) -> Vec<Value> {
    let mut stacks = Vec::new();
    for width in [1400, 1000] {
        let mut front = 0;
        while front < 13_400 {
            let rest = 13_400 - front;
            let length = if rest <= 1700 { rest } else { random.u32(60..=110) * 10 };
            let handling = json!({"vertical": ["height"], "floor_only": true, "weight": 400, "stop": 3 - front / 4500});
            stacks.push(cuboid(&format!("{width}-{front}"), [length, width, 1800], handling));
            front += length;
        }
    }
    stacks
}

#[test]
fn a_floor_of_unlike_stacks_for_three_stops_goes_into_one_trailer_again() {
    let door = json!({"door": {"width": 2440, "height": 2700}});
    let trailer = [cuboid("trailer", [13_500, 2440, 2700], door)];
    for seed in 0..3 {
        let stacks = full_floor(&mut Rng::with_seed(seed));
        assert_eq!(shipped(&trailer, &stacks, 60_000).loads.len(), 1, "seed {seed}");
    }
}

#[test]
fn unlike_pieces_that_were_cut_from_twelve_bins_go_back_into_them() {
    let random = &mut Rng::with_seed(1);
    let mut pieces = Vec::new();
    for _ in 0..12 {
        let mut parts = vec![[100_u32; 3]];
        for axis in 0..3 {
            let mut part = parts[0];
            parts[0][axis] = random.u32(30..70);
            part[axis] = 94 - parts[0][axis];
            parts.push(part);
        }
        pieces.extend(parts);
    }
    let fixed = json!({"vertical": ["height"], "turn": false});
    let item = |(index, size): (usize, [u32; 3])| cuboid(&index.to_string(), size, fixed.clone());
    let items: Vec<Value> = pieces.into_iter().enumerate().map(item).collect();
    let bins = [cuboid("bin", [100; 3], json!({}))];
    let job = job(&json!({"containers": bins, "items": items, "rules": {"min_support": 0}}));
    assert_eq!(plan_with(&job, 20_000).loads.len(), 12);
}

#[test]
fn each_load_gets_the_smallest_carton_of_a_large_catalogue_that_takes_it() {
    let carton = |side: u32| cuboid(&format!("cube{side}"), [side; 3], json!({"max_weight": 9999}));
    let catalogue: Vec<Value> = (10..1000).step_by(10).map(carton).collect();
    let cubes = [cuboid("cube", [100; 3], json!({"quantity": 198, "weight": 100}))];
    assert_eq!(containers(&shipped(&catalogue, &cubes, 3000)), ["cube500", "cube500"]);
}

#[test]
fn one_large_carton_is_found_beyond_many_that_only_have_the_volume() {
    let flat = |number: u32| cuboid(&format!("flat{number}"), [190, 190, 100 + number], json!({}));
    let mut catalogue: Vec<Value> = (0..60).map(flat).collect();
    catalogue.extend([300, 400].map(|side| cuboid(&format!("cube{side}"), [side; 3], json!({}))));
    let cubes = [cuboid("cube", [100; 3], json!({"quantity": 20}))];
    assert_eq!(containers(&shipped(&catalogue, &cubes, 3000)), ["cube300"]);
}

#[test]
fn keeping_many_small_items_together_takes_no_more_containers_and_splits_few() {
    let random = &mut Rng::with_seed(0);
    let line = |index: u32| {
        let size = [(); 3].map(|_| random.u32(40..110) * 5);
        cuboid(&index.to_string(), size, json!({"quantity": random.u32(7..30), "together": true}))
    };
    let items: Vec<Value> = (0..120).map(line).collect();
    let door = json!({"door": {"width": 2340, "height": 2585}});
    let plan = shipped(&[cuboid("40hc", [12_032, 2352, 2698], door)], &items, 15_000);
    assert_eq!(plan.loads.len(), 2);
    let is_split = |item: &&Value| {
        plan.loads.iter().all(|load| load.placements.iter().any(|piece| piece.item == item["id"]))
    };
    assert!(items.iter().filter(is_split).count() <= 5);
}

#[test]
fn a_plan_tells_what_the_next_best_mixes_cost() {
    let holds = [
        cuboid("small", [20, 10, 10], json!({"cost": 13})),
        cuboid("large", [40, 10, 10], json!({"cost": 20})),
    ];
    let plan = shipped(&holds, &[cuboid("cube", [10; 3], json!({"quantity": 6}))], 3000);
    assert_eq!(
        (containers(&plan), plan.cost.unwrap().to_string()),
        (vec!["large", "small"], "33".into())
    );
    let mixes: Vec<String> = plan.other_mixes.iter().map(described).collect();
    assert_eq!(mixes, ["3 small for 39", "2 large for 40"]);
}

#[test]
fn weight_decides_between_a_rate_and_a_flat_price() {
    let holds = [
        cuboid("by weight", [400; 3], json!({"cost": 2, "rate": 1})),
        cuboid("flat", [400; 3], json!({"cost": 12})),
    ];
    for (weight, container, cost) in [(1, "by weight", "6"), (5, "flat", "12")] {
        let parcels = [cuboid("parcel", [200; 3], json!({"quantity": 4, "weight": weight}))];
        let plan = shipped(&holds, &parcels, 3000);
        assert_eq!(
            (containers(&plan), plan.cost.unwrap().to_string()),
            (vec![container], cost.into())
        );
    }
}

#[test]
fn volumetric_weight_makes_two_small_cartons_cheaper_than_one_large() {
    let tariff = json!({"cost": 1, "rate": 1, "volumetric_divisor": 5000});
    let cartons = [cuboid("small", [200; 3], tariff.clone()), cuboid("large", [400; 3], tariff)];
    let plan = shipped(
        &cartons,
        &[cuboid("pillow", [200; 3], json!({"quantity": 2, "weight": 0.3}))],
        3000,
    );
    assert_eq!((containers(&plan), placed(&plan)), (vec!["small", "small"], 2));
    assert_eq!(plan.cost.unwrap().to_string(), "5.2");
}
