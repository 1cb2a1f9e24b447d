//! Hands the mixed loads in containers of the kind `pallet` to `palletizing`.

use crate::base::need::Need;
use crate::methods::Environment;
use crate::palletizing::{Exchange, Restacking, is_an_open_pallet};
use crate::problem::Problem;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Load, Plan};
use std::collections::BTreeMap;

pub(super) struct PalletSearch {
    pub restacking: Restacking,
    /// For each of its loads, the indices of the plan's loads that are like it.
    indices: Vec<Vec<usize>>,
}

impl PalletSearch {
    /// Each with its index in the plan.
    pub fn loads(&self) -> impl Iterator<Item = (usize, Load)> {
        let loads = self.indices.iter().zip(&self.restacking.loads);
        loads.flat_map(|(indices, load)| indices.iter().map(|&index| (index, load.clone())))
    }
}

/// The searches for the loads that it takes out of `alike`, which has the indices of the plan's loads by
/// their hold and their pieces.
pub(super) fn searches(
    environment: &Environment,
    plan: impl FnOnce() -> Plan,
    alike: &mut BTreeMap<(usize, Vec<Need>), Vec<usize>>,
) -> Vec<PalletSearch> {
    let problem = &environment.problem;
    if !alike.keys().any(|&(hold, _)| is_an_open_pallet(problem, &problem.holds[hold])) {
        return Vec::new();
    }
    let plan = plan();
    // Loads that are repeated stay alike, and so exchange nothing.
    let mut groups = BTreeMap::<(usize, Option<usize>), Vec<Vec<usize>>>::new();
    alike.retain(|(hold, needs), indices| {
        let first = &plan.loads[indices[0]];
        let is_taken = needs.len() > 1 && Restacking::suits(problem, &problem.holds[*hold], first);
        if !is_taken {
            return true;
        }
        // Loads of the same classes may still differ in their items.
        let mut by_items = BTreeMap::<Vec<&str>, Vec<usize>>::new();
        for &index in indices.iter() {
            by_items.entry(items(&plan.loads[index])).or_default().push(index);
        }
        for same in by_items.into_values() {
            groups.entry((*hold, (same.len() > 1).then_some(same[0]))).or_default().push(same);
        }
        false
    });
    let search = |((hold, _), indices): ((usize, _), Vec<Vec<usize>>)| {
        let loads = indices.iter().map(|same| plan.loads[same[0]].clone()).collect();
        PalletSearch {
            restacking: Restacking::new(hold, loads, exchange(problem), environment.seed),
            indices,
        }
    };
    groups.into_iter().map(search).collect()
}

/// The item of each piece, sorted.
fn items(load: &Load) -> Vec<&str> {
    let mut items: Vec<&str> = load.placements.iter().map(|piece| piece.item.as_str()).collect();
    items.order();
    items
}

/// Cases stay where they are if it matters which load they are in.
fn exchange(problem: &Problem) -> Exchange {
    let rules = problem.rules;
    let matters = rules.orders
        || rules.stops
        || rules.together
        || problem.job.rules.even
        || problem.has_rates();
    if matters { Exchange::Forbidden } else { Exchange::Allowed }
}
