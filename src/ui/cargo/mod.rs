//! The cargo table with its toolbar and totals.

mod details;
mod doubt;
mod keys;
mod row;
mod shape;

use super::icons::Icon;
use super::import::Importer;
use super::library::Library;
use super::{Editor, fields};
use crate::draft::{Draft, Key, label_of};
use crate::t;
use leptos::prelude::*;
use loadwright_model::Field;

pub use details::ItemDetails;

/// The columns that are typed into, in order.
const COLUMNS: [Field; 7] = [
    Field::Id,
    Field::Length,
    Field::Width,
    Field::Height,
    Field::Quantity,
    Field::Weight,
    Field::Stop,
];
/// In pixels, as in `cargo.css`. With rows of one height, only those in sight need to exist.
const ROW_HEIGHT: usize = 38;
const ROWS_ABOVE: usize = 8;
const ROWS_RENDERED: usize = 40;
const SCROLLER: &str = "cargo-rows";

/// Makes the cell of the item at `index` exist: scrolls to its row, or opens its details.
pub fn reveal(editor: Editor, key: Key, index: usize, field: Field) {
    if let Some(scroller) = document().get_element_by_id(SCROLLER) {
        scroller.set_scroll_top((index.saturating_sub(2) * ROW_HEIGHT) as i32);
    }
    if !COLUMNS.contains(&field) && !matches!(field, Field::Vertical | Field::Diameter) {
        editor.details.set(Some(key));
    }
}

fn go_to_item(editor: Editor, index: usize) {
    let key = editor
        .draft
        .with_untracked(|draft| draft.items.get(index).or(draft.items.last()).map(|row| row.key));
    key.into_iter().for_each(|key| fields::go_to(editor, key, Field::Id));
}

/// The index of the item that commands act on, unless its row is blank.
fn current_item(editor: Editor) -> Option<usize> {
    let draft = editor.draft.read();
    draft.item_index(editor.current.get()?).filter(|&index| !draft.items[index].is_blank())
}

fn duplicate(editor: Editor) {
    if let Some(index) = untrack(|| current_item(editor)) {
        editor.edit(|draft| draft.duplicate_item(index));
        go_to_item(editor, index + 1);
    }
}

fn delete(editor: Editor) {
    let found = editor
        .current
        .get_untracked()
        .and_then(|key| editor.draft.read_untracked().item_index(key));
    let Some(index) = found else { return };
    let name = editor.draft.read_untracked().item_name(index);
    editor.edit(|draft| draft.remove(draft.items[index].key));
    editor.offer_undo(t!("deleted", name = name));
    go_to_item(editor, index);
}

#[component]
pub fn Cargo() -> impl IntoView {
    let editor = Editor::get();
    let first_in_sight = RwSignal::new(0_usize);
    let count = Memo::new(move |_| editor.draft.read().items.len());
    let first = Memo::new(move |_| {
        first_in_sight
            .get()
            .saturating_sub(ROWS_ABOVE)
            .min(count.get().saturating_sub(ROWS_RENDERED))
    });
    let rendered = Memo::new(move |_| {
        let draft = editor.draft.read();
        draft
            .items
            .iter()
            .skip(first.get())
            .take(ROWS_RENDERED)
            .map(|row| row.key)
            .collect::<Vec<_>>()
    });
    let heading = move |field: Field| {
        view! {
            <span role="columnheader" class:number={field != Field::Id}>
                {if field == Field::Quantity { t!("column-quantity") } else { label_of(field) }}
                <small>{move || editor.draft.read().unit_of(field)}</small>
            </span>
        }
    };
    let on_scroll = move |event| {
        first_in_sight.set(
            event_target::<web_sys::Element>(&event).scroll_top().max(0) as usize / ROW_HEIGHT,
        );
    };
    view! {
        <section class="card cargo" aria-labelledby="cargo-title">
            <header>
                <h2 id="cargo-title">{t!("cargo")}</h2>
                {toolbar(editor)}
            </header>
            <div class="sheet" id=SCROLLER role="table" aria-labelledby="cargo-title" on:scroll=on_scroll>
                <div class="row head" role="row">
                    <span role="columnheader"><span class="unseen">{t!("colour")}</span></span>
                    {COLUMNS.map(heading)}
                    <span role="columnheader">{t!("column-handling")}</span>
                </div>
                <div
                    role="rowgroup"
                    style:height=move || format!("{}px", count.get() * ROW_HEIGHT)
                    style:padding-top=move || format!("{}px", first.get() * ROW_HEIGHT)
                >
                    <For each=move || rendered.get() key=|key| *key children=row::row />
                </div>
            </div>
            {doubt::banner(editor)}
            {totals(editor)}
        </section>
    }
}

fn toolbar(editor: Editor) -> impl IntoView {
    let has_row = move || {
        editor.current.get().is_some_and(|key| editor.draft.read().item_index(key).is_some())
    };
    let (importer, library) = (Importer::get(), Library::get());
    let is_empty = move || editor.draft.read().items.iter().all(|row| row.is_blank());
    let clear = move || {
        editor.edit(Draft::clear_cargo);
        editor.offer_undo(t!("cargo-cleared"));
        go_to_item(editor, 0);
    };
    let example = move |_| editor.edit(|draft| *draft = Draft::example(draft.mark));
    view! {
        <div class="toolbar">
            {move || is_empty().then(|| view! { <button class="link" on:click=example>{t!("cargo-example")}</button> })}
            {Icon::Undo.button_if(t!("undo"), move || editor.history.read().can_undo(), move || editor.undo())}
            {Icon::Redo.button_if(t!("redo"), move || editor.history.read().can_redo(), move || editor.redo())}
            {Icon::Duplicate.button_if(t!("cargo-duplicate"), move || current_item(editor).is_some(), move || duplicate(editor))}
            {Icon::Remove.button_if(t!("cargo-delete"), has_row, move || delete(editor))}
            {(!super::embed::is_embedded()).then(|| Icon::Book.button(t!("catalogue"), move || library.shows_catalogue.set(true)))}
            <button disabled=is_empty on:click=move |_| clear()>{t!("cargo-clear")}</button>
            {fields::button(t!("import-open"), move || importer.is_open.set(true))}
            <button on:click=move |_| go_to_item(editor, usize::MAX)>{Icon::Add.view()} {t!("cargo-add")}</button>
        </div>
    }
}

fn totals(editor: Editor) -> impl IntoView {
    let figure =
        |label: String, value: String| view! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    let figures = move || {
        let (reading, numbers) = (editor.reading.read(), editor.draft.read().numbers());
        [
            figure(t!("pieces"), numbers.count(reading.pieces)),
            figure(t!("volume"), numbers.volume(reading.volume)),
            figure(t!("weight"), numbers.weight(reading.weight)),
        ]
    };
    view! { <dl class="totals">{figures}</dl> }
}
