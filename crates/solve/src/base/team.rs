//! Several searches as one.
//!
//! Every member runs the same steps on the same state. Where there is a batch of costly trials,
//! each does its share and they exchange the results, with the work that each trial took. All then
//! carry on as if they had done every trial, so a team finds exactly what one member would, sooner.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, VecDeque};
use std::future::poll_fn;
use std::task::Poll;

#[derive(Default)]
pub(crate) struct Team {
    pub member: usize,
    pub members: usize,
    next_round: Cell<u64>,
    awaited: Cell<Option<u64>>,
    outbox: RefCell<VecDeque<Vec<u64>>>,
    /// By round and member. A quick member can be some rounds ahead.
    inbox: RefCell<BTreeMap<(u64, u64), Vec<u64>>>,
}

impl Team {
    pub fn new(member: usize, members: usize) -> Self {
        Self { member, members: members.max(member + 1), ..Self::default() }
    }

    pub fn alone() -> Self {
        Self::new(0, 1)
    }

    pub fn take_message(&self) -> Option<Vec<u64>> {
        self.outbox.borrow_mut().pop_front()
    }

    pub fn receive(&self, message: &[u64]) {
        if let [round, member, words @ ..] = message {
            self.inbox.borrow_mut().insert((*round, *member), words.to_vec());
        }
    }

    pub fn is_waiting(&self) -> bool {
        self.awaited.get().is_some_and(|round| !self.has_all_of(round))
    }

    fn has_all_of(&self, round: u64) -> bool {
        (0..self.members as u64).all(|member| self.inbox.borrow().contains_key(&(round, member)))
    }

    /// Sends `words` to the others, and returns the number of this round of messages.
    pub async fn send(&self, words: &[u64]) -> u64 {
        let round = self.next_round.replace(self.next_round.get() + 1);
        let message = [&[round, self.member as u64], words].concat();
        self.receive(&message);
        self.outbox.borrow_mut().push_back(message);
        // It suspends once, so that the owner sends the message before more work is done.
        let mut has_suspended = false;
        poll_fn(|_| {
            if std::mem::replace(&mut has_suspended, true) {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
        .await;
        round
    }

    /// What each member has sent in this round. Earlier rounds are forgotten.
    pub async fn collect(&self, round: u64) -> Vec<Vec<u64>> {
        self.awaited.set(Some(round));
        poll_fn(|_| if self.is_waiting() { Poll::Pending } else { Poll::Ready(()) }).await;
        self.awaited.set(None);
        let mut inbox = self.inbox.borrow_mut();
        inbox.retain(|&(sent_in, _), _| sent_in >= round);
        (0..self.members as u64).filter_map(|member| inbox.remove(&(round, member))).collect()
    }
}
