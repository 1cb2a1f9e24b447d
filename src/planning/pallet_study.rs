//! A study of one case on one pallet, and the figures that the page shows of each of its stacks.

use super::Outcome;
use loadwright_model::{Axis, Job, JobSpec, Layer, Length, Pallet, Plan, Stack, Study};
use std::sync::Arc;

#[derive(PartialEq)]
pub struct PalletStudy {
    pub job: Arc<Job>,
    pub pallet: Pallet,
    pub study: Study,
}

pub struct StackFigures {
    pub count: usize,
    /// With the pallet.
    pub height: Length,
    pub gross: f64,
    /// What the pallet carries.
    pub net: f64,
    /// The share of the deck that the first layer covers.
    pub cover: f64,
    /// What the item's quantity needs.
    pub pallets: usize,
}

impl PalletStudy {
    pub fn new(job: Arc<Job>, study: Study) -> Option<Self> {
        Some(Self { pallet: job.pallet.clone()?, job, study })
    }

    pub fn first_layer(&self, stack: &Stack) -> &Layer {
        &self.study.layers[stack.layers[0]]
    }

    pub fn figures(&self, layers: &[usize]) -> StackFigures {
        let (item, pallet, count) = (&self.job.items[0], &self.pallet, self.study.count(layers));
        let (thickness, sheet) =
            pallet.slip_sheet.map(|it| (it.thickness, it.weight)).unwrap_or_default();
        let mut height = pallet.deck_height;
        let mut sheets = 0.0;
        for (number, layer) in layers.iter().map(|&it| &self.study.layers[it]).enumerate() {
            height = match (number, layer.nested_height) {
                (0, _) => height + layer.height,
                (_, Some(rise)) => height + rise,
                (_, None) => {
                    sheets += 1.0;
                    height + thickness + layer.height
                }
            };
        }
        let net = item.weight.to_f64() * count as f64 + sheet.to_f64() * sheets;
        let stands = layers.first().is_some_and(|&it| self.study.layers[it].axis == Some(Axis::Z));
        let of_its_square = if stands { std::f64::consts::FRAC_PI_4 } else { 1.0 };
        let pieces = layers.iter().take(1).flat_map(|&layer| &self.study.layers[layer].pieces);
        let area: f64 = pieces.map(|[_, _, length, width]| length.to_f64() * width.to_f64()).sum();
        StackFigures {
            count,
            height,
            gross: net + pallet.tare.to_f64(),
            net,
            cover: of_its_square * area / pallet.length.to_f64() / pallet.width.to_f64(),
            pallets: (item.quantity as usize).div_ceil(count.max(1)),
        }
    }

    /// The different layers among these, each with its numbers from the bottom.
    pub fn distinct(&self, layers: &[usize]) -> Vec<(&Layer, Vec<usize>)> {
        let firsts = layers.iter().enumerate().filter(|(at, layer)| !layers[..*at].contains(layer));
        let numbers = |layer: usize| {
            (1..=layers.len()).filter(|number| layers[number - 1] == layer).collect()
        };
        firsts.map(|(_, &layer)| (&self.study.layers[layer], numbers(layer))).collect()
    }

    /// One pallet with these layers as a plan, once it has passed the checker.
    pub fn outcome(&self, layers: &[usize]) -> Result<Outcome, String> {
        let mut spec = JobSpec::clone(&self.job);
        spec.items[0].quantity = self.study.count(layers) as u32;
        let job = Job::new(spec).map_err(|errors| errors[0].to_string())?;
        let [x, y] = [self.pallet.overhang.length, self.pallet.overhang.width]
            .map(|it| it.max(Length::ZERO));
        let mut load =
            self.study.load(layers, &job.items[0].id, &self.pallet, [x, y, Length::ZERO]);
        load.container.clone_from(&job.containers[0].id);
        let plan = Plan::new(job.units, vec![load], Vec::new()).with_chocks(&job);
        match loadwright_check::check(&job, &plan).first() {
            Some(violation) => Err(violation.to_string()),
            None => Ok(Outcome::new(Arc::new(job), plan)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draft::Draft;
    use loadwright_model::{Field, LengthUnit, Units, WeightUnit};
    use loadwright_solve::PalletSearch;

    fn studied(draft: &Draft) -> PalletStudy {
        let job = draft.read_pallet().job.unwrap();
        let study = PalletSearch::new(&job, &Default::default()).unwrap().study();
        PalletStudy::new(job, study).unwrap()
    }

    #[test]
    fn the_figures_count_the_deck_and_the_sheets_in_any_unit() {
        let mut draft = Draft::new('.');
        draft.keep_a_pallet();
        let cells = [(Field::Length, "400"), (Field::Width, "200"), (Field::Quantity, "100")];
        cells.into_iter().for_each(|(field, text)| draft.set(draft.case_key(), field, text));
        draft.set(draft.pallet_key(), Field::SheetThickness, "3");
        draft.set(draft.pallet_key(), Field::SheetWeight, "0.2");
        let metric = studied(&draft);
        let stack = &metric.study.stacks[0];
        let StackFigures { count, height, gross, pallets, cover, .. } =
            metric.figures(&stack.layers);
        assert_eq!(
            (count, height, gross, pallets, cover),
            (72, Length::whole(1719), 602.0, 2, 1.0)
        );
        assert_eq!(metric.distinct(&stack.layers)[1].1, [2, 4, 6]);
        assert_eq!(metric.outcome(&stack.last).unwrap().pieces_loaded(), 28);

        draft.convert_to(Units { length: LengthUnit::In, weight: WeightUnit::Lb });
        let imperial = studied(&draft);
        assert_eq!(imperial.outcome(&imperial.study.stacks[0].layers).unwrap().pieces_loaded(), 72);
        assert_eq!(draft.pallet_preset().map(|preset| preset.id), Some("eur-1"));
    }

    #[test]
    fn a_fault_on_the_pallet_screen_stops_the_job_only_if_the_job_uses_the_pallet() {
        let mut draft = Draft::example('.');
        draft.keep_a_pallet();
        draft.set(draft.pallet_key(), Field::MaxHeight, "100");
        assert_eq!(
            draft.read_pallet().cells[&(draft.pallet_key(), Field::MaxHeight)].text,
            "Must be more than 144."
        );
        assert!(draft.read().job.is_some());
        draft.ship_the_case();
        assert_eq!(
            draft.read().cells.keys().collect::<Vec<_>>(),
            [&(draft.pallet_key(), Field::MaxHeight)]
        );
    }
}
