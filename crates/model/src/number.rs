//! Exact numbers: whole millionths of the job's unit, with a distinct type per kind of quantity.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::fmt;
use std::ops::{Add, Sub};

const MILLION: i64 = 1_000_000;
/// The largest magnitude; sums and differences of two such numbers cannot overflow.
pub(crate) const LARGEST: i64 = 1_000_000_000_000;

/// Why a number cannot be held exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NumberError {
    /// It has more than six decimal places.
    #[error("has more than 6 decimal places; round it")]
    TooPrecise,
    /// It is beyond 10¹².
    #[error("is too large")]
    TooLarge,
}

/// A number with up to six decimal places, held exactly.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decimal(i64);

impl Decimal {
    /// A whole number.
    pub const fn whole(number: i64) -> Self {
        Self(number.saturating_mul(MILLION))
    }

    /// The number that is this many millionths.
    pub const fn from_millionths(millionths: i64) -> Self {
        Self(millionths)
    }

    /// The number in millionths.
    pub const fn millionths(self) -> i64 {
        self.0
    }

    /// The nearest float, for display and for heuristics.
    pub fn to_f64(self) -> f64 {
        self.0 as f64 / MILLION as f64
    }

    /// The exact quotient, if it has at most six decimal places.
    pub fn from_ratio(numerator: i128, denominator: u64) -> Result<Self, NumberError> {
        let scaled = numerator.checked_mul(MILLION.into()).ok_or(NumberError::TooLarge)?;
        let millionths = scaled.checked_div(denominator.into()).ok_or(NumberError::TooLarge)?;
        if millionths.unsigned_abs() > (LARGEST * MILLION) as u128 {
            Err(NumberError::TooLarge)
        } else if scaled % i128::from(denominator) != 0 {
            Err(NumberError::TooPrecise)
        } else {
            Ok(Self(millionths as i64))
        }
    }

    /// The decimal that a float stands for. The noise that float arithmetic leaves in the last
    /// digits, as in 0.30000000000000004, is not a seventh decimal place.
    pub fn from_f64(number: f64) -> Result<Self, NumberError> {
        if number.is_nan() || number.abs() > LARGEST as f64 {
            return Err(NumberError::TooLarge);
        }
        let fraction = number.fract() * MILLION as f64;
        let noise = (number.abs() * 1e-8).max(1e-6);
        if (fraction - fraction.round()).abs() > noise {
            return Err(NumberError::TooPrecise);
        }
        Ok(Self(number.trunc() as i64 * MILLION + fraction.round() as i64))
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let (whole, fraction) = ((self.0 / MILLION).abs(), (self.0 % MILLION).abs());
        match fraction {
            0 => write!(f, "{sign}{whole}"),
            _ => write!(f, "{sign}{whole}.{}", format!("{fraction:06}").trim_end_matches('0')),
        }
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 % MILLION {
            0 => serializer.serialize_i64(self.0 / MILLION),
            _ => serializer.serialize_f64(self.to_f64()),
        }
    }
}

/// Reads any JSON number. Counts use it too, since many writers spell 3 as `3.0`.
struct AnyNumber;

impl de::Visitor<'_> for AnyNumber {
    type Value = f64;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a number")
    }

    fn visit_f64<E>(self, number: f64) -> Result<f64, E> {
        Ok(number)
    }

    fn visit_i64<E>(self, number: i64) -> Result<f64, E> {
        Ok(number as f64)
    }

    fn visit_u64<E>(self, number: u64) -> Result<f64, E> {
        Ok(number as f64)
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let number = deserializer.deserialize_f64(AnyNumber)?;
        Self::from_f64(number).map_err(|why| de::Error::custom(format_args!("{number:?} {why}")))
    }
}

pub(crate) fn count<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    let number = deserializer.deserialize_f64(AnyNumber)?;
    if number < 0.0 || number.fract() != 0.0 {
        return Err(de::Error::custom(format_args!("{number} is not a whole number of 0 or more")));
    }
    // Saturates: such a count is past every limit, and validation names that limit.
    Ok(number as u32)
}

pub(crate) fn optional_count<'de, D: Deserializer<'de>>(from: D) -> Result<Option<u32>, D::Error> {
    #[derive(Deserialize)]
    struct Count(#[serde(deserialize_with = "count")] u32);
    Ok(Option::<Count>::deserialize(from)?.map(|count| count.0))
}

macro_rules! quantity {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize)]
        #[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
        #[serde(transparent)]
        pub struct $name(#[cfg_attr(feature = "schema", schemars(with = "f64"))] pub Decimal);

        impl $name {
            /// Zero.
            pub const ZERO: Self = Self::whole(0);

            /// A whole number of units.
            pub const fn whole(number: i64) -> Self {
                Self(Decimal::whole(number))
            }

            /// This many millionths of a unit.
            pub const fn from_millionths(millionths: i64) -> Self {
                Self(Decimal(millionths))
            }

            /// The quantity in millionths of its unit.
            pub const fn millionths(self) -> i64 {
                self.0.0
            }

            /// The nearest float, for display and for heuristics.
            pub fn to_f64(self) -> f64 {
                self.0.to_f64()
            }
        }

        impl Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self::from_millionths(self.0.0.saturating_add(other.0.0))
            }
        }

        impl Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self::from_millionths(self.0.0.saturating_sub(other.0.0))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

quantity! {
    /// A length in the job's unit.
    Length
}
quantity! {
    /// A weight in the job's unit.
    Weight
}
quantity! {
    /// A weight per square metre or square foot.
    Pressure
}
quantity! {
    /// A share of a whole, from 0 to 1.
    Share
}
quantity! {
    /// A cost or a value, in whatever the user counts in.
    Amount
}
quantity! {
    /// The volume that is charged as one unit of weight, in cm³/kg or in³/lb.
    Divisor
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_times_point_seven_is_exactly_two_point_one() {
        let piece = Length(Decimal::from_f64(0.7).unwrap());
        assert_eq!(piece + piece + piece, Length(Decimal::from_f64(2.1).unwrap()));
    }

    #[test]
    fn float_noise_is_not_precision() {
        assert_eq!(Decimal::from_f64(0.1 + 0.2).unwrap().to_string(), "0.3");
        assert_eq!(Decimal::from_f64(0.7 * 3.0).unwrap().to_string(), "2.1");
        assert_eq!(Decimal::from_f64(0.1234567), Err(NumberError::TooPrecise));
        assert_eq!(Decimal::from_f64(12032.0000005), Err(NumberError::TooPrecise));
        assert_eq!(Decimal::from_f64(1e300), Err(NumberError::TooLarge));
    }

    #[test]
    fn decimals_survive_the_trip_through_a_float() {
        for millionths in [1, -1, 15_625, 999_999_999_999, 123_456_789_012_345, -2_500_000] {
            let number = Decimal::from_millionths(millionths);
            assert_eq!(Decimal::from_f64(number.to_f64()), Ok(number));
        }
    }

    #[test]
    fn a_ratio_is_exact_or_refused() {
        assert_eq!(Decimal::from_ratio(1, 64).unwrap().to_string(), "0.015625");
        assert_eq!(Decimal::from_ratio(-1, 2).unwrap().to_string(), "-0.5");
        assert_eq!(Decimal::from_ratio(1, 3), Err(NumberError::TooPrecise));
    }
}
