//! The input XML of Milevičius's thesis, and the generator of its data sets.

use loadwright_formats::generate::{Milevicius, milevicius};
use loadwright_formats::thesis::{self, Document};
use loadwright_model::{Goal, Item, Job, Length};

const BOXES: &str = include_str!("../../../fuzz/seeds/xml/boxes.xml");

fn job(xml: &str) -> Job {
    match thesis::read_document(xml.as_bytes()).unwrap() {
        Document::Input(job) => job,
        Document::Result { .. } => panic!("read as a result"),
    }
}

#[test]
fn the_input_becomes_a_fill_job_with_each_orientation_class() {
    let job = job(BOXES);
    let line = |item: &Item| {
        format!(
            "{} {:?} {} {:?}",
            item.id,
            item.size().map(Length::to_f64),
            item.quantity,
            item.vertical
        )
    };
    assert_eq!(
        job.items.iter().map(line).collect::<Vec<_>>(),
        [
            "Kėdės & stalai [784.0, 498.0, 652.0] 30 [Length, Width, Height]",
            "Lempos [308.0, 438.0, 539.0] 12 [Height]",
            "Knygos [400.5, 300.0, 200.0] 5 [Width, Height]",
            "Kilimai [800.0, 250.0, 260.0] 7 [Length, Height]",
        ]
    );
    assert_eq!(job.containers[0].size(), [15_000, 2400, 3000].map(Length::whole));
    assert_eq!(job.goal, Goal::Fill);
}

#[test]
fn other_spellings_of_the_input_mean_the_same() {
    for (from, to) in [
        ("Aukstis", "AUKŠTIS"),
        ("Deze>", "Dėžė>"),
        ("Priekabos_", "Konteinerio_"),
        ("Orientacija", "Apribojimas"),
        (">3</Orient", "> XZ </Orient"),
        ("400.5", "400,5"),
        ("<Duomenys>", "<Duomenys xmlns='urn:boxes'><!-- a remark -->"),
        ("<Deze>\n      <Pavadinimas>Lempos</Pavadinimas>", "<Deze Pavadinimas='Lempos'>"),
    ] {
        assert!(BOXES.contains(from));
        assert_eq!(job(&BOXES.replace(from, to)), job(BOXES), "{to}");
    }
}

#[test]
fn a_fault_in_the_input_is_named_with_its_line() {
    for (from, to, message) in [
        ("<Kiekis>12</Kiekis>", "", "line 17: `Kiekis` is missing"),
        (">12<", ">1.5<", "line 22: `Kiekis` is not a whole number"),
        (">12</Kiekis>", ">12</Kiekis><Kiekis>1</Kiekis>", "line 22: `Kiekis` is given twice"),
        (">2</Orient", ">0</Orient", "line 23: `Orientacija` must be 1 (any way up)"),
        ("Orientacija", "Svoris", "line 15: `Svoris` is not known: expected one of Pavadinimas"),
        ("<Ilgis>308", "<Ilgis unit='cm'>308", "line 20: `unit` is not known as an attribute"),
        ("Priekabos_", "", "line 1: expected one `Priekabos_duomenys`"),
        (">308<", ">0<", "items[1].length: must be more than 0"),
    ] {
        let error = thesis::read_document(BOXES.replace(from, to).as_bytes()).unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
    }
}

#[test]
fn the_generator_keeps_within_any_ranges() {
    let mut random = fastrand::Rng::with_seed(1);
    for seed in 0..50 {
        let mut recipe = Milevicius::new(random.u32(1..400));
        recipe.quantities = random.u32(1..=5)..=random.u32(5..20);
        recipe.sides = random.u32(1..=300)..=random.u32(300..900);
        let job = Job::new(recipe.job(seed).unwrap()).unwrap();
        assert_eq!(job.items.len(), recipe.types as usize);
        for item in &job.items {
            assert!(recipe.quantities.contains(&item.quantity));
            assert!(item.size().iter().all(|side| recipe.sides.contains(&(side.to_f64() as u32))));
        }
    }
    assert_eq!(Milevicius::new(11).quantities, 30..=150);
    assert_eq!(milevicius(11, 0, false), None);
}
