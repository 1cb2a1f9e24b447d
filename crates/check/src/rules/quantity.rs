//! For each item, placed and left add up to the quantity.

use crate::Broken;
use loadwright_model::{Job, Plan};
use std::collections::BTreeMap;

pub(crate) fn check(job: &Job, plan: &Plan) -> Vec<Broken> {
    let mut placed: BTreeMap<&str, u64> = BTreeMap::new();
    for placement in plan.loads.iter().flat_map(|load| &load.placements) {
        *placed.entry(&placement.item).or_default() += 1;
    }
    let mut left: BTreeMap<&str, u64> = BTreeMap::new();
    for entry in &plan.left {
        *left.entry(&entry.item).or_default() += u64::from(entry.quantity);
    }
    let mut broken = Vec::new();
    for item in &job.items {
        let placed = placed.remove(item.id.as_str()).unwrap_or(0);
        let left = left.remove(item.id.as_str()).unwrap_or(0);
        let quantity = item.quantity;
        if placed + left != u64::from(quantity) {
            broken.push(Broken::Quantity { item: item.id.clone(), placed, left, quantity });
        }
    }
    broken.extend(left.into_keys().map(|id| Broken::UnknownItem { id: id.to_owned() }));
    broken
}
