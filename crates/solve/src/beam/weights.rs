//! The weights that steer the search, one set for each sort of job.
//!
//! All were found by the `tune` example, on generated jobs. Scores are base-2 logarithms, so a
//! weight on a factor is its exponent.

use crate::block::MANY_KINDS;
use crate::problem::Problem;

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

// The values, the range and the nudge. The values are for gravity off, partial support and full
// support, each with few kinds and with many; then for crush limits; then for stops.
weights! {
    /// Against blocks of many pieces: small pieces are better kept for the gaps.
    pieces: [0.51, 0.51, 0.28, 0.28, 0.27, 0.27, 0.28, 0.28], -1.0..=2.0, 0.12;
    /// For blocks that are worth much for the room and payload they take.
    density: [5.60, 5.60, 9.55, 9.55, 12.12, 12.12, 9.55, 9.55], 2.0..=40.0, 2.0;
    /// For blocks that are flat for their volume.
    flatness: [0.23, 0.23, 0.12, 0.12, -0.09, -0.09, 0.12, 0.12], -1.0..=1.0, 0.1;
    /// For the share of the block's surface that touches something, in an empty container.
    contact_early: [5.22, 5.22, 2.96, 2.96, 1.42, 1.42, 2.96, 2.96], 0.0..=20.0, 0.8;
    /// The same in a full container.
    contact_late: [2.23, 2.23, 0.84, 0.84, 1.98, 1.98, 0.84, 0.84], 0.0..=20.0, 0.8;
    /// For the share of the space that stays usable, in an empty container.
    usable_early: [3.77, 3.77, 3.61, 3.61, 2.53, 2.53, 3.61, 3.61], 0.0..=20.0, 0.8;
    /// The same in a full container.
    usable_late: [0.06, 0.06, 0.14, 0.14, 0.12, 0.12, 0.14, 0.14], 0.0..=20.0, 0.8;
    /// The gap, as a share of a side, at which a neighbour no longer counts as touching.
    touch: [0.10, 0.10, 0.12, 0.12, 0.14, 0.14, 0.12, 0.12], 0.005..=0.6, 0.025;
    /// How much a face flush with the edge of its space counts as touching, with nothing there.
    flush: [0.16, 0.16, 0.63, 0.63, 0.97, 0.97, 0.63, 0.63], 0.0..=1.0, 0.15;
    /// How much the distance from an end wall puts a space off, against that from a side wall.
    along: [1.34, 1.34, 0.80, 0.80, 1.02, 1.02, 0.80, 0.80], 0.05..=8.0, 0.3;
    /// The same for height.
    up: [1.21, 1.21, 2.82, 2.82, 2.56, 2.56, 2.82, 2.82], 0.05..=8.0, 0.3;
    /// The widest gap that a deck spans, in lips of a typical piece.
    span: [0.60, 0.60, 0.24, 0.24, 0.45, 0.45, 0.24, 0.24], 0.0..=4.0, 0.3;
    /// The widest gap that a block overhangs to reach its corner, likewise.
    lean: [0.27, 0.27, 1.35, 1.35, 0.39, 0.39, 1.35, 1.35], 0.0..=4.0, 0.3;
    /// How far past its deck a space reaches, likewise.
    reach: [0.17, 0.17, 2.33, 2.33, 0.14, 0.14, 2.33, 2.33], 0.0..=6.0, 0.4;
    /// For dense blocks, so that they go in first and lie low.
    heavy: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5, 0.2], -1.0..=6.0, 0.2;
    /// For the share of the height above the block that its top can still carry.
    carrying: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 4.0, 4.0], 0.0..=16.0, 0.8;
    /// How dense the cargo that goes on top is taken to be, against the mean.
    light: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.8, 0.8], 0.1..=4.0, 0.2;
    /// For each stop later that a block is unloaded.
    late_stop: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0], 0.0..=16.0, 0.8;
    /// Against blocks that are longer along the container than across.
    depth: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.3], -1.0..=3.0, 0.08;
    /// Against blocks with a narrow top, whichever way they lie.
    narrowness: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], -1.0..=2.0, 0.1;
    /// How far a gap beside a block counts as lost because few pieces fit it.
    rarity: [0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3], 0.0..=4.0, 0.3;
    /// The same for a gap that many pieces fit, but not all.
    rarity_wide: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1], 0.0..=1.0, 0.08;
    /// A factor on both for a gap above a block.
    rarity_up: [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], 0.0..=3.0, 0.25;
}

impl Weights {
    pub(crate) fn for_problem(Problem { rules, support, kinds, is_vast, .. }: &Problem) -> Self {
        let many = usize::from(kinds.len() >= MANY_KINDS);
        let weights = Self::column(match (support.has_gravity(), support.allows_overhang()) {
            _ if rules.stops => 7,
            _ if rules.crushing => 6,
            (false, _) => many,
            (true, true) => 2 + many,
            (true, false) => 4 + many,
        });
        // Wall by wall, so that the finished front of the load can be left out of account.
        if *is_vast { Self { along: 30.0, depth: 0.4, ..weights } } else { weights }
    }

    /// Variants that put dense cargo in first: as it comes, and in flat blocks that cover the floor.
    pub(crate) fn heavy_first(self) -> [Self; 2] {
        [Self { heavy: 2.0, ..self }, Self { heavy: 6.0, flatness: 1.5, up: 50.0, ..self }]
    }
}
