//! Stacks that are ruined and rebuilt on trial, and then kept or put back as they were.

use super::builder::{Builder, Site};
use super::goods::Goods;
use super::ruin;
use super::stack::Stack;
use super::taste::Taste;
use crate::load::{LoadBuilder, Request};
use fastrand::Rng;

/// The appeal of an article that is always left off. It then also counts for that many times
/// `WEIGHT_OF_URGENCY` more, so that the search turns to the cases that are hard to place.
const MOST_URGENCY: f32 = 2.0;
const WEIGHT_OF_URGENCY: f32 = 2.0;

/// Stacks, and by article the pieces that are on none of them.
#[derive(Default)]
pub(super) struct State {
    pub stacks: Vec<Stack>,
    pub left: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Trials {
    pub current: State,
    /// Between trials it is the same as the current state.
    pub trial: State,
    /// By article, how often it has been left off of late.
    urgency: Vec<f32>,
    /// The share by which each trial moves an urgency.
    learning_rate: f32,
    builder: Builder,
    /// By stack and case, what comes off.
    goes: Vec<Vec<bool>>,
}

impl Trials {
    pub fn new(learning_rate: f32) -> Self {
        Self { learning_rate, ..Self::default() }
    }

    /// Starts from these settled stacks.
    pub fn begin(&mut self, goods: &Goods, stacks: &[Stack]) {
        self.urgency.resize(goods.articles.len(), 0.0);
        for state in [&mut self.current, &mut self.trial] {
            state.stacks.clear();
            state.stacks.resize_with(stacks.len(), Stack::default);
            state.stacks.iter_mut().zip(stacks).for_each(|(own, given)| own.copy_from(given));
            state.left = goods.articles.iter().map(|article| article.count).collect();
            for case in stacks.iter().flat_map(|stack| &stack.cases) {
                state.left[case.article as usize] -= 1;
            }
        }
    }

    pub fn has_all_on(&self) -> bool {
        self.current.left.iter().all(|&left| left == 0)
    }

    /// Ruins and rebuilds the trial's stacks. Returns how much more that leaves off, in mean cases.
    /// `request` has all the goods as its stock.
    #[inline(never)]
    pub fn attempt(&mut self, goods: &Goods, request: Request, taste: Taste, rng: &mut Rng) -> f32 {
        ruin::draw(goods, &self.trial.stacks, rng, &mut self.goes);
        let mut referees =
            if goods.problem.rules.any() { self.replay(goods, request) } else { Vec::new() };
        self.take_off(goods, request);
        let State { stacks, left } = &mut self.trial;
        let mut site = Site { goods, stacks, left, referees: &mut referees };
        request.meter.tick(self.builder.rebuild(&mut site, taste, &self.urgency, rng));

        let mut loss = 0.0;
        for (index, article) in goods.articles.iter().enumerate() {
            let (before, urgency) = (self.current.left[index], &mut self.urgency[index]);
            let more = self.trial.left[index] as f32 - before as f32;
            loss += more * article.volume * (1.0 + WEIGHT_OF_URGENCY * *urgency);
            let aim = if before > 0 { MOST_URGENCY } else { 0.0 };
            *urgency += (aim - *urgency) * self.learning_rate;
        }
        loss
    }

    /// The trial's stacks that have changed. They have to be settled before the trial is kept.
    pub fn changed(&mut self) -> impl Iterator<Item = &mut Stack> {
        self.trial.stacks.iter_mut().filter(|stack| stack.is_changed)
    }

    pub fn keep(&mut self) {
        for (trial, current) in self.trial.stacks.iter_mut().zip(&mut self.current.stacks) {
            if std::mem::take(&mut trial.is_changed) {
                current.copy_from(trial);
            }
        }
        self.current.left.clone_from(&self.trial.left);
    }

    pub fn discard(&mut self) {
        for (trial, current) in self.trial.stacks.iter_mut().zip(&self.current.stacks) {
            if std::mem::take(&mut trial.is_changed) {
                trial.copy_from(current);
            }
        }
        self.trial.left.clone_from(&self.current.left);
    }

    /// Whether the shared load state accepts the stacks as they are. Any cases that it refuses come off
    /// the trial's, which then have to be kept.
    #[inline(never)]
    pub fn pass_the_rules(&mut self, goods: &Goods, request: Request) -> bool {
        ruin::clear(&self.trial.stacks, &mut self.goes);
        let is_balanced = self.replay(goods, request).iter().all(LoadBuilder::is_balanced);
        self.take_off(goods, request);
        is_balanced && self.changed().next().is_none()
    }

    /// Loads the cases that stay into a load state for each stack. Those that it refuses go too.
    fn replay<'r>(&mut self, goods: &Goods, request: Request<'r>) -> Vec<LoadBuilder<'r>> {
        let replay = |(stack, goes): (&Stack, &mut Vec<bool>)| {
            let mut referee = LoadBuilder::new(request);
            for (index, case) in stack.cases.iter().enumerate() {
                goes[index] = goes[index]
                    || stack.rests_on_any(index, goes)
                    || !referee.add(goods.grid(case.article, &case.cuboid));
            }
            request.meter.tick(30 * stack.cases.len());
            referee
        };
        self.trial.stacks.iter().zip(&mut self.goes).map(replay).collect()
    }

    fn take_off(&mut self, goods: &Goods, request: Request) {
        for (stack, goes) in self.trial.stacks.iter_mut().zip(&mut self.goes) {
            if goes.contains(&true) {
                request.meter.tick(stack.cases.len());
                stack.take_off(goods, goes, &mut self.trial.left);
            }
        }
        request.meter.tick(60 + self.trial.left.len() / 2);
    }
}
