//! The part of a plan that is planned anew: all of it, or its emptiest loads and what it leaves.

use super::ROUNDING_MARGIN;
use super::oracle::{FoundLoad, Loads};
use crate::base::geometry::volume;
use crate::fleet::Price;
use crate::fleet::output;
use crate::load::Judged;
use crate::problem::{Class, Hold, Problem};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Left, Load, Plan, Reason};
use std::collections::HashMap;

/// Pieces are shared out among at most this many containers at once.
const MOST_CONTAINERS: u32 = 8;

pub(super) struct Part {
    /// With only the loads that stay.
    pub plan: Plan,
    pub is_whole: bool,
    /// By class: what is to be loaded, how many of those could fit by volume, and how many are left now.
    pub pieces: Vec<u32>,
    pub could_fit: Vec<u32>,
    pub left: Vec<u32>,
    /// By item: what is in no load that stays.
    unloaded: Vec<u32>,
    /// By hold.
    pub available: Vec<u32>,
    /// Of the loads that go.
    pub price: Price,
}

impl Part {
    /// `None` if even the emptiest load has more than `most` pieces, with what could join it.
    pub fn of(problem: &Problem, plan: Plan, most: u32) -> Option<Self> {
        let mut sizes: Vec<usize> = plan.loads.iter().map(|load| load.placements.len()).collect();
        sizes.order();
        let sums = sizes.iter().scan(0, |sum, size| {
            *sum += size;
            Some(*sum)
        });
        let small = sums.take_while(|&sum| sum <= most as usize).count();
        // An order in a load that stays may go nowhere else.
        let fewest = if problem.rules.orders { sizes.len() } else { sizes.len().min(1) };
        let mut parts =
            (fewest..=small).rev().map(|loads| Self::with(problem, plan.clone(), loads));
        parts.find(|part| {
            // For one container, there is no sharing out to search.
            let has_one_container = part.all_holds().is_some_and(|holds| holds.len() == 1);
            let limit = if has_one_container { 2 * most } else { most };
            part.could_fit.iter().sum::<u32>() <= limit
        })
    }

    fn with(problem: &Problem, mut plan: Plan, loads: usize) -> Self {
        let job = &problem.job;
        let classes = problem.class_of_each_item();
        let hold_of = |load: &Load| problem.hold_named(&load.container);
        let left = problem.left_by(&plan);
        plan.loads.order_by_key(|load| std::cmp::Reverse(load.placements.len()));
        let gone = plan.loads.split_off(plan.loads.len() - loads);
        let price = Price::of_plan(problem, &Plan::new(job.units, gone, Vec::new()));
        let mut available: Vec<u32> = problem.holds.iter().map(|hold| hold.available).collect();
        for load in &plan.loads {
            available[hold_of(load)] -= 1;
        }

        let index: HashMap<&str, usize> =
            job.items.iter().enumerate().map(|(index, item)| (item.id.as_str(), index)).collect();
        let mut unloaded: Vec<u32> = job.items.iter().map(|item| item.quantity).collect();
        for piece in plan.loads.iter().flat_map(|load| &load.placements) {
            unloaded[index[piece.item.as_str()]] -= 1;
        }
        let loadable = problem.loadable();
        let mut pieces = vec![0; problem.classes.len()];
        for (&class, count) in classes.iter().zip(&unloaded) {
            if loadable[class] > 0 {
                pieces[class] += count;
            }
        }
        let could_fit = |(class, &count): (&Class, &u32)| {
            let each = |(hold, &available): (&Hold, &u32)| {
                let by_room = (volume(hold.size) / class.volume * (1.0 + ROUNDING_MARGIN)).floor();
                by_room.min(hold.most_of(class).into()) * f64::from(available)
            };
            count.min(problem.holds.iter().zip(&available).map(each).sum::<f64>() as u32)
        };
        let could_fit = problem.classes.iter().zip(&pieces).map(could_fit).collect();
        Self {
            is_whole: plan.loads.is_empty(),
            plan,
            pieces,
            could_fit,
            left,
            unloaded,
            available,
            price,
        }
    }

    /// Every container that the pieces could use, unless those are too many.
    pub fn all_holds(&self) -> Option<Vec<usize>> {
        let pieces: u32 = self.could_fit.iter().sum();
        let each = |hold: usize| {
            (0..self.available[hold].min(pieces).min(MOST_CONTAINERS + 1)).map(move |_| hold)
        };
        let holds: Vec<usize> = (0..self.available.len()).flat_map(each).collect();
        (holds.len() <= MOST_CONTAINERS as usize).then_some(holds)
    }

    /// A plan of these loads, without those that stay.
    pub fn alone(&self, problem: &Problem, loads: &Loads) -> Plan {
        let mut plan = self.replanned(problem, loads);
        plan.loads.drain(..self.plan.loads.len());
        plan
    }

    /// The plan with these loads for the part.
    pub fn replanned(&self, problem: &Problem, loads: &Loads) -> Plan {
        let job = &problem.job;
        let mut plan = self.plan.clone();
        let mut unloaded = self.unloaded.clone();
        for FoundLoad { hold, judged } in loads {
            let container = &job.containers[problem.holds[*hold].container];
            let Judged { bodies, shift } = &**judged;
            let placements = bodies.iter().filter_map(|body| {
                let &item =
                    problem.classes[body.class].items.iter().find(|&&item| unloaded[item] > 0)?;
                unloaded[item] -= 1;
                Some(body.placement(
                    &job.items[item].id,
                    shift.map(|by| by + container.clearance.walls.millionths()),
                    problem.step,
                ))
            });
            plan.loads.push(Load::new(&container.id, placements.collect()));
        }
        let reason = |id: &String| {
            self.plan
                .left
                .iter()
                .find(|left| left.item == *id)
                .map_or(Reason::NoRoom, |left| left.reason)
        };
        let left = job
            .items
            .iter()
            .zip(unloaded)
            .map(|(item, count)| Left::new(&item.id, count, reason(&item.id)));
        plan.left = left.filter(|left| left.quantity > 0).collect();
        output::give_places_to_the_most_wanted(problem, &mut plan);
        plan
    }
}
