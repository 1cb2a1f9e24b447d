//! Asks how many more of an item would fit, and offers to add them.

use crate::planning::{Outcome, spare_room};
use crate::t;
use crate::ui::{Editor, Planner, engine, fields, planner};
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_formats::json;
use loadwright_model::Field;
use std::sync::Arc;
use web_sys::AbortController;

#[derive(Clone)]
enum Answer {
    Unasked,
    Trying,
    Fits(u32, Arc<Outcome>),
    Said(String),
}

/// For a finished plan that is up to date. It goes, and stops asking, when that changes.
pub(super) fn how_many_more(outcome: Arc<Outcome>) -> Option<impl IntoView> {
    let (editor, planner) = (Editor::get(), Planner::get());
    let is_all_loaded = |id: &String| outcome.plan.left.iter().all(|left| left.item != *id);
    let ids = outcome.job.items.iter().map(|item| item.id.clone()).enumerate();
    let choices: Vec<(usize, String)> = ids.filter(|(_, id)| is_all_loaded(id)).collect();
    let (item, answer) = (RwSignal::new(choices.first()?.0), RwSignal::new(Answer::Unasked));
    let outcome = StoredValue::new(outcome);
    let stopper = StoredValue::new_local(None::<AbortController>);
    let stop = move || {
        _ = stopper.try_with_value(|stopper| stopper.iter().for_each(AbortController::abort))
    };
    on_cleanup(stop);

    let ask = move |_| {
        let (outcome, item) = (outcome.get_value(), item.get_untracked());
        let (Some(job), Ok(controller)) =
            (spare_room::question(&outcome, item), AbortController::new())
        else {
            return answer.set(Answer::Said(t!("more-none")));
        };
        let (signal, budget) =
            (controller.signal(), editor.draft.with_untracked(engine::Budget::of));
        let budget = budget.for_parts();
        stopper.set_value(Some(controller));
        answer.set(Answer::Trying);
        spawn_local(async move {
            let result =
                engine::solve(&json::write_job(&job), &budget, signal.clone(), |_| ()).await;
            let found = match result
                .map(|plan| spare_room::answer(&outcome, item, serde_json::from_str(&plan).ok()?))
            {
                _ if signal.aborted() => return,
                Ok(Some((count, outcome))) => Answer::Fits(count, Arc::new(outcome)),
                Ok(None) => Answer::Said(t!("more-none")),
                Err(failure) => planner::describe(failure).map_or(Answer::Unasked, Answer::Said),
            };
            answer.try_set(found);
        });
    };
    let add = move |fuller: &Arc<Outcome>| {
        let item = &fuller.job.items[item.get_untracked()];
        editor.edit(|draft| {
            if let Some(index) =
                (0..draft.items.len()).find(|&index| draft.item_name(index) == item.id)
            {
                draft.set(draft.items[index].key, Field::Quantity, &item.quantity.to_string());
            }
        });
        planner.adopt(fuller);
    };
    let choose = move |chosen| {
        stop();
        item.set(chosen);
        answer.set(Answer::Unasked);
    };
    let reply = move || match answer.get() {
        Answer::Unasked => view! { <button on:click=ask>{t!("more-ask")}</button> }.into_any(),
        Answer::Trying => view! { <span>{t!("more-trying")}</span> }.into_any(),
        Answer::Said(text) => view! { <strong>{text}</strong> }.into_any(),
        Answer::Fits(count, fuller) => view! {
            <strong>{t!("more-fit", count = count)}</strong>
            <button on:click=move |_| add(&fuller)>{t!("more-add", count = count)}</button>
        }
        .into_any(),
    };
    Some(view! {
        <div class="more" aria-live="polite">
            <span>{t!("more-question")}</span>
            {fields::select(t!("more-question"), choices, move || item.get(), choose)}
            {reply}
        </div>
    })
}
