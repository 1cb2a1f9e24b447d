//! The second stage: the units and the loose cargo as a job of their own, and its plan unfolded.

use super::{Cargo, Round, Unit};
use crate::error::SolveError;
use crate::fleet::{self, output};
use crate::problem::Problem;
use loadwright_model::{Amount, Goal, Item, Job, JobSpec, Left, Load, Plan, Reason};
use std::collections::BTreeMap;

/// Less is better: as for any plan, and then fewer pallets.
pub(super) type PlanScore = (fleet::PlanScore, usize);

impl Round<'_> {
    pub(super) async fn load(&mut self, cargo: &Cargo) -> Result<(PlanScore, Plan), SolveError> {
        let job = &self.stages.problem.job;
        let mut plan = match cargo.units.len() + cargo.loose.len() {
            0 => Plan::new(job.units, Vec::new(), Vec::new()),
            _ => self.solve(problem(job, cargo).ok_or(SolveError::TooManyPallets)?, 1).await?,
        };
        unfold(job, cargo, &mut plan);
        self.stages
            .coordinator
            .meter
            .tick(plan.loads.iter().map(|load| 10 * load.placements.len()).sum());
        output::give_places_to_the_most_wanted(&self.stages.problem, &mut plan);
        let pallets = plan.loads.iter().map(|load| load.pallets.len()).sum();
        Ok(((fleet::appraise(&self.stages.problem, &mut plan), pallets), plan))
    }
}

/// Its items are named by number: the units, and then the loose items.
fn problem(job: &Job, cargo: &Cargo) -> Option<Problem> {
    let name = |number: usize| format!("{number:06}");
    let worth = |item: &Item| item.value.map_or(item.volume(), Amount::to_f64);
    let units = cargo.units.iter().enumerate().map(|(number, unit)| {
        let worth = unit
            .contents
            .iter()
            .map(|(&item, &count)| worth(&job.items[item]) * f64::from(count))
            .sum();
        (unit.as_item(name(number), job), worth)
    });
    let loose = (cargo.units.len()..).zip(&cargo.loose).map(|(number, &index)| {
        let mut item = job.items[index].clone();
        item.id = name(number);
        (item, worth(&job.items[index]))
    });
    let (mut items, worths): (Vec<Item>, Vec<f64>) = units.chain(loose).unzip();
    let most = worths.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    for (item, worth) in items.iter_mut().zip(worths).filter(|_| job.goal == Goal::Fill) {
        item.value = Some(Amount::from_millionths((worth / most * 1e12) as i64));
    }
    let mut spec = JobSpec::clone(job);
    spec.rules.apart.retain(|pair| {
        pair.iter().all(|group| items.iter().any(|it| it.group.as_ref() == Some(group)))
    });
    (spec.items, spec.pallet) = (items, None);
    let mut problem = Problem::new(&Job::new(spec).ok()?);

    // An item's pallets are one cluster, however they differ.
    let clusters: Vec<Option<usize>> =
        cargo.units.iter().map(|unit| unit.contents.keys().next().copied()).collect();
    let classes = problem.class_of_each_item();
    let first_alike =
        |unit: usize| classes[clusters.iter().position(|it| *it == clusters[unit]).unwrap_or(unit)];
    for unit in (0..cargo.units.len()).filter(|&unit| problem.job.items[unit].together) {
        problem.classes[classes[unit]].handling.cluster = Some(first_alike(unit) as u32);
    }
    // Units are taken to weigh at their middles. Mirroring pallets in turn leaves at most one's error.
    let error = |unit: &Unit| unit.moment[0].abs().max(unit.moment[1].abs());
    let errors = |unit: &Unit| {
        if unit.is_of_shapes() { error(unit) * f64::from(unit.quantity) } else { 0.0 }
    };
    let moment = cargo.units.iter().map(error).fold(0.0, f64::max)
        + cargo.units.iter().map(errors).sum::<f64>();
    let weighed = cargo.units.iter().filter(|unit| unit.weight.millionths() > 0);
    let offset = weighed.map(|unit| error(unit) / unit.weight.to_f64()).fold(0.0, f64::max);
    problem.holds.iter_mut().for_each(|hold| hold.balance.allow_for(moment, offset));
    Some(problem)
}

fn unfold(job: &Job, cargo: &Cargo, plan: &mut Plan) {
    let number = |name: &str| name.parse::<usize>().unwrap_or(0);
    let loose = |number: usize| cargo.loose[number - cargo.units.len()];
    for load in &mut plan.loads {
        let (places, mut lean) =
            (std::mem::replace(load, Load::new(&load.container, Vec::new())), [0.0; 2]);
        for mut place in places.placements {
            match cargo.units.get(number(&place.item)) {
                Some(unit) => unit.put(load, &place, &mut lean),
                None => {
                    place.item.clone_from(&job.items[loose(number(&place.item))].id);
                    load.placements.push(place);
                }
            }
        }
    }
    let mut left = BTreeMap::<&str, (u32, Reason)>::new();
    let mut leave = |item, count, reason| left.entry(item).or_insert((0, reason)).0 += count;
    cargo.left.iter().for_each(|it| leave(it.item.as_str(), it.quantity, it.reason));
    for Left { item, quantity, reason, .. } in &plan.left {
        let Some(unit) = cargo.units.get(number(item)) else {
            leave(&job.items[loose(number(item))].id, *quantity, *reason);
            continue;
        };
        // That a unit stands on the floor and carries nothing is no rule of the user's.
        let reason = if matches!(reason, Reason::FloorOnly | Reason::Crushing) {
            Reason::NoRoom
        } else {
            *reason
        };
        unit.contents
            .iter()
            .for_each(|(&item, count)| leave(&job.items[item].id, count * quantity, reason));
    }
    plan.left = left
        .into_iter()
        .map(|(item, (quantity, reason))| Left::new(item, quantity, reason))
        .collect();
}
