//! Draws the items' names into one texture, a cell each.

use leptos::prelude::document;
use three_d::core::{Context, Interpolation, Mipmap, Texture2D, Wrapping};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Every WebGL2 device takes a texture of this size.
const MOST_PIXELS: usize = 2048;
const CELL_WIDTH: usize = 512;
/// A cell is this many times wider than high.
pub(super) const CELL_ASPECT: usize = 8;
const MOST_LETTERS: usize = 22;

pub(super) struct Labels {
    pub texture: Texture2D,
    /// Cells across and down.
    pub cells: [f32; 2],
    /// For each label, the share of its cell's width that the text takes.
    pub widths: Vec<f32>,
}

impl Labels {
    pub fn new(context: &Context, names: &[String]) -> Option<Self> {
        let mut cell_width = CELL_WIDTH;
        while (MOST_PIXELS / cell_width).pow(2) * CELL_ASPECT < names.len() {
            cell_width /= 2;
        }
        let (columns, cell_height) = (MOST_PIXELS / cell_width, cell_width / CELL_ASPECT);
        let rows = names.len().div_ceil(columns).max(1);
        let (width, height) = (MOST_PIXELS as u32, (rows * cell_height) as u32);

        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        canvas.set_width(width);
        canvas.set_height(height);
        let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        pen.set_font(&format!("600 {}px Inter, system-ui, sans-serif", cell_height * 5 / 8));
        pen.set_text_baseline("middle");
        let margin = cell_height as f64 / 4.0;
        let room = cell_width as f64 - 2.0 * margin;
        let mut widths = Vec::with_capacity(names.len());
        for (index, name) in names.iter().enumerate() {
            let mut text: String = name.chars().take(MOST_LETTERS).collect();
            text.extend((text.len() < name.len()).then_some('…'));
            let x = (index % columns * cell_width) as f64 + margin;
            let y = (index / columns * cell_height + cell_height / 2) as f64;
            pen.fill_text_with_max_width(&text, x, y, room).ok()?;
            let taken = pen.measure_text(&text).ok()?.width().min(room) + 2.0 * margin;
            widths.push((taken / cell_width as f64) as f32);
        }

        let pixels = pen.get_image_data(0.0, 0.0, width.into(), height.into()).ok()?.data();
        let ink: Vec<u8> = pixels.iter().skip(3).step_by(4).copied().collect();
        let (smooth, edge) = (Interpolation::Linear, Wrapping::ClampToEdge);
        let mipmap = Some(Mipmap { max_ratio: 8, ..Mipmap::default() });
        let texture =
            Texture2D::new_empty::<u8>(context, width, height, smooth, smooth, mipmap, edge, edge);
        texture.fill(&ink);
        Some(Self { texture, cells: [columns as f32, rows as f32], widths })
    }
}
