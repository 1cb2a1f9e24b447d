//! A pallet in words, for its picker and its label.

use super::{Instruction, NumberedPallet, Outcome, PalletAlone};
use crate::t;
use crate::text::Numbers;
use loadwright_model::sorting::{Gather, Sorting};
use loadwright_model::{Item, Length, Placement};
use loadwright_steps::{Bounds, bases};
use std::collections::BTreeSet;
use std::ops::Range;

/// More items or customers than this are counted or left out, where a line would name them.
const MOST_NAMED: usize = 3;

/// Some cases of one item.
pub struct PickLine<'a> {
    /// The item's place in the cargo list, from 1. Drawings mark its cases with it.
    pub number: usize,
    pub item: &'a Item,
    pub count: usize,
}

pub struct PalletFigures {
    /// Of the cases.
    pub net: f64,
    /// `None` if the container is the pallet, and has no tare.
    pub gross: Option<f64>,
    /// With the deck, unless the container is the pallet.
    pub height: Length,
    pub stops: BTreeSet<u32>,
}

/// Rising numbers with their runs drawn together, as in `1–4, 7`.
pub fn number_ranges(numbers: &[usize]) -> String {
    let range = |run: &[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    Vec::from_iter(numbers.chunk_by(|one, next| one + 1 == *next).map(range)).join(", ")
}

impl Outcome {
    pub fn item_number(&self, id: &str) -> usize {
        self.index_of(id) + 1
    }

    /// The items of these cases, in the order in which they first occur.
    pub fn pick_lines(&self, cases: &[Placement]) -> Vec<PickLine<'_>> {
        let mut lines: Vec<PickLine> = Vec::new();
        for run in cases.chunk_by(|one, next| one.item == next.item) {
            let number = self.item_number(&run[0].item);
            match lines.iter_mut().find(|line| line.number == number) {
                Some(line) => line.count += run.len(),
                None => {
                    lines.push(PickLine { number, item: self.item(&run[0].item), count: run.len() })
                }
            }
        }
        lines
    }

    /// Such as `8 × Washer + 2 × TV`, or `84 pieces of 61 items`.
    pub fn cargo_in_brief(&self, cases: &[Placement]) -> String {
        let mut lines = self.pick_lines(cases);
        if lines.len() > MOST_NAMED {
            return t!("cases-of-items", cases = cases.len(), items = lines.len());
        }
        lines.order_by_key(|line| line.number);
        Vec::from_iter(lines.iter().map(|line| format!("{} × {}", line.count, line.item.id)))
            .join(" + ")
    }

    /// Such as `Pallet 3 of 11`.
    pub fn pallet_title(&self, pallet: &NumberedPallet) -> String {
        t!("pallet-of", number = pallet.number, count = self.numbered.len())
    }

    pub fn pallet_figures(&self, pallet: &NumberedPallet) -> PalletFigures {
        let (cases, deck) = (self.cases(pallet), self.deck(pallet));
        let items = || cases.iter().map(|case| self.item(&case.item));
        let net: f64 = items().map(|item| item.weight.to_f64()).sum();
        let gross = match deck.zip(self.job.pallet.as_ref()) {
            Some((deck, kind)) => {
                let sheet = kind.slip_sheet.map_or(0.0, |sheet| sheet.weight.to_f64());
                Some(net + kind.tare.to_f64() + sheet * deck.sheets.len() as f64)
            }
            None => (self.container(pallet.load).tare)
                .map(|tare| self.loads[pallet.load].weight + tare.to_f64()),
        };
        let top = cases.iter().map(|case| case.z + case.height).max().unwrap_or_default();
        let height = top - deck.map_or(Length::ZERO, |deck| deck.z);
        PalletFigures { net, gross, height, stops: items().map(|item| item.stop).gather() }
    }

    /// Its cases, weight and height, each with its name.
    pub fn pallet_measures(
        &self,
        pallet: &NumberedPallet,
        numbers: Numbers,
    ) -> [(String, String); 3] {
        let PalletFigures { net, gross, height, .. } = self.pallet_figures(pallet);
        let weight = if gross.is_some() { t!("gross-weight") } else { t!("cargo-weight") };
        let high = if pallet.deck.is_some() { t!("field-height") } else { t!("height-above-deck") };
        [
            (t!("cases"), numbers.count(pallet.pieces.len())),
            (weight, numbers.weight(gross.unwrap_or(net))),
            (high, numbers.length(height)),
        ]
    }

    /// Its load, and its stop with the customers there, each with its name.
    pub fn pallet_destination(&self, pallet: &NumberedPallet) -> [(String, String); 2] {
        let stops = self.pallet_figures(pallet).stops.into_iter().map(|stop| stop as usize);
        let mut stop = number_ranges(&Vec::from_iter(stops));
        let items = self.cases(pallet).iter().map(|case| self.item(&case.item));
        let customers: BTreeSet<&str> = items.filter_map(|it| it.customer.as_deref()).gather();
        if (1..=MOST_NAMED).contains(&customers.len()) {
            stop = format!("{stop}: {}", Vec::from_iter(customers).join(", "));
        }
        let load = t!("part-of", part = pallet.load + 1, whole = self.loads.len());
        let load = format!("{load}, {}", self.container(pallet.load).id);
        [(t!("load"), load), (t!("field-stop"), stop)]
    }

    /// For like cases of a pallet, by their indices on it, that are put on together.
    pub fn pick_instruction(
        &self,
        pallet: &PalletAlone,
        due: Range<usize>,
        numbers: Numbers,
    ) -> Instruction {
        let bounds = |case: &Placement| Bounds::new([case.corner(), case.extent()]);
        let (earlier, cases) = pallet.load.placements[..due.end].split_at(due.start);
        let first = &cases[0];
        let mut how = vec![self.stands(first)];
        if cases.iter().all(|case| case.extent() == first.extent()) {
            how.extend(
                super::instruction::way_round(bounds(first)).filter(|_| first.axis.is_none()),
            );
        } else {
            how = vec![t!("case-as-shown")];
        }
        let bases = bases(&pallet.load.placements[..due.end]);
        if due.clone().any(|index| bases[index] != index) {
            let stacks: BTreeSet<usize> = bases[due].iter().copied().gather();
            how.push(t!("case-in-stacks", count = stacks.len()));
        }

        let around = cases.iter().map(bounds).fold(bounds(first), Bounds::join);
        let length = |length| super::distance(first, length, numbers);
        let mut place = Vec::from_iter(
            (0..2).filter_map(|axis| on_the_deck(around, pallet.deck(), axis, length)),
        );
        let tolerance = self.job.rules.height_tolerance.millionths();
        let carries = |lower: &&Placement| {
            cases.iter().any(|case| bounds(case).rests_on(&bounds(lower), tolerance))
        };
        let below: BTreeSet<usize> =
            earlier.iter().filter(carries).map(|case| self.item_number(&case.item)).gather();
        let below = Vec::from_iter(below.iter().map(usize::to_string));
        let level = Length::from_millionths(around.low[2] - pallet.deck().high[2]);
        place.push(if level == Length::ZERO {
            t!("case-on-deck")
        } else if pallet.load.pallets.iter().any(|deck| !deck.sheets.is_empty()) {
            t!("case-on-sheet")
        } else if (1..=MOST_NAMED).contains(&below.len()) {
            t!("case-on-cases", list = below.join(" + "))
        } else {
            t!("case-above-deck", distance = numbers.length(level))
        });
        Instruction {
            what: format!("{} × {}", cases.len(), first.item),
            how: how.join(", "),
            place: place.join(", "),
        }
    }
}

/// Where cases lie along one axis of the deck, from the nearer edge. `None` if they reach both.
fn on_the_deck(
    cases: Bounds,
    deck: Bounds,
    axis: usize,
    length: impl Fn(Length) -> String,
) -> Option<String> {
    let gaps = [cases.low[axis] - deck.low[axis], deck.high[axis] - cases.high[axis]];
    // Nobody places a case to a hundredth of the deck.
    let is_at_edge = gaps.map(|gap| 100 * gap <= deck.size()[axis]);
    let side = usize::from(gaps[1] < gaps[0]);
    let distance = length(Length::from_millionths(gaps[side]));
    match is_at_edge {
        [true, true] => None,
        [false, false] => {
            let ids =
                [["step-from-left", "step-from-right"], ["case-from-front", "case-from-back"]];
            Some(t!(ids[axis][side], distance = distance))
        }
        _ => Some(t!([["step-left", "step-right"], ["case-front", "case-back"]][axis][side])),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planning::samples::{pallets_as_containers, pallets_in_vans};

    fn numbers() -> Numbers {
        Numbers { mark: '.', units: Default::default() }
    }

    #[test]
    fn numbers_run_through_the_plan_in_loading_order_whatever_the_order_of_the_decks() {
        let (_, outcome) = pallets_in_vans();
        let places = outcome.numbered.iter().map(|it| (it.number, it.load, it.deck));
        assert_eq!(Vec::from_iter(places), [(1, 0, Some(1)), (2, 0, Some(0)), (3, 1, Some(0))]);
        let step = &loadwright_steps::steps(&outcome.plan.loads[1])[0];
        assert_eq!(outcome.instruction(1, step, numbers()).what, "Pallet 3, with 4 × Soap");
        assert_eq!(number_ranges(&[1, 2, 3, 5, 8, 9]), "1–3, 5, 8–9");
    }

    #[test]
    fn the_measures_count_the_deck_only_where_it_is_known() {
        let measures = |outcome: Outcome| {
            let measures = outcome.pallet_measures(&outcome.numbered[0], numbers());
            measures.map(|(name, value)| format!("{name} {value}").replace('\u{a0}', " "))
        };
        assert_eq!(
            measures(pallets_in_vans().1),
            ["Cases 5", "Gross weight 77 kg", "Height 650 mm"]
        );
        assert_eq!(
            measures(pallets_as_containers().1),
            ["Cases 5", "Cargo weight 52 kg", "Height above the deck 500 mm"]
        );
    }

    #[test]
    fn a_case_is_placed_by_the_edges_of_its_deck_and_by_what_it_rests_on() {
        for (_, outcome) in [pallets_in_vans(), pallets_as_containers()] {
            let alone = outcome.alone(&outcome.numbered[0]);
            let place = |due| outcome.pick_instruction(&alone, due, numbers()).place;
            assert_eq!(place(1..2), "on the right, at the front, on the deck");
            assert_eq!(place(2..3), "300\u{a0}mm from the left, at the front, on no. 2 + 3");
            assert_eq!(place(3..5), "at the back, on the deck");
        }
    }
}
