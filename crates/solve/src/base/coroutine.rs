//! Runs a search in slices.
//!
//! Searches are written as `async` functions only so that they can be suspended and resumed while
//! they still read as plain loops. There is no executor: their owner polls them directly.

use super::meter::Meter;
use std::pin::Pin;
use std::task::{Context, Waker};

/// A suspended search. It is empty once there is nothing left to try.
#[derive(Default)]
pub(crate) struct Coroutine(Option<Pin<Box<dyn Future<Output = ()>>>>);

impl Coroutine {
    pub fn new(work: impl Future<Output = ()> + 'static) -> Self {
        Self(Some(Box::pin(work)))
    }

    /// Runs `work` up to its first result, after which it withdraws its own allowance.
    pub fn start(work: impl Future<Output = ()> + 'static, meter: &Meter) -> Self {
        let mut coroutine = Self::new(work);
        coroutine.run_until(u64::MAX, meter);
        coroutine
    }

    /// `meter` is the one that the work pauses by.
    pub fn run_until(&mut self, effort: u64, meter: &Meter) {
        meter.allow(effort);
        let Some(work) = &mut self.0 else { return };
        let mut context = Context::from_waker(Waker::noop());
        if !meter.is_spent() && work.as_mut().poll(&mut context).is_ready() {
            self.0 = None;
        }
    }

    pub fn is_over(&self) -> bool {
        self.0.is_none()
    }
}

/// Keeps `work` from being inlined into the function that awaits it.
///
/// A browser optimises a wasm function as a whole once any part of it is busy. One giant function
/// takes it half a second, which a team's workers then lack.
#[inline(never)]
pub(crate) fn apart<'a, T>(
    work: impl Future<Output = T> + 'a,
) -> Pin<Box<dyn Future<Output = T> + 'a>> {
    std::hint::black_box(Box::pin(work))
}
