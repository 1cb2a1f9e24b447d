//! Finds out which rule keeps a piece out of a finished load, by trying it in every space.

use super::spaces::{self, Layout, Spaces};
use crate::block::{Blocks, Grid};
use crate::geometry::{Cuboid, fits};
use crate::load::{self, LoadState, Move, Setting};
use crate::problem::{Hold, Problem};
use loadwright_model::Reason;

/// For each of `kinds`, a rule that refuses it somewhere where there is room and support.
pub(crate) fn refusals(
    problem: &Problem,
    hold: &Hold,
    grids: &[Grid],
    kinds: &[usize],
) -> Vec<Option<Reason>> {
    let mut blocks = Blocks::default();
    grids.iter().for_each(|grid| blocks.add_grid(Grid { corner: [0; 3], ..*grid }, problem));
    let mut singles = Vec::new();
    for (place, &kind) in kinds.iter().enumerate() {
        for &piece in problem.kinds[kind].orientations.iter().filter(|&&piece| hold.takes(piece)) {
            singles.push((place, blocks.list.len() as u32, piece));
            blocks.add_grid(
                Grid { kind: kind as u32, piece, count: [1; 3], corner: [0; 3] },
                problem,
            );
        }
    }

    let setting = Setting { problem, hold, blocks: &blocks };
    let layout = Layout::plain(problem, hold.cuboid());
    let (mut rules, mut scratch) = (load::Scratch::default(), spaces::Scratch::default());
    let mut load = LoadState::new(
        setting,
        &problem.kinds.iter().map(|kind| kind.quantity).collect::<Vec<_>>(),
    );
    let mut spaces = Spaces::new(&layout, &load, &mut scratch);
    for (block, grid) in (0..).zip(grids) {
        load.place(
            setting,
            Move { block, cuboid: grid.cuboid(), mirrored: [false; 2] },
            &mut rules,
        );
        spaces.update(&layout, &load, load.placed.len() - 1, &mut scratch, |_| true);
    }

    let mut found = vec![None; kinds.len()];
    rules.keeps_balance = true;
    for space in spaces.iter() {
        load.focus(setting, space, &Cuboid::at(space.low, [1; 3]), &mut rules);
        for &(place, block, piece) in singles.iter().filter(|single| fits(single.2, space.size())) {
            let proposed =
                Move { block, cuboid: Cuboid::at(space.low, piece), mirrored: [false; 2] };
            let refusal = || {
                load.judge(setting, &proposed, &rules).err().filter(|&why| why != Reason::NoRoom)
            };
            found[place] = found[place].or_else(refusal);
        }
    }
    found
}
