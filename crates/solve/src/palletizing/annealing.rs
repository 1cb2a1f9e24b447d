//! Simulated annealing of a few pallets, for the least score.
//!
//! Cases may be left off on the way, at a price that rises while any are. Only stacks that hold them
//! all, and that the shared load state accepts, count as the best.

use super::goods::Goods;
use super::score::Scorer;
use super::stack::Stack;
use super::taste::Taste;
use super::trials::Trials;
use crate::base::chance::Chance;
use crate::load::Request;
use fastrand::Rng;
use loadwright_model::Load;

/// On the scale of the score. These and the next were tuned together with the `taste`.
const FIRST_TEMPERATURE: f32 = 2.7;
const LAST_TEMPERATURE: f32 = 0.03;
/// The price of leaving a mean case off, and by how many e-folds it would rise or fall in a whole run.
const LEAST_PRICE: f32 = 3.0;
const HIGHEST_PRICE: f32 = 80.0;
const PRICE_RISE: f32 = 10.0;
const PRICE_FALL: f32 = 5.0;
const LEARNING_RATE: f32 = 0.0005;
/// A rebuilding is not even scored if it would have to be sounder by more than this to be kept.
const MOST_GAIN: f32 = 12.0;
/// A run from the best stacks goes back to them after this share of its time with cases left off.
const PATIENCE: f32 = 0.2;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Start {
    Afresh,
    FromTheBest,
}

pub(super) struct Annealing<'a> {
    goods: &'a Goods<'a>,
    /// It has all the goods as its stock.
    request: Request<'a>,
    pub best: Vec<Stack>,
    trials: Trials,
    scorer: Scorer,
}

impl<'a> Annealing<'a> {
    /// `loads` hold all the goods, and are the best until better stacks are found.
    pub fn new(goods: &'a Goods<'a>, request: Request<'a>, loads: &[&Load]) -> Self {
        let mut scorer = Scorer::default();
        let mut best: Vec<Stack> = loads.iter().map(|load| Stack::of(goods, load)).collect();
        for stack in &mut best {
            scorer.score(goods, stack);
            request.meter.tick(100 + stack.cases.len() * (10 + stack.cases.len() / 4));
        }
        Self { goods, request, best, trials: Trials::new(LEARNING_RATE), scorer }
    }

    pub fn best_cost(&self) -> f32 {
        cost(&self.best)
    }

    pub async fn run(&mut self, start: Start, ticks: u64, rng: &mut Rng) {
        let meter = self.request.meter;
        let mut price = LEAST_PRICE;
        if start == Start::Afresh {
            let empty: Vec<Stack> = self.best.iter().map(|_| Stack::default()).collect();
            self.trials.begin(self.goods, &empty);
        } else {
            self.trials.begin(self.goods, &self.best);
            price = HIGHEST_PRICE / 4.0;
        }
        let began = meter.ticks();
        let mut progress = 0.0;
        let mut last_with_all_on = 0.0;
        while progress < 1.0 {
            meter.pause().await;
            let rest: f32 = 1.0 - progress;
            self.step(price, LAST_TEMPERATURE + FIRST_TEMPERATURE * rest * rest, rng);
            progress = (meter.ticks() - began) as f32 / ticks as f32;
            let stride = progress + rest - 1.0;
            if self.trials.has_all_on() {
                last_with_all_on = progress;
                price = LEAST_PRICE.max(price * (1.0 - PRICE_FALL * stride));
                self.keep_if_best();
                continue;
            }
            price = HIGHEST_PRICE.min(price * (1.0 + PRICE_RISE * stride));
            if start == Start::FromTheBest && progress > last_with_all_on + PATIENCE {
                last_with_all_on = progress;
                self.trials.begin(self.goods, &self.best);
            }
        }
    }

    fn step(&mut self, price: f32, temperature: f32, rng: &mut Rng) {
        let loss =
            price * self.trials.attempt(self.goods, self.request, Taste::for_soundness(rng), rng);
        let leeway = temperature * rng.leeway() as f32;
        if loss < MOST_GAIN + leeway {
            self.score_the_trial();
            if cost(&self.trials.trial.stacks) + loss <= cost(&self.trials.current.stacks) + leeway
            {
                return self.trials.keep();
            }
        }
        self.trials.discard();
    }

    fn score_the_trial(&mut self) {
        for stack in self.trials.changed() {
            self.scorer.score(self.goods, stack);
            self.request.meter.tick(10 + stack.cases.len() * (8 + stack.cases.len() / 100));
        }
    }

    /// The current stacks have all the cases on.
    fn keep_if_best(&mut self) {
        let stacks = &self.trials.current.stacks;
        if cost(stacks) >= self.best_cost() || stacks.iter().any(|stack| stack.cases.is_empty()) {
            return;
        }
        if self.trials.pass_the_rules(self.goods, self.request) {
            let stacks = &self.trials.current.stacks;
            self.best.iter_mut().zip(stacks).for_each(|(best, own)| best.copy_from(own));
        } else {
            self.score_the_trial();
            self.trials.keep();
        }
    }
}

fn cost(stacks: &[Stack]) -> f32 {
    stacks.iter().map(|stack| stack.cost).sum()
}
