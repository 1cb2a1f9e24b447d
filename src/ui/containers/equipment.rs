//! A container's rarer properties, folded away: axles, kind, floor, clearance, limits, obstacles
//! and cargo on board.

use crate::draft::{AXLE_FIELDS, BOX_FIELDS, Key, Role, Vehicle};
use crate::t;
use crate::ui::{Editor, fields};
use leptos::prelude::*;
use loadwright_model::Field;

pub(super) fn equipment(key: Key) -> impl IntoView {
    let editor = Editor::get();
    let vehicle = Memo::new(move |_| editor.draft.read().vehicle(key));
    // What is in use shows in the heading, so that nothing folded away acts unseen.
    let in_use = move || {
        let draft = editor.draft.read();
        let has_clearance = [Field::WallClearance, Field::RoofClearance]
            .iter()
            .any(|&it| !draft.text(key, it).is_empty());
        let has = |role| draft.parts(key, role).next().is_some();
        let badges = [
            (vehicle.get() != Vehicle::None, t!("axles")),
            (has_clearance, t!("clearance")),
            (!draft.text(key, Field::Limits).is_empty(), t!("limits")),
            (has(Role::Obstacle), t!("obstacles")),
            (has(Role::OnBoard), t!("part-on-board")),
        ];
        fields::badges(badges)
    };
    let vehicles = vec![
        (Vehicle::None, t!("vehicle-none")),
        (Vehicle::Rigid, t!("vehicle-rigid")),
        (Vehicle::Semi, t!("vehicle-semi")),
    ];
    let choose = move |chosen| {
        if chosen != vehicle.get_untracked() {
            editor.edit(|draft| draft.set_vehicle(key, chosen));
        }
    };
    let has_obstacles =
        Memo::new(move |_| editor.draft.read().parts(key, Role::Obstacle).next().is_some());
    let obstacle = BOX_FIELDS.into_iter().chain([Field::Carries]).collect();
    let on_board =
        BOX_FIELDS.into_iter().chain([Field::Weight, Field::MaxLoad, Field::Stop]).collect();
    view! {
        <details>
            <summary>{t!("equipment")} {in_use}</summary>
            <div class="subhead">
                <h3>{t!("axles")}</h3>
                {fields::segments(t!("axles"), vehicles, move || Some(vehicle.get()), choose)}
            </div>
            {move || axles(key, vehicle.get())}
            <div class="subhead"><h3>{t!("kind-and-floor")}</h3></div>
            <div class="fields halves">{fields::controls(key, &[Field::ContainerKind, Field::MaxLineLoad])}</div>
            <p class="help">{t!("help-kind-and-floor")}</p>
            <div class="subhead"><h3>{t!("clearance-and-tare")}</h3></div>
            <div class="fields">
                {fields::controls(key, &[Field::WallClearance, Field::RoofClearance, Field::Tare])}
            </div>
            <p class="help">{t!("help-tare")}</p>
            <div class="subhead"><h3>{t!("limits")}</h3></div>
            {fields::control(key, Field::Limits)}
            <p class="help">{t!("help-limits")}</p>
            {fields::part_list(key, Role::Obstacle, obstacle, [t!("obstacles"), t!("obstacle-add")])}
            {move || has_obstacles.get().then(|| view! { <p class="help">{t!("help-obstacles")}</p> })}
            {fields::part_list(key, Role::OnBoard, on_board, [t!("on-board"), t!("on-board-add")])}
            <p class="help">{t!("help-on-board")}</p>
        </details>
    }
}

fn axles(key: Key, vehicle: Vehicle) -> Option<impl IntoView> {
    let editor = Editor::get();
    let axle = move |role: Role| {
        let part =
            Memo::new(move |_| editor.draft.read().parts(key, role).next().map(|row| row.key));
        let inputs = move || {
            part.get().map(|part| AXLE_FIELDS.map(|field| fields::labelled(part, field, "")))
        };
        view! { <div class="fields"><strong>{role.label()}</strong> {inputs}</div> }
    };
    let coupling = (vehicle == Vehicle::Semi).then(|| {
        view! {
            <div class="fields">
                <strong>{t!("coupling")}</strong>
                {fields::controls(key, &[Field::Kingpin, Field::MinDrivingShare])}
            </div>
        }
    });
    (vehicle != Vehicle::None).then(|| view! {
        {super::side_view::side_view(key)}
        {vehicle.roles().map(axle).collect_view()}
        {coupling}
        <p class="help">
            {t!("help-axles")} " "
            <button class="link" on:click=move |_| editor.edit(|draft| draft.set_vehicle(key, vehicle))>{t!("axles-typical")}</button>
        </p>
    })
}
