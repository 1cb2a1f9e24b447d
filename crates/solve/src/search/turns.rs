//! The exact search beside the heuristic: the two take turns, each twice as long as the last.
//!
//! Turns end at fixed efforts, so that the way in which the caller slices its effort makes no difference.

use crate::base::coroutine::Coroutine;
use crate::exact::{Ambition, Prover, Source};
use crate::fleet::Finish;
use crate::stages::Heuristic;
use std::rc::Rc;

/// The effort of the heuristic's first turn.
const FIRST_TURN: u64 = 50;
/// The length of the exact search's turns against the heuristic's: when it is the method and has the
/// whole job, when `auto` gives it the whole job, and when it has only the emptiest loads.
const RATIO_AS_THE_METHOD: f64 = 8.0;
const RATIO_FOR_THE_WHOLE_JOB: f64 = 1.0;
const RATIO_FOR_A_PART: f64 = 0.05;

#[derive(Clone, Copy, PartialEq)]
enum Turn {
    Heuristic,
    Exact,
}

pub(super) struct Turns {
    pub prover: Rc<Prover>,
    proving: Coroutine,
    turn: Turn,
    /// Where the present turn ends, on its owner's meter.
    end: u64,
    /// Of the heuristic's last turn.
    length: u64,
    /// The heuristic's revision that the prover has heard of.
    heard: u64,
}

#[derive(PartialEq)]
pub(super) enum Progress {
    Made,
    WaitsForTheTeam,
}

impl Turns {
    pub fn new(prover: Prover, heuristic: &Heuristic) -> Self {
        Self {
            prover: Rc::new(prover),
            proving: Coroutine::default(),
            turn: Turn::Heuristic,
            end: heuristic.effort() + FIRST_TURN,
            length: FIRST_TURN,
            heard: 0,
        }
    }

    /// Goes on with the present turn for up to this much effort.
    pub fn advance(&mut self, heuristic: &mut Heuristic, effort: u64) -> Progress {
        let until = self.end.min(self.spent(heuristic).saturating_add(effort));
        let is_over = match self.turn {
            Turn::Heuristic => {
                heuristic.run_until(until);
                heuristic.is_finished()
            }
            Turn::Exact => {
                self.proving.run_until(until, &self.prover.meter);
                self.proving.is_over()
            }
        };
        let spent = self.spent(heuristic);
        if is_over || spent >= self.end {
            match self.turn {
                Turn::Heuristic => self.begin_exact_turn(heuristic),
                Turn::Exact => self.begin_heuristic_turn(heuristic),
            }
        } else if spent < until {
            return Progress::WaitsForTheTeam;
        }
        Progress::Made
    }

    /// Whether the exact search has nothing left to try on the heuristic's present plan.
    pub fn has_caught_up(&self, heuristic: &Heuristic) -> bool {
        self.proving.is_over() && self.heard == heuristic.revision()
    }

    /// By the owner of the present turn.
    fn spent(&self, heuristic: &Heuristic) -> u64 {
        match self.turn {
            Turn::Heuristic => heuristic.effort(),
            Turn::Exact => self.prover.meter.effort(),
        }
    }

    fn begin_heuristic_turn(&mut self, heuristic: &Heuristic) {
        self.turn = Turn::Heuristic;
        self.length = self.length.saturating_mul(2);
        self.end = heuristic.effort().saturating_add(self.length);
    }

    fn begin_exact_turn(&mut self, heuristic: &Heuristic) {
        self.turn = Turn::Exact;
        let prover = &self.prover;
        if self.heard != heuristic.revision() && prover.may_help() {
            let is_better = prover.hear_of(heuristic.plan(Finish::Rough), Source::Heuristic);
            if is_better && self.proving.is_over() {
                self.proving = Coroutine::new(prover.clone().run());
            }
        }
        self.heard = heuristic.revision();
        let ratio = match prover.ambition {
            _ if !prover.has_it_all.get() => RATIO_FOR_A_PART,
            Ambition::AsTheMethod => RATIO_AS_THE_METHOD,
            Ambition::AsAHelp => RATIO_FOR_THE_WHOLE_JOB,
        };
        self.end = prover.meter.effort().saturating_add(1 + (self.length as f64 * ratio) as u64);
    }
}
