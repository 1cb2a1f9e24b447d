//! Undo and redo, of the job and its plan. Drafts share their unchanged rows.

use super::Work;
use crate::draft::Key;
use loadwright_model::Field;

const MOST_STEPS: usize = 200;
/// Each plan is a copy of its own. This many pieces in all take some 60 MB.
const MOST_PIECES: usize = 500_000;

#[derive(Default)]
pub struct History {
    past: Vec<Work>,
    future: Vec<Work>,
    /// The cell being typed into: all its keystrokes are one step.
    typing: Option<(Key, Field)>,
}

impl History {
    /// Notes the job and its plan as they are before a change.
    pub fn record(&mut self, before: Work, typing: Option<(Key, Field)>) {
        if typing.is_none() || typing != self.typing {
            self.past.push(before);
            let plans = self.past.chunk_by(Work::has_the_plan_of).rev();
            let mut pieces = 0;
            let kept = plans.take_while(|same| {
                pieces += same[0].outcome.as_ref().map_or(0, |outcome| outcome.pieces_loaded());
                pieces <= MOST_PIECES
            });
            let kept = kept.map(<[Work]>::len).sum::<usize>().min(MOST_STEPS);
            self.past.drain(..self.past.len() - kept);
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

    pub fn undo(&mut self, work: &mut Work) {
        self.typing = None;
        self.future.extend(self.past.pop().map(|before| std::mem::replace(work, before)));
    }

    pub fn redo(&mut self, work: &mut Work) {
        self.typing = None;
        self.past.extend(self.future.pop().map(|after| std::mem::replace(work, after)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draft::Draft;

    #[test]
    fn typing_into_one_cell_is_one_step_to_undo() {
        let mut history = History::default();
        let mut draft = Draft::new('.');
        draft.paste(0, &[Field::Id, Field::Length], "A\t1");
        let key = draft.items[0].key;
        for text in ["5", "50"] {
            history
                .record(Work { draft: draft.clone(), outcome: None }, Some((key, Field::Length)));
            draft.set(key, Field::Length, text);
        }
        let mut work = Work { draft, outcome: None };
        history.undo(&mut work);
        assert_eq!((work.draft.text(key, Field::Length), history.can_undo()), ("1", false));
        history.redo(&mut work);
        assert_eq!(work.draft.text(key, Field::Length), "50");
    }
}
