//! Keeps the work in progress in the browser's local storage.

use super::{Editor, Notices, Planner};
use crate::draft::Draft;
use crate::outcome::Outcome;
use crate::{saved, t};
use leptos::ev;
use leptos::prelude::*;

const DRAFT: &str = "loadwright.draft";
const OUTCOME: &str = "loadwright.outcome";
pub const THEME: &str = "loadwright.theme";

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}

pub fn read(key: &str) -> Option<String> {
    storage()?.get_item(key).ok().flatten()
}

/// Returns whether it was stored.
pub fn write(key: &str, text: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, text).is_ok())
}

fn remove(key: &str) {
    storage().into_iter().for_each(|storage| drop(storage.remove_item(key)));
}

fn decimal_mark() -> char {
    let format = js_sys::Intl::NumberFormat::default().format();
    let sample = format
        .call1(&wasm_bindgen::JsValue::NULL, &1.5.into())
        .ok()
        .and_then(|text| text.as_string());
    if sample.is_some_and(|text| text.contains(',')) { ',' } else { '.' }
}

pub fn restore_draft(notices: Notices) -> Draft {
    let stored = read(DRAFT);
    if let Some(draft) = stored.as_deref().and_then(saved::read_draft) {
        return draft;
    }
    if let Some(text) = stored {
        // Set aside before the first edit would overwrite it.
        let key = format!("{DRAFT}.unreadable");
        let is_kept = write(&key, &text);
        notices.warn(if is_kept {
            t!("storage-unreadable", key = key)
        } else {
            t!("storage-unreadable-full")
        });
    }
    Draft::example(decimal_mark())
}

pub fn restore_outcome() -> Option<Outcome> {
    saved::read_outcome(&read(OUTCOME)?)
}

/// Saves each edit and each finished plan, and follows edits made in other tabs.
pub fn keep(editor: Editor, planner: Planner) {
    let in_storage = StoredValue::new(editor.draft.get_untracked());
    Effect::new(move || {
        let draft = editor.draft.get();
        if in_storage.with_value(|stored| *stored == draft) {
            return;
        }
        let text = saved::write_draft(&draft);
        // A plan can be made again, so it gives up its room to the draft.
        let is_saved = write(DRAFT, &text) || {
            remove(OUTCOME);
            write(DRAFT, &text)
        };
        if !is_saved {
            editor.notices.warn(t!("storage-failed"));
        }
        in_storage.set_value(draft);
    });
    window_event_listener(ev::storage, move |event| {
        let changed = event.new_value().filter(|_| event.key().as_deref() == Some(DRAFT));
        if let Some(draft) = changed.as_deref().and_then(saved::read_draft) {
            in_storage.set_value(draft.clone());
            editor.edit(|own| *own = draft);
        }
    });

    let save_outcome = move || {
        if let Some(outcome) = planner.outcome.get_untracked()
            && !write(OUTCOME, &saved::write_outcome(&outcome))
        {
            remove(OUTCOME);
            editor.notices.warn(t!("storage-plan-failed"));
        }
    };
    Effect::watch(
        move || planner.is_running(),
        move |&running, _, _| (!running).then(save_outcome),
        false,
    );
    window_event_listener(ev::pagehide, move |_| {
        if untrack(|| planner.is_running()) {
            save_outcome();
        }
    });
}
