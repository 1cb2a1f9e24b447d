//! `walls`: fills a container with walls across it, after Milevičius.
//!
//! A wall's first block, its root, sets its depth. The rest of it is filled space by space in a
//! tree that keeps the `m` walls that have lost the least. docs/walls.md says where we depart.

mod choice;
mod wall;

use super::settings::WIDEST_TREE;
use super::{FillMethod, Filled, Filling, Listener, Settings};
use crate::base::geometry::{Cuboid, X, fits, volume};
use crate::load::{Checkpoint, LoadBuilder, PackedLoad, Request};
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
/// A wall chooses among at most this many classes, divided by the job's pieces, for each unit of the
/// tree's width. That keeps the first plan of the largest job to about a second.
const MOST_CLASSES_TIMES_PIECES: usize = 40_000_000;
const HASTY_CLASSES: usize = 40;

#[derive(Clone, Copy)]
pub(crate) enum Style {
    /// George and Robinson's: the bulkiest item first, and no search.
    Simple,
    /// A tree of this width.
    Tree(usize),
    /// A tree of width 1 with a few classes to choose from.
    Hasty,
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

/// A fair load, in a time that hardly grows with the job's classes.
pub(crate) async fn fill_hastily(request: Request<'_>) -> PackedLoad {
    request.packed(request.build(async |builder| build_walls(builder, Style::Hasty).await).await)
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
        // No wall stands here, but one may behind a fixture, or where a raised floor begins.
        let fixtures = hold.fixtures.iter().map(|fixture| fixture.cuboid.high[X]);
        let floors = hold.raised_floors().map(|floor| floor.low[X]);
        match fixtures.chain(floors).filter(|&end| end > rest.low[X]).min() {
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
    let (width, runners_up) = match style {
        Style::Simple => (1, 0),
        Style::Tree(width) => (width, RUNNERS_UP),
        Style::Hasty => (1, 1),
    };
    // Among very many classes some would then be shut out, so there it joins only once that is all in.
    let is_stop_by_stop = width == 1
        && builder.request.problem.rules.stops
        && (matches!(style, Style::Hasty) || builder.request.problem.is_beyond_the_beam());
    let thin_wall = if is_stop_by_stop { 0.0 } else { volume([depth, breadth, height]) };
    let mut due = shortlist(builder, builder.due(thin_wall), rest, style);
    let mut chooser = Chooser::new(builder, &due, style);
    let mut start = Checkpoint::default();
    let mut best: Option<Wall> = None;
    builder.save(&mut start);
    let mut walls = chooser.roots(builder, rest, width);
    // In a tree of width 1 each wall continues the last, whose blocks can stay.
    let mut in_the_builder = 0;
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
                for &grid in &wall.grids[in_the_builder..] {
                    builder.add(grid);
                }
            }
            if is_stop_by_stop && due.iter().all(|&class| builder.most(class) == 0) {
                due = shortlist(builder, builder.due(0.0), rest, style);
                chooser = Chooser::new(builder, &due, style);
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
            if width == 1 {
                in_the_builder = wall.grids.len();
            } else if builder.has_rules_to_ask() {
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
    if in_the_builder > 0 && builder.has_rules_to_ask() {
        builder.rewind(&start);
    }
    best
}

/// All of `due` or, in a very large job, an even sample of the most wanted that fit `rest`.
fn shortlist(builder: &LoadBuilder, mut due: Vec<usize>, rest: Cuboid, style: Style) -> Vec<usize> {
    let classes = &builder.request.problem.classes;
    let most = match style {
        Style::Simple => usize::MAX,
        Style::Hasty => HASTY_CLASSES,
        Style::Tree(width) => {
            let pieces: u32 = classes.iter().map(|class| class.quantity).sum();
            (MOST_CLASSES_TIMES_PIECES / pieces.max(1) as usize).saturating_mul(width)
        }
    };
    if due.len() <= most {
        return due;
    }
    builder.request.meter.tick(due.len());
    due.retain(|&class| classes[class].orientations.iter().any(|&size| fits(size, rest.size())));
    due.order_by_key(|&class| builder.waves[class]);
    let Some(&last) = due.get(most) else { return due };
    let sure = due.partition_point(|&class| builder.waves[class] < builder.waves[last]);
    let tied = due.partition_point(|&class| builder.waves[class] <= builder.waves[last]) - sure;
    let places = most - sure;
    let sample = (0..places).map(|place| sure + place * tied / places);
    (0..sure).chain(sample).map(|index| due[index]).collect()
}
