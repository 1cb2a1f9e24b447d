//! Figures that no cargo has, and remembered choices that would give such figures.

use crate::{cargo, read};
use loadwright_formats::list::{self, Choices, Note, OddFigures, Question, Role};
use loadwright_formats::sense::Unit;
use loadwright_model::{LengthUnit, WeightUnit};

const PALLET: &str = "Name;Size (mm);Qty;Unit weight (kg)\nTiles;120x80x145;2;600";

fn likely(text: &str) -> Option<Unit> {
    match read(text).questions[..] {
        [Question::Odd { doubt, .. }] => doubt.likely,
        ref others => panic!("{others:?}"),
    }
}

#[test]
fn cargo_that_makes_no_sense_is_asked_about_with_the_likely_unit() {
    assert_eq!(likely(PALLET), Some(Unit::Length(LengthUnit::Cm)));
    assert_eq!(
        likely("Name;Size (cm);Weight\nLamp;60x40x30;12000"),
        Some(Unit::Weight(WeightUnit::G))
    );
    assert_eq!(
        likely("Name;Size (m)\nLamp;0.6x0.4x0.3\nStool;80x50x45"),
        Some(Unit::Length(LengthUnit::Cm))
    );
}

#[test]
fn an_answer_ends_the_question_and_a_warning_stays_while_the_cargo_is_odd() {
    let mut choices = Choices::default();
    choices.length_unit = Some(LengthUnit::Cm);
    let mended = list::read(PALLET.as_bytes(), &choices).unwrap();
    assert_eq!(
        (cargo(&mended)[1].as_str(), &mended.notes[..]),
        ("Tiles 120×80×145 2 600", &[][..])
    );
    choices.length_unit = None;
    choices.odd_figures = Some(OddFigures::Keep);
    let kept = list::read(PALLET.as_bytes(), &choices).unwrap();
    assert_eq!(cargo(&kept)[0], "mm kg");
    assert!(matches!(kept.notes[..], [Note::Odd { row: 2, .. }]));
}

#[test]
fn a_weight_of_one_that_contradicts_the_line_is_asked_about() {
    let questions = |weights: &str| {
        read(&format!(
            "Name;Size (cm);Qty;Unit weight (kg);Total weight (kg)\nA;60x40x30;10;{weights}"
        ))
        .questions
    };
    let asked = |likely| [Question::Contradiction { row: 2, column: 3, line_column: 4, likely }];
    assert_eq!(questions("12000;120"), asked(Some(WeightUnit::G)));
    assert_eq!(questions("26.5;120"), asked(Some(WeightUnit::Lb)));
    assert_eq!(questions("12;150"), asked(None));
    assert_eq!(questions("12;121"), []);
}

#[test]
fn a_remembered_unit_or_basis_is_dropped_where_it_does_not_suit() {
    let mut remembered = Choices::default();
    remembered.length_unit = Some(LengthUnit::Cm);
    remembered.roles.extend([(0, Role::Code), (3, Role::LineWeight)]);
    let mut bare = Choices::default();
    bare.roles.insert(0, Role::Code);
    let recalled = |above: &str, row: &str| {
        list::recall(format!("{above}Item;Size;CTNS;G.W. (kg)\n{row}").as_bytes(), &remembered)
    };
    assert_eq!(recalled("", "A;60x40x30;40;480"), remembered);
    assert_eq!(recalled("", "A;600x400x300;40;480"), bare);
    assert_eq!(recalled("", "A;60x40x30;40;12"), bare);
    assert_eq!(recalled("", "A;60x40x30;2;12\nTotal;;2;24"), bare);
    assert_eq!(recalled("All dimensions in inches\n", "A;60x40x30;40;480"), bare);
}
