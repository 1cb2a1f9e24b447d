//! The most that fits: selections of the cargo from the best down, until one goes in.

use super::oracle::{Answer, Loads, Oracle};
use crate::fleet::PlanScore;

/// The search for the most goes through no more selections than this.
const MOST_WAITING: usize = 50_000;

pub(super) struct Most {
    /// A better plan than the one to beat.
    pub loads: Option<Loads>,
    /// The best selection that is not ruled out, if it beats that.
    pub unsettled: Option<Vec<u32>>,
}

/// `stock` is what the `holds` could take, and `never` what they cannot. `to_beat` is what the
/// present plan leaves of both.
pub(super) async fn most(
    oracle: &mut Oracle<'_>,
    holds: &[usize],
    [stock, never]: [&[u32]; 2],
    to_beat: &[u32],
    end: u64,
) -> Most {
    let problem = oracle.problem;
    let standing = |counts: &[u32]| {
        PlanScore::leaving(
            problem,
            &(0..counts.len()).map(|it| never[it] + stock[it] - counts[it]).collect::<Vec<_>>(),
        )
    };
    let to_beat = PlanScore::leaving(problem, to_beat);
    // The best last. A selection gives up pieces only of the classes from its number on, so that each comes once.
    let (mut waiting, mut unsettled) = (vec![(standing(stock), stock.to_vec(), 0)], None);
    while let Some((_, counts, first)) = waiting.pop().filter(|next| next.0 < to_beat) {
        oracle.meter.pause().await;
        if oracle.meter.ticks() > end || waiting.len() > MOST_WAITING {
            oracle.was_short |= waiting.len() <= MOST_WAITING;
            return Most { loads: None, unsettled: unsettled.or(Some(counts)) };
        }
        match oracle.in_all(holds, &counts, end).await {
            Answer::Yes(loads) => return Most { loads: Some(loads), unsettled },
            Answer::Unknown => unsettled = unsettled.or(Some(counts.clone())),
            Answer::No => (),
        }
        for class in (first..counts.len()).filter(|&class| counts[class] > 0) {
            let mut fewer = counts.clone();
            fewer[class] -= 1;
            let own = standing(&fewer);
            oracle.meter.tick(20 + waiting.len() / 50);
            if own < to_beat {
                waiting.insert(waiting.partition_point(|other| other.0 > own), (own, fewer, class));
            }
        }
    }
    Most { loads: None, unsettled }
}
