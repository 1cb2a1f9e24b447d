//! Mixed pallets: they stand, are low and even, and are built in the picking order.

use crate::{cuboid, job, placed, plan_with, random};
use fastrand::Rng;
use loadwright_model::{Job, Placement, Plan};
use serde_json::{Value, json};
use std::collections::BTreeSet;

const EFFORT: u64 = 40_000;

/// Unlike retail cases with the volume of a EUR pallet loaded solid to this height.
fn retail_cases(seed: u64, level: u32) -> Vec<Value> {
    let mut rng = Rng::with_seed(seed);
    let mut items = Vec::new();
    let mut volume = 0;
    while volume < 1200 * 800 * level / 1000 {
        let size = [rng.u32(280..460), rng.u32(180..310), rng.u32(90..260)];
        let own = size.iter().product::<u32>() / 1000;
        let weight = own * rng.u32(15..85) / 100_000 + 1;
        let fields = json!({"weight": weight, "vertical": ["height"]});
        items.push(cuboid(&format!("case {:03}", items.len()), size, fields));
        volume += own;
    }
    items
}

fn in_a_trailer(items: Vec<Value>) -> Value {
    json!({
        "containers": [cuboid("trailer", [13600, 2450, 2700], json!({}))],
        "pallet": {"length": 1200, "width": 800, "deck_height": 144, "max_height": 1944},
        "items": items})
}

fn on_carriers(items: Vec<Value>) -> Value {
    json!({"containers": [cuboid("EUR", [1200, 800, 1800], json!({"kind": "pallet"}))], "items": items})
}

fn pallets(plan: &Plan) -> Vec<Vec<&Placement>> {
    let loads = plan.loads.iter();
    let pallets = loads.flat_map(|load| load.placements.chunk_by(|a, b| a.pallet == b.pallet));
    pallets.map(|pieces| pieces.iter().collect()).collect()
}

fn height(pallet: &[&Placement]) -> f64 {
    pallet.iter().map(|it| (it.z + it.height).to_f64()).fold(0.0, f64::max)
}

/// Those that have a tenth or more of its base on them.
fn bearers<'a>(pallet: &[&'a Placement], upper: &Placement, tolerance: f64) -> Vec<&'a Placement> {
    let bears = |lower: &&Placement| {
        let shared = |axis: usize| {
            let end = |it: &Placement| it.corner()[axis] + it.extent()[axis];
            let start = upper.corner()[axis].max(lower.corner()[axis]);
            (end(upper).min(end(lower)) - start).to_f64().max(0.0)
        };
        (0.0..=tolerance).contains(&(upper.z - lower.z - lower.height).to_f64())
            && shared(0) * shared(1) >= 0.1 * upper.length.to_f64() * upper.width.to_f64()
    };
    pallet.iter().copied().filter(bears).collect()
}

fn weight(job: &Job, piece: &Placement) -> f64 {
    job.items.iter().find(|item| item.id == piece.item).unwrap().weight.to_f64()
}

fn heavy_on_light(job: &Job, pallet: &[&Placement]) -> usize {
    let is_too_heavy = |upper: &&&Placement| {
        bearers(pallet, upper, 0.0).iter().any(|it| weight(job, upper) > 2.0 * weight(job, it))
    };
    pallet.iter().filter(is_too_heavy).count()
}

/// In degrees: the least tilt that tips a column of cases that each stand on one other, with nothing to lean on.
fn weakest_column(job: &Job, pallet: &[&Placement]) -> f64 {
    let mut least: f64 = 90.0;
    for (index, foot) in pallet.iter().enumerate() {
        let mut column = vec![*foot];
        for upper in &pallet[index + 1..] {
            if matches!(bearers(pallet, upper, 0.0)[..], [only] if column.contains(&only)) {
                column.push(upper);
            }
        }
        let total: f64 = column.iter().map(|it| weight(job, it)).sum();
        let centre = |axis: usize| {
            let middle =
                |it: &Placement| it.corner()[axis].to_f64() + it.extent()[axis].to_f64() / 2.0;
            column.iter().map(|it| weight(job, it) * middle(it)).sum::<f64>() / total
        };
        for axis in [0, 1] {
            let from_the_edge = centre(axis) - foot.corner()[axis].to_f64();
            let arm = from_the_edge.min(foot.extent()[axis].to_f64() - from_the_edge);
            least = least.min(arm.atan2(centre(2) - foot.z.to_f64()).to_degrees());
        }
    }
    least
}

#[test]
fn mixed_pallets_are_steady_and_have_heavy_cases_below_light_ones() {
    for json in [in_a_trailer(retail_cases(1, 900)), on_carriers(retail_cases(2, 900))] {
        let job = job(&json);
        let plan = plan_with(&job, EFFORT);
        let [pallet] = &pallets(&plan)[..] else { panic!("more than one pallet") };
        let tilt = weakest_column(&job, pallet);
        assert!(tilt > 10.0, "{tilt}°");
        assert!(heavy_on_light(&job, pallet) <= 2);
        assert!(height(pallet) < 1500.0, "{} mm", height(pallet));
    }
}

#[test]
fn an_order_is_shared_evenly_between_its_pallets() {
    for json in [in_a_trailer(retail_cases(3, 1900)), on_carriers(retail_cases(4, 1900))] {
        let plan = plan_with(&job(&json), 2 * EFFORT);
        let [one, other] = &pallets(&plan)[..] else { panic!("not two pallets") };
        let heights = [height(one), height(other)];
        assert!((heights[0] - heights[1]).abs() < 200.0 && heights[0] < 1600.0, "{heights:?}");
    }
}

#[test]
fn an_article_stays_on_one_pallet_where_that_is_free() {
    let article = |number: u32| {
        let size = [[400, 300, 220], [400, 300, 250], [300, 200, 220]][number as usize % 3];
        let fields = json!({"quantity": 8, "weight": 6 + number % 4, "vertical": ["height"]});
        cuboid(&format!("article {number}"), size, fields)
    };
    let plan = plan_with(&job(&in_a_trailer((0..10).map(article).collect())), 8 * EFFORT);
    let articles =
        |pallet: &Vec<&Placement>| pallet.iter().map(|it| &it.item).collect::<BTreeSet<_>>().len();
    let pallets = pallets(&plan);
    assert_eq!(pallets.len(), 2);
    assert!(pallets.iter().map(articles).sum::<usize>() <= 11);
}

#[test]
fn cases_go_on_nearly_in_the_picking_order() {
    let mut items = retail_cases(5, 800);
    for (index, item) in items.iter_mut().enumerate() {
        item["sequence"] = json!(1 + index % 4);
    }
    let job = job(&in_a_trailer(items));
    let plan = plan_with(&job, EFFORT);
    let aisle =
        |piece: &Placement| job.items.iter().find(|it| it.id == piece.item).unwrap().sequence;
    let aisles: Vec<_> = plan.loads[0].placements.iter().map(aisle).collect();
    let returns = aisles.windows(2).filter(|pair| pair[1] < pair[0]).count();
    assert!(returns <= 4, "{aisles:?}");
}

#[test]
fn a_height_tolerance_ties_more_cases_in() {
    let interlocked = |tolerance: f64| {
        let mut json = in_a_trailer(retail_cases(6, 1100));
        json["rules"] = json!({"height_tolerance": tolerance});
        let plan = plan_with(&job(&json), EFFORT);
        let pallet = &pallets(&plan)[0];
        pallet.iter().filter(|upper| bearers(pallet, upper, tolerance).len() > 1).count()
    };
    let [without, with] = [0.0, 8.0].map(interlocked);
    assert!(with >= without + 3, "{without} and {with}");
}

#[test]
fn an_order_that_nearly_fills_a_pallet_goes_on_one() {
    let plan = plan_with(&job(&on_carriers(retail_cases(7, 1470))), 5 * EFFORT);
    assert_eq!(plan.loads.len(), 1);
}

#[test]
fn random_jobs_whose_containers_are_pallets_pass_the_checker() {
    let mut pieces = 0;
    for seed in random::seeds(60) {
        let mut json = random::job(seed);
        for container in json["containers"].as_array_mut().unwrap() {
            container["kind"] = json!("pallet");
            for field in ["door", "obstacles", "on_board"] {
                container.as_object_mut().unwrap().remove(field);
            }
        }
        let plan = plan_with(&job(&json), 5_000);
        pieces += placed(&plan);
        if seed % 6 == 0 {
            json["items"].as_array_mut().unwrap().reverse();
            assert_eq!(plan_with(&job(&json), 5_000), plan, "seed {seed}");
        }
    }
    assert!(pieces > 500);
}
