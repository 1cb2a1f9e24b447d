//! Nests: like shapes fitted into each other, piece by piece, in the least box.

use crate::base::geometry::{Cuboid, Vector, X, Y, Z, fits, volume};
use crate::base::meter::Meter;
use crate::base::shape::{Body, Pose, extent};
use crate::load::judge_bodies;
use crate::problem::{Hold, Problem};
use loadwright_model::sorting::Sorting;
use std::rc::Rc;

/// So many nests of each number of pieces are kept, and so many offers are put to the rules for them.
const KEPT: usize = 6;
const MOST_JUDGED: usize = 200;
/// The places to try grow with the cube of a shape's solids.
const MOST_SOLIDS: usize = 8;

#[derive(Clone)]
pub(crate) struct Nest {
    pub size: Vector,
    /// In loading order.
    pub bodies: Vec<Body>,
}

impl Nest {
    /// `None` unless `bodies` fit `bare`, a hold with nothing in it, and keep the rules there.
    pub fn new(problem: &Problem, bare: &Hold, bodies: &[Body]) -> Option<Self> {
        let (size, class) = (extent(bodies), &problem.classes[bodies[0].class]);
        (bare.takes(size) && class.weight.saturating_mul(bodies.len() as i64) <= bare.payload)
            .then_some(())?;
        Some(Self { size, bodies: judge_bodies(problem, bare, bodies)?.bodies })
    }

    /// So many of it, one on another.
    pub fn piled(&self, tiers: i32) -> Vec<Body> {
        let tier = |tier: i32| {
            self.bodies.iter().cloned().map(move |body| Body {
                at: [body.at[X], body.at[Y], body.at[Z] + tier * self.size[Z]],
                ..body
            })
        };
        (0..tiers).flat_map(tier).collect()
    }
}

/// One more piece for a nest.
struct Offer {
    size: Vector,
    nest: usize,
    pose: usize,
    at: Vector,
}

/// The single pieces that stand, and the most compact nests of up to `most`.
pub(crate) async fn nests(
    problem: &Problem,
    bare: &Hold,
    class: usize,
    most: u32,
    meter: &Meter,
) -> Vec<Nest> {
    let poses = &problem.classes[class].poses;
    let body = |pose: &Rc<Pose>, at| Body { class, pose: pose.clone(), at };
    let mut all: Vec<Nest> =
        poses.iter().filter_map(|pose| Nest::new(problem, bare, &[body(pose, [0; 3])])).collect();
    let mut last = all.clone();
    for _count in (2..=most).filter(|_| poses[0].solids.len() <= MOST_SOLIDS) {
        let mut offers = Vec::new();
        for (index, nest) in last.iter().enumerate() {
            meter.pause().await;
            meter.tick(offer(nest, index, poses, bare.size, &mut offers));
        }
        let mut next: Vec<Nest> = Vec::new();
        for Offer { size, nest, pose, at } in offers {
            if next.len() < KEPT && !next.iter().any(|known| known.size == size) {
                let back = at.map(|it| it.min(0));
                let joined = last[nest].bodies.iter().cloned().chain([body(&poses[pose], at)]);
                let bodies: Vec<Body> = joined
                    .map(|it| Body { at: [X, Y, Z].map(|a| it.at[a] - back[a]), ..it })
                    .collect();
                meter.tick(50 * bodies.len().pow(2));
                next.extend(Nest::new(problem, bare, &bodies));
            }
        }
        all.extend(next.iter().cloned());
        last = next;
    }
    all
}

/// Keeps in `offers` the smallest with a face of the piece against a face of the nest on every
/// axis, where that takes less room than their two boxes. Returns the ticks that it took.
fn offer(
    nest: &Nest,
    index: usize,
    poses: &[Rc<Pose>],
    room: Vector,
    offers: &mut Vec<Offer>,
) -> usize {
    let (solids, mut ticks): (Vec<Cuboid>, _) =
        (nest.bodies.iter().flat_map(Body::solids).collect(), 0);
    for (number, pose) in poses.iter().enumerate() {
        let places = [X, Y, Z].map(|axis| {
            let meeting = |own: &Cuboid, new: &Cuboid| {
                [own.high[axis] - new.low[axis], own.low[axis] - new.high[axis]]
            };
            let against = solids
                .iter()
                .flat_map(|own| pose.solids.iter().flat_map(move |new| meeting(own, new)));
            let side = |at: i32| (nest.size[axis].max(at + pose.size[axis]) - at.min(0), at);
            let mut places: Vec<(i32, i32)> =
                against.chain([0, nest.size[axis] - pose.size[axis]]).map(side).collect();
            places.retain(|place| place.0 <= room[axis]);
            places.order();
            places.dedup();
            places
        });
        ticks += 20 * solids.len();
        let apart = volume(nest.size) + volume(pose.size);
        for (&(length, x), &(width, y)) in
            places[X].iter().flat_map(|x| places[Y].iter().map(move |y| (x, y)))
        {
            for &(height, z) in &places[Z] {
                let (size, at) = ([length, width, height], [x, y, z]);
                ticks += 1;
                if volume(size)
                    >= offers
                        .get(MOST_JUDGED - 1)
                        .map_or(apart, |worst| apart.min(volume(worst.size)))
                {
                    break;
                }
                let placed = |new: &Cuboid| Cuboid::at(Cuboid::at(at, new.low).high, new.size());
                if fits(size, room)
                    && !pose
                        .solids
                        .iter()
                        .map(placed)
                        .any(|new| solids.iter().any(|own| own.overlaps(&new)))
                {
                    let place =
                        offers.partition_point(|better| volume(better.size) <= volume(size));
                    offers.insert(place, Offer { size, nest: index, pose: number, at });
                    offers.truncate(MOST_JUDGED);
                }
            }
        }
    }
    ticks
}
