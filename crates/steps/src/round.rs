//! The steps of cylinders that make no grid, and the chocks that go in with them.

use crate::{Arrangement, Bounds, Step, Unit};
use loadwright_model::{Chock, Load, Placement};

/// A drum's neighbours are looked for among so many before it, which is more than a row has.
const NEIGHBOURS: usize = 200;

/// The index of the placement that a chock holds.
pub fn held_by(load: &Load, chock: &Chock) -> Option<usize> {
    let wedge = Bounds::new(chock.bounds());
    let is_held = |piece: &Placement| {
        let own = Bounds::new([piece.corner(), piece.extent()]);
        piece.z == chock.z && piece.axis == Some(chock.axis) && own.join(wedge) == own
    };
    load.placements.iter().position(is_held)
}

/// The step that a run of like units begins with, if they are cylinders in a layer or in staggered rows.
pub(crate) fn first_step(run: &[Unit]) -> Option<Step> {
    run[0].axis?;
    match run[0].form().rolls_along() {
        Some(across) => Some(layer(run, across)),
        None => staggered(run),
    }
}

/// The first units, for as long as each is less than a diameter from those before it.
fn adjoining(run: &[Unit], belongs: impl Fn(&Bounds) -> bool) -> &[Unit] {
    let mut around = run[0].bounds;
    let diameter = around.size()[0].min(around.size()[1]);
    let adjoins = |unit: &&Unit| {
        let Bounds { low, high } = unit.bounds;
        let gap = |axis: usize| (low[axis] - around.high[axis]).max(around.low[axis] - high[axis]);
        let is_near = gap(0).max(gap(1)) < diameter;
        around = around.join(unit.bounds);
        is_near && belongs(&unit.bounds)
    };
    &run[..run.iter().take_while(adjoins).count().max(1)]
}

/// Lying cylinders side by side. They need not touch, as in a layer from wall to wall.
fn layer(run: &[Unit], across: usize) -> Step {
    let first = run[0].bounds.low;
    let units =
        adjoining(run, |it| it.low[2] == first[2] && it.low[1 - across] == first[1 - across]);
    let mut counts = [1; 3];
    counts[across] = units.len();
    Step::new(units, counts, Arrangement::Grid)
}

fn staggered(run: &[Unit]) -> Option<Step> {
    let first = run[0].bounds;
    let units = adjoining(run, |it| it.low[2] >= first.low[2]);
    let tier: Vec<Bounds> =
        units.iter().map(|unit| unit.bounds).filter(|it| it.low[2] == first.low[2]).collect();
    let is_in_a_gap = |(index, own): (usize, &Bounds)| {
        let before = &tier[index.saturating_sub(NEIGHBOURS)..index];
        before.iter().any(|other| own.meets(other, 0) && own.meets(other, 1))
    };
    if !tier.iter().enumerate().any(is_in_a_gap) {
        return None;
    }
    // The first row may zigzag. A drum is in it if it is more beside the foremost than behind them.
    let foremost = Vec::from_iter(tier.iter().filter(|it| it.low[0] == first.low[0]));
    let is_beside = |own: &&Bounds| {
        let behind = own.low[0] - first.low[0];
        behind < first.size()[0]
            && foremost.iter().all(|it| (it.low[1] - own.low[1]).abs() >= behind)
    };
    let first_row = tier.iter().filter(is_beside).count();
    let top = units.iter().map(|unit| unit.bounds.high[2]).max()?;
    let tiers = ((top - first.low[2]) / first.size()[2].max(1)) as usize;
    Some(Step::new(units, [1, first_row, tiers], Arrangement::Staggered))
}
