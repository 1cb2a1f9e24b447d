//! Tries other plans in the background once a search has ended, and offers those that are better.

use super::Showing;
use crate::planning::offers::{Idea, Offer};
use crate::ui::icons::Icon;
use crate::ui::{Editor, Planner, embed, engine, fields};
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_formats::json;
use std::sync::Arc;
use web_sys::AbortController;

/// The time that each idea gets, however long the planner's own searches are.
const MOST_SECONDS: u32 = 5;

/// They go, and the trials stop, as soon as the job or the plan changes.
pub(super) fn offers(showing: Showing, planner: Planner) -> Option<AnyView> {
    let now = showing.outcome.get().filter(|outcome| planner.has_solved(outcome))?;
    if planner.is_running() || planner.is_stale.get() || embed::is_read_only() {
        return None;
    }
    let editor = Editor::get();
    let controller = AbortController::new().ok()?;
    let signal = controller.signal();
    let stopper = StoredValue::new_local(controller);
    on_cleanup(move || _ = stopper.try_with_value(AbortController::abort));

    let mut budget = editor.draft.with_untracked(engine::Budget::of);
    budget.seconds = budget.seconds.min(MOST_SECONDS);
    let found = RwSignal::new(Vec::<Arc<Offer>>::new());
    spawn_local(async move {
        for idea in Idea::ALL {
            let Some(trial) = idea.trial(&now) else { continue };
            let result =
                engine::solve(&json::write_job(&trial), &budget, signal.clone(), |_| ()).await;
            if signal.aborted() {
                return;
            }
            // Nobody asked for a trial, so one that fails is only an offer less.
            let plan = result.ok().and_then(|plan| serde_json::from_str(&plan).ok());
            if let Some(offer) = plan.and_then(|plan| idea.offer(&now, trial, plan)) {
                found.try_update(|found| found.push(Arc::new(offer)));
            }
        }
    });
    let banner = move |offer: Arc<Offer>| {
        let (text, action) = (offer.text.clone(), offer.action.clone());
        let accept = move || {
            editor.edit(|draft| offer.accept(draft));
            planner.adopt(&offer.outcome);
        };
        view! { <div class="banner offer" role="status">{Icon::Note.view()} <span>{text}</span> {fields::button(action, accept)}</div> }
    };
    Some((move || found.try_get().into_iter().flatten().map(banner).collect_view()).into_any())
}
