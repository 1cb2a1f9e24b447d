//! The beam as a method: it keeps the block tables, and finds the place for an ill-balanced load.

use super::packer::MANY_RANK_ALIKE;
use super::{Beam, Ranking, Table, Task};
use crate::base::geometry::{X, volume};
use crate::blocks::{Blocks, small_lines};
use crate::load::Request;
use crate::methods::{Environment, FillMethod, Filled, Filling, Listener};
use crate::problem::Problem;
use loadwright_model::Goal;
use std::rc::Rc;

/// From this width on, blocks of unlike pieces repay the milliseconds that joining them takes.
const WIDTH_FOR_JOINED_BLOCKS: usize = 3;
/// From this width on, it pays to join blocks anew from what is left of the stock.
const WIDTH_FOR_OWN_BLOCKS: usize = 8;
/// The beam that tries other places for a part load.
const PLACING_WIDTH: usize = 4;
/// With more classes than this, a table takes tens of megabytes and not just a few.
const VERY_MANY_CLASSES: usize = 1000;
const MOST_TABLES: usize = 6;
const MOST_LARGE_TABLES: usize = 3;

/// How many types of container are tried for one load, each with a table kept for it.
pub(crate) fn most_holds(problem: &Problem) -> usize {
    if problem.classes.len() > VERY_MANY_CLASSES { MOST_LARGE_TABLES } else { MOST_TABLES }
}

#[derive(Clone, Copy, PartialEq)]
struct Key {
    hold: usize,
    has_joined_blocks: bool,
}

/// The last few things that were made, newest first.
struct Cache<T> {
    entries: Vec<(Key, Rc<T>)>,
    most: usize,
}

impl<T> Cache<T> {
    fn new(most: usize) -> Self {
        Self { entries: Vec::new(), most }
    }

    fn get(&mut self, key: Key, make: impl FnOnce() -> T) -> Rc<T> {
        if let Some((_, known)) = self.entries.iter().find(|(known, _)| *known == key) {
            return known.clone();
        }
        self.entries.truncate(self.most - 1);
        let made = Rc::new(make());
        self.entries.insert(0, (key, made.clone()));
        made
    }
}

/// A round's number is the width of its beam.
pub(crate) struct BeamMethod<'a> {
    environment: &'a Environment,
    /// For the whole cargo.
    blocks: Cache<Blocks>,
    /// At the present prices, for `tables_stock` or less. A small stock makes for small tables.
    tables: Cache<Table>,
    tables_stock: Vec<u32>,
}

impl FillMethod for BeamMethod<'_> {
    fn fill<'a>(
        &'a mut self,
        request: Request<'a>,
        round: usize,
        listener: Listener<'a>,
    ) -> Filling<'a> {
        Box::pin(self.best_load(request, round, listener))
    }

    fn reprice(&mut self, stock: &[u32]) {
        self.tables_stock = stock.to_vec();
        self.tables.entries.clear();
    }
}

impl<'a> BeamMethod<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        let most = most_holds(&environment.problem);
        Self {
            environment,
            blocks: Cache::new(most),
            tables: Cache::new(most),
            tables_stock: environment.loadable.clone(),
        }
    }

    /// Where small items are kept together, it also tries a load that splits none of them.
    async fn best_load(
        &mut self,
        request: Request<'_>,
        width: usize,
        listener: Listener<'_>,
    ) -> Filled {
        let Request { problem, hold, stock, meter, .. } = request;
        let is_one_of_many = problem.job.goal != Goal::Fill || problem.containers_available() > 1;
        let mut of_whole_lines = None;
        if problem.rules.together
            && is_one_of_many
            && small_lines(problem, hold, stock).next().is_some()
        {
            let blocks = Blocks::of_whole_lines(problem, hold, stock, meter);
            let table = ranked(self.environment, request, &blocks, stock);
            let filled = self.search(request, &table, width, listener).await;
            if request.is_all_in(&filled.load) {
                return filled;
            }
            of_whole_lines = Some(filled);
        }
        let table = self.table(request, width);
        let mut best = self.search(request, &table, width, listener).await;
        if let Some(Filled { load, could_improve }) = of_whole_lines {
            best.could_improve |= could_improve;
            if request.merit(&load) >= request.merit(&best.load) {
                best.load = load;
            }
        }
        best
    }

    async fn search(
        &self,
        request: Request<'_>,
        table: &Table,
        width: usize,
        listener: Listener<'_>,
    ) -> Filled {
        let Request { problem, hold, stock, .. } = request;
        let sketchy = self.environment.weights.sketchy();
        let mut task = Task::new(self.environment, hold, stock, table);
        if width == 1 && stock.len() > MANY_RANK_ALIKE && !problem.is_vast {
            task.is_sketch = true;
            task.weights = &sketchy;
            task.from_both_walls[X] = false;
        }
        let improved = |beam: &Beam| {
            listener.report(|| request.packed(beam.grids()));
            !beam.has_loaded_all() && !(listener.is_settled)()
        };
        let mut best = Beam::new(task);
        let could_improve =
            width == 1 || (!best.has_loaded_all() && best.search(width, improved).await);
        for task in best.held_back().into_iter().flat_map(|cargo| other_places(task, cargo)) {
            let mut beam = Beam::new(task);
            if width > 1 && !beam.has_loaded_all() {
                beam.search(width.min(PLACING_WIDTH), |beam| !beam.has_loaded_all()).await;
            }
            if beam.worth() > best.worth() {
                best = beam;
            }
            if best.has_loaded_all() {
                break;
            }
        }
        Filled { load: request.packed(best.grids()), could_improve }
    }

    fn table(&mut self, request: Request, width: usize) -> Rc<Table> {
        let Request { problem, hold, stock, meter, .. } = request;
        let environment = self.environment;
        let loadable = &environment.loadable;
        let table = |blocks: &Blocks, stock: &[u32]| ranked(environment, request, blocks, stock);
        let joined = |stock| Blocks::joined(problem, hold, stock, meter);
        if width >= WIDTH_FOR_OWN_BLOCKS && stock != loadable {
            return Rc::new(table(&joined(stock), stock));
        }
        let key = Key { hold: hold.index, has_joined_blocks: width >= WIDTH_FOR_JOINED_BLOCKS };
        self.tables.get(key, || {
            // Only joined blocks take longer to make than to rank.
            let blocks = if !key.has_joined_blocks {
                Rc::new(Blocks::simple(problem, hold, loadable, meter))
            } else if problem.classes.len() > VERY_MANY_CLASSES {
                Rc::new(joined(loadable))
            } else {
                self.blocks.get(key, || joined(loadable))
            };
            table(&blocks, &self.tables_stock)
        })
    }
}

/// The table of those of `blocks` that `stock` can make.
fn ranked(environment: &Environment, request: Request, blocks: &Blocks, stock: &[u32]) -> Table {
    let Request { problem, hold, prices, meter, .. } = request;
    let ranking = Ranking { hold, stock, prices, seed: environment.seed, style: problem.style() };
    Table::new(problem, blocks, ranking, &environment.weights, meter)
}

/// Cargo of this volume could not be balanced as it lay. Packed into one corner it can be slid to
/// where it is needed; and where fixtures keep it from sliding, it can start further back.
fn other_places(task: Task, cargo: f64) -> Vec<Task> {
    /// The fills that a short region is expected to reach, at best and at worst.
    const LIKELY_FILLS: [f64; 2] = [0.8, 0.55];
    /// Where a region may start, as shares of the length, if there are fixtures.
    const FRONTS: [f64; 4] = [0.0, 0.15, 0.3, 0.45];
    let length = f64::from(task.hold.size[X]);
    let share = cargo / volume(task.hold.size);
    let mut tasks = Vec::new();
    if share >= LIKELY_FILLS[0] {
        return tasks;
    }
    let fronts: &[f64] = if task.hold.fixtures.is_empty() { &[0.0] } else { &FRONTS };
    for front in fronts {
        let ends = LIKELY_FILLS.map(|fill| front + share / fill);
        for end in ends.into_iter().filter(|&end| end < 1.0).chain([1.0]) {
            let mut region = task.region;
            region.low[X] = (front * length) as i32;
            region.high[X] = (end * length).ceil() as i32;
            for from_both_sides in [false, true] {
                tasks.push(Task { region, from_both_walls: [false, from_both_sides], ..task });
            }
        }
    }
    tasks
}
