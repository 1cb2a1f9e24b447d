//! `exact`: constraint programming for a handful of pieces, after Szczygieł.
//!
//! It starts from the heuristic's plan, and in rounds of growing work asks the paper's questions:
//! does it fit, what is the most that fits, and what is the smallest enclosure; and also, which
//! containers are cheapest. In a large job it asks them of the emptiest loads alone, and proves
//! nothing. docs/exact.md says where we depart from the paper.

mod cheapest;
mod cumulative;
mod enclosure;
mod fit;
mod most;
mod network;
mod oracle;
mod part;
mod realise;
mod symmetry;

use crate::base::geometry::volume;
use crate::base::meter::Meter;
use crate::fleet::enclosure::{Scale, share_above, to_the_corner};
use crate::fleet::{self, Mixes, PlanScore};
use crate::problem::Problem;
use enclosure::Enclosures;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Goal, Plan, Share};
use oracle::{Loads, Oracle};
use part::Part;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// The most pieces in one container that a search takes on.
const MOST_PIECES: usize = 32;
const MOST_PIECES_AS_A_HELP: u32 = 16;
/// Volumes are floats, so one must exceed another by this share to prove anything.
const ROUNDING_MARGIN: f64 = 1e-9;
/// What one question gets in the first round. It grows fourfold, and a round has time for so many.
const FIRST_TICKS: u64 = 20_000;
const QUESTIONS_A_ROUND: u64 = 16;
const LAST_ROUND: u32 = 12;

/// What is proven of the whole job.
#[derive(Clone, Copy, Default, PartialEq)]
struct Proof {
    is_optimal: bool,
    cannot_all_fit: bool,
    /// For `smallest`, no enclosure has a smaller measure.
    lower_bound: u128,
    /// For `fill`, no plan loads more value.
    most_value: Option<f64>,
}

/// Less is better.
#[derive(Clone, PartialEq, PartialOrd)]
struct Merit {
    score: PlanScore,
    /// Of the enclosure, for `smallest`.
    measure: u128,
}

#[derive(Clone)]
struct Best {
    merit: Merit,
    plan: Plan,
    source: Source,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ambition {
    /// The job asks for `exact`, which then takes on more pieces and gets more of the time.
    AsTheMethod,
    /// It helps `auto`.
    AsAHelp,
}

/// Who found a plan.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Source {
    Heuristic,
    Exact,
}

pub(crate) struct Prover {
    pub ambition: Ambition,
    problem: Problem,
    pub meter: Meter,
    /// The most pieces that it takes on at once.
    pieces: u32,
    best: RefCell<Option<Best>>,
    proof: Cell<Proof>,
    pub revision: Cell<u64>,
    /// Whether it could take on the whole job when it last looked.
    pub has_it_all: Cell<bool>,
}

impl Prover {
    pub fn new(problem: Problem, ambition: Ambition) -> Self {
        let pieces = match ambition {
            Ambition::AsTheMethod => MOST_PIECES as u32,
            Ambition::AsAHelp => MOST_PIECES_AS_A_HELP,
        };
        Self {
            ambition,
            problem,
            meter: Meter::default(),
            pieces,
            best: RefCell::default(),
            proof: Cell::default(),
            revision: Cell::new(0),
            has_it_all: Cell::new(false),
        }
    }

    /// Whether it is worth hearing of the heuristic's plans at all.
    pub fn may_help(&self) -> bool {
        /// Beyond this, even making a plan to look at takes too long.
        const MOST_IN_THE_JOB: u32 = 5000;
        let problem = &self.problem;
        let pieces = self.problem.classes.iter().map(|class| class.quantity).sum::<u32>();
        let containers: u64 = problem.holds.iter().map(|hold| u64::from(hold.available)).sum();
        let has_a_last_load =
            problem.job.goal == Goal::Ship && containers > 1 && pieces <= MOST_IN_THE_JOB;
        problem.job.pallet.is_none()
            && !problem.classes.iter().any(|class| class.is_bundled)
            && (has_a_last_load || problem.pieces_per_load <= f64::from(2 * self.pieces))
    }

    pub fn is_optimal(&self) -> bool {
        self.proof.get().is_optimal
    }

    fn merit(&self, plan: &Plan) -> Merit {
        let scale = Scale::new(&self.problem);
        let measure = if plan.enclosure.is_some() { scale.measure(scale.size_of(plan)) } else { 0 };
        Merit { score: PlanScore::of_plan(&self.problem, plan), measure }
    }

    /// Keeps the plan if it is the best so far. Returns whether it is.
    pub fn hear_of(&self, plan: Plan, source: Source) -> bool {
        let merit = self.merit(&plan);
        let mut best = self.best.borrow_mut();
        let is_better = best.as_ref().is_none_or(|best| merit < best.merit);
        if is_better {
            *best = Some(Best { merit, plan, source });
        }
        is_better
    }

    /// The better of the heuristic's plan and its own, with what is proven.
    pub fn conclude(&self, mut plan: Plan) -> Plan {
        if let Some(best) = &*self.best.borrow()
            && best.source == Source::Exact
            && best.merit < self.merit(&plan)
        {
            let mixes = Mixes::of(&self.problem, &plan);
            plan = best.plan.clone();
            plan.other_mixes = mixes.besides(&self.problem, &plan);
        }
        let proof = self.proof.get();
        let problem = &self.problem;
        if problem.job.goal == Goal::Smallest {
            let scale = Scale::new(problem);
            scale.complete(&mut plan, proof.lower_bound.max(scale.lower_bound()));
        }
        plan.optimal |= proof.is_optimal;
        plan.cannot_all_fit |= proof.cannot_all_fit;
        if let Some(most) = proof.most_value
            && problem.urgencies() == 1
        {
            let left = problem.left_by(&plan);
            let loaded = problem.total(&problem.loadable(), |class| class.value)
                - problem.total(&left, |class| class.value);
            plan.within = (loaded > 0.0)
                .then(|| share_above(most / loaded - 1.0))
                .filter(|&it| it < Share::whole(1));
        }
        if plan.optimal {
            plan.within = None;
        }
        plan
    }

    fn prove(&self, change: impl FnOnce(&mut Proof)) {
        let mut proof = self.proof.get();
        change(&mut proof);
        if self.proof.replace(proof) != proof {
            self.revision.set(self.revision.get() + 1);
        }
    }

    fn adopt(&self, part: &Part, loads: &Loads) {
        let mut plan = part.replanned(&self.problem, loads);
        fleet::appraise(&self.problem, &mut plan);
        if self.problem.job.goal == Goal::Smallest {
            to_the_corner(&mut plan, self.problem.job.containers[0].clearance.walls);
            Scale::new(&self.problem).complete(&mut plan, 0);
        }
        let is_optimal = plan.optimal;
        if self.hear_of(plan, Source::Exact) {
            self.revision.set(self.revision.get() + 1);
            self.prove(|proof| proof.is_optimal |= is_optimal);
        }
    }

    /// It ends when more work could tell it nothing new of the best plan that it has heard of.
    pub async fn run(self: Rc<Self>) {
        let mut oracle = Oracle::new(&self.problem, &self.meter);
        let mut enclosures = None;
        let mut round = 0;
        while round <= LAST_ROUND && !self.is_optimal() {
            self.meter.pause().await;
            let Some(Best { merit, plan, .. }) = self.best.borrow().clone() else { return };
            let Some(part) = Part::of(&self.problem, plan, self.pieces) else { return };
            self.has_it_all.set(part.is_whole);
            oracle.ticks = FIRST_TICKS << (2 * round);
            oracle.was_short = false;
            self.meter.tick(500);
            let end = self.meter.ticks() + QUESTIONS_A_ROUND * oracle.ticks;
            let has_improved = if part.left.iter().any(|&left| left > 0) {
                self.load_more(&mut oracle, &part, end).await
            } else if self.problem.job.goal != Goal::Smallest {
                self.pay_less(&mut oracle, &part, end).await
            } else if part.is_whole && part.plan.left.is_empty() {
                let enclosures = enclosures.get_or_insert_with(|| Enclosures::new(&self.problem));
                self.enclose_tighter(&mut oracle, &part, enclosures, merit.measure, end).await
            } else {
                false
            };
            let is_unchanged = self.best.borrow().as_ref().is_some_and(|best| best.merit == merit);
            if is_unchanged && !oracle.was_short {
                return;
            }
            if is_unchanged || !has_improved {
                round += 1;
            }
        }
    }

    /// Returns whether it has found better loads, as the next two do.
    async fn load_more(&self, oracle: &mut Oracle<'_>, part: &Part, end: u64) -> bool {
        let problem = &self.problem;
        let Some(holds) = part.all_holds() else { return false };
        let most = most::most(oracle, &holds, part, end).await;
        let mut takes_all = false;
        if let Some(loads) = &most.loads {
            self.adopt(part, loads);
            let loaded: usize = loads.iter().map(|load| load.judged.bodies.len()).sum();
            takes_all = loaded as u32 == part.pieces.iter().sum::<u32>();
        }
        if part.is_whole && !takes_all {
            // With a choice of containers, cheaper ones might take as much.
            let has_no_choice = problem.job.goal != Goal::Ship || holds.len() == 1;
            self.prove(|proof| {
                proof.cannot_all_fit |= most.unsettled.as_ref() != Some(&part.pieces);
                proof.is_optimal |= most.unsettled.is_none() && has_no_choice;
                if let Some(counts) = &most.unsettled
                    && problem.job.goal == Goal::Fill
                {
                    let value = problem.total(counts, |class| class.value);
                    proof.most_value =
                        Some(proof.most_value.map_or(value, |known| known.min(value)));
                }
            });
        }
        most.loads.is_some()
    }

    async fn pay_less(&self, oracle: &mut Oracle<'_>, part: &Part, end: u64) -> bool {
        let cheapest = cheapest::cheapest(oracle, part, end).await;
        if let Some(loads) = &cheapest.loads {
            self.adopt(part, loads);
        }
        self.prove(|proof| proof.is_optimal |= cheapest.is_proven && part.is_whole);
        cheapest.loads.is_some()
    }

    async fn enclose_tighter(
        &self,
        oracle: &mut Oracle<'_>,
        part: &Part,
        enclosures: &mut Enclosures<'_>,
        to_beat: u128,
        end: u64,
    ) -> bool {
        let found = enclosures.improve(oracle, to_beat, end).await;
        self.prove(|proof| {
            proof.lower_bound = enclosures.lower_bound(to_beat);
            proof.is_optimal = proof.lower_bound >= to_beat;
        });
        if let Some(loads) = &found {
            self.adopt(part, loads);
        }
        found.is_some()
    }

    /// For a job too large to take on: the best bargains, cut to fill all the room there is.
    pub fn bound_by_volume(&self) {
        let problem = &self.problem;
        let stock = self.problem.loadable();
        let mut room: f64 =
            problem.holds.iter().map(|hold| volume(hold.size) * f64::from(hold.available)).sum();
        let mut classes: Vec<_> = problem.classes.iter().zip(stock).collect();
        classes.order_by(|(a, _), (b, _)| (b.value / b.volume).total_cmp(&(a.value / a.volume)));
        let mut value = 0.0;
        for (class, count) in classes {
            let count = f64::from(count).min(room / class.volume).max(0.0);
            room -= count * class.volume;
            value += count * class.value;
        }
        self.prove(|proof| proof.most_value = (problem.job.goal == Goal::Fill).then_some(value));
    }
}
