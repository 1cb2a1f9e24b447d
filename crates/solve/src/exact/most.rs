//! The most that fits: selections of the cargo from the best down, until one goes in.

use super::oracle::{Answer, Loads, Oracle};
use super::part::Part;
use crate::fleet::PlanScore;

/// The search for the most goes through no more selections than this.
const MOST_WAITING: usize = 50_000;

pub(super) struct Most {
    /// A better plan than the one to beat.
    pub loads: Option<Loads>,
    /// The best selection that is not ruled out, if it beats that.
    pub unsettled: Option<Vec<u32>>,
}

/// So many pieces of each class.
struct Selection {
    score: PlanScore,
    counts: Vec<u32>,
    /// It gives up pieces only of the classes from this one on, so that each selection comes once.
    first_class: usize,
}

/// Tries to load more of `part` into `holds` than the present plan does.
pub(super) async fn most(oracle: &mut Oracle<'_>, holds: &[usize], part: &Part, end: u64) -> Most {
    let problem = oracle.problem;
    let select = |counts: Vec<u32>, first_class: usize| {
        let left: Vec<u32> =
            part.pieces.iter().zip(&counts).map(|(all, taken)| all - taken).collect();
        Selection { score: PlanScore::leaving(problem, &left), counts, first_class }
    };
    let to_beat = PlanScore::leaving(problem, &part.left);
    // The best last.
    let mut waiting = vec![select(part.could_fit.clone(), 0)];
    let mut unsettled = None;
    while let Some(Selection { score, counts, first_class }) = waiting.pop()
        && score < to_beat
    {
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
        for class in (first_class..counts.len()).filter(|&class| counts[class] > 0) {
            let mut fewer = counts.clone();
            fewer[class] -= 1;
            let next = select(fewer, class);
            oracle.meter.tick(20 + waiting.len() / 50);
            if next.score < to_beat {
                waiting.insert(waiting.partition_point(|other| other.score > next.score), next);
            }
        }
    }
    Most { loads: None, unsettled }
}
