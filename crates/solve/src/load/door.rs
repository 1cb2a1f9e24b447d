//! Loading through a door: some order must exist in which each block comes after what it rests on
//! and before what bars its way. Methods may place blocks in any order that keeps one possible.
//!
//! Each block has a *turn*: the furthest from the front wall that it, or any block that has to go
//! in before it, begins. Turns never fall along a chain of blocks that must follow each other, so a
//! chain that leads back to a new block is confined to a narrow range of them, and mostly to none.

use crate::geometry::{Cuboid, X, Y};

#[derive(Default)]
pub(super) struct Turns {
    turns: Vec<i32>,
    /// How many blocks are behind the wall that `LoadState::wall_off` moves, and their last turn.
    walled: (usize, i32),
}

impl Turns {
    pub fn copy_from(&mut self, other: &Self) {
        self.turns.clone_from(&other.turns);
        self.walled = other.walled;
    }

    pub fn wall_off(&mut self, count: usize) {
        let newly = self.turns.iter().take(count).skip(self.walled.0);
        self.walled = (count, newly.fold(self.walled.1, |last, &turn| last.max(turn)));
    }

    /// The turn of a new block among those `made`, unless no order is possible with it. Leaves in
    /// `later` the blocks whose turns would rise to that.
    pub fn of(
        &self,
        made: &[Cuboid],
        new: &Cuboid,
        tolerance: i32,
        later: &mut Vec<usize>,
    ) -> Option<i32> {
        let must_follow = |later: &Cuboid, earlier: &Cuboid| {
            later.rests_on(earlier, tolerance) | later.bars(earlier)
        };
        let (mut turn, mut first_later) = (new.low[X].max(self.walled.1), i32::MAX);
        for (block, &its_turn) in made.iter().zip(&self.turns).skip(self.walled.0) {
            if block.overlaps_along(new, Y) {
                turn = if must_follow(new, block) { turn.max(its_turn) } else { turn };
                first_later =
                    if must_follow(block, new) { first_later.min(its_turn) } else { first_later };
            }
        }
        later.clear();
        if first_later > turn {
            return Some(turn);
        }
        later.extend(
            (0..made.len()).filter(|&index| (first_later..=turn).contains(&self.turns[index])),
        );
        // `later[..found]` must follow the new block, and `later[..done]` have been followed up.
        let (mut earlier, mut done, mut found) = (new, 0, 0);
        loop {
            let unvisited = found..later.len();
            for place in unvisited {
                if must_follow(&made[later[place]], earlier) {
                    later.swap(place, found);
                    found += 1;
                }
            }
            if done == found {
                later.truncate(found);
                return Some(turn);
            }
            (earlier, done) = (&made[later[done]], done + 1);
            if must_follow(new, earlier) {
                return None;
            }
        }
    }

    pub fn add(&mut self, made: &[Cuboid], new: &Cuboid, tolerance: i32, later: &mut Vec<usize>) {
        let turn = self.of(made, new, tolerance, later).unwrap_or(i32::MAX);
        for &index in later.iter() {
            self.turns[index] = turn;
            self.walled.1 = if index < self.walled.0 { turn } else { self.walled.1 };
        }
        self.turns.push(turn);
    }
}
