//! Adjusting the plan by hand, as reactive state.

mod drag;
mod toolbar;

pub use toolbar::toolbar;

use super::{Editor, Planner};
use crate::adjust::{Grasp, Selection};
use crate::t;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Adjuster {
    editor: Editor,
    planner: Planner,
    pub is_on: RwSignal<bool>,
    grasp: RwSignal<Grasp>,
    /// It counts only while its plan and its load are the ones on show.
    last: RwSignal<Option<Selection>>,
    /// How far the selected pieces have been dragged beyond where the plan has them, in millionths.
    pub offset: RwSignal<[i64; 3]>,
    drag: StoredValue<Option<drag::Drag>>,
}

impl Adjuster {
    pub fn new(editor: Editor, planner: Planner) -> Self {
        let (is_on, grasp, last, offset, drag) = Default::default();
        Self { editor, planner, is_on, grasp, last, offset, drag }
    }

    /// `None` unless a load is being adjusted.
    pub fn selection(self) -> Option<Selection> {
        let (outcome, load) = (
            self.editor
                .outcome
                .get()
                .filter(|_| self.is_on.get() && !super::embed::is_read_only())?,
            self.editor.load.get(),
        );
        let last = self
            .last
            .get()
            .filter(|last| std::sync::Arc::ptr_eq(&last.outcome, &outcome) && last.load == load);
        (load < outcome.loads.len()).then(|| last.unwrap_or_else(|| Selection::none(outcome, load)))
    }

    pub fn has_selection(self) -> bool {
        self.selection().is_some_and(|selection| !selection.pieces.is_empty())
    }

    pub fn switch(self, is_on: bool) {
        self.planner.cancel();
        self.last.set(None);
        self.is_on.set(is_on);
    }

    /// With `adds`, it joins the selection, or leaves it if it is in it.
    pub fn select(self, piece: Option<usize>, adds: bool) {
        let Some(mut selection) = untrack(|| self.selection()) else { return };
        let grasped = piece
            .map(|piece| selection.grasp(piece, self.grasp.get_untracked()))
            .unwrap_or_default();
        selection.pieces =
            match (adds, piece.is_some_and(|piece| selection.pieces.contains(&piece))) {
                (true, true) => &selection.pieces - &grasped,
                (true, false) => &selection.pieces | &grasped,
                (false, _) => grasped,
            };
        self.last.set(Some(selection));
    }

    /// Selects the piece after the last that is selected, or the one before the first.
    pub fn step(self, is_forwards: bool) {
        let Some(Selection { outcome, load, pieces }) = untrack(|| self.selection()) else {
            return;
        };
        let count = outcome.loads[load].pieces.max(1);
        let next = if is_forwards {
            pieces.last().map_or(0, |last| last + 1)
        } else {
            pieces.first().unwrap_or(&0) + count - 1
        };
        self.select(Some(next % count), false);
    }

    fn show(self, selection: Selection) {
        self.editor.outcome.set(Some(selection.outcome.clone()));
        self.editor.load.set(selection.load);
        self.last.set(Some(selection));
    }

    /// Makes a change that is one step to undo, or says `refusal`.
    fn change(self, refusal: Option<String>, change: &dyn Fn(&Selection) -> Option<Selection>) {
        self.planner.cancel();
        match untrack(|| self.selection()).and_then(|selection| change(&selection)) {
            Some(changed) => {
                self.editor.checkpoint();
                self.show(changed);
            }
            None => refusal.into_iter().for_each(|text| self.editor.notices.tell(text)),
        }
    }

    /// The same for the selected pieces, unless there are none or some are locked.
    fn change_pieces(
        self,
        refusal: Option<String>,
        change: &dyn Fn(&Selection) -> Option<Selection>,
    ) {
        match untrack(|| self.selection()).filter(|selection| !selection.pieces.is_empty()) {
            Some(selection) if selection.has_a_lock() => {
                self.editor.notices.tell(t!("adjust-locked"))
            }
            Some(_) => self.change(refusal, change),
            None => (),
        }
    }

    pub fn nudge(self, axis: usize, sign: i64) {
        self.change_pieces(None, &|it| {
            it.moved(Some(it.grip()?.nudged(axis, sign)).filter(|by| *by != [0; 3])?)
        });
    }

    pub fn turn(self) {
        self.change_pieces(None, &|it| it.turned(2));
    }

    pub fn tip(self) {
        self.change_pieces(Some(t!("adjust-pallet-upright")), &Selection::tipped);
    }

    pub fn remove(self) {
        self.change_pieces(None, &Selection::removed);
    }

    pub fn flip_lock(self) {
        self.change(None, &|it| {
            Some(it).filter(|it| !it.pieces.is_empty())?.locked(!it.is_locked())
        });
    }

    /// `at` is an `x` and a `y`, in millionths.
    pub fn put_in(self, item: &str, at: Option<[i64; 2]>) {
        self.is_on.set(true);
        self.change(Some(t!("adjust-no-place")), &|it| it.with_leftover(item, at));
    }

    /// Returns whether the key meant anything. `rightwards` is the direction to the right on screen.
    pub fn on_key(self, key: &str, rightwards: [f32; 2]) -> bool {
        let axis = usize::from(rightwards[1].abs() > rightwards[0].abs());
        let (right, away) = (
            rightwards[axis].signum() as i64,
            rightwards[axis].signum() as i64 * if axis == 0 { 1 } else { -1 },
        );
        match key.to_lowercase().as_str() {
            _ if !self.is_on.get_untracked() => return false,
            "n" => self.step(true),
            "p" => self.step(false),
            _ if !untrack(|| self.has_selection()) => return false,
            "arrowright" => self.nudge(axis, right),
            "arrowleft" => self.nudge(axis, -right),
            "arrowup" => self.nudge(1 - axis, away),
            "arrowdown" => self.nudge(1 - axis, -away),
            "r" => self.turn(),
            "t" => self.tip(),
            "l" => self.flip_lock(),
            "delete" | "backspace" => self.remove(),
            "escape" => self.select(None, false),
            _ => return false,
        }
        true
    }
}
