//! Loader mode: the plan one step at a time, full screen, for gloved hands.

mod banner;
mod scanner;
mod share;
mod shortage;

pub use banner::banner;
pub use share::{dialog as share_dialog, open_link};

use super::icons::Icon;
use super::{Editor, Planner, Screen, fields, glue, viewer};
use crate::draft::Progress;
use crate::loading;
use crate::planning::{Instruction, Outcome};
use crate::t;
use crate::text::Numbers;
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_model::Placement;
use loadwright_steps::Step;
use std::sync::Arc;

#[derive(Clone, Copy)]
struct Loader {
    editor: Editor,
    /// `None` unless there is a plan to follow, on this screen.
    progress: Memo<Option<Progress>>,
    /// Those of the load that is being worked on.
    steps: Memo<Vec<Step>>,
    /// What the last scan said, and whether it was the right item.
    verdict: RwSignal<Option<(bool, String)>>,
    is_short: RwSignal<bool>,
}

/// The step that is due.
struct Due {
    outcome: Arc<Outcome>,
    load: usize,
    step: Step,
}

impl Due {
    fn pieces(&self) -> &[Placement] {
        &self.outcome.plan.loads[self.load].placements[self.step.pieces.clone()]
    }
}

impl Loader {
    fn index(self) -> usize {
        self.progress.get().map_or(0, |progress| progress.step(&self.steps.read()))
    }

    fn due(self) -> Option<Due> {
        Some(Due {
            load: self.progress.get()?.load,
            step: self.steps.read().get(self.index())?.clone(),
            outcome: self.editor.outcome.get()?,
        })
    }

    /// This is no edit of the job, so it has no place in its history.
    fn change(self, change: impl FnOnce(&mut Progress)) {
        if let Some(mut progress) = self.progress.get_untracked() {
            change(&mut progress);
            self.editor.draft.write().progress = progress;
            self.verdict.set(None);
        }
    }

    fn go(self, is_forwards: bool) {
        let (index, steps) = untrack(|| (self.index(), self.steps.get()));
        self.change(|it| match (is_forwards, steps.get(index)) {
            (true, Some(step)) => it.done[it.load] = step.pieces.end,
            (true, None) => it.load = (it.load + 1).min(it.done.len() - 1),
            (false, _) if index == 0 => it.load = it.load.saturating_sub(1),
            (false, _) => it.done[it.load] = steps[index - 1].pieces.start,
        });
    }
}

/// It works only while `is_shown`.
pub fn screen(is_shown: Memo<bool>) -> AnyView {
    let (editor, planner) = (Editor::get(), Planner::get());
    let fingerprint = Memo::new(move |_| {
        editor
            .outcome
            .get()
            .filter(|it| is_shown.get() && !planner.is_stale.get() && !it.loads.is_empty())
            .map(|it| loading::fingerprint(&it))
    });
    let progress = Memo::new(move |_| {
        Some(editor.draft.read().progress.of(&*editor.outcome.get()?, fingerprint.get()?))
    });
    let steps = Memo::new(move |_| {
        progress
            .get()
            .zip(editor.outcome.get())
            .map(|(it, outcome)| {
                loading::steps_from(&outcome.plan.loads[it.load], it.done[it.load])
            })
            .unwrap_or_default()
    });
    let loader = Loader {
        editor,
        progress,
        steps,
        verdict: RwSignal::new(None),
        is_short: RwSignal::new(false),
    };
    Effect::new(move || {
        let arguments = [is_shown.get().into()];
        spawn_local(async move { drop(glue::call("device", "takeScreen", &arguments).await) });
    });
    scanner::listen(loader);

    let names = Memo::new(move |_| {
        editor
            .outcome
            .get()
            .iter()
            .flat_map(|it| &it.plan.loads)
            .zip(0..)
            .map(|(load, index)| (index, format!("{}. {}", index + 1, load.container)))
            .collect::<Vec<_>>()
    });
    let load = move || progress.get().map_or(0, |it| it.load);
    let is_finished = move || loader.due().is_none() && load() + 1 >= names.read().len();
    let focus = Signal::derive(move || {
        let progress = progress.get()?;
        let done = progress.done[progress.load];
        Some((progress.load, loader.due().map_or(done..done, |due| due.step.pieces)))
    });
    view! {
        <main class="loader" hidden=move || !is_shown.get()>
            <header>
                {Icon::Close.button(t!("loader-leave"), move || editor.screen.set(Screen::Loads))}
                <h1>{move || editor.draft.read().name()}</h1>
                {move || fields::select(t!("load"), names.get(), load, move |index| loader.change(|it| it.load = index))}
                <progress aria-label=t!("steps") max=move || steps.read().len().max(1) value=move || loader.index()></progress>
            </header>
            {viewer::guide(focus)}
            <section aria-live="polite" tabindex="0" aria-label=t!("instruction")>
                {move || editor.outcome.get().and_then(|it| it.warning()).map(|text| view! { <p class="verdict wrong">{Icon::Warning.view()} {text}</p> })}
                {move || loader.verdict.get().map(|(is_right, text)| view! {
                    <p class="verdict" class:wrong=!is_right role="alert">{if is_right { Icon::Check } else { Icon::Warning }.view()} {text}</p>
                })}
                {move || instruction(loader)}
            </section>
            <footer>
                <button class="short" disabled=move || loader.due().is_none() on:click=move |_| loader.is_short.set(true)>{t!("loader-short")}</button>
                <button disabled=move || loader.index() + load() == 0 on:click=move |_| loader.go(false)>{Icon::Previous.view()} {t!("back")}</button>
                <button class="primary" disabled=is_finished on:click=move |_| loader.go(true)>
                    {move || if loader.due().is_some() || is_finished() { t!("done") } else { t!("loader-next") }} {Icon::Next.view()}
                </button>
            </footer>
            {shortage::dialog(loader)}
        </main>
    }
    .into_any()
}

fn instruction(loader: Loader) -> AnyView {
    let Some(due) = loader.due() else {
        let text = match loader.progress.get().zip(loader.editor.outcome.get()) {
            Some((progress, outcome))
                if progress.done.iter().sum::<usize>() >= outcome.pieces_loaded() =>
            {
                t!("loader-all-done")
            }
            Some(_) => t!("loader-load-done"),
            None => t!("loader-no-plan"),
        };
        let notes = loader.editor.draft.read().notes.clone();
        return view! { <h2>{text}</h2> <p class="remarks">{notes}</p> }.into_any();
    };
    let numbers = Numbers { mark: loader.editor.draft.read().mark, units: due.outcome.job.units };
    let (Instruction { what, how, place }, piece) =
        (due.outcome.instruction(due.load, &due.step, numbers), &due.pieces()[0]);
    let item = due.outcome.item(&piece.item);
    let details = item
        .code
        .clone()
        .into_iter()
        .chain(item.customer.clone())
        .chain([numbers.size(&item.size())])
        .chain((item.weight.millionths() > 0).then(|| numbers.weight(item.weight.to_f64())));
    view! {
        <small>{t!("loader-step", number = loader.index() + 1, count = loader.steps.read().len())}</small>
        <h2>{what}</h2>
        <small>{piece.pallet.is_none().then(|| details.collect::<Vec<_>>().join(" · "))}</small>
        <p class="how">{how}</p>
        <p>{place}</p>
    }
    .into_any()
}
