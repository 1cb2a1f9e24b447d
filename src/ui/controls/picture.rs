//! A load as a still picture.

use crate::drawing::Oblique;
use crate::scene::{colour_from_hex, css};
use leptos::prelude::*;
use loadwright_model::{Container, Load};

const WOOD: &str = "#c79e6b";

pub fn picture<'a>(
    container: &Container,
    load: &Load,
    label: String,
    colour_of: impl Fn(&str) -> Option<&'a String>,
) -> AnyView {
    let Oblique { view_box, walls, faces } = Oblique::new(container, load);
    let faces = faces.into_iter().map(|face| {
        let colour = colour_from_hex(face.item.and_then(&colour_of).map_or(WOOD, String::as_str));
        view! { <path d=face.outline fill=css(colour.map(|it| it * [0.8, 0.9, 1.0][face.axis])) /> }
    });
    view! {
        <svg class="picture" viewBox=view_box role="img" aria-label=label>
            {walls.into_iter().map(|outline| view! { <path class="hold" d=outline /> }).collect_view()}
            {faces.collect_view()}
        </svg>
    }
    .into_any()
}
