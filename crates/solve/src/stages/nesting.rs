//! The first stage for shapes: nests, piled as high as they stand, which then load as boxes.

use super::nest::{Nest, nests};
use super::unit::Unit;
use super::{Cargo, Round};
use crate::base::geometry::{X, Y, Z, volume};
use crate::base::meter::Meter;
use crate::base::shape::{Body, QUARTER_TURN};
use crate::problem::{Hold, Problem};
use crate::tiling::{self, Floor, Tiler, TilingMethod};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Left, Reason};

/// A nest has up to this many pieces: in the first round, and in later ones.
const MOST_NESTED: [u32; 2] = [2, 6];
/// The rules take the square of a pile's pieces to judge it.
const MOST_PILED: usize = 48;

impl Round<'_> {
    pub(super) async fn nest(&mut self, cargo: &mut Cargo, index: usize, class: usize) {
        let (problem, meter) = (&self.stages.problem, &self.stages.coordinator.meter);
        let (item, mut bare) =
            (&problem.job.items[index], self.vehicle.bare(&problem.job, problem.step));
        // A nest may go in any of the containers, so its pieces need an order that suits a door.
        if problem.holds.iter().any(|hold| hold.door.is_some()) {
            bare.door.get_or_insert([bare.size[Y], bare.size[Z]]);
        }
        let most = item.quantity.min(MOST_NESTED[usize::from(self.number > 1)]);
        let mut piles = Vec::new();
        for nest in nests(problem, &bare, class, most, meter).await {
            meter.pause().await;
            piles.extend(self.piles(&nest, &bare, item.quantity));
        }
        // Later rounds try the runners-up too, which may share a container better with the rest.
        let mut ranked: Vec<(i64, Nest)> =
            piles.into_iter().map(|pile| (capacity(problem, &bare, &pile, meter), pile)).collect();
        let per_piece = |pile: &Nest| room(problem, &bare, pile) / pile.bodies.len() as f64;
        let enough = i64::from(item.quantity);
        ranked.order_by(|a, b| {
            b.0.min(enough).cmp(&a.0.min(enough)).then(per_piece(&a.1).total_cmp(&per_piece(&b.1)))
        });
        ranked.dedup_by_key(|(_, pile)| {
            (
                pile.bodies.len(),
                pile.size[Z],
                pile.size[X].min(pile.size[Y]),
                pile.size[X].max(pile.size[Y]),
            )
        });
        let passed_over = self.number.saturating_sub(2) as usize;
        self.is_narrow |= self.number == 1 || passed_over + 1 < ranked.len();
        let first = ranked.get(passed_over).or(ranked.first()).map(|it| it.1.clone());
        ranked.order_by(|a, b| per_piece(&a.1).total_cmp(&per_piece(&b.1)));
        let mut left = item.quantity;
        for pile in first.iter().chain(ranked.iter().map(|it| &it.1)) {
            let times = left / pile.bodies.len() as u32;
            if times > 0 {
                cargo.units.push(Unit::of_shapes(
                    problem,
                    index,
                    turnings(problem, &bare, pile, item.turn),
                    times,
                ));
                left -= times * pile.bodies.len() as u32;
            }
        }
        let reason = bare.refusal(&problem.classes[class]).unwrap_or(Reason::Unstable);
        cargo.left.extend((left > 0).then(|| Left::new(&item.id, left, reason)));
    }

    /// The nest by itself, and under gravity as high as it can be piled.
    fn piles(&self, nest: &Nest, bare: &Hold, quantity: u32) -> Vec<Nest> {
        let problem = &self.stages.problem;
        let most = (bare.size[Z] / nest.size[Z])
            .min((MOST_PILED.min(quantity as usize) / nest.bodies.len()) as i32);
        let pile = |tiers: i32| {
            self.stages.coordinator.meter.tick(10 * (tiers as usize * nest.bodies.len()).pow(2));
            Nest::new(problem, bare, &nest.piled(tiers))
        };
        (1..=if problem.support.has_gravity() { most } else { 1 }).map_while(pile).collect()
    }
}

/// The room that a pile keeps from other cargo. Under gravity, nothing can go above a hollow one.
fn room(problem: &Problem, bare: &Hold, pile: &Nest) -> f64 {
    volume([
        pile.size[X],
        pile.size[Y],
        if problem.support.has_gravity() { bare.size[Z] } else { pile.size[Z] },
    ])
}

/// How many pieces a hold takes in such piles.
fn capacity(problem: &Problem, bare: &Hold, pile: &Nest, meter: &Meter) -> i64 {
    let turns = problem.job.items[problem.classes[pile.bodies[0].class].items[0]].turn;
    let floor =
        Floor { size: [bare.size[X], bare.size[Y]], piece: [pile.size[X], pile.size[Y]], turns };
    let way = if floor.one_block().pieces() < 100 {
        TilingMethod::FourBlock
    } else {
        TilingMethod::OneBlock
    };
    let tiers = if problem.support.has_gravity() { 1 } else { bare.size[Z] / pile.size[Z] };
    tiling::count(&Tiler::new(floor, way, meter).best) * i64::from(tiers) * pile.bodies.len() as i64
}

/// The pile after each quarter turn with which it can still be loaded.
fn turnings(problem: &Problem, bare: &Hold, pile: &Nest, turns: bool) -> Vec<Nest> {
    let turned = |(size, bodies): &([i32; 3], Vec<Body>)| {
        Some((
            [size[Y], size[X], size[Z]],
            bodies.iter().map(|body| body.moved(*size, QUARTER_TURN)).collect(),
        ))
    };
    let all = std::iter::successors(Some((pile.size, pile.bodies.clone())), turned)
        .take(if turns { 4 } else { 1 });
    all.filter_map(|(_, bodies)| Nest::new(problem, bare, &bodies)).collect()
}
