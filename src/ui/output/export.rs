//! The ways to take a job or its plan out of the page.

use crate::files::{Export, Task};
use crate::saved::Work;
use crate::t;
use crate::ui::library::Library;
use crate::ui::{Editor, Planner, dialog, glue, transfer};
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_formats::json;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    JobFile,
    ByWorker(Export),
    Picture,
    PlainJob,
    Leftovers,
}

/// Each with the id of its messages, and its file's extension.
const KINDS: [(Kind, &str, &str); 8] = [
    (Kind::JobFile, "file", "loadwright.json"),
    (Kind::ByWorker(Export::Xlsx), "xlsx", "xlsx"),
    (Kind::ByWorker(Export::Csv), "csv", "csv"),
    (Kind::Picture, "picture", "png"),
    (Kind::ByWorker(Export::Gltf), "gltf", "glb"),
    (Kind::Leftovers, "leftovers", ""),
    (Kind::PlainJob, "job", "json"),
    (Kind::ByWorker(Export::Xml), "xml", "xml"),
];

async fn export(
    kind: Kind,
    extension: &str,
    (editor, library): (Editor, Library),
) -> Result<(), String> {
    let (work, load) = (editor.work(), editor.load.get_untracked());
    let is_of_one = matches!(kind, Kind::Picture | Kind::ByWorker(Export::Gltf | Export::Xml));
    let number = work
        .outcome
        .as_ref()
        .filter(|it| is_of_one && it.loads.len() > 1)
        .map(|_| format!("{} {}", t!("load"), load + 1));
    let stem = [work.draft.name()].into_iter().chain(number).collect::<Vec<_>>().join(" - ");
    let name = transfer::file_name(&stem, extension);
    match kind {
        Kind::JobFile => transfer::download(name, work.to_file().as_bytes()).await,
        Kind::ByWorker(kind) => {
            transfer::download(
                name,
                &transfer::work(Task::Export(kind, load), work.to_file().as_bytes()).await?,
            )
            .await
        }
        Kind::PlainJob => {
            let job = editor
                .reading
                .read_untracked()
                .job
                .clone()
                .ok_or_else(|| t!("catalogue-faults"))?;
            transfer::download(name, json::write_job(&job).as_bytes()).await
        }
        Kind::Picture => {
            let caption = [stem]
                .into_iter()
                .chain(work.outcome.and_then(|it| it.warning()))
                .collect::<Vec<_>>()
                .join(" · ");
            glue::call("transfer", "downloadPicture", &[name.into(), caption.into()])
                .await
                .map(drop)
                .map_err(|it| it.message)
        }
        Kind::Leftovers => {
            let left =
                work.outcome.as_ref().map(|outcome| &outcome.plan.left[..]).unwrap_or_default();
            library.add(Work { draft: work.draft.leftovers(left), outcome: None }).await;
            Ok(())
        }
    }
}

pub fn dialog(is_open: RwSignal<bool>) -> AnyView {
    let (editor, planner, library, message) =
        (Editor::get(), Planner::get(), Library::get(), RwSignal::new(None));
    let choice = move |(kind, id, extension): (Kind, &'static str, &'static str)| {
        let is_possible =
            move || match (kind, editor.outcome.get().filter(|_| !planner.is_stale.get())) {
                (Kind::JobFile | Kind::PlainJob, _) => true,
                (Kind::Leftovers, Some(outcome)) => !outcome.plan.left.is_empty(),
                (_, outcome) => outcome.is_some_and(|outcome| !outcome.loads.is_empty()),
            };
        let run = move |_| {
            spawn_local(async move {
                let result = export(kind, extension, (editor, library)).await;
                is_open.set(result.is_err());
                message.set(result.err());
            });
        };
        view! { <button disabled=move || !is_possible() on:click=run><strong>{t!(&format!("export-{id}"))}</strong> <small>{t!(&format!("help-export-{id}"))}</small></button> }
    };
    let content = move || {
        let missing = move || {
            (planner.is_stale.get() || editor.outcome.read().is_none())
                .then(|| view! { <p class="help">{t!("export-needs-plan")}</p> })
        };
        view! { {dialog::message(message)} <div class="choices">{KINDS.map(choice)}</div> {missing} }.into_any()
    };
    dialog::modal(
        "export",
        move || is_open.get().then(|| t!("export")),
        move || is_open.set(false),
        content,
    )
}
