//! `walls`: fills a container with walls across it, after Milevičius.
//!
//! A wall's first block, its root, sets its depth. The rest of it is filled space by space in a
//! tree that keeps the `m` walls that have lost the least. docs/walls.md says where we depart.

mod choice;
mod wall;

use super::settings::WIDEST_TREE;
use super::{FillMethod, Filled, Filling, Listener, Settings};
use crate::base::geometry::{Cuboid, X, volume};
use crate::load::{Checkpoint, LoadBuilder, Request};
use crate::problem::Problem;
use choice::Chooser;
use loadwright_model::sorting::Sorting;
use wall::Wall;

/// Besides the best block for each space of a wall, so many runners-up are tried in its first.
const RUNNERS_UP: usize = 3;
/// The width of the tree in the first round.
const FIRST_TREE_WIDTH: usize = 3;
/// A thin wall is the hold's width or height, whichever is less, divided by this.
const THIN_WALL_DIVISOR: i32 = 8;

#[derive(Clone, Copy)]
pub(crate) enum Style {
    /// George and Robinson's: the bulkiest item first, and no search.
    Simple,
    /// A tree of this width.
    Tree(usize),
}

pub(super) struct WallsMethod {
    settings: Settings,
}

impl WallsMethod {
    pub fn new(settings: Settings) -> Self {
        Self { settings }
    }

    /// Unless the settings fix it, the tree widens with each round.
    fn style(&self, problem: &Problem, round: usize) -> Style {
        match self.settings.tree_width {
            _ if self.settings.simple_walls => Style::Simple,
            Some(width) => Style::Tree(width),
            None if problem.has_thousands_of_blocks() => Style::Tree(round),
            None => Style::Tree((FIRST_TREE_WIDTH * round).min(WIDEST_TREE)),
        }
    }
}

impl FillMethod for WallsMethod {
    fn fill<'a>(&'a mut self, request: Request<'a>, round: usize, _: Listener<'a>) -> Filling<'a> {
        let style = self.style(request.problem, round);
        let could_improve = !self.settings.simple_walls && self.settings.tree_width.is_none();
        Box::pin(async move {
            let grids = request.build(async |builder| build_walls(builder, style).await).await;
            Filled { load: request.packed(grids), could_improve }
        })
    }
}

async fn build_walls(builder: &mut LoadBuilder<'_>, style: Style) {
    let hold = builder.request.hold;
    let mut rest = hold.cuboid();
    while let Some(stop) = builder.stop_due()
        && rest.low[X] < rest.high[X]
    {
        let wall = best_wall(builder, rest, style).await;
        let mut end_of_wall = None;
        for grid in wall.map_or(Vec::new(), |wall| wall.grids) {
            if builder.add(grid) {
                end_of_wall = end_of_wall.max(Some(grid.cuboid().high[X]));
            }
        }
        if let Some(end) = end_of_wall {
            rest.low[X] = end;
            builder.wall_off(end);
            continue;
        }
        let fixtures = hold.fixtures.iter().map(|fixture| fixture.cuboid.high[X]);
        match fixtures.filter(|&end| end > rest.low[X]).min() {
            Some(end) => rest.low[X] = end,
            None => builder.pass(stop),
        }
    }
}

/// The fullest wall that the tree finds at the front of `rest`.
async fn best_wall(builder: &mut LoadBuilder<'_>, rest: Cuboid, style: Style) -> Option<Wall> {
    let meter = builder.request.meter;
    let [length, breadth, height] = rest.size();
    // Cargo for the next stop joins in once that for the last would not make a thin wall.
    let depth = length.min(breadth.min(height) / THIN_WALL_DIVISOR);
    let due = builder.due(volume([depth, breadth, height]));
    let mut chooser = Chooser::new(builder, &due, style);
    let (width, runners_up) = match style {
        Style::Simple => (1, 0),
        Style::Tree(width) => (width, RUNNERS_UP),
    };
    let mut start = Checkpoint::default();
    let mut best: Option<Wall> = None;
    builder.save(&mut start);
    let mut walls = chooser.roots(builder, rest, width);
    while !walls.is_empty() {
        let mut children = Vec::new();
        for wall in walls {
            meter.pause().await;
            if wall.spaces.is_empty() {
                if best.as_ref().is_none_or(|best| best.fill() < wall.fill()) {
                    best = Some(wall);
                }
                continue;
            }
            if builder.has_rules_to_ask() {
                for &grid in &wall.grids {
                    builder.add(grid);
                }
            }
            let spaces_tried = if width == 1 { 1 } else { wall.spaces.len() };
            for space in 0..spaces_tried {
                let most = if space == 0 { 1 + runners_up } else { 1 };
                let blocks = chooser.blocks_for(builder, &wall, space, most);
                if blocks.is_empty() {
                    children.push(wall.without(space));
                }
                for grid in blocks {
                    children.push(wall.with(space, grid, &chooser, builder));
                }
            }
            if builder.has_rules_to_ask() {
                builder.rewind(&start);
            }
        }
        meter.tick(25 * children.len());
        children.order_by(|a, b| {
            a.outlook().total_cmp(&b.outlook()).then(a.signature.cmp(&b.signature))
        });
        children.dedup_by_key(|child| child.signature);
        children.truncate(width);
        walls = children;
    }
    best
}
