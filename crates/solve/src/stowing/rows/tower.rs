//! A grid on the floor, with what is stacked on it. Nothing overhangs, so a tower stands by itself
//! and can be moved as a whole.

use crate::base::geometry::{Rect, Vector, X, Y, Z};
use crate::base::grid::Grid;
use crate::problem::Problem;
use crate::rules::{Demands, Footroom};

#[derive(Clone)]
pub(super) struct Tower {
    /// From its own corner: the base, and then each grid after the one that it stands on.
    pub grids: Vec<Grid>,
    pub size: Vector,
    pub shelves: Vec<Shelf>,
}

/// A free part of a top.
#[derive(Clone, Copy)]
pub(super) struct Shelf {
    pub rect: Rect,
    pub level: i32,
    pub footroom: Footroom,
    /// How many grids are under it.
    pub storeys: u32,
}

impl Tower {
    pub fn new(problem: &Problem, base: Grid) -> Self {
        let cuboid = base.cuboid();
        let footroom = demands(problem, &base).on_the_floor();
        let top = Shelf { rect: cuboid.footprint(), level: cuboid.high[Z], footroom, storeys: 1 };
        Self { grids: vec![base], size: cuboid.size(), shelves: vec![top] }
    }

    /// Puts the grid in the corner of a shelf that takes it, with this footroom left on its top.
    pub fn stack(&mut self, shelf: usize, mut grid: Grid, footroom: Footroom) {
        let under = self.shelves.swap_remove(shelf);
        let Rect { low, high } = under.rect;
        grid.corner = [low[X], low[Y], under.level];
        let cuboid = grid.cuboid();
        let taken = cuboid.footprint();
        // What is left is cut in two, in the way that leaves one part the larger.
        let behind = Rect { low: [taken.high[X], low[Y]], high };
        let beside = Rect { low: [low[X], taken.high[Y]], high };
        let rest = if behind.area() >= beside.area() {
            [behind, Rect { high: [taken.high[X], high[Y]], ..beside }]
        } else {
            [beside, Rect { high: [high[X], taken.high[Y]], ..behind }]
        };
        let rest = rest.into_iter().filter(|rect| !rect.is_empty());
        self.shelves.extend(rest.map(|rect| Shelf { rect, ..under }));
        self.shelves.push(Shelf {
            rect: taken,
            level: cuboid.high[Z],
            footroom,
            storeys: under.storeys + 1,
        });
        self.size[Z] = self.size[Z].max(cuboid.high[Z]);
        self.grids.push(grid);
    }
}

pub(super) fn demands(problem: &Problem, grid: &Grid) -> Demands {
    let class = problem.class_of(grid);
    Demands::of_grid(grid, &class.handling, class.mass)
}
