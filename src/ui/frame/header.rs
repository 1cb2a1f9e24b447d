//! The bar across the top: the screens, the job, the units and the theme.

use crate::draft::RULES;
use crate::t;
use crate::ui::icons::Icon;
use crate::ui::library::store::Shelf;
use crate::ui::library::{Library, Saving};
use crate::ui::{Editor, Screen, embed, export, fields, language, offline};
use leptos::prelude::*;
use loadwright_model::{Field, LengthUnit, Units, WeightUnit};

const THEME: &str = "loadwright.theme";

#[component]
pub fn Header() -> impl IntoView {
    let (editor, library, is_exporting) = (Editor::get(), Library::get(), RwSignal::new(false));
    let units = move || editor.draft.read().units;
    let convert = move |to: Units| {
        editor.edit(|draft| draft.convert_to(to));
        let text = t!("units-converted", length = to.length.symbol(), weight = to.weight.symbol());
        editor.notices.offer(text, t!("units-keep-numbers"), move || {
            editor.undo();
            editor.edit(|draft| draft.convert_all_but_cargo(to));
        });
    };
    let screens = vec![(Screen::Loads, t!("screen-loads")), (Screen::Pallet, t!("screen-pallet"))];
    let icon = document()
        .query_selector("link[rel=icon]")
        .ok()
        .flatten()
        .and_then(|link| link.get_attribute("href"));
    let (is_alone, theme) = (!embed::is_embedded(), theme_button());
    let lengths = LengthUnit::ALL.map(|unit| (unit, unit.symbol().to_owned())).to_vec();
    let weights = WeightUnit::ALL.map(|unit| (unit, unit.symbol().to_owned())).to_vec();
    view! {
        <header class="top">
            <img src=icon alt="" width="26" height="26" />
            <h1>"Loadwright"</h1>
            {fields::segments(t!("screen"), screens, move || Some(editor.screen.get()), move |screen| editor.screen.set(screen))}
            <div class="named">
                {fields::input(RULES, Field::Id, t!("unnamed-job").into())}
                {move || (library.saving.get() == Saving::Failed).then(|| view! { <span class="badge bad">{t!("not-saved")}</span> })}
                {is_alone.then(|| fields::button(t!("jobs"), move || library.shows_jobs.set(true)))}
                {fields::button(t!("export"), move || is_exporting.set(true))}
                {is_alone.then(offline::status)}
            </div>
            <div class="units">
                <span>{t!("units")}</span>
                {fields::select(t!("units-length"), lengths, move || units().length, move |length| {
                    convert(Units { length, ..untrack(units) });
                })}
                {fields::select(t!("units-weight"), weights, move || units().weight, move |weight| {
                    convert(Units { weight, ..untrack(units) });
                })}
            </div>
            {is_alone.then(|| (language::menu(), theme))}
        </header>
        {export::dialog(is_exporting)}
    }
}

/// The page follows the system's theme until the user chooses one.
fn theme_button() -> AnyView {
    let system = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let system_is_dark = system.is_some_and(|query| query.matches());
    let is_dark =
        RwSignal::new(Shelf::local().get(THEME).map_or(system_is_dark, |theme| theme == "dark"));
    let theme = move || if is_dark.get() { "dark" } else { "light" };
    Effect::new(move || {
        drop(document().document_element().map(|root| root.set_attribute("data-theme", theme())))
    });
    Icon::Theme.button(t!("theme"), move || {
        is_dark.update(|is_dark| *is_dark = !*is_dark);
        Shelf::local().set(THEME, untrack(theme));
    })
}
