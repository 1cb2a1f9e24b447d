//! What of a plan can stay where it is, when its job has changed.

use super::account;
use super::body::{self, Body};
use crate::planning::Outcome;
use loadwright_check::{Broken, Violation, check};
use loadwright_model::sorting::Gather;
use loadwright_model::{Job, Load, Plan, Reason};
use loadwright_steps::units;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// The loads of `old`, with those of their pieces that `keeps` names and that `job` still allows.
/// It gets the indices of a load and a piece.
pub fn carried_over(old: &Outcome, job: &Job, keeps: impl Fn(usize, usize) -> bool) -> Vec<Load> {
    let mut plan = Plan::new(job.units, Vec::new(), Vec::new());
    if old.job.units != job.units || old.plan.enclosure.is_some() {
        return plan.loads;
    }
    let mut stock: BTreeMap<&str, usize> =
        job.items.iter().map(|item| (item.id.as_str(), item.quantity as usize)).gather();
    let mut kept = vec![Vec::new(); old.plan.loads.len()];
    // Where there are too many of an item now, the locked pieces stay, and then the first.
    for wants_locked in [true, false] {
        for (index, load) in old.plan.loads.iter().enumerate() {
            for (unit, body) in units(load).into_iter().zip(Body::all(load, &BTreeSet::new())) {
                let is_due = body.pieces[0].locked == wants_locked
                    && keeps(index, unit.pieces.start)
                    && (body.deck.is_none() || job.pallet == old.job.pallet);
                let mut needs = BTreeMap::<&str, usize>::new();
                load.placements[unit.pieces]
                    .iter()
                    .for_each(|piece| *needs.entry(&piece.item).or_default() += 1);
                if is_due
                    && needs
                        .iter()
                        .all(|(id, count)| stock.get(id).is_some_and(|left| left >= count))
                {
                    needs.iter().for_each(|(id, count)| {
                        stock.get_mut(id).into_iter().for_each(|left| *left -= count)
                    });
                    kept[index].push(body);
                }
            }
        }
    }
    for (load, bodies) in old.plan.loads.iter().zip(kept).filter(|(_, bodies)| !bodies.is_empty()) {
        let used = plan.loads.iter().filter(|it| it.container == load.container).count();
        let is_there = |it: &&loadwright_model::Container| {
            it.id == load.container && job.available(it).is_none_or(|most| used < most as usize)
        };
        if let Some(container) = job.containers.iter().find(is_there) {
            let mut load = Load::new(&load.container, Vec::new());
            body::load_into(&mut load, bodies, job, container);
            plan.loads.push(load);
        }
    }
    prune(job, &mut plan);
    plan.loads
}

/// Takes out the pieces that break a rule, and then those that this leaves in the air. Locked
/// pieces stay, unless they are no longer their item's.
pub(super) fn prune(job: &Job, plan: &mut Plan) {
    const MOST_ROUNDS: usize = 60;
    for _ in 0..MOST_ROUNDS {
        plan.loads.retain(|load| !load.placements.is_empty());
        account(job, plan, Reason::NoRoom);
        let mut culprits = BTreeMap::<usize, BTreeSet<usize>>::new();
        for violation in check(job, plan) {
            if let Some((load, piece)) = violation
                .load
                .and_then(|load| Some((load, culprit(job, &plan.loads[load], &violation)?)))
            {
                culprits.entry(load).or_default().extend(piece);
            }
        }
        if culprits.values().all(BTreeSet::is_empty) {
            return;
        }
        for (index, pieces) in culprits {
            let load = &mut plan.loads[index];
            let is_sound = |(unit, _): &(loadwright_steps::Unit, Body)| {
                pieces.range(unit.pieces.clone()).next().is_none()
            };
            let rest = units(load)
                .into_iter()
                .zip(Body::all(load, &BTreeSet::new()))
                .filter(is_sound)
                .map(|it| it.1)
                .collect();
            if let Some(container) = job.containers.iter().find(|it| it.id == load.container) {
                body::load_into(load, rest, job, container);
            }
        }
    }
    plan.loads.retain(|load| !load.placements.is_empty());
    account(job, plan, Reason::NoRoom);
}

fn culprit(job: &Job, load: &Load, violation: &Violation) -> Option<Vec<usize>> {
    let pieces = &load.placements;
    let free = (0..pieces.len()).rev().filter(|&index| !pieces[index].locked);
    let bounds = |index: usize| {
        loadwright_steps::Bounds::new([pieces[index].corner(), pieces[index].extent()])
    };
    let item = |index: usize| job.items.iter().find(|item| item.id == pieces[index].item);
    let one = match (&violation.broken, violation.placement) {
        (Broken::Size { .. } | Broken::Shape { .. } | Broken::Axis { .. }, piece) => piece,
        (
            Broken::Crushed { .. }
            | Broken::Pressed { .. }
            | Broken::NotStackable { .. }
            | Broken::StackTooHigh { .. }
            | Broken::StackTips { .. },
            Some(under),
        ) => {
            let is_above = |&index: &usize| {
                pieces[index].z > pieces[under].z
                    && (0..2).all(|axis| bounds(index).meets(&bounds(under), axis))
            };
            free.filter(is_above).max_by_key(|&index| pieces[index].z)
        }
        (_, Some(piece)) => Some(piece).filter(|&piece| !pieces[piece].locked),
        (Broken::Apart { groups }, None) => {
            return Some(
                free.filter(|&index| {
                    item(index).is_some_and(|it| it.group.as_ref() == Some(&groups[1]))
                })
                .collect(),
            );
        }
        (Broken::Payload { weight, payload }, None) => {
            let mut excess = *weight - *payload;
            let lightens = |&index: &usize| {
                let rest = excess - item(index).map(|it| it.weight).unwrap_or_default();
                std::mem::replace(&mut excess, rest).millionths() > 0
            };
            return Some(free.take_while(lightens).collect());
        }
        (Broken::Limit { name, amount, limit }, None) => {
            let own = |index: usize| item(index).map(|it| it.amount(name)).unwrap_or_default();
            let mut excess = *amount - *limit;
            let lowers = |&index: &usize| {
                let rest = excess - own(index);
                std::mem::replace(&mut excess, rest).millionths() > 0
            };
            let counting = free.filter(|&index| own(index).millionths() > 0);
            return Some(counting.take_while(lowers).collect());
        }
        (Broken::LineLoad { from, .. }, None) => {
            let from = *from;
            free.filter(|&index| (pieces[index].x + pieces[index].length).to_f64() > from)
                .min_by_key(|&index| (pieces[index].x, Reverse(pieces[index].z)))
        }
        // A part of a load is often out of balance, until the rest is planned around it.
        _ => None,
    };
    Some(one.into_iter().collect())
}
