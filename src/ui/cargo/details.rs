//! The rarer properties of one item, in a dialog.

use crate::draft::{Key, Row};
use crate::t;
use crate::ui::icons::Icon;
use crate::ui::{Editor, fields};
use leptos::html::Dialog;
use leptos::prelude::*;
use loadwright_model::Field;

const FIELDS: [Field; 1] = [Field::Value];

pub(super) fn has_any(row: &Row) -> bool {
    FIELDS.iter().any(|&field| !row.text(field).is_empty())
}

#[component]
pub fn ItemDetails() -> impl IntoView {
    let editor = Editor::get();
    let dialog = NodeRef::<Dialog>::new();
    Effect::new(move || match (dialog.get(), editor.details.get()) {
        (Some(dialog), Some(_)) => drop(dialog.show_modal()),
        (Some(dialog), None) => dialog.close(),
        (None, _) => (),
    });
    let close = move || editor.details.set(None);
    let name = move || {
        let draft = editor.draft.read();
        Some(draft.item_name(draft.item_index(editor.details.get()?)?))
    };
    view! {
        <dialog node_ref=dialog class="card" aria-labelledby="details-title" on:close=move |_: web_sys::Event| close()>
            <header>
                <h2 id="details-title">{name}</h2>
                {Icon::Close.button(t!("close"), close)}
            </header>
            {move || editor.details.get().map(form)}
            <footer><button class="primary" on:click=move |_| close()>{t!("done")}</button></footer>
        </dialog>
    }
}

fn form(key: Key) -> impl IntoView {
    view! {
        <div class="form">
            <div class="fields">{fields::labelled(key, Field::Value, t!("hint-volume"))}</div>
            <p class="help">{t!("help-value")}</p>
        </div>
    }
}
