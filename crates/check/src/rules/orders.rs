//! All that is loaded of one order is in one load.

use crate::{Broken, cargo};
use loadwright_model::{Job, Plan};
use std::collections::{BTreeMap, BTreeSet};

pub(crate) fn check(job: &Job, plan: &Plan) -> Vec<Broken> {
    let items = cargo::items_by_id(job);
    let mut loads_of: BTreeMap<&String, BTreeSet<usize>> = BTreeMap::new();
    for (index, load) in plan.loads.iter().enumerate() {
        for order in load
            .placements
            .iter()
            .filter_map(|placed| items.get(placed.item.as_str())?.order.as_ref())
        {
            loads_of.entry(order).or_default().insert(index);
        }
    }
    let split = loads_of.into_iter().filter(|(_, loads)| loads.len() > 1);
    split.map(|(order, _)| Broken::OrderSplit { order: order.clone() }).collect()
}
