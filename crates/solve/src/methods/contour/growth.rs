//! The choice of an octant, an insertion point and a rotation for the next piece.

use super::octant::Octant;
use crate::base::geometry::{Cuboid, Vector, X, Y, Z, fits, volume};
use crate::base::grid::Grid;
use crate::base::mass::Mass;
use crate::base::math::log2;
use crate::load::LoadBuilder;
use crate::methods::{PieceOrder, Review, Settings, Start};
use crate::problem::Problem;
use fastrand::Rng;
use loadwright_model::sorting::Sorting;

/// A partial review looks at this many insertion points that take a piece.
const SOME_POINTS: usize = 10;
/// So many of the best places are put to the rules before the points are passed over.
const MOST_PROPOSALS: usize = 8;
/// The loss, as a share of a block, that is taken on for a block eight times as large, for one that
/// has the height or the width of its room, and for one that is an octant's width nearer the start.
/// They were chosen on generated cartons, and on benchmark jobs outside the standard run.
const FOR_SIZE: f64 = 0.17;
const FOR_HEIGHT: f64 = 0.3;
const FOR_WIDTH: f64 = 0.2;
const FOR_DISTANCE: f64 = 1.0;
/// How far chance moves the loss in attempts after the first.
const SHAKE: f64 = 0.08;

struct Place {
    loss: f64,
    point: Vector,
    /// The point, or the start of the ground beyond it.
    low: Vector,
    class: usize,
    piece: Vector,
    count: Vector,
}

pub(super) struct Growth {
    octants: Vec<Octant>,
    /// For each octant, the points that have refused the present classes.
    passed: Vec<Vec<Vector>>,
    settings: Settings,
    start: Vector,
    smallest: Vector,
    mass: Mass,
    random: Option<Rng>,
    places: Vec<Place>,
    swallowed: Vec<Vector>,
}

/// What a grid weighs. Where nothing has a weight, volume stands for it.
pub(super) fn heft(problem: &Problem, grid: &Grid) -> f64 {
    let class = &problem.classes[grid.class as usize];
    (class.mass + class.volume * 1e-30) * f64::from(grid.piece_count())
}

impl Growth {
    pub fn new(builder: &LoadBuilder, settings: Settings, attempt: u64) -> Self {
        let (problem, hold) = (builder.request.problem, builder.request.hold);
        let classes = builder.due(f64::INFINITY);
        let sizes = |&class: &usize| {
            problem.classes[class].orientations.iter().copied().filter(|&it| hold.takes(it))
        };
        let smallest = [X, Y, Z]
            .map(|axis| classes.iter().flat_map(sizes).map(|it| it[axis]).min().unwrap_or(1));
        // An axis is not divided if some piece would then fit on neither side.
        let mut half = hold.size;
        for (axis, is_wanted) in
            [(X, settings.start() == Start::MidFloor), (Y, settings.start() != Start::Corner)]
        {
            let mut halved = half;
            halved[axis] /= 2;
            let is_served = |class: &usize| {
                sizes(class).next().is_none() || sizes(class).any(|it| fits(it, halved))
            };
            half = if is_wanted && classes.iter().all(is_served) { halved } else { half };
        }
        let start = [X, Y, Z].map(|axis| if half[axis] < hold.size[axis] { half[axis] } else { 0 });
        let mut octants = Vec::new();
        for backwards in [[false, false], [true, true], [false, true], [true, false]] {
            let side = |axis: usize| {
                if backwards[axis] { start[axis] } else { hold.size[axis] - start[axis] }
            };
            let size = [side(X), side(Y), hold.size[Z]];
            octants.extend(
                fits(smallest, size).then(|| Octant::new(start, backwards, size, smallest)),
            );
        }
        builder.request.meter.tick(4 * classes.len());
        let (mass, places, swallowed) = Default::default();
        let (passed, random) =
            (vec![Vec::new(); octants.len()], (attempt > 0).then(|| Rng::with_seed(attempt)));
        Self { octants, passed, settings, start, smallest, mass, random, places, swallowed }
    }

    pub fn volume(&self) -> f64 {
        self.octants.iter().map(Octant::volume).sum()
    }

    /// For other classes than the last.
    pub fn start_afresh(&mut self) {
        self.passed.iter_mut().for_each(Vec::clear);
    }

    /// Loads up to `most` pieces of one of `classes`, in the octant that the balance needs most.
    pub fn add_one_of(&mut self, builder: &mut LoadBuilder, classes: &[usize], most: u32) -> bool {
        let pull = |index: usize| {
            let probe = self.octants[index].in_the_hold([0; 3], [1; 3]);
            let offset = |axis: usize| {
                let lean = self.mass.moment[axis] - self.mass.weight * f64::from(self.start[axis]);
                lean / f64::from(builder.request.hold.size[axis])
                    * if probe.low[axis] < self.start[axis] { -1.0 } else { 1.0 }
            };
            offset(X) + offset(Y)
        };
        let mut order: Vec<usize> = (0..self.octants.len()).collect();
        order.order_by(|&a, &b| pull(a).total_cmp(&pull(b)));
        order.into_iter().any(|octant| self.add_in(builder, octant, classes, most))
    }

    fn add_in(
        &mut self,
        builder: &mut LoadBuilder,
        index: usize,
        classes: &[usize],
        most: u32,
    ) -> bool {
        let reviewed = match self.settings.review {
            Review::First => 1,
            Review::Some if self.settings.order == PieceOrder::BestFit => SOME_POINTS,
            Review::Some => 3 * SOME_POINTS,
            Review::All => usize::MAX,
        };
        loop {
            self.places.clear();
            let (mut points, mut barren) = (Vec::new(), Vec::new());
            for at in 0..self.octants[index].points.len() {
                let (point, before) = (self.octants[index].points[at], self.places.len());
                if points.len() == reviewed {
                    break;
                } else if !self.passed[index].contains(&point) {
                    let (octant, problem) = (&self.octants[index], builder.request.problem);
                    let space = match problem.support.has_gravity() {
                        true => octant.ground_at(point, problem.tolerance),
                        false => Some(Cuboid { low: point, high: octant.size }),
                    };
                    let Some(space) = space.filter(|space| fits(self.smallest, space.size()))
                    else {
                        barren.push(point);
                        continue;
                    };
                    classes.iter().for_each(|&class| {
                        self.review(builder, (index, point, space), class, most)
                    });
                    match self.places.len() > before {
                        true => points.push(point),
                        false => self.passed[index].push(point),
                    }
                }
            }
            self.passed[index].append(&mut barren);
            self.places.order_by(|a, b| a.loss.total_cmp(&b.loss));
            // A point is passed over once the rules have refused its best few places.
            let mut tries = vec![0; points.len()];
            for at in 0..self.places.len() {
                let Some(point) = points.iter().position(|&it| it == self.places[at].point) else {
                    continue;
                };
                tries[point] += 1;
                if tries[point] <= MOST_PROPOSALS && self.propose(builder, index, at) {
                    let refusing =
                        points.iter().zip(tries).filter(|(_, tries)| *tries > MOST_PROPOSALS);
                    self.passed[index].extend(refusing.map(|(point, _)| point));
                    self.passed[index].retain(|point| self.octants[index].points.contains(point));
                    return true;
                }
            }
            if points.is_empty() {
                return false;
            }
            self.passed[index].extend(points);
        }
    }

    /// Lists the ways to put this class at the point: one piece, a row, a wall, and a block.
    fn review(
        &mut self,
        builder: &LoadBuilder,
        (index, point, space): (usize, Vector, Cuboid),
        class: usize,
        most: u32,
    ) {
        let (request, octant) = (builder.request, &self.octants[index]);
        let (own, ground, room) =
            (&request.problem.classes[class], space.size(), octant.room_at(space.low));
        let pieces = own.orientations.iter().copied().filter(|&it| request.hold.takes(it));
        // Settled beforehand, a piece lies flattest, and lengthwise.
        let fixed = pieces
            .clone()
            .filter(|&it| self.settings.fixed_rotation && fits(it, octant.size))
            .min_by_key(|it| (it[Z], it[Y]));
        let stock = builder.most(class).min(most) as i32;
        request.meter.tick(2);
        for piece in pieces.filter(|&it| stock > 0 && fixed.is_none_or(|fixed| fixed == it)) {
            let lip = |axis: usize| (request.problem.support.lip(piece[axis]) / 2.0) as i32;
            let reach = [X, Y, Z].map(|axis| room[axis].min(ground[axis] + lip(axis)));
            let (mut left, mut count) = (stock, [1; 3]);
            for axis in [None, Some(Z), Some(Y), Some(X)].into_iter().filter(|_| fits(piece, reach))
            {
                if let Some(axis) = axis {
                    // A load from the middle needs small steps to stay there.
                    let most =
                        [(octant.size[X] / 8 / piece[X]).max(1), i32::MAX, own.most_tiers(piece)];
                    count[axis] = (reach[axis] / piece[axis]).min(left).min(most[axis]);
                    left /= count[axis];
                }
                if axis.is_some_and(|axis| count[axis] == 1) {
                    continue;
                }
                let size = [X, Y, Z].map(|axis| piece[axis] * count[axis]);
                // A gap to the end of the ground that is too thin for any piece is lost with it.
                let usable = |a: usize| match ground[a] - size[a] {
                    gap if 0 < gap && gap < self.smallest[a] => {
                        f64::from(size[a]) / f64::from(ground[a])
                    }
                    _ => 1.0,
                };
                let growth = octant.growth(Cuboid::at(space.low, size).high, &mut self.swallowed);
                let kept = volume(size) / growth * usable(X) * usable(Y) * usable(Z);
                request.meter.tick(4 + octant.points.len() / 12 + self.swallowed.len().pow(2) / 4);
                let chance = self.random.as_mut().map_or(0.0, |random| SHAKE * random.f64());
                let spans =
                    |axis: usize| f64::from(size[axis]) / f64::from(ground[axis].max(size[axis]));
                let gain = FOR_SIZE * f64::from(log2(volume(size) as f32)) / 3.0
                    + FOR_HEIGHT * spans(Z)
                    + FOR_WIDTH * spans(Y);
                let loss = chance - kept - gain
                    + FOR_DISTANCE * f64::from(space.low[X]) / f64::from(octant.size[Y]);
                self.places.push(Place { loss, point, low: space.low, class, piece, count });
            }
        }
    }

    fn propose(&mut self, builder: &mut LoadBuilder, index: usize, place: usize) -> bool {
        let (Place { low: point, class, piece, count, .. }, octant) =
            (&self.places[place], &mut self.octants[index]);
        let size = [X, Y, Z].map(|axis| piece[axis] * count[axis]);
        let mut own = Cuboid::at(*point, size);
        // A fixture in the way moves the piece on, across if there is room and else along.
        let fixtures =
            builder.request.hold.fixtures.iter().filter_map(|it| octant.seen(&it.cuboid));
        while let Some(fixture) = fixtures.clone().find(|fixture| fixture.overlaps(&own)) {
            let (mut low, is_across) = (own.low, fixture.high[Y] + size[Y] <= octant.size[Y]);
            (low[X], low[Y]) =
                if is_across { (low[X], fixture.high[Y]) } else { (fixture.high[X], point[Y]) };
            own = Cuboid::at(low, size);
        }
        let grid = Grid {
            class: *class as u32,
            piece: *piece,
            count: *count,
            corner: octant.in_the_hold(own.low, size).low,
        };
        if !fits(own.high, octant.size) || !builder.add(grid) {
            return false;
        }
        octant.add(own.high);
        octant.add_top(&own);
        builder.request.meter.tick(20 + octant.points.len());
        self.mass = self.mass + Mass::filling(&grid.cuboid(), heft(builder.request.problem, &grid));
        true
    }
}
