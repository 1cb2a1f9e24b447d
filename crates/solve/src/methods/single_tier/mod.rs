//! Cargo that cannot be stacked, such as stacks of crates in a trailer, is a problem in two
//! dimensions. This search takes a load from the other methods, and tries to get more onto its floor.

mod annealing;
mod skyline;

use crate::base::chance::Chance;
use crate::base::geometry::{Vector, X, Y, Z};
use crate::load::{LoadBuilder, PackedLoad, Request};
use crate::problem::{Class, in_stock};
use crate::rules::floor::HighestBase;
use annealing::Annealing;
use fastrand::Rng;

/// With more pieces on a floor than this, annealing gets nowhere in seconds.
const MOST_PIECES: u32 = 120;
/// A run has so many changes for each piece, times the number of the round up to a limit.
const CHANGES_PER_PIECE: u64 = 100;
const LONGEST_RUN: u64 = 30;
/// No run begins after so much work on one request, times the square of the round.
const TICKS_PER_ROUND: u64 = 200_000;
/// Its share of all work while the whole stock might fit, and else.
const SHARE_FOR_ALL: f64 = 0.85;
const SHARE_FOR_MORE: f64 = 0.5;
/// Even then, one run in so many tries for only a little more.
const RUNS_PER_MODEST_RUN: u64 = 4;
/// So many sets of pieces are drawn to find one that might fit. The first few only add a piece.
const DRAWS: usize = 20;
const DRAWS_WITHOUT_EXCHANGE: usize = 2;

pub(super) struct SingleTier {
    random: Rng,
    runs: u64,
    spent: u64,
}

impl SingleTier {
    pub fn new(seed: u64) -> Self {
        Self { random: Rng::with_seed(seed), runs: 0, spent: 0 }
    }

    /// Whether the request is one for this search, given the best load so far.
    pub fn applies(request: Request, load: &PackedLoad) -> bool {
        let Request { problem, hold, stock, .. } = request;
        let classes = || in_stock(stock).map(|class| &problem.classes[class]);
        let is_over_half_high =
            |class: &Class| class.orientations.iter().all(|size| size[Z] > hold.size[Z] / 2);
        let is_one_tier = || {
            classes().all(|class| class.handling.highest_base == HighestBase::FLOOR)
                || classes().all(|class| !class.handling.crushing.carries_anything())
                || classes().all(is_over_half_high)
        };
        (2..MOST_PIECES).contains(&load.pieces())
            && is_one_tier()
            && problem.shared_floors(hold, stock).is_empty()
    }

    /// `best`, or a load that is worth more.
    pub async fn improve(
        &mut self,
        request: Request<'_>,
        round: usize,
        mut best: PackedLoad,
    ) -> PackedLoad {
        let meter = request.meter;
        let whole_stock = Some(request.stock).filter(|stock| might_fit(request, stock));
        let share = if whole_stock.is_some() { SHARE_FOR_ALL } else { SHARE_FOR_MORE };
        let end = meter.ticks() + TICKS_PER_ROUND * round as u64 * round as u64;
        let is_owed =
            |spent: u64| (spent as f64) < share * meter.ticks() as f64 && meter.ticks() < end;
        while is_owed(self.spent) && !request.is_all_in(&best) {
            let began = meter.ticks();
            self.runs += 1;
            let is_modest = whole_stock.is_none() || self.runs.is_multiple_of(RUNS_PER_MODEST_RUN);
            let more = is_modest.then(|| self.a_little_more(request, &best)).flatten();
            let Some(pieces) = more.as_deref().or(whole_stock) else { break };
            best = self.load_all(request, round, pieces).await.unwrap_or(best);
            self.spent += meter.ticks() - began;
        }
        best
    }

    /// The pieces of `load` and one more, or one that is worth more in place of one of them.
    fn a_little_more(&mut self, request: Request, load: &PackedLoad) -> Option<Vec<u32>> {
        let loaded = load.stock(request.problem);
        let waiting: Vec<usize> =
            (0..loaded.len()).filter(|&class| loaded[class] < request.stock[class]).collect();
        for draw in 0..DRAWS {
            request.meter.tick(loaded.len());
            let mut pieces = loaded.clone();
            let added = waiting[self.random.index(waiting.len())];
            pieces[added] += 1;
            if draw >= DRAWS_WITHOUT_EXCHANGE {
                let removed = load.needs[self.random.index(load.needs.len())];
                if request.prices[removed.class as usize] >= request.prices[added] {
                    continue;
                }
                pieces[removed.class as usize] -= 1;
            }
            if might_fit(request, &pieces) {
                return Some(pieces);
            }
        }
        None
    }

    async fn load_all(
        &mut self,
        request: Request<'_>,
        round: usize,
        pieces: &[u32],
    ) -> Option<PackedLoad> {
        let count = pieces.iter().sum::<u32>();
        let changes = CHANGES_PER_PIECE * u64::from(count) * (round as u64).min(LONGEST_RUN);
        let grids = Annealing::new(request, pieces, &mut self.random).run(changes).await?;
        let mut builder = LoadBuilder::new(request);
        let keeps_the_rules = grids.into_iter().all(|grid| builder.add(grid));
        Some(request.packed(builder.grids()))
            .filter(|load| keeps_the_rules && load.pieces() == count)
    }
}

/// By their number, area, weight and amounts.
fn might_fit(Request { problem, hold, .. }: Request, pieces: &[u32]) -> bool {
    let area = |size: &Vector| f64::from(size[X]) * f64::from(size[Y]);
    let least_area = |class: &Class| class.orientations.iter().map(area).fold(f64::MAX, f64::min);
    pieces.iter().sum::<u32>() <= MOST_PIECES
        && in_stock(pieces).all(|class| hold.refusal(&problem.classes[class]).is_none())
        && problem.total(pieces, least_area) <= area(&hold.size)
        && problem.total(pieces, |class| class.weight as f64) <= hold.payload as f64
        && hold.limits.admit_all(problem.amounts_in_stock(pieces))
}
