//! The study: its headline, the gallery, the chosen stack in 3D and from above, and its figures.

use super::Studio;
use super::top_view::top_view;
use crate::files::Export;
use crate::planning::{PalletStudy, stance};
use crate::scene::Colouring;
use crate::t;
use crate::text::Numbers;
use crate::ui::icons::Icon;
use crate::ui::result::{Showing, gauge};
use crate::ui::viewer::Viewer;
use crate::ui::{Editor, fields};
use leptos::prelude::*;
use loadwright_model::sorting::Gather;
use loadwright_model::{Layer, RoundPattern, Stack, StackLimit};
use std::sync::Arc;

/// The stack on show.
#[derive(Clone, PartialEq)]
struct Chosen {
    studied: Arc<PalletStudy>,
    stack: Stack,
    /// Those of the full pallet, or of the last.
    layers: Vec<usize>,
}

impl Studio {
    pub(super) fn is_stale(self, editor: Editor) -> bool {
        editor.pallet_reading.read().job.is_none() || self.failure.read().is_some()
    }
}

#[component]
pub fn PalletResult(studio: Studio) -> impl IntoView {
    let (editor, printing) = (Editor::get(), crate::ui::report::Printing::get());
    let (place, shows_last) = (RwSignal::new(0_usize), RwSignal::new(false));
    let job = Memo::new(move |_| studio.studied.get().map(|studied| studied.job.clone()));
    Effect::watch(move || job.track(), move |(), _, _| place.set(0), false);
    let chosen = Memo::new(move |_| {
        let studied = studio.studied.get()?;
        let stack = studied.study.stacks.get(place.get()).or(studied.study.stacks.first())?.clone();
        let layers = if shows_last.get() && !stack.last.is_empty() {
            stack.last.clone()
        } else {
            stack.layers.clone()
        };
        Some(Chosen { studied, stack, layers })
    });
    let outcome = RwSignal::new(None);
    Effect::new(move || {
        let checked = chosen.get().map(|it| it.studied.outcome(&it.layers)).transpose();
        checked
            .as_ref()
            .err()
            .into_iter()
            .for_each(|cause| studio.failure.set(Some(t!("failure-solver", cause = cause))));
        outcome.set(checked.ok().flatten().map(Arc::new));
    });
    let colour = Memo::new(move |_| {
        editor
            .draft
            .with(|draft| draft.row(draft.case_key()).map(|row| row.colour.clone()))
            .unwrap_or_default()
    });
    let colours = Memo::new(move |_| {
        job.get().into_iter().map(|job| (job.items[0].id.clone(), colour.get())).gather()
    });
    let showing = Showing::new(outcome, Memo::new(|_| 0), colours, Colouring::Layer);
    let mark = Memo::new(move |_| editor.draft.read().mark);
    let with = move |show: fn(&Chosen, Numbers) -> AnyView| {
        move || {
            chosen
                .get()
                .map(|it| show(&it, Numbers { mark: mark.get(), units: it.studied.job.units }))
        }
    };

    let gallery = move || {
        let studied = studio.studied.get()?;
        Some(
            (0..studied.study.stacks.len())
                .map(|index| card(&studied, index, place))
                .collect_view(),
        )
    };
    let which = move || {
        let Chosen { studied, stack, .. } = chosen.get().filter(|it| !it.stack.last.is_empty())?;
        let choices = vec![
            (false, t!("pallet-full")),
            (true, t!("pallet-last", count = studied.study.count(&stack.last))),
        ];
        Some(fields::segments(
            t!("part-pallet"),
            choices,
            move || Some(shows_last.get()),
            move |last| shows_last.set(last),
        ))
    };
    let nothing = move || {
        let title = if studio.studied.read().is_some() { t!("stack-none") } else { t!("planning") };
        chosen.read().is_none().then(
            || view! { <div><h2 id="stack-title">{title}</h2><p>{t!("stack-none-help")}</p></div> },
        )
    };
    let print = move |_| {
        let kind = chosen.get_untracked().map(|Chosen { studied, stack, .. }| Export::Study {
            per_pallet: studied.study.count(&stack.layers),
            ordered: studied.job.items[0].quantity as usize,
        });
        printing.0.set(outcome.get_untracked().zip(kind));
    };
    let searching = move || {
        studio
            .is_searching
            .get()
            .then(|| view! { <span class="badge late">{t!("best-so-far")}</span> })
    };
    view! {
        <section class="card result stack" class:stale=move || studio.is_stale(editor) style=("--case", colour)
            aria-labelledby="stack-title" aria-busy=move || studio.is_searching.get().to_string()>
            <header aria-live="polite">{with(headline)} {nothing} {searching}
                <button disabled=move || outcome.read().is_none() || studio.is_stale(editor) on:click=print>{t!("print")}</button>
            </header>
            {move || fault(editor, studio)}
            <div class="gallery" role="group" aria-label=t!("patterns")>{gallery}</div>
            <div class="views">
                <div class="solid"><Viewer showing empty=Memo::new(move |_| job.get().map(|job| job.containers[0].clone())) /></div>
                <div class="flat" tabindex="0" role="group" aria-label=t!("layers")>{which} {with(layers)}</div>
            </div>
            <div class="figures">{with(gauges)}</div>
        </section>
    }
}

fn fault(editor: Editor, studio: Studio) -> Option<AnyView> {
    let reading = editor.pallet_reading.read();
    let in_a_cell = reading.cells.iter().next().map(|(&(key, field), complaint)| {
        t!(
            "fault-summary",
            place = editor.draft.read().describe(key, field),
            text = &complaint.text,
            more = reading.cells.len() - 1
        )
    });
    let text = in_a_cell.or(reading.general.first().cloned()).or(studio.failure.get())?;
    Some(view! { <div class="banner" role="status">{Icon::Warning.view()} <span>{text}</span></div> }.into_any())
}

fn headline(Chosen { studied, stack, .. }: &Chosen, numbers: Numbers) -> AnyView {
    let size = |&layer: &usize| studied.study.layers[layer].pieces.len();
    let runs = stack.layers.chunk_by(|a, b| size(a) == size(b));
    let runs: Vec<String> = runs
        .map(|run| t!("stack-run", layers = run.len(), count = numbers.count(size(&run[0]))))
        .collect();
    let by = match stack.limited_by {
        StackLimit::Weight => "weight",
        StackLimit::Crushing => "crushing",
        StackLimit::Support => "support",
        _ => "height",
    };
    let count = studied.study.count(&stack.layers);
    let is_proven = stack.layers.iter().all(|&layer| studied.study.layers[layer].optimal);
    view! {
        <div>
            <h2 id="stack-title">{t!("stack-count", count = count, cases = numbers.count(count))}</h2>
            <p>{t!("stack-summary", runs = runs.join(" + "), by = by)}</p>
        </div>
        {is_proven.then(|| view! { <span class="badge good" title=t!("layer-optimal-help")>{Icon::Check.view()} {t!("layer-optimal")}</span> })}
    }
    .into_any()
}

fn card(studied: &PalletStudy, index: usize, place: RwSignal<usize>) -> AnyView {
    let (stack, item) = (&studied.study.stacks[index], &studied.job.items[0]);
    let first = studied.first_layer(stack);
    let stands = match first.height {
        _ if stack.layers.iter().any(|&it| studied.study.layers[it].height != first.height) => {
            Some(t!("stack-mixed"))
        }
        _ if stack.round == Some(RoundPattern::Straight) => Some(t!("stack-straight")),
        _ if stack.round == Some(RoundPattern::Staggered) => Some(t!("stack-staggered")),
        _ if stack.round == Some(RoundPattern::Irregular) => Some(t!("stack-irregular")),
        _ if first.axis.is_some() => first.axis.map(stance),
        height if height == item.height => None,
        height if height == item.width => Some(t!("stands-side")),
        _ => Some(t!("stands-end")),
    };
    let is_nested = stack.layers.iter().any(|&it| studied.study.layers[it].nested_height.is_some());
    let tie = match (100.0 * stack.interlock).round() {
        _ if is_nested => t!("case-nested-in"),
        0.0 => t!("stack-columns"),
        share => t!("stack-interlock", share = share),
    };
    view! {
        <button aria-pressed=move || (place.get() == index).to_string() on:click=move |_| place.set(index)>
            {top_view(first, &studied.pallet, None)}
            <strong>{t!("stack-cases", count = studied.study.count(&stack.layers))}</strong>
            <span>{tie}</span>
            <span>{stands.unwrap_or_else(|| t!("stack-blocks", count = stack.blocks))}</span>
        </button>
    }
    .into_any()
}

fn layers(Chosen { studied, layers, .. }: &Chosen, numbers: Numbers) -> AnyView {
    let figure = |(layer, levels): (&Layer, Vec<usize>)| {
        let list = match &levels[..] {
            [first, second, _, _, .., last] => format!("{first}, {second} … {last}"),
            few => few.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
        };
        let caption = t!(
            "layer-caption",
            layers = levels.len(),
            list = list,
            count = layer.pieces.len(),
            height = numbers.length(layer.height)
        );
        view! { <figure><figcaption>{caption}</figcaption> {top_view(layer, &studied.pallet, Some(numbers))}</figure> }
    };
    studied.distinct(layers).into_iter().map(figure).collect_view().into_any()
}

fn gauges(Chosen { studied, stack, layers }: &Chosen, numbers: Numbers) -> AnyView {
    let (figures, full, pallet) =
        (studied.figures(layers), studied.figures(&stack.layers), &studied.pallet);
    let (roof, limit) = (studied.job.containers[0].height, pallet.max_weight.map(|it| it.to_f64()));
    let carries = limit.map_or(t!("no-payload"), |limit| {
        t!("stack-carries", net = numbers.weight(figures.net), limit = numbers.weight(limit))
    });
    let ordered = numbers.count(studied.job.items[0].quantity as usize);
    let order = t!("stack-order", cases = ordered, last = studied.study.count(&stack.last));
    view! {
        <div class="gauges">
            {gauge(t!("field-height"), numbers.length(figures.height), t!("of-limit", limit = numbers.length(roof)), Some(figures.height.to_f64() / roof.to_f64()))}
            {gauge(t!("gross-weight"), numbers.weight(figures.gross), carries, limit.map(|limit| figures.net / limit))}
            {gauge(t!("deck-used"), numbers.percent(full.cover), numbers.size(&[pallet.length, pallet.width]), Some(full.cover))}
            {gauge(t!("interlock"), numbers.percent(stack.interlock), t!("interlock-help"), Some(stack.interlock))}
            {gauge(t!("pallets-needed"), numbers.count(full.pallets), order, None)}
        </div>
    }
    .into_any()
}
