//! Gets a whole order onto one pallet, where the beam leaves a few cases off.
//!
//! It is the same ruin and rebuilding, with nothing in mind but room. What keeps it moving is that the
//! cases which stay off grow ever more urgent, until others give way to them.

use super::MOST_CASES;
use super::goods::Goods;
use super::stack::Stack;
use super::taste::Taste;
use super::trials::Trials;
use crate::base::chance::Chance;
use crate::base::geometry::volume;
use crate::base::grid::Grid;
use crate::load::Request;
use fastrand::Rng;

/// Of the retail and grocery orders, none that is fuller than this has been got on.
const FULLEST: f64 = 0.92;
/// In mean cases. These and the next were chosen on the four fullest of those orders that can be got on.
const FIRST_TEMPERATURE: f32 = 0.38;
const LAST_TEMPERATURE: f32 = 0.08;
const LEARNING_RATE: f32 = 0.0002;
/// It starts afresh after so many ticks and so many more for each case, since the lowest cases are seldom
/// moved again.
const RUN: u64 = 15_000_000;
const RUN_PER_CASE: u64 = 400_000;

/// It goes on where it stopped, as long as it is asked about the same pallet and stock.
pub(crate) struct Squeezing {
    subject: Option<(usize, Vec<u32>)>,
    trials: Trials,
    spent: u64,
    rng: Rng,
}

impl Squeezing {
    pub fn new(seed: u64) -> Self {
        Self {
            subject: None,
            trials: Trials::new(LEARNING_RATE),
            spent: 0,
            rng: Rng::with_seed(seed),
        }
    }

    /// Whether the whole stock might go on.
    pub fn applies(Request { problem, hold, stock, .. }: Request) -> bool {
        super::is_an_open_pallet(problem, hold)
            && (2..=MOST_CASES as u32).contains(&stock.iter().sum())
            && problem.total(stock, |class| class.volume) <= FULLEST * volume(hold.size)
            && problem.total(stock, |class| class.weight as f64) <= hold.payload as f64
    }

    /// The whole stock in loading order, if it is got on within these ticks.
    pub async fn run(&mut self, request: Request<'_>, ticks: u64) -> Option<Vec<Grid>> {
        let meter = request.meter;
        let goods = Goods::of_stock(request);
        let subject = Some((request.hold.index, request.stock.to_vec()));
        if self.subject != subject {
            self.subject = subject;
            self.begin(&goods);
        }
        let end = meter.ticks() + ticks;
        let run = RUN + RUN_PER_CASE * u64::from(goods.case_count());
        let mut levels = Vec::new();
        while meter.ticks() < end {
            meter.pause().await;
            let before = meter.ticks();
            let loss =
                self.trials.attempt(&goods, request, Taste::for_room(&mut self.rng), &mut self.rng);
            let progress = self.spent as f32 / run as f32;
            let temperature = FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * progress;
            if loss <= temperature * self.rng.leeway() as f32 {
                self.keep(request, &mut levels);
                if self.trials.has_all_on() && self.trials.pass_the_rules(&goods, request) {
                    let cases = &self.trials.current.stacks[0].cases;
                    return Some(
                        cases.iter().map(|case| goods.grid(case.article, &case.cuboid)).collect(),
                    );
                }
                self.keep(request, &mut levels);
            } else {
                self.trials.discard();
            }
            self.spent += meter.ticks() - before;
            if self.spent > run {
                self.begin(&goods);
            }
        }
        None
    }

    fn begin(&mut self, goods: &Goods) {
        self.spent = 0;
        self.trials = Trials::new(LEARNING_RATE);
        self.trials.begin(goods, &[Stack::default()]);
    }

    fn keep(&mut self, request: Request, levels: &mut Vec<i32>) {
        for stack in self.trials.changed() {
            stack.settle(request.problem.tolerance, levels);
            request.meter.tick(3 * stack.cases.len());
        }
        self.trials.keep();
    }
}
