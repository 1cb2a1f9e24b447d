//! Whether some pieces go into a set of containers, with every answer about one container remembered.

use super::ROUNDING_MARGIN;
use super::fit::{Fit, Verdict};
use crate::base::geometry::volume;
use crate::base::math::Scrambler;
use crate::base::meter::Meter;
use crate::load::Judged;
use crate::problem::Problem;
use crate::rules::apart::Groups;
use loadwright_model::sorting::Sorting;
use std::collections::HashMap;
use std::rc::Rc;

/// Answers are forgotten when there are this many.
const MOST_REMEMBERED: usize = 100_000;

pub(super) struct FoundLoad {
    pub hold: usize,
    pub judged: Rc<Judged>,
}

pub(super) type Loads = Vec<FoundLoad>;

pub(super) enum Answer {
    Yes(Loads),
    No,
    Unknown,
}

pub(super) struct Oracle<'a> {
    pub problem: &'a Problem,
    pub meter: &'a Meter,
    /// What one question about one container may take.
    pub ticks: u64,
    /// Whether a question has gone unanswered for want of work.
    pub was_short: bool,
    /// By hold and counts, with the ticks that an open one was given.
    known: HashMap<Vec<u32>, (Verdict, u64), Scrambler>,
}

impl<'a> Oracle<'a> {
    pub fn new(problem: &'a Problem, meter: &'a Meter) -> Self {
        Self { problem, meter, ticks: 0, was_short: false, known: Default::default() }
    }

    async fn in_one(&mut self, hold: usize, counts: &[u32]) -> Verdict {
        let problem = self.problem;
        let key = [counts, &[hold as u32]].concat();
        let loaded = || problem.classes.iter().zip(counts).filter(|(_, count)| **count > 0);
        let weight: i128 =
            loaded().map(|(class, &count)| i128::from(class.weight) * i128::from(count)).sum();
        self.meter.tick(10 + counts.len());
        if weight > problem.holds[hold].payload.into()
            || !problem.holds[hold].limits.admit_all(problem.amounts_in_stock(counts))
            || !Groups::may_share(loaded().map(|(class, _)| class.handling.groups))
        {
            return Verdict::Never;
        } else if counts.iter().sum::<u32>() as usize > super::MOST_PIECES {
            return Verdict::Refused;
        }
        let verdict = match self.known.get(&key) {
            Some((verdict, ticks)) if !matches!(verdict, Verdict::Open) || *ticks >= self.ticks => {
                verdict.clone()
            }
            _ => {
                let hold = &problem.holds[hold];
                let verdict =
                    Fit::new(problem, hold, hold.size, counts).decide(self.ticks, self.meter).await;
                if self.known.len() > MOST_REMEMBERED {
                    self.known.clear();
                }
                self.known.insert(key, (verdict.clone(), self.ticks));
                verdict
            }
        };
        self.was_short |= matches!(verdict, Verdict::Open);
        verdict
    }

    /// Whether `counts` go into `holds`, in which like ones stand together. It gives up when the
    /// meter reads `end`.
    pub async fn in_all(&mut self, holds: &[usize], counts: &[u32], end: u64) -> Answer {
        let problem = self.problem;
        let room: f64 = holds.iter().map(|&hold| volume(problem.holds[hold].size)).sum();
        if problem.total(counts, |class| class.volume) > room * (1.0 + ROUNDING_MARGIN) {
            return Answer::No;
        } else if let &[only] = holds {
            return self.as_shared_out(&[only], &[counts.to_vec()]).await;
        }
        let mut pieces: Vec<usize> =
            (0..counts.len()).flat_map(|class| (0..counts[class]).map(move |_| class)).collect();
        pieces.order_by(|&a, &b| problem.classes[b].volume.total_cmp(&problem.classes[a].volume));
        // Piece by piece, each into one container after the other.
        let mut loads = vec![vec![0; counts.len()]; holds.len()];
        let mut path: Vec<usize> = Vec::new();
        let mut next = 0;
        let mut answer = Answer::No;
        loop {
            self.meter.pause().await;
            if self.meter.ticks() > end {
                self.was_short = true;
                return Answer::Unknown;
            }
            let is_complete = path.len() == pieces.len();
            if is_complete {
                match self.as_shared_out(holds, &loads).await {
                    Answer::Yes(loads) => return Answer::Yes(loads),
                    Answer::Unknown => answer = Answer::Unknown,
                    Answer::No => (),
                }
            }
            if is_complete || next >= holds.len() {
                let Some(last) = path.pop() else { return answer };
                loads[last][pieces[path.len()]] -= 1;
                next = last + 1;
                continue;
            }
            let class = pieces[path.len()];
            let is_a_repeat =
                next > 0 && holds[next - 1] == holds[next] && loads[next - 1] == loads[next];
            loads[next][class] += 1;
            if is_a_repeat || matches!(self.in_one(holds[next], &loads[next]).await, Verdict::Never)
            {
                loads[next][class] -= 1;
                next += 1;
            } else {
                path.push(next);
                // A like piece need not try the containers that this one has passed.
                if pieces.get(path.len()) != Some(&class) {
                    next = 0;
                }
            }
        }
    }

    /// Whether each of `holds` takes its own counts in `loads`.
    async fn as_shared_out(&mut self, holds: &[usize], loads: &[Vec<u32>]) -> Answer {
        let classes = &self.problem.classes;
        let has = |load: &Vec<u32>, order| {
            classes.iter().zip(load).any(|(class, &count)| count > 0 && class.order == Some(order))
        };
        if classes
            .iter()
            .filter_map(|class| class.order)
            .any(|order| loads.iter().filter(|load| has(load, order)).count() > 1)
        {
            return Answer::No;
        }
        let mut found = Vec::new();
        for (&hold, counts) in
            holds.iter().zip(loads).filter(|(_, counts)| counts.iter().any(|&count| count > 0))
        {
            match self.in_one(hold, counts).await {
                Verdict::Fits(judged) => found.push(FoundLoad { hold, judged }),
                Verdict::Never => return Answer::No,
                _ => return Answer::Unknown,
            }
        }
        Answer::Yes(found)
    }
}
