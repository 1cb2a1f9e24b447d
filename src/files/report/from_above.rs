//! The drawings of a mixed pallet's steps: from above, the new cases over the grey ones that are on.

use super::html::Html;
use super::views::{Mark, filled, marked, outline, path, svg};
use crate::drawing::Outline;
use crate::planning::{PalletAlone, solids};
use crate::tag;
use loadwright_model::{Axis, Length, Placement};
use std::ops::Range;

/// The longer side of the pallet in the drawing.
const SIZE: f64 = 240.0;
/// What shows of an earlier case is not drawn if it is narrower than this.
const SLIVER: f64 = 1.5;
/// The greys of the lowest and the highest of the earlier cases. Higher is lighter.
const GREYS: [f64; 2] = [176.0, 240.0];

/// `x`, `y`, width and height, with `y` downwards.
type Rect = [f64; 4];

/// The top of an earlier case.
struct Top {
    rect: Rect,
    form: Outline,
    level: f64,
    /// What later cases have left uncovered.
    uncovered: Vec<Rect>,
}

fn without([x, y, width, height]: Rect, cover: Rect) -> Vec<Rect> {
    let [left, right] = [cover[0], cover[0] + cover[2]].map(|it| it.clamp(x, x + width));
    let [top, bottom] = [cover[1], cover[1] + cover[3]].map(|it| it.clamp(y, y + height));
    if left == right || top == bottom {
        return vec![[x, y, width, height]];
    }
    let parts = [
        [x, y, left - x, height],
        [right, y, x + width - right, height],
        [left, y, right - left, top - y],
        [left, bottom, right - left, y + height - bottom],
    ];
    parts.into_iter().filter(|part| part[2].min(part[3]) > SLIVER).collect()
}

/// One drawing for each of `steps`. The front of the pallet is at the bottom.
pub fn steps(
    pallet: &PalletAlone,
    steps: &[Range<usize>],
    mark: impl Fn(&str) -> Mark,
) -> Vec<Html> {
    let scale = SIZE / pallet.room.length.max(pallet.room.width).to_f64();
    let [length, width] = [pallet.room.length, pallet.room.width].map(|it| it.to_f64() * scale);
    let rect = |[corner, extent]: [[Length; 3]; 2]| {
        let [x, y, wide, deep] =
            [corner[0], corner[1], extent[0], extent[1]].map(|it| it.to_f64() * scale);
        [x, width - y - deep, wide, deep]
    };
    let deck = rect(pallet.deck().lengths());
    let form = |case: &Placement| Outline::of(case.axis, Axis::Z);
    // Buried cases are dropped as the pallet grows, or a long report would have millions of them.
    let mut tops: Vec<Top> = Vec::new();
    let drawing = |step: &Range<usize>| {
        let cases = &pallet.load.placements[step.clone()];
        let highest = tops.last().map_or(1.0, |top| top.level);
        let earlier = tops.iter().map(|top| {
            filled(
                (GREYS[0] + (GREYS[1] - GREYS[0]) * top.level / highest) as u8,
                &top.form.path(top.rect),
            )
        });
        let new = |case: &Placement| {
            marked(&Vec::from_iter(solids(case).map(rect)), form(case), &mark(&case.item))
        };
        let content = tag!(
            "g",
            path("deck", &outline(deck)),
            tag!("g class=earlier", earlier.collect::<Html>()),
            tag!("g class=new", cases.iter().map(new).collect::<Html>()),
            path("front", &format!("M{:.1} {:.1}l8 9h-16z", length / 2.0, width + 3.0)),
        );
        for (bounds, form) in cases.iter().flat_map(|case| solids(case).map(|it| (it, form(case))))
        {
            let (rect, level) = (rect(bounds), (bounds[0][2] + bounds[1][2]).to_f64());
            for top in tops.iter_mut().filter(|top| top.level < level) {
                top.uncovered =
                    top.uncovered.iter().flat_map(|&part| without(part, rect)).collect();
            }
            tops.retain(|top| !top.uncovered.is_empty());
            let place = tops.partition_point(|top| top.level <= level);
            tops.insert(place, Top { rect, form, level, uncovered: vec![rect] });
        }
        svg("above", format!("-2 -2 {:.0} {:.0}", length + 4.0, width + 15.0), content)
    };
    steps.iter().map(drawing).collect()
}
