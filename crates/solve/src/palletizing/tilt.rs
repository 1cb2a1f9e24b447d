//! How far a pallet can be tilted before each case tips with what it carries.
//!
//! Weight is followed down from the top. A case that stands on one other makes a rigid tower with it.
//! One that bridges two is held by the downhill one, and so presses on the uphill one's far edge,
//! which steadies that. All four directions of tilt are worked out at once.

use super::goods::Goods;
use super::stack::Stack;
use crate::base::geometry::{Cuboid, Rect, X, Y, Z};
use wide::f32x4;

/// A contact holds a case up against tipping if it has this share of all the case's contact.
const FIRM_SHARE: f32 = 0.1;
/// A contact is the uphill one if another reaches further downhill by this share of the case.
const SET_BACK: f32 = 0.15;
/// A tower leans on a neighbour within this share of a mean side, some 35 mm. In the rigid-body test
/// that holds it, but it pushes on the neighbour, so it only counts as this many times steadier.
const WITHIN_REACH: f32 = 0.16;
const LEANING: f32 = 1.6;
/// The neighbour is among so many of the cases that begin next below the tower's centre of gravity.
const NEIGHBOURS_TRIED: usize = 24;
/// Keeps the score finite.
const LEAST_TANGENT: f32 = 0.02;

/// A case with all that it carries.
#[derive(Clone, Copy, Default)]
pub(super) struct Burden {
    pub weight: f32,
    /// For each direction, the weight times how far downhill it acts, and times how high.
    downhill: f32x4,
    height: f32x4,
}

/// For each direction, how far downhill the rectangle's downhill edge is.
#[inline]
fn downhill_edges(rect: &Rect) -> f32x4 {
    f32x4::from([
        -rect.low[X] as f32,
        rect.high[X] as f32,
        -rect.low[Y] as f32,
        rect.high[Y] as f32,
    ])
}

#[inline]
fn uphill_edges(rect: &Rect) -> f32x4 {
    f32x4::from([
        -rect.high[X] as f32,
        rect.low[X] as f32,
        -rect.high[Y] as f32,
        rect.low[Y] as f32,
    ])
}

/// Adds the case with this index to its burden, and passes that down. The cases above it have had their turn.
/// Returns the tangent of the least tilt that tips it, or `enough` if that is less.
#[inline]
pub(super) fn pass_down(
    goods: &Goods,
    stack: &Stack,
    index: usize,
    burdens: &mut [Burden],
    enough: f32,
) -> f32 {
    let case = &stack.cases[index];
    let base = case.cuboid.footprint();
    let level = case.cuboid.low[Z] as f32;
    let own = goods.article(case.article).weight;
    let burden = burdens[index];
    let weight = burden.weight + own;
    let middle = (downhill_edges(&base) + uphill_edges(&base)) * 0.5;
    let downhill = (burden.downhill + middle * own) / weight;
    let height = (burden.height + own * 0.5 * (level + case.cuboid.high[Z] as f32)) / weight;

    let contacts = stack.contacts(index);
    let area: f32 = contacts.iter().map(|contact| contact.area).sum();
    let mut pivot =
        if contacts.is_empty() { downhill_edges(&base) } else { f32x4::splat(f32::MIN) };
    for contact in contacts.iter().filter(|contact| contact.area >= FIRM_SHARE * area) {
        pivot = pivot.fast_max(downhill_edges(&contact.patch));
    }
    for contact in contacts {
        let share = weight * contact.area / area;
        let (near, far) = (downhill_edges(&contact.patch), uphill_edges(&contact.patch));
        let is_held = near.simd_lt(pivot - (pivot - uphill_edges(&base)) * SET_BACK);
        let below = &mut burdens[contact.below as usize];
        below.weight += share;
        below.downhill += is_held.select(far, downhill.fast_max(far)) * share;
        below.height += is_held.select(f32x4::splat(level), height) * share;
    }
    let tangents = ((pivot - downhill) / (height - level)).to_array();
    let mut least = enough;
    for (direction, (tangent, height)) in tangents.into_iter().zip(height.to_array()).enumerate() {
        if tangent < least {
            let can_lean = has_a_neighbour(goods, stack, index, direction, height as i32);
            least = least.min(if can_lean { tangent * LEANING } else { tangent });
        }
    }
    least.max(LEAST_TANGENT)
}

/// Whether a case stands close by in this direction, at the height of the tower's centre of gravity.
fn has_a_neighbour(
    goods: &Goods,
    stack: &Stack,
    index: usize,
    direction: usize,
    height: i32,
) -> bool {
    let own = &stack.cases[index].cuboid;
    let axis = direction / 2;
    let near = (WITHIN_REACH * goods.mean_side) as i32;
    let mut beside: Cuboid = *own;
    // Only the middle half of the tower counts, since it would turn past anything else.
    let quarter = own.size()[1 - axis] / 4;
    beside.low[1 - axis] += quarter;
    beside.high[1 - axis] -= quarter;
    beside.low[Z] = height;
    beside.high[Z] = height + 1;
    let is_towards_low = direction.is_multiple_of(2);
    (beside.low[axis], beside.high[axis]) = if is_towards_low {
        (own.low[axis] - near, own.low[axis])
    } else {
        (own.high[axis], own.high[axis] + near)
    };
    if beside.low[axis] < 0 || beside.high[axis] > goods.hold.size[axis] {
        return false;
    }
    let is_beyond = |other: &Cuboid| {
        let twice_middle = other.low[axis] + other.high[axis];
        if is_towards_low {
            twice_middle < 2 * own.low[axis]
        } else {
            twice_middle > 2 * own.high[axis]
        }
    };
    let below = stack.cases.partition_point(|case| case.cuboid.low[Z] <= height);
    stack.cases[..below]
        .iter()
        .rev()
        .take(NEIGHBOURS_TRIED)
        .any(|it| it.cuboid.overlaps(&beside) && is_beyond(&it.cuboid))
}
