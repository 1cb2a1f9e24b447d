//! The ways to move a whole arrangement that give another.

use super::fit::Piece;
use crate::base::geometry::{X, Y, Z};
use crate::base::shape::{self, Body, Isometry, Pose, UNTURNED, backwards};
use crate::problem::{Hold, Problem};
use crate::rules::floor::HighestBase;
use std::rc::Rc;

/// Whether each of the poses becomes one of them.
pub(super) fn is_closed(poses: &[Rc<Pose>], by: Isometry) -> bool {
    poses
        .iter()
        .map(|pose| pose.moved(by))
        .all(|image| poses.iter().any(|pose| pose.looks_like(&image)))
}

/// The axes along which the first piece can be kept to the near half.
pub(super) fn mirrors(problem: &Problem, hold: &Hold, pieces: &[Piece]) -> [bool; 3] {
    let is_a_box = |piece: &Piece| problem.classes[piece.class].poses.is_empty();
    // Mirrored, like shapes could change places in the order of their poses.
    let has_one_first =
        pieces.get(1).is_none_or(|second| second.class != pieces[0].class || is_a_box(second));
    [X, Y, Z].map(|axis| {
        let mut by = UNTURNED;
        by[axis] = backwards(axis);
        let stays = |piece: &Piece| {
            (is_a_box(piece) || is_closed(&piece.poses, by))
                && (axis != Z
                    || problem.classes[piece.class].handling.highest_base == HighestBase::ANY)
        };
        hold.fixtures.is_empty() && has_one_first && pieces.iter().all(stays)
    })
}

/// The arrangement moved within its own box, in poses that its pieces have.
pub(super) fn image(bodies: &[Body], pieces: &[Piece], by: Isometry) -> Option<Vec<Body>> {
    let size = shape::extent(bodies);
    let one = |(body, piece): (&Body, &Piece)| {
        let image = body.moved(size, by);
        Some(Body {
            pose: piece.poses.iter().find(|pose| pose.looks_like(&image.pose))?.clone(),
            ..image
        })
    };
    if by == UNTURNED {
        Some(bodies.to_vec())
    } else {
        bodies.iter().zip(pieces).map(one).collect()
    }
}
