//! The goal, the job's rules, and what few users need.

use super::{Editor, fields};
use crate::draft::RULES;
use crate::t;
use leptos::prelude::*;
use loadwright_model::{Field, Goal};

#[component]
pub fn Settings() -> impl IntoView {
    let editor = Editor::get();
    let goal = move || editor.draft.read().goal;
    let goals = vec![(Goal::Ship, t!("goal-ship")), (Goal::Fill, t!("goal-fill"))];
    let seeds = (0..10).map(|seed| (seed, (seed + 1).to_string())).collect();
    view! {
        <section class="card settings" aria-labelledby="settings-title">
            <header>
                <h2 id="settings-title">{t!("goal")}</h2>
                {fields::segments(t!("goal"), goals, move || Some(goal()), move |goal| editor.edit(|draft| draft.goal = goal))}
            </header>
            <p class="help">{move || if goal() == Goal::Fill { t!("help-goal-fill") } else { t!("help-goal-ship") }}</p>
            <details>
                <summary>{t!("advanced")}</summary>
                <div class="fields">
                    {fields::labelled(RULES, Field::MinSupport, "80")}
                    <label class="field">
                        <span>{t!("variant")}</span>
                        {fields::select(t!("variant"), seeds, move || editor.draft.read().seed, move |seed| {
                            editor.edit(|draft| draft.seed = seed);
                        })}
                    </label>
                </div>
                <p class="help">{t!("help-advanced")}</p>
            </details>
        </section>
    }
}
