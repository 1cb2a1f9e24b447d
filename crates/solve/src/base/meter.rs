//! Counts work, and suspends the search when its allowance is spent.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::{Context, Poll, Waker};

/// A tick is about the work of scoring one block. This many make a unit of effort, so that
/// 100,000 units take a desktop core roughly a second.
const TICKS_PER_EFFORT: u64 = 700;

#[derive(Default)]
pub(crate) struct Meter {
    spent: Cell<u64>,
    allowed: Cell<u64>,
}

impl Meter {
    #[inline]
    pub fn tick(&self, ticks: usize) {
        self.spent.set(self.spent.get() + ticks as u64);
    }

    /// Counts the effort of a search that has a meter of its own.
    pub fn spend(&self, effort: u64) {
        self.spent.set(self.spent.get() + effort * TICKS_PER_EFFORT);
    }

    pub fn ticks(&self) -> u64 {
        self.spent.get()
    }

    /// Does `work` without counting it, and returns the ticks that it would have counted.
    pub fn ahead(&self, work: impl FnOnce()) -> u64 {
        let before = self.spent.get();
        work();
        self.spent.replace(before) - before
    }

    pub fn effort(&self) -> u64 {
        self.spent.get() / TICKS_PER_EFFORT
    }

    /// Allows work until this much effort is spent in all.
    pub fn allow(&self, effort: u64) {
        self.allowed.set(effort.saturating_mul(TICKS_PER_EFFORT));
    }

    pub fn is_spent(&self) -> bool {
        self.spent.get() >= self.allowed.get()
    }

    /// Returns once there is allowance left.
    pub async fn pause(&self) {
        poll_fn(|_| if self.is_spent() { Poll::Pending } else { Poll::Ready(()) }).await;
    }
}

/// Does work that limits itself without a pause. `meter` is the one that it pauses by.
pub(crate) fn at_once<T>(meter: &Meter, work: impl Future<Output = T>) -> T {
    let allowed = meter.allowed.replace(u64::MAX);
    let mut work = std::pin::pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            meter.allowed.set(allowed);
            return result;
        }
    }
}
