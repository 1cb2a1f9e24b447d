use crate::{checked, job, placed, plan_with, random};
use loadwright_formats::generate;
use loadwright_model::Job;
use loadwright_solve::{Options, Search, solve};

#[test]
fn every_plan_of_a_random_job_passes_the_checker() {
    let mut pieces = 0;
    for seed in random::seeds(400) {
        let job = job(&random::job(seed));
        let mut search = Search::new(&job, &Options::default()).unwrap();
        checked(&job, search.plan());
        search.run_until(1500);
        pieces += placed(&checked(&job, search.plan()));
    }
    assert!(pieces > 10_000);
}

#[test]
fn the_order_of_the_rows_changes_nothing() {
    for seed in random::seeds(80) {
        let mut json = random::job(seed);
        let expected = plan_with(&job(&json), 1000);
        for list in ["items", "containers"] {
            fastrand::Rng::with_seed(seed).shuffle(json[list].as_array_mut().unwrap());
        }
        assert_eq!(plan_with(&job(&json), 1000), expected, "seed {seed}");
    }
}

#[test]
fn how_the_effort_is_sliced_changes_nothing() {
    for seed in random::seeds(30) {
        let job = job(&random::job(seed));
        let mut search = Search::new(&job, &Options::default()).unwrap();
        (0..=1500).step_by(30).for_each(|effort| search.run_until(effort));
        assert_eq!(search.plan(), plan_with(&job, 1500), "seed {seed}");
    }
}

#[test]
fn a_team_finds_the_very_plan_that_one_member_would() {
    const EFFORT: u64 = 4000;
    let mut messages = 0;
    for seed in random::seeds(30) {
        let job = job(&random::job(seed));
        let mut team =
            [0, 1, 2].map(|member| Search::in_team(&job, &Options::default(), member, 3).unwrap());
        while team[0].effort() < EFFORT && !team[0].is_finished() {
            for member in 0..3 {
                team[member].run_until(EFFORT);
                while let Some(message) = team[member].take_message() {
                    messages += 1;
                    [1, 2].into_iter().for_each(|step| team[(member + step) % 3].receive(&message));
                }
            }
        }
        assert_eq!(team[0].plan(), plan_with(&job, EFFORT), "seed {seed}");
    }
    assert!(messages > 100);
}

#[test]
fn more_effort_never_loads_less_and_a_seed_gives_another_plan() {
    let job = Job::new(generate::bischoff_ratcliff(20, 1)).unwrap();
    let volumes = [0, 500, 2000, 8000].map(|effort| plan_with(&job, effort).loads[0].volume());
    assert!(volumes.is_sorted() && volumes[0] < volumes[3], "{volumes:?}");
    let mut options = Options::default();
    options.seed = 1;
    assert_ne!(checked(&job, solve(&job, &options, 2000).unwrap()), plan_with(&job, 2000));
}
