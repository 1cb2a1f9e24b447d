//! Undo and redo. Drafts share their unchanged rows, so a step costs little.

use super::{Draft, Key};
use loadwright_model::Field;

const MOST_STEPS: usize = 200;

#[derive(Default)]
pub struct History {
    past: Vec<Draft>,
    future: Vec<Draft>,
    /// The cell being typed into: all its keystrokes are one step.
    typing: Option<(Key, Field)>,
}

impl History {
    /// Notes the draft as it is before a change.
    pub fn record(&mut self, before: &Draft, typing: Option<(Key, Field)>) {
        if typing.is_none() || typing != self.typing {
            self.past.push(before.clone());
            self.past.drain(..self.past.len().saturating_sub(MOST_STEPS));
        }
        self.future.clear();
        self.typing = typing;
    }

    pub fn end_typing(&mut self) {
        self.typing = None;
    }

    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, draft: &mut Draft) {
        self.typing = None;
        self.future.extend(self.past.pop().map(|before| std::mem::replace(draft, before)));
    }

    pub fn redo(&mut self, draft: &mut Draft) {
        self.typing = None;
        self.past.extend(self.future.pop().map(|after| std::mem::replace(draft, after)));
    }
}
