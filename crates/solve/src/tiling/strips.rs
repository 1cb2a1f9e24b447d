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
    let (mut lengths, mut next) = (vec![0], [0, 0]);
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
    let (mut size, mut margin) = (floor.size, Vec::<Patch>::new());
    for _axis in [X, Y] {
        if size[X] > longest {
            let (thickness, strip) = densest_strip(floor.piece, size[Y], longest / 2);
            let times = (size[X] - longest + thickness - 1) / thickness;
            size[X] -= times * thickness;
            margin.extend(strip.into_iter().map(|mut patch| {
                (patch.low[X], patch.count[X]) = (size[X], patch.count[X] * times);
                patch
            }));
        }
        size = turned(size);
        margin.iter_mut().for_each(|patch| *patch = patch.transposed());
    }
    Some((Floor { size, ..floor }, margin))
}

/// A strip across `breadth`: one row, or two bands of the least length at which both end flush.
fn densest_strip(piece: [i32; 2], breadth: i32, thickest: i32) -> (i32, Vec<Patch>) {
    let row =
        |piece: [i32; 2]| (piece[X], vec![Patch::filling([0; 2], [piece[X], breadth], piece)]);
    let flush = (1..=thickest / piece[X]).map(|n| n * piece[X]).find(|it| it % piece[Y] == 0);
    let bands = flush.into_iter().flat_map(|thickness| {
        (0..=(breadth / piece[Y]).min(thickness / piece[Y])).map(move |rows| {
            let split = rows * piece[Y];
            let near = Patch::filling([0; 2], [thickness, split], piece);
            (
                thickness,
                vec![near, Patch::filling([0, split], [thickness, breadth - split], turned(piece))],
            )
        })
    });
    let density =
        |(thickness, strip): &(i32, Vec<Patch>)| count(strip) as f64 / f64::from(*thickness);
    bands
        .chain([row(turned(piece))])
        .fold(row(piece), |best, it| if density(&it) > density(&best) { it } else { best })
}
