//! The controls for seeing inside the load.

use crate::scene::Sight;
use crate::t;
use crate::ui::fields;
use crate::ui::result::Showing;
use leptos::prelude::*;
use loadwright_model::sorting::Gather;
use std::collections::BTreeSet;

/// A longer list is found in by searching.
const MOST_LISTED: usize = 60;

/// A tick box that hides one of `all`, and a button that hides the others.
fn entry<T: Ord + Clone + Send + Sync + 'static>(
    sight: RwSignal<Sight>,
    hidden: fn(&mut Sight) -> &mut BTreeSet<T>,
    (own, all): (T, Memo<BTreeSet<T>>),
    text: String,
) -> AnyView {
    let own = StoredValue::new(own);
    let flip = move || {
        sight.update(|it| {
            _ = hidden(it).remove(&own.get_value()) || hidden(it).insert(own.get_value())
        })
    };
    let isolate = move |_| {
        sight.update(|it| {
            *hidden(it) =
                all.get_untracked().into_iter().filter(|other| *other != own.get_value()).gather()
        })
    };
    view! {
        <li>
            {fields::tick(text.clone(), move || !hidden(&mut sight.get()).contains(&own.get_value()), flip)}
            <button class="link" aria-label=t!("sight-only-this", name = text) on:click=isolate>{t!("sight-only")}</button>
        </li>
    }
    .into_any()
}

pub(super) fn panel(showing: Showing) -> AnyView {
    let (sight, search) =
        (showing.sight, RwSignal::new(showing.sight.read_untracked().search.clone()));
    Effect::watch(
        move || search.get(),
        move |text, _, _| sight.write().search.clone_from(text),
        false,
    );
    let in_load = move || {
        showing
            .get()
            .map(|(outcome, load)| {
                outcome.loads[load]
                    .contents
                    .keys()
                    .map(|&item| outcome.job.items[item].clone())
                    .collect::<Vec<_>>()
            })
            .unwrap_or_default()
    };
    let items =
        Memo::new(move |_| in_load().into_iter().map(|item| item.id).gather::<BTreeSet<_>>());
    let stops =
        Memo::new(move |_| in_load().into_iter().map(|item| item.stop).gather::<BTreeSet<_>>());
    let found = Memo::new(move |_| {
        in_load()
            .into_iter()
            .filter(|item| sight.read().finds(item))
            .map(|item| item.id)
            .take(MOST_LISTED)
            .collect::<Vec<_>>()
    });
    let elsewhere = move || {
        let (outcome, sight) =
            (showing.outcome.get().filter(|_| !search.read().trim().is_empty())?, sight.read());
        let count = |load: &crate::planning::LoadFigures| {
            load.contents
                .iter()
                .filter(|it| sight.finds(&outcome.job.items[*it.0]))
                .map(|it| it.1)
                .sum::<usize>()
        };
        let hits: Vec<String> = (1..)
            .zip(outcome.loads.iter().map(count))
            .filter(|it| it.1 > 0)
            .map(|(load, count)| t!("sight-hit", count = count, load = load))
            .collect();
        Some(if hits.is_empty() { t!("sight-not-found") } else { hits.join(", ") })
    };
    let cut = move |(axis, label): (usize, String)| {
        view! {
            <label class="cut">
                <span>{label}</span>
                <input type="range" min="0" max="100" prop:value=move || sight.read().cuts[axis]
                    on:input=move |event| sight.write().cuts[axis] = event_target_value(&event).parse().unwrap_or(0) />
            </label>
        }
    };
    let show_all = move || {
        search.set(String::new());
        sight.set(Sight::default());
    };
    view! {
        <div class="sight" role="group" aria-label=t!("sight")>
            {fields::search(t!("sight-find"), search)}
            <p class="help" aria-live="polite">{elsewhere}</p>
            {[t!("sight-cut-door"), t!("sight-cut-side"), t!("sight-cut-top")].into_iter().enumerate().map(cut).collect_view()}
            <ul>
                {move || (stops.read().len() > 1).then(|| stops.get().into_iter().map(|stop| entry(sight, |it| &mut it.hidden_stops, (stop, stops), t!("legend-stop", stop = stop))).collect_view())}
                {move || found.get().into_iter().map(|id| entry(sight, |it| &mut it.hidden_items, (id.clone(), items), id)).collect_view()}
            </ul>
            {fields::button(t!("sight-all"), show_all)}
        </div>
    }
    .into_any()
}
