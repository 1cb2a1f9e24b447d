//! Limits on what one load holds of named amounts, such as lithium cells, or of pieces.
//!
//! Like the payload, they do not depend on where anything lies, so one form serves blocks and shapes
//! alike. Amounts and limits are lists of millionths, in the order of the job's [`Names`]. In a job
//! without limits they are empty, and cost nothing.

use loadwright_model::sorting::Sorting;
use loadwright_model::{Container, Item, Job, PIECES};

/// What one piece adds to the count of `pieces`.
const ONE_PIECE: i64 = 1_000_000;
const UNLIMITED: i64 = i64::MAX;

/// The amounts that any of a job's containers limits.
pub(crate) struct Names<'a>(Vec<&'a String>);

impl<'a> Names<'a> {
    pub fn new(job: &'a Job) -> Self {
        let mut names: Vec<_> = job.containers.iter().flat_map(|it| it.limits.keys()).collect();
        names.order();
        names.dedup();
        Self(names)
    }

    /// Of one box of the item, which counts as so many pieces.
    pub fn amounts(&self, item: &Item, pieces: u32) -> Amounts {
        let amount = |&name: &&String| match item.amounts.get(name) {
            Some(amount) => amount.millionths(),
            None if name == PIECES => ONE_PIECE * i64::from(pieces),
            None => 0,
        };
        Amounts(self.0.iter().map(amount).collect())
    }

    pub fn limits(&self, container: &Container) -> Limits {
        let limit =
            |&name: &&String| container.limits.get(name).map_or(UNLIMITED, |it| it.millionths());
        Limits(self.0.iter().map(limit).collect())
    }
}

/// What some cargo has of each amount. Sums saturate, which is past any limit that can be stated.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Amounts(Vec<i64>);

impl Amounts {
    /// Of the name with this index.
    pub fn of(&self, name: usize) -> i64 {
        self.0.get(name).copied().unwrap_or(0)
    }

    /// Adds so many pieces that have `each`.
    pub fn add(&mut self, each: &Self, count: u32) {
        self.0.resize(self.0.len().max(each.0.len()), 0);
        for (sum, amount) in self.0.iter_mut().zip(&each.0) {
            *sum = sum.saturating_add(amount.saturating_mul(count.into()));
        }
    }

    /// Of one of so many like pieces that have these in all.
    pub fn per_piece(&self, pieces: u32) -> Self {
        Self(self.0.iter().map(|sum| sum / i64::from(pieces)).collect())
    }
}

/// What a load may still take of each amount.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Limits(Vec<i64>);

impl Limits {
    /// Like `clone_from`: it keeps this one's buffer.
    #[inline]
    pub fn copy_from(&mut self, other: &Self) {
        if !(self.0.is_empty() && other.0.is_empty()) {
            self.0.clone_from(&other.0);
        }
    }

    /// How many names the job has.
    pub fn names(&self) -> usize {
        self.0.len()
    }

    /// On the name with this index.
    pub fn on(&self, name: usize) -> Option<i64> {
        Some(self.0[name]).filter(|&limit| limit < UNLIMITED)
    }

    /// Each limit that there is, with the index of its name.
    #[inline]
    pub fn stated(&self) -> impl Iterator<Item = (usize, i64)> {
        self.0.iter().copied().enumerate().filter(|&(_, limit)| limit < UNLIMITED)
    }

    #[inline]
    pub fn admit(&self, amounts: &Amounts) -> bool {
        self.0.iter().zip(&amounts.0).all(|(limit, amount)| amount <= limit)
    }

    /// Whether they admit all of `cargo`: the amounts of a piece, and a number of such pieces.
    #[inline]
    pub fn admit_all<'a>(&self, cargo: impl Iterator<Item = (&'a Amounts, u32)> + Clone) -> bool {
        self.stated().all(|(name, limit)| {
            let parts =
                cargo.clone().map(|(each, count)| each.0[name].saturating_mul(count.into()));
            parts.fold(0, i64::saturating_add) <= limit
        })
    }

    /// How many pieces that have `each` they admit.
    #[inline]
    pub fn most(&self, each: &Amounts) -> u32 {
        let by_name = self.stated().filter_map(|(name, limit)| limit.checked_div(each.of(name)));
        by_name.fold(u32::MAX.into(), i64::min).max(0) as u32
    }

    /// Takes off what so many pieces that have `each` use up.
    pub fn take(&mut self, each: &Amounts, count: u32) {
        for (limit, amount) in self.0.iter_mut().zip(&each.0) {
            if *limit < UNLIMITED {
                *limit = limit.saturating_sub(amount.saturating_mul(count.into()));
            }
        }
    }

    /// The greatest share of any of them that these amounts use.
    pub fn usage(&self, amounts: &Amounts) -> f64 {
        let share = |(name, limit): (usize, i64)| amounts.of(name) as f64 / limit.max(1) as f64;
        self.stated().map(share).fold(0.0, f64::max)
    }
}
