//! The weights that steer the search, one set for each kind of support.
//!
//! All were found by the `tune` example, on generated jobs. Scores are base-2 logarithms, so a
//! weight on a factor is its exponent.

use crate::problem::Support;

/// One weight, as the tuning tool sees it.
#[cfg(feature = "tuning")]
pub struct Named<'a> {
    /// Its name in this file.
    pub name: &'static str,
    /// Its value.
    pub value: &'a mut f32,
    /// The values for which the search is sound.
    pub range: std::ops::RangeInclusive<f32>,
    /// A change large enough to be felt.
    pub nudge: f32,
}

macro_rules! weights {
    ($($(#[$doc:meta])* $name:ident: $values:expr, $range:expr, $nudge:expr;)*) => {
        /// A set of weights.
        #[derive(Clone, Copy, Debug)]
        pub struct Weights {
            $($(#[$doc])* pub(crate) $name: f32,)*
        }

        impl Weights {
            const fn column(index: usize) -> Self {
                Self { $($name: $values[index],)* }
            }

            /// Each weight with its name.
            #[cfg(feature = "tuning")]
            pub fn named(&mut self) -> Vec<Named<'_>> {
                vec![$(
                    Named { name: stringify!($name), value: &mut self.$name, range: $range, nudge: $nudge },
                )*]
            }
        }
    };
}

// The values for gravity off, partial support and full support; the range; the nudge.
weights! {
    /// Against blocks of many pieces: small pieces are better kept for the gaps.
    pieces: [0.51, 0.28, 0.27], -1.0..=2.0, 0.12;
    /// For blocks that are worth much for the room and payload they take.
    density: [5.60, 9.55, 12.12], 1.0..=40.0, 3.0;
    /// For blocks that are flat for their volume.
    flatness: [0.23, 0.12, -0.09], -1.0..=1.0, 0.1;
    /// For the share of the block's surface that touches something, in an empty container.
    contact_early: [5.22, 2.96, 1.42], 0.0..=12.0, 0.8;
    /// The same in a full container.
    contact_late: [2.23, 0.84, 1.98], 0.0..=12.0, 0.8;
    /// For the share of the space that stays usable, in an empty container.
    usable_early: [3.77, 3.61, 2.53], 0.0..=12.0, 0.8;
    /// The same in a full container.
    usable_late: [0.06, 0.14, 0.12], 0.0..=12.0, 0.8;
    /// Against the room made unusable, measured in the block's own size.
    waste: [0.07, 0.10, 0.40], 0.0..=12.0, 0.6;
    /// The gap, as a share of a side, at which a neighbour no longer counts as touching.
    touch: [0.10, 0.12, 0.14], 0.005..=0.5, 0.025;
    /// How much a face flush with the edge of its space counts as touching, with nothing there.
    flush: [0.16, 0.63, 0.97], 0.0..=1.0, 0.15;
    /// For the share of the top's rim that is level with a neighbour's top.
    level: [0.04, 0.01, 0.01], 0.0..=6.0, 0.25;
    /// How much the distance from an end wall puts a space off, against that from a side wall.
    along: [1.34, 0.80, 1.02], 0.05..=8.0, 0.3;
    /// The same for height.
    up: [1.21, 2.82, 2.56], 0.05..=8.0, 0.3;
    /// The widest gap that a deck spans, in lips of a typical piece.
    span: [0.60, 0.24, 0.45], 0.0..=4.0, 0.3;
    /// The widest gap that a block overhangs to reach its corner, likewise.
    lean: [0.27, 1.35, 0.39], 0.0..=4.0, 0.3;
    /// How far past its deck a space reaches, likewise.
    reach: [0.17, 2.33, 0.14], 0.0..=6.0, 0.4;
}

impl Weights {
    pub(crate) fn for_support(support: Support) -> Self {
        match (support.has_gravity(), support.allows_overhang()) {
            (false, _) => Self::column(0),
            (true, true) => Self::column(1),
            (true, false) => Self::column(2),
        }
    }
}
