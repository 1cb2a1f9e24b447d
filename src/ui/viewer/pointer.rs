//! Orbit, pan, zoom, pick and drag, by mouse, touch and keyboard.

use super::Stage;
use super::canvas::listen;
use crate::scene::{Camera, Point};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, HtmlCanvasElement, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

/// A press that travels fewer pixels than this is a tap.
const TAP_TRAVEL: f32 = 6.0;
/// A dragged piece snaps from this many pixels away.
const SNAP: f32 = 8.0;
/// The type of what is dragged from the list of leftovers: the name of an item.
pub const LEFTOVER: &str = "application/x-loadwright-item";

#[derive(Default)]
struct Gesture {
    /// The pointers that are down, with where they last were.
    pointers: Vec<(i32, [f32; 2])>,
    travel: f32,
    /// Where a selected piece was taken hold of.
    held: Option<Point>,
}

/// Where the event is in view coordinates.
fn position(stage: Stage, event: &MouseEvent) -> [f32; 2] {
    let [width, height] = stage.size.get_untracked();
    [2.0 * event.offset_x() as f32 / width - 1.0, 1.0 - 2.0 * event.offset_y() as f32 / height]
}

fn move_camera(stage: Stage, change: impl FnOnce(&mut Camera, Point, f32)) {
    if let Some(scene) = stage.scene.get_untracked() {
        stage.camera.update(|camera| change(camera, scene.extent, untrack(|| stage.aspect())));
    }
}

pub(super) fn attach(canvas: &HtmlCanvasElement, stage: Stage) {
    let gesture = StoredValue::new(Gesture::default());
    listen(canvas, "pointerdown", move |event| {
        let event: PointerEvent = event.unchecked_into();
        drop(event_target::<HtmlCanvasElement>(&event).set_pointer_capture(event.pointer_id()));
        let mut gesture = gesture.write_value();
        gesture.travel =
            if gesture.pointers.is_empty() && event.button() == 0 { 0.0 } else { TAP_TRAVEL };
        gesture.pointers.push((event.pointer_id(), position(stage, &event)));
        stage.adjuster.iter().for_each(|adjuster| adjuster.end_drag());
        let hit = untrack(|| stage.hit(position(stage, &event)))
            .filter(|_| gesture.travel == 0.0 && !event.shift_key());
        gesture.held = hit
            .filter(|hit| stage.adjuster.is_some_and(|it| it.begin_drag(hit.0)))
            .map(|hit| hit.1);
    });
    listen(canvas, "pointermove", move |event| {
        gesture.write_value().drag(stage, event.unchecked_ref())
    });
    for name in ["pointerup", "pointercancel"] {
        listen(canvas, name, move |event| {
            let event: PointerEvent = event.unchecked_into();
            let mut gesture = gesture.write_value();
            gesture.pointers.retain(|(id, _)| *id != event.pointer_id());
            stage.adjuster.iter().for_each(|adjuster| adjuster.end_drag());
            if name == "pointerup" && gesture.travel < TAP_TRAVEL {
                let piece = untrack(|| stage.hit(position(stage, &event))).map(|hit| hit.0);
                match stage.adjuster.filter(|it| it.is_on.get_untracked()) {
                    Some(adjuster) => adjuster
                        .select(piece, event.shift_key() || event.ctrl_key() || event.meta_key()),
                    None => stage.tap(piece),
                }
            }
        });
    }
    for name in ["dragover", "drop"] {
        listen(canvas, name, move |event| {
            let event: DragEvent = event.unchecked_into();
            let Some(data) =
                event.data_transfer().filter(|data| data.types().includes(&LEFTOVER.into(), 0))
            else {
                return;
            };
            event.prevent_default();
            if let (Some(adjuster), Some(scene), "drop") =
                (stage.adjuster, stage.scene.get_untracked(), name)
            {
                let at = position(stage, &event);
                let point = untrack(|| {
                    stage.hit(at).map_or_else(
                        || stage.frame(&scene).ray(at).across(Point { z: 0.0, ..scene.size / 2.0 }),
                        |hit| hit.1,
                    )
                });
                adjuster.put_in(
                    &data.get_data(LEFTOVER).unwrap_or_default(),
                    Some([point.x, point.y].map(|it| scene.millionths(it))),
                );
            }
        });
    }
    listen(canvas, "wheel", move |event| {
        event.prevent_default();
        let event: WheelEvent = event.unchecked_into();
        let pixels = event.delta_y() as f32 * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        // A trackpad's pinch arrives as small wheel steps with the control key.
        let factor = (-pixels * if event.ctrl_key() { 0.01 } else { 0.0015 }).exp();
        move_camera(stage, |camera, extent, aspect| {
            camera.zoom(factor, position(stage, &event), extent, aspect)
        });
    });
    listen(canvas, "contextmenu", |event| event.prevent_default());
    listen(canvas, "keydown", move |event| on_key(stage, event.unchecked_ref()));
}

impl Gesture {
    fn drag(&mut self, stage: Stage, event: &PointerEvent) {
        let Some(index) = self.pointers.iter().position(|(id, _)| *id == event.pointer_id()) else {
            return;
        };
        let now = position(stage, event);
        let was = std::mem::replace(&mut self.pointers[index].1, now);
        let [width, height] = stage.size.get_untracked();
        let pixels =
            |a: [f32; 2], b: [f32; 2]| ((a[0] - b[0]) * width).hypot((a[1] - b[1]) * height) / 2.0;
        self.travel += pixels(was, now);
        if self.travel < TAP_TRAVEL {
            return;
        }
        if let (Some(held), Some(adjuster), Some(scene)) =
            (self.held, stage.adjuster, stage.scene.get_untracked())
        {
            let frame = untrack(|| stage.frame(&scene));
            let [here, beside] = [0.0, 2.0 * SNAP / width]
                .map(|aside| frame.ray([now[0] + aside, now[1]]).across(held));
            let reach = scene.millionths((beside.x - here.x).hypot(beside.y - here.y));
            return adjuster.drag_to(
                [here.x - held.x, here.y - held.y].map(|it| scene.millionths(it.clamp(-2.0, 2.0))),
                reach,
            );
        }
        let by = [now[0] - was[0], now[1] - was[1]];
        let other = self.pointers.iter().find(|(id, _)| *id != event.pointer_id());
        move_camera(stage, |camera, extent, aspect| match other {
            Some(&(_, other)) => {
                let middle = [0, 1].map(|axis| (now[axis] + other[axis]) / 2.0);
                camera.pan(by.map(|c| c / 2.0), extent, aspect);
                camera.zoom(
                    pixels(now, other).max(1.0) / pixels(was, other).max(1.0),
                    middle,
                    extent,
                    aspect,
                );
            }
            None if event.buttons() > 1 || event.shift_key() => camera.pan(by, extent, aspect),
            None => camera.orbit(by, aspect),
        });
    }
}

fn on_key(stage: Stage, event: &KeyboardEvent) {
    const STEP: f32 = 0.08;
    let (by, factor) = match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
        key if !event.shift_key() && stage.adjust_by_key(key) => return event.prevent_default(),
        "ArrowLeft" => (Some([-STEP, 0.0]), 1.0),
        "ArrowRight" => (Some([STEP, 0.0]), 1.0),
        "ArrowUp" => (Some([0.0, STEP]), 1.0),
        "ArrowDown" => (Some([0.0, -STEP]), 1.0),
        "+" | "=" => (None, 1.25),
        "-" => (None, 0.8),
        "Escape" => return stage.picked.set(None),
        _ => return,
    };
    event.prevent_default();
    move_camera(stage, |camera, extent, aspect| match by {
        Some(by) if event.shift_key() => camera.pan(by, extent, aspect),
        Some(by) => camera.orbit(by, aspect),
        None => camera.zoom(factor, [0.0; 2], extent, aspect),
    });
}
