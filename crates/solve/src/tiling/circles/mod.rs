//! The most like circles on one floor.
//!
//! Drums are stowed in straight or staggered rows (CTU Code, annex 7, 3.2.6), and `rows` finds the
//! best of those by arithmetic. `Packer` then looks for one circle more. It treats the circles as
//! elastic and minimises their overlap, as Birgin, Martínez and Ronconi (2005) do. Where they start
//! afresh each time, it hops from one minimum to a lower one, as Grosso, Jamali, Locatelli and
//! Schoen (2010) do, and its runs start from rows that are pressed together.
//!
//! A circle's place is the low corner of its bounding square, on the integer grid.

mod bound;
mod cover;
mod descent;
mod overlap;
mod packer;
mod rows;
mod weave;

use crate::base::geometry::{X, Y};

pub(crate) use bound::most_circles;
pub(crate) use cover::share_within;
pub(crate) use packer::Packer;
pub(crate) use rows::{rows, shortest};

/// A floor's length and width, or a place on it, in grid steps.
type Sides = [i32; 2];

/// Whether circles at these corners, which are in order of `x`, lie on the floor and clear of each
/// other. They may touch.
fn is_sound(corners: &[Sides], floor: Sides, diameter: i32) -> bool {
    let square = |length: i32| i64::from(length).pow(2);
    corners.iter().enumerate().all(|(index, a)| {
        let is_inside = [X, Y].iter().all(|&axis| (0..=floor[axis] - diameter).contains(&a[axis]));
        let mut near = corners[index + 1..].iter().take_while(|b| b[X] - a[X] < diameter);
        is_inside && near.all(|b| square(b[X] - a[X]) + square(b[Y] - a[Y]) >= square(diameter))
    })
}

#[cfg(test)]
mod tests;
