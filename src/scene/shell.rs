//! The container around the cargo: a floor, and either a frame with open doors or corner posts.

use super::{Colour, Point, Solid};
use cgmath::vec3;

const STEEL: Colour = [0.46, 0.52, 0.60];
pub(super) const FLOOR: Colour = [0.62, 0.60, 0.56];
const DOOR: Colour = [0.13, 0.47, 0.80];

pub(super) fn around(size: Point, door: Option<[f32; 2]>) -> Vec<Solid> {
    let bar = 0.012 * size.x.min(size.y).min(size.z).max(0.1);
    let mut solids = Vec::new();
    let mut add = |low: Point, size: Point, colour| solids.push(Solid::plain(low, size, colour));
    let (outer, thin) = (size + vec3(2.0, 2.0, 0.0) * bar, vec3(bar, bar, bar));
    add(vec3(-bar, -bar, -3.0 * bar), vec3(outer.x, outer.y, 3.0 * bar), FLOOR);
    for (x, y) in [(-bar, -bar), (-bar, size.y), (size.x, -bar), (size.x, size.y)] {
        add(vec3(x, y, 0.0), vec3(bar, bar, size.z), STEEL);
    }
    for y in [-bar, size.y] {
        add(vec3(-bar, y, size.z), Point { x: outer.x, ..thin }, STEEL);
    }
    for x in [-bar, size.x] {
        add(vec3(x, 0.0, size.z), Point { y: size.y, ..thin }, STEEL);
    }
    let Some([width, height]) = door else { return solids };

    // The opening, and its two leaves swung straight out. They are frames, so they hide no cargo.
    let (x, left, leaf) = (size.x + bar, (size.y - width) / 2.0, width / 2.0);
    add(vec3(x, left, height), Point { y: width, ..thin }, DOOR);
    for y in [left - bar, left + width] {
        for along in [0.0, leaf] {
            add(vec3(x + along, y, 0.0), Point { z: height + bar, ..thin }, DOOR);
        }
        for z in [0.0, height] {
            add(vec3(x + bar, y, z), Point { x: leaf - bar, ..thin }, DOOR);
        }
    }
    solids
}
