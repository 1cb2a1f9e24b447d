//! `auto`: the beam, challenged by the other methods. Those that come near it get more of the work.

use super::beam::BeamMethod;
use super::contour::ContourMethod;
use super::layers::LayersMethod;
use super::patterns::PatternMethod;
use super::single_tier::SingleTier;
use super::walls::WallsMethod;
use super::{Environment, FillMethod, Filled, Filling, Listener, Settings, Start};
use crate::base::coroutine::apart;
use crate::load::{PackedLoad, Request};
use crate::palletizing::Squeezing;
use crate::problem::Style;
use crate::tiling::TilingMethod;

/// The share of all work that a challenger gets if its last load was worth more than this, as a
/// share of the beam's.
struct Reward {
    nearness: f64,
    share: f64,
}

const WINNERS_SHARE: f64 = 0.85;
const REWARDS: [Reward; 3] = [
    Reward { nearness: 1.0, share: WINNERS_SHARE },
    Reward { nearness: 0.995, share: 0.1 },
    Reward { nearness: 0.97, share: 0.01 },
];
/// It must be about as near to the best challenger, too.
const NEARNESS_TO_THE_BEST: f64 = 0.99;
/// What a challenger's first load is taken to cost. It waits until that is this share of the work
/// done, so that a short search loses nothing by it.
const ENTRY_TICKS: u64 = 60_000;
const ENTRY_TICKS_PER_CLASS: u64 = 3_000;
const ENTRY_SHARE: f64 = 0.02;
/// With many classes and many pieces in a load, `walls` often wins, and need not wait.
const CLASSES_TIMES_PIECES_FOR_WALLS: f64 = 30_000.0;
/// There it has so many runs before the beam's second round, which can take seconds.
const HEAD_START: usize = 6;
/// On a pallet, squeezing gets this multiple of the work of all the others. It fills one fuller than they do.
const SQUEEZING_SHARE: u64 = 12;

pub(super) struct Race<'a> {
    beam: BeamMethod<'a>,
    challengers: [Challenger<'a>; 3],
    /// It has a say only where the pieces share a footprint, and costs nothing elsewhere.
    patterns: PatternMethod,
    /// Likewise, where nothing can be stacked.
    single_tier: SingleTier,
    /// Likewise, where all the rest might go on one pallet.
    squeezing: Squeezing,
}

struct Challenger<'a> {
    method: Box<dyn FillMethod + 'a>,
    /// The round of its run with this number, from 1.
    round_of_run: fn(usize) -> usize,
    runs: usize,
    /// The runs that it has whatever its share.
    head_start: usize,
    spent: u64,
    share: f64,
    /// Of its best load since it was last rewarded.
    worth: Option<f64>,
}

impl FillMethod for Race<'_> {
    fn fill<'a>(
        &'a mut self,
        request: Request<'a>,
        round: usize,
        listener: Listener<'a>,
    ) -> Filling<'a> {
        // Only the beam weighs steps against fill.
        if request.problem.style() == Style::Simple && request.stock.len() > 1 {
            return self.beam.fill(request, round, listener);
        }
        Box::pin(self.race(request, round, listener))
    }

    fn reprice(&mut self, stock: &[u32]) {
        self.beam.reprice(stock);
    }
}

impl<'a> Race<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        let problem = &environment.problem;
        let settings = Settings { start: Some(Start::Corner), ..Settings::default() };
        let mut walls = Challenger::new(WallsMethod::new(settings));
        walls.round_of_run = |run| run * run;
        if problem.classes.len() as f64 * problem.pieces_per_load >= CLASSES_TIMES_PIECES_FOR_WALLS
        {
            walls.head_start = HEAD_START;
            walls.share = WINNERS_SHARE;
        }
        let layers = Challenger::new(LayersMethod::new(environment));
        let contour = Challenger::new(ContourMethod::new(environment, settings));
        Self {
            beam: BeamMethod::new(environment),
            challengers: [walls, layers, contour],
            patterns: PatternMethod::new(TilingMethod::Recursive),
            single_tier: SingleTier::new(environment.seed),
            squeezing: Squeezing::new(environment.seed),
        }
    }

    async fn race(&mut self, request: Request<'_>, round: usize, listener: Listener<'_>) -> Filled {
        let is_done = |load: &PackedLoad| request.is_all_in(load) || (listener.is_settled)();
        let worth = |load: &PackedLoad| request.merit(load);
        let mut best = request.packed(Vec::new());
        let mut could_improve = false;
        let began = request.meter.ticks();
        // The challengers go first, since on a large job the beam's round can outlast the user's patience.
        if round > 1 {
            best = self.run_challengers(request, listener).await;
        }
        if best.pieces() == 0 || !is_done(&best) {
            let by_beam = self.beam.fill(request, round, listener).await;
            could_improve |= by_beam.could_improve;
            self.reward(worth(&by_beam.load));
            if worth(&by_beam.load) >= worth(&best) {
                best = by_beam.load;
            }
        }
        if !is_done(&best) {
            let patterned = self.patterns.fill(request, round, listener).await;
            could_improve |= patterned.could_improve;
            if worth(&patterned.load) > worth(&best) {
                best = patterned.load;
            }
        }
        if round > 1 && !is_done(&best) && SingleTier::applies(request, &best) {
            best = apart(self.single_tier.improve(request, round, best)).await;
            could_improve = true;
        }
        if round > 1 && !is_done(&best) && Squeezing::applies(request) {
            let ticks = SQUEEZING_SHARE * (request.meter.ticks() - began);
            if let Some(grids) = apart(self.squeezing.run(request, ticks)).await {
                best = request.packed(grids);
            }
            could_improve = true;
        }
        Filled { load: best, could_improve }
    }

    /// The best load from the challengers that have work owing to them.
    async fn run_challengers(
        &mut self,
        request: Request<'_>,
        listener: Listener<'_>,
    ) -> PackedLoad {
        let mut best = request.packed(Vec::new());
        for challenger in &mut self.challengers {
            while challenger.is_owed(request) {
                let load = challenger.run(request).await;
                if request.merit(&load) > request.merit(&best) {
                    listener.report(|| load.clone());
                    best = load;
                }
            }
        }
        best
    }

    /// Shares out the coming work, now that the beam has made a load of this worth.
    fn reward(&mut self, by_beam: f64) {
        let most = self.challengers.iter().filter_map(|it| it.worth).fold(by_beam, f64::max);
        for challenger in &mut self.challengers {
            let Some(worth) = challenger.worth.take() else { continue };
            let is_earned = |reward: &&Reward| {
                worth > reward.nearness * by_beam
                    && worth >= NEARNESS_TO_THE_BEST * reward.nearness * most
            };
            challenger.share = REWARDS.iter().find(is_earned).map_or(0.0, |reward| reward.share);
        }
    }
}

impl<'a> Challenger<'a> {
    fn new(method: impl FillMethod + 'a) -> Self {
        Self {
            method: Box::new(method),
            round_of_run: |run| run,
            runs: 0,
            head_start: 0,
            spent: 0,
            share: ENTRY_SHARE,
            worth: None,
        }
    }

    /// Whether one more run would leave it within its share.
    fn is_owed(&self, request: Request) -> bool {
        if self.runs < self.head_start {
            return true;
        }
        let cost = match self.runs {
            0 => ENTRY_TICKS + ENTRY_TICKS_PER_CLASS * request.stock.len() as u64,
            runs => self.spent / runs as u64,
        };
        (self.spent + cost) as f64 <= self.share * (request.meter.ticks() + cost) as f64
    }

    async fn run(&mut self, request: Request<'_>) -> PackedLoad {
        let began = request.meter.ticks();
        self.runs += 1;
        let round = (self.round_of_run)(self.runs);
        let load = self.method.fill(request, round, Listener::NOBODY).await.load;
        self.spent += request.meter.ticks() - began;
        self.worth = Some(self.worth.unwrap_or(0.0).max(request.merit(&load)));
        load
    }
}
