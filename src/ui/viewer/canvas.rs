//! The canvas: keeps a renderer alive on it, and draws at most once a frame when the stage changes.

use super::renderer::{Picture, Renderer};
use super::{Stage, pointer};
use crate::t;
use leptos::html::Canvas;
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlCanvasElement, ResizeObserver};

/// Denser screens than this cost tablets more than the eye gains.
const MOST_PIXEL_RATIO: f64 = 2.0;

pub(super) fn canvas(stage: Stage, has_webgl: RwSignal<bool>) -> impl IntoView {
    let node = NodeRef::<Canvas>::new();
    let renderer = StoredValue::new_local(None::<Renderer>);
    let latest = StoredValue::new(None::<Picture>);
    let (rebuilt, is_due) = (Trigger::new(), StoredValue::new(false));
    let draw = move || {
        if let (Some(picture), Some(renderer)) =
            (&*latest.read_value(), &mut *renderer.write_value())
        {
            renderer.draw(picture);
        }
    };

    node.on_load(move |canvas: HtmlCanvasElement| {
        let build = move |canvas: &HtmlCanvasElement| {
            renderer.set_value(Renderer::new(canvas));
            has_webgl.set(renderer.with_value(Option::is_some));
            rebuilt.notify();
        };
        // Compiling the shaders would hold up the page's first paint, so it comes just after.
        let first = canvas.clone();
        request_animation_frame(move || set_timeout(move || build(&first), Duration::ZERO));
        listen(&canvas, "webglcontextlost", move |event| {
            // Without this the browser would not restore the context.
            event.prevent_default();
            renderer.set_value(None);
        });
        listen(&canvas, "webglcontextrestored", move |event| build(&event_target(&event)));
        listen(&canvas, "redraw", move |_| draw());
        let observed = canvas.clone();
        let measure = move || {
            stage.size.set([observed.client_width() as f32, observed.client_height() as f32])
        };
        let measure = Closure::<dyn Fn()>::new(measure).into_js_value();
        ResizeObserver::new(measure.unchecked_ref())
            .iter()
            .for_each(|observer| observer.observe(&canvas));
        pointer::attach(&canvas, stage);
    });

    Effect::new(move || {
        rebuilt.track();
        let Some(scene) = stage.scene.get() else { return };
        let ratio = window().device_pixel_ratio().min(MOST_PIXEL_RATIO) as f32;
        let picture = Picture {
            frame: stage.frame(&scene),
            pixels: stage.size.get().map(|side| (side * ratio).round().max(1.0) as u32),
            ratio,
            cursor: stage.cursor.get().unwrap_or(f32::MAX).min(scene.count() as f32),
            picked: stage.picked.get(),
            offset: stage
                .adjuster
                .map_or([0; 3], |it| it.offset.get())
                .map(|by| (by as f64 / 1e6 / scene.scale) as f32)
                .into(),
            scene,
        };
        latest.set_value(Some(picture));
        if !std::mem::replace(&mut *is_due.write_value(), true) {
            request_animation_frame(move || {
                is_due.set_value(false);
                draw();
            });
        }
    });
    view! { <canvas node_ref=node tabindex="0" role="img" aria-label=t!("view-label")></canvas> }
}

/// Listens for as long as the page lives, as the canvas does.
pub(super) fn listen(canvas: &HtmlCanvasElement, name: &str, handler: impl FnMut(Event) + 'static) {
    let handler = Closure::<dyn FnMut(Event)>::new(handler).into_js_value();
    drop(canvas.add_event_listener_with_callback(name, handler.unchecked_ref()));
}
