//! `layers`: fills a container with level tiers, after Psiola.
//!
//! Solid blocks of one height make a set. The best set is packed into a flat region as a problem
//! in two dimensions. Its top is then the next region, and what it leaves waits on a stack.
//! Nothing overhangs. docs/layers.md says where we depart from the paper.

mod quality;
mod region;

use super::{Environment, FillMethod, Filled, Filling, Listener};
use crate::base::geometry::{Cuboid, Rect, Vector, X, Y, Z};
use crate::blocks::{Block, Blocks};
use crate::load::{Checkpoint, LoadBuilder, Move, Request};
use loadwright_model::sorting::Sorting;
use quality::{Measures, Set, measures};
use region::Region;

pub use quality::Qualities;

/// So many blocks of a set compete for the next place.
const RIVALS: usize = 6;
/// A region is given up when the rules have refused this many of its sets.
const MOST_REFUSED_SETS: usize = 4;
/// How far chance moves a weight in attempts after the first.
const SHAKE: f32 = 0.12;

/// A block, with what the quality functions ask of it.
#[derive(Clone, Copy)]
struct Entry {
    block: u32,
    size: Vector,
    quality: f32,
    measures: Measures,
    /// How often the stock can make it.
    times: u32,
    wave: u32,
}

/// Makes one attempt a round.
pub(super) struct LayersMethod<'a> {
    environment: &'a Environment,
    /// The solid blocks that the whole cargo makes for the last hold, with that hold's index.
    blocks: Option<(usize, Blocks)>,
}

impl<'a> LayersMethod<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        Self { environment, blocks: None }
    }
}

impl FillMethod for LayersMethod<'_> {
    fn fill<'a>(&'a mut self, request: Request<'a>, round: usize, _: Listener<'a>) -> Filling<'a> {
        let Request { problem, hold, meter, .. } = request;
        let environment = self.environment;
        self.blocks.take_if(|(index, _)| *index != hold.index);
        let (_, blocks) = self.blocks.get_or_insert_with(|| {
            (hold.index, Blocks::solid(problem, hold, &environment.loadable, meter))
        });
        let mut layers = Layers::new(blocks, environment.qualities, environment.attempt(round));
        Box::pin(async move {
            let grids = request.build(async |builder| layers.fill(builder).await).await;
            Filled { load: request.packed(grids), could_improve: true }
        })
    }
}

struct Layers<'a> {
    blocks: &'a Blocks,
    qualities: Qualities,
    /// By height, and then best first.
    entries: Vec<Entry>,
    /// The length that counts as 1.
    unit: f32,
    smallest: Vector,
    mark: Checkpoint,
}

impl<'a> Layers<'a> {
    /// The attempt 0 has the weights as they are, and the others have them shaken by chance.
    pub fn new(blocks: &'a Blocks, mut qualities: Qualities, attempt: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(attempt);
        for weight in qualities.0.iter_mut().filter(|_| attempt > 0) {
            *weight += SHAKE * (2.0 * random.f32() - 1.0) * (0.3 + weight.abs());
        }
        Self {
            blocks,
            qualities,
            entries: Vec::new(),
            unit: 1.0,
            smallest: [1; 3],
            mark: Checkpoint::default(),
        }
    }

    pub async fn fill(&mut self, builder: &mut LoadBuilder<'_>) {
        let (mut regions, mut passed) = (first_regions(builder.request), Vec::new());
        while let Some(stop) = builder.stop_due() {
            self.list_blocks(builder, stop);
            while let Some(mut region) = regions.pop_if(|_| !self.entries.is_empty()) {
                builder.request.meter.pause().await;
                let sets = self.best_sets(builder, &region);
                let Some((height, tops)) =
                    sets.into_iter().find_map(|set| self.pack(builder, &mut region, set))
                else {
                    passed.push(region);
                    continue;
                };
                let level = region.level + height;
                regions.push(region);
                regions.extend(Region::of(level, &tops));
                self.count_stock(builder);
            }
            builder.pass(stop);
            regions.extend(passed.drain(..).rev());
        }
    }

    fn list_blocks(&mut self, builder: &LoadBuilder, stop: u32) {
        let Request { hold, meter, .. } = builder.request;
        self.unit = hold.size[Y].min(hold.size[X]) as f32;
        let entry = |(index, block): (u32, &Block)| Entry {
            block: index,
            size: block.size,
            quality: self
                .qualities
                .of_block([X, Y].map(|axis| block.size[axis] as f32 / self.unit), block.pieces),
            measures: measures(block.size, self.unit),
            times: 0,
            wave: self
                .blocks
                .needs(block)
                .iter()
                .map(|need| builder.waves[need.class as usize])
                .max()
                .unwrap_or(0),
        };
        self.entries = (0..)
            .zip(&self.blocks.list)
            .filter(|(_, it)| it.demands.stop == stop)
            .map(entry)
            .collect();
        self.entries.order_by(|a, b| {
            (a.wave, a.size[Z]).cmp(&(b.wave, b.size[Z])).then(b.quality.total_cmp(&a.quality))
        });
        meter.tick(15 * self.entries.len());
        self.count_stock(builder);
    }

    fn times(&self, builder: &LoadBuilder, block: u32) -> u32 {
        let needs = self.blocks.needs(&self.blocks.list[block as usize]);
        needs.iter().map(|need| builder.most(need.class as usize) / need.count).min().unwrap_or(0)
    }

    fn count_stock(&mut self, builder: &LoadBuilder) {
        let mut entries = std::mem::take(&mut self.entries);
        builder.request.meter.tick(entries.len() / 2);
        self.smallest = [i32::MAX; 3];
        entries.retain_mut(|entry| {
            entry.times = self.times(builder, entry.block);
            if entry.times > 0 {
                self.smallest = [X, Y, Z].map(|axis| self.smallest[axis].min(entry.size[axis]));
            }
            entry.times > 0
        });
        self.entries = entries;
    }

    /// The best few sets for the region, each as those of its blocks that fit, best first.
    fn best_sets(&self, builder: &LoadBuilder, region: &Region) -> Vec<Vec<Entry>> {
        let Request { problem, hold, meter, .. } = builder.request;
        let (rooms, headroom, area) =
            (region.rooms(), hold.size[Z] - region.level, region.area() as f32);
        let fits = |it: &&Entry| {
            it.size[Z] <= headroom
                && rooms.iter().any(|room| it.size[X] <= room[X] && it.size[Y] <= room[Y])
        };
        if headroom < self.smallest[Z]
            || !rooms.iter().any(|it| it[X] >= self.smallest[X] && it[Y] >= self.smallest[Y])
        {
            return Vec::new();
        }
        let mut fitting: Vec<&Entry> = self.entries.iter().filter(fits).collect();
        fitting.truncate(fitting.partition_point(|entry| entry.wave == fitting[0].wave));
        meter.tick(20 + self.entries.len() / 4 + 2 * fitting.len());
        let (mut sets, mut counted_in) = (Vec::new(), vec![usize::MAX; problem.classes.len()]);
        let mut start = 0;
        for same in fitting.chunk_by(|a, b| a.size[Z] == b.size[Z]) {
            // Tops that are within the tolerance below count as level with it.
            let (height, end) = (same[0].size[Z], start + same.len());
            let members = &fitting[fitting[..start]
                .partition_point(|it| it.size[Z] < height - problem.tolerance)
                ..end];
            let mut set = Set::default();
            for entry in members {
                set.add_block(&entry.measures, entry.times as f32);
                let cover = entry.size[X] as f32 * entry.size[Y] as f32 / area;
                set.best = set
                    .best
                    .filter(|best| best.0 >= entry.quality)
                    .or(Some((entry.quality, cover)));
                for need in self.blocks.needs(&self.blocks.list[entry.block as usize]) {
                    if std::mem::replace(&mut counted_in[need.class as usize], start) != start {
                        set.add_kind(&measures(
                            problem.classes[need.class as usize].orientations[0],
                            self.unit,
                        ));
                    }
                }
            }
            let lost = if headroom - height < self.smallest[Z] { headroom - height } else { 0 };
            sets.push((
                self.qualities.of_set(&set, height as f32 / self.unit, lost as f32 / self.unit),
                members,
            ));
            start = end;
        }
        meter.tick(8 * sets.len());
        sets.order_by(|a, b| b.0.total_cmp(&a.0));
        // Where rules refuse the best, the lowest set is the likeliest to be carried.
        let lowest = sets.iter().min_by_key(|set| set.1[0].size[Z]).copied();
        let best_first = |(_, members): (f32, &[&Entry])| {
            let mut set: Vec<Entry> = members.iter().map(|&&entry| entry).collect();
            set.order_by(|a, b| b.quality.total_cmp(&a.quality));
            set
        };
        sets.into_iter().take(MOST_REFUSED_SETS).chain(lowest).map(best_first).collect()
    }

    /// Packs a set into the region. Returns the height of its tallest block, and all the tops.
    fn pack(
        &mut self,
        builder: &mut LoadBuilder,
        region: &mut Region,
        mut set: Vec<Entry>,
    ) -> Option<(i32, Vec<Rect>)> {
        let (mut height, mut tops, mut left) = (0, Vec::new(), Region::default());
        let root = |area: f64| area.sqrt() as f32 / self.unit;
        loop {
            let (mut best, mut index) = (None::<(f32, usize, Rect)>, 0);
            let front = region
                .strips
                .iter()
                .filter(|it| it.inner < it.outer)
                .map(|it| it.inner)
                .min()
                .unwrap_or(0);
            // A block that finds no place now will find none later.
            while let Some(&entry) = set.get(index).filter(|_| index < RIVALS) {
                let mut has_a_place = false;
                for place in region
                    .places([entry.size[X], entry.size[Y]])
                    .filter(|_| self.times(builder, entry.block) > 0)
                {
                    let shut_in = region.without(&place, &mut left);
                    let thin = left.close_dead_ends(self.smallest[Y]);
                    let own = [
                        entry.quality,
                        root(place.area() as f64),
                        root(shut_in),
                        root(thin),
                        (place.low[X] - front) as f32 / self.unit,
                    ];
                    let quality = self.qualities.of_border(&left, own, self.unit);
                    best = best.filter(|best| best.0 >= quality).or(Some((quality, index, place)));
                    has_a_place = true;
                    builder.request.meter.tick(4 + 2 * left.strips.len());
                }
                builder.request.meter.tick(1 + region.strips.len().pow(2) / 8);
                match has_a_place {
                    true => index += 1,
                    false => _ = set.remove(index),
                }
            }
            let Some((_, index, place)) = best else {
                return (height > 0).then_some((height, tops));
            };
            let Entry { block, size, .. } = set[index];
            let cuboid = Cuboid::at([place.low[X], place.low[Y], region.level], size);
            if !builder.add_all(
                Move { block, cuboid, mirrored: [false; 2] }.grids(self.blocks),
                &mut self.mark,
            ) {
                set.remove(index);
                continue;
            }
            region.without(&place, &mut left);
            left.close_dead_ends(self.smallest[Y]);
            std::mem::swap(region, &mut left);
            height = height.max(size[Z]);
            tops.push(place);
        }
    }
}

/// The floor around the fixtures, and then the tops of the cargo on board.
fn first_regions(Request { hold, .. }: Request) -> Vec<Region> {
    let mut floor = vec![hold.cuboid().footprint()];
    for taken in
        hold.fixtures.iter().filter(|it| it.cuboid.low[Z] == 0).map(|it| it.cuboid.footprint())
    {
        floor = floor
            .into_iter()
            .flat_map(|rect| rect.without(&taken))
            .filter(|rect| !rect.is_empty())
            .collect();
    }
    let on_board =
        hold.fixtures.iter().filter(|fixture| fixture.is_cargo()).map(|fixture| fixture.cuboid);
    let tops = on_board.flat_map(|cargo| Region::of(cargo.high[Z], &[cargo.footprint()]));
    Region::of(0, &floor).into_iter().chain(tops).collect()
}
