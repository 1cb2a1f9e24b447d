//! The components. They show state and send commands; the logic is in the crate's other modules.

mod cargo;
mod containers;
mod editor;
mod engine;
mod fields;
mod header;
mod icons;
mod notices;
mod plan_bar;
mod planner;
mod result;
mod settings;
mod storage;
mod viewer;

use editor::Editor;
use leptos::ev;
use leptos::prelude::*;
use notices::Notices;
use planner::Planner;

pub fn start() {
    if let Some(splash) = document().get_element_by_id("splash") {
        splash.remove();
    }
    mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let notices = Notices::default();
    let editor = Editor::new(storage::restore_draft(notices), notices);
    let planner = Planner::new(editor, storage::restore_outcome());
    provide_context(editor);
    provide_context(planner);
    storage::keep(editor, planner);

    window_event_listener(ev::keydown, move |event| {
        if !(event.ctrl_key() || event.meta_key()) || event.alt_key() {
            return;
        }
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            ("z", false) => editor.undo(),
            ("z", true) | ("y", _) => editor.redo(),
            ("enter", _) => planner.start(),
            _ => return,
        }
        event.prevent_default();
    });

    view! {
        <header::Header />
        <main>
            <div class="job">
                <cargo::Cargo />
                <containers::Containers />
                <settings::Settings />
            </div>
            <result::ResultPanel />
            <plan_bar::PlanBar />
        </main>
        <cargo::ItemDetails />
        <notices::NoticeList notices />
    }
}
