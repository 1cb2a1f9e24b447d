//! Support: enough of each piece's base rests on tops at its level, however many they are.

use super::{Move, Setting, Top};
use crate::geometry::{Cuboid, Rect, X, Y, Z};

pub(super) fn gather(tops: &[Top], room: &Cuboid, under: &mut Vec<Top>) {
    let floor = room.footprint();
    let is_under =
        |top: &&Top| top.level == room.low[Z] && !top.solid.shared_with(&floor).is_empty();
    under.clear();
    under.extend(tops.iter().filter(is_under));
}

pub(super) fn holds(setting: Setting, proposed: &Move, under: &[Top]) -> bool {
    let (support, level) = (setting.problem.support, proposed.cuboid.low[Z]);
    if level == 0 || !support.has_gravity() {
        return true;
    }
    let held =
        |base: Rect| under.iter().map(|top| top.solid.shared_with(&base).area()).sum::<i64>();
    let footprint = proposed.cuboid.footprint();
    let pieces_are_held = || {
        (proposed.grids(setting.blocks).filter(|grid| grid.corner[Z] == level))
            .flat_map(|grid| grid.tier(0))
            .map(|piece| piece.footprint())
            .all(|base| support.is_enough(held(base), base.area()))
    };
    if held(footprint) < footprint.area() && !pieces_are_held() {
        return false;
    }
    // A quick test that catches nearly all tipping: the outermost pieces have their middles over
    // firm ground. `Footing` has the last word.
    let (firm, foot) = (firm_part(footprint, under.iter()), proposed.block(setting.blocks).foot);
    !firm.is_empty()
        && [X, Y].into_iter().all(|axis| {
            let overhang =
                (firm.low[axis] - footprint.low[axis]).max(footprint.high[axis] - firm.high[axis]);
            2 * overhang < foot[axis]
        })
}

pub(super) fn top_of(setting: Setting, made: &Move, tops: &[Top]) -> Top {
    let (solid, base_level) = (made.top(setting.blocks), made.cuboid.low[Z]);
    let mut firm = solid;
    if base_level > 0 && setting.problem.support.allows_overhang() {
        let under = tops.iter().filter(|top| top.level == base_level);
        firm = firm_part(made.cuboid.footprint(), under).shared_with(&solid);
    }
    Top { level: made.cuboid.high[Z], solid, firm }
}

/// The rectangle around the firm ground under `footprint`.
#[inline]
fn firm_part<'a>(footprint: Rect, under: impl Iterator<Item = &'a Top>) -> Rect {
    (under.map(|top| top.firm.shared_with(&footprint)).filter(|patch| !patch.is_empty()))
        .reduce(|a, b| a.around(&b))
        .unwrap_or_default()
}
