//! An item's shape, with a preview that follows what is typed.

use crate::draft::{BOX_FIELDS, Form, Key, Plane, Role};
use crate::t;
use crate::ui::{Editor, fields, picture};
use leptos::prelude::*;
use loadwright_model::{Container, Field, Length, Load, Placement, Side};

pub(super) fn shape(key: Key) -> AnyView {
    let editor = Editor::get();
    let shape = Memo::new(move |_| editor.draft.read().shape(key));
    let item = Memo::new(move |_| editor.draft.read().read_item(key));
    let choose = move |form, plane| editor.edit(|draft| draft.set_shape(key, form, plane));
    let may_turn_over = move || {
        editor.draft.with(|draft| match draft.text(key, Field::TurnOver) {
            "" => draft
                .row(key)
                .is_some_and(|row| row.sides_up().into_iter().filter(|&up| up).count() > 1),
            text => text == "yes",
        })
    };
    let flip = move || {
        let text = if untrack(may_turn_over) { "no" } else { "yes" };
        editor.edit(|draft| draft.set(key, Field::TurnOver, text));
    };
    let preview = move || {
        let (item, colour) = (item.get()?, editor.draft.read().row(key)?.colour.clone());
        let mut piece = Placement::new("", [Length::ZERO; 3], item.size());
        piece.parts.clone_from(&item.parts);
        Some(picture::picture(
            &Container::new("", item.size()),
            &Load::new("", vec![piece]),
            t!("shape-preview"),
            |_| Some(&colour),
        ))
    };
    let settings = move || {
        let (form, plane, arms) = shape.get();
        let (arms, planes) =
            (arms.filter(|_| form.has_parts())?, Plane::ALL.map(|it| (it, it.name())).to_vec());
        let thickness = |&axis: &usize| fields::labelled(arms, Field::SIZES[axis], "");
        Some(view! {
            <div class="shape">
                <div>
                    {form.is_a_letter().then(|| fields::segments(t!("plane"), planes, move || Some(plane), move |plane| choose(form, plane)))}
                    <p class="help">{if form == Form::Cuboids { t!("help-cuboids") } else { t!("help-arms") }}</p>
                    <div class="fields">{form.axes(plane).iter().map(thickness).collect_view()}</div>
                    {fields::tick(t!("field-turn-over"), may_turn_over, flip)}
                </div>
                <figure>{preview}</figure>
            </div>
            {(form == Form::Cuboids).then(|| fields::part_list(key, Role::Cuboid, BOX_FIELDS.to_vec(), [t!("field-parts"), t!("cuboid-add")]))}
        })
    };
    let forms = Form::ALL.map(|form| (form, form.name())).to_vec();
    view! {
        <h3>{t!("details-shape")}</h3>
        <div>{fields::segments(t!("details-shape"), forms, move || Some(shape.get().0), move |form| choose(form, shape.get_untracked().1))}</div>
        {move || (shape.get().0 == Form::Cylinder).then(|| cylinder(key))}
        {settings}
    }
    .into_any()
}

/// Its sizes are typed in its row, and only the ways that it may be placed are repeated here.
fn cylinder(key: Key) -> AnyView {
    view! {
        <p class="help">{t!("help-cylinder")}</p>
        <div role="group" aria-label=t!("field-vertical")>
            {fields::side(key, Side::Height, t!("cylinder-stands"))}
            {fields::side(key, Side::Length, t!("cylinder-lies"))}
        </div>
    }
    .into_any()
}
