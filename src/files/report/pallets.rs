//! The sheets from which pallets are built: a mixed one step by step, and one of a single item layer
//! by layer.

use super::html::{Html, facts};
use super::patterns::{Pattern, patterns};
use super::views::Mark;
use super::{Report, from_above, views};
use crate::planning::{NumberedPallet, PalletAlone, PickLine, item_size, number_ranges};
use crate::scene::{chip_style, colour_from_hex};
use crate::{t, tag};
use loadwright_model::{Layer, Length, Pallet, Placement};

/// Layers that are all alike.
struct LikeLayers {
    layer: Layer,
    /// From 1, at the bottom.
    numbers: Vec<usize>,
    /// Of the lowest, above the deck.
    level: Length,
}

impl Report<'_> {
    pub fn pallet_sheets(&self, pallets: &[NumberedPallet]) -> String {
        let sheet = |Pattern { alone, pallets, .. }: Pattern| {
            let own = Vec::from_iter(pallets.iter().map(|pallet| pallet.number));
            let title = t!(
                "pallets-of",
                count = own.len(),
                list = number_ranges(&own),
                all = self.outcome.numbered.len()
            );
            let [mut load, stop] = self.outcome.pallet_destination(pallets[0]);
            let mut loads = Vec::from_iter(pallets.iter().map(|pallet| pallet.load + 1));
            loads.dedup();
            if loads.len() > 1 {
                load = (t!("loads"), number_ranges(&loads));
            }
            let count = (t!("report-pallets"), self.numbers.count(own.len()));
            let heading = (own.len() > 1).then_some(count).into_iter().chain([load, stop]);
            self.page(title, self.sheet(pallets[0], &alone, heading.collect()))
        };
        patterns(self.outcome, pallets).into_iter().map(sheet).collect::<Html>().to_string()
    }

    /// For the pallet screen, whose plan is one pallet: a full one of `per_pallet` cases, or the last.
    pub fn study_sheet(&self, per_pallet: usize, ordered: usize) -> String {
        let Some(pallet) = self.outcome.pallet(1) else { return String::new() };
        let per_pallet = per_pallet.max(1);
        let needed = format!(
            "{} {}",
            self.numbers.count(ordered.div_ceil(per_pallet)),
            t!("stack-order", cases = self.numbers.count(ordered), last = ordered % per_pallet)
        );
        let is_full = pallet.pieces.len() == per_pallet;
        let title = if is_full { t!("report-pattern") } else { t!("report-last-pallet") };
        let heading = vec![(t!("pallets-needed"), needed)];
        self.page(title, self.sheet(pallet, &self.outcome.alone(pallet), heading)).to_string()
    }

    fn mark(&self, item: &str) -> Mark {
        // A stored colour is the user's text, so it is read and written anew.
        let colour = colour_from_hex(self.colours.get(item).map_or("", String::as_str));
        Mark { number: self.outcome.item_number(item), colour }
    }

    fn sheet(
        &self,
        pallet: &NumberedPallet,
        alone: &PalletAlone,
        heading: Vec<(String, String)>,
    ) -> Html {
        let Self { outcome, numbers, .. } = *self;
        let cases = &alone.load.placements;
        let only_item = match outcome.pick_lines(cases)[..] {
            [PickLine { item, .. }] => Some(item),
            _ => None,
        };
        let deck = alone.deck().lengths()[1];
        let sheets = alone.load.pallets.first().map_or(0, |deck| deck.sheets.len());
        let [_, weight, height] = outcome.pallet_measures(pallet, numbers);
        let case = only_item.map(|item| {
            format!("{}, {}", item_size(item, numbers), numbers.weight(item.weight.to_f64()))
        });
        let chocks = alone.load.chocks.len();
        let rise = only_item.and_then(|item| item.nested_height);
        let figures = [
            (t!("cargo"), outcome.cargo_in_brief(cases)),
            (t!("part-case"), case.unwrap_or_default()),
            (t!("field-nested-height"), rise.map(|it| numbers.length(it)).unwrap_or_default()),
            (t!("chocks"), if chocks > 0 { numbers.count(chocks) } else { String::new() }),
            (t!("part-pallet"), numbers.size(&deck[..if pallet.deck.is_some() { 3 } else { 2 }])),
            height,
            (t!("cargo-weight"), numbers.weight(outcome.pallet_figures(pallet).net)),
            weight,
            (
                t!("field-slip-sheet-thickness"),
                if sheets > 0 { t!("report-sheets", count = sheets) } else { String::new() },
            ),
        ];
        let mut figures = [heading, figures.to_vec()].concat();
        // Without a tare, the only weight is the cargo's.
        figures.dedup();
        let picture = views::pallet(alone, |item| self.mark(item).colour);
        let is_in_layers = only_item.is_some_and(|item| item.parts.is_empty())
            && cases.is_sorted_by_key(|it| it.z);
        tag!(
            "div",
            tag!("div class=\"beside pallet\"", facts(figures), picture),
            if is_in_layers { self.layers(alone) } else { self.picking_steps(alone) }
        )
    }

    fn picking_steps(&self, pallet: &PalletAlone) -> Html {
        let steps = pallet.steps();
        let drawings = from_above::steps(pallet, &steps, |item| self.mark(item));
        let step = |(index, drawing): (usize, Html)| {
            let cases = &pallet.load.placements[steps[index].clone()];
            let lines = self.outcome.pick_lines(cases);
            let list: Html = lines.iter().map(|line| self.pick_line(line, cases)).collect();
            tag!("li", tag!("h4", (index + 1).to_string(), tag!("i")), drawing, tag!("ul", list))
        };
        tag!(
            "div",
            tag!("p class=small", t!("report-picking-key")),
            tag!("ol class=picking", drawings.into_iter().enumerate().map(step).collect::<Html>())
        )
    }

    fn pick_line(&self, &PickLine { number, item, count }: &PickLine, cases: &[Placement]) -> Html {
        let chip = format!("b style={}", chip_style(self.mark(&item.id).colour));
        let sizes = item.size().map(|side| self.numbers.rounded(side.to_f64(), 3));
        let sizes = match item.diameter {
            Some(_) => format!("Ø{}", sizes[1..].join("×")),
            None => sizes.join("×"),
        };
        // A view from above does not show that a case is tipped.
        let tipped = cases.iter().find(|case| case.item == item.id && case.height != item.height);
        tag!(
            "li",
            tag!(chip, number.to_string()),
            tag!(
                "span",
                (count > 1).then(|| tag!("strong", format!("{count} × "))),
                item.id.as_str(),
                " ",
                tag!("small", sizes),
                tipped.map(|case| tag!("strong", " ", self.outcome.stands(case))),
            )
        )
    }

    fn layers(&self, pallet: &PalletAlone) -> Html {
        let [[x, y, z], deck] = pallet.deck().lengths();
        let cases = &pallet.load.placements;
        let mut distinct: Vec<LikeLayers> = Vec::new();
        for (number, own) in (1..).zip(cases.chunk_by(|one, next| one.z == next.z)) {
            let mut layer = Layer::default();
            layer.height = own[0].height;
            layer.axis = own[0].axis;
            layer.pieces = own.iter().map(|it| [it.x - x, it.y - y, it.length, it.width]).collect();
            layer.pieces.sort();
            match distinct.iter_mut().find(|known| known.layer == layer) {
                Some(known) => known.numbers.push(number),
                None => {
                    let level = own[0].z - z - deck[2];
                    distinct.push(LikeLayers { layer, numbers: vec![number], level });
                }
            }
        }
        let mark = self.mark(&cases[0].item);
        let figure = |LikeLayers { layer, numbers, level }: &LikeLayers| {
            let title = t!(
                "report-layer",
                layers = numbers.len(),
                list = number_ranges(numbers),
                level = self.numbers.length(*level)
            );
            let cargo = t!(
                "report-layer-cargo",
                count = layer.pieces.len(),
                item = &cases[0].item,
                height = self.numbers.length(layer.height)
            );
            tag!(
                "figure",
                views::layer(layer, &Pallet::new(deck), &mark, self.numbers),
                tag!("figcaption", tag!("b", title), tag!("span", cargo))
            )
        };
        let class =
            if distinct.len() > 4 { "div class=\"layers many\"" } else { "div class=layers" };
        tag!(class, distinct.iter().map(figure).collect::<Html>())
    }
}
