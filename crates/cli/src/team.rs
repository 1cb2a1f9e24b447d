//! Runs a team of searches on threads. The calling thread leads.

use loadwright_model::Job;
use loadwright_solve::{Options, Search, SolveError};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

/// The effort between looks at the clock: about a millisecond.
const SLICE: u64 = 100;
const PATIENCE: Duration = Duration::from_millis(1);

/// Searches until `effort` is spent or `goes_on` says no, and returns the leader's search.
pub fn run(
    job: &Job,
    options: &Options,
    members: usize,
    effort: u64,
    mut goes_on: impl FnMut(&Search) -> bool,
) -> Result<Search, SolveError> {
    let (senders, mut inboxes): (Vec<Sender<_>>, Vec<_>) =
        (0..members).map(|_| mpsc::channel()).unzip();
    let is_over = AtomicBool::new(false);
    let take_part = |member: usize,
                     inbox: Receiver<Vec<u64>>,
                     effort: u64,
                     goes_on: &mut dyn FnMut(&Search) -> bool| {
        let mut search = Search::in_team(job, options, member, members)?;
        while search.effort() < effort && !search.is_finished() && goes_on(&search) {
            if search.is_waiting() {
                inbox.recv_timeout(PATIENCE).iter().for_each(|message| search.receive(message));
                continue;
            }
            search.run_until(effort.min(search.effort() + SLICE));
            while let Some(message) = search.take_message() {
                let others = senders.iter().enumerate().filter(|(other, _)| *other != member);
                // A member that has finished no longer listens.
                others.for_each(|(_, other)| drop(other.send(message.clone())));
            }
        }
        Ok(search)
    };
    thread::scope(|scope| {
        let (own, is_over) = (inboxes.remove(0), &is_over);
        for (member, inbox) in (1..).zip(inboxes) {
            scope.spawn(move || {
                drop(take_part(member, inbox, u64::MAX, &mut |_| !is_over.load(Ordering::Relaxed)))
            });
        }
        let search = take_part(0, own, effort, &mut goes_on);
        is_over.store(true, Ordering::Relaxed);
        search
    })
}
