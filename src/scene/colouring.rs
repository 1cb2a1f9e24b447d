//! The ways to colour the pieces, each with its legend.

use super::{Colour, colour_from_hex};
use crate::draft::PALETTE;
use crate::planning::Outcome;
use crate::t;
use crate::text::Numbers;
use loadwright_check::figures::Figures;
use loadwright_model::Placement;
use loadwright_model::sorting::Gather;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colouring {
    Item,
    /// The item's colour, paler in every other layer.
    Layer,
    Stop,
    Weight,
    Crush,
    /// Plain pieces, with the gaps to secure showing through them.
    Gaps,
}

pub const GAP: Colour = [0.93, 0.42, 0.10];
pub const PLAIN: Colour = [0.80, 0.82, 0.85];
pub const DONE: Colour = [0.86, 0.87, 0.89];
/// From pale to dark, so that the order can be told without the hues.
const RAMP: [Colour; 3] = [[0.99, 0.95, 0.72], [0.96, 0.62, 0.30], [0.66, 0.13, 0.16]];

fn ramp(share: f64) -> Colour {
    let along = 2.0 * share.clamp(0.0, 1.0) as f32;
    let (from, to, by) =
        if along < 1.0 { (RAMP[0], RAMP[1], along) } else { (RAMP[1], RAMP[2], along - 1.0) };
    [0, 1, 2].map(|channel| from[channel] + by * (to[channel] - from[channel]))
}

/// A colour for each placement of a load, and what the colours mean.
pub struct Colours {
    pub pieces: Vec<Colour>,
    pub legend: Vec<(Colour, String)>,
}

impl Colouring {
    pub fn apply(
        self,
        (outcome, load, figures): (&Outcome, usize, &Figures),
        numbers: Numbers,
        own_colour: impl Fn(&str) -> Colour,
    ) -> Colours {
        let items =
            || outcome.plan.loads[load].placements.iter().map(|piece| outcome.item(&piece.item));
        let scale = |label: &dyn Fn(f64) -> String| {
            [0.0, 0.5, 1.0].map(|share| (ramp(share), label(share))).to_vec()
        };
        let (pieces, legend) = match self {
            Self::Item => (items().map(|item| own_colour(&item.id)).collect(), Vec::new()),
            Self::Layer => {
                let placements = &outcome.plan.loads[load].placements;
                let levels =
                    Vec::from_iter(placements.iter().map(|piece| piece.z).gather::<BTreeSet<_>>());
                let colour = |piece: &Placement| {
                    let paleness =
                        0.45 * (levels.partition_point(|&level| level < piece.z) % 2) as f32;
                    own_colour(&piece.item).map(|share| share + paleness * (1.0 - share))
                };
                (placements.iter().map(colour).collect(), Vec::new())
            }
            Self::Stop => {
                let colour =
                    |stop: u32| colour_from_hex(PALETTE[(stop as usize - 1) % PALETTE.len()]);
                let stops: BTreeSet<u32> = items().map(|item| item.stop).gather();
                let legend = stops
                    .into_iter()
                    .map(|stop| (colour(stop), stop_name(&outcome.job.items, stop)));
                (items().map(|item| colour(item.stop)).collect(), legend.collect())
            }
            Self::Weight => {
                let most = items().map(|item| item.weight.to_f64()).fold(0.0, f64::max);
                let colour = |weight: f64| if most > 0.0 { ramp(weight / most) } else { PLAIN };
                let legend = if most > 0.0 {
                    scale(&|share| numbers.weight(share * most))
                } else {
                    vec![(PLAIN, t!("no-weights"))]
                };
                (items().map(|item| colour(item.weight.to_f64())).collect(), legend)
            }
            Self::Crush => {
                let mut legend = scale(&|share| numbers.percent(share));
                legend.push((PLAIN, t!("hint-no-limit")));
                (
                    figures.burdens.iter().map(|burden| burden.share.map_or(PLAIN, ramp)).collect(),
                    legend,
                )
            }
            Self::Gaps => (items().map(|_| PLAIN).collect(), vec![(GAP, t!("legend-gaps"))]),
        };
        Colours { pieces, legend }
    }
}

/// With the customers of its cargo, as in `Stop 2: North shop`.
fn stop_name(items: &[loadwright_model::Item], stop: u32) -> String {
    const MOST_NAMED: usize = 3;
    let own = items.iter().filter(|item| item.stop == stop);
    let customers: BTreeSet<&str> = own.filter_map(|item| item.customer.as_deref()).gather();
    let name = t!("legend-stop", stop = stop);
    match customers.len() {
        1..=MOST_NAMED => format!("{name}: {}", Vec::from_iter(customers).join(", ")),
        _ => name,
    }
}
