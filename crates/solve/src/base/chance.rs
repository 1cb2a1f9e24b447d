//! Draws that come out the same natively and in wasm, which those of a `usize` do not.

use super::math::log2;
use fastrand::Rng;

pub(crate) trait Chance {
    /// An index into a list of this length, which is not empty.
    fn index(&mut self, length: usize) -> usize;

    /// How much worse a change may be and still be kept, in annealing at a temperature of 1.
    fn leeway(&mut self) -> f64;

    /// A factor that is up to `variation` more or less than 1.
    fn about_one(&mut self, variation: f64) -> f64;

    fn mix<T>(&mut self, list: &mut [T]) {
        for last in 1..list.len() {
            list.swap(last, self.index(last + 1));
        }
    }
}

impl Chance for Rng {
    #[inline]
    fn index(&mut self, length: usize) -> usize {
        self.u32(..length as u32) as usize
    }

    #[inline]
    fn leeway(&mut self) -> f64 {
        -f64::from(log2(self.f32() + f32::MIN_POSITIVE))
    }

    #[inline]
    fn about_one(&mut self, variation: f64) -> f64 {
        1.0 + variation * (2.0 * self.f64() - 1.0)
    }
}
