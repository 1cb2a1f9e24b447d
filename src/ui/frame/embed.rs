//! The page inside a `<load-planner>` element. `www/frame.js` carries the messages.

use crate::draft::Draft;
use crate::files::Task;
use crate::planning::Outcome;
use crate::saved::{self, Entry, Work};
use crate::ui::library::Library;
use crate::ui::{Editor, Planner, glue, transfer};
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_formats::json;
use loadwright_model::Job;
use serde::Serialize;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

/// In a frame, whoever made it, the page neither reads nor writes the browser's storage.
pub fn is_embedded() -> bool {
    window().parent().ok().flatten().is_none_or(|parent| parent != window())
}

/// A value in the query of the page's address.
pub fn parameter(name: &str) -> Option<String> {
    web_sys::UrlSearchParams::new_with_str(&location().search().ok()?).ok()?.get(name)
}

pub fn is_read_only() -> bool {
    is_embedded() && parameter("mode").as_deref() == Some("viewer")
}

/// What the host is told.
#[derive(Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
enum News {
    /// The job and its plan as JSON text, and the rules that the plan breaks.
    Plan {
        job: String,
        plan: String,
        violations: Vec<String>,
    },
    Fault {
        message: String,
    },
}

fn send(news: News) {
    if let Ok(news) = glue::to_js(&news) {
        spawn_local(async move { drop(glue::call("frame", "send", &[news]).await) });
    }
}

pub fn connect(editor: Editor, planner: Planner, library: Library) {
    Effect::new(move || {
        if let Some(outcome) =
            editor.outcome.get().filter(|_| !planner.is_running() && !editor.is_dragging.get())
        {
            let violations = outcome.complaints(editor.draft.read_untracked().numbers());
            send(News::Plan {
                job: json::write_job(&outcome.job),
                plan: json::write_plan(&outcome.plan),
                violations,
            });
        }
    });
    Effect::new(move || {
        planner.failure.get().into_iter().for_each(|message| send(News::Fault { message }))
    });
    let receive = move |kind: String, text: String, plan: String| match obey(
        &kind,
        &text,
        &plan,
        (editor, planner, library),
    ) {
        Ok(()) => true,
        Err(brief) => {
            // The reader that names the place of a fault is in the worker for files.
            spawn_local(async move {
                let is_a_job = kind == "job" || kind == "containers";
                let exact = if is_a_job {
                    transfer::work(Task::ReadJob { mark: '.' }, text.as_bytes()).await.err()
                } else {
                    None
                };
                send(News::Fault { message: exact.unwrap_or(brief) });
            });
            false
        }
    };
    spawn_local(async move {
        drop(
            glue::call(
                "frame",
                "connect",
                &[Closure::<dyn Fn(String, String, String) -> bool>::new(receive).into_js_value()],
            )
            .await,
        )
    });
}

fn obey(
    kind: &str,
    text: &str,
    plan: &str,
    (editor, planner, library): (Editor, Planner, Library),
) -> Result<(), String> {
    let job = || {
        serde_json::from_str(text)
            .ok()
            .and_then(|spec| Job::new(spec).ok())
            .ok_or("the job is not valid")
    };
    match kind {
        "job" => {
            let job = job()?;
            let draft = Draft::from_job(&job, editor.draft.read_untracked().mark);
            // The draft's own reading, since it spells some things in one way only.
            let job = draft.read().job.unwrap_or_else(|| Arc::new(job));
            let plan = (!plan.is_empty())
                .then(|| serde_json::from_str(plan).map_err(|error| format!("plan: {error}")))
                .transpose()?;
            let outcome = plan
                .map(|plan| {
                    Outcome::judged(job, plan)
                        .map(Arc::new)
                        .ok_or("plan: it is not a plan of this job")
                })
                .transpose()?;
            planner.cancel();
            editor.begin(Work { draft, outcome });
        }
        // They come as those of a job, so that they meet the same reader.
        "containers" => {
            let job = job()?;
            let entries = job.containers.iter().map(|it| Entry::Container(job.units, it.clone()));
            library.records.set(entries.map(|entry| (entry.key(), saved::write(&entry))).collect());
            let mut work = editor.work();
            work.draft.set_containers(&job);
            editor.show(work);
        }
        "units" => {
            let units = serde_json::from_str(text).map_err(|error| format!("units: {error}"))?;
            editor.draft.write().convert_to(units);
        }
        _ => {
            planner.start();
            let (reading, draft) = (editor.reading.read_untracked(), editor.draft.read_untracked());
            reading.cells.iter().next().map_or(Ok(()), |(&(key, field), it)| {
                Err(format!("{}: {}", draft.describe(key, field), it.text))
            })?;
        }
    }
    Ok(())
}
