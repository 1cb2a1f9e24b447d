//! `contour`: grows a load outwards from a start point, after Filipowicz, Chmiel, Kadłuczka and Wala.
//!
//! The start point divides the hold into octants. Each keeps only the convex contour of its cargo
//! and the insertion points around it, so a piece costs little however many there are.
//! docs/contour.md says where we depart from the paper.

mod centring;
mod growth;
mod octant;

use super::{Environment, FillMethod, Filled, Filling, Listener};
use crate::base::geometry::X;
use crate::base::grid::Grid;
use crate::base::math::scramble;
use crate::load::{LoadBuilder, Request};
use crate::methods::{PieceOrder, Settings};
use growth::Growth;
use loadwright_model::sorting::Sorting;

/// A load that takes all the cargo is made this many times, and the least contour wins.
const COMPACT_ATTEMPTS: u64 = 6;
const MOST_GRIDS_TO_COMPACT: usize = 300;
/// Best fit looks at so many classes at a time: the more pieces there are, the fewer.
const WINDOW: std::ops::RangeInclusive<u32> = 6..=100;
const PIECES_TIMES_WINDOW: u32 = 200_000;

/// Makes one attempt a round.
pub(super) struct ContourMethod<'a> {
    environment: &'a Environment,
    settings: Settings,
}

impl<'a> ContourMethod<'a> {
    pub fn new(environment: &'a Environment, settings: Settings) -> Self {
        Self { environment, settings }
    }
}

impl FillMethod for ContourMethod<'_> {
    fn fill<'a>(&'a mut self, request: Request<'a>, round: usize, _: Listener<'a>) -> Filling<'a> {
        Box::pin(async move {
            let grids = fill(request, self.settings, self.environment.attempt(round)).await;
            Filled { load: request.packed(grids), could_improve: true }
        })
    }
}

/// One load. The attempt 0 is greedy, and the others are shaken by chance.
async fn fill(request: Request<'_>, settings: Settings, attempt: u64) -> Vec<Grid> {
    let mut best = Vec::new();
    let mut least_contour = f64::MAX;
    for repeat in 0..COMPACT_ATTEMPTS {
        let attempt = if repeat == 0 { attempt } else { scramble(attempt ^ repeat) };
        // It stays 0 for a load that is too large to make again.
        let mut contour = 0.0;
        let mut has_loaded_all = false;
        let method = async |builder: &mut LoadBuilder<'_>| {
            let mut growth = Growth::new(builder, settings, attempt);
            grow(&mut growth, builder, settings.order, attempt).await;
            has_loaded_all = builder.has_loaded_all();
            if has_loaded_all && builder.grids().len() <= MOST_GRIDS_TO_COMPACT {
                contour = growth.volume();
            }
        };
        let grids = request.build(method).await;
        if best.is_empty() && !has_loaded_all {
            return centring::cut_back(request, grids, settings.start());
        }
        if has_loaded_all
            && contour < least_contour
            && request.worth(&grids) >= request.worth(&best)
        {
            best = grids;
            least_contour = contour;
        }
        if least_contour == 0.0 {
            break;
        }
    }
    best
}

/// The classes that are due, with the one to load first at the end.
fn queue(builder: &LoadBuilder, order: PieceOrder, attempt: u64) -> Vec<usize> {
    let turn = |index: usize| {
        let class = &builder.request.problem.classes[index];
        match order {
            PieceOrder::Smallest => class.volume.to_bits(),
            // Classes that are alike in length make a flush wall.
            PieceOrder::BestFit => {
                let longest = class.orientations.iter().map(|size| size[X]).max().unwrap_or(0);
                u64::MAX - longest as u64
            }
            PieceOrder::Random => scramble(scramble(attempt) ^ index as u64),
            _ => u64::MAX - class.volume.to_bits(),
        }
    };
    let mut classes = builder.due(0.0);
    classes.order_by_key(|&class| (builder.waves[class], turn(class)));
    classes.reverse();
    classes
}

async fn grow(growth: &mut Growth, builder: &mut LoadBuilder<'_>, order: PieceOrder, attempt: u64) {
    let Request { meter, stock, .. } = builder.request;
    let window_size = if order == PieceOrder::BestFit {
        let pieces = stock.iter().sum::<u32>().max(1);
        (PIECES_TIMES_WINDOW / pieces).clamp(*WINDOW.start(), *WINDOW.end()) as usize
    } else {
        1
    };
    while let Some(stop) = builder.stop_due() {
        let mut classes = queue(builder, order, attempt);
        let mut window: Vec<usize> = Vec::new();
        loop {
            meter.pause().await;
            window.retain(|&class| builder.most(class) > 0);
            while window.len() < window_size {
                let is_next = |class: &mut usize| {
                    window.first().is_none_or(|&it| builder.waves[it] == builder.waves[*class])
                };
                let Some(class) = classes.pop_if(is_next) else { break };
                window.push(class);
            }
            if window.is_empty() {
                break;
            } else if !growth.add_one_of(builder, &window, u32::MAX) {
                window.clear();
                growth.start_afresh();
            }
        }
        builder.pass(stop);
    }
}

/// Loads `arrivals`, each a class and a number, in turn until one finds no place.
pub(crate) async fn fill_in_order(
    request: Request<'_>,
    settings: Settings,
    arrivals: &[(usize, u32)],
    attempt: u64,
) -> Vec<Grid> {
    let method = async |builder: &mut LoadBuilder<'_>| {
        let mut growth = Growth::new(builder, settings, attempt);
        for &(class, count) in arrivals {
            let end = builder.left(class).saturating_sub(count);
            while builder.left(class) > end {
                request.meter.pause().await;
                if !growth.add_one_of(builder, &[class], builder.left(class) - end) {
                    return;
                }
            }
            growth.start_afresh();
        }
    };
    request.build(method).await
}
