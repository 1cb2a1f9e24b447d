//! Chooses the cases that come off the pallets before they are built up again.
//!
//! The chances were tuned together with the `taste`.

use super::goods::Goods;
use super::stack::Stack;
use crate::base::chance::Chance;
use crate::base::geometry::{X, Y, Z};
use fastrand::Rng;

/// The chance that a ruin starts at the case most to blame among a few, and how many those are.
const AT_A_FAULT: f32 = 0.33;
const SUSPECTS: usize = 6;
/// Otherwise, the chance that it starts at the higher of two cases. High ruins are quicker to mend.
const HIGH_UP: f32 = 0.8;
/// The chance that it takes all the like cases too, so that they can move to another pallet.
const WHOLE_ARTICLE: f32 = 0.15;
/// The chance that it takes the neighbours too, and at most how many mean sides it then reaches.
const WITH_NEIGHBOURS: f32 = 0.45;
const LONGEST_REACH: f32 = 2.1;

/// Fills `goes`, which is by stack and case, for one or two places. The stacks are settled.
pub(super) fn draw(goods: &Goods, stacks: &[Stack], rng: &mut Rng, goes: &mut Vec<Vec<bool>>) {
    clear(stacks, goes);
    for _ in 0..rng.u32(1..=2) {
        let number = rng.index(stacks.len());
        if !stacks[number].cases.is_empty() {
            mark_one_place(goods, &stacks[number], rng, &mut goes[number]);
        }
    }
}

/// Makes `goes` say that nothing goes.
pub(super) fn clear(stacks: &[Stack], goes: &mut Vec<Vec<bool>>) {
    goes.resize_with(stacks.len(), Vec::new);
    for (goes, stack) in goes.iter_mut().zip(stacks) {
        goes.clear();
        goes.resize(stack.cases.len(), false);
    }
}

fn mark_one_place(goods: &Goods, stack: &Stack, rng: &mut Rng, goes: &mut [bool]) {
    let first = first_case(stack, rng);
    goes[first] = true;
    let article = stack.cases[first].article;
    if goods.article(article).count > 1 && rng.f32() < WHOLE_ARTICLE {
        stack.cases.iter().zip(goes).for_each(|(case, goes)| *goes |= case.article == article);
        return;
    }
    if rng.f32() >= WITH_NEIGHBOURS {
        return;
    }
    // This frees room of another shape.
    let mut reach = [0; 3];
    for axis in [X, Y] {
        reach[axis] = (rng.f32() * rng.f32() * LONGEST_REACH * goods.mean_side) as i32;
    }
    let mut around = stack.cases[first].cuboid.grown(reach);
    if rng.bool() {
        around = around.moved_by(reach.map(|far| if rng.bool() { far } else { -far }));
    }
    around.high[Z] = goods.hold.size[Z];
    for (case, goes) in stack.cases.iter().zip(goes) {
        *goes |= case.cuboid.overlaps(&around);
    }
}

fn first_case(stack: &Stack, rng: &mut Rng) -> usize {
    let count = stack.cases.len();
    let mut first = rng.index(count);
    if rng.f32() >= AT_A_FAULT {
        return if rng.f32() < HIGH_UP { first.max(rng.index(count)) } else { first };
    }
    for _ in 0..SUSPECTS {
        let other = rng.index(count);
        if stack.blame[other] > stack.blame[first] {
            first = other;
        }
    }
    // The fault is as likely to lie with what it stands on.
    let below = stack.contacts(first).first().filter(|_| rng.bool());
    below.map_or(first, |contact| contact.below as usize)
}
