//! Fills a container with like pieces: the best pattern for its floor, layer on layer.

use super::{FillMethod, Filled, Filling, Listener};
use crate::base::geometry::{Vector, X, Y, Z};
use crate::base::meter::Meter;
use crate::load::{LoadBuilder, Request};
use crate::tiling::{self, Floor, Patch, Tiler, TilingMethod};
use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;

/// What a pattern gets at the first round: under 2 ms. Later rounds give more, by their square.
const TICKS_PER_PATTERN: u64 = 100_000;
/// Layers of another pattern go on top only of this many pieces or fewer: each is tried by itself.
const MOST_UNDER_A_MIX: i64 = 600;
const MIXES_TRIED: usize = 3;

/// The searches for patterns, which go on from round to round.
#[derive(Default)]
pub(crate) struct Tilers(Vec<(Floor, Tiler, usize)>);

impl Tilers {
    /// The best pattern after the work of this round, and whether more work could better it.
    pub async fn best(
        &mut self,
        floor: Floor,
        way: TilingMethod,
        round: usize,
        meter: &Meter,
    ) -> (&Tiler, bool) {
        let index = self.0.iter().position(|known| known.0 == floor).unwrap_or_else(|| {
            self.0.push((floor, Tiler::new(floor, way, meter), 0));
            self.0.len() - 1
        });
        let (_, tiler, last_round) = &mut self.0[index];
        if round > *last_round {
            *last_round = round;
            tiler.improve(TICKS_PER_PATTERN * (round * round) as u64, meter).await;
        }
        (tiler, !tiler.is_finished())
    }
}

/// `one-block`, `four-block`, `tabu` and `recursive`.
pub(super) struct PatternMethod {
    tiling: TilingMethod,
    tilers: Tilers,
}

impl PatternMethod {
    pub fn new(tiling: TilingMethod) -> Self {
        Self { tiling, tilers: Tilers::default() }
    }

    async fn best_load(&mut self, request: Request<'_>, round: usize) -> Filled {
        let Request { problem, hold, stock, meter, .. } = request;
        let mut patterns = Vec::new();
        let mut could_improve = false;
        for floor in problem.shared_floors(hold, stock) {
            let (tiler, is_open) = self.tilers.best(floor, self.tiling, round, meter).await;
            patterns.push((floor, tiler.best.clone()));
            could_improve |= is_open;
        }
        let mut best = Vec::new();
        for storeys in arrangements(request, &patterns) {
            let lay_storeys = async |builder: &mut LoadBuilder<'_>| {
                let mut level = 0;
                for &(pattern, roof) in &storeys {
                    lay(builder, &patterns[pattern].1, level..roof);
                    level = roof;
                }
            };
            let grids = request.build(lay_storeys).await;
            if request.worth(&grids) > request.worth(&best) {
                best = grids;
            }
        }
        Filled { load: request.packed(best), could_improve }
    }
}

impl FillMethod for PatternMethod {
    fn fill<'a>(&'a mut self, request: Request<'a>, round: usize, _: Listener<'a>) -> Filling<'a> {
        Box::pin(self.best_load(request, round))
    }
}

/// Each as its patterns from the floor up, with the level that each goes to.
fn arrangements(request: Request, patterns: &[(Floor, Vec<Patch>)]) -> Vec<Vec<(usize, i32)>> {
    let roof = request.hold.size[Z];
    let mut all: Vec<_> = (0..patterns.len()).map(|index| vec![(index, roof)]).collect();
    let Some(class) = request.stock.iter().position(|&left| left > 0) else { return all };
    let faces = request.problem.faces(request.hold, class);
    let layer = |index: usize| {
        let height = faces.iter().find(|face| face.floor == patterns[index].0)?.height;
        Some((height, tiling::count(&patterns[index].1)))
    };
    let layers: Vec<(i32, i64)> = (0..patterns.len()).map_while(layer).collect();
    let mut mixes = mixes(&layers, roof, 0);
    mixes.retain(|mix| mix.iter().all(|&(index, _)| layers[index].1 <= MOST_UNDER_A_MIX));
    let storeys = |[(lower, count), (upper, _)]: [(usize, i32); 2]| {
        vec![(lower, count * layers[lower].0), (upper, roof)]
    };
    all.extend(mixes.into_iter().take(MIXES_TRIED).map(storeys));
    all
}

/// Of layers given as height and pieces, with `gap` between them: the ways to put some of one on
/// some of another that beat each alone, best first, as the index and the number of both.
pub(crate) fn mixes(layers: &[(i32, i64)], roof: i32, gap: i32) -> Vec<[(usize, i32); 2]> {
    /// Using fewer of a layer than this below its most gains nothing that is worth the search.
    const MOST_GIVEN_UP: i32 = 50;
    let fitting = |room: i32, index: usize| (room + gap).max(0) / (layers[index].0 + gap);
    let pieces = |mix: &[(usize, i32)]| {
        mix.iter().map(|&(index, count)| layers[index].1 * i64::from(count)).sum::<i64>()
    };
    let alone =
        (0..layers.len()).map(|index| pieces(&[(index, fitting(roof, index))])).max().unwrap_or(0);
    let mut mixes = Vec::new();
    for lower in 0..layers.len() {
        let most = fitting(roof, lower);
        for count in ((most - MOST_GIVEN_UP).max(1)..=most).rev() {
            let room = roof - count * (layers[lower].0 + gap);
            let others = (0..layers.len()).filter(|&upper| upper != lower);
            mixes.extend(others.map(|upper| [(lower, count), (upper, fitting(room, upper))]));
        }
    }
    mixes.retain(|mix| pieces(mix) > alone);
    mixes.order_by_key(|mix| Reverse(pieces(mix)));
    mixes
}

/// Stacks the stock on the pattern's places, all of them evenly, and from the front.
fn lay(builder: &mut LoadBuilder, pattern: &[Patch], levels: std::ops::Range<i32>) {
    let (problem, slots) = (builder.request.problem, tiling::count(pattern).max(1));
    let mut classes = builder.due(f64::INFINITY);
    let price = |class: usize| builder.request.prices[class];
    classes.order_by(|&a, &b| {
        let turn =
            |class: usize| (Reverse(problem.classes[class].handling.stop), builder.waves[class]);
        turn(a).cmp(&turn(b)).then(price(b).total_cmp(&price(a)))
    });
    let mut places: Vec<(Patch, i32)> =
        pattern.iter().map(|&patch| (patch, levels.start)).collect();
    while !places.is_empty() {
        let left: i64 = classes.iter().map(|&class| i64::from(builder.most(class))).sum();
        // With several stops, each place is stacked to the roof before the next is begun.
        let tiers = if problem.rules.stops { i32::MAX } else { (left / slots).max(1) as i32 };
        let mut waiting = std::mem::take(&mut places);
        waiting.order_by_key(|(patch, _)| Reverse(patch.low));
        while let Some((patch, level)) = waiting.pop() {
            classes.retain(|&class| builder.most(class) > 0);
            let room = Room { patch, level, roof: levels.end, tiers };
            match room.stack(builder, &classes) {
                Ok(top) if problem.rules.stops => waiting.push((patch, top)),
                Ok(top) => places.push((patch, top)),
                Err(true) => {
                    for half in halves(patch) {
                        waiting.insert(
                            waiting.partition_point(|other| other.0.low > half.low),
                            (half, level),
                        );
                    }
                }
                Err(false) => (),
            }
        }
    }
}

/// The air above some places of a pattern.
struct Room {
    patch: Patch,
    level: i32,
    roof: i32,
    tiers: i32,
}

impl Room {
    /// The new level, or else whether fewer places might take something.
    fn stack(&self, builder: &mut LoadBuilder, classes: &[usize]) -> Result<i32, bool> {
        let Self { patch, level, roof, tiers } = *self;
        let problem = builder.request.problem;
        for &class in classes {
            let is_the_face =
                |size: &&Vector| [size[X], size[Y]] == patch.piece && level + size[Z] <= roof;
            let Some(&piece) = problem.classes[class].orientations.iter().find(is_the_face) else {
                continue;
            };
            let by_stock = (i64::from(builder.most(class)) / patch.pieces()) as i32;
            let most = tiers
                .min(by_stock)
                .min((roof - level) / piece[Z])
                .min(problem.classes[class].most_tiers(piece));
            for tiers in [most, 1].into_iter().take(most.clamp(0, 2) as usize) {
                if builder.add(patch.grid(class as u32, (level, piece[Z]), tiers)) {
                    return Ok(level + tiers * piece[Z]);
                }
            }
            if patch.pieces() > 1 {
                // What refuses a large patch above the floor would refuse each of its places.
                return Err(level == 0 || by_stock == 0 || patch.pieces() <= MOST_UNDER_A_MIX);
            }
        }
        Err(false)
    }
}

fn halves(patch: Patch) -> [Patch; 2] {
    let axis = if patch.count[X] > 1 { X } else { Y };
    let (mut near, mut far) = (patch, patch);
    near.count[axis] /= 2;
    far.count[axis] -= near.count[axis];
    far.low[axis] = near.rect().high[axis];
    [near, far]
}
