//! A one-page sheet for each pattern of pallet in a plan.

use super::html::{Html, facts};
use super::{Report, views};
use crate::planning::Outcome;
use crate::{t, tag};
use loadwright_model::{Container, Deck, Layer, Length, Load, Pallet, Placement};
use loadwright_steps::units;

/// A sheet has room for so many layers.
const MOST_LAYERS: usize = 9;

/// One pallet with its deck at the origin and its length along `x`.
pub struct Pattern {
    pub load: Load,
    /// The loads and the decks that have it, by index.
    pub places: Vec<(usize, u32)>,
}

pub fn patterns(outcome: &Outcome) -> Vec<Pattern> {
    let mut patterns: Vec<Pattern> = Vec::new();
    for (index, load) in outcome.plan.loads.iter().enumerate() {
        for pieces in units(load).into_iter().map(|unit| &load.placements[unit.pieces]) {
            let Some((number, deck)) =
                pieces[0].pallet.map(|number| (number, &load.pallets[number as usize]))
            else {
                continue;
            };
            let turnings =
                std::iter::successors(Some(at_the_origin(deck, pieces)), |load| Some(turned(load)))
                    .take(4);
            let mut ways: Vec<Load> = turnings
                .filter(|it| {
                    outcome
                        .job
                        .pallet
                        .as_ref()
                        .is_some_and(|pallet| it.pallets[0].length == pallet.length)
                })
                .collect();
            ways.iter_mut()
                .for_each(|way| way.placements.sort_by_key(|piece| (piece.z, piece.x, piece.y)));
            match patterns.iter_mut().find(|known| ways.contains(&known.load)) {
                Some(known) => known.places.push((index, number)),
                None => patterns.extend(
                    ways.into_iter()
                        .take(1)
                        .map(|load| Pattern { load, places: vec![(index, number)] }),
                ),
            }
        }
    }
    patterns
}

fn at_the_origin(deck: &Deck, pieces: &[Placement]) -> Load {
    let moved = |piece: &Placement| {
        Placement::new(
            &piece.item,
            [piece.x - deck.x, piece.y - deck.y, piece.z - deck.z],
            piece.extent(),
        )
    };
    let mut load = Load::new("", pieces.iter().map(moved).collect());
    load.pallets.push(Deck::new([Length::ZERO; 3], deck.bounds()[1]));
    load.pallets[0].sheets = deck.sheets.iter().map(|&level| level - deck.z).collect();
    load
}

fn turned(load: &Load) -> Load {
    let mut load = load.clone();
    let deck = &mut load.pallets[0];
    for piece in &mut load.placements {
        (piece.x, piece.y, piece.length, piece.width) =
            (deck.width - piece.y - piece.width, piece.x, piece.width, piece.length);
    }
    (deck.length, deck.width) = (deck.width, deck.length);
    load
}

impl Report<'_> {
    pub fn pallet_sheets(&self) -> String {
        let Some(pallet) = &self.outcome.job.pallet else { return String::new() };
        (1..)
            .zip(patterns(self.outcome))
            .map(|(number, pattern)| self.pallet_sheet(number, &pattern, pallet))
            .collect::<Html>()
            .to_string()
    }

    fn pallet_sheet(
        &self,
        number: usize,
        Pattern { load, places }: &Pattern,
        pallet: &Pallet,
    ) -> Html {
        let (numbers, pieces, sheets) =
            (self.numbers, &load.placements, load.pallets[0].sheets.len());
        let height = pieces.iter().map(|piece| piece.z + piece.height).max().unwrap_or_default();
        let net: f64 =
            pieces.iter().map(|piece| self.outcome.item(&piece.item).weight.to_f64()).sum();
        let gross = net
            + pallet.tare.to_f64()
            + pallet.slip_sheet.map_or(0.0, |it| it.weight.to_f64()) * sheets as f64;
        let mut layers: Vec<(Layer, &[Placement], Vec<usize>)> = Vec::new();
        for (level, own) in (1..).zip(pieces.chunk_by(|one, next| one.z == next.z)) {
            let mut layer = Layer::default();
            layer.pieces =
                own.iter().map(|piece| [piece.x, piece.y, piece.length, piece.width]).collect();
            match layers.iter_mut().find(|known| {
                known.0 == layer
                    && known
                        .1
                        .iter()
                        .zip(own)
                        .all(|(a, b)| (&a.item, a.height) == (&b.item, b.height))
            }) {
                Some(known) => known.2.push(level),
                None => layers.push((layer, own, vec![level])),
            }
        }
        let figure = |(layer, own, levels): &(Layer, &[Placement], Vec<usize>)| {
            let list = levels.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
            let title = t!(
                "report-layer",
                layers = levels.len(),
                list = list,
                level = numbers.length(own[0].z - pallet.deck_height)
            );
            tag!(
                "figure",
                views::layer(layer, pallet, numbers),
                tag!("figcaption", tag!("b", title), tag!("span", Outcome::cargo_of(own)))
            )
        };
        let rest = layers
            .iter()
            .skip(MOST_LAYERS)
            .map(|it| format!("{}: {}", it.2[0], Outcome::cargo_of(it.1)))
            .collect::<Vec<_>>()
            .join("; ");
        let figures = facts([
            (t!("cargo"), Outcome::cargo_of(pieces)),
            (t!("report-pallets"), numbers.count(places.len())),
            (t!("part-pallet"), numbers.size(&pallet.size())),
            (t!("field-height"), numbers.length(height)),
            (t!("weight"), numbers.weight(net)),
            (t!("gross-weight"), numbers.weight(gross)),
            (
                t!("field-slip-sheet-thickness"),
                if sheets > 0 { t!("report-sheets", count = sheets) } else { String::new() },
            ),
            (t!("report-more-layers"), rest),
        ]);
        let picture = views::solid(
            &Container::new("", [pallet.length, pallet.width, height]),
            load,
            |item| self.outcome.index_of(item),
        );
        let class = if layers.len() > 4 { "div class=\"layers many\"" } else { "div class=layers" };
        self.page(
            t!("report-pattern", number = number),
            tag!(
                "div",
                tag!("div class=beside", figures, picture),
                tag!(class, layers.iter().take(MOST_LAYERS).map(figure).collect::<Html>())
            ),
        )
    }
}
