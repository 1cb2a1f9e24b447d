use super::*;
use crate::adjust::Attempt;
use crate::draft::{Draft, Progress};
use loadwright_model::{Field, Job};

fn planned(draft: &Draft) -> Outcome {
    let job = draft.read().job.unwrap();
    Outcome::new(job.clone(), solved(&job)).in_steps("auto")
}

fn solved(job: &Job) -> loadwright_model::Plan {
    loadwright_solve::solve(job, &Default::default(), 1000).unwrap()
}

#[test]
fn what_is_loaded_stays_first_and_in_place_whichever_step_is_short() {
    let draft = Draft::example('.');
    let outcome = planned(&draft);
    let (load, mut progress) =
        (&outcome.plan.loads[0], Progress::default().of(&outcome, fingerprint(&outcome)));
    for step in steps_from(load, 0).iter().step_by(7) {
        progress.done[0] = step.pieces.start;
        let item = &load.placements[step.pieces.start].item;
        let shortage = Shortage::new(&draft, &outcome, &progress, item, 1).unwrap();
        let job = shortage.draft.read().job.unwrap();
        let attempts = Attempt::WHILE_LOADING
            .iter()
            .filter_map(|attempt| attempt.on(&shortage.old, job.clone()));
        let found =
            attempts.filter_map(|it| shortage.settle(&it.merge(it.rest.as_ref().map(solved))?));
        let (new, after) = found.min_by_key(|it| it.0.loads.len()).unwrap();
        assert_eq!(
            new.plan.loads[0].placements[..step.pieces.end - 1],
            load.placements[..step.pieces.end - 1]
        );
        assert_eq!(
            (new.pieces_loaded(), new.violations.len(), after.done[0]),
            (479, 0, step.pieces.start)
        );
        assert_eq!(after.of(&new, fingerprint(&new)), after);
        assert_eq!(after.of(&outcome, fingerprint(&outcome)).done, [0]);
        assert_eq!(shortage.draft.notes, format!("Missing or damaged: 1 × {item}"));
    }
}

#[test]
fn a_scan_finds_an_item_by_its_code_its_barcode_or_its_name() {
    let mut draft = Draft::example('.');
    draft.set(draft.items[1].key, Field::Code, "036000291452");
    draft.set(draft.items[1].key, Field::Barcode, "5901234123457");
    let outcome = planned(&draft);
    let found = ["0036000291452", "5901234123457", "VACUUM", "4711"]
        .map(|text| scanned(&outcome, &[], text).map(|item| item.id.as_str()));
    assert_eq!(found, [Some("Washer"), Some("Washer"), Some("Vacuum"), None]);
}
