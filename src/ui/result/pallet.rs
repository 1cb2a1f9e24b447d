//! The pallets of a load as a list, and one of them by itself with the steps that build it.

use super::Showing;
use crate::files::Export;
use crate::planning::{NumberedPallet, Outcome, PickLine};
use crate::scene::{chip_style, colour_from_hex};
use crate::t;
use crate::ui::icons::Icon;
use crate::ui::report::Printing;
use crate::ui::{Editor, Planner};
use leptos::prelude::*;
use loadwright_model::Placement;
use loadwright_steps::building_steps;
use std::ops::Range;
use wasm_bindgen::JsCast;

/// Once the page has been drawn anew. The control that had the focus is hidden by then.
fn focus_soon(selector: String) {
    request_animation_frame(move || {
        if let Ok(Some(element)) = document().query_selector(&selector) {
            drop(element.unchecked_ref::<web_sys::HtmlElement>().focus());
        }
    });
}

/// Over the view: which pallet this is, and the ways to its load and to the other pallets.
pub(super) fn bar(showing: Showing) -> AnyView {
    let (editor, planner, printing) = (Editor::get(), Planner::get(), Printing::get());
    let number = Memo::new(move |_| showing.pallet().map_or(0, |(_, pallet)| pallet.number));
    let load_of = move |number: usize| Some(showing.outcome.get()?.pallet(number)?.load);
    let neighbour = move |icon: Icon, label: String, by: isize| {
        let other = move || number.get().saturating_add_signed(by);
        icon.button_if(
            label,
            move || load_of(other()).is_some(),
            move || {
                let other = untrack(other);
                editor.load.set(untrack(|| load_of(other)).unwrap_or(0));
                showing.open(other);
            },
        )
    };
    let close = move || {
        focus_soon(format!("#pallet-{}", number.get_untracked()));
        showing.opened.set(None);
    };
    let print = move |_| {
        planner.cancel();
        let kind = Export::Pallet(number.get_untracked());
        printing.0.set(showing.outcome.get_untracked().map(|outcome| (outcome, kind)));
    };
    let title = move || showing.pallet().map(|(outcome, pallet)| outcome.pallet_title(&pallet));
    view! {
        <div class="pallet-bar" hidden=move || number.get() == 0
            on:keydown=move |event| if event.key() == "Escape" { close() }>
            <button hidden=move || !showing.is_pallet_open() on:click=move |_| close()>
                {Icon::Left.view()} {move || t!("pallet-back", number = showing.load.get() + 1)}
            </button>
            <div>
                {neighbour(Icon::Previous, t!("previous-pallet"), -1)}
                <h3 aria-live="polite">{title}</h3>
                {neighbour(Icon::Next, t!("next-pallet"), 1)}
            </div>
            <button disabled=planner.is_stale on:click=print>{t!("pallet-print")}</button>
        </div>
    }
    .into_any()
}

/// The decks of a load, each as a button that opens it.
pub(super) fn list(showing: Showing, outcome: &Outcome, load: usize) -> AnyView {
    if outcome.plan.loads[load].pallets.is_empty() {
        return ().into_any();
    }
    let entry = |pallet: &NumberedPallet| {
        let [_, (_, weight), _] = outcome.pallet_measures(pallet, showing.numbers(outcome));
        let number = pallet.number;
        let open = move |_| {
            showing.open(number);
            focus_soon(".pallet-bar > button".to_owned());
        };
        view! {
            <button id=format!("pallet-{number}") aria-label=outcome.pallet_title(pallet)
                title=outcome.cargo_in_brief(outcome.cases(pallet)) on:click=open>
                <b>{number}</b> <span>{weight}</span>
            </button>
        }
    };
    view! {
        <h3>{t!("pallets-in-load")}</h3>
        <div class="pallet-list">{outcome.pallets_in(load).iter().map(entry).collect_view()}</div>
    }
    .into_any()
}

/// Each item of these cases with its colour, number and count.
pub fn pick_lines(showing: Showing, outcome: &Outcome, cases: &[Placement]) -> AnyView {
    let line = |PickLine { number, item, count }: PickLine| {
        view! {
            <span class="pick">
                <b style=chip_style(colour_from_hex(&showing.colour(&item.id)))>{number}</b>
                {if count > 1 { format!("{count} × {}", item.id) } else { item.id.clone() }}
            </span>
        }
    };
    outcome.pick_lines(cases).into_iter().map(line).collect_view().into_any()
}

/// Each step is a button that shows the pallet as it is after that step.
pub(super) fn steps(showing: Showing, outcome: &Outcome, pallet: &NumberedPallet) -> AnyView {
    let cases = outcome.cases(pallet);
    let step = |(index, step): (usize, Range<usize>)| {
        let Range { start, end } = step;
        let is_shown =
            move || showing.cursor.get().is_some_and(|at| (start as f32) < at && at <= end as f32);
        view! {
            <button aria-pressed=move || is_shown().to_string() on:click=move |_| showing.cursor.set(Some(end as f32))>
                <strong>{index + 1}</strong>
                <span>{pick_lines(showing, outcome, &cases[step])}</span>
            </button>
        }
    };
    view! {
        <h3>{t!("pallet-steps")}</h3>
        <div class="pallet-steps">{building_steps(cases).into_iter().enumerate().map(step).collect_view()}</div>
    }
    .into_any()
}

/// Under the view, in place of the load's figures, while one of its pallets is open.
pub(super) fn figures(showing: Showing) -> AnyView {
    let content = move || {
        let (outcome, pallet) = showing.pallet().filter(|_| showing.is_pallet_open())?;
        let [_, stop] = outcome.pallet_destination(&pallet);
        let facts =
            outcome.pallet_measures(&pallet, showing.numbers(&outcome)).into_iter().chain([stop]);
        let fact = |(name, value)| view! { <div class="gauge"><span>{name}</span><strong>{value}</strong></div> };
        Some(view! {
            <div class="figures of-pallet" role="group" aria-label=outcome.pallet_title(&pallet)>
                <div class="gauges">{facts.map(fact).collect_view()}</div>
                {steps(showing, &outcome, &pallet)}
            </div>
        })
    };
    content.into_any()
}
