//! `layers`: fills a container with level tiers, after Psiola.
//!
//! Solid blocks of one height make a set. The best set is packed into a flat region as a problem
//! in two dimensions. Its top is then the next region, and what it leaves waits on a stack.
//! Nothing overhangs. docs/layers.md says where we depart from the paper.

mod quality;
mod region;

use super::{Environment, FillMethod, Filled, Filling, Listener};
use crate::base::geometry::{Cuboid, Rect, Vector, X, Y, Z};
use crate::blocks::Blocks;
use crate::load::{Checkpoint, LoadBuilder, Move, Request};
use crate::problem::Hold;
use loadwright_model::sorting::Sorting;
use quality::{BestBlock, Measures, Placing, Set};
use region::Region;

pub use quality::Qualities;

/// So many blocks of a set compete for the next place.
const COMPETING_BLOCKS: usize = 6;
/// A region is given up when the rules have refused this many of its sets.
const MOST_REFUSED_SETS: usize = 4;
/// How far chance moves a weight in attempts after the first.
const SHAKE: f32 = 0.12;
/// Added to a weight's size, so that chance also moves those near 0.
const LEAST_SHAKEN: f32 = 0.3;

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

/// The blocks of one set, with its quality.
#[derive(Clone, Copy)]
struct RankedSet<'a> {
    quality: f32,
    members: &'a [&'a Entry],
}

/// A place for the block at this index in its set.
struct Choice {
    quality: f32,
    index: usize,
    place: Rect,
}

/// What a set makes of a region.
struct Tier {
    /// Of its tallest block.
    height: i32,
    tops: Vec<Rect>,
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
    checkpoint: Checkpoint,
}

impl<'a> Layers<'a> {
    /// The attempt 0 has the weights as they are, and the others have them shaken by chance.
    pub fn new(blocks: &'a Blocks, mut qualities: Qualities, attempt: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(attempt);
        if attempt > 0 {
            for weight in &mut qualities.0 {
                *weight += SHAKE * (2.0 * random.f32() - 1.0) * (LEAST_SHAKEN + weight.abs());
            }
        }
        Self {
            blocks,
            qualities,
            entries: Vec::new(),
            unit: 1.0,
            smallest: [1; 3],
            checkpoint: Checkpoint::default(),
        }
    }

    pub async fn fill(&mut self, builder: &mut LoadBuilder<'_>) {
        let mut regions = first_regions(builder.request);
        let mut passed = Vec::new();
        while let Some(stop) = builder.stop_due() {
            self.list_blocks(builder, stop);
            while !self.entries.is_empty()
                && let Some(mut region) = regions.pop()
            {
                builder.request.meter.pause().await;
                let sets = self.best_sets(builder, &region);
                let tier = sets.into_iter().find_map(|set| self.pack(builder, &mut region, set));
                let Some(tier) = tier else {
                    passed.push(region);
                    continue;
                };
                let level = region.level + tier.height;
                regions.push(region);
                regions.extend(Region::of(level, &tier.tops));
                self.count_stock(builder);
            }
            builder.pass(stop);
            regions.extend(passed.drain(..).rev());
        }
    }

    fn list_blocks(&mut self, builder: &LoadBuilder, stop: u32) {
        let Request { hold, meter, .. } = builder.request;
        self.unit = hold.size[Y].min(hold.size[X]) as f32;
        self.entries.clear();
        for (index, block) in (0..).zip(&self.blocks.list) {
            if block.demands.stop != stop {
                continue;
            }
            let footprint = [X, Y].map(|axis| block.size[axis] as f32 / self.unit);
            let needs = self.blocks.needs(block);
            let waves = needs.iter().map(|need| builder.waves[need.class as usize]);
            self.entries.push(Entry {
                block: index,
                size: block.size,
                quality: self.qualities.of_block(footprint, block.pieces),
                measures: Measures::of(block.size, self.unit),
                times: 0,
                wave: waves.max().unwrap_or(0),
            });
        }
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
        let Request { hold, meter, .. } = builder.request;
        let rooms = region.rooms();
        let headroom = hold.size[Z] - region.level;
        let area = region.area() as f32;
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
        let mut sets = self.sets(builder.request, &fitting, area, headroom);
        meter.tick(8 * sets.len());
        sets.order_by(|a, b| b.quality.total_cmp(&a.quality));
        // Where rules refuse the best, the lowest set is the likeliest to be carried.
        let lowest = sets.iter().min_by_key(|set| set.members[0].size[Z]).copied();
        let best_first = |set: RankedSet| {
            let mut blocks: Vec<Entry> = set.members.iter().map(|&&entry| entry).collect();
            blocks.order_by(|a, b| b.quality.total_cmp(&a.quality));
            blocks
        };
        sets.into_iter().take(MOST_REFUSED_SETS).chain(lowest).map(best_first).collect()
    }

    /// A set for each height among `fitting`, in a region of this area and headroom.
    fn sets<'e>(
        &self,
        Request { problem, .. }: Request,
        fitting: &'e [&'e Entry],
        area: f32,
        headroom: i32,
    ) -> Vec<RankedSet<'e>> {
        let mut sets = Vec::new();
        // For each class, the start of the last set that has counted it.
        let mut counted_in = vec![usize::MAX; problem.classes.len()];
        let mut start = 0;
        for same in fitting.chunk_by(|a, b| a.size[Z] == b.size[Z]) {
            let height = same[0].size[Z];
            let end = start + same.len();
            // Tops that are within the tolerance below count as level with it.
            let lowest = height - problem.tolerance;
            let first = fitting[..start].partition_point(|it| it.size[Z] < lowest);
            let members = &fitting[first..end];
            let mut set = Set::default();
            for entry in members {
                set.add_block(&entry.measures, entry.times as f32);
                if set.best.is_none_or(|best| best.quality < entry.quality) {
                    let cover = entry.size[X] as f32 * entry.size[Y] as f32 / area;
                    set.best = Some(BestBlock { quality: entry.quality, cover });
                }
                for need in self.blocks.needs(&self.blocks.list[entry.block as usize]) {
                    let class = need.class as usize;
                    if counted_in[class] != start {
                        counted_in[class] = start;
                        let size = problem.classes[class].orientations[0];
                        set.add_class(&Measures::of(size, self.unit));
                    }
                }
            }
            let lost = if headroom - height < self.smallest[Z] { headroom - height } else { 0 };
            let [height, lost] = [height, lost].map(|length| length as f32 / self.unit);
            sets.push(RankedSet { quality: self.qualities.of_set(&set, height, lost), members });
            start = end;
        }
        sets
    }

    /// Packs a set into the region. `None` if no block of it goes in.
    fn pack(
        &mut self,
        builder: &mut LoadBuilder,
        region: &mut Region,
        mut set: Vec<Entry>,
    ) -> Option<Tier> {
        let mut tier = Tier { height: 0, tops: Vec::new() };
        let mut rest = Region::default();
        while let Some(Choice { index, place, .. }) =
            self.best_place(builder, region, &mut set, &mut rest)
        {
            let Entry { block, size, .. } = set[index];
            let cuboid = Cuboid::at([place.low[X], place.low[Y], region.level], size);
            let grids = Move { block, cuboid, mirrored: [false; 2] }.grids(self.blocks);
            if !builder.add_all(grids, &mut self.checkpoint) {
                set.remove(index);
                continue;
            }
            region.without(&place, &mut rest);
            rest.close_dead_ends(self.smallest[Y]);
            std::mem::swap(region, &mut rest);
            tier.height = tier.height.max(size[Z]);
            tier.tops.push(place);
        }
        (tier.height > 0).then_some(tier)
    }

    /// The best place for any of the set's first few blocks. A block that finds no place now will
    /// find none later, so it leaves the set. `rest` is only a buffer.
    fn best_place(
        &self,
        builder: &LoadBuilder,
        region: &Region,
        set: &mut Vec<Entry>,
        rest: &mut Region,
    ) -> Option<Choice> {
        let meter = builder.request.meter;
        let root = |area: f64| area.sqrt() as f32 / self.unit;
        let ground = region.strips.iter().filter(|strip| strip.has_ground());
        let front = ground.map(|strip| strip.inner).min().unwrap_or(0);
        let mut best: Option<Choice> = None;
        let mut index = 0;
        while index < set.len().min(COMPETING_BLOCKS) {
            let entry = set[index];
            let mut has_a_place = false;
            for place in region.places([entry.size[X], entry.size[Y]]) {
                if self.times(builder, entry.block) == 0 {
                    break;
                }
                let shut_in = region.without(&place, rest);
                let too_thin = rest.close_dead_ends(self.smallest[Y]);
                let placing = Placing {
                    block_quality: entry.quality,
                    block_area: root(place.area() as f64),
                    area_shut_in: root(shut_in),
                    area_too_thin: root(too_thin),
                    setback: (place.low[X] - front) as f32 / self.unit,
                };
                let quality = self.qualities.of_border(rest, placing, self.unit);
                if best.as_ref().is_none_or(|best| best.quality < quality) {
                    best = Some(Choice { quality, index, place });
                }
                has_a_place = true;
                meter.tick(4 + 2 * rest.strips.len());
            }
            meter.tick(1 + region.strips.len().pow(2) / 8);
            if has_a_place {
                index += 1;
            } else {
                set.remove(index);
            }
        }
        best
    }
}

/// The floor around the fixtures, and then the raised floors and the tops of the cargo on board.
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
    Region::of(0, &floor).into_iter().chain(raised_regions(hold)).chain(tops).collect()
}

fn raised_regions(hold: &Hold) -> Vec<Region> {
    let inside = hold.cuboid().footprint();
    let mut floors: Vec<&Cuboid> = hold.raised_floors().collect();
    floors.order_by_key(|floor| floor.high[Z]);
    let regions = |level: &[&Cuboid]| {
        let rects = level.iter().map(|floor| floor.footprint().shared_with(&inside));
        Region::of(level[0].high[Z], &rects.filter(|rect| !rect.is_empty()).collect::<Vec<_>>())
    };
    floors.chunk_by(|a, b| a.high[Z] == b.high[Z]).flat_map(regions).collect()
}
