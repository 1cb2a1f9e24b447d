//! The vehicle from the side. Dragging an axle or the kingpin types its position.

use crate::draft::{Key, Role};
use crate::drawing::{Handle, SideView};
use crate::t;
use crate::ui::Editor;
use leptos::prelude::*;
use loadwright_formats::number;
use loadwright_model::Field;
use web_sys::{Element, PointerEvent};

/// Both figures are those of the drag's start, since the drawing rescales as an axle moves.
#[derive(Clone)]
struct Drag {
    handle: Handle,
    pointer: f64,
    millimetres_per_pixel: f64,
}

/// The cell that holds a handle's position.
fn cell_of(editor: Editor, container: Key, handle: &Handle) -> Option<(Key, Field)> {
    let Some(axle) = handle.axle else { return Some((container, Field::Kingpin)) };
    let draft = editor.draft.read_untracked();
    Some((draft.parts(container, Role::of(axle).0).next()?.key, Field::X))
}

pub(super) fn side_view(key: Key) -> AnyView {
    let editor = Editor::get();
    // While a figure is half typed, the last drawing stays.
    let drawing = Memo::new(move |last: Option<&Option<SideView>>| {
        let draft = editor.draft.read();
        let drawn = draft.read_container(key).and_then(|it| SideView::new(&it, draft.units));
        drawn.or_else(|| last.cloned().flatten())
    });
    let drag = StoredValue::new(None::<Drag>);
    let start = move |event: PointerEvent| {
        let target: Element = event_target(&event);
        let index: usize = target.get_attribute("data-handle")?.parse().ok()?;
        // The handles are drawn anew as they move, so the figure around them keeps the pointer.
        let figure = target.closest("figure").ok()??;
        figure.set_pointer_capture(event.pointer_id()).ok()?;
        let SideView { view_box: [_, _, width, _], handles, .. } = drawing.get_untracked()?;
        Some(Drag {
            handle: handles.get(index)?.clone(),
            pointer: f64::from(event.client_x()),
            millimetres_per_pixel: width / figure.get_bounding_client_rect().width(),
        })
    };
    let follow = move |event: PointerEvent| {
        let Some(Drag { handle, pointer, millimetres_per_pixel }) = drag.get_value() else {
            return;
        };
        let Some((row, field)) = cell_of(editor, key, &handle) else { return };
        let distance = (f64::from(event.client_x()) - pointer) * millimetres_per_pixel;
        let numbers = editor.draft.read_untracked().numbers();
        let text = number::write(handle.dragged(distance, numbers.units.length).0, numbers.mark);
        if editor.draft.read_untracked().text(row, field) != text {
            editor.type_into(row, field, &text);
        }
    };
    let end = move |_| {
        drag.set_value(None);
        editor.history.write().end_typing();
    };
    view! {
        <figure class="side-view" on:pointerdown=move |event| drag.set_value(start(event))
            on:pointermove=follow on:pointerup=end on:pointercancel=end>
            {move || drawing.get().map(|drawing| picture(editor, drawing))}
        </figure>
    }
    .into_any()
}

fn picture(editor: Editor, drawing: SideView) -> AnyView {
    let [left, top, width, height] = drawing.view_box;
    let numbers = editor.draft.read_untracked().numbers();
    let path = |class: &'static str, outline: String, handle: Option<usize>| {
        view! { <path class=class d=outline data-handle=handle /> }.into_any()
    };
    let mut shapes = vec![
        path("road", drawing.road, None),
        path("frame", drawing.frame, None),
        path(if drawing.is_open { "body open" } else { "body" }, drawing.body, None),
        path("obstacles", drawing.obstacles, None),
        path("cab", drawing.cab, None),
        path("window", drawing.window, None),
    ];
    for (index, handle) in drawing.handles.into_iter().enumerate() {
        let class = if handle.axle.is_some() { "wheels" } else { "kingpin" };
        let figure = numbers.rounded(handle.position.to_f64(), 2);
        shapes.extend([
            path(class, handle.outline, Some(index)),
            path("hubs", handle.hubs, Some(index)),
            view! { <text x=handle.x y=handle.label_y data-handle=index>{figure}</text> }
                .into_any(),
        ]);
    }
    view! {
        <svg viewBox=format!("{left:.0} {top:.0} {width:.0} {height:.0}") font-size=width / 48.0
            role="img" aria-label=t!("side-view")>
            {shapes}
        </svg>
    }
    .into_any()
}
