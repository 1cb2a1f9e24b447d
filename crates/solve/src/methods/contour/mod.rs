//! `contour`: grows a load outwards from a start point, after Filipowicz, Chmiel, Kadłuczka and Wala.
//!
//! The start point divides the hold into octants. Each keeps only the convex contour of its cargo
//! and the insertion points around it, so a piece costs little however many there are.
//! docs/contour.md says where we depart from the paper.

mod growth;
mod octant;

use super::{Environment, FillMethod, Filled, Filling, Listener};
use crate::base::geometry::{X, Y, volume};
use crate::base::grid::Grid;
use crate::base::mass::Mass;
use crate::base::math::scramble;
use crate::load::{LoadBuilder, Request};
use crate::methods::{PieceOrder, Settings, Start};
use growth::Growth;
use loadwright_model::sorting::Sorting;

/// A load from the middle keeps its centre of gravity this near it.
const NEAR_THE_MIDDLE: f64 = 0.018;
/// For that, it gives up at most this share of itself, and only if there is more cargo anyway.
const MOST_GIVEN_UP: f64 = 0.25;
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
    let (mut best, mut least) = (Vec::new(), f64::MAX);
    for attempt in (0..COMPACT_ATTEMPTS)
        .map(|again| if again == 0 { attempt } else { scramble(attempt ^ again) })
    {
        let (mut contour, mut is_all) = (0.0, false);
        let grids = request
            .build(async |builder| {
                let mut growth = Growth::new(builder, settings, attempt);
                grow(&mut growth, builder, settings.order, attempt).await;
                is_all = builder.has_loaded_all();
                contour = if is_all && builder.grids().len() <= MOST_GRIDS_TO_COMPACT {
                    growth.volume()
                } else {
                    0.0
                };
            })
            .await;
        if best.is_empty() && !is_all {
            return balanced(request, grids, settings.start());
        } else if is_all && contour < least && request.worth(&grids) >= request.worth(&best) {
            (best, least) = (grids, contour);
        }
        if least == 0.0 {
            break;
        }
    }
    best
}

async fn grow(growth: &mut Growth, builder: &mut LoadBuilder<'_>, order: PieceOrder, attempt: u64) {
    let Request { problem, meter, stock, .. } = builder.request;
    let widest = (PIECES_TIMES_WINDOW / stock.iter().sum::<u32>().max(1))
        .clamp(*WINDOW.start(), *WINDOW.end()) as usize;
    while let Some(stop) = builder.stop_due() {
        let mut classes = builder.due(0.0);
        let size = |class: usize| problem.classes[class].volume.to_bits();
        classes.order_by_key(|&class| match order {
            PieceOrder::Smallest => (builder.waves[class], size(class)),
            // Classes that are alike in length make a flush wall.
            PieceOrder::BestFit => (
                builder.waves[class],
                !(problem.classes[class].orientations.iter().map(|it| it[X]).max().unwrap_or(0)
                    as u64),
            ),
            PieceOrder::Random => {
                (builder.waves[class], scramble(scramble(attempt) ^ class as u64))
            }
            _ => (builder.waves[class], !size(class)),
        });
        classes.reverse();
        let mut window: Vec<usize> = Vec::new();
        loop {
            meter.pause().await;
            window.retain(|&class| builder.most(class) > 0);
            while window.len() < if order == PieceOrder::BestFit { widest } else { 1 } {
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

/// The longest start of `grids` that is near the middle on the axes that `start` is central on.
fn balanced(request: Request, mut grids: Vec<Grid>, start: Start) -> Vec<Grid> {
    let (axes, size): (&[usize], _) = match start {
        Start::Corner => return grids,
        Start::MidWall => (&[Y], request.hold.size),
        Start::MidFloor => (&[X, Y], request.hold.size),
    };
    let (mut mass, mut cargo, mut kept) = (Mass::default(), 0.0, (0, 0.0));
    for (count, grid) in (1..).zip(&grids) {
        mass = mass + Mass::filling(&grid.cuboid(), growth::heft(request.problem, grid));
        cargo += volume(grid.cuboid().size());
        let is_near = |&a: &usize| {
            (mass.moment[a] / mass.weight / f64::from(size[a]) - 0.5).abs() <= NEAR_THE_MIDDLE
        };
        kept = if axes.iter().all(is_near) { (count, cargo) } else { kept };
    }
    // An attempt that stays lopsided must not win by the cargo that it keeps.
    let most = (1.0 - MOST_GIVEN_UP) * cargo;
    let mut so_far = 0.0;
    let within = |grid: &&Grid| {
        so_far += volume(grid.cuboid().size());
        so_far <= most
    };
    let fallback = grids.iter().take_while(within).count();
    // A slid load is as balanced as the job's own limits ask, and might not be once it is cut.
    if !request.hold.balance.has_limits() && fallback > 8 {
        grids.truncate(if kept.1 >= most { kept.0 } else { fallback });
    }
    grids
}
