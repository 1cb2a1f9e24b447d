//! Boxes on the solver's integer grid.

use wide::i32x4;

/// A point or a size, in grid steps.
pub(crate) type Vector = [i32; 3];

pub(crate) const X: usize = 0;
pub(crate) const Y: usize = 1;
pub(crate) const Z: usize = 2;
/// For each axis, the other two.
pub(crate) const ACROSS: [[usize; 2]; 3] = [[Y, Z], [X, Z], [X, Y]];

/// A `for` loop with its body written out for each value. The compiler unrolls such loops natively
/// but not for wasm, where whatever the axis indexes then stays in memory.
macro_rules! unrolled {
    (for $name:pat in [$($value:expr),+] $body:block) => {
        $({
            let $name = $value;
            $body
        })+
    };
}
pub(crate) use unrolled;

/// Volumes only steer the search, so a float will do, and it cannot overflow.
pub(crate) fn volume(size: Vector) -> f64 {
    f64::from(size[X]) * f64::from(size[Y]) * f64::from(size[Z])
}

/// Whether `gap` is from 0 to `tolerance`.
#[inline]
pub(crate) fn is_within(gap: i32, tolerance: i32) -> bool {
    gap as u32 <= tolerance as u32
}

#[inline]
pub(crate) fn fits(size: Vector, room: Vector) -> bool {
    (size[X] <= room[X]) & (size[Y] <= room[Y]) & (size[Z] <= room[Z])
}

/// Fills `chosen` with those of `all` that pass `test`, without a branch on its outcome.
#[inline]
pub(crate) fn select<T: Copy>(all: &[T], chosen: &mut Vec<T>, test: impl Fn(&T) -> bool) {
    chosen.clear();
    for run in all.chunks(64) {
        let mut passed =
            run.iter().rev().fold(0_u64, |bits, candidate| bits << 1 | u64::from(test(candidate)));
        while passed != 0 {
            chosen.push(run[passed.trailing_zeros() as usize]);
            passed &= passed - 1;
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Cuboid {
    pub low: Vector,
    pub high: Vector,
}

// The tests join with `&`, not `&&`: their outcomes are too irregular to branch on.
impl Cuboid {
    #[inline]
    pub fn at(low: Vector, size: Vector) -> Self {
        Self { low, high: [low[X] + size[X], low[Y] + size[Y], low[Z] + size[Z]] }
    }

    #[inline]
    pub fn moved_by(&self, offset: Vector) -> Self {
        Self::at([X, Y, Z].map(|axis| self.low[axis] + offset[axis]), self.size())
    }

    #[inline]
    pub fn size(&self) -> Vector {
        [self.high[X] - self.low[X], self.high[Y] - self.low[Y], self.high[Z] - self.low[Z]]
    }

    #[inline]
    pub fn overlaps_along(&self, other: &Self, axis: usize) -> bool {
        (self.low[axis] < other.high[axis]) & (other.low[axis] < self.high[axis])
    }

    /// Whether the two overlap when seen along `axis`.
    #[inline]
    pub fn faces(&self, other: &Self, axis: usize) -> bool {
        self.overlaps_along(other, ACROSS[axis][0]) & self.overlaps_along(other, ACROSS[axis][1])
    }

    /// The first four and the last four of its six numbers, each of which is a single load.
    #[inline]
    fn halves(&self) -> [i32x4; 2] {
        let Self { low: [x0, y0, z0], high: [x1, y1, z1] } = *self;
        [[x0, y0, z0, x1], [z0, x1, y1, z1]].map(i32x4::from)
    }

    /// Whether all of `self.low` is less than the first point, and all of `self.high` more than the second.
    #[inline]
    fn straddles(&self, [x0, y0, z0]: Vector, [x1, y1, z1]: Vector) -> bool {
        let [lows, highs] = self.halves();
        (lows.simd_lt(i32x4::from([x0, y0, z0, i32::MAX]))
            & highs.simd_gt(i32x4::from([i32::MIN, x1, y1, z1])))
        .all()
    }

    /// In a loop, let `other` be the one that stays the same.
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        self.straddles(other.high, other.low)
    }

    /// In a loop, let `other` be the one that stays the same.
    #[inline]
    pub fn contains(&self, other: &Self) -> bool {
        let inner = other.grown([-1; 3]);
        self.straddles(inner.low, inner.high)
    }

    #[inline]
    pub fn grown(&self, by: Vector) -> Self {
        Self {
            low: [X, Y, Z].map(|a| self.low[a] - by[a]),
            high: [X, Y, Z].map(|a| self.high[a] + by[a]),
        }
    }

    #[inline]
    pub fn rests_on(&self, other: &Self, tolerance: i32) -> bool {
        is_within(self.low[Z] - other.high[Z], tolerance) & self.faces(other, Z)
    }

    /// Whether this is over `other`, however high.
    #[inline]
    pub fn lies_above(&self, other: &Self) -> bool {
        (self.low[Z] >= other.high[Z]) & self.faces(other, Z)
    }

    /// Whether this stands between `other` and the door.
    #[inline]
    pub fn bars(&self, other: &Self) -> bool {
        (self.low[X] >= other.high[X]) & self.faces(other, X)
    }

    #[inline]
    pub fn footprint(&self) -> Rect {
        Rect { low: [self.low[X], self.low[Y]], high: [self.high[X], self.high[Y]] }
    }
}

/// A level rectangle. It is empty if `high` is not beyond `low` on both axes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rect {
    pub low: [i32; 2],
    pub high: [i32; 2],
}

impl Rect {
    #[inline]
    pub fn is_empty(&self) -> bool {
        (self.high[X] <= self.low[X]) | (self.high[Y] <= self.low[Y])
    }

    #[inline]
    pub fn size(&self) -> [i32; 2] {
        [self.high[X] - self.low[X], self.high[Y] - self.low[Y]]
    }

    #[inline]
    pub fn area(&self) -> i64 {
        let side = |axis: usize| i64::from((self.high[axis] - self.low[axis]).max(0));
        side(X) * side(Y)
    }

    #[inline]
    pub fn shared_with(&self, other: &Self) -> Self {
        Self {
            low: [self.low[X].max(other.low[X]), self.low[Y].max(other.low[Y])],
            high: [self.high[X].min(other.high[X]), self.high[Y].min(other.high[Y])],
        }
    }

    /// The parts of it on each side of `other`, some of which may be empty.
    pub fn without(&self, other: &Self) -> [Self; 4] {
        let Self { low, high } = *self;
        let taken = self.shared_with(other);
        if taken.is_empty() {
            return [*self, taken, taken, taken];
        }
        [
            Self { low, high: [high[X], taken.low[Y]] },
            Self { low: [low[X], taken.high[Y]], high },
            Self { low: [low[X], taken.low[Y]], high: [taken.low[X], taken.high[Y]] },
            Self { low: [taken.high[X], taken.low[Y]], high: [high[X], taken.high[Y]] },
        ]
    }

    /// The smallest rectangle around both.
    #[inline]
    pub fn around(&self, other: &Self) -> Self {
        Self {
            low: [self.low[X].min(other.low[X]), self.low[Y].min(other.low[Y])],
            high: [self.high[X].max(other.high[X]), self.high[Y].max(other.high[Y])],
        }
    }

    #[inline]
    pub fn contains(&self, other: &Self) -> bool {
        self.shared_with(other) == *other
    }

    #[inline]
    pub fn between(&self, floor: i32, ceiling: i32) -> Cuboid {
        Cuboid {
            low: [self.low[X], self.low[Y], floor],
            high: [self.high[X], self.high[Y], ceiling],
        }
    }
}
