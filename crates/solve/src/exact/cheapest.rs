//! The cheapest containers for some pieces: sets of them from the cheapest up, until one takes all.

use super::oracle::{Answer, Loads, Oracle};
use super::part::Part;
use crate::fleet::Price;
use loadwright_model::sorting::Sorting;

/// With more sets of containers than this to rule out, nothing is proven.
const MOST_SETS: usize = 2000;

pub(super) struct Cheapest {
    /// Loads at a lower price than the present ones.
    pub loads: Option<Loads>,
    /// Whether nothing cheaper can be.
    pub is_proven: bool,
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct ContainerSet {
    price: Price,
    holds: Vec<usize>,
}

pub(super) async fn cheapest(oracle: &mut Oracle<'_>, part: &Part, end: u64) -> Cheapest {
    let problem = oracle.problem;
    let holds = &problem.holds;
    let pieces = part.pieces.iter().sum::<u32>() as usize;
    let mut sets = vec![ContainerSet::default()];
    let mut extended = 0;
    while extended < sets.len() && sets.len() < MOST_SETS {
        let set = sets[extended].clone();
        let last = set.holds.last().copied().unwrap_or(0);
        for (index, hold) in holds.iter().enumerate().skip(last) {
            let used = set.holds.iter().filter(|&&it| it == index).count();
            if set.holds.len() < pieces && used < part.available[index] as usize {
                let price = set.price.plus(hold);
                if price < part.price {
                    sets.push(ContainerSet { price, holds: [&set.holds[..], &[index]].concat() });
                }
            }
        }
        extended += 1;
    }
    let mut is_proven = extended == sets.len();
    sets.order();
    oracle.meter.tick(20 * sets.len());
    let mut best = None;
    let mut to_beat = part.price;
    // The first set is the empty one.
    for set in &sets[1..] {
        if set.price >= to_beat {
            break;
        }
        match oracle.in_all(&set.holds, &part.pieces, end).await {
            Answer::Yes(loads) => {
                let price = Price::of_plan(problem, &part.alone(problem, &loads));
                // Where weight has a price, pieces that are shared out otherwise may cost less.
                is_proven &= set.holds.len() == 1 || price <= set.price;
                if price < to_beat {
                    to_beat = price;
                    best = Some(loads);
                }
            }
            Answer::Unknown => is_proven = false,
            Answer::No => (),
        }
    }
    Cheapest { loads: best, is_proven }
}
