//! Groups of cargo that may not share a container.

use loadwright_model::Job;
use std::collections::BTreeSet;

/// The groups in some cargo, and the groups that it must be kept apart from, a bit each.
#[derive(Clone, Copy, Default)]
pub(crate) struct Groups {
    present: u64,
    shunned: u64,
}

impl Groups {
    #[inline]
    pub fn goes_with(self, other: Self) -> bool {
        self.shunned & other.present == 0
    }

    #[inline]
    pub fn and(self, other: Self) -> Self {
        Self { present: self.present | other.present, shunned: self.shunned | other.shunned }
    }

    /// Equal for cargo of the same groups.
    pub fn key(self) -> u64 {
        self.present
    }

    /// Whether cargo of all these groups may share a container.
    pub fn may_share(all: impl Iterator<Item = Self>) -> bool {
        let together = all.fold(Self::default(), Self::and);
        together.goes_with(together)
    }
}

/// The groups that a job's rule `apart` names.
pub(super) struct Names<'a> {
    sorted: Vec<&'a String>,
    pairs: &'a [[String; 2]],
}

impl<'a> Names<'a> {
    pub fn new(job: &'a Job) -> Self {
        let pairs = &job.rules.apart;
        let mut names = BTreeSet::new();
        names.extend(pairs.iter().flatten());
        Self { sorted: names.into_iter().collect(), pairs }
    }

    pub fn groups(&self, name: &String) -> Groups {
        let mut shunned = 0;
        for [one, other] in self.pairs {
            if one == name {
                shunned |= self.bit(other);
            }
            if other == name {
                shunned |= self.bit(one);
            }
        }
        Groups { present: self.bit(name), shunned }
    }

    fn bit(&self, name: &String) -> u64 {
        self.sorted.binary_search(&name).map_or(0, |index| 1 << index)
    }
}
