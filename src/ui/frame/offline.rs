//! What the page says about working without a network, and about updates.

use crate::t;
use crate::ui::icons::Icon;
use crate::ui::library::Library;
use crate::ui::{Editor, glue};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

/// It is a part of the header, which loader mode hides: so an update never interrupts a loading.
pub fn status() -> AnyView {
    let (editor, library, state) = (Editor::get(), Library::get(), RwSignal::new(String::new()));
    let listener = Closure::<dyn Fn(String)>::new(move |news| state.set(news)).into_js_value();
    spawn_local(async move { drop(glue::call("device", "keepOffline", &[listener]).await) });
    let update = move |_| {
        spawn_local(async move {
            if library.may_leave().await
                && !glue::call("device", "update", &[])
                    .await
                    .is_ok_and(|is_done| is_done.is_truthy())
            {
                editor.notices.tell(t!("update-other-tabs"));
            }
        });
    };
    let view = move || {
        match state.get().as_str() {
        "ready" => view! { <span class="offline" title=t!("help-offline")>{Icon::Check.view()} {t!("offline-ready")}</span> }.into_any(),
        "update" => view! { <button on:click=update>{t!("update")}</button> }.into_any(),
        "unavailable" => view! { <a class="offline" href="loadwright.html" download title=t!("help-offline-file")>{t!("offline-file")}</a> }.into_any(),
        _ => ().into_any(),
    }
    };
    view.into_any()
}
