//! Pieces that can slide, by at most their own size, until their middle is over a drop.
//!
//! Only cargo that is abreast of the middle half of a piece holds it or catches it. Were a sliver
//! enough, the search would lean whole faces on a few stray pieces.

use super::PLAY;
use crate::base::geometry::{Cuboid, X, Y, Z};
use crate::base::grid::Grid;
use crate::stowing::bay::Bay;

/// In millimetres: a fall that damages a carton.
const DROP: f64 = 600.0;
/// The least height over which a neighbour holds a piece back.
const CATCH: f64 = 20.0;

pub(super) struct Falling {
    play: i32,
    drop: i32,
    catch: i32,
    loose: Loose,
    /// The cargo around one grid, and the part of it that lies off one of its faces.
    around: Vec<Neighbour>,
    ahead: Vec<Neighbour>,
}

/// The pieces above the height of a drop that nothing holds. One at a corner counts for each way.
#[derive(Clone, Copy, Default)]
pub(super) struct Loose {
    /// They would land on other cargo.
    pub sliding: u32,
    pub falling: u32,
}

#[derive(Clone, Copy)]
struct Neighbour {
    cuboid: Cuboid,
    tier_height: i32,
}

/// A side of a grid, with the hold mirrored if need be so that it looks towards rising coordinates.
struct Face<'a> {
    grid: &'a Grid,
    cuboid: Cuboid,
    axis: usize,
    wall: i32,
}

impl Falling {
    pub fn new(bay: &Bay) -> Self {
        Self {
            play: bay.millimetres(PLAY),
            drop: bay.millimetres(DROP),
            catch: bay.millimetres(CATCH).max(1),
            loose: Loose::default(),
            around: Vec::new(),
            ahead: Vec::new(),
        }
    }

    pub fn count(&mut self, bay: &Bay, grids: &[Grid], cuboids: &[Cuboid]) -> Loose {
        self.loose = Loose::default();
        for (grid, cuboid) in grids.iter().zip(cuboids) {
            if cuboid.high[Z] - grid.piece[Z] <= self.drop {
                continue;
            }
            let reach = cuboid.grown([grid.piece[X] + self.play, grid.piece[Y] + self.play, 0]);
            let reach = reach.footprint().between(0, cuboid.high[Z]);
            self.around.clear();
            for (other, its_cuboid) in grids.iter().zip(cuboids) {
                if its_cuboid.overlaps(&reach) {
                    self.around
                        .push(Neighbour { cuboid: *its_cuboid, tier_height: other.piece[Z] });
                }
            }
            for &cuboid in
                bay.on_board.iter().chain(bay.hold.raised_floors()).filter(|it| it.overlaps(&reach))
            {
                self.around.push(Neighbour { cuboid, tier_height: cuboid.size()[Z] });
            }
            for axis in [X, Y] {
                let wall = bay.hold.size[axis];
                self.off(Face { grid, cuboid: *cuboid, axis, wall }, |it| it);
                let back = |it: Cuboid| mirrored(it, axis);
                self.off(Face { grid, cuboid: back(*cuboid), axis, wall: 0 }, back);
            }
        }
        self.loose
    }

    /// Counts the loose pieces of this face. `seen` puts a neighbour in the face's coordinates.
    #[inline]
    fn off(&mut self, face: Face, seen: impl Fn(Cuboid) -> Cuboid) {
        let Face { grid, cuboid, axis, wall } = face;
        let across = 1 - axis;
        let edge = cuboid.high[axis];
        let size = grid.piece[axis];
        let harmless = self.play.max(size / 2);
        if wall - edge <= harmless {
            return;
        }
        let margin = grid.piece[across] / 4;
        let top_base = cuboid.high[Z] - grid.piece[Z];
        self.ahead.clear();
        for neighbour in &self.around {
            let other = seen(neighbour.cuboid);
            if other.high[axis] <= edge || !other.overlaps_along(&cuboid, across) {
                continue;
            }
            // Mostly one neighbour holds the whole face.
            if (edge..=edge + harmless).contains(&other.low[axis])
                && other.low[across] < cuboid.low[across] + grid.piece[across] - margin
                && other.high[across] > cuboid.high[across] - grid.piece[across] + margin
                && other.low[Z] <= cuboid.low[Z].max(self.drop)
                && other.high[Z] >= top_base + self.catch
            {
                return;
            }
            self.ahead.push(Neighbour { cuboid: other, ..*neighbour });
        }
        let mut piece = cuboid;
        for column in 0..grid.count[across] {
            piece.low[across] = cuboid.low[across] + column * grid.piece[across] + margin;
            piece.high[across] = piece.low[across] + grid.piece[across] - 2 * margin;
            piece.low[Z] = top_base;
            while piece.low[Z] > self.drop && piece.low[Z] >= cuboid.low[Z] {
                piece.high[Z] = piece.low[Z] + grid.piece[Z];
                match self.drop_from(&piece, size, axis, wall) {
                    Some(drop) if drop > self.drop => self.loose.falling += 1,
                    Some(_) => self.loose.sliding += 1,
                    None => (),
                }
                piece.low[Z] -= grid.piece[Z];
            }
        }
    }

    /// How far it would drop if it slid; `None` if it is held. `piece` is its middle half, as deep as its whole grid, and truly has this `size` along `axis`.
    #[inline]
    fn drop_from(&self, piece: &Cuboid, size: i32, axis: usize, wall: i32) -> Option<i32> {
        let edge = piece.high[axis];
        let base = piece.low[Z];
        let abreast = || self.ahead.iter().filter(|it| it.cuboid.overlaps_along(piece, 1 - axis));
        let mut room = wall - edge;
        for Neighbour { cuboid, .. } in abreast() {
            let shared_height = cuboid.high[Z].min(piece.high[Z]) - cuboid.low[Z].max(base);
            if shared_height >= self.catch && cuboid.low[axis] >= edge {
                room = room.min(cuboid.low[axis] - edge);
            }
        }
        if room <= self.play.max(size / 2) {
            return None;
        }
        let middle = edge - size / 2 + room.min(size);
        let mut landing = 0;
        for &Neighbour { cuboid, tier_height } in abreast() {
            if (cuboid.low[axis]..=cuboid.high[axis]).contains(&middle) && cuboid.low[Z] < base {
                let tiers = (base - cuboid.low[Z]) / tier_height;
                landing = landing.max((cuboid.low[Z] + tiers * tier_height).min(cuboid.high[Z]));
            }
        }
        Some(base - landing)
    }
}

#[inline]
fn mirrored(cuboid: Cuboid, axis: usize) -> Cuboid {
    let mut image = cuboid;
    image.low[axis] = -cuboid.high[axis];
    image.high[axis] = -cuboid.low[axis];
    image
}
