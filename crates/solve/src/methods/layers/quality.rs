//! The paper's three quality functions. Each is a weighted sum of lengths, so the weights hold at
//! any scale. The terms marked "ours" are not in the paper.

use super::region::{Region, Strip};
use crate::base::geometry::{Vector, X, Y, Z};
use crate::base::math::cube_root;
use loadwright_model::sorting::Sorting;

/// Declares the terms of one quality function, each with its built-in weight.
macro_rules! terms {
    ($(#[$doc:meta])* $name:ident { $($term:ident: $weight:expr,)* }) => {
        $(#[$doc])*
        struct $name {
            $($term: f32,)*
        }

        impl $name {
            const WEIGHTS: &[f32] = &[$($weight,)*];

            #[inline]
            fn weighted_sum(self, weights: &[f32]) -> f32 {
                let terms = [$(self.$term,)*];
                weights.iter().zip(terms).map(|(weight, term)| weight * term).sum()
            }
        }
    };
}

terms! {
    /// The terms of 𝔄, with the weights α.
    SetTerms {
        height: 3.54,
        volume_of_classes: 0.01,
        surface_of_classes: 0.51,
        sides_of_classes: -0.31,
        total_volume: 0.71,
        total_surface: -0.02,
        total_sides: 0.01,
        mean_volume: 0.86,
        mean_surface: 0.17,
        mean_sides: 0.09,
        mean_side_spread: 0.17,
        mean_face_spread: -0.20,
        volume_deviation: -0.16,
        surface_deviation: -0.08,
        sides_deviation: 0.06,
        side_spread_deviation: 0.24,
        face_spread_deviation: 0.05,
        // Ours.
        lost_headroom: -2.74,
        best_block_quality: 0.47,
        bare_share: -0.68,
    }
}

terms! {
    /// The terms of 𝔅, with the weights β.
    BlockTerms {
        area_per_piece: 0.07,
        area: 0.86,
        perimeter: -0.02,
        narrowness: 0.04,
        // Ours. It tells lying along the hold from lying across it.
        lengthwise: 0.21,
    }
}

terms! {
    /// The terms of ℭ, with the weights γ.
    BorderTerms {
        block_quality: 0.18,
        block_area: 0.15,
        border_length: -0.09,
        total_steps: -0.17,
        least_depth: -0.23,
        most_depth: 0.27,
        mean_segment: 0.18,
        mean_fall: -0.05,
        mean_dead_end_width: 0.06,
        dead_end_width_deviation: -0.05,
        mean_dead_end_depth: -0.29,
        dead_end_depth_deviation: -0.14,
        mean_misfit: 0.05,
        misfit_deviation: -0.22,
        // Ours.
        area_shut_in: -1.25,
        area_too_thin: -0.77,
        setback: -0.74,
    }
}

const FIRST_BLOCK_WEIGHT: usize = SetTerms::WEIGHTS.len();
const FIRST_BORDER_WEIGHT: usize = FIRST_BLOCK_WEIGHT + BlockTerms::WEIGHTS.len();
const WEIGHT_COUNT: usize = FIRST_BORDER_WEIGHT + BorderTerms::WEIGHTS.len();

/// The weights α, β and γ of `layers`, one after the other.
#[derive(Clone, Copy, Debug)]
pub struct Qualities(pub [f32; WEIGHT_COUNT]);

impl Default for Qualities {
    /// Found by the `tune` example's genetic algorithm, on generated jobs.
    fn default() -> Self {
        let weights = [SetTerms::WEIGHTS, BlockTerms::WEIGHTS, BorderTerms::WEIGHTS].concat();
        Self(std::array::from_fn(|index| weights[index]))
    }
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
        self.count += times;
        self.sum += times * value;
        self.squares += times * value * value;
    }

    fn mean(self) -> f32 {
        self.sum / self.count.max(1.0)
    }

    fn deviation(self) -> f32 {
        (self.squares / self.count.max(1.0) - self.mean() * self.mean()).max(0.0).sqrt()
    }
}

/// What the first function measures of a box.
#[derive(Clone, Copy, Default)]
pub(super) struct Measures<T = f32> {
    volume: T,
    surface: T,
    /// The sum of its three sides.
    sides: T,
    /// The longest side less the shortest, and the largest face less the smallest.
    side_spread: T,
    face_spread: T,
}

impl Measures {
    /// `unit` keeps the squares of volumes within a float's range.
    pub fn of(size: Vector, unit: f32) -> Self {
        let mut sides = [X, Y, Z].map(|axis| size[axis] as f32 / unit);
        sides.order_by(f32::total_cmp);
        let [a, b, c] = sides;
        Self {
            volume: a * b * c,
            surface: 2.0 * (a * b + b * c + a * c),
            sides: a + b + c,
            side_spread: c - a,
            face_spread: b * c - a * b,
        }
    }
}

impl Measures<Series> {
    #[inline]
    fn add(&mut self, measures: &Measures, times: f32) {
        self.volume.add(measures.volume, times);
        self.surface.add(measures.surface, times);
        self.sides.add(measures.sides, times);
        self.side_spread.add(measures.side_spread, times);
        self.face_spread.add(measures.face_spread, times);
    }
}

/// The best block of a set by the second function.
#[derive(Clone, Copy, Default)]
pub(super) struct BestBlock {
    pub quality: f32,
    /// The share of the region that it covers.
    pub cover: f32,
}

/// The blocks of one height, summed up.
#[derive(Clone, Copy, Default)]
pub(super) struct Set {
    /// Over the classes that its blocks are made of.
    classes: Measures,
    /// Over its blocks, each as often as the stock can make it.
    by_stock: Measures<Series>,
    /// Over its blocks, each once.
    each_once: Measures<Series>,
    pub best: Option<BestBlock>,
}

impl Set {
    #[inline]
    pub fn add_block(&mut self, measures: &Measures, times: f32) {
        self.by_stock.add(measures, times);
        self.each_once.add(measures, 1.0);
    }

    pub fn add_class(&mut self, measures: &Measures) {
        self.classes.volume += measures.volume;
        self.classes.surface += measures.surface;
        self.classes.sides += measures.sides;
    }
}

/// A block at a place. Areas are given by their roots.
pub(super) struct Placing {
    pub block_quality: f32,
    pub block_area: f32,
    pub area_shut_in: f32,
    pub area_too_thin: f32,
    /// How far it lies behind the front of the region.
    pub setback: f32,
}

impl Qualities {
    /// 𝔄. `lost_headroom` is the height above the set that no piece can use.
    pub(super) fn of_set(&self, set: &Set, height: f32, lost_headroom: f32) -> f32 {
        let Set { classes, by_stock, each_once, .. } = set;
        let best = set.best.unwrap_or_default();
        let terms = SetTerms {
            height,
            volume_of_classes: cube_root(classes.volume),
            surface_of_classes: classes.surface.sqrt(),
            sides_of_classes: classes.sides,
            total_volume: cube_root(by_stock.volume.sum),
            total_surface: by_stock.surface.sum.sqrt(),
            // By the root of the count, or it would drown all the other terms.
            total_sides: by_stock.sides.sum / by_stock.sides.count.max(1.0).sqrt(),
            mean_volume: cube_root(by_stock.volume.mean()),
            mean_surface: by_stock.surface.mean().sqrt(),
            mean_sides: by_stock.sides.mean(),
            mean_side_spread: by_stock.side_spread.mean(),
            mean_face_spread: by_stock.face_spread.mean().sqrt(),
            volume_deviation: cube_root(each_once.volume.deviation()),
            surface_deviation: each_once.surface.deviation().sqrt(),
            sides_deviation: each_once.sides.deviation(),
            side_spread_deviation: each_once.side_spread.deviation(),
            face_spread_deviation: each_once.face_spread.deviation().sqrt(),
            lost_headroom,
            best_block_quality: best.quality,
            bare_share: 1.0 - best.cover,
        };
        terms.weighted_sum(&self.0)
    }

    /// 𝔅, of a block seen from above.
    pub(super) fn of_block(&self, [length, width]: [f32; 2], pieces: u32) -> f32 {
        let area = (length * width).sqrt();
        let terms = BlockTerms {
            area_per_piece: area / pieces as f32,
            area,
            perimeter: 2.0 * (length + width),
            narrowness: (length - width).abs(),
            lengthwise: length - width,
        };
        terms.weighted_sum(&self.0[FIRST_BLOCK_WEIGHT..])
    }

    /// ℭ, of the region that a block leaves.
    pub(super) fn of_border(&self, region: &Region, placing: Placing, unit: f32) -> f32 {
        let scaled = |length: i32| length as f32 / unit;
        let [mut segments, mut steps, mut falls] = [Series::default(); 3];
        // Of the dead ends.
        let [mut widths, mut depths, mut misfits] = [Series::default(); 3];
        let mut least_depth = f32::MAX;
        let mut most_depth = 0.0;
        let mut before: Option<&Strip> = None;
        let mut strips = region.strips.iter().filter(|strip| strip.has_ground()).peekable();
        while let Some(strip) = strips.next() {
            let width = scaled(strip.width());
            let depth = scaled(strip.outer - strip.inner);
            segments.add(width, 1.0);
            if depth < least_depth {
                least_depth = depth;
            }
            if depth > most_depth {
                most_depth = depth;
            }
            let rise = |other: Option<&Strip>| other.map(|other| other.inner - strip.inner);
            if let Some(fall) = rise(before).map(scaled) {
                segments.add(fall.abs(), 1.0);
                steps.add(fall.abs(), 1.0);
                falls.add(fall, f32::from(fall > 0.0));
            }
            // A dead end has the border rising on both sides, or a side of the region on one.
            let rises = [rise(before), rise(strips.peek().copied())];
            let least_rise = rises.into_iter().flatten().min().unwrap_or(0);
            if least_rise > 0 {
                let depth = scaled(least_rise);
                widths.add(width, 1.0);
                depths.add(depth, 1.0);
                misfits.add((depth - width).abs(), 1.0);
            }
            before = Some(strip);
        }
        let terms = BorderTerms {
            block_quality: placing.block_quality,
            block_area: placing.block_area,
            border_length: segments.sum,
            total_steps: steps.sum,
            least_depth: if before.is_some() { least_depth } else { 0.0 },
            most_depth,
            mean_segment: segments.mean(),
            mean_fall: falls.mean(),
            mean_dead_end_width: widths.mean(),
            dead_end_width_deviation: widths.deviation(),
            mean_dead_end_depth: depths.mean(),
            dead_end_depth_deviation: depths.deviation(),
            mean_misfit: misfits.mean(),
            misfit_deviation: misfits.deviation(),
            area_shut_in: placing.area_shut_in,
            area_too_thin: placing.area_too_thin,
            setback: placing.setback,
        };
        terms.weighted_sum(&self.0[FIRST_BORDER_WEIGHT..])
    }
}
