//! The language of the page. Its words are made once, so another language means a reload.

use crate::ui::library::Library;
use crate::ui::library::store::Shelf;
use crate::ui::{Editor, embed, fields, glue};
use crate::{t, text};
use leptos::prelude::*;
use leptos::task::spawn_local;

const KEY: &str = "loadwright.language";

/// By the address, the user's choice, or the browser.
pub async fn load() {
    let wishes = [embed::parameter("lang"), Shelf::local().get(KEY)].into_iter().flatten();
    let mut wishes = wishes.chain(
        window().navigator().languages().iter().filter_map(|it| it.as_string()).collect::<Vec<_>>(),
    );
    let known = wishes.find_map(|wish| {
        text::LANGUAGES
            .into_iter()
            .find(|language| wish.to_lowercase().split('-').next() == Some(language.0))
    });
    if let Some((id, _)) = known.filter(|language| language.0 != "en")
        && let Some(messages) = glue::call("device", "fetchText", &[format!("{id}.ftl").into()])
            .await
            .ok()
            .and_then(|it| it.as_string())
    {
        text::set_language(id, &messages);
        drop(document().document_element().map(|root| root.set_attribute("lang", id)));
    }
}

/// The decimal mark that goes with the language. In English it is the browser's.
pub fn decimal_mark(language: &str) -> char {
    let format = js_sys::Intl::NumberFormat::default().format();
    let sample = format
        .call1(&wasm_bindgen::JsValue::NULL, &1.5.into())
        .ok()
        .and_then(|text| text.as_string());
    if language != "en" || sample.is_some_and(|text| text.contains(',')) { ',' } else { '.' }
}

pub fn menu() -> AnyView {
    let (editor, library, own) = (Editor::get(), Library::get(), text::language().0);
    let chosen = text::LANGUAGES
        .into_iter()
        .find(|language| language.0 == own)
        .map_or("en", |language| language.0);
    let choose = move |id: &'static str| {
        Shelf::local().set(KEY, id);
        if library.is_stored() {
            editor.draft.write().set_mark(decimal_mark(id));
        }
        spawn_local(async move {
            if library.may_leave().await {
                let is_in_the_address =
                    embed::parameter("lang").is_some() || Shelf::local().get(KEY).is_none();
                drop(if is_in_the_address {
                    location().set_search(&format!("lang={id}"))
                } else {
                    location().reload()
                });
            }
        });
    };
    fields::select(
        t!("language"),
        text::LANGUAGES.map(|(id, name)| (id, name.to_owned())).to_vec(),
        move || chosen,
        choose,
    )
}
