//! What no pattern can beat.

use super::Floor;
use crate::base::geometry::{X, Y};

/// Stand-ins for the piece are tried with short sides up to this.
const MOST_STAND_IN: i64 = 32;
/// A side that takes more pieces than this loses too little at its end to be worth the search.
const MOST_IN_A_ROW: i64 = 200;

/// A pattern stays one if its piece is given other sizes, as long as the floor grows to hold every
/// row that it held (Dowsland). So Barnes's bound for any such stand-in holds too.
pub(super) fn most_pieces(floor: &Floor) -> i64 {
    let size = floor.size.map(i64::from);
    let [a, b] = floor.piece.map(i64::from);
    let long = a.max(b);
    let short = a.min(b);
    if size[X].max(size[Y]) / long > MOST_IN_A_ROW {
        return barnes(size, [long, short]);
    }
    let bound_with = |piece: [i64; 2]| {
        let longest_row = |side: i64| {
            let row = |longs: i64| longs * piece[0] + (side - longs * long) / short * piece[1];
            (0..=side / long).map(row).max().unwrap_or(0)
        };
        barnes(size.map(longest_row), piece)
    };
    let mut least = bound_with([long, short]);
    for side in 1..=MOST_STAND_IN.min(short) {
        let in_proportion = side * long / short;
        least =
            least.min(bound_with([in_proportion, side])).min(bound_with([in_proportion + 1, side]));
    }
    least
}

/// Barnes's bound: a piece is a bundle of bars of either of its sides, and bars waste this much.
pub(super) fn barnes(size: [i64; 2], piece: [i64; 2]) -> i64 {
    let waste = |bar: i64| {
        let [r, s] = size.map(|side| side % bar);
        (r * s).min((bar - r) * (bar - s))
    };
    (size[X] * size[Y] - waste(piece[X]).max(waste(piece[Y]))) / (piece[X] * piece[Y])
}

/// The same for the rectangles `lower` and `upper`, one on the other and flush on the left.
///
/// Colour the unit cells along diagonals, with as many colours as a bar is long. Each bar covers
/// one cell of each, so the rarest colour bounds the bars.
pub(super) fn barnes_for_ell(lower: [i64; 2], upper: [i64; 2], piece: [i64; 2]) -> i64 {
    let bars = |bar: i64, rects: [[i64; 2]; 2]| {
        let rests = rects.map(|rect| rect.map(|side| side % bar));
        let offsets = [0, rests[0][Y]];
        let cells = |colour: i64| {
            let uneven = |([r, s], offset): ([i64; 2], i64)| {
                let on =
                    |diagonal: i64| (diagonal + 1).min(r).min(s).min(r + s - 1 - diagonal).max(0);
                let own = (colour - offset).rem_euclid(bar);
                on(own) + on(own + bar)
            };
            rests.into_iter().zip(offsets).map(uneven).sum::<i64>()
        };
        // The count is linear between the diagonals through the rests' corners.
        let bends =
            (0..2).flat_map(|i| [offsets[i] - 1, offsets[i] + rests[i][X] + rests[i][Y] - 1]);
        let even: i64 = (0..2).map(|i| rects[i][X] * rects[i][Y] - rests[i][X] * rests[i][Y]).sum();
        even / bar + bends.map(cells).min().unwrap_or(0)
    };
    let pieces = |side: usize| {
        bars(piece[side], [lower, upper]).min(bars(piece[side], [upper, lower])) / piece[1 - side]
    };
    pieces(X).min(pieces(Y))
}
