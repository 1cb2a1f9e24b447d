//! Support: enough of each piece's base rests on tops at its level, however many they are.

use super::arrangement::{Arrangement, Piece};
use super::raised_floor;
use crate::base::fixture::Fixture;
use crate::base::geometry::{Cuboid, Rect, X, Y, Z, is_within};
use crate::base::grid::Grid;

/// The share of a piece's base that must be supported, in millionths.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Support(pub i64);

impl Support {
    const WHOLE: i64 = 1_000_000;

    pub fn has_gravity(self) -> bool {
        self.0 > 0
    }

    pub fn allows_overhang(self) -> bool {
        self.0 > 0 && self.0 < Self::WHOLE
    }

    #[inline]
    pub fn is_enough(self, supported: i64, base: i64) -> bool {
        // wasm has no 128-bit product, and the usual base is far too small to need one.
        if base < 1 << 40 {
            return supported * Self::WHOLE >= base * self.0;
        }
        i128::from(supported) * i128::from(Self::WHOLE) >= i128::from(base) * i128::from(self.0)
    }

    /// How far a piece with this side may reach past one edge of its support. The piece's middle
    /// has to stay well inside, however little support the job asks for.
    pub fn lip(self, side: i32) -> f32 {
        const MOST: i64 = 450_000;
        side as f32 * (Self::WHOLE - self.0).min(MOST) as f32 / Self::WHOLE as f32
    }
}

/// The exact form. A piece's base is its lowest faces.
pub(super) fn holds_in(arrangement: &Arrangement) -> bool {
    let is_held = |piece: &Piece| {
        let level = piece.level();
        let mut base = 0;
        let mut held = 0;
        for solid in piece.solids.iter().filter(|solid| solid.low[Z] == level) {
            base += solid.footprint().area();
            held += raised_floor::area_under(arrangement.fixtures, solid, arrangement.tolerance);
            for other in &arrangement.pieces {
                held += other.area_under(solid, arrangement.tolerance);
            }
        }
        level == 0 || arrangement.support.is_enough(held, base)
    };
    arrangement.new_pieces().iter().all(is_held)
}

// The block form.

/// The top of a placed block.
#[derive(Clone, Copy)]
pub(crate) struct Top {
    pub level: i32,
    pub solid: Rect,
    /// Roughly the part that does not overhang, where weight cannot tip anything below.
    firm: Rect,
}

impl Top {
    pub fn of_fixture(fixture: &Fixture) -> Self {
        let solid = if fixture.supports() { fixture.cuboid.footprint() } else { Rect::default() };
        Self { level: fixture.cuboid.high[Z], solid, firm: solid }
    }

    /// The top of a block in `cuboid`, of which `solid` is level, among the earlier `tops`.
    #[inline]
    pub fn new(
        cuboid: &Cuboid,
        solid: Rect,
        tops: &[Self],
        support: Support,
        tolerance: i32,
    ) -> Self {
        let base_level = cuboid.low[Z];
        let mut firm = solid;
        if base_level > 0 && support.allows_overhang() {
            let under = tops.iter().filter(|top| top.is_at(base_level, tolerance));
            firm = firm_part(cuboid.footprint(), under).shared_with(&solid);
        }
        Self { level: cuboid.high[Z], solid, firm }
    }

    /// Whether it holds up a base at this level.
    #[inline]
    pub fn is_at(&self, level: i32, tolerance: i32) -> bool {
        is_within(level - self.level, tolerance)
    }
}

/// Fills `under` with those of `tops` that a base on the floor of `room` could rest on.
pub(crate) fn gather(tops: &[Top], room: &Cuboid, tolerance: i32, under: &mut Vec<Top>) {
    let floor = room.footprint();
    let is_under =
        |top: &&Top| top.is_at(room.low[Z], tolerance) && !top.solid.shared_with(&floor).is_empty();
    under.clear();
    under.extend(tops.iter().filter(is_under));
}

/// What support needs to know of a block at a place. Most are judged by their outline alone.
pub(crate) trait Base: Copy {
    fn cuboid(&self) -> &Cuboid;
    /// The least length and the least width among the pieces at the bottom.
    fn foot(self) -> [i32; 2];
    fn grids(self) -> impl Iterator<Item = Grid>;
}

/// If the block is held up, the least share of a bottom piece's base that is supported.
#[inline(always)]
pub(crate) fn share(support: Support, block: impl Base, under: &[Top]) -> Option<f64> {
    if block.cuboid().low[Z] == 0 || !support.has_gravity() {
        return Some(1.0);
    }
    let footprint = block.cuboid().footprint();
    let area = footprint.area();
    let all_held = held(footprint, under);
    let mut least = 1.0;
    if all_held < area {
        // The pieces cover nearly the whole footprint, so far too little under it settles the matter.
        if !support.is_enough(all_held + area / 16, area) {
            return None;
        }
        least = least_share(support, block, under)?;
    }
    // A quick test that catches nearly all tipping: the outermost pieces have their middles over
    // firm ground. `Footing` has the last word.
    let firm = firm_part(footprint, under.iter());
    let foot = block.foot();
    let overhang = |axis: usize| {
        (firm.low[axis] - footprint.low[axis]).max(footprint.high[axis] - firm.high[axis])
    };
    (!firm.is_empty() && 2 * overhang(X) < foot[X] && 2 * overhang(Y) < foot[Y]).then_some(least)
}

#[inline]
fn held(base: Rect, under: &[Top]) -> i64 {
    under.iter().map(|top| top.solid.shared_with(&base).area()).sum()
}

fn least_share(support: Support, block: impl Base, under: &[Top]) -> Option<f64> {
    let level = block.cuboid().low[Z];
    let mut least = 1.0;
    for grid in block.grids().filter(|grid| grid.corner[Z] == level) {
        let base = i64::from(grid.piece[X]) * i64::from(grid.piece[Y]);
        let mut worst = i64::MAX;
        for x in 0..grid.count[X] {
            for y in 0..grid.count[Y] {
                worst = worst.min(held(grid.piece_at([x, y, 0]).footprint(), under));
                if !support.is_enough(worst, base) {
                    return None;
                }
            }
        }
        let share = worst as f64 / base as f64;
        least = if share < least { share } else { least };
    }
    Some(least)
}

/// The rectangle around the firm ground under `footprint`.
#[inline]
fn firm_part<'a>(footprint: Rect, under: impl Iterator<Item = &'a Top>) -> Rect {
    let patches = under.map(|top| top.firm.shared_with(&footprint));
    patches.filter(|patch| !patch.is_empty()).reduce(|a, b| a.around(&b)).unwrap_or_default()
}
