//! Pieces that can share a bundle, and how they are divided.

use super::Cut;
use crate::problem::{Class, Hold, Problem};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Item, Side};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Pieces of one size and under the same rules, such as drums of several products.
pub(super) struct Lot<'a> {
    /// The item of each piece, the heaviest first.
    pub pieces: Vec<usize>,
    /// Those of the heaviest, which stands for them all.
    pub item: &'a Item,
    pub class: &'a Class,
}

/// So many bundles that each have these pieces.
pub(super) struct Portion<'a> {
    pub pieces: &'a [usize],
    pub times: u32,
}

impl<'a> Lot<'a> {
    /// For the items with these indices.
    pub fn all(problem: &'a Problem, indices: Vec<usize>) -> Vec<Self> {
        let items = &problem.job.items;
        let classes = problem.class_of_each_item();
        let mut alike = BTreeMap::<_, Vec<usize>>::new();
        for index in indices {
            let item = &items[index];
            let class = &problem.classes[classes[index]];
            let may_point_up = Side::ALL.map(|side| item.vertical.contains(&side));
            // Only like pieces nest. And one that is too heavy must not keep lighter ones out with it.
            let alone = item.nested_height.map(|_| &item.id);
            let refused: Vec<bool> =
                problem.holds.iter().map(|it| it.refusal(class).is_some()).collect();
            let shape = (item.size(), may_point_up, item.turn, alone, refused);
            let strength =
                (item.max_load, item.max_pressure, item.max_stack, item.stackable, item.floor_only);
            let company = (item.stop, &item.order, &item.group, &item.stack_group, &item.amounts);
            alike
                .entry((shape, strength, company, item.priority, item.value))
                .or_default()
                .push(index);
        }
        let lot = |mut indices: Vec<usize>| {
            indices.order_by_key(|&index| (Reverse(items[index].weight), &items[index].id));
            let pieces =
                indices.iter().flat_map(|&it| std::iter::repeat_n(it, items[it].quantity as usize));
            Self {
                pieces: pieces.collect(),
                item: &items[indices[0]],
                class: &problem.classes[classes[indices[0]]],
            }
        };
        alike.into_values().map(lot).collect()
    }

    /// Into bundles of at most `most` pieces, each within what the hold may carry.
    pub fn divide(
        &self,
        problem: &Problem,
        hold: &Hold,
        most: usize,
        cut: Cut,
    ) -> Vec<Portion<'_>> {
        let weight = |index: usize| i128::from(problem.job.items[index].weight.millionths());
        let most = most.min(hold.limits.most(&self.class.amounts) as usize);
        let mut portions: Vec<Portion> = Vec::new();
        let mut rest = &self.pieces[..];
        while !rest.is_empty() {
            let mut payload = i128::from(hold.payload);
            let is_carried = |&&index: &&usize| {
                payload -= weight(index);
                payload >= 0
            };
            let room = rest.iter().take(most).take_while(is_carried).count().max(1);
            let count = match cut {
                Cut::Even => rest.len().div_ceil(rest.len().div_ceil(room)),
                // The last few are not cut smaller than the others were.
                Cut::Part(parts) if room == rest.len() => {
                    room.min(portions.first().map_or(most.div_ceil(parts), |it| it.pieces.len()))
                }
                Cut::Part(parts) => room.div_ceil(parts),
                Cut::Single => room,
            };
            let (pieces, after) = rest.split_at(count);
            match portions.last_mut() {
                Some(last) if last.pieces == pieces => last.times += 1,
                _ => portions.push(Portion { pieces, times: 1 }),
            }
            rest = after;
        }
        portions
    }
}
