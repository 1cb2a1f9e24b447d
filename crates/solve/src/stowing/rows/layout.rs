//! A load as rows of towers, and where that puts each grid.
//!
//! A row stands against both side walls, with its play in the middle. Each tower is pushed towards
//! the front wall until it meets another, so rows need not be flush. It stands on a raised floor
//! if there is room for it there, and else behind that.

use super::tower::Tower;
use crate::base::geometry::{Cuboid, X, Y, Z};
use crate::base::grid::Grid;
use crate::problem::Hold;
use crate::rules::raised_floor;
use std::rc::Rc;

#[derive(Clone, Default)]
pub(super) struct Row {
    /// From left to right.
    pub towers: Vec<Rc<Tower>>,
    /// Room that is left before it on purpose, to spread the weight.
    pub gap: i32,
    pub alignment: Alignment,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Alignment {
    /// A tower that is alone in its row stands in the middle.
    #[default]
    BothWalls,
    Left,
    Middle,
    Right,
}

impl Row {
    pub fn width(&self) -> i32 {
        self.towers.iter().map(|tower| tower.size[Y]).sum()
    }

    pub fn extent(&self, axis: usize) -> i32 {
        self.towers.iter().map(|tower| tower.size[axis]).max().unwrap_or(0)
    }

    pub fn grids(&self) -> impl Iterator<Item = &Grid> {
        self.towers.iter().flat_map(|tower| &tower.grids)
    }

    pub fn mirror(&mut self) {
        self.towers.reverse();
        self.alignment = match self.alignment {
            Alignment::Left => Alignment::Right,
            Alignment::Right => Alignment::Left,
            symmetric => symmetric,
        };
    }

    /// The index of the tower before which the play is left: the joint nearest the middle.
    fn joint(&self) -> usize {
        let width = self.width();
        let mut left = 0;
        let mut best = (i32::MAX, 0);
        for (index, tower) in self.towers.iter().enumerate() {
            best = best.min(((2 * left - width).abs(), index));
            left += tower.size[Y];
        }
        best.1
    }
}

/// From the front wall to the door.
pub(super) type Rows = Vec<Rc<Row>>;

/// Where the grids of some rows stand, in buffers that are reused.
#[derive(Default)]
pub(super) struct Layout {
    /// In an order in which they can be loaded.
    pub grids: Vec<Grid>,
    /// It may be past the door.
    pub end: i32,
    towers: Vec<Cuboid>,
}

impl Layout {
    pub fn lay(&mut self, rows: &[Rc<Row>], hold: &Hold) {
        self.grids.clear();
        self.towers.clear();
        self.end = 0;
        for row in rows {
            let play = hold.size[Y] - row.width();
            let (mut y, joint) = match row.alignment {
                Alignment::BothWalls if row.towers.len() > 1 => (0, row.joint()),
                Alignment::BothWalls | Alignment::Middle => (play / 2, usize::MAX),
                Alignment::Left => (0, usize::MAX),
                Alignment::Right => (play, usize::MAX),
            };
            for (index, tower) in row.towers.iter().enumerate() {
                if index == joint {
                    y += play;
                }
                self.push(tower, y, row.gap, hold);
                y += tower.size[Y];
            }
        }
    }

    fn push(&mut self, tower: &Tower, y: i32, gap: i32, hold: &Hold) {
        let lane = Cuboid::at([0, y, 0], tower.size);
        let in_the_lane = self.towers.iter().filter(|other| other.overlaps_along(&lane, Y));
        let front = in_the_lane.map(|other| other.high[X]).max().unwrap_or(0);
        // A load that is far too long is still measured without overflow.
        let x = front.saturating_add(gap).min(i32::MAX - hold.size[X]);
        let cuboid =
            raised_floor::first_place(&hold.fixtures, lane.moved_by([x, 0, 0]), hold.size[Z]);
        self.grids.extend(tower.grids.iter().map(|grid| grid.moved_by(cuboid.low)));
        self.end = self.end.max(cuboid.high[X]);
        self.towers.push(cuboid);
    }
}
