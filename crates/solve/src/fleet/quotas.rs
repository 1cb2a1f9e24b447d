//! What the containers' limits say of how many it takes.

use crate::problem::{Problem, in_stock};
use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;

/// Something of which the cargo needs so much in all.
struct Quota {
    needed: u128,
    /// By hold, the most that one load has of it.
    offered: Vec<u128>,
}

impl Quota {
    /// `offer` is for a hold with this limit on the name.
    fn new(problem: &Problem, name: usize, needed: u128, offer: impl Fn(u128) -> u128) -> Self {
        let limits = problem.holds.iter().map(|hold| hold.limits.on(name));
        let offered = limits.map(|limit| limit.map_or(needed, |it| offer(it as u128))).collect();
        Self { needed, offered }
    }

    /// What so many containers of each hold leave of it.
    fn lacking(&self, counts: impl Iterator<Item = u32>) -> u128 {
        let offers = self.offered.iter().zip(counts).map(|(each, count)| each * u128::from(count));
        offers.fold(self.needed, u128::saturating_sub)
    }
}

/// Two for each limited amount that the cargo has.
pub(super) struct Quotas {
    /// The amount itself. A load has only multiples of what all the pieces' amounts are multiples of.
    sums: Vec<Quota>,
    /// The pieces that have much of it: of ten with 4 points each, a load of 11 points takes two.
    counts: Vec<Quota>,
}

impl Quotas {
    pub fn new(problem: &Problem, stock: &[u32]) -> Self {
        let mut quotas = Self { sums: Vec::new(), counts: Vec::new() };
        for name in 0..problem.holds[0].limits.names() {
            let line = |class: usize| Line {
                amount: problem.classes[class].amounts.of(name) as u128,
                pieces: stock[class].into(),
            };
            let mut lines: Vec<Line> =
                in_stock(stock).map(line).filter(|it| it.amount > 0).collect();
            let Some(divisor) = lines.iter().map(|it| it.amount).reduce(common_divisor) else {
                continue;
            };
            let sum = lines.iter().map(|it| it.amount * it.pieces).sum();
            quotas.sums.push(Quota::new(problem, name, sum, |limit| limit - limit % divisor));

            let usable = problem.holds.iter().filter(|hold| hold.available > 0);
            let highest = usable.filter_map(|hold| hold.limits.on(name)).max().unwrap_or(0);
            let Line { amount, pieces } = most_telling(&mut lines, highest as u128);
            quotas.counts.push(Quota::new(problem, name, pieces, |limit| limit / amount));
        }
        quotas
    }

    fn all(&self) -> impl Iterator<Item = &Quota> {
        self.sums.iter().chain(&self.counts)
    }

    /// Fewer containers than this cannot take everything.
    pub fn fewest_loads(&self, problem: &Problem) -> u32 {
        let loads = |quota: &Quota| {
            let offers = quota.offered.iter().zip(&problem.holds);
            let most = offers.filter(|(_, hold)| hold.available > 0).map(|(&offer, _)| offer).max();
            quota.needed.div_ceil(most.unwrap_or(0).max(1)) as u32
        };
        self.all().map(loads).max().unwrap_or(0)
    }

    /// Whether so many containers of each hold might take everything.
    pub fn are_met_by(&self, counts: &[u32]) -> bool {
        self.all().all(|quota| quota.lacking(counts.iter().copied()) == 0)
    }

    /// So many pieces are left even if every container is used.
    pub fn fewest_left(&self, problem: &Problem) -> u32 {
        let available = problem.holds.iter().map(|hold| hold.available);
        self.counts.iter().map(|quota| quota.lacking(available.clone()) as u32).max().unwrap_or(0)
    }
}

/// So many pieces that each have at least this amount.
#[derive(Clone, Copy)]
struct Line {
    amount: u128,
    pieces: u128,
}

/// The pieces from some amount up that need the most loads with this limit. There are some `lines`.
fn most_telling(lines: &mut [Line], limit: u128) -> Line {
    lines.order_by_key(|line| Reverse(line.amount));
    let loads = |line: Line| line.pieces as f64 / (limit / line.amount).max(1) as f64;
    let mut best = lines[0];
    let mut pieces = 0;
    for line in lines {
        pieces += line.pieces;
        let from_here_up = Line { pieces, ..*line };
        if loads(from_here_up) >= loads(best) {
            best = from_here_up;
        }
    }
    best
}

fn common_divisor(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
