//! Gives a randomised method more attempts with each round.

use super::{FillMethod, Filled, Filling, Listener};
use crate::load::Request;

/// In round `n` it has the inner method make `n` attempts that it has not made before.
pub(super) struct Repeated<M>(pub M);

impl<M: FillMethod> FillMethod for Repeated<M> {
    fn fill<'a>(
        &'a mut self,
        request: Request<'a>,
        round: usize,
        listener: Listener<'a>,
    ) -> Filling<'a> {
        Box::pin(async move {
            let mut best = request.packed(Vec::new());
            let made_before = round * (round - 1);
            for attempt in made_before + 1..=made_before + round {
                let load = self.0.fill(request, attempt, Listener::NOBODY).await.load;
                if request.worth(&load.grids) > request.worth(&best.grids) {
                    listener.report(|| load.clone());
                    best = load;
                }
                if request.is_all_in(&best) {
                    break;
                }
            }
            Filled { load: best, could_improve: true }
        })
    }
}
