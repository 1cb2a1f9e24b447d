//! Puts loose cases back on the pallets: always at the lowest open place, the case that suits it best.

use super::goods::Goods;
use super::ledge::{Least, Ledge};
use super::stack::{BEARING_SHARE, Stack};
use super::taste::{End, Taste};
use crate::base::geometry::{Cuboid, Rect, Vector, X, Y, Z, fits, is_within};
use crate::base::grid::Grid;
use crate::load::LoadBuilder;
use crate::rules::support;
use fastrand::Rng;

/// A top is open if this share of the smallest loose case's footprint is bare.
const LEAST_BARE: f32 = 0.9;
/// Cases within this share of a mean side of each other are neighbours, which a later one can bridge.
const NEIGHBOURLY: f32 = 0.2;

/// The pallets while they are rebuilt.
pub(super) struct Site<'a, 'b> {
    pub goods: &'a Goods<'a>,
    pub stacks: &'a mut [Stack],
    /// By article, the pieces that are on no pallet.
    pub left: &'a mut [u32],
    /// In step with `stacks` where the job has more rules than support and payload, and else empty.
    pub referees: &'a mut [LoadBuilder<'b>],
}

/// A top that may take more cases.
#[derive(Clone, Copy)]
struct Opening {
    level: i32,
    stack: usize,
    /// `None` for the deck.
    case: Option<usize>,
}

/// A loose article in one of its stances.
#[derive(Clone, Copy)]
struct Candidate {
    size: Vector,
    article: u32,
    appeal: f32,
}

#[derive(Clone, Copy)]
struct Choice {
    article: u32,
    cuboid: Cuboid,
    merit: f32,
}

/// Its lists are buffers that each rebuilding fills anew.
#[derive(Default)]
pub(super) struct Builder {
    openings: Vec<Opening>,
    /// The most appealing first.
    candidates: Vec<Candidate>,
    least: Least,
    taste: Taste,
    ledge: Ledge,
    ticks: usize,
}

impl Builder {
    /// `urgency` says by article how hard it has been to place. Returns the ticks that it took.
    #[inline(never)]
    pub fn rebuild(
        &mut self,
        site: &mut Site,
        taste: Taste,
        urgency: &[f32],
        rng: &mut Rng,
    ) -> usize {
        self.ticks = 0;
        self.taste = taste;
        self.list_candidates(site, urgency, rng);
        self.list_openings(site);
        while !self.candidates.is_empty()
            && let Some(lowest) = (0..self.openings.len()).min_by_key(|&it| self.openings[it].level)
        {
            let opening = self.openings.swap_remove(lowest);
            if rng.f32() >= self.taste.skipping {
                self.fill(site, opening);
            }
        }
        self.ticks
    }

    fn list_candidates(&mut self, site: &Site, urgency: &[f32], rng: &mut Rng) {
        self.candidates.clear();
        self.least = Least::OF_NOTHING;
        for (index, article) in site.goods.articles.iter().enumerate() {
            if site.left[index] == 0 {
                continue;
            }
            let own = self.taste.for_article(article, rng) + urgency[index];
            for &size in &article.stances {
                let appeal = own + self.taste.for_stance(size, rng);
                let place = self.candidates.partition_point(|other| other.appeal >= appeal);
                self.candidates.insert(place, Candidate { size, article: index as u32, appeal });
                self.least.include(size);
            }
        }
        self.ticks += site.left.len() / 8 + 4 * self.candidates.len();
    }

    fn list_openings(&mut self, site: &Site) {
        let hold = site.goods.hold.cuboid();
        let least_bare = (LEAST_BARE * self.least.area as f32) as i64;
        self.openings.clear();
        for (number, stack) in site.stacks.iter().enumerate() {
            if hold.footprint().area() - stack.covered >= self.least.area {
                self.openings.push(Opening { level: 0, stack: number, case: None });
            }
            for (index, case) in stack.cases.iter().enumerate() {
                let level = case.top.level;
                if case.bare >= least_bare && hold.high[Z] - level >= self.least.height {
                    self.openings.push(Opening { level, stack: number, case: Some(index) });
                }
            }
            self.ticks += stack.cases.len() / 4;
        }
    }

    /// Sets cases down there until no more go.
    fn fill(&mut self, site: &mut Site, Opening { stack: number, case, .. }: Opening) {
        let goods = site.goods;
        self.ledge.survey(goods, &site.stacks[number], case, self.least);
        self.ticks += 10 + site.stacks[number].cases.len() / 4 + 4 * self.ledge.neighbours.len();
        while let Some(Choice { article, cuboid, .. }) = self.choose(site, number) {
            let referee = site.referees.get_mut(number);
            if referee.is_some_and(|referee| !referee.add(goods.grid(article, &cuboid))) {
                return;
            }
            let stack = &mut site.stacks[number];
            let level = cuboid.high[Z];
            if goods.hold.size[Z] - level >= self.least.height {
                self.openings.push(Opening { level, stack: number, case: Some(stack.cases.len()) });
            }
            stack.add(goods, article, cuboid, &self.ledge.tops, &self.ledge.bearers);
            site.left[article as usize] -= 1;
            if site.left[article as usize] == 0 {
                self.candidates.retain(|candidate| candidate.article != article);
            }
            self.ledge.take(&cuboid, article);
            self.ticks += 12;
        }
    }

    fn choose(&mut self, site: &mut Site, stack: usize) -> Option<Choice> {
        let mut best = None;
        if self.ledge.level == 0 {
            // As in the beam: from the corners in, so that the gaps gather in the middle.
            while best.is_none()
                && let Some(index) = self.room_nearest_a_corner(site.goods)
            {
                let room = self.ledge.rooms[index];
                self.try_on(site, stack, &room, room.footprint(), &mut best);
                if best.is_none() {
                    self.ledge.rooms.swap_remove(index);
                }
            }
            return best;
        }
        // The seats are the ledge's first top alone, with each other top, and with all of them.
        for index in 0..self.ledge.rooms.len() {
            let room = self.ledge.rooms[index];
            let own = self.ledge.tops[0].solid.shared_with(&room.footprint());
            if own.is_empty() {
                continue;
            }
            self.try_on(site, stack, &room, own, &mut best);
            let mut all = own;
            for other in 1..self.ledge.tops.len() {
                let other = self.ledge.tops[other].solid.shared_with(&room.footprint());
                if !other.is_empty() {
                    self.try_on(site, stack, &room, own.around(&other), &mut best);
                    all = all.around(&other);
                }
            }
            if self.ledge.tops.len() > 2 {
                self.try_on(site, stack, &room, all, &mut best);
            }
        }
        best
    }

    fn room_nearest_a_corner(&self, goods: &Goods) -> Option<usize> {
        let distance = |room: &Cuboid, axis: usize| {
            let to_the_far_edge = goods.hold.size[axis] - room.high[axis];
            match self.taste.push[axis] {
                Some(End::Low) => room.low[axis],
                Some(End::High) => to_the_far_edge,
                None => room.low[axis].min(to_the_far_edge),
            }
        };
        let rooms = &self.ledge.rooms;
        (0..rooms.len()).min_by_key(|&it| distance(&rooms[it], X) + distance(&rooms[it], Y))
    }

    /// Tries each candidate in `room`, on the part `seat` of the ledge.
    #[inline(never)]
    fn try_on(
        &mut self,
        site: &mut Site,
        stack: usize,
        room: &Cuboid,
        seat: Rect,
        best: &mut Option<Choice>,
    ) {
        let goods = site.goods;
        let support = goods.problem.support;
        let Taste { snugness, bridging, levelling, likeness, .. } = self.taste;
        let can_bridge = self.ledge.tops.len() > 1;
        let most_bonus = levelling + likeness + if can_bridge { bridging } else { 0.0 };
        let payload_left = goods.hold.payload - site.stacks[stack].weight;
        let room_size = room.size();
        let sides = seat.size();
        let mut to_beat = best.map_or(f32::MIN, |best| best.merit);
        self.ticks += 2 + self.candidates.len() / 6;
        for &Candidate { size, article, appeal } in &self.candidates {
            if appeal + most_bonus <= to_beat {
                break;
            }
            let held = i64::from(size[X].min(sides[X])) * i64::from(size[Y].min(sides[Y]));
            if !fits(size, room_size)
                || !support.is_enough(held, i64::from(size[X]) * i64::from(size[Y]))
            {
                continue;
            }
            let merit = appeal - snugness * self.share_wasted(size, sides);
            if merit + most_bonus <= to_beat || goods.article(article).exact_weight > payload_left {
                continue;
            }
            self.ticks += 4 + self.ledge.neighbours.len() / 3;
            let corner = [X, Y].map(|axis| self.position(goods, axis, size[axis], room, seat));
            let cuboid = self.ledge.resting(corner, size);
            let merit = merit + self.merit_in_place(goods, &site.stacks[stack], article, &cuboid);
            let grid = goods.grid(article, &cuboid);
            if merit > to_beat
                && cuboid.high[Z] <= room.high[Z]
                && support::share(support, (&cuboid, &grid), &self.ledge.tops).is_some()
                && site.referees.get_mut(stack).is_none_or(|referee| referee.allows(grid))
            {
                to_beat = merit;
                *best = Some(Choice { article, cuboid, merit });
            }
        }
    }

    /// Of a seat with these sides. A strip beside the case is wasted if no other is so narrow.
    #[inline]
    fn share_wasted(&self, size: Vector, sides: [i32; 2]) -> f32 {
        let usable = |axis: usize| {
            let rest = sides[axis] - size[axis];
            if rest < 0 || self.least.could_stand_on(rest) { sides[axis] } else { size[axis] }
        };
        1.0 - usable(X) as f32 * usable(Y) as f32 / (sides[X] as f32 * sides[Y] as f32)
    }

    /// Where along `axis` a case with this side begins.
    #[inline]
    fn position(&self, goods: &Goods, axis: usize, side: i32, room: &Cuboid, seat: Rect) -> i32 {
        let spare = seat.high[axis] - seat.low[axis] - side;
        let is_alone = self.ledge.level > 0 && !self.least.could_stand_on(spare);
        let is_nearer_the_low_edge = seat.low[axis] + seat.high[axis] <= goods.hold.size[axis];
        let nearest = if is_nearer_the_low_edge { End::Low } else { End::High };
        let offset = match self.taste.push[axis].unwrap_or(nearest) {
            _ if is_alone && self.taste.centres => spare / 2,
            End::Low => spare.min(0),
            End::High => spare.max(0),
        };
        (seat.low[axis] + offset).clamp(room.low[axis], room.high[axis] - side)
    }

    /// What speaks for and against a case at its very place.
    #[inline]
    fn merit_in_place(&self, goods: &Goods, stack: &Stack, article: u32, cuboid: &Cuboid) -> f32 {
        let base = cuboid.footprint();
        let mut bearers = 0;
        let mut is_on_a_light_one = false;
        let mut has_its_like = false;
        for (top, &bearer) in self.ledge.tops.iter().zip(&self.ledge.bearers) {
            if top.solid.shared_with(&base).area() as f32 >= BEARING_SHARE * base.area() as f32 {
                let below = stack.cases[bearer].article;
                bearers += 1;
                has_its_like |= below == article;
                is_on_a_light_one |= goods.article(article).is_too_heavy_for(goods.article(below));
            }
        }
        let tolerance = goods.problem.tolerance;
        let gap = (NEIGHBOURLY * goods.mean_side) as i32;
        let reach = cuboid.grown([gap, gap, 0]);
        let mut is_level = false;
        for (other, its_article) in &self.ledge.neighbours {
            let step = (other.high[Z] - cuboid.high[Z]).abs();
            if is_within(step, tolerance) && other.faces(&reach, Z) {
                is_level = true;
                has_its_like |= *its_article == article;
            }
        }
        let Taste { bridging, levelling, gentleness, likeness, .. } = self.taste;
        let when = |applies: bool, merit: f32| if applies { merit } else { 0.0 };
        when(bearers > 1, bridging) + when(is_level, levelling) + when(has_its_like, likeness)
            - when(is_on_a_light_one, gentleness)
    }
}

/// A single case.
impl support::Base for (&Cuboid, &Grid) {
    fn cuboid(&self) -> &Cuboid {
        self.0
    }

    fn foot(self) -> [i32; 2] {
        self.0.footprint().size()
    }

    fn grids(self) -> impl Iterator<Item = Grid> {
        std::iter::once(*self.1)
    }
}
