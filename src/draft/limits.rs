//! The containers' limits on named amounts, as the cargo changes.

use super::Draft;
use loadwright_model::{Container, Field, FieldValue, Item, Length, PIECES, Record};
use std::sync::Arc;

impl Draft {
    /// A job may not limit an amount that none of its cargo has, since that is how a misspelling looks.
    pub(super) fn drop_idle_limits(&mut self) {
        let size = [Length::ZERO; 3];
        let mut names = vec![PIECES.to_owned()];
        for row in &self.items {
            let mut item = Item::new("", size);
            item.set(Field::Amounts, FieldValue::Text(row.text(Field::Amounts).to_owned()));
            names.extend(item.amounts.into_keys());
        }
        for row in &mut self.containers {
            let mut container = Container::new("", size);
            container.set(Field::Limits, FieldValue::Text(row.text(Field::Limits).to_owned()));
            let stated = container.limits.len();
            container.limits.retain(|name, _| names.contains(name));
            if container.limits.len() < stated {
                let text = match container.get(Field::Limits) {
                    Some(FieldValue::Text(text)) => text,
                    _ => String::new(),
                };
                Arc::make_mut(row).set(Field::Limits, &text);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{complaints, typed};
    use loadwright_model::{Field, Left, Reason};

    #[test]
    fn amounts_and_limits_that_cannot_be_used_say_why() {
        let mut draft = typed("A|1|2|3\nB|1|2|3");
        draft.set(draft.items[0].key, Field::Amounts, "4 cells");
        draft.set(draft.items[1].key, Field::Amounts, "pieces 2");
        draft.set(draft.containers[0].key, Field::Limits, "cels 100");
        assert_eq!(
            complaints(&draft),
            [
                "20 ft container, Most in one load: No item has an amount called “cels”. Check the spelling, or remove this limit.",
                "Row 1, Amounts of one piece: Write each name once, with its number after it: cells 4; points 20.",
                "Row 2, Amounts of one piece: Leave “pieces” out: every piece counts as one.",
            ]
        );
    }

    #[test]
    fn leftovers_keep_only_the_limits_that_concern_them() {
        let mut draft = typed("A|1|2|3\nB|1|2|3");
        draft.set(draft.items[0].key, Field::Amounts, "cells 4");
        draft.set(draft.items[1].key, Field::Amounts, "points 20");
        draft.set(draft.containers[0].key, Field::Limits, "cells 100; points 1000; pieces 9");
        let leftovers = draft.leftovers(&[Left::new("B", 1, Reason::Limit)]);
        assert_eq!(leftovers.containers[0].text(Field::Limits), "pieces 9; points 1000");
        assert!(leftovers.read().job.is_some());
    }
}
