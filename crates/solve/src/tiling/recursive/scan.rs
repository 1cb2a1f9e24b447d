//! Goes through a shape's cuts, and keeps those whose parts' bounds add up to the target.

use super::Phase;
use super::cuts::{Bend, Cut, Shape};
use super::memo::{Memo, Point};
use crate::base::geometry::{X, Y};

/// The cuts of `shape` that begin at the raster point with the index `row`.
#[derive(Clone, Copy)]
pub(super) struct Query<'a> {
    pub shape: Shape,
    pub raster: &'a [Vec<Point>; 2],
    pub row: usize,
    pub target: i32,
}

/// Returns the ticks that it took.
pub(super) fn promising(memo: &mut Memo, query: Query, phase: Phase, open: &mut Vec<Cut>) -> usize {
    open.clear();
    match phase {
        Phase::Pinwheels => pinwheels(memo, query, open),
        Phase::Ells => bends(memo, query, X, open) + bends(memo, query, Y, open),
    }
}

fn pinwheels(
    memo: &Memo,
    Query { shape, raster, row, target }: Query,
    open: &mut Vec<Cut>,
) -> usize {
    let Some(&x1) = raster[X].get(row) else { return 1 };
    let [x, y] = shape.outer;
    let upper = |x, y| memo.rectangle(x, y).upper;
    let less = |whole, part| memo.less(whole, part);
    if x1 == 0 {
        let across =
            |&&at: &&Point| 0 < at && at < y && upper(x, at) + upper(x, less(y, at)) >= target;
        open.extend(raster[Y].iter().filter(across).map(|&at| Cut::Pinwheel([0; 2], [at; 2])));
        return raster[Y].len();
    } else if x1 < x && upper(x1, y) + upper(less(x, x1), y) >= target {
        open.push(Cut::Pinwheel([x1; 2], [0; 2]));
    }
    // The least area that a part wastes, against what the target leaves to waste.
    let waste = |length: i32, width: i32, pieces: i32| {
        i64::from(length) * i64::from(width) - i64::from(pieces) * memo.piece_area()
    };
    let length = memo.length(x);
    let width = memo.length(y);
    let near = memo.length(x1);
    let spare = waste(length, width, target);
    let mut looks = 0;
    let inside = |axis: usize, from: usize| {
        raster[axis].get(from..raster[axis].len() - 1).unwrap_or_default()
    };
    for (index, &y1) in inside(Y, 1).iter().enumerate() {
        let first = upper(x1, less(y, y1));
        let spare = spare - waste(near, width - memo.length(y1), first);
        if spare < 0 {
            continue;
        }
        for &y2 in inside(Y, index + 2) {
            let second = upper(less(x, x1), less(y, y2));
            looks += 1;
            if waste(length - near, width - memo.length(y2), second) > spare {
                continue;
            }
            looks += inside(X, row + 1).len();
            for &x2 in inside(X, row + 1) {
                let rest =
                    upper(x2, y1) + upper(less(x, x2), y2) + upper(less(x2, x1), less(y2, y1));
                if first + second + rest >= target {
                    open.push(Cut::Pinwheel([x1, x2], [y1, y2]));
                }
            }
        }
    }
    5 + looks / 3
}

/// The bent cuts of the shape as seen with `axis` as its length.
fn bends(memo: &mut Memo, query: Query, axis: usize, open: &mut Vec<Cut>) -> usize {
    let is_transposed = axis == Y;
    let Query { shape: whole, raster, row, target } = query;
    let shape = if is_transposed { whole.transposed() } else { whole };
    let along = &raster[axis];
    let across = &raster[1 - axis];
    let Some(&a) = along.get(row).filter(|&&a| a <= shape.inner[X]) else { return 1 };
    let needed = i64::from(target) * memo.piece_area();
    let area = memo.area(shape);
    let mut ticks = 2;
    let mut consider = |bend: Bend, b: Point| {
        let halves = bend.shapes(shape, [a, b], memo);
        let areas = halves.map(|half| memo.area(half));
        ticks += 1;
        if areas[0] + areas[1] >= needed && areas[0].max(areas[1]) < area {
            ticks += 4;
            if memo.known(halves[0]).upper + memo.known(halves[1]).upper >= target {
                open.push(Cut::Bent { bend, at: [a, b], is_transposed });
            }
        }
    };
    for &b in across {
        if b <= shape.inner[Y] && !is_transposed {
            consider(Bend::Nested, b);
        }
        if shape.is_rectangle() {
            along[row + 1..].iter().for_each(|&c| consider(Bend::Step(c), b));
            continue;
        }
        if b <= shape.inner[Y] {
            consider(Bend::Rising, b);
        }
        if b >= shape.inner[Y] {
            consider(Bend::Falling, b);
            consider(Bend::Hook, b);
        }
    }
    ticks
}
