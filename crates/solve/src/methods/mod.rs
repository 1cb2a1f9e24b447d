//! The methods that fill one container, behind one interface: [`FillMethod`]. `list.rs` names them all.

pub(crate) mod beam;
pub(crate) mod contour;
pub(crate) mod layers;
mod list;
pub(crate) mod patterns;
mod race;
mod repeated;
mod settings;
mod single_tier;
mod walls;

use crate::base::math::scramble;
use crate::base::meter::Meter;
use crate::base::team::Team;
use crate::load::{PackedLoad, Request};
use crate::problem::Problem;
use std::pin::Pin;

pub use list::Method;
pub(crate) use settings::{PieceOrder, Review, Settings, Start, listed};
pub(crate) use walls::fill_hastily;

/// A way to fill one container. It lives as long as its search, and may keep what it has learnt.
pub(crate) trait FillMethod {
    /// The best load that it finds in this round. Rounds count from 1, and later ones get more work.
    /// Every piece is placed through `LoadState`, and all work is counted on the request's meter.
    fn fill<'a>(
        &'a mut self,
        request: Request<'a>,
        round: usize,
        listener: Listener<'a>,
    ) -> Filling<'a>;

    /// Says that the prices have changed, and that no more than `stock` is loaded at the new ones.
    fn reprice(&mut self, _stock: &[u32]) {}
}

/// A fill in progress, which pauses whenever its meter says so.
pub(crate) type Filling<'a> = Pin<Box<dyn Future<Output = Filled> + 'a>>;

pub(crate) struct Filled {
    pub load: PackedLoad,
    /// Whether a later round could find a better one.
    pub could_improve: bool,
}

/// How a method and its caller keep in touch during a long fill.
#[derive(Clone, Copy)]
pub(crate) struct Listener<'a> {
    /// Hears of each better load on the way.
    pub on_better: Option<&'a dyn Fn(PackedLoad)>,
    /// Whether the plan is proven best, so that the method can stop.
    pub is_settled: &'a dyn Fn() -> bool,
}

impl Listener<'_> {
    pub const NOBODY: Self = Self { on_better: None, is_settled: &|| false };

    /// The load is made only if someone listens.
    fn report(&self, load: impl FnOnce() -> PackedLoad) {
        if let Some(on_better) = self.on_better {
            on_better(load());
        }
    }
}

/// What the methods of one search have in common.
pub(crate) struct Environment {
    pub problem: Problem,
    /// By class, all the pieces that some container takes.
    pub loadable: Vec<u32>,
    pub meter: Meter,
    pub team: Team,
    pub seed: u64,
    pub settings: Settings,
    pub weights: beam::Weights,
    pub qualities: layers::Qualities,
}

impl Environment {
    pub fn new(problem: Problem, seed: u64, settings: Settings, team: Team) -> Self {
        Self {
            loadable: problem.loadable(),
            weights: beam::Weights::for_problem(&problem),
            qualities: layers::Qualities::default(),
            meter: Meter::default(),
            problem,
            team,
            seed,
            settings,
        }
    }

    /// The seed for a randomised method's attempt in this round. 0 means no chance at all.
    fn attempt(&self, round: usize) -> u64 {
        let is_the_very_first = round == 1 && self.seed == 0;
        if is_the_very_first { 0 } else { scramble(scramble(self.seed) ^ round as u64) }
    }
}
