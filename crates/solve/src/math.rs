//! Arithmetic that gives the same bits natively and in wasm, which the platforms' own
//! logarithms and hashers do not promise.

/// The base-2 logarithm of a positive number, to within 0.001. It never falls as `x` grows.
#[inline]
pub(crate) fn log2(x: f32) -> f32 {
    let bits = x.to_bits() as i32;
    let t = f32::from_bits((bits & 0x007F_FFFF | 0x3F80_0000) as u32) - 1.0;
    ((bits >> 23) - 127) as f32 + t * (1.422_865 + t * (-0.582_085 + t * 0.159_22))
}

/// Scatters the bits of `x` (the SplitMix64 finaliser).
pub(crate) fn scramble(x: u64) -> u64 {
    let x = x.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let x = (x ^ (x >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    x ^ (x >> 31)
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
