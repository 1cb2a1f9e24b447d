//! The goal, the time allowance, Plan and Stop, with progress and whatever stands in the way.

use crate::draft::label_of;
use crate::t;
use crate::ui::icons::Icon;
use crate::ui::{Editor, Planner, fields};
use leptos::prelude::*;
use loadwright_model::{Field, Goal, Measure, Side};

const ALLOWANCES: [u32; 7] = [1, 2, 5, 10, 30, 60, 300];

#[component]
pub fn PlanBar() -> impl IntoView {
    let (editor, planner) = (Editor::get(), Planner::get());
    let allowances = ALLOWANCES.map(|seconds| (seconds, t!("seconds", count = seconds))).to_vec();
    let goal = move || editor.draft.read().goal;
    let goals = vec![
        (Goal::Ship, t!("goal-ship")),
        (Goal::Fill, t!("goal-fill")),
        (Goal::Smallest, t!("goal-smallest")),
    ];
    let is_smallest = Memo::new(move |_| goal() == Goal::Smallest);
    // A CSS animation runs the bar, and a new element starts it afresh.
    let progress = move || {
        planner.runs.track();
        planner.allowance.get().map(|seconds| {
            view! {
                <div class="progress" role="progressbar" aria-label=t!("planning")
                    style:animation-duration=format!("{seconds}s")></div>
            }
        })
    };
    // What went wrong with the last attempt is no longer news once the job changes.
    Effect::watch(move || editor.draft.track(), move |(), _, _| planner.failure.set(None), false);
    view! {
        <div class="plan-bar">
            {progress}
            <div class="status" aria-live="polite">{move || status(editor, planner)}</div>
            {fields::select(t!("allowance"), allowances, move || editor.draft.read().seconds, move |seconds| {
                editor.edit(|draft| draft.seconds = seconds);
            })}
            {move || is_smallest.get().then(|| smallest(editor))}
            {fields::segments(t!("goal"), goals, move || Some(goal()), move |goal| editor.edit(|draft| draft.goal = goal))}
            <button class="primary" class:stop=move || planner.is_running() title=t!("plan-shortcut")
                on:click=move |_| if untrack(|| planner.is_running()) { planner.stop() } else { planner.start() }>
                {move || match planner.is_running() {
                    true => (Icon::Stop.view(), t!("stop")),
                    false => (Icon::Play.view(), t!("plan")),
                }}
            </button>
        </div>
    }
}

fn status(editor: Editor, planner: Planner) -> AnyView {
    let reading = editor.reading.read();
    let mut faults = reading
        .cells
        .keys()
        .filter_map(|&(key, field)| Some((key, field, editor.complaint(key, field)?)));
    if let Some((key, field, text)) = faults.next() {
        let place = editor.draft.read().describe(key, field);
        let text = t!("fault-summary", place = place, text = text, more = faults.count());
        return view! {
            <button class="fault" on:click=move |_| fields::go_to(editor, key, field)>{Icon::Warning.view()} {text}</button>
        }
        .into_any();
    }
    let too_large = reading.general.first().filter(|_| reading.pieces > 0).cloned();
    match planner.failure.get().or(too_large) {
        Some(text) => {
            view! { <p class="fault" role="alert">{Icon::Warning.view()} {text}</p> }.into_any()
        }
        None if planner.is_running() => view! { <p>{t!("planning")}</p> }.into_any(),
        None if editor.draft.read().goal == Goal::Fill => {
            view! { <p>{t!("help-goal-fill")}</p> }.into_any()
        }
        None if editor.draft.read().goal == Goal::Smallest => {
            view! { <p>{t!("help-goal-smallest")}</p> }.into_any()
        }
        None => view! { <p>{t!("help-goal-ship")}</p> }.into_any(),
    }
}

/// What the smallest box is to be least in, and which of its sides are given.
fn smallest(editor: Editor) -> AnyView {
    let measures = vec![
        (Measure::Volume, t!("measure-volume")),
        (Measure::Area, t!("measure-area")),
        (Measure::Sides, t!("measure-sides")),
    ];
    let fixed = move |side: Side| {
        let flip = move || {
            editor.edit(|draft| {
                let was = draft.smallest.fixed.clone();
                draft.smallest.fixed =
                    Side::ALL.into_iter().filter(|it| was.contains(it) != (*it == side)).collect();
            });
        };
        fields::tick(
            label_of(Field::SIZES[side as usize]),
            move || editor.draft.read().smallest.fixed.contains(&side),
            flip,
        )
    };
    view! {
        <div class="smallest">
            {fields::select(t!("measure"), measures, move || editor.draft.read().smallest.measure, move |measure| {
                editor.edit(|draft| draft.smallest.measure = measure);
            })}
            <span role="group" aria-label=t!("sides-fixed")><span>{t!("sides-fixed")}</span> {Side::ALL.map(fixed)}</span>
        </div>
    }
    .into_any()
}
