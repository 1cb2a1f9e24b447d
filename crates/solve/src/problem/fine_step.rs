//! A grid finer than the job's own, for stowing and for bundles.

use loadwright_model::{Job, limits};

/// The grid is at most this part of the narrowest container's width, so that rows can stand against
/// the far wall.
const FINENESS: i64 = 1000;

/// In millionths of the job's unit. It divides the job's own.
pub(crate) fn fine_step(job: &Job) -> i64 {
    let sides = job.containers.iter().flat_map(|container| container.size());
    let longest = sides.max().unwrap_or_default().millionths();
    let narrowest = job.containers.iter().map(|it| it.width).min().unwrap_or_default().millionths();
    let wish = 10_i64.pow((narrowest / FINENESS).max(1).ilog10());
    let own = job.step().millionths();
    // The greatest common divisor, by Euclid's algorithm.
    let (mut step, mut rest) = (wish, own);
    while rest > 0 {
        (step, rest) = (rest, step % rest);
    }
    // Rows that run past the door are measured too, which takes more than the usual room in 32 bits.
    if longest / step <= limits::STEPS / 4 { step } else { own }
}
