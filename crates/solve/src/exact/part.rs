//! The part of a plan that is planned anew: all of it, or its emptiest loads and what it leaves.

use super::oracle::Loads;
use crate::base::geometry::volume;
use crate::fleet::Price;
use crate::fleet::output;
use crate::load::Judged;
use crate::problem::{Hold, Problem};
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
            part.could_fit.iter().sum::<u32>()
                <= if part.all_holds().is_some_and(|it| it.len() == 1) { 2 * most } else { most }
        })
    }

    fn with(problem: &Problem, mut plan: Plan, loads: usize) -> Self {
        let (job, classes) = (&problem.job, problem.class_of_each_item());
        let hold_of = |load: &Load| problem.hold_named(&load.container);
        let left = problem.left_by(&plan);
        plan.loads.order_by_key(|load| std::cmp::Reverse(load.placements.len()));
        let gone = plan.loads.split_off(plan.loads.len() - loads);
        let price =
            gone.iter().fold(Price::default(), |sum, load| sum.plus(&problem.holds[hold_of(load)]));
        let mut available: Vec<u32> = problem.holds.iter().map(|hold| hold.available).collect();
        plan.loads.iter().for_each(|load| available[hold_of(load)] -= 1);

        let index: HashMap<&str, usize> =
            job.items.iter().enumerate().map(|(index, item)| (item.id.as_str(), index)).collect();
        let mut unloaded: Vec<u32> = job.items.iter().map(|item| item.quantity).collect();
        plan.loads
            .iter()
            .flat_map(|load| &load.placements)
            .for_each(|piece| unloaded[index[piece.item.as_str()]] -= 1);
        let (loadable, mut pieces) = (problem.loadable(), vec![0; problem.classes.len()]);
        classes
            .iter()
            .zip(&unloaded)
            .filter(|it| loadable[*it.0] > 0)
            .for_each(|(&class, count)| pieces[class] += count);
        let could_fit = |(class, &count): (&crate::problem::Class, &u32)| {
            let each = |(hold, &available): (&Hold, &u32)| {
                let by_weight =
                    hold.payload.checked_div(class.weight).map_or(f64::MAX, |it| it.max(0) as f64);
                (volume(hold.size) / class.volume * (1.0 + 1e-9)).floor().min(by_weight)
                    * f64::from(available)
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

    /// The plan with these loads for the part.
    pub fn replanned(&self, problem: &Problem, loads: &Loads) -> Plan {
        let (job, mut plan, mut unloaded) =
            (&problem.job, self.plan.clone(), self.unloaded.clone());
        for (hold, load) in loads {
            let (container, Judged { bodies, shift }) =
                (&job.containers[problem.holds[*hold].container], &**load);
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
