//! The 3D view, with its viewpoints, its player and the card of the picked piece.

mod canvas;
mod labels;
mod player;
mod pointer;
mod renderer;

use super::icons::Icon;
use super::result::Showing;
use super::{Editor, fields};
use crate::scene::{Camera, Point, Scene, Viewpoint, colour_from_hex};
use crate::t;
use leptos::prelude::*;
use loadwright_model::Container;
use std::sync::Arc;

/// Everything that a frame depends on. A frame is drawn when one of these changes, and only then.
#[derive(Clone, Copy)]
struct Stage {
    scene: Memo<Option<Arc<Scene>>>,
    camera: RwSignal<Camera>,
    /// The size of the view in CSS pixels.
    size: RwSignal<[f32; 2]>,
    /// How many pieces are in; with a fraction, the next is on its way. `None` shows them all.
    cursor: RwSignal<Option<f32>>,
    picked: RwSignal<Option<usize>>,
}

impl Stage {
    fn aspect(self) -> f32 {
        let [width, height] = self.size.get();
        width.max(1.0) / height.max(1.0)
    }

    fn total(self) -> usize {
        self.scene.get().map_or(0, |scene| scene.pieces.len())
    }

    fn shown(self) -> usize {
        self.cursor.get().map_or(usize::MAX, |cursor| cursor.ceil() as usize).min(self.total())
    }

    /// A caption that follows a point of the scene.
    fn pin(
        self,
        class: &'static str,
        text: String,
        point: impl Fn(&Scene) -> Option<Point> + Send + Sync + 'static,
    ) -> AnyView {
        let place = Memo::new(move |_| {
            let scene = self.scene.get()?;
            self.camera.get().frame(scene.extent, self.aspect()).project(point(&scene)?)
        });
        let percent = move |axis: usize, sign: f32| {
            place.get().map(|at| format!("{:.2}%", 50.0 + sign * 50.0 * at[axis]))
        };
        view! {
            <span class=format!("pin {class}") hidden=move || place.get().is_none()
                style:left=move || percent(0, 1.0) style:top=move || percent(1, -1.0)>
                {text}
            </span>
        }
        .into_any()
    }
}

#[component]
pub fn Viewer(showing: Showing) -> impl IntoView {
    let editor = Editor::get();
    // Before there is a plan, the view shows the first container empty.
    let empty: Memo<Option<Container>> = Memo::new(move |before: Option<&Option<Container>>| {
        editor
            .reading
            .read()
            .job
            .as_ref()
            .map(|job| job.containers[0].clone())
            .or(before.cloned().flatten())
    });
    let scene = Memo::new(move |_| {
        let scene = match showing.get() {
            Some((outcome, load)) => {
                let placements = &outcome.plan.loads[load].placements;
                let colour =
                    |piece: usize| colour_from_hex(&showing.colour(&placements[piece].item));
                Scene::new(outcome.container(load), placements, colour)
            }
            None => Scene::new(&empty.get()?, &[], |_| [0.0; 3]),
        };
        Some(Arc::new(scene))
    });
    let (size, cursor, picked) = Default::default();
    let stage = Stage {
        scene,
        camera: RwSignal::new(Camera::at(Viewpoint::Overview)),
        size,
        cursor,
        picked,
    };
    let start_afresh = move |_: &_, _: Option<&_>, _| {
        stage.cursor.set(None);
        stage.picked.set(None);
    };
    Effect::watch(move || showing.get().is_some(), start_afresh, false);

    let viewpoints = vec![
        (Viewpoint::Overview, t!("view-overview")),
        (Viewpoint::Top, t!("view-top")),
        (Viewpoint::Side, t!("view-side")),
        (Viewpoint::Door, t!("view-door")),
    ];
    let has_webgl = RwSignal::new(true);
    let door =
        |scene: &Scene| scene.has_door.then(|| Point::new(scene.extent.x, scene.size.y / 2.0, 0.0));
    view! {
        <div class="viewer" hidden=move || !has_webgl.get()>
            {canvas::canvas(stage, has_webgl)}
            {stage.pin("door", t!("door"), door)}
            {fields::segments(t!("viewpoint"), viewpoints, move || stage.camera.get().viewpoint, move |viewpoint| {
                stage.camera.set(Camera::at(viewpoint));
            })}
            {move || has_webgl.get().then(|| piece_card(stage, showing))}
        </div>
        {move || (!has_webgl.get()).then(|| view! {
            <p class="banner">{Icon::Warning.view()} {t!("no-webgl")}</p>
            {piece_card(stage, showing)}
        })}
        {player::player(stage)}
    }
}

/// Describes the picked piece or, while stepping through the load, the latest one.
fn piece_card(stage: Stage, showing: Showing) -> Option<AnyView> {
    let picked = stage.picked.get().filter(|&picked| picked < stage.shown());
    let index = picked.or_else(|| stage.cursor.get().and(stage.shown().checked_sub(1)))?;
    let (outcome, load) = showing.get()?;
    let piece = outcome.plan.loads[load].placements.get(index)?;
    let numbers = showing.numbers(&outcome);
    let lines = [
        (
            t!("piece-step"),
            t!("part-of", part = numbers.count(index + 1), whole = numbers.count(stage.total())),
        ),
        (t!("piece-size"), numbers.size(&piece.extent())),
        (t!("weight"), numbers.weight(outcome.item(&piece.item).weight.to_f64())),
        (t!("piece-x"), numbers.length(piece.x)),
        (t!("piece-y"), numbers.length(piece.y)),
        (t!("piece-z"), numbers.length(piece.z)),
    ];
    let card = view! {
        <aside class="piece" aria-label=t!("piece")>
            <h3><i class="swatch" style:background=showing.colour(&piece.item)></i> <span>{piece.item.clone()}</span></h3>
            <dl>{lines.map(|(label, value)| view! { <dt>{label}</dt><dd>{value}</dd> })}</dl>
        </aside>
    };
    Some(card.into_any())
}
