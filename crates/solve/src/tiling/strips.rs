//! Cuts a large floor down to a core that the methods can solve, with plain strips around it.

use super::{Floor, Patch, count, turned};
use crate::base::geometry::{X, Y};

/// The most lengths that rows of pieces may have along a side of the core. Tables grow with its
/// square. Floors of up to some 300 pieces stay whole.
const MOST_POINTS: usize = 240;
/// Nor is a side longer than this many square pieces: `four-block` grows with its fourth power.
const MOST_IN_A_ROW: i64 = 32;

/// The lengths of all rows of pieces, from 0 up to `end` or until there are enough.
pub(super) fn row_lengths([a, b]: [i32; 2], end: i32) -> Vec<i32> {
    let mut lengths = vec![0];
    let mut next = [0, 0];
    loop {
        let longer = [lengths[next[0]] + a, lengths[next[1]] + b];
        let least = longer[0].min(longer[1]);
        if least > end || lengths.len() == MOST_POINTS {
            return lengths;
        }
        lengths.push(least);
        next = [0, 1].map(|side| next[side] + usize::from(longer[side] == least));
    }
}

/// The core, which is at the origin, and the strips. `None` for a piece too thin to have one.
pub(super) fn core(floor: Floor) -> Option<(Floor, Vec<Patch>)> {
    let widest = MOST_IN_A_ROW * (i64::from(floor.piece[X]) * i64::from(floor.piece[Y])).isqrt();
    let side = floor.size[X].max(floor.size[Y]);
    let lengths = row_lengths(floor.piece, widest.min(side.into()) as i32);
    let longest = *lengths.last()?;
    if lengths.len() < MOST_POINTS && i64::from(side) <= widest {
        return Some((floor, Vec::new()));
    } else if longest < 2 * floor.piece[X].max(floor.piece[Y]) {
        return None;
    }
    let mut size = floor.size;
    let mut margin: Vec<Patch> = Vec::new();
    for _axis in [X, Y] {
        if size[X] > longest {
            let Strip { thickness, patches } = densest_strip(floor.piece, size[Y], longest / 2);
            let times = (size[X] - longest + thickness - 1) / thickness;
            size[X] -= times * thickness;
            for mut patch in patches {
                patch.low[X] = size[X];
                patch.count[X] *= times;
                margin.push(patch);
            }
        }
        size = turned(size);
        margin.iter_mut().for_each(|patch| *patch = patch.transposed());
    }
    Some((Floor { size, ..floor }, margin))
}

struct Strip {
    thickness: i32,
    patches: Vec<Patch>,
}

impl Strip {
    fn density(&self) -> f64 {
        count(&self.patches) as f64 / f64::from(self.thickness)
    }
}

/// A strip across `breadth`: one row, or two bands of the least length at which both end flush.
fn densest_strip(piece: [i32; 2], breadth: i32, thickest: i32) -> Strip {
    let row = |piece: [i32; 2]| Strip {
        thickness: piece[X],
        patches: vec![Patch::filling([0; 2], [piece[X], breadth], piece)],
    };
    let mut best = row(piece);
    let mut offer = |strip: Strip| {
        if strip.density() > best.density() {
            best = strip;
        }
    };
    let flush = (1..=thickest / piece[X]).map(|n| n * piece[X]).find(|it| it % piece[Y] == 0);
    if let Some(thickness) = flush {
        for rows in 0..=breadth.min(thickness) / piece[Y] {
            let split = rows * piece[Y];
            let near = Patch::filling([0; 2], [thickness, split], piece);
            let far = Patch::filling([0, split], [thickness, breadth - split], turned(piece));
            offer(Strip { thickness, patches: vec![near, far] });
        }
    }
    offer(row(turned(piece)));
    best
}
