//! Which pallets are alike, and so share a sheet.

use crate::planning::{NumberedPallet, Outcome, PalletAlone};
use loadwright_model::Length;

pub struct Pattern<'a> {
    /// The first of the pallets, by itself.
    pub alone: PalletAlone,
    pub pallets: Vec<&'a NumberedPallet>,
    layout: Layout,
}

/// What like pallets have in common, whatever the order of their cases.
#[derive(PartialEq)]
struct Layout {
    deck: [[Length; 3]; 2],
    /// Each as its corner, its extent and its item's index.
    cases: Vec<([Length; 3], [Length; 3], usize)>,
}

fn layout(outcome: &Outcome, pallet: &PalletAlone) -> Layout {
    let cases = pallet.load.placements.iter();
    let mut cases =
        Vec::from_iter(cases.map(|it| (it.corner(), it.extent(), outcome.index_of(&it.item))));
    cases.sort();
    Layout { deck: pallet.deck().lengths(), cases }
}

/// In the order of their first pallets. A deck may stand any way round in its load.
pub fn patterns<'a>(outcome: &Outcome, pallets: &'a [NumberedPallet]) -> Vec<Pattern<'a>> {
    let mut patterns: Vec<Pattern> = Vec::new();
    for pallet in pallets {
        let alone = outcome.alone(pallet);
        // Shapes can lie differently within the same bounds.
        let has_shapes = alone.load.placements.iter().any(|case| !case.parts.is_empty());
        let ways = std::iter::successors(Some(alone.clone()), |it| Some(it.turned()));
        let ways = Vec::from_iter(ways.take(4).map(|way| layout(outcome, &way)));
        match patterns.iter_mut().find(|known| !has_shapes && ways.contains(&known.layout)) {
            Some(known) => known.pallets.push(pallet),
            None => patterns.push(Pattern {
                layout: layout(outcome, &alone),
                alone,
                pallets: vec![pallet],
            }),
        }
    }
    patterns
}
