//! Turns an arrangement that fits as geometry into a load that keeps the rules.

use super::fit::Piece;
use super::symmetry;
use crate::base::geometry::{X, Y, Z};
use crate::base::shape::{Body, Isometry, UNTURNED, backwards, forwards};
use crate::load::{Judged, judge_bodies};
use crate::problem::{Hold, Problem};

/// As it is, end for end, upside down, and both.
const REFLECTIONS: [Isometry; 4] = [
    UNTURNED,
    [backwards(X), forwards(Y), forwards(Z)],
    [forwards(X), forwards(Y), backwards(Z)],
    [backwards(X), forwards(Y), backwards(Z)],
];

/// The arrangement or one of its images along the axes in `mirrors`, let down as far as it falls,
/// if that keeps the rules.
pub(super) fn realise(
    problem: &Problem,
    hold: &Hold,
    bodies: &[Body],
    pieces: &[Piece],
    mirrors: [bool; 3],
) -> Option<Judged> {
    for reflection in REFLECTIONS {
        if reflection.iter().any(|it| it.is_backwards && !mirrors[it.axis]) {
            continue;
        }
        let Some(mut image) = symmetry::image(bodies, pieces, reflection) else { continue };
        let_down(hold, &mut image);
        let mut judged = judge_bodies(problem, hold, &image);
        if judged.is_none() && reflection == UNTURNED {
            judged = judge_bodies(problem, hold, bodies);
        }
        if judged.is_some() {
            return judged;
        }
    }
    None
}

fn let_down(hold: &Hold, bodies: &mut [Body]) {
    let mut has_moved = true;
    while has_moved {
        has_moved = false;
        for index in 0..bodies.len() {
            let fall = gap_below(hold, bodies, index);
            bodies[index].at[Z] -= fall;
            has_moved |= fall > 0;
        }
    }
}

fn gap_below(hold: &Hold, bodies: &[Body], index: usize) -> i32 {
    let others = bodies[..index].iter().chain(&bodies[index + 1..]).flat_map(Body::solids);
    let fixtures = hold.fixtures.iter().map(|fixture| fixture.cuboid);
    let mut least = bodies[index].at[Z];
    for other in others.chain(fixtures) {
        for own in bodies[index].solids().filter(|own| own.faces(&other, Z)) {
            let gap = own.low[Z] - other.high[Z];
            if gap >= 0 {
                least = least.min(gap);
            }
        }
    }
    least
}
