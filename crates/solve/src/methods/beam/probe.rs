//! Finds out which rule keeps a piece out of a finished load, by trying it in every space.

use super::spaces::{self, Layout, Spaces};
use crate::base::geometry::{Cuboid, fits};
use crate::base::grid::Grid;
use crate::blocks::Blocks;
use crate::load::{Focus, LoadContext, LoadState, Move};
use crate::problem::{Hold, Problem};
use loadwright_model::Reason;

/// For each of `classes`, a rule that refuses it somewhere where there is room and support.
pub(crate) fn refusals(
    problem: &Problem,
    hold: &Hold,
    grids: &[Grid],
    classes: &[usize],
) -> Vec<Option<Reason>> {
    let mut blocks = Blocks::default();
    grids.iter().for_each(|grid| blocks.add_grid(Grid { corner: [0; 3], ..*grid }, problem));
    let mut singles = Vec::new();
    for (place, &class) in classes.iter().enumerate() {
        for &piece in problem.classes[class].orientations.iter().filter(|&&piece| hold.takes(piece))
        {
            singles.push((place, blocks.list.len() as u32, piece));
            blocks.add_grid(
                Grid { class: class as u32, piece, count: [1; 3], corner: [0; 3] },
                problem,
            );
        }
    }

    let context = LoadContext { problem, hold, blocks: &blocks };
    let layout = Layout::plain(problem, hold.cuboid());
    let (mut rules, mut scratch) = (Focus::default(), spaces::Scratch::default());
    let mut load = LoadState::new(
        context,
        &problem.classes.iter().map(|class| class.quantity).collect::<Vec<_>>(),
    );
    let mut spaces = Spaces::new(&layout, &load, &mut scratch);
    for (block, grid) in (0..).zip(grids) {
        load.place(
            context,
            Move { block, cuboid: grid.cuboid(), mirrored: [false; 2] },
            &mut rules,
        );
        spaces.update(&layout, &load, load.placed.len() - 1, &mut scratch, |_| true);
    }

    let mut found = vec![None; classes.len()];
    rules.keeps_balance = true;
    for space in spaces.iter() {
        load.focus(context, space, &Cuboid::at(space.low, [1; 3]), &mut rules);
        for &(place, block, piece) in singles.iter().filter(|single| fits(single.2, space.size())) {
            let proposed =
                Move { block, cuboid: Cuboid::at(space.low, piece), mirrored: [false; 2] };
            let refusal = || {
                load.judge(context, &proposed, &rules).err().filter(|&why| why != Reason::NoRoom)
            };
            found[place] = found[place].or_else(refusal);
        }
    }
    found
}
