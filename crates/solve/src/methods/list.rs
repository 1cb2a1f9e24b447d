//! Every method: its name, and what fills a container for it.

use super::beam::BeamMethod;
use super::contour::ContourMethod;
use super::layers::LayersMethod;
use super::patterns::PatternMethod;
use super::race::Race;
use super::repeated::Repeated;
use super::settings::Names;
use super::walls::WallsMethod;
use super::{Environment, FillMethod};
use crate::problem::{Hold, Problem};
use crate::tiling::TilingMethod;

/// A way to plan.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The best choice for the job: it races the others.
    #[default]
    Auto,
    /// Block-building beam search.
    Beam,
    /// Wall by wall, the easiest to load by hand.
    Walls,
    /// Level tiers, with everything fully supported.
    Layers,
    /// From the centre out, or in the order given.
    Contour,
    /// Constraint programming, which proves what it can of a handful of pieces.
    Exact,
    /// Like pieces, all lying one way.
    OneBlock,
    /// Like pieces, in a block at each corner.
    FourBlock,
    /// Like pieces, in a pattern found by tabu search.
    Tabu,
    /// Like pieces, in a pattern found by recursive partitioning.
    Recursive,
}

impl Method {
    /// Each method with its name.
    pub const NAMED: Names<Self> = &[
        ("auto", Self::Auto),
        ("beam", Self::Beam),
        ("walls", Self::Walls),
        ("layers", Self::Layers),
        ("contour", Self::Contour),
        ("exact", Self::Exact),
        ("one-block", Self::OneBlock),
        ("four-block", Self::FourBlock),
        ("tabu", Self::Tabu),
        ("recursive", Self::Recursive),
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        Self::NAMED.iter().find(|(_, method)| *method == self).map_or("", |(name, _)| name)
    }

    /// What fills one container at a time for it.
    pub(crate) fn filler(self, environment: &Environment) -> Box<dyn FillMethod + '_> {
        let settings = environment.settings;
        match self {
            // The exact search improves whole plans, and starts from those of `auto`.
            Self::Auto | Self::Exact => Box::new(Race::new(environment)),
            Self::Beam => Box::new(BeamMethod::new(environment)),
            Self::Walls => Box::new(WallsMethod::new(settings)),
            Self::Layers => Box::new(Repeated(LayersMethod::new(environment))),
            Self::Contour => Box::new(Repeated(ContourMethod::new(environment, settings))),
            Self::OneBlock => Box::new(PatternMethod::new(TilingMethod::OneBlock)),
            Self::FourBlock => Box::new(PatternMethod::new(TilingMethod::FourBlock)),
            Self::Tabu => Box::new(PatternMethod::new(TilingMethod::Tabu)),
            Self::Recursive => Box::new(PatternMethod::new(TilingMethod::Recursive)),
        }
    }

    /// How it finds patterns of like pieces, if that is all it does.
    pub(crate) fn tiling(self) -> Option<TilingMethod> {
        match self {
            Self::OneBlock => Some(TilingMethod::OneBlock),
            Self::FourBlock => Some(TilingMethod::FourBlock),
            Self::Tabu => Some(TilingMethod::Tabu),
            Self::Recursive => Some(TilingMethod::Recursive),
            Self::Auto | Self::Beam | Self::Walls | Self::Layers | Self::Contour | Self::Exact => {
                None
            }
        }
    }

    pub(crate) fn uses_beam(self) -> bool {
        matches!(self, Self::Auto | Self::Beam | Self::Exact)
    }

    /// Itself, unless it is `auto` and the problem needs no race. Among thousands of blocks, `walls`
    /// is both quicker and denser than the beam, unless rules make it try each of its blocks on the
    /// load state. In the very largest loads it is so whatever the rules, but it
    /// builds poorly around fixtures.
    pub(crate) fn settled_for(self, problem: &Problem) -> Self {
        let is_plain = |hold: &Hold| !hold.balance.has_limits() && hold.fixtures.is_empty();
        let suits_walls = problem.has_thousands_of_blocks()
            && !problem.rules.any()
            && problem.holds.iter().all(is_plain);
        let needs_walls = problem.is_beyond_the_beam()
            && problem.holds.iter().all(|hold| hold.fixtures.is_empty());
        if self == Self::Auto && (suits_walls || needs_walls) { Self::Walls } else { self }
    }
}
