//! Whether sizes and a weight could be those of real cargo, and which unit may have been meant.

use loadwright_model::{LengthUnit, Units, WeightUnit};
use std::ops::RangeInclusive;

/// In kg/m³: from air to solid lead.
const POSSIBLE_DENSITY: RangeInclusive<f64> = 1.2..=12_000.0;
/// In kg/m³: from packed foam to packed tiles.
const ORDINARY_DENSITY: RangeInclusive<f64> = 15.0..=2_500.0;
/// In metres. No road or ship's hold takes more in the ordinary way.
const POSSIBLE_LONGEST_SIDE: RangeInclusive<f64> = 0.02..=25.0;
const MOST_POSSIBLE_MIDDLE_SIDE: f64 = 4.5;
/// In metres: from a small parcel to what a trailer takes.
const ORDINARY_LONGEST_SIDE: RangeInclusive<f64> = 0.1..=13.6;
const MOST_ORDINARY_MIDDLE_SIDE: f64 = 2.7;

/// One package, as it was typed or read.
#[derive(Clone, Copy, Debug)]
pub struct Package {
    /// Its three sides.
    pub size: [f64; 3],
    /// 0 if it is not known.
    pub weight: f64,
    /// Of those figures.
    pub units: Units,
}

/// By the bits of the figures, so that each package equals itself.
impl PartialEq for Package {
    fn eq(&self, other: &Self) -> bool {
        self.size.map(f64::to_bits) == other.size.map(f64::to_bits)
            && self.weight.to_bits() == other.weight.to_bits()
            && self.units == other.units
    }
}

impl Eq for Package {}

/// Such as `120 × 80 × 145 mm, 600 kg`.
impl std::fmt::Display for Package {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let rounded = |figure: f64| (figure * 1e3).round() / 1e3;
        let [length, width, height] = self.size.map(rounded);
        write!(f, "{length} × {width} × {height} {}", self.units.length.symbol())?;
        if self.weight > 0.0 {
            write!(f, ", {} {}", rounded(self.weight), self.units.weight.symbol())?;
        }
        Ok(())
    }
}

/// What no cargo is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[expect(missing_docs, reason = "each message says what its variant means")]
pub enum Oddity {
    #[error("denser than lead")]
    Dense,
    #[error("lighter than air")]
    Light,
    #[error("larger than any vehicle")]
    Huge,
    #[error("smaller than any package")]
    Tiny,
}

/// A unit of either sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Of the sizes.
    Length(LengthUnit),
    /// Of the weight.
    Weight(WeightUnit),
}

impl Unit {
    /// Its name in files.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Length(unit) => unit.symbol(),
            Self::Weight(unit) => unit.symbol(),
        }
    }
}

/// Why a package makes no sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Doubt {
    /// What it would be.
    pub oddity: Oddity,
    /// The unit with which it would be ordinary cargo, if there is one.
    pub likely: Option<Unit>,
}

impl std::fmt::Display for Doubt {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}", self.oddity)?;
        match self.likely {
            Some(Unit::Length(unit)) => write!(f, "; are the sizes in {}?", unit.symbol()),
            Some(Unit::Weight(unit)) => write!(f, "; is the weight in {}?", unit.symbol()),
            None => Ok(()),
        }
    }
}

impl Package {
    /// `None` if there is such cargo.
    pub fn doubt(&self) -> Option<Doubt> {
        Some(Doubt { oddity: self.oddity()?, likely: self.likely_unit() })
    }

    /// Whether most cargo is like it, which is more than that some is.
    pub fn is_ordinary(&self) -> bool {
        ORDINARY_LONGEST_SIDE.contains(&self.longest_side())
            && self.middle_side() <= MOST_ORDINARY_MIDDLE_SIDE
            && self.density().is_none_or(|density| ORDINARY_DENSITY.contains(&density))
    }

    /// In kg/m³, if it has a weight.
    pub fn density(&self) -> Option<f64> {
        (self.weight > 0.0).then(|| self.kilograms() / self.cubic_metres())
    }

    /// Its weight.
    pub fn kilograms(&self) -> f64 {
        self.weight * self.units.weight.micrograms() as f64 / 1e9
    }

    /// Its volume.
    pub fn cubic_metres(&self) -> f64 {
        self.metres().iter().product()
    }

    fn metres(&self) -> [f64; 3] {
        self.size.map(|side| side * self.units.length.micrometres() as f64 / 1e6)
    }

    fn longest_side(&self) -> f64 {
        self.metres().into_iter().fold(0.0, f64::max)
    }

    fn middle_side(&self) -> f64 {
        let [length, width, height] = self.metres();
        length.min(width).max(length.max(width).min(height))
    }

    fn oddity(&self) -> Option<Oddity> {
        if self.longest_side() > *POSSIBLE_LONGEST_SIDE.end()
            || self.middle_side() > MOST_POSSIBLE_MIDDLE_SIDE
        {
            return Some(Oddity::Huge);
        } else if self.longest_side() < *POSSIBLE_LONGEST_SIDE.start() {
            return Some(Oddity::Tiny);
        }
        let density = self.density().filter(|density| !POSSIBLE_DENSITY.contains(density))?;
        Some(if density > *POSSIBLE_DENSITY.end() { Oddity::Dense } else { Oddity::Light })
    }

    /// A slip between mm and cm and one between g and kg change the density alike. The unit that
    /// gives the more usual package is taken, and one of the same system before another.
    fn likely_unit(&self) -> Option<Unit> {
        const USUAL_SIDE: f64 = 0.7;
        const USUAL_DENSITY: f64 = 200.0;
        const OTHER_SYSTEM: f64 = 1.5;
        let lengths = LengthUnit::ALL.map(Unit::Length);
        let mut best = None;
        let mut least = f64::INFINITY;
        for unit in lengths.into_iter().chain(WeightUnit::ALL.map(Unit::Weight)) {
            let mut other = *self;
            let is_foreign = match unit {
                Unit::Length(length) => {
                    other.units.length = length;
                    length.large() != self.units.length.large()
                }
                Unit::Weight(weight) => {
                    other.units.weight = weight;
                    (weight == WeightUnit::Lb) != (self.units.weight == WeightUnit::Lb)
                }
            };
            let off = |figure: f64, usual: f64| (figure / usual).ln().abs();
            let strangeness = off(other.longest_side(), USUAL_SIDE)
                + other.density().map_or(0.0, |density| off(density, USUAL_DENSITY))
                + if is_foreign { OTHER_SYSTEM } else { 0.0 };
            if other.is_ordinary() && strangeness < least {
                best = Some(unit);
                least = strangeness;
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use LengthUnit::{Cm, In, M, Mm};
    use WeightUnit::{G, Kg, Lb};

    fn doubt(size: [f64; 3], length: LengthUnit, weight: f64, unit: WeightUnit) -> Option<String> {
        let package = Package { size, weight, units: Units { length, weight: unit } };
        package.doubt().map(|doubt| doubt.to_string())
    }

    #[test]
    fn a_slip_of_the_unit_is_named() {
        let pallet = [120.0, 80.0, 145.0];
        for (found, expected) in [
            (doubt(pallet, Mm, 600.0, Kg), "denser than lead; are the sizes in cm?"),
            (doubt(pallet, M, 0.0, Kg), "larger than any vehicle; are the sizes in cm?"),
            (doubt(pallet, Cm, 600.0, G), "lighter than air; is the weight in kg?"),
            (doubt([60.0, 40.0, 30.0], Cm, 12e3, Kg), "denser than lead; is the weight in g?"),
            (doubt([600.0, 400.0, 300.0], Cm, 12.0, Kg), "lighter than air; are the sizes in mm?"),
            (doubt([1.2, 0.8, 1.0], Mm, 0.0, Kg), "smaller than any package; are the sizes in m?"),
        ] {
            assert_eq!(found.as_deref(), Some(expected));
        }
    }

    #[test]
    fn unusual_cargo_that_exists_passes() {
        let steel_plate = doubt([3000.0, 1500.0, 20.0], Mm, 706.5, Kg);
        let foam = doubt([2.0, 1.0, 1.0], M, 20.0, Kg);
        let pipe = doubt([12_000.0, 60.0, 60.0], Mm, 65.0, Kg);
        let ring_box = doubt([2.0, 2.0, 1.5], In, 0.05, Lb);
        assert_eq!([steel_plate, foam, pipe, ring_box], [None, None, None, None]);
    }
}
