//! "This piece is missing or damaged": asks how many, and plans the rest anew.

use super::Loader;
use crate::adjust::Attempt;
use crate::draft::{Draft, Progress};
use crate::loading::{Restacking, Shortage, outdated_labels};
use crate::planning::{Outcome, number_ranges};
use crate::saved::Work;
use crate::t;
use crate::ui::planner::Replan;
use crate::ui::{dialog, engine, fields};
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_model::Job;
use std::sync::Arc;
use web_sys::AbortController;

/// The loader is waiting.
const MOST_SECONDS: u32 = 6;

type Found = Result<Option<(Outcome, Progress)>, Option<String>>;

/// Plans `job` around `old`, for the best plan that `settle` can make something of.
async fn search(
    (draft, job): (&Draft, Option<Arc<Job>>),
    old: &Outcome,
    attempts: &[Attempt],
    settle: &dyn Fn(&Outcome) -> Option<(Outcome, Progress)>,
) -> Found {
    let Some((job, stopper)) = job.zip(AbortController::new().ok()) else { return Ok(None) };
    let budget = engine::Budget { seconds: MOST_SECONDS, ..engine::Budget::of(draft) };
    let replan = Replan { job, budget, signal: stopper.signal() };
    Ok(replan
        .around(old, attempts, &|found| settle(found).is_some())
        .await?
        .and_then(|it| settle(&it)))
}

async fn restacked(restacking: &Restacking<'_>) -> Found {
    if let Some(found) = restacking.with_a_gap() {
        return Ok(Some(found));
    }
    let Some(own) = restacking.on_its_own() else { return Ok(None) };
    let task = (&restacking.draft, Some(own.job.clone()));
    search(task, &own, Attempt::RESTACKING, &|found| restacking.settle(found)).await
}

async fn replan(loader: Loader, item: String, count: usize) -> Result<(), Option<String>> {
    let (Work { draft, outcome }, failed) = (loader.editor.work(), || Some(t!("loader-failed")));
    let (outcome, progress) = outcome.zip(loader.progress.get_untracked()).ok_or_else(failed)?;
    let mut found = None;
    if let Some(restacking) = Restacking::new(&draft, &outcome, &progress, &item, count) {
        found = restacked(&restacking).await?.map(|it| (restacking.draft, it));
    }
    if found.is_none() {
        let shortage =
            Shortage::new(&draft, &outcome, &progress, &item, count).ok_or_else(failed)?;
        let task = (&shortage.draft, shortage.draft.read().job);
        let settle = |found: &Outcome| shortage.settle(found);
        let settled = search(task, &shortage.old, Attempt::WHILE_LOADING, &settle).await?;
        found = settled.map(|it| (shortage.draft, it));
    }
    let (mut draft, (new, progress)) = found.ok_or_else(failed)?;
    if loader.is_short.get_untracked() {
        let is_as_good =
            new.loads.len() <= outcome.loads.len() && new.pieces_left() <= outcome.pieces_left();
        let mut text = if is_as_good {
            t!("loader-replanned")
        } else {
            t!(
                "loader-worse",
                containers = new.title().unwrap_or_default(),
                left = new.pieces_left()
            )
        };
        let labels = outdated_labels(&outcome, &new);
        if !labels.is_empty() {
            text = format!("{text} {}", t!("labels-outdated", list = number_ranges(&labels)));
        }
        draft.progress = progress;
        loader.editor.checkpoint();
        loader.editor.show(Work { outcome: Some(Arc::new(new.made_by(&draft.method))), draft });
        loader.verdict.set(Some((is_as_good, text)));
    }
    Ok(())
}

pub(super) fn dialog(loader: Loader) -> AnyView {
    let content = move || {
        let Some((progress, outcome)) = loader.progress.get().zip(loader.editor.outcome.get())
        else {
            return ().into_any();
        };
        let lines = progress.may_lack(&outcome);
        if lines.is_empty() {
            return ().into_any();
        }
        let names = Vec::from_iter(lines.iter().map(|line| line.item.id.clone()));
        let most = Vec::from_iter(lines.iter().map(|line| line.count));
        let help = if progress.building.is_some() {
            t!("help-case-short")
        } else {
            t!("help-loader-short")
        };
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
                <p class="help">{help}</p>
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
