//! The same case on each of the standard pallets.

use super::Studio;
use crate::draft::presets::Preset;
use crate::planning::PalletStudy;
use crate::t;
use crate::ui::Editor;
use leptos::prelude::*;
use std::sync::Arc;

pub(super) fn comparison(studio: Studio) -> impl IntoView {
    let editor = Editor::get();
    let chosen = Memo::new(move |_| editor.draft.read().pallet_preset().map(|preset| preset.id));
    let row = move |(preset, studied): (&'static Preset, Arc<PalletStudy>)| {
        let numbers = editor.draft.read_untracked().numbers();
        let cells =
            studied.study.stacks.first().map_or([(); 4].map(|()| "–".to_owned()), |stack| {
                let (figures, per_layer) =
                    (studied.figures(&stack.layers), studied.first_layer(stack).pieces.len());
                [
                    numbers.count(per_layer),
                    numbers.count(figures.count),
                    numbers.percent(figures.cover),
                    numbers.count(figures.pallets),
                ]
            });
        view! {
            <tr aria-current=move || (chosen.get() == Some(preset.id)).to_string()>
                <th scope="row">
                    <button class="link" on:click=move |_| editor.edit(|draft| draft.choose_pallet(preset))>{preset.name()}</button>
                </th>
                {cells.map(|text| view! { <td>{text}</td> })}
            </tr>
        }
    };
    let heads = [
        t!("part-pallet"),
        t!("per-layer"),
        t!("per-pallet"),
        t!("deck-used"),
        t!("pallets-needed"),
    ];
    view! {
        <section class="card standard" aria-labelledby="standard-title" class:stale=move || studio.is_stale(editor)>
            <header><h2 id="standard-title">{t!("standard-pallets")}</h2></header>
            <table>
                <thead><tr>{heads.map(|head| view! { <th scope="col">{head}</th> })}</tr></thead>
                <tbody>{move || studio.standard.get().into_iter().map(row).collect_view()}</tbody>
            </table>
        </section>
    }
}
