//! Lets circles push each other apart, by the limited-memory BFGS method (Nocedal, 1980).

use super::overlap::{Overlap, Point};
use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;
use std::collections::VecDeque;

/// The steps from which the curvature is estimated. Three to seven are usual.
const MEMORY: usize = 4;
/// Without a memory, the step is this share of the gradient, which just parts a lone pair.
const FIRST_STEP: f64 = 0.25;
/// A step must gain this share of what the gradient promises (Armijo's rule, at its usual value).
const LEAST_GAIN: f64 = 1e-4;
/// A step that is still too long after so many halvings ends the descent.
const MOST_HALVINGS: usize = 12;
/// Only a guard against a descent that creeps on for ever.
const MOST_STEPS: usize = 1000;
/// The circles are jammed once the square of the gradient is this share of the energy, which is
/// then settled to well within the gain that the search asks of a hop.
const JAMMED: f64 = 1e-5;
/// A descent is given up if the energy to beat lies further below than this many times the square
/// of the gradient. On the benchmark's floors both 20 and 500 are slower.
const WITHIN_REACH: f64 = 100.0;

/// Circles that have come to rest.
pub(super) struct Layout {
    pub centres: Vec<Point>,
    pub energy: f64,
}

/// One step, and what it did to the gradient.
#[derive(Default)]
struct Lesson {
    step: Vec<Point>,
    change: Vec<Point>,
    curvature: f64,
}

/// Descends until the energy is below `enough`, or will fall no more, or not below `to_beat`.
pub(super) fn settle(
    overlap: &mut Overlap,
    mut centres: Vec<Point>,
    enough: f64,
    to_beat: f64,
    meter: &Meter,
) -> Layout {
    let mut slope = Vec::new();
    let mut energy = overlap.energy(&centres, &mut slope, meter);
    let mut lessons = VecDeque::new();
    let mut uphill = Vec::new();
    let mut next = Vec::new();
    let mut next_slope = Vec::new();
    for _ in 0..MOST_STEPS {
        let steepness = dot(&slope, &slope);
        let is_out_of_reach = energy - to_beat > WITHIN_REACH * steepness;
        if energy < enough || steepness < JAMMED * energy || is_out_of_reach {
            break;
        }
        uphill.clone_from(&slope);
        bend(&mut uphill, &lessons);
        meter.tick(10 + centres.len());
        let promise = dot(&uphill, &slope);
        let mut length = 2.0;
        let lower = (0..MOST_HALVINGS).find_map(|_| {
            length /= 2.0;
            next.clone_from(&centres);
            add(&mut next, -length, &uphill);
            let reached = overlap.energy(&next, &mut next_slope, meter);
            (reached < energy - LEAST_GAIN * length * promise).then_some(reached)
        });
        let Some(lower) = lower else { break };
        energy = lower;

        let oldest = if lessons.len() == MEMORY { lessons.pop_front() } else { None };
        let mut lesson: Lesson = oldest.unwrap_or_default();
        lesson.step.clone_from(&next);
        add(&mut lesson.step, -1.0, &centres);
        lesson.change.clone_from(&next_slope);
        add(&mut lesson.change, -1.0, &slope);
        lesson.curvature = dot(&lesson.step, &lesson.change);
        if lesson.curvature > 0.0 {
            lessons.push_back(lesson);
        }
        std::mem::swap(&mut centres, &mut next);
        std::mem::swap(&mut slope, &mut next_slope);
    }
    Layout { centres, energy }
}

/// Multiplies a gradient by the estimate of the inverse Hessian: the two-loop recursion.
fn bend(slope: &mut [Point], lessons: &VecDeque<Lesson>) {
    let mut shares = [0.0; MEMORY];
    for (lesson, share) in lessons.iter().zip(&mut shares).rev() {
        *share = dot(&lesson.step, slope) / lesson.curvature;
        add(slope, -*share, &lesson.change);
    }
    let scale = lessons.back().map_or(FIRST_STEP, |it| it.curvature / dot(&it.change, &it.change));
    slope.as_flattened_mut().iter_mut().for_each(|part| *part *= scale);
    for (lesson, share) in lessons.iter().zip(shares) {
        let correction = share - dot(&lesson.change, slope) / lesson.curvature;
        add(slope, correction, &lesson.step);
    }
}

/// Each axis has its own sum, so that the two can share a vector register.
fn dot(a: &[Point], b: &[Point]) -> f64 {
    let mut sums = [0.0; 2];
    for (a, b) in a.iter().zip(b) {
        sums = [sums[X] + a[X] * b[X], sums[Y] + a[Y] * b[Y]];
    }
    sums[X] + sums[Y]
}

fn add(sum: &mut [Point], factor: f64, other: &[Point]) {
    for (sum, other) in sum.iter_mut().zip(other) {
        *sum = [sum[X] + factor * other[X], sum[Y] + factor * other[Y]];
    }
}
