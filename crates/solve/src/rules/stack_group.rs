//! Stack groups: a piece stands only on, and carries only, pieces of its own group. Those without a
//! group, and cargo on board, are one group among the others. A floor takes any.

use super::arrangement::Arrangement;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Item, Job};

/// A group's number. They count up from that of the pieces without one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct StackGroup(u32);

impl StackGroup {
    pub const NONE: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The block form, in which all the pieces of a block are of one group: whether it may rest on
    /// blocks of these groups. Crushing sees to it that none is slipped under another afterwards.
    #[inline]
    pub fn may_rest_on(self, mut under: impl Iterator<Item = Self>) -> bool {
        under.all(|other| other == self)
    }
}

/// The groups that a job's items name.
pub(super) struct Names<'a>(Vec<&'a String>);

impl<'a> Names<'a> {
    pub fn new(job: &'a Job) -> Self {
        let mut names: Vec<_> = job.items.iter().filter_map(|it| it.stack_group.as_ref()).collect();
        names.order();
        names.dedup();
        Self(names)
    }

    pub fn group(&self, item: &Item) -> StackGroup {
        let place = item.stack_group.as_ref().and_then(|name| self.0.binary_search(&name).ok());
        place.map_or(StackGroup::NONE, |place| StackGroup(place as u32 + 1))
    }
}

/// The exact form.
pub(super) fn holds_in(arrangement: &Arrangement) -> bool {
    arrangement.new_pieces().iter().zip(&arrangement.contacts).all(|(upper, areas)| {
        let under = arrangement.pieces.iter().zip(areas).filter(|(_, area)| **area > 0);
        upper.handling.stack_group.may_rest_on(under.map(|(lower, _)| lower.handling.stack_group))
    })
}
