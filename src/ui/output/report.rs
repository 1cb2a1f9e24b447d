//! The loading report, or another printout, in place of the page, ready to print.

use crate::draft::Draft;
use crate::files::{Export, Task};
use crate::planning::Outcome;
use crate::saved::Work;
use crate::t;
use crate::ui::{Editor, dialog, fields, transfer};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

/// What is on show: a plan, and which of its printouts.
#[derive(Clone, Copy, Default)]
pub struct Printing(pub RwSignal<Option<(Arc<Outcome>, Export)>>);

impl Printing {
    pub fn get() -> Self {
        expect_context()
    }
}

pub fn report(outcome: Arc<Outcome>, first: Export) -> AnyView {
    let (editor, printing) = (Editor::get(), Printing::get());
    let (with_steps, html, message) =
        (RwSignal::new(true), RwSignal::new(None::<String>), RwSignal::new(None));
    let (requests, chosen) = (StoredValue::new(0), RwSignal::new(first));
    let is_the_report = move || matches!(chosen.get(), Export::Report { .. });
    let printouts = (untrack(is_the_report) && !outcome.numbered.is_empty()).then(|| {
        let choices = vec![
            (first, t!("report")),
            (Export::PalletSheets, t!("printout-sheets")),
            (Export::Labels, t!("printout-labels")),
        ];
        fields::select(t!("printout"), choices, move || chosen.get(), move |it| chosen.set(it))
    });
    Effect::new(move || {
        let kind = match chosen.get() {
            Export::Report { .. } => Export::Report { with_steps: with_steps.get() },
            other => other,
        };
        let file = Work { draft: editor.draft.get(), outcome: Some(outcome.clone()) }.to_file();
        *requests.write_value() += 1;
        let number = requests.get_value();
        html.set(None);
        spawn_local(async move {
            let answer = transfer::work(Task::Export(kind, 0), file.as_bytes()).await;
            if requests.try_get_value() == Some(number) {
                message.set(answer.as_ref().err().cloned());
                html.set(answer.ok().and_then(|bytes| String::from_utf8(bytes).ok()));
            }
        });
    });
    let text = move |label: String, of: fn(&mut Draft) -> &mut String| {
        view! {
            <label class="field">
                <span>{label}</span>
                <textarea rows="1" prop:value=move || of(&mut editor.draft.get()).clone()
                    on:change=move |event| editor.edit(|draft| *of(draft) = event_target_value(&event))></textarea>
            </label>
        }
    };
    view! {
        <main class="report">
            <div class="toolbar">
                {fields::button(t!("back"), move || printing.0.set(None))}
                {printouts}
                {text(t!("reference"), |draft| &mut draft.reference)}
                {move || is_the_report().then(|| view! {
                    {text(t!("notes"), |draft| &mut draft.notes)}
                    {fields::tick(t!("report-with-steps"), move || with_steps.get(), move || with_steps.update(|it| *it = !*it))}
                })}
                <button class="primary" disabled=move || html.read().is_none() on:click=move |_| drop(window().print())>{t!("report-print")}</button>
            </div>
            {dialog::message(message)}
            // Its maker, `files::report`, escapes all text.
            <article aria-busy=move || html.read().is_none().to_string() inner_html=move || html.get().unwrap_or_default()></article>
        </main>
    }
    .into_any()
}
