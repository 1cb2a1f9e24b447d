//! The paper's three quality functions. Each is a weighted sum of lengths, so the weights hold at
//! any scale. The terms marked "ours" are not in the paper.

use super::region::{Region, Strip};
use crate::base::geometry::{Vector, X, Y, Z};
use crate::base::math::cube_root;
use loadwright_model::sorting::Sorting;

const SET_TERMS: usize = 20;
const BLOCK_TERMS: usize = 5;
const BORDER_TERMS: usize = 17;

/// The weights α, β and γ of `layers`, one after the other.
#[derive(Clone, Copy, Debug)]
pub struct Qualities(pub [f32; SET_TERMS + BLOCK_TERMS + BORDER_TERMS]);

impl Default for Qualities {
    /// Found by the `tune` example's genetic algorithm, on generated jobs.
    #[rustfmt::skip]
    fn default() -> Self {
        Self([
            // α
            3.54, 0.01, 0.51, -0.31, 0.71, -0.02, 0.01, 0.86, 0.17, 0.09,
            0.17, -0.20, -0.16, -0.08, 0.06, 0.24, 0.05, -2.74, 0.47, -0.68,
            // β
            0.07, 0.86, -0.02, 0.04, 0.21,
            // γ
            0.18, 0.15, -0.09, -0.17, -0.23, 0.27, 0.18, -0.05, 0.06,
            -0.05, -0.29, -0.14, 0.05, -0.22, -1.25, -0.77, -0.74,
        ])
    }
}

fn weighted<const N: usize>(weights: &[f32], terms: [f32; N]) -> f32 {
    weights.iter().zip(terms).map(|(weight, term)| weight * term).sum()
}

/// A weighted series of values.
#[derive(Clone, Copy, Default)]
struct Series {
    count: f32,
    sum: f32,
    squares: f32,
}

impl Series {
    #[inline]
    fn add(&mut self, value: f32, times: f32) {
        *self = Self {
            count: self.count + times,
            sum: self.sum + times * value,
            squares: self.squares + times * value * value,
        };
    }

    fn mean(self) -> f32 {
        self.sum / self.count.max(1.0)
    }

    fn deviation(self) -> f32 {
        (self.squares / self.count.max(1.0) - self.mean() * self.mean()).max(0.0).sqrt()
    }
}

/// A box's volume, surface and sum of sides, and the spread of its sides and of its faces.
pub(super) type Measures = [f32; 5];

/// `unit` keeps the squares of volumes within a float's range.
pub(super) fn measures(size: Vector, unit: f32) -> Measures {
    let mut sides = [X, Y, Z].map(|axis| size[axis] as f32 / unit);
    sides.order_by(f32::total_cmp);
    let [a, b, c] = sides;
    [a * b * c, 2.0 * (a * b + b * c + a * c), a + b + c, c - a, b * c - a * b]
}

/// The blocks of one height, summed up.
#[derive(Clone, Copy, Default)]
pub(super) struct Set {
    /// Over the classes that its blocks are made of.
    classes: [f32; 3],
    /// Over its blocks, each as often as the stock can make it, and each once.
    counted: [Series; 5],
    plain: [Series; 5],
    /// Ours: the best of its blocks by the second function, and the share of the region it covers.
    pub best: Option<(f32, f32)>,
}

impl Set {
    #[inline]
    pub fn add_block(&mut self, measures: &Measures, times: f32) {
        for ((counted, plain), &value) in self.counted.iter_mut().zip(&mut self.plain).zip(measures)
        {
            counted.add(value, times);
            plain.add(value, 1.0);
        }
    }

    pub fn add_kind(&mut self, measures: &Measures) {
        self.classes = [0, 1, 2].map(|index| self.classes[index] + measures[index]);
    }
}

impl Qualities {
    /// 𝔄. `lost` is the height above the set that no piece can use.
    pub(super) fn of_set(&self, set: &Set, height: f32, lost: f32) -> f32 {
        let [volume, surface, sides, side_spread, face_spread] = set.counted;
        let deviations = set.plain.map(Series::deviation);
        let (best, cover) = set.best.unwrap_or_default();
        let terms: [f32; SET_TERMS] = [
            height,
            cube_root(set.classes[0]),
            set.classes[1].sqrt(),
            set.classes[2],
            cube_root(volume.sum),
            surface.sum.sqrt(),
            // By the root of the count, or it would drown all the other terms.
            sides.sum / sides.count.max(1.0).sqrt(),
            cube_root(volume.mean()),
            surface.mean().sqrt(),
            sides.mean(),
            side_spread.mean(),
            face_spread.mean().sqrt(),
            cube_root(deviations[0]),
            deviations[1].sqrt(),
            deviations[2],
            deviations[3],
            deviations[4].sqrt(),
            // Ours.
            lost,
            best,
            1.0 - cover,
        ];
        weighted(&self.0, terms)
    }

    /// 𝔅, of a block seen from above.
    pub(super) fn of_block(&self, [length, width]: [f32; 2], pieces: u32) -> f32 {
        let root = (length * width).sqrt();
        // Ours: the last, which tells lying along the hold from lying across it.
        let terms: [f32; BLOCK_TERMS] = [
            root / pieces as f32,
            root,
            2.0 * (length + width),
            (length - width).abs(),
            length - width,
        ];
        weighted(&self.0[SET_TERMS..], terms)
    }

    /// ℭ, of the region that a block leaves. `own` is its 𝔅, the root of its area and, ours, the
    /// roots of the area that it shuts in and of that it leaves too thin, and how far back it lies.
    pub(super) fn of_border(&self, region: &Region, own: [f32; 5], unit: f32) -> f32 {
        let scaled = |length: i32| length as f32 / unit;
        let ground = || region.strips.iter().filter(|strip| strip.inner < strip.outer);
        let [mut segments, mut steps, mut falls, mut widths, mut depths, mut misfits] =
            [Series::default(); 6];
        let (mut nearest, mut furthest) = (f32::MAX, 0.0);
        let (mut before, mut strips) = (None::<&Strip>, ground().peekable());
        while let Some(strip) = strips.next() {
            let (width, depth) = (scaled(strip.width()), scaled(strip.outer - strip.inner));
            segments.add(width, 1.0);
            (nearest, furthest) = (
                if depth < nearest { depth } else { nearest },
                if depth > furthest { depth } else { furthest },
            );
            let rise = |other: Option<&Strip>| other.map(|other| other.inner - strip.inner);
            if let Some(fall) = rise(before).map(scaled) {
                segments.add(fall.abs(), 1.0);
                steps.add(fall.abs(), 1.0);
                falls.add(fall, f32::from(fall > 0.0));
            }
            // A dead end has the border rising on both sides, or a side of the region on one.
            let sides = [rise(before), rise(strips.peek().copied())];
            if let Some(depth) =
                sides.into_iter().flatten().min().filter(|&depth| depth > 0).map(scaled)
            {
                widths.add(width, 1.0);
                depths.add(depth, 1.0);
                misfits.add((depth - width).abs(), 1.0);
            }
            before = Some(strip);
        }
        let terms: [f32; BORDER_TERMS] = [
            own[0],
            own[1],
            segments.sum,
            steps.sum,
            if before.is_some() { nearest } else { 0.0 },
            furthest,
            segments.mean(),
            falls.mean(),
            widths.mean(),
            widths.deviation(),
            depths.mean(),
            depths.deviation(),
            misfits.mean(),
            misfits.deviation(),
            own[2],
            own[3],
            own[4],
        ];
        weighted(&self.0[SET_TERMS + BLOCK_TERMS..], terms)
    }
}
