//! No lying cylinder is free to roll, and each chock is at a cylinder.
//!
//! On each side it needs a wall, a chock, a parallel cylinder that touches it, or something else that
//! it would meet within the gap that counts as contact.

use crate::cargo::{Cargo, corners};
use crate::contacts::{Contact, Roll, Walls};
use crate::round::Form;
use crate::{Broken, Report};
use loadwright_model::{Chock, ChockSide, Container, Load};

/// A chock is at least one part in this many of the diameter high. It then holds against 0.75 g.
const LEAST_HEIGHT: i64 = 10;

/// For each piece, whether it has a chock on each side.
pub(crate) struct Chocked(Vec<[bool; 2]>);

#[inline(never)]
pub(crate) fn check_chocks(load: &Load, cargo: &Cargo, report: Report) -> Chocked {
    let mut chocked = vec![[false; 2]; cargo.pieces.len()];
    for (number, chock) in load.chocks.iter().enumerate() {
        let (low, high) = corners(chock.bounds());
        let is_held =
            |&index: &usize| Roll::new(&cargo.pieces[index]).is_some_and(|it| holds(chock, it));
        match cargo.within(low, high).find(is_held) {
            Some(index) => chocked[index][chock.side as usize] = true,
            None => report(None, Broken::StrayChock { chock: number }),
        }
    }
    Chocked(chocked)
}

/// It lies at the cylinder's level, under the curve on its side, and is high enough.
fn holds(chock: &Chock, roll: Roll) -> bool {
    let Roll { piece, along, across } = roll;
    let (low, high) = corners(chock.bounds());
    let mut from = piece.low;
    let mut to = piece.high;
    match chock.side {
        ChockSide::Low => to[across] = roll.line(),
        ChockSide::High => from[across] = roll.line(),
    }
    let heights = roll.diameter() / LEAST_HEIGHT..=roll.diameter() / 2;
    chock.axis.index() == along
        && (0..2).all(|a| from[a] <= low[a] && low[a] < high[a] && high[a] <= to[a])
        && low[2] == piece.high[2] - roll.diameter()
        && heights.contains(&chock.height.millionths())
}

/// What can stop a cylinder from rolling.
pub(crate) struct Restraints<'a> {
    pub container: &'a Container,
    pub cargo: &'a Cargo<'a>,
    pub walls: Walls,
    pub chocked: Chocked,
}

#[inline(never)]
pub(crate) fn check(restraints: &Restraints, under: &[Vec<Contact>], report: Report) {
    let pieces = &restraints.cargo.pieces;
    let is_flat = |contact: &Contact| contact.below.is_none_or(|it| !pieces[it].is_lying());
    for (index, piece) in pieces.iter().enumerate() {
        let Some(roll) = Roll::new(piece) else { continue };
        // A groove holds both sides, and a cylinder on nothing is the support rule's business.
        let is_on_flat = piece.low[2] == 0 || under[index].iter().any(is_flat);
        if is_on_flat && !ChockSide::ALL.into_iter().all(|side| restraints.hold(index, roll, side))
        {
            report(piece.placement(), Broken::Rolls { item: piece.item.id.clone() });
        }
    }
}

impl Restraints<'_> {
    fn hold(&self, index: usize, roll: Roll, side: ChockSide) -> bool {
        self.chocked.0[index][side as usize]
            || roll.is_at_wall(side, self.walls)
            || roll.touching(self.cargo, self.walls).any(|other| other.side == side)
            || self.bar_the_way(index, roll, side)
    }

    fn bar_the_way(&self, index: usize, roll: Roll, side: ChockSide) -> bool {
        let mut low = roll.piece.low;
        let mut high = roll.piece.high;
        match side {
            ChockSide::Low => low[roll.across] -= self.walls.gap + 1,
            ChockSide::High => high[roll.across] += self.walls.gap + 1,
        }
        let rolled = roll.piece.form((low, high));
        let pieces = self.cargo.boxes_within(low, high).filter(|it| it.piece != index);
        let obstacles =
            self.container.obstacles.iter().map(|it| Form::cuboid(corners(it.bounds())));
        pieces.map(|it| self.cargo.form(&it)).chain(obstacles).any(|it| it.overlaps(&rolled))
    }
}
