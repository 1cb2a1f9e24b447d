use crate::{containers, cuboid, job, placed, plan, plan_with};
use loadwright_model::{Door, Job, Left, Length, Reason};
use loadwright_solve::{Options, Search, SolveError};
use serde_json::json;

#[test]
fn ship_opens_containers_until_all_is_loaded_and_knows_when_that_is_best() {
    let job = job(&json!({
        "containers": [cuboid("C", [2.1, 2.1, 2.1], json!({}))],
        "items": [cuboid("A", [0.7, 0.7, 0.7], json!({"quantity": 27 * 3 + 1}))],
    }));
    let mut search = Search::new(&job, &Options::default()).unwrap();
    search.run_until(200_000);
    assert!(search.is_finished());
    let plan = plan_with(&job, 1000);
    assert_eq!((plan.loads.len(), plan.optimal, plan.left), (4, true, vec![]));
}

#[test]
fn a_plan_is_called_optimal_only_by_a_method_that_proves_it() {
    let job = job(&json!({
        "containers": [cuboid("C", [10, 10, 10], json!({}))],
        "items": [cuboid("A", [4, 4, 4], json!({"quantity": 9})), cuboid("B", [1, 1, 1], json!({}))],
    }));
    let plans = ["beam", "auto"].map(|method| crate::methods::by(method, &job, 5000));
    assert_eq!(plans.map(|plan| (plan.loads.len(), plan.optimal)), [(2, false), (2, true)]);
}

#[test]
fn what_cannot_be_loaded_is_listed_with_its_reason() {
    let door = json!({"door": {"width": 9, "height": 9}, "max_weight": 100, "available": 1});
    let plan = plan(json!({
        "containers": [cuboid("C", [10, 10, 10], door)],
        "items": [
            cuboid("bulky", [9.5, 9.5, 9.5], json!({})),
            cuboid("crate", [9, 9, 9], json!({"quantity": 3})),
            cuboid("heavy", [1, 1, 1], json!({"weight": 100.5})),
            cuboid("long", [11, 1, 1], json!({})),
        ],
    }));
    let expected = [
        Left::new("bulky", 1, Reason::Door),
        Left::new("crate", 2, Reason::NoRoom),
        Left::new("heavy", 1, Reason::TooHeavy),
        Left::new("long", 1, Reason::TooLarge),
    ];
    assert_eq!(plan.left, expected);
}

#[test]
fn a_used_up_payload_is_not_called_a_lack_of_room() {
    let plan = plan(json!({
        "goal": "fill",
        "containers": [cuboid("C", [10, 10, 10], json!({"max_weight": 10}))],
        "items": [cuboid("A", [1, 1, 1], json!({"quantity": 5, "weight": 3}))],
    }));
    assert_eq!(plan.left, [Left::new("A", 2, Reason::TooHeavy)]);
}

#[test]
fn a_job_of_which_nothing_fits_has_no_loads() {
    let plan = plan(json!({
        "containers": [cuboid("C", [1, 1, 1], json!({}))],
        "items": [cuboid("A", [1_000_000, 5, 5], json!({}))],
    }));
    assert_eq!((plan.loads, plan.left), (vec![], vec![Left::new("A", 1, Reason::TooLarge)]));
}

#[test]
fn fill_goes_by_value_and_still_loads_what_is_worth_nothing() {
    let plan = plan(json!({
        "goal": "fill",
        "containers": [cuboid("C", [10, 10, 10], json!({}))],
        "items": [
            cuboid("bulk", [10, 10, 10], json!({"value": 50})),
            cuboid("gem", [2, 2, 2], json!({"value": 30, "quantity": 2})),
            cuboid("junk", [3, 3, 3], json!({"value": 0})),
        ],
    }));
    assert_eq!(plan.left, [Left::new("bulk", 1, Reason::NoRoom)]);
}

#[test]
fn fill_spends_a_tight_payload_on_the_lightest_cargo() {
    let plan = plan(json!({
        "goal": "fill",
        "containers": [cuboid("C", [10, 10, 10], json!({"max_weight": 100}))],
        "items": [
            cuboid("lead", [10, 10, 5], json!({"weight": 100})),
            cuboid("foam", [2, 2, 2], json!({"weight": 1, "quantity": 100})),
        ],
    }));
    assert_eq!(placed(&plan), 100);
}

#[test]
fn between_equal_costs_the_smaller_container_wins() {
    let plan = plan(json!({
        "containers": [cuboid("large", [20, 10, 10], json!({})), cuboid("small", [10, 10, 10], json!({}))],
        "items": [cuboid("A", [10, 10, 10], json!({"quantity": 3}))],
    }));
    assert_eq!((containers(&plan), plan.optimal), (vec!["large", "small"], true));
}

#[test]
fn the_only_large_container_is_kept_for_what_needs_it() {
    let plan = plan(json!({
        "containers": [
            cuboid("long", [30, 10, 10], json!({"available": 1})),
            cuboid("short", [10, 10, 10], json!({})),
        ],
        "items": [cuboid("pole", [30, 2, 2], json!({})), cuboid("cube", [10, 10, 10], json!({"quantity": 3}))],
    }));
    assert_eq!(plan.left, []);
}

#[test]
fn more_than_a_thousand_loads_are_refused() {
    let search = |quantity: u32, size| {
        let job = job(&json!({
            "containers": [cuboid("C", [10, 10, 10], json!({}))],
            "items": [cuboid("A", size, json!({"quantity": quantity}))],
        }));
        Search::new(&job, &Options::default()).map(|search| search.plan().loads.len())
    };
    assert_eq!(search(1000, [6, 6, 6]), Ok(1000));
    assert_eq!(search(1001, [6, 6, 6]), Err(SolveError::TooManyLoads));
    assert_eq!(search(8001, [4, 4, 4]), Err(SolveError::TooManyLoads));
}

#[test]
fn a_piece_bridges_several_tops_of_one_height() {
    let upright =
        |quantity: u32| json!({"vertical": ["height"], "turn": false, "quantity": quantity});
    let plan = plan(json!({
        "containers": [cuboid("C", [30, 10, 12], json!({}))],
        "items": [
            cuboid("left", [13, 10, 10], upright(1)),
            cuboid("right", [17, 10, 10], upright(1)),
            cuboid("lid", [29, 9, 2], upright(1)),
        ],
        "rules": {"min_support": 1},
    }));
    assert_eq!(plan.loads.len(), 1);
}

#[test]
fn overhang_is_used_where_the_job_allows_it() {
    let upright = json!({"vertical": ["height"], "turn": false});
    let loads = |support: f64| {
        let items =
            [cuboid("A", [10, 9, 5], upright.clone()), cuboid("B", [9, 10, 5], upright.clone())];
        let container = cuboid("C", [10, 10, 10], json!({}));
        plan(json!({"containers": [container], "items": items, "rules": {"min_support": support}}))
            .loads
            .len()
    };
    assert_eq!([loads(0.9), loads(0.91)], [1, 2]);
}

#[test]
fn the_most_pieces_at_the_finest_resolution_are_planned() {
    let job = job(&json!({
        "containers": [cuboid("C", [1000, 900, 900], json!({"door": {"width": 900, "height": 900}}))],
        "items": [cuboid("A", [20.000001, 18.0, 18.0], json!({"quantity": 100_000, "weight": 1e9}))],
    }));
    assert_eq!(placed(&plan_with(&job, 0)), 100_000);
}

#[test]
fn a_vast_load_of_many_kinds_is_planned_in_bounded_work() {
    let mut spec = loadwright_formats::generate::bischoff_ratcliff(400, 0);
    let [length, width, height] = [2400, 1000, 1000].map(Length::whole);
    let container = &mut spec.containers[0];
    (container.length, container.width, container.height) = (length, width, height);
    container.door = Some(Door { width, height });
    spec.items.iter_mut().for_each(|item| item.quantity = 28);
    let job = Job::new(spec).unwrap();
    assert!(Search::new(&job, &Options::default()).unwrap().effort() < 50_000);
    assert!(plan_with(&job, 0).loads[0].volume() > 0.8 * job.containers[0].volume());
}
