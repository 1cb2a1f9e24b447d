//! The steps of the search: which moves a state offers, and what a move does to it.

use super::scan::Scan;
use super::score::{Batch, LANES, Scorer};
use super::site::{Overhang, Site};
use super::table::{Entry, Makeable};
use super::{Table, Task, Weights};
use crate::base::geometry::{Vector, X, Y, Z, volume};
use crate::base::math::log2;
use crate::base::meter::Meter;
use crate::blocks::Block;
use crate::load::spaces::{self, Layout, Spaces};
use crate::load::{Focus, LoadContext, LoadState, Move};
use crate::rules::crushing::Bearing;
use crate::rules::tipping::Footing;

/// With more classes than this, thousands of blocks rank nearly alike, and once one move is found the
/// scan goes on for only so many more: fewer still for a sketch.
pub(super) const MANY_RANK_ALIKE: usize = 200;
const HASTY_SCAN: usize = 200;
const SKETCH_SCAN: usize = 12;
/// With more classes than this, rules can refuse a hundred thousand blocks for one space. Once so many
/// have been looked at in vain, the rest are only sampled.
const VERY_MANY_RANK_ALIKE: usize = 1000;
const THOROUGH_SCAN: usize = 200;
/// Moves between looks at how far the front of the load is finished. Most loads never get there.
const WALL_OFF_EVERY: usize = 64;

/// A load in the making, with what the search keeps beside it.
#[derive(Default)]
pub(super) struct State {
    pub load: LoadState,
    spaces: Spaces,
    live: Makeable,
    pub worth: f64,
    pub volume: f64,
    /// About how many the loader needs.
    pub steps: f32,
    /// The sum of the blocks' signatures: equal for loads of the same pieces.
    pub signature: u64,
}

impl State {
    pub fn copy_from(&mut self, other: &Self) {
        self.load.copy_from(&other.load);
        self.spaces.copy_from(&other.spaces);
        self.live.blocks.clone_from(&other.live.blocks);
        self.live.pieces.clone_from(&other.live.pieces);
        self.steps = other.steps;
        self.worth = other.worth;
        self.volume = other.volume;
        self.signature = other.signature;
    }
}

pub(super) struct Packer<'a> {
    pub context: LoadContext<'a>,
    pub meter: &'a Meter,
    table: &'a Table,
    weights: &'a Weights,
    pub layout: Layout,
    overhang: Option<Overhang>,
    /// How many blocks a scan looks at, once it has found a move.
    patience: usize,
    thoroughness: usize,
    most_moves: usize,
    /// Whether greedy completion proves that nothing tips, or only estimates it.
    is_exact: bool,
    /// The moves found by [`Self::find_moves`] with their scores, best first.
    pub moves: Vec<(f32, Move)>,
    refused: Vec<u32>,
    /// By stack group, the volume that is left to load. It is kept only in a job that has any.
    stackable: Vec<f64>,
    site: Site,
    pub focus: Focus,
    scratch: spaces::Scratch,
}

impl<'a> Packer<'a> {
    pub fn new(task: &Task<'a>) -> Self {
        let Task { problem, hold, table, weights, meter, .. } = *task;
        let support = problem.support;
        let gravity = support.has_gravity();
        let lip = if gravity { support.lip(table.typical_side) } else { 0.0 };
        let mut smallest = table.smallest;
        if gravity {
            for axis in [X, Y] {
                smallest[axis] -= support.lip(smallest[axis]) as i32;
            }
        }
        let patience = if task.stock.len() <= MANY_RANK_ALIKE {
            usize::MAX
        } else if task.is_sketch {
            SKETCH_SCAN
        } else {
            HASTY_SCAN
        };
        let layout = Layout {
            from_both_walls: task.from_both_walls,
            distance_weights: [weights.along, 1.0, weights.up],
            smallest,
            span: (lip * weights.span) as i32,
            ..Layout::plain(problem, task.region)
        };
        let overhang = Overhang {
            lean: (lip * weights.lean) as i32,
            reach: (lip * weights.reach).ceil() as i32,
        };
        Self {
            context: LoadContext { problem, hold, blocks: &table.blocks },
            meter,
            table,
            weights,
            layout,
            overhang: support.allows_overhang().then_some(overhang),
            patience,
            thoroughness: if task.stock.len() > VERY_MANY_RANK_ALIKE {
                THOROUGH_SCAN
            } else {
                usize::MAX
            },
            most_moves: task.most_moves,
            is_exact: problem.is_vast || task.is_sketch,
            moves: Vec::new(),
            refused: Vec::new(),
            stackable: Vec::new(),
            site: Site::default(),
            focus: Focus::default(),
            scratch: spaces::Scratch::default(),
        }
    }

    pub fn empty_state(&mut self, stock: &[u32]) -> State {
        self.meter.tick(stock.len() + self.table.entries.len() / 8);
        let load = LoadState::new(self.context, stock);
        State {
            spaces: Spaces::new(&self.layout, &load, &mut self.scratch),
            load,
            live: self.table.makeable(stock),
            ..State::default()
        }
    }

    pub fn apply(&mut self, state: &mut State, made: Move) {
        let block = made.block(self.context.blocks);
        if let Some(first) = block.first_part {
            // Each part has a top of its own, and the gaps between them stay free.
            for (block, grid) in (first..).zip(made.grids(self.context.blocks)) {
                self.apply(state, Move { block, cuboid: grid.cuboid(), ..made });
            }
            return;
        }
        let mut struck = 0;
        for need in self.context.blocks.needs(block) {
            let class = need.class as usize;
            let was = state.load.stock[need.class as usize];
            struck += self.table.strike_off(&mut state.live, class, was, was - need.count);
        }
        state.load.place(self.context, made, &mut self.focus);
        let spare = self.overhang.map_or(0, |overhang| overhang.lean + overhang.reach);
        let is_of_use = |[x, y, z]: Vector| {
            self.table
                .has_a_piece_for([x.saturating_add(spare), y.saturating_add(spare), z], &state.live)
        };
        state.spaces.update(
            &self.layout,
            &state.load,
            state.load.placed.len() - 1,
            &mut self.scratch,
            is_of_use,
        );
        state.worth += self.table.worths[made.block as usize];
        state.volume += block.volume;
        state.steps += self.table.steps[made.block as usize];
        state.signature = state.signature.wrapping_add(block.signature);
        let ticks_per_space = if self.layout.gravity { 1 } else { 3 };
        self.meter.tick(40 + struck / 6 + state.spaces.len() * ticks_per_space);
    }

    /// Makes these moves again. No space is tried here, so those that they have passed are dropped.
    pub fn replay(&mut self, state: &mut State, moves: &[Move]) {
        for (done, &made) in moves.iter().enumerate() {
            if done > 0 && done.is_multiple_of(WALL_OFF_EVERY) {
                let front =
                    moves[done..].iter().map(|later| later.cuboid.low[X]).min().unwrap_or(0);
                state.spaces.discard_before(front - self.table.typical_side);
                state.load.wall_off(self.context.hold, front - self.table.typical_side);
            }
            debug_assert!(made.cuboid.low[X] >= state.load.totals.wall);
            self.apply(state, made);
        }
    }

    /// Completes `state` with tipping only estimated. Among thousands of blocks the estimate is
    /// sure to be wrong somewhere, so there it is quicker to be exact from the start.
    pub fn complete_quickly(&mut self, state: &mut State) {
        let mut footing = self.is_exact.then(|| self.context.footing());
        if let Some(footing) = &mut footing {
            for made in &state.load.moves {
                self.context.stands_firm(footing, made);
            }
        }
        self.complete(state, footing.as_mut());
    }

    /// Makes the best move until there is none. With `footing`, only moves that it accepts.
    pub fn complete(&mut self, state: &mut State, mut footing: Option<&mut Footing>) {
        while state.load.moves.len() < self.most_moves
            && self.find_moves(state, 1, footing.as_deref_mut())
        {
            self.apply(state, self.moves[0].1);
            if state.load.moves.len().is_multiple_of(WALL_OFF_EVERY) {
                let front = state.spaces.iter().map(|space| space.low[X]).min().unwrap_or(0);
                state.load.wall_off(self.context.hold, front - self.table.typical_side);
            }
        }
    }

    /// Finds the best moves into the next space that takes any, and drops the spaces before it.
    pub fn find_moves(
        &mut self,
        state: &mut State,
        most: usize,
        mut footing: Option<&mut Footing>,
    ) -> bool {
        /// A space is given up when the slow rules have refused this many of its best moves.
        const MOST_REFUSALS: usize = 6;
        while state.load.totals.pieces_left > 0
            && let Some((index, space)) = state.spaces.next()
        {
            let mut overhang = if space.low[Z] > 0 { self.overhang } else { None };
            self.refused.clear();
            while self.refused.len() < MOST_REFUSALS {
                let leans = self.site.choose_room(&self.layout, space, overhang, &state.load);
                if self.has_rules_to_ask(&state.load) {
                    self.rank_moves::<true>(state, most);
                } else {
                    self.rank_moves::<false>(state, most);
                }
                if self.moves.is_empty() {
                    // Pieces too small to lean over the gap may still stand on the deck itself.
                    match &mut overhang {
                        Some(overhang) if leans => overhang.lean = 0,
                        _ => break,
                    }
                    continue;
                }
                self.moves.retain(|(_, proposed)| {
                    let stands = state.load.confirms(self.context, proposed, &mut self.focus)
                        && footing
                            .as_mut()
                            .is_none_or(|footing| self.context.stands_firm(footing, proposed));
                    if !stands {
                        self.refused.push(proposed.block);
                    }
                    stands
                });
                if !self.moves.is_empty() {
                    return true;
                }
            }
            state.spaces.discard(index);
        }
        false
    }

    /// What it costs a block's score that its top cannot carry cargo all the way to the roof.
    #[inline]
    fn carrying(&self, height: i32, top: Bearing) -> f32 {
        let by_weight =
            top.pressure / (self.table.density * f64::from(self.weights.light) + f64::MIN_POSITIVE);
        let by_tiers = f64::from(top.tiers) * f64::from(self.table.typical_side);
        let carried = by_weight.min(by_tiers) as f32;
        let headroom = self.site.room.size()[Z] as f32;
        self.weights.carrying * log2(((height as f32 + carried) / headroom).min(1.0))
    }

    /// What `top` comes to under the limits and the stack groups; `None` if they refuse the block.
    #[inline(never)]
    fn narrowed(&self, load: &LoadState, block: &Block, mut top: Bearing) -> Option<Bearing> {
        if !load.might_admit(self.context, block, &self.focus) {
            return None;
        }
        // Nothing but the rest of its stack group can go on it.
        if let Some(left) = self.stackable.get(block.demands.stack_group.index()) {
            let tier = volume([block.size[X], block.size[Y], self.table.typical_side]);
            top.tiers = top.tiers.min(((left - block.volume) / tier).round() as u32);
        }
        Some(top)
    }

    #[inline(never)]
    fn count_stackable(&mut self, stock: &[u32]) {
        self.meter.tick(stock.len() / 8);
        self.stackable.clear();
        for (class, &count) in self.context.problem.classes.iter().zip(stock) {
            let group = class.handling.stack_group.index();
            self.stackable.resize(self.stackable.len().max(group + 1), 0.0);
            self.stackable[group] += class.volume * f64::from(count);
        }
    }

    /// Whether anything but room and support can refuse a block.
    fn has_rules_to_ask(&self, load: &LoadState) -> bool {
        self.context.problem.rules.any()
            || self.focus.keeps_balance
            || load.totals.payload_left < self.table.heaviest
    }

    /// Scores the blocks that fit the site, from the highest rank down, until none can do better.
    /// It is compiled twice, so that rules cost nothing where there are none.
    #[inline(never)]
    fn rank_moves<const ASKS_RULES: bool>(&mut self, state: &State, most: usize) {
        let Self { table, weights, context, patience, .. } = *self;
        let room = self.site.room.size();
        let load = &state.load;
        self.moves.clear();
        self.meter.tick(6 + state.spaces.len() / 8 + load.open().len() / 8);
        if !table.has_a_piece_for(room, &state.live) {
            return;
        }
        self.site.survey(&self.layout, load.open(), weights, table.typical_side);
        if ASKS_RULES {
            let corner = self.site.place(0, [1; 3]).cuboid;
            load.focus(context, &self.site.room, &corner, &mut self.focus);
            if context.problem.rules.stack_groups {
                self.count_stackable(&load.stock);
            }
        } else {
            load.focus_on_support(context, &self.site.room, &mut self.focus);
        }
        let progress = (state.volume / volume(self.layout.region.size())) as f32;
        let scorer = Scorer::new(&self.site, &table.waste, weights, progress);

        let mut moves = std::mem::take(&mut self.moves);
        let mut consider = |batch: &Batch, mut to_beat: f32| {
            let (scores, mut lanes) = scorer.score(batch, to_beat);
            while lanes != 0 {
                let lane = lanes.trailing_zeros() as usize % LANES;
                lanes &= lanes - 1;
                let block = batch.blocks[lane];
                let score = scores[lane];
                let proposed = self.site.place(block, table.entries[block as usize].size());
                let stands = || {
                    if ASKS_RULES {
                        load.judge(context, &proposed, &self.focus).is_ok()
                    } else {
                        self.focus.supports(context, &proposed)
                    }
                };
                if score > to_beat && stands() && !self.refused.contains(&block) {
                    moves.truncate(most - 1);
                    moves.insert(
                        moves.partition_point(|(better, _)| *better >= score),
                        (score, proposed),
                    );
                    to_beat = moves.get(most - 1).map_or(f32::MIN, |(score, _)| *score);
                }
            }
            to_beat
        };

        let is_narrowed = context.problem.rules.limits | context.problem.rules.stack_groups;
        let admit = |index: usize, mut entry: Entry| {
            if ASKS_RULES {
                let block = &table.blocks.list[index];
                let mut top = load.outlook(context, block, &self.focus)?;
                if is_narrowed {
                    top = self.narrowed(load, block, top)?;
                }
                if context.problem.rules.stacking {
                    let size = entry.size();
                    entry = Entry::new(size, entry.rank() + self.carrying(size[Z], top));
                }
            }
            Some(entry)
        };
        let fitting = table.fitting.within(room, &state.live.blocks);
        let mut scan = Scan::new(fitting, &table.entries, room, patience, self.thoroughness);
        let mut batch = Batch::default();
        let mut to_beat = f32::MIN;
        let mut has_more = true;
        while has_more {
            has_more = scan.fill(&mut batch, to_beat, admit);
            if batch.len > 0 {
                to_beat = consider(&batch, to_beat);
            }
        }
        self.moves = moves;
        self.meter.tick(
            30 + state.live.blocks.len() / 4
                + load.open().len() / 3
                + scan.looked_at * (1 + usize::from(ASKS_RULES)),
        );
    }
}
