//! How to load: the way, in plain words, and whether the cargo goes on pallets first.

use crate::draft::RULES;
use crate::planning::methods;
use crate::t;
use crate::ui::compare::Compare;
use crate::ui::{Editor, fields, pallet};
use leptos::prelude::*;
use loadwright_model::Field;

/// A drop-down list of methods, bound to the draft's. One that is not among them shows as such.
pub fn select(label: String, choices: Vec<(&'static str, String)>) -> AnyView {
    let editor = Editor::get();
    let chosen = Memo::new(move |_| {
        methods::all().find(|&it| it == editor.draft.read().method).unwrap_or("auto")
    });
    let choose = move |method: &str| editor.edit(|draft| method.clone_into(&mut draft.method));
    let list = move || {
        let mut choices = choices.clone();
        if choices.iter().all(|choice| choice.0 != chosen.get()) {
            choices.push((chosen.get(), t!("way-other")));
        }
        choices
    };
    let list = Memo::new(move |_| list());
    (move || fields::select(label.clone(), list.get(), move || chosen.get(), choose)).into_any()
}

#[component]
pub fn HowToLoad() -> impl IntoView {
    let editor = Editor::get();
    let is_palletised = Memo::new(move |_| editor.draft.read().rules.is_on(Field::Pallet));
    let purposes = methods::PURPOSES.map(|(method, _)| (method, methods::name(method))).to_vec();
    view! {
        <section class="card how" aria-labelledby="how-title">
            <header>
                <h2 id="how-title">{t!("how-to-load")}</h2>
                <div class="toolbar">{select(t!("way"), purposes)} <Compare /></div>
            </header>
            <p class="help">{move || methods::help(&editor.draft.read().method)}</p>
            {fields::control(RULES, Field::Simple)}
            {fields::switch(RULES, Field::Pallet, t!("field-pallet"))}
            {move || is_palletised.get().then(|| view! {
                <div class="container">
                    <div class="title"><strong>{t!("part-pallet")}</strong> {pallet::preset_menu()}</div>
                    {pallet::form(true)}
                </div>
            })}
        </section>
    }
}
