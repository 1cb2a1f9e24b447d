//! Gives the pieces of each class their items, so that an item is in as few loads as possible.

use crate::base::need::Need;
use crate::problem::Problem;
use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;
use std::collections::{BTreeMap, VecDeque};

/// So many pieces of the item with this index.
#[derive(Clone, Copy)]
struct Lot {
    item: usize,
    count: u32,
}

/// The items of one load, by class, in the order in which they are handed out.
#[derive(Clone, Default)]
pub(super) struct Names(BTreeMap<u32, VecDeque<Lot>>);

impl Names {
    /// The index of the item for the next piece of this class.
    pub fn next(&mut self, class: u32) -> usize {
        let lots = self.0.entry(class).or_default();
        let lot = lots.front_mut().expect("a load gets an item for each of its pieces");
        let item = lot.item;
        lot.count -= 1;
        if lot.count == 0 {
            lots.pop_front();
        }
        item
    }
}

/// `loaded` says how many pieces of each item are in `loads`.
pub(super) fn share_out(problem: &Problem, loaded: &[u32], loads: &[&[Need]]) -> Vec<Names> {
    let mut wants = vec![Vec::new(); problem.classes.len()];
    for (load, needs) in loads.iter().enumerate() {
        needs.iter().for_each(|need| wants[need.class as usize].push((load, need.count)));
    }
    let mut names = vec![Names::default(); loads.len()];
    for (class, mut wants) in wants.into_iter().enumerate() {
        let items = problem.classes[class].items.iter();
        let mut lots: Vec<Lot> = items.map(|&item| Lot { item, count: loaded[item] }).collect();
        let mut give = |load: usize, lot: &mut Lot, count: u32| {
            lot.count -= count;
            names[load].0.entry(class as u32).or_default().push_back(Lot { count, ..*lot });
        };
        // First the loads that one item can fill, each from the item that has least to spare.
        wants.order_by_key(|&(_, count)| Reverse(count));
        let mut mixed = Vec::new();
        for (load, count) in wants {
            match lots.iter_mut().filter(|lot| lot.count >= count).min_by_key(|lot| lot.count) {
                Some(lot) => give(load, lot, count),
                None => mixed.push((load, count)),
            }
        }
        // Then whole lots where they fit, the largest first, and one that is split to fill up.
        lots.order_by_key(|lot| Reverse(lot.count));
        for (load, mut lacking) in mixed {
            lots.retain(|lot| lot.count > 0);
            for lot in &mut lots {
                if lot.count <= lacking {
                    lacking -= lot.count;
                    give(load, lot, lot.count);
                }
            }
            if let Some(lot) = lots.iter_mut().find(|lot| lacking > 0 && lot.count >= lacking) {
                give(load, lot, lacking);
            }
        }
    }
    names
}
