//! One item of the cargo table.

use super::{COLUMNS, keys};
use crate::draft::{Key, Row};
use crate::t;
use crate::ui::Editor;
use crate::ui::fields::{self, control_id};
use crate::ui::icons::Icon;
use leptos::prelude::*;
use loadwright_model::Field;

/// The controls after the typed columns, in order. Arrow keys reach them; Tab goes to the next row.
pub(super) const CONTROLS: [&str; 6] =
    ["vertical", "width-up", "length-up", "turn", "stackable", "details"];

/// The field that a row shows in a column. A cylinder's diameter spans the length and the width.
pub(super) fn in_column(column: Field, is_a_cylinder: bool) -> Field {
    match column {
        Field::Length | Field::Width if is_a_cylinder => Field::Diameter,
        other => other,
    }
}

pub(super) fn row(key: Key) -> impl IntoView {
    let (editor, importer) = (Editor::get(), crate::ui::import::Importer::get());
    let index = Memo::new(move |_| editor.draft.read().item_index(key));
    let row = Memo::new(move |_| editor.draft.read().row(key).cloned().unwrap_or_default());
    let is_blank = Memo::new(move |_| row.with(Row::is_blank));
    let hint = move |field| {
        Signal::derive(move || match (field, is_blank.get()) {
            (Field::Id, true) => t!("cargo-next-item"),
            (Field::Id, false) => t!("unnamed-item", number = index.get().unwrap_or(0) + 1),
            (Field::Quantity | Field::Stop, false) => "1".to_owned(),
            (Field::Weight, false) => "0".to_owned(),
            _ => String::new(),
        })
    };
    let switch = move |name: &str,
                       label: String,
                       picture: AnyView,
                       is_on: Signal<bool>,
                       flip: Box<dyn Fn()>| {
        view! {
            <button class="switch" id=control_id(key, name) tabindex="-1" title=label.clone() aria-label=label
                aria-pressed=move || is_on.get().to_string() on:click=move |_| flip()>
                {picture}
            </button>
        }
    };
    let side = move |name: &str, label: String, side: usize, picture: AnyView| {
        let flip = Box::new(move || editor.edit(|draft| draft.flip_side(key, side)));
        switch(name, label, picture, Signal::derive(move || row.read().sides_up()[side]), flip)
    };
    let flag = move |field: Field, label: String, icon: Icon| {
        let flip = Box::new(move || editor.edit(|draft| draft.flip(key, field)));
        switch(
            field.name(),
            label,
            icon.view(),
            Signal::derive(move || row.read().is_on(field)),
            flip,
        )
    };
    let recolour = move |event| {
        editor.edit(|draft| draft.change_row(key, |row| row.colour = event_target_value(&event)));
    };
    let is_marked =
        move || row.with(super::details::has_any) || editor.draft.read().shape(key).0.has_parts();
    let is_a_cylinder = Memo::new(move |_| row.with(Row::is_a_cylinder));
    let cell = move |field: Field| {
        let is_a_diameter = field == Field::Diameter;
        view! {
            <span role="cell" class:diameter=is_a_diameter aria-colspan=is_a_diameter.then_some("2")>
                {fields::input(key, field, hint(field))}
            </span>
        }
    };
    let columns = move || {
        let mut fields = Vec::from(COLUMNS.map(|field| in_column(field, is_a_cylinder.get())));
        fields.dedup();
        fields
    };
    let sides = move || {
        if is_a_cylinder.get() {
            view! {
                {side(CONTROLS[0], t!("cylinder-stands"), 2, drawn(STANDING_DRUM))}
                {side(CONTROLS[2], t!("cylinder-lies"), 0, drawn(LYING_DRUM))}
                <span class="switch"></span>
            }
            .into_any()
        } else {
            view! {
                {side(CONTROLS[0], t!("side-height"), 2, drawn(CARTONS[2]))}
                {side(CONTROLS[1], t!("side-width"), 1, drawn(CARTONS[1]))}
                {side(CONTROLS[2], t!("side-length"), 0, drawn(CARTONS[0]))}
            }
            .into_any()
        }
    };
    let no_side = Memo::new(move |_| editor.complaint(key, Field::Vertical));
    view! {
        <div class="row" role="row" class:blank=is_blank class:current=move || editor.current.get() == Some(key)
            on:focusin=move |_| editor.current.set(Some(key))
            on:keydown=move |event| keys::on_key(editor, key, &event)
            on:paste=move |event| keys::on_paste(editor, importer, key, &event)>
            <span role="cell" class="lead">
                <span>{move || index.get().map(|index| index + 1)}</span>
                <input type="color" id=control_id(key, "colour") tabindex="-1" title=t!("colour") aria-label=t!("colour")
                    prop:value=move || row.read().colour.clone() on:change=recolour />
            </span>
            <For each=columns key=|field| *field children=cell />
            <span role="cell" class="cell handling" class:invalid=move || no_side.get().is_some()>
                {sides}
                {flag(Field::Turn, t!("field-turn"), Icon::Turn)}
                {flag(Field::Stackable, t!("field-stackable"), Icon::Stack)}
                <button class="switch" id=control_id(key, "details") tabindex="-1" title=t!("item-details")
                    aria-label=t!("item-details") class:marked=is_marked
                    on:click=move |_| editor.details.set(Some(key))>
                    {Icon::More.view()}
                </button>
                <span class="complaint">{no_side}</span>
            </span>
        </div>
    }
}

/// An icon's outline, and its lid, which is shaded.
type Drawing = (&'static str, &'static str);

/// The same carton with its length, its width and its height pointing up.
const CARTONS: [Drawing; 3] = [
    ("M6 6h5v13H6zM6 6l4-4h5v13l-4 4M11 6l4-4", "M11 6l4-4v13l-4 4z"),
    ("M2.5 7h13v10h-13zM2.5 7l2.5-2.5h13v10L15.5 17M15.5 7L18 4.5", "M2.5 7h13v10h-13z"),
    ("M1.5 10h13v6h-13zM1.5 10l4.5-4.5h13v6L14.5 16M14.5 10L19 5.5", "M1.5 10l4.5-4.5h13L14.5 10z"),
];
const STANDING_DRUM: Drawing = (
    "M5 5a5 2.2 0 1 0 10 0a5 2.2 0 1 0-10 0v10a5 2.2 0 0 0 10 0V5",
    "M5 5a5 2.2 0 1 0 10 0a5 2.2 0 1 0-10 0",
);
const LYING_DRUM: Drawing = (
    "M15.5 6a2.2 5 0 1 0 0 10a2.2 5 0 1 0 0-10h-11a2.2 5 0 0 0 0 10h11",
    "M15.5 6a2.2 5 0 1 0 0 10a2.2 5 0 1 0 0-10",
);

fn drawn((outline, lid): Drawing) -> AnyView {
    view! {
        <svg class="icon carton" viewBox="0 0 20 20" aria-hidden="true"><path class="lid" d=lid /><path d=outline /></svg>
    }
    .into_any()
}
