//! The list of stored jobs.

use super::Library;
use super::slot::{Slot, fresh_id, why};
use super::store::{self, Records};
use crate::draft::Draft;
use crate::saved::{self, ABOUT, About, Backup, Work};
use crate::t;
use crate::ui::icons::Icon;
use crate::ui::import::Importer;
use crate::ui::{dialog, fields, transfer};
use leptos::prelude::*;
use leptos::task::spawn_local;
use loadwright_model::sorting::Sorting;
use std::pin::Pin;

#[derive(Clone, Copy)]
struct Jobs {
    library: Library,
    message: RwSignal<Option<String>>,
    /// The records of the job that was deleted last.
    deleted: RwSignal<Option<Records>>,
}

impl Library {
    /// Says what came of it.
    pub async fn restore(self, backup: Backup) -> Result<String, String> {
        let restored =
            backup.restore(&store::read(&[""]).await.map_err(|_| t!("storage-refused"))?, fresh_id);
        let others = restored
            .records
            .keys()
            .filter(|key| {
                ![ABOUT, saved::DRAFT, saved::PLAN].iter().any(|kind| key.starts_with(kind))
            })
            .count();
        self.write_new(restored.records).await?;
        Ok(t!(
            "restored",
            jobs = restored.jobs,
            others = others,
            copies = restored.copies,
            kept = restored.kept,
            unreadable = restored.unreadable
        ))
    }

    async fn write_new(self, records: Records) -> Result<(), String> {
        let is_written = records.is_empty()
            || store::write(
                None,
                records.into_iter().map(|(key, text)| (key, Some(text))).collect(),
            )
            .await
            .unwrap_or(false);
        self.refresh().await;
        is_written.then_some(()).ok_or_else(|| t!("storage-refused"))
    }

    /// With the open job's containers and units, and no cargo.
    pub fn blank(self) -> Draft {
        self.editor.draft.read_untracked().emptied()
    }
}

impl Jobs {
    fn run(self, task: Pin<Box<dyn Future<Output = Result<(), String>>>>) {
        self.message.set(None);
        spawn_local(async move {
            task.await.err().into_iter().for_each(|text| self.message.set(Some(text)));
            self.library.refresh().await;
        });
    }

    fn is_open(self, id: &str) -> bool {
        self.library.slot.read().id == id
    }

    /// With no name, it makes a copy.
    async fn rename(self, id: String, name: Option<String>) -> Result<(), String> {
        if let Some(name) = name.as_ref().filter(|_| untrack(|| self.is_open(&id))) {
            self.library.editor.edit(|draft| draft.rename(name));
            return Ok(());
        }
        let (slot, mut work, _) = Slot::load(&id).await?;
        work.draft.rename(&name.clone().unwrap_or_else(|| t!("copy-of", name = work.draft.name())));
        let slot = if name.is_some() { slot } else { Slot::fresh() };
        slot.save(&mut work, false, &self.library.writer.get_value())
            .await
            .map(drop)
            .map_err(|_| t!("storage-refused"))
    }

    async fn delete(self, id: String, name: String) -> Result<(), String> {
        let (library, is_open) = (self.library, untrack(|| self.is_open(&id)));
        if is_open && !library.may_leave().await {
            return Ok(());
        }
        let (keys, records) =
            (Slot::keys(&id), Slot::records(&id).await.map_err(|_| t!("storage-refused"))?);
        let is_deleted =
            store::write(records.get(&keys[0]).cloned(), keys.map(|key| (key, None)).to_vec())
                .await
                .unwrap_or(false);
        is_deleted.then_some(()).ok_or_else(|| t!("storage-refused"))?;
        if is_open {
            library.switch_to(Slot::fresh(), Work { draft: library.blank(), outcome: None }, true);
            library.shows_jobs.set(true);
        }
        self.deleted.set(Some(records));
        Err(t!("deleted", name = name))
    }

    async fn back_up(self) -> Result<(), String> {
        let records = store::read(&[""]).await.map_err(|_| t!("storage-refused"))?;
        let day: String =
            String::from(js_sys::Date::new_0().to_iso_string()).chars().take(10).collect();
        transfer::download(
            format!("loadwright-backup-{day}.json"),
            saved::write(&Backup(records)).as_bytes(),
        )
        .await
    }

    fn row(self, id: String, about: Result<About, saved::Unreadable>) -> AnyView {
        let about = match about {
            Ok(about) => about,
            Err(it) => return view! { <li class="unreadable">{Icon::Warning.view()} {t!("job-unreadable", name = t!("unnamed-job"), why = why(it))}</li> }.into_any(),
        };
        let (id, name) = (StoredValue::new(id), StoredValue::new(about.name.clone()));
        let time = local_time(about.changed);
        let details = [t!("piece-count", count = about.pieces), about.result, time]
            .into_iter()
            .filter(|it| !it.is_empty())
            .collect::<Vec<_>>()
            .join(" · ");
        let is_open = move || id.with_value(|id| self.is_open(id));
        view! {
            <li class:current=is_open aria-label=name.get_value()>
                <div>
                    <input type="text" aria-label=t!("job-rename") title=t!("job-rename") value=about.name
                        on:change=move |event| self.run(Box::pin(self.rename(id.get_value(), Some(event_target_value(&event))))) />
                    <small>{details}</small>
                </div>
                {Icon::Duplicate.button(t!("job-duplicate"), move || self.run(Box::pin(self.rename(id.get_value(), None))))}
                {Icon::Remove.button(t!("job-delete"), move || self.run(Box::pin(self.delete(id.get_value(), name.get_value()))))}
                {fields::button(t!("job-open"), move || self.run(Box::pin(async move { self.library.open(&id.get_value()).await })))}
            </li>
        }
        .into_any()
    }
}

#[component]
pub fn JobsDialog() -> impl IntoView {
    let (library, importer) = (Library::get(), Importer::get());
    let jobs = Jobs { library, message: RwSignal::new(None), deleted: RwSignal::new(None) };
    let content = move || {
        let search = RwSignal::new(String::new());
        // Those that are there when it opens keep their places, so that no row moves under the pointer.
        let places = StoredValue::new(std::collections::BTreeMap::<String, u64>::new());
        let listed = Memo::new(move |_| {
            let (records, words) = (library.records.read(), search.read().to_lowercase());
            let all = records.iter().filter_map(|(key, text)| {
                Some((
                    key.strip_prefix(ABOUT)?.to_owned(),
                    text.clone(),
                    saved::read::<About>(text),
                ))
            });
            let is_found = |about: &About| {
                words.split_whitespace().all(|word| {
                    format!("{} {}", about.name, about.result).to_lowercase().contains(word)
                })
            };
            let mut found: Vec<_> = all.filter(|it| it.2.as_ref().map_or(true, is_found)).collect();
            let mut places = places.write_value();
            for (id, _, about) in &found {
                let changed = about.as_ref().map_or(0, |about| about.changed as u64);
                places.entry(id.clone()).or_insert(changed);
            }
            found.order_by_key(|it| std::cmp::Reverse(places[&it.0]));
            found
        });
        let undo = move || {
            let records = jobs.deleted.write().take().unwrap_or_default();
            jobs.run(Box::pin(library.write_new(records)));
        };
        let help = move || {
            if library.is_persistent.get() == Some(true) {
                t!("help-jobs")
            } else {
                format!("{} {}", t!("help-jobs"), t!("help-not-persistent"))
            }
        };
        let open_file = move |file| {
            library.shows_jobs.set(false);
            importer.take_file(file);
        };
        view! {
            <div class="toolbar">
                {fields::search(t!("jobs-search"), search)}
                {transfer::picker(t!("job-open-file"), ".json,.xml", open_file)}
                <button class="primary" on:click=move |_| spawn_local(library.add(Work { draft: library.blank(), outcome: None }))>{t!("job-new")}</button>
            </div>
            {move || jobs.message.get().map(|text| view! {
                <p class="banner" role="alert"><span>{text}</span> {move || jobs.deleted.read().is_some().then(|| fields::button(t!("undo"), undo))}</p>
            })}
            <ul class="entries">
                <For each=move || listed.get() key=|it| it.1.clone() + &it.0 children=move |(id, _, about)| jobs.row(id, about) />
                {move || listed.read().is_empty().then(|| view! { <li class="help">{t!("jobs-none")}</li> })}
            </ul>
            <footer>
                <p class="help">{help}</p>
                {fields::button(t!("back-up"), move || jobs.run(Box::pin(jobs.back_up())))}
                {transfer::picker(t!("restore"), ".json", open_file)}
            </footer>
        }
        .into_any()
    };
    let close = move || {
        library.shows_jobs.set(false);
        jobs.message.set(None);
        // The offer to undo goes with the user to the page.
        if let Some(records) = jobs.deleted.write().take() {
            library.editor.notices.offer(t!("job-deleted"), t!("undo"), move || {
                library.editor.notices.withdraw_offer();
                jobs.run(Box::pin(library.write_new(records.clone())));
            });
        }
    };
    dialog::modal("list", move || library.shows_jobs.get().then(|| t!("jobs")), close, content)
}

/// A moment, in the milliseconds of `Date.now()`, as the browser's language writes it.
fn local_time(moment: f64) -> String {
    #[derive(serde::Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Format {
        date_style: &'static str,
        time_style: &'static str,
    }
    let format = crate::ui::glue::to_js(&Format { date_style: "medium", time_style: "short" });
    let language = window().navigator().language().unwrap_or_default();
    js_sys::Date::new(&moment.into())
        .to_locale_string(&language, &format.unwrap_or_default())
        .into()
}
