//! What is wrong with a pallet, as one sum. Less is better.
//!
//! The costs were set by looking at the pallets that they give, and at how those fare in the rigid-body test.

use super::goods::Goods;
use super::stack::{BEARING_SHARE, Case, Stack};
use super::tilt::{self, Burden};
use crate::base::geometry::{Rect, X, Y, Z};

/// The tangent of 23°. A tower that stands this much tilt costs nothing: cartons slide soon after.
const STEADY_ENOUGH: f32 = 0.42;
/// For each case that tips with its burden at half of that, and for the weakest of the pallet.
const TIPPING: f32 = 0.5;
const WEAKEST_TOWER: f32 = 15.0;
/// For each case: that carries more than it is likely to bear, for each time its strength;
const SQUASHED: f32 = 1.0;
/// that stands on one of less than half its weight;
const ON_A_LIGHT_ONE: f32 = 2.0;
/// that stands on one which is picked later, and as much again if that is by the whole order;
const OUT_OF_TURN: f32 = 1.5;
/// that is too heavy to tip by hand, and is tipped;
const TIPPED: f32 = 2.0;
/// that rocks, because its middle is over a top that is only within the height tolerance;
const ROCKING: f32 = 0.8;
/// whose whole base is over nothing;
const OVERHANG: f32 = 0.5;
/// that has no like case beside or under it, though its article has several;
const STRAY: f32 = 0.3;
/// and that rests on two others, which is a gain.
const INTERLOCKED: f32 = -0.3;
/// For having only a part of an article, and for each case that would have to move to mend that.
const SPLIT: f32 = 0.5;
const SPLIT_CASE: f32 = 0.4;
/// For being as high as the cases would be if they were poured evenly onto the pallets. It grows with the
/// cube of the height, which shares an order evenly between them.
const HEIGHT: f32 = 8.0;
/// Up to this share of the deck's width, no pallet counts as high.
const LOW: f32 = 0.6;
/// For each mean weight that is a mean side above the deck.
const HIGH_WEIGHT: f32 = 0.1;
/// For a centre of gravity that is a whole side off the middle, by the square.
const OFF_CENTRE: f32 = 500.0;

/// Its lists are only buffers.
#[derive(Default)]
pub(super) struct Scorer {
    burdens: Vec<Burden>,
    levels: Vec<i32>,
    counts: Vec<u32>,
}

impl Scorer {
    /// Settles the stack, and sets its cost, its blame and its steadiness.
    #[inline(never)]
    pub fn score(&mut self, goods: &Goods, stack: &mut Stack) {
        stack.settle(goods.problem.tolerance, &mut self.levels);
        let count = stack.cases.len();
        self.burdens.clear();
        self.burdens.resize(count, Burden::default());
        self.counts.clear();
        self.counts.resize(goods.articles.len(), 0);
        stack.steadiness = STEADY_ENOUGH;
        stack.cost = 0.0;
        for index in (0..count).rev() {
            let number = stack.cases[index].article;
            let article = goods.article(number);
            let tangent = tilt::pass_down(goods, stack, index, &mut self.burdens, STEADY_ENOUGH);
            stack.steadiness = stack.steadiness.min(tangent);
            let lack = STEADY_ENOUGH / tangent - 1.0;
            let mut blame =
                TIPPING * lack * lack.min(3.0) + faults_of_its_seat(goods, stack, index);
            let burden = self.burdens[index].weight / article.strength;
            if burden > 1.0 {
                blame += SQUASHED * burden.min(4.0);
            }
            stack.blame[index] = blame;
            stack.cost += blame + bonding(stack, index);
            if article.count > 1 {
                self.counts[number as usize] += 1;
                stack.cost += if has_its_like(stack, index) { 0.0 } else { STRAY };
            }
        }
        for (article, &here) in goods.articles.iter().zip(&self.counts) {
            let astray = here.min(article.count - here);
            stack.cost += if astray > 0 { SPLIT + SPLIT_CASE * astray as f32 } else { 0.0 };
        }
        if count > 0 {
            stack.cost +=
                WEAKEST_TOWER * (STEADY_ENOUGH / stack.steadiness - 1.0) + outline(goods, stack);
        }
    }
}

/// What is wrong with how the case with this index stands.
#[inline]
fn faults_of_its_seat(goods: &Goods, stack: &Stack, index: usize) -> f32 {
    let Case { cuboid, article, .. } = &stack.cases[index];
    let article = goods.article(*article);
    let base = cuboid.footprint();
    let mut is_on_a_light_one = false;
    let mut too_early: f32 = 0.0;
    let mut solid: Option<Rect> = None;
    for contact in stack.contacts(index) {
        let below = &stack.cases[contact.below as usize];
        let its_article = goods.article(below.article);
        is_on_a_light_one |= contact.area >= BEARING_SHARE * base.area() as f32
            && article.is_too_heavy_for(its_article);
        if let (Some(own), Some(its)) = (article.turn, its_article.turn) {
            too_early = too_early.max(its - own);
        }
        if below.top.level == cuboid.low[Z] {
            solid = Some(solid.map_or(contact.patch, |solid| solid.around(&contact.patch)));
        }
    }
    let is_over = |solid: Rect, axis: usize| {
        (2 * solid.low[axis]..=2 * solid.high[axis]).contains(&(base.low[axis] + base.high[axis]))
    };
    let rocks = cuboid.low[Z] > 0 && !solid.is_some_and(|it| is_over(it, X) && is_over(it, Y));
    let is_tipped = article.best_left_upright.is_some_and(|height| height != cuboid.size()[Z]);
    let when = |applies: bool, cost: f32| if applies { cost } else { 0.0 };
    when(is_on_a_light_one, ON_A_LIGHT_ONE)
        + when(too_early > 0.0, OUT_OF_TURN * (1.0 + too_early))
        + when(rocks, ROCKING)
        + when(is_tipped, TIPPED)
}

/// For overhanging, and for bridging.
#[inline]
fn bonding(stack: &Stack, index: usize) -> f32 {
    let contacts = stack.contacts(index);
    if contacts.is_empty() {
        return 0.0;
    }
    let area = stack.cases[index].top.solid.area() as f32;
    let held: f32 = contacts.iter().map(|contact| contact.area).sum();
    let bearers = contacts.iter().filter(|contact| contact.area >= BEARING_SHARE * area).count();
    OVERHANG * (1.0 - held / area) + if bearers > 1 { INTERLOCKED } else { 0.0 }
}

/// Whether it stands on a like case, or against one that comes before it in the stack, lying the same way.
fn has_its_like(stack: &Stack, index: usize) -> bool {
    let own = &stack.cases[index];
    let is_like = |other: &Case| other.article == own.article;
    let touching = own.cuboid.grown([1, 1, 0]);
    let mut beside =
        stack.cases[..index].iter().rev().take_while(|it| it.cuboid.low[Z] == own.cuboid.low[Z]);
    stack.contacts(index).iter().any(|contact| is_like(&stack.cases[contact.below as usize]))
        || beside.any(|it| {
            is_like(it) && it.cuboid.size() == own.cuboid.size() && it.cuboid.overlaps(&touching)
        })
}

/// For the height of the whole, and for where its weight is.
fn outline(goods: &Goods, stack: &Stack) -> f32 {
    let size = goods.hold.size;
    let high = stack.height() as f32 / goods.level.max(LOW * size[X].min(size[Y]) as f32);
    let (weight, centre) = stack.weight_and_centre(goods);
    let slide = stack.centring_slide(goods, centre);
    let off_centre = |axis: usize| {
        let off = (centre[axis] + slide[axis] as f32) / size[axis] as f32 - 0.5;
        OFF_CENTRE * off * off
    };
    HEIGHT * high * high * high
        + HIGH_WEIGHT * weight * centre[Z] / goods.mean_side
        + off_centre(X)
        + off_centre(Y)
}
