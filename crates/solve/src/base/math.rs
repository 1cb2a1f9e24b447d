//! Arithmetic that gives the same bits natively and in wasm, which the platforms' own
//! logarithms and hashers do not promise.

use wide::{f32x4, i32x4, u32x4};

/// A cubic that is 0 at 0, 1 at 1, and within 0.001 of log2(1 + t) between.
const CUBIC: [f32; 3] = [1.422_865, -0.582_085, 0.159_22];
/// The layout of an `f32`.
const MANTISSA_BITS: i32 = 23;
const MANTISSA_MASK: u32 = (1 << MANTISSA_BITS) - 1;
const EXPONENT_BIAS: i32 = 127;

/// The base-2 logarithm of a positive number, to within 0.001.
#[inline]
pub(crate) fn log2(x: f32) -> f32 {
    log2x4(f32x4::splat(x)).to_array()[0]
}

#[inline]
pub(crate) fn log2x4(x: f32x4) -> f32x4 {
    let bits = x.to_bits();
    let t = f32x4::from_bits(bits & u32x4::splat(MANTISSA_MASK) | u32x4::splat(1.0_f32.to_bits()))
        - 1.0;
    let exponent =
        f32x4::from_i32x4((bits.cast_signed() >> MANTISSA_BITS) - i32x4::splat(EXPONENT_BIAS));
    exponent + t * (CUBIC[0] + t * (CUBIC[1] + t * CUBIC[2]))
}

/// The cube root of a number that is not negative, to within a thousandth.
pub(crate) fn cube_root(x: f32) -> f32 {
    // A third of the exponent, and then two steps of Newton's method.
    let guess = f32::from_bits(x.to_bits() / 3 + 0x2A51_37A0);
    (0..2).fold(guess, |root, _| (2.0 * root + x / (root * root)) / 3.0)
}

/// Scatters the bits of `x` (the SplitMix64 finaliser).
pub(crate) fn scramble(x: u64) -> u64 {
    let x = x.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let x = (x ^ (x >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    x ^ (x >> 31)
}

/// A quick hash for keys of a few numbers.
pub(crate) type Scrambler = std::hash::BuildHasherDefault<Scrambled>;

#[derive(Default)]
pub(crate) struct Scrambled(u64);

impl std::hash::Hasher for Scrambled {
    fn write(&mut self, bytes: &[u8]) {
        let word = |chunk: &[u8]| chunk.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
        self.0 = bytes.chunks(4).fold(self.0, |bits, chunk| bits.rotate_left(21) ^ word(chunk));
    }

    fn finish(&self) -> u64 {
        scramble(self.0)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn log2_is_close_to_the_real_one() {
        for x in (1..5000).map(|step| step as f32 * 0.013) {
            assert!((super::log2(x) - x.log2()).abs() < 0.001, "{x}");
        }
    }
}
