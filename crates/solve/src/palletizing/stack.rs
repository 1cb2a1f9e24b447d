//! The cases on one pallet, and how they rest on each other.

use super::goods::Goods;
use crate::base::geometry::{Cuboid, Rect, X, Y, Z};
use crate::rules::support::Top;
use loadwright_model::Load;
use loadwright_model::sorting::Sorting;
use std::ops::Range;

/// A case bears another if it is under this share of that one's base.
pub(super) const BEARING_SHARE: f32 = 0.1;

#[derive(Clone, Copy)]
pub(super) struct Case {
    pub cuboid: Cuboid,
    /// An index into the articles.
    pub article: u32,
    pub top: Top,
    /// About how much of its top has nothing on it.
    pub bare: i64,
}

/// Where one case rests on another.
#[derive(Clone, Copy)]
pub(super) struct Contact {
    pub below: u32,
    pub patch: Rect,
    pub area: f32,
}

#[derive(Default)]
pub(super) struct Stack {
    /// From the deck up, once it is settled.
    pub cases: Vec<Case>,
    /// Those of each case in turn. They are out of date from a change until it is settled.
    contacts: Vec<Contact>,
    /// For each case, where its contacts end.
    ends: Vec<u32>,
    /// How much of the deck is covered.
    pub covered: i64,
    /// In millionths.
    pub weight: i64,
    /// Its score, and the part of that which each case is to blame for.
    pub cost: f32,
    pub blame: Vec<f32>,
    /// The tangent of the tilt at which its weakest tower tips.
    pub steadiness: f32,
    /// Whether cases have come on or off since its owner last cleared this.
    pub is_changed: bool,
}

impl Stack {
    /// It is not yet settled.
    pub fn of(goods: &Goods, load: &Load) -> Self {
        let mut cases: Vec<(u32, Cuboid)> =
            load.placements.iter().map(|it| goods.read(it)).collect();
        cases.order_by_key(|(_, cuboid)| cuboid.low[Z]);
        let mut stack = Self::default();
        for (article, cuboid) in cases {
            let bears = |&index: &usize| {
                cuboid.rests_on(&stack.cases[index].cuboid, goods.problem.tolerance)
            };
            let bearers: Vec<usize> = (0..stack.cases.len()).filter(bears).collect();
            let tops: Vec<Top> = bearers.iter().map(|&index| stack.cases[index].top).collect();
            stack.add(goods, article, cuboid, &tops, &bearers);
        }
        stack
    }

    /// Like `clone_from`: it keeps this stack's buffers.
    pub fn copy_from(&mut self, other: &Self) {
        self.cases.clone_from(&other.cases);
        self.contacts.clone_from(&other.contacts);
        self.ends.clone_from(&other.ends);
        self.blame.clone_from(&other.blame);
        self.covered = other.covered;
        self.weight = other.weight;
        self.cost = other.cost;
        self.steadiness = other.steadiness;
    }

    /// `under` has at least the tops that the case rests on, and `bearers` the indices of their cases.
    pub fn add(
        &mut self,
        goods: &Goods,
        article: u32,
        cuboid: Cuboid,
        under: &[Top],
        bearers: &[usize],
    ) {
        let problem = goods.problem;
        let base = cuboid.footprint();
        for (top, &bearer) in under.iter().zip(bearers) {
            self.cases[bearer].bare -= top.solid.shared_with(&base).area();
        }
        if cuboid.low[Z] == 0 {
            self.covered += base.area();
        }
        let top = Top::new(&cuboid, base, under, problem.support, problem.tolerance);
        self.cases.push(Case { cuboid, article, top, bare: base.area() });
        self.weight += goods.article(article).exact_weight;
        self.is_changed = true;
    }

    /// Takes off the cases for which `goes` is true and all that rests on them, and adds them to
    /// `left`, which is by article.
    pub fn take_off(&mut self, goods: &Goods, goes: &mut [bool], left: &mut [u32]) {
        self.is_changed = true;
        for index in 0..self.cases.len() {
            goes[index] = goes[index] || self.rests_on_any(index, goes);
        }
        for index in (0..self.cases.len()).filter(|&index| goes[index]) {
            for place in self.contact_range(index) {
                let Contact { below, patch, .. } = self.contacts[place];
                self.cases[below as usize].bare += patch.area();
            }
        }
        let mut goes = goes.iter();
        self.cases.retain(|case| {
            let is_taken = goes.next() == Some(&true);
            if is_taken {
                left[case.article as usize] += 1;
                self.covered -= if case.cuboid.low[Z] == 0 { case.top.solid.area() } else { 0 };
                self.weight -= goods.article(case.article).exact_weight;
            }
            !is_taken
        });
    }

    /// Puts the cases in order of level, and finds their contacts. `levels` is only a buffer.
    pub fn settle(&mut self, tolerance: i32, levels: &mut Vec<i32>) {
        // All but the newest cases are in order already.
        for next in 1..self.cases.len() {
            let level = self.cases[next].cuboid.low[Z];
            if self.cases[next - 1].cuboid.low[Z] > level {
                let place = self.cases[..next].partition_point(|it| it.cuboid.low[Z] <= level);
                self.cases[place..=next].rotate_right(1);
            }
        }
        self.blame.resize(self.cases.len(), 0.0);
        levels.clear();
        levels.extend(self.cases.iter().map(|case| case.cuboid.high[Z]));
        self.contacts.clear();
        self.ends.clear();
        // Cases before this one end too low to hold up any that are still to come.
        let mut first = 0;
        for (upper, case) in self.cases.iter().enumerate() {
            let lowest = case.cuboid.low[Z] - tolerance;
            while first < upper && levels[first] < lowest {
                first += 1;
            }
            for (below, &level) in (first..upper).zip(&levels[first..upper]) {
                if (level - lowest) as u32 > tolerance as u32 {
                    continue;
                }
                let patch =
                    self.cases[below].cuboid.footprint().shared_with(&case.cuboid.footprint());
                if !patch.is_empty() {
                    self.contacts.push(Contact {
                        below: below as u32,
                        patch,
                        area: patch.area() as f32,
                    });
                }
            }
            self.ends.push(self.contacts.len() as u32);
        }
    }

    /// Those under the case with this index.
    #[inline]
    pub fn contacts(&self, case: usize) -> &[Contact] {
        &self.contacts[self.contact_range(case)]
    }

    #[inline]
    fn contact_range(&self, case: usize) -> Range<usize> {
        let start = if case == 0 { 0 } else { self.ends[case - 1] };
        start as usize..self.ends[case] as usize
    }

    /// Whether the case rests on one of those that are marked.
    #[inline]
    pub fn rests_on_any(&self, case: usize, marked: &[bool]) -> bool {
        self.contacts(case).iter().any(|contact| marked[contact.below as usize])
    }

    pub fn height(&self) -> i32 {
        self.cases.iter().map(|case| case.cuboid.high[Z]).max().unwrap_or(0)
    }

    /// On the articles' scale, and in grid steps. It is not empty.
    pub fn weight_and_centre(&self, goods: &Goods) -> (f32, [f32; 3]) {
        let mut weight = 0.0;
        let mut moment = [0.0; 3];
        for Case { cuboid, article, .. } in &self.cases {
            let own = goods.article(*article).weight;
            weight += own;
            for axis in [X, Y, Z] {
                moment[axis] += own * 0.5 * (cuboid.low[axis] + cuboid.high[axis]) as f32;
            }
        }
        (weight, moment.map(|moment| moment / weight))
    }

    /// The slide of the whole that brings this centre as near the middle of the deck as it goes.
    pub fn centring_slide(&self, goods: &Goods, centre: [f32; 3]) -> [i32; 2] {
        let footprints = self.cases.iter().map(|case| case.top.solid);
        let outline = footprints.reduce(|all, one| all.around(&one)).unwrap_or_default();
        [X, Y].map(|axis| {
            let side = goods.hold.size[axis];
            let wish = (0.5 * side as f32 - centre[axis]) as i32;
            wish.min(side - outline.high[axis]).max(-outline.low[axis])
        })
    }
}
