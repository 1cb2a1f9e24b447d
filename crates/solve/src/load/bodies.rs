//! Puts a few pieces in their true shapes to the exact form of the rules.

use crate::base::mass::Mass;
use crate::base::placement::Shift;
use crate::base::shape::Body;
use crate::problem::{Hold, Problem};
use crate::rules::support::Support;
use crate::rules::{Arrangement, Piece, Surroundings};

/// Bodies that keep the rules.
#[derive(Clone, Default)]
pub(crate) struct Judged {
    /// In loading order.
    pub bodies: Vec<Body>,
    /// How far they are slid for their balance.
    pub shift: Shift,
}

/// The bodies must lie within the hold, clear of each other and of its fixtures, and be within its
/// payload.
pub(crate) fn judge_bodies(problem: &Problem, hold: &Hold, bodies: &[Body]) -> Option<Judged> {
    let piece = |body: &Body| {
        let class = &problem.classes[body.class];
        Piece::new(body, class.mass, class.handling)
    };
    let surroundings = Surroundings {
        fixtures: &hold.fixtures,
        has_door: hold.door.is_some(),
        // The exact form of crushing does not need the gravity that the block form brings along.
        support: Support(problem.job.rules.min_support.millionths()),
        tolerance: problem.tolerance,
    };
    let arrangement = Arrangement::new(bodies.iter().map(piece).collect(), surroundings);
    let order = arrangement.loading_order()?;

    let mut mass = Mass::default();
    let mut play = hold.balance.free_play();
    for body in bodies {
        mass = mass + Mass::at(body.centre(), problem.classes[body.class].mass);
        play = hold.balance.narrow(play, &body.cuboid(), &hold.fixtures);
    }
    Some(Judged {
        bodies: order.into_iter().map(|index| bodies[index].clone()).collect(),
        shift: hold.balance.shift(mass, play).ok()?,
    })
}
