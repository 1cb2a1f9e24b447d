//! A price that depends on weight, folded away.

use crate::draft::Key;
use crate::t;
use crate::ui::{Editor, fields};
use leptos::prelude::*;
use loadwright_model::Field;

const FIELDS: [Field; 2] = [Field::Rate, Field::VolumetricDivisor];

pub(super) fn tariff(key: Key) -> impl IntoView {
    let editor = Editor::get();
    // What is in use shows in the heading, so that nothing folded away acts unseen.
    let in_use = move || {
        let draft = editor.draft.read();
        fields::badges(FIELDS.map(|field| {
            let text = draft.text(key, field).trim();
            let unit = draft.unit_of(field);
            let gap = if field == Field::Rate { "" } else { " " };
            (!text.is_empty(), format!("{}{gap}{unit}", text.trim_end_matches(&unit)))
        }))
    };
    view! {
        <details>
            <summary>{t!("tariff")} {in_use}</summary>
            <div class="fields halves">{fields::controls(key, &FIELDS)}</div>
            <p class="help">{t!("help-tariff")}</p>
        </details>
    }
}
