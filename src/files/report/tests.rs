use crate::draft::Draft;
use crate::files::{Export, export::export};
use crate::planning::Outcome;
use crate::planning::samples::{pallets_as_containers, pallets_in_vans};
use std::sync::Arc;

fn printed((draft, outcome): &(Draft, Outcome), kind: Export) -> String {
    String::from_utf8(export(kind, draft, outcome, 0).unwrap()).unwrap().replace('\u{a0}', " ")
}

/// What stands between each `opening` and the next `closing`.
fn each<'a>(html: &'a str, opening: &str, closing: &str) -> Vec<&'a str> {
    html.split(opening).skip(1).map(|rest| rest.split(closing).next().unwrap()).collect()
}

#[test]
fn like_pallets_share_a_sheet_whichever_way_they_stand_in_their_loads() {
    let html = printed(&pallets_in_vans(), Export::Report { with_steps: true });
    assert!(each(&html, "<h2>", "<").ends_with(&["Pallet 1 of 3", "Pallets 2–3 of 3"]));
    assert!(html.contains("<b>Layers 1–2</b><span>2 × Soap, 500 mm high</span>"));
    assert!(html.contains(">P3</text>") && html.contains("<b>Pallet 3, with 4 × Soap</b>"));
}

#[test]
fn a_mixed_pallets_steps_draw_and_list_every_case_once_in_the_plans_order() {
    for planned in [pallets_in_vans(), pallets_as_containers()] {
        let html = printed(&planned, Export::Pallet(1));
        let drawn = each(&html, "<g class=new>", "</g>").into_iter().map(|it| each(it, "px>", "<"));
        assert_eq!(Vec::from_iter(drawn), [&["2", "3"][..], &["1", "3", "3"]]);
        let listed =
            each(&html, "</svg><ul>", "</ul>").into_iter().map(|it| each(it, "#000>", "<"));
        assert_eq!(Vec::from_iter(listed), [["2", "3"], ["1", "3"]]);
        assert!(html.contains("<strong>2 × </strong>Rice <small>600×400×300</small>"));
    }
}

#[test]
fn a_label_has_the_number_the_load_the_stop_the_measures_and_the_contents() {
    let html = printed(&pallets_in_vans(), Export::Labels);
    let labels = each(&html, "<div class=label>", "</ul>");
    assert_eq!(each(&html, "Pallet </small>", "<"), ["1 of 3", "2 of 3", "3 of 3"]);
    assert_eq!(each(labels[2], "<dd>", "<"), ["2 of 2, Van", "1", "4", "85 kg", "1,150 mm"]);
    assert_eq!(each(labels[0], "<span>", "<"), ["Tea", "Water", "Rice"]);
}

#[test]
fn a_stored_colour_cannot_add_markup() {
    let mut planned = pallets_in_vans();
    Arc::make_mut(&mut planned.0.items[0]).colour = "\"><script>".to_owned();
    assert!(!printed(&planned, Export::Pallet(1)).contains("script"));
}

#[test]
fn the_tables_number_the_pallets_as_the_report_does() {
    let csv = printed(&pallets_in_vans(), Export::Csv);
    assert!(csv.contains("\r\n3,2,1,4,60,85,1150,\"4 × Soap\"\r\n"), "{csv}");
    assert!(csv.contains(",15,1,3,\"Pallet 3, with 4 × Soap: "), "{csv}");
}

#[test]
fn the_pallet_screens_sheet_counts_the_pallets_for_the_whole_quantity() {
    let mut draft = Draft::new('.');
    draft.keep_a_pallet();
    let job = draft.read_pallet().job.unwrap();
    let study = loadwright_solve::PalletSearch::new(&job, &Default::default()).unwrap().study();
    let studied = crate::planning::PalletStudy::new(job, study).unwrap();
    let layers = &studied.study.stacks[0].layers;
    let kind = Export::Study { per_pallet: studied.study.count(layers), ordered: 500 };
    let html = printed(&(draft, studied.outcome(layers).unwrap()), kind);
    assert!(html.contains("<dt>Pallets needed</dt><dd>8 for 500, the last with 38</dd>"), "{html}");
    assert!(html.contains("<dt>Case</dt><dd>340 × 220 × 260 mm, 8 kg</dd>"));
}
