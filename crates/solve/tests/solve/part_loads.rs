//! A container with room to spare is loaded low and without gaps.

use crate::{cuboid, job, plan, plan_with};
use loadwright_model::{Length, Load};
use serde_json::{Value, json};

fn forty_foot() -> Value {
    cuboid("40ft", [12032, 2350, 2390], json!({"door": {"width": 2340, "height": 2280}}))
}

fn extent(load: &Load) -> [f64; 3] {
    let end =
        |axis: usize| load.placements.iter().map(|p| p.corner()[axis] + p.extent()[axis]).max();
    [0, 1, 2].map(|axis| end(axis).unwrap().to_f64())
}

#[test]
fn a_few_cartons_stand_in_rows_on_the_floor_at_the_front() {
    let cartons = cuboid("A", [400, 400, 400], json!({"quantity": 10}));
    let plan = plan(json!({"containers": [forty_foot()], "items": [cartons]}));
    assert_eq!(extent(&plan.loads[0]), [800.0, 2000.0, 400.0]);
}

#[test]
fn a_mixed_part_load_is_low_and_leaves_little_floor_bare_among_it() {
    let sizes =
        [[600, 400, 400], [500, 350, 300], [800, 600, 500], [450, 450, 250], [1200, 300, 300]];
    for quantity in [12, 30, 70] {
        let items = (0..5)
            .map(|index| cuboid(&index.to_string(), sizes[index], json!({"quantity": quantity})));
        let plan = plan(json!({"containers": [forty_foot()], "items": items.collect::<Vec<_>>()}));
        let [length, width, height] = extent(&plan.loads[0]);
        let on_the_floor = plan.loads[0].placements.iter().filter(|it| it.z == Length::ZERO);
        let covered: f64 = on_the_floor.map(|it| it.length.to_f64() * it.width.to_f64()).sum();
        let share = covered / (length * width);
        assert!(
            share > 0.85 && length > 4.0 * height,
            "{quantity}: {share} of {length} × {height}"
        );
    }
}

#[test]
fn a_pallet_has_its_deck_covered_before_it_grows_tall() {
    let cases = cuboid("A", [400, 400, 200], json!({"quantity": 12, "vertical": ["height"]}));
    let plan = plan(
        json!({"containers": [cuboid("EUR", [1200, 800, 1600], json!({}))], "items": [cases]}),
    );
    assert_eq!(extent(&plan.loads[0]), [1200.0, 800.0, 400.0]);
}

#[test]
fn heavy_pieces_are_not_tipped_or_put_on_light_ones_while_the_floor_is_free() {
    let pallets = cuboid("pallet", [1200, 800, 1500], json!({"quantity": 10, "weight": 600}));
    assert_eq!(
        extent(&plan(json!({"containers": [forty_foot()], "items": [pallets]})).loads[0])[2],
        1500.0
    );

    let foam = cuboid("foam", [1200, 800, 1000], json!({"quantity": 6, "weight": 15, "stop": 2}));
    let engines = cuboid("engine", [1200, 800, 800], json!({"quantity": 6, "weight": 900}));
    let job = job(&json!({"containers": [forty_foot()], "items": [foam, engines]}));
    let load = plan_with(&job, 1000).loads.remove(0);
    let figures = loadwright_check::figures::of(&job, &load).unwrap();
    let mut foam =
        load.placements.iter().zip(figures.burdens).filter(|(piece, _)| piece.item == "foam");
    assert!(foam.all(|(_, burden)| burden.weight < 100.0));
}

#[test]
fn a_heavy_load_that_nearly_fills_the_floor_stays_against_the_front_wall() {
    let trailer =
        cuboid("trailer", [13620, 2480, 2700], json!({"kind": "vehicle", "max_weight": 24000}));
    let pallets = cuboid("pallet", [1200, 800, 1500], json!({"quantity": 33, "weight": 600}));
    assert_eq!(
        extent(&plan(json!({"containers": [trailer], "items": [pallets]})).loads[0]),
        [13200.0, 2480.0, 1500.0]
    );
}

#[test]
fn each_stop_of_a_part_load_has_a_stretch_of_its_own() {
    let items = [
        cuboid(
            "chair",
            [620, 480, 950],
            json!({"quantity": 100, "weight": 12, "max_load": 40, "stop": 2}),
        ),
        cuboid("table", [1650, 950, 145], json!({"quantity": 30, "weight": 42, "stop": 2})),
        cuboid("cabinet", [500, 450, 580], json!({"quantity": 60, "weight": 16, "stop": 3})),
        cuboid(
            "mirror",
            [1200, 200, 800],
            json!({"quantity": 20, "weight": 24, "stackable": false}),
        ),
        cuboid("lamp", [550, 400, 420], json!({"quantity": 40, "weight": 7})),
    ];
    let arch = json!({"x": 1000, "y": 0, "z": 0, "length": 900, "width": 300, "height": 350});
    for (obstacles, rules) in [(json!([]), json!({})), (json!([arch]), json!({"max_offset": 0.2}))]
    {
        let more = json!({"door": {"width": 2450, "height": 2670}, "obstacles": obstacles});
        let trailer = cuboid("trailer", [13620, 2480, 2700], more);
        let plan = plan(json!({"containers": [trailer], "items": items, "rules": rules}));
        let stretch = |names: &[&str]| {
            let own = plan.loads[0].placements.iter().filter(|it| names.contains(&&*it.item));
            (
                own.clone().map(|it| it.x).min().unwrap(),
                own.map(|it| it.x + it.length).max().unwrap(),
            )
        };
        let [third, second, first] =
            [&["cabinet"][..], &["chair", "table"], &["mirror", "lamp"]].map(stretch);
        // Rows that are not flush may lap, by less than a loader can reach.
        let reach = Length::whole(1000);
        assert!(
            third.1 <= second.0 + reach && second.1 <= first.0 + reach,
            "{third:?} {second:?} {first:?}"
        );
    }
}

#[test]
fn stretches_that_share_cargo_on_board_do_not_crush_it_between_them() {
    for seed in 0..40 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let items = [1, 2, 3].map(|stop| {
            let more =
                json!({"quantity": random.u32(4..12), "weight": random.u32(20..50), "stop": stop});
            cuboid(&stop.to_string(), [(); 3].map(|()| random.u32(40..120)), more)
        });
        let plank = json!({"x": 0, "y": 0, "z": 0, "length": 900, "width": 100, "height": 20, "max_load": 60});
        let more = json!({"door": {"width": 240, "height": 260}, "on_board": [plank]});
        let json = json!({"containers": [cuboid("C", [1360, 240, 260], more)], "items": items});
        assert_eq!(plan_with(&job(&json), 300).left, []);
    }
}
