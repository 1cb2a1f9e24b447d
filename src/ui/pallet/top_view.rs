//! A layer from above: small for the gallery, or with its dimensions.

use crate::drawing::{Dimension, Outline, TopView};
use crate::text::Numbers;
use leptos::prelude::*;
use loadwright_model::{Layer, Pallet};

/// With `numbers`, it is dimensioned.
pub(super) fn top_view(layer: &Layer, pallet: &Pallet, numbers: Option<Numbers>) -> AnyView {
    let TopView { deck, pieces, outline, bounds: [x, y, width, height], dimensions } =
        TopView::new(layer, pallet);
    let lying = |way: bool| {
        pieces
            .iter()
            .filter(|piece| piece.1 == way)
            .map(|piece| outline.path(piece.0))
            .collect::<String>()
    };
    let margin = if numbers.is_some() { 24.0 } else { 3.0 };
    view! {
        <svg class="top-view" aria-hidden=numbers.is_none().to_string()
            viewBox=format!("{} {} {} {}", x - margin, y - margin, width + 2.0 * margin, height + 2.0 * margin)>
            <path class="deck" d=Outline::Rectangle.path(deck) />
            <path class="along" d=lying(false) />
            <path class="across" d=lying(true) />
            {numbers.map(|numbers| dimensions.into_iter().map(|it| dimension(it, [x, y], numbers)).collect_view())}
        </svg>
    }
    .into_any()
}

fn dimension(dimension: Dimension, corner: [f64; 2], numbers: Numbers) -> impl IntoView {
    let (line, place) = dimension.drawn(corner);
    view! {
        <path class="dimension" d=line />
        {dimension.length.map(|length| view! { <text transform=place>{numbers.rounded(length.to_f64(), 3)}</text> })}
    }
}
