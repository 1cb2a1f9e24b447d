//! The most like rectangles on one floor: the manufacturer's pallet loading problem.
//!
//! `one-block`, `four-block` and `tabu` follow Pempera. `recursive` follows Birgin, Lobato and
//! Morabito. On a floor too large for them, plain strips cover all but a core, which they solve.
//! `circles` does the same job for like circles.

mod bound;
pub(crate) mod circles;
mod corners;
mod recursive;
mod strips;
mod tabu;

use crate::base::geometry::{Rect, Vector, X, Y};
use crate::base::grid::Grid;
use crate::base::meter::Meter;
use recursive::Recursive;
use tabu::Tabu;

pub(crate) use corners::{pinwheels, two_blocks};

/// A length and a width, in grid steps.
pub(crate) type Sides = [i32; 2];

/// Like pieces in one orientation, in rows and columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Patch {
    pub low: Sides,
    pub piece: Sides,
    pub count: Sides,
}

impl Patch {
    /// As many as fit `room`.
    pub fn filling(low: Sides, room: Sides, piece: Sides) -> Self {
        Self { low, piece, count: [room[X] / piece[X], room[Y] / piece[Y]] }
    }

    #[inline]
    pub fn rect(&self) -> Rect {
        Rect { low: self.low, high: [X, Y].map(|a| self.low[a] + self.piece[a] * self.count[a]) }
    }

    pub fn pieces(&self) -> i64 {
        i64::from(self.count[X]) * i64::from(self.count[Y])
    }

    pub fn singles(self) -> impl Iterator<Item = Self> {
        let at = move |place: Sides| [X, Y].map(|a| self.low[a] + place[a] * self.piece[a]);
        let single = move |place| Self { low: at(place), count: [1; 2], ..self };
        (0..self.count[X]).flat_map(move |x| (0..self.count[Y]).map(move |y| single([x, y])))
    }

    /// So many tiers of it, of pieces of this class that stand at `level` and are this high.
    pub fn grid(&self, class: u32, level: i32, height: i32, tiers: i32) -> Grid {
        let with = |[x, y]: Sides, z: i32| [x, y, z];
        Grid {
            class,
            piece: with(self.piece, height),
            count: with(self.count, tiers),
            corner: with(self.low, level),
        }
    }

    pub fn transposed(self) -> Self {
        Self { low: turned(self.low), piece: turned(self.piece), count: turned(self.count) }
    }

    /// Its mirror image along `axis`, on a floor that ends at `end`.
    pub fn mirrored(mut self, axis: usize, end: i32) -> Self {
        self.low[axis] = end - self.rect().high[axis];
        self
    }
}

pub(crate) fn turned([x, y]: Sides) -> Sides {
    [y, x]
}

pub(crate) fn count(patches: &[Patch]) -> i64 {
    patches.iter().map(Patch::pieces).sum()
}

/// What is to be covered, and with what.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Floor {
    pub size: Sides,
    pub piece: Sides,
    /// Whether the piece may be given a quarter turn.
    pub turns: bool,
}

impl Floor {
    /// No pattern has more pieces.
    pub fn bound(&self) -> i64 {
        if self.has_a_choice() { bound::most_pieces(self) } else { self.one_block().pieces() }
    }

    pub fn one_block(&self) -> Patch {
        let [straight, crosswise] =
            [self.piece, turned(self.piece)].map(|piece| Patch::filling([0; 2], self.size, piece));
        if self.turns && crosswise.pieces() > straight.pieces() { crosswise } else { straight }
    }

    /// Whether pieces can lie both ways. If not, one block is the best there is.
    pub fn has_a_choice(&self) -> bool {
        let shortest = self.size[X].min(self.size[Y]);
        self.turns && self.piece[X] != self.piece[Y] && self.piece[X].max(self.piece[Y]) <= shortest
    }
}

/// One way for a piece to stand on a floor.
#[derive(Clone, Copy)]
pub(crate) struct Face {
    pub floor: Floor,
    pub height: i32,
}

/// The ways in which pieces of these orientations can cover `size`.
pub(crate) fn faces(size: Sides, orientations: &[Vector]) -> Vec<Face> {
    let mut faces = Vec::new();
    for &[x, y, height] in orientations {
        let turns = orientations.contains(&[y, x, height]);
        if !turns || x >= y {
            faces.push(Face { floor: Floor { size, piece: [x, y], turns }, height });
        }
    }
    faces
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TilingMethod {
    OneBlock,
    FourBlock,
    Tabu,
    Recursive,
}

enum Engine {
    Tabu(Box<Tabu>),
    Recursive(Box<Recursive>),
}

/// The search for one floor's best pattern. It can be continued.
pub(crate) struct Tiler {
    pub best: Vec<Patch>,
    bound: i64,
    /// What lies around the core.
    margin: Vec<Patch>,
    /// `None` once there is nothing left to try.
    engine: Option<Engine>,
}

impl Tiler {
    pub fn new(floor: Floor, method: TilingMethod, meter: &Meter) -> Self {
        let mut tiler =
            Self { best: Vec::new(), bound: floor.bound(), margin: Vec::new(), engine: None };
        tiler.offer(vec![floor.one_block()]);
        meter.tick(500);
        if method == TilingMethod::OneBlock || tiler.is_optimal() {
            return tiler;
        }
        for patches in two_blocks(&floor) {
            tiler.offer(patches.to_vec());
        }
        if tiler.is_optimal() {
            return tiler;
        }
        let Some((core, margin)) = strips::core(floor) else { return tiler };
        tiler.margin = margin;
        match method {
            TilingMethod::Recursive => {
                tiler.engine = Some(Engine::Recursive(Box::new(Recursive::new(core, meter))));
            }
            _ => {
                let start = corners::four_block(&core, meter);
                tiler.offer(start.clone());
                if method == TilingMethod::Tabu {
                    tiler.engine = Some(Engine::Tabu(Box::new(Tabu::new(core, start))));
                }
            }
        }
        tiler
    }

    /// Searches on for about this many ticks.
    pub async fn improve(&mut self, ticks: u64, meter: &Meter) {
        let end = meter.ticks().saturating_add(ticks);
        let enough = self.bound - count(&self.margin);
        let (is_done, found) = match &mut self.engine {
            None => return,
            Some(Engine::Tabu(tabu)) => (tabu.run(enough, end, meter).await, tabu.best()),
            Some(Engine::Recursive(it)) => (it.run(enough, end, meter).await, it.best()),
        };
        self.offer(found);
        if is_done {
            self.engine = None;
        }
    }

    pub fn is_finished(&self) -> bool {
        self.engine.is_none()
    }

    pub fn is_optimal(&self) -> bool {
        count(&self.best) >= self.bound
    }

    fn offer(&mut self, mut patches: Vec<Patch>) {
        if count(&patches) + count(&self.margin) > count(&self.best) {
            patches.extend(&self.margin);
            patches.retain(|patch| patch.pieces() > 0);
            self.best = patches;
        }
    }
}

#[cfg(test)]
mod tests;
