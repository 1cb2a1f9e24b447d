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
    round: Cell<u64>,
    is_exchanging: Cell<bool>,
    outbox: RefCell<VecDeque<Vec<u64>>>,
    /// By round and member. A quick member can be a round ahead.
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
        let has = |member| self.inbox.borrow().contains_key(&(self.round.get(), member));
        self.is_exchanging.get() && !(0..self.members as u64).all(has)
    }

    /// Sends `words` to the others, and returns what each member has sent.
    pub async fn exchange(&self, words: &[u64]) -> Vec<Vec<u64>> {
        let round = self.round.get();
        let message = [&[round, self.member as u64], words].concat();
        self.receive(&message);
        self.outbox.borrow_mut().push_back(message);
        self.is_exchanging.set(true);
        // Always suspends once, so that the owner sends the message before more work is done.
        let mut has_suspended = false;
        poll_fn(|_| {
            let is_ready = std::mem::replace(&mut has_suspended, true) && !self.is_waiting();
            if is_ready { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
        self.is_exchanging.set(false);
        self.round.set(round + 1);
        let mut inbox = self.inbox.borrow_mut();
        (0..self.members as u64).filter_map(|member| inbox.remove(&(round, member))).collect()
    }
}
