//! "This piece is missing or damaged": asks how many, and plans the rest anew.

use super::Loader;
use crate::adjust::Attempt;
use crate::loading::Shortage;
use crate::saved::Work;
use crate::t;
use crate::ui::planner::Replan;
use crate::ui::{dialog, engine, fields};
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_model::sorting::Gather;
use std::collections::BTreeSet;
use std::sync::Arc;
use web_sys::AbortController;

/// The loader is waiting.
const MOST_SECONDS: u32 = 6;

async fn replan(loader: Loader, item: String, count: usize) -> Result<(), Option<String>> {
    let (Work { draft, outcome }, failed) = (loader.editor.work(), || Some(t!("loader-failed")));
    let (outcome, progress) = outcome.zip(loader.progress.get_untracked()).ok_or_else(failed)?;
    let shortage = Shortage::new(&draft, &outcome, &progress, &item, count).ok_or_else(failed)?;
    let (job, signal) = shortage
        .draft
        .read()
        .job
        .zip(AbortController::new().ok().map(|it| it.signal()))
        .ok_or_else(failed)?;
    let budget = engine::Budget { seconds: MOST_SECONDS, ..engine::Budget::of(&draft) };
    let found = Replan { job, budget, signal }
        .around(&shortage.old, Attempt::WHILE_LOADING, &|found| shortage.settle(found).is_some())
        .await?;
    let (new, progress) = found.and_then(|found| shortage.settle(&found)).ok_or_else(failed)?;
    if loader.is_short.get_untracked() {
        let is_as_good =
            new.loads.len() <= outcome.loads.len() && new.pieces_left() <= outcome.pieces_left();
        let text = if is_as_good {
            t!("loader-replanned")
        } else {
            t!(
                "loader-worse",
                containers = new.title().unwrap_or_default(),
                left = new.pieces_left()
            )
        };
        let mut draft = shortage.draft;
        draft.progress = progress;
        loader.editor.checkpoint();
        loader.editor.show(Work { outcome: Some(Arc::new(new.made_by(&draft.method))), draft });
        loader.verdict.set(Some((is_as_good, text)));
    }
    Ok(())
}

pub(super) fn dialog(loader: Loader) -> AnyView {
    let content = move || {
        let Some(due) = loader.due() else { return ().into_any() };
        let names = Vec::from_iter(
            due.pieces().iter().map(|piece| piece.item.clone()).gather::<BTreeSet<_>>(),
        );
        let most: Vec<usize> = names
            .iter()
            .map(|name| due.pieces().iter().filter(|piece| piece.item == *name).count())
            .collect();
        let (item, count, is_busy, message) =
            (RwSignal::new(0), RwSignal::new(1), RwSignal::new(false), RwSignal::new(None));
        let (choices, names) =
            (names.iter().cloned().enumerate().collect(), StoredValue::new(names));
        let confirm = move |_| {
            is_busy.set(true);
            let (name, count) =
                (names.read_value()[item.get_untracked()].clone(), count.get_untracked());
            spawn_local(async move {
                let result = replan(loader, name, count).await;
                is_busy.try_set(false);
                match result {
                    Ok(()) => loader.is_short.set(false),
                    Err(text) => _ = message.try_set(text),
                }
            });
        };
        view! {
            {dialog::message(message)}
            <div class="shortage">
                {fields::select(t!("field-id"), choices, move || item.get(), move |chosen| (item.set(chosen), count.set(1)).0)}
                <button aria-label=t!("loader-fewer") disabled=move || count.get() == 1 on:click=move |_| *count.write() -= 1>"−"</button>
                <output>{count}</output>
                <button aria-label=t!("loader-more") disabled=move || count.get() == most[item.get()] on:click=move |_| *count.write() += 1>"+"</button>
                <p class="help">{t!("help-loader-short")}</p>
                <button class="primary" disabled=is_busy on:click=confirm>{move || if is_busy.get() { t!("planning") } else { t!("loader-replan") }}</button>
            </div>
        }
        .into_any()
    };
    dialog::modal(
        "",
        move || loader.is_short.get().then(|| t!("loader-short")),
        move || loader.is_short.set(false),
        content,
    )
}
