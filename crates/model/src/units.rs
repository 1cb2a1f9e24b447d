//! The units that a job's numbers are in.

use crate::Length;
use serde::{Deserialize, Serialize};

/// The units of every length and weight in a job and its plan.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, expecting = "an object with `length` and `weight`")]
pub struct Units {
    /// The unit of length.
    pub length: LengthUnit,
    /// The unit of weight.
    pub weight: WeightUnit,
}

/// A unit of length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum LengthUnit {
    /// Millimetres.
    #[default]
    Mm,
    /// Centimetres.
    Cm,
    /// Metres.
    M,
    /// Inches.
    In,
    /// Feet.
    Ft,
}

impl LengthUnit {
    /// Every unit, metric first.
    pub const ALL: [Self; 5] = [Self::Mm, Self::Cm, Self::M, Self::In, Self::Ft];

    /// The unit's name in files.
    pub fn symbol(self) -> &'static str {
        ["mm", "cm", "m", "in", "ft"][self as usize]
    }

    /// The metre or the foot: the unit for pressures, and for figures on a container's scale.
    pub fn large(self) -> Self {
        if matches!(self, Self::In | Self::Ft) { Self::Ft } else { Self::M }
    }

    /// The size of this unit in [`Self::large`] ones.
    pub fn in_large(self) -> f64 {
        self.micrometres() as f64 / self.large().micrometres() as f64
    }

    /// A millimetre in this unit, rounded up: the widest gap across which a lying cylinder still
    /// touches its neighbour. The height of a groove is irrational, so no plan can state it exactly.
    pub fn contact_gap(self) -> Length {
        Length::from_millionths((1_000_000_000 + self.micrometres() - 1) / self.micrometres())
    }

    /// The exact size of the unit.
    pub fn micrometres(self) -> i64 {
        [1_000, 10_000, 1_000_000, 25_400, 304_800][self as usize]
    }
}

/// A unit of weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum WeightUnit {
    /// Grams.
    G,
    /// Kilograms.
    #[default]
    Kg,
    /// Tonnes of 1,000 kg.
    T,
    /// Pounds.
    Lb,
}

impl WeightUnit {
    /// Every unit, metric first.
    pub const ALL: [Self; 4] = [Self::G, Self::Kg, Self::T, Self::Lb];

    /// The unit's name in files.
    pub fn symbol(self) -> &'static str {
        ["g", "kg", "t", "lb"][self as usize]
    }

    /// The exact size of the unit.
    pub fn micrograms(self) -> i64 {
        [1_000_000, 1_000_000_000, 1_000_000_000_000, 453_592_370][self as usize]
    }
}
