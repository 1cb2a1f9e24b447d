//! Loads that a forwarder would ship, with no rule set. The first ten were once valid and unfit.

use crate::{checked, cuboid, job, plan_with, random};
use loadwright_check::verdict::{self, Measures};
use loadwright_formats::generate;
use loadwright_model::{Job, Length, Load, Plan};
use loadwright_solve::{Options, Search, SolveError, solve};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// Half a second of a desktop core.
const EFFORT: u64 = 50_000;

fn stowed(json: Value) -> (Job, Plan) {
    let job = job(&json);
    let plan = plan_with(&job, EFFORT);
    assert_eq!(plan.left, []);
    (job, plan)
}

fn only_load(json: Value) -> (Load, Measures) {
    let (job, mut plan) = stowed(json);
    assert_eq!(plan.loads.len(), 1);
    let load = plan.loads.remove(0);
    let measures = measures(&job, &load);
    (load, measures)
}

fn measures(job: &Job, load: &Load) -> Measures {
    verdict::of(job, load, None).unwrap().measures
}

/// The least and the most that the cargo reaches along an axis.
fn span(load: &Load, axis: usize) -> [f64; 2] {
    let low = load.placements.iter().map(|it| it.corner()[axis]).min();
    let high = load.placements.iter().map(|it| it.corner()[axis] + it.extent()[axis]).max();
    [low, high].map(|end| end.unwrap().to_f64())
}

fn items_in(load: &Load) -> usize {
    load.placements.iter().map(|it| &it.item).collect::<BTreeSet<_>>().len()
}

fn sea_container(length: u32) -> Value {
    let more = json!({"max_weight": 26730, "door": {"width": 2340, "height": 2280}});
    cuboid("box", [length, 2350, 2390], more)
}

fn semi_trailer() -> Value {
    let axle =
        |x: i32, empty: u32, most: u32| json!({"x": x, "empty_load": empty, "max_load": most});
    let rig = json!({"kingpin": 1600, "min_driving_share": 0.25, "steering": axle(-1500, 5200, 7500),
        "driving": axle(2200, 3800, 11500), "trailer": axle(9300, 5500, 24000)});
    let more =
        json!({"door": {"width": 2450, "height": 2670}, "max_weight": 24000, "semi_trailer": rig});
    cuboid("trailer", [13620, 2480, 2700], more)
}

fn cartons(id: &str, size: [u32; 3], quantity: u32, weight: u32) -> Value {
    cuboid(id, size, json!({"quantity": quantity, "weight": weight, "vertical": ["height"]}))
}

fn pallets(id: &str, quantity: u32, weight: u32, stop: u32) -> Value {
    let more = json!({"kind": "pallet", "quantity": quantity, "weight": weight, "stop": stop, "stackable": false});
    cuboid(id, [1200, 800, 1500], more)
}

#[test]
fn pallets_stand_against_the_headboard_and_both_walls_in_the_fewest_metres() {
    let (load, _) =
        only_load(json!({"containers": [semi_trailer()], "items": [pallets("A", 24, 600, 1)]}));
    assert_eq!([span(&load, 0), span(&load, 1)], [[0.0, 9600.0], [0.0, 2480.0]]);
}

#[test]
fn the_axles_hold_after_the_first_drop() {
    let items = [pallets("A", 6, 700, 1), pallets("B", 27, 730, 2)];
    let mut json = json!({"containers": [semi_trailer()], "items": items});
    let (job, plan) = stowed(json.clone());
    assert_eq!(plan.loads.len(), 1);
    let legs = loadwright_check::figures::of(&job, &plan.loads[0]).unwrap().legs;
    assert!(legs.len() == 2 && legs[1].axles[1].load <= 11_500.001, "{legs:?}");

    json["rules"] = json!({"restow": true});
    assert_eq!(span(&only_load(json).0, 0), [0.0, 13200.0]);
}

#[test]
fn bolts_do_not_go_on_baskets() {
    let items = [
        cartons("bolts", [300, 200, 150], 400, 25),
        cartons("lampshades", [600, 600, 500], 40, 3),
        cartons("hinges", [400, 300, 200], 200, 18),
        cartons("baskets", [700, 500, 450], 50, 4),
        cartons("pumps", [550, 400, 420], 30, 48),
    ];
    let (_, measures) = only_load(json!({"containers": [sea_container(5898)], "items": items}));
    assert!(
        measures.squashed == 0 && measures.may_fall == 0 && measures.off_centre <= 0.05,
        "{measures:?}"
    );
}

#[test]
fn even_loads_weigh_the_same_with_any_method() {
    let more = json!({"quantity": 84, "weight": 36, "stackable": false, "vertical": ["height"]});
    let job = job(&json!({"units": {"length": "in", "weight": "lb"}, "rules": {"even": true},
        "containers": [cuboid("pallet", [42, 42, 42], json!({"max_weight": 1120}))],
        "items": [cuboid("battery", [8, 7, 7], more)]}));
    for method in ["auto", "walls"] {
        let plan = checked(&job, solve(&job, &method.parse().unwrap(), EFFORT).unwrap());
        assert_eq!(plan.loads.iter().map(|it| it.placements.len()).collect::<Vec<_>>(), [28; 3]);
    }
    let in_order: Options = "contour:order=given".parse().unwrap();
    assert_eq!(solve(&job, &in_order, 0), Err(SolveError::NotInOrder("even")));
}

#[test]
fn loaded_pallets_stay_upright_at_the_price_of_a_container() {
    let items =
        [cuboid("A", [1200, 800, 1450], json!({"kind": "pallet", "quantity": 30, "weight": 600}))];
    let (_, plan) = stowed(json!({"containers": [sea_container(12032)], "items": items}));
    assert_eq!(plan.loads.len(), 2);
    assert!(
        plan.loads.iter().flat_map(|it| &it.placements).all(|it| it.height == Length::whole(1450))
    );
}

fn part_load() -> Value {
    let items = [
        cartons("A", [600, 400, 400], 120, 14),
        cartons("B", [800, 600, 500], 40, 22),
        cartons("C", [1200, 400, 300], 30, 18),
    ];
    json!({"containers": [sea_container(12032)], "items": items})
}

#[test]
fn a_part_load_is_spread_low_over_the_floor_unless_it_is_wanted_at_the_front() {
    let (load, measures) = only_load(part_load());
    assert!(measures.may_fall == 0 && measures.off_centre <= 0.05, "{measures:?}");
    assert!(span(&load, 0)[1] > 11_000.0 && span(&load, 2)[1] <= 1300.0);

    let mut json = part_load();
    json["rules"] = json!({"stow": "front"});
    let (load, measures) = only_load(json);
    assert!(measures.may_fall == 0 && span(&load, 0)[0] == 0.0 && span(&load, 0)[1] < 6500.0);
}

#[test]
fn cartons_hold_one_article_each_where_they_can() {
    let items = [("trousers", 47), ("tops", 43), ("bags", 25)]
        .map(|(id, quantity)| cuboid(id, [100, 100, 5], json!({"quantity": quantity})));
    let (_, plan) =
        stowed(json!({"containers": [cuboid("carton", [100; 3], json!({}))], "items": items}));
    let mixed = plan.loads.iter().filter(|load| items_in(load) > 1).count();
    assert_eq!((plan.loads.len(), mixed), (6, 1));
}

#[test]
fn single_and_double_rows_keep_the_axles_legal_from_the_headboard() {
    let axle =
        |x: i32, empty: u32, most: u32| json!({"x": x, "empty_load": empty, "max_load": most});
    let rig = json!({"kingpin": 36, "steering": axle(-194, 11000, 12000), "driving": axle(46, 14000, 34000),
        "trailer": axle(528, 10000, 34000)});
    let more =
        json!({"door": {"width": 98, "height": 108}, "max_weight": 45000, "semi_trailer": rig});
    let pallet =
        json!({"quantity": 22, "weight": 2000, "vertical": ["height"], "stackable": false});
    let (load, _) = only_load(json!({"units": {"length": "in", "weight": "lb"},
        "containers": [cuboid("53ft", [630, 100, 110], more)], "items": [cuboid("A", [48, 40, 50], pallet)]}));
    assert_eq!(span(&load, 0)[0], 0.0);
}

#[test]
fn coils_get_the_beds_that_the_floor_needs() {
    let mut container = sea_container(5898);
    container["max_weight"] = json!(28230);
    container["max_line_load"] = json!(4800);
    let more = json!({"quantity": 3, "weight": 9000, "vertical": ["height"], "turn": false,
        "stackable": false, "floor_only": true});
    let (load, measures) = only_load(
        json!({"containers": [container], "items": [cuboid("coil", [1100, 1660, 1100], more)]}),
    );
    let bed = Length::whole(1875);
    assert!(
        load.placements.iter().all(|coil| coil.bed == Some(bed)) && measures.off_centre <= 0.05
    );
    assert!(load.placements.windows(2).all(|pair| pair[1].x - pair[0].x >= bed));
}

#[test]
fn three_heavy_crates_stand_in_the_middle() {
    let more = json!({"quantity": 3, "weight": 4000, "vertical": ["height"], "stackable": false});
    let json = json!({"containers": [sea_container(5898)], "items": [cuboid("A", [1000, 700, 600], more)]});
    assert!(only_load(json).1.off_centre <= 0.05);
}

#[test]
fn dense_cartons_are_spread_to_keep_the_line_load() {
    let mut container = sea_container(12032);
    container["max_line_load"] = json!(2500);
    let (load, _) = only_load(
        json!({"containers": [container], "items": [cartons("tiles", [300, 300, 200], 700, 35)]}),
    );
    // 24.5 t take 9.8 m at that limit.
    assert!(span(&load, 0)[1] - span(&load, 0)[0] >= 9800.0);
}

#[test]
fn everyday_orders_are_balanced_and_nothing_is_squashed_or_falls() {
    for (seed, fill) in [(1, 0.35), (2, 0.55), (3, 0.7), (4, 0.8)] {
        let job = Job::new(generate::everyday_order(fill, seed)).unwrap();
        let plan = plan_with(&job, EFFORT);
        let measures = measures(&job, &plan.loads[0]);
        assert!(plan.optimal && plan.loads.len() == 1);
        assert!(
            measures.off_centre <= 0.05 && measures.squashed == 0 && measures.may_fall == 0,
            "{measures:?}"
        );
        assert!(measures.open_items <= 4, "{measures:?}");
    }
}

#[test]
fn stowing_goes_on_after_the_proof_and_ends_by_itself() {
    let job = job(&json!({"containers": [semi_trailer()], "items": [pallets("A", 10, 500, 1)]}));
    let mut search = Search::new(&job, &Options::default()).unwrap();
    assert!(search.plan().optimal && !search.is_finished());
    let revision = search.revision();
    search.run_until(u64::MAX);
    assert!(
        search.is_finished()
            && search.revision() > revision
            && checked(&job, search.plan()).optimal
    );
}

#[test]
fn two_containers_share_the_room_and_split_at_most_one_item() {
    let items = [[600, 400, 400], [500, 350, 300], [800, 600, 500], [450, 450, 250]].map(|size| {
        cartons(
            &format!("{size:?}"),
            size,
            (11e9 / f64::from(size.iter().product::<u32>())) as u32,
            10,
        )
    });
    let (job, plan) = stowed(json!({"containers": [sea_container(5898)], "items": items}));
    let fills: Vec<f64> =
        plan.loads.iter().map(|it| it.volume() / job.containers[0].volume()).collect();
    assert!(fills.len() == 2 && (fills[0] - fills[1]).abs() < 0.1, "{fills:?}");
    assert!(plan.loads.iter().map(items_in).sum::<usize>() <= 5);
}

#[test]
fn a_spare_container_is_used_when_asked_for_and_is_not_called_best() {
    let mut json = part_load();
    json["rules"] = json!({"spare_loads": 1});
    let (_, plan) = stowed(json);
    assert!(plan.loads.len() == 2 && !plan.optimal);
}

#[test]
fn each_stop_of_a_full_trailer_has_its_own_stretch() {
    let items = [pallets("A", 9, 400, 1), pallets("B", 12, 650, 2), pallets("C", 12, 500, 3)];
    let (load, _) = only_load(json!({"containers": [semi_trailer()], "items": items}));
    for one in &load.placements {
        assert!(
            load.placements
                .iter()
                .all(|other| other.item <= one.item || other.x + other.length <= one.x)
        );
    }
}

#[test]
fn built_pallets_are_stowed_too() {
    let pallet =
        json!({"length": 1200, "width": 800, "deck_height": 144, "max_height": 1400, "tare": 25});
    let json = json!({"containers": [sea_container(12032)], "pallet": pallet, "items": [cartons("A", [400, 400, 300], 240, 15)]});
    assert!(only_load(json).1.off_centre <= 0.05);
}

#[test]
fn stowing_keeps_the_containers_and_the_pieces_of_random_jobs() {
    let makers = [random::job, random::job_on_pallets, random::job_with_shapes];
    for seed in random::seeds(60) {
        let mut json = makers[seed as usize % 3](seed / 3);
        json["rules"]["spare_loads"] = json!(0);
        let job = job(&json);
        let Ok(mut search) = Search::new(&job, &Options::default()) else { continue };
        let first = search.rough_plan();
        search.run_until(search.effort() + 8000);
        let last = checked(&job, search.plan());
        if first.optimal && job.pallet.is_none() && job.goal == loadwright_model::Goal::Ship {
            let price = |plan: &Plan| -> i64 {
                let container =
                    |load: &Load| job.containers.iter().find(|it| it.id == load.container).unwrap();
                plan.loads.iter().map(|load| container(load).cost.millionths()).sum()
            };
            assert!(last.optimal, "seed {seed}");
            assert_eq!((price(&last), &last.left), (price(&first), &first.left), "seed {seed}");
        }
    }
}
