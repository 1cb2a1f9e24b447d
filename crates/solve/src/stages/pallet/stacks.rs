//! The distinct ways to stack one item on a pallet, ranked.

use super::layer::{Layer, MOST_SINGLED_OUT};
use super::{Allowance, PalletProblem, pile};
use crate::base::coroutine::apart;
use crate::base::geometry::{Vector, X, Y};
use crate::base::meter::Meter;
use crate::methods::patterns::{LayerSize, Tilers, mixes};
use crate::problem::Class;
use crate::tiling::{self, Face, Floor, Patch, TilingMethod};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Item, RoundPattern, Side, StackLimit, Stacking};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// A pallet of more pieces than this is no job for a pattern.
pub(crate) const MOST_PIECES: i64 = 20_000;
/// Pinwheels are listed one by one, which is quick up to this many pieces a layer.
const MOST_FOR_PINWHEELS: i64 = 120;
/// A plainer pattern is offered if it has this many percent of the best one's pieces.
const NEAR_ENOUGH: i64 = 85;
/// For each unit of variety: the patterns that are looked at, those kept, and the mixes tried.
const PATTERNS_SEEN: usize = 12;
const PATTERNS_KEPT: usize = 2;
const MIXES_TRIED: usize = 4;
const MIXES_KEPT: usize = 2;

#[derive(Clone)]
pub(super) struct Stack {
    pub layers: Vec<Layer>,
    pub interlock: f64,
    pub blocks: usize,
    pub round: Option<RoundPattern>,
    pub limited_by: StackLimit,
    /// For each way that its pieces stand, the height, and the most that a layer could have.
    pub bounds: Vec<LayerSize>,
}

impl Stack {
    pub fn count(&self) -> usize {
        self.layers.iter().map(|layer| layer.pieces.len()).sum()
    }

    /// The layers of a pallet with only this many pieces: whole ones, and then one that is not.
    pub fn part(&self, mut count: usize) -> Vec<Layer> {
        let mut layers = Vec::new();
        for layer in &self.layers {
            let taken = count.min(layer.pieces.len());
            if taken == 0 {
                break;
            }
            layers.push(if taken == layer.pieces.len() {
                layer.clone()
            } else {
                layer.part(taken)
            });
            count -= taken;
        }
        layers
    }
}

/// A pattern as a layer, with the image of it that ties in best.
#[derive(Clone)]
pub(super) struct Course {
    pub layer: Layer,
    pub partner: Option<Layer>,
    pub blocks: usize,
    pub round: Option<RoundPattern>,
}

pub(super) struct Stacker<'a> {
    pub pallet: &'a PalletProblem,
    pub item: &'a Item,
    pub class: &'a Class,
    pub allowance: Allowance,
    pub method: TilingMethod,
    /// How many patterns are tried for each way to stand.
    pub variety: usize,
    pub meter: &'a Meter,
}

impl Stacker<'_> {
    /// Whether a pallet would have too many pieces.
    pub fn is_too_fine(&self) -> bool {
        let area = f64::from(self.pallet.area[X]) * f64::from(self.pallet.area[Y]);
        let by_weight =
            self.allowance.weight.checked_div(self.class.weight).unwrap_or(i64::MAX) as f64;
        let nesting =
            self.item.nested_height.map_or(1.0, |it| self.item.height.to_f64() / it.to_f64());
        let by_room = area * f64::from(self.allowance.height) / self.class.volume * nesting;
        by_room.min(by_weight) > MOST_PIECES as f64
            || is_too_fine_for_a_layer(self.pallet, self.class)
    }

    /// The stacks, best first, and whether a later round could find a better one.
    pub async fn stacks(&self, tilers: &mut Tilers, round: usize) -> (Vec<Stack>, bool) {
        let (mut stacks, could_improve) = match self.item.diameter {
            _ if self.is_too_fine() && !needs_its_own_pallets(self.item) => (Vec::new(), false),
            Some(_) => apart(self.round_stacks(tilers, round)).await,
            None => self.case_stacks(tilers, round).await,
        };
        stacks.order_by_key(rank);
        (stacks, could_improve)
    }

    /// What a layer of this height adds to a stack, if its pieces stand upright and nest.
    pub fn nested_height(&self, height: i32) -> Option<i32> {
        let problem = &self.pallet.problem;
        let is_upright =
            height == problem.steps(self.item.height) && self.item.vertical.contains(&Side::Height);
        self.item.nested_height.filter(|_| is_upright).map(|rise| problem.steps(rise))
    }

    async fn case_stacks(&self, tilers: &mut Tilers, round: usize) -> (Vec<Stack>, bool) {
        let mut stacks = Vec::new();
        // For each way to stand, the course of its best stack.
        let mut leaders = Vec::new();
        let mut bounds = Vec::new();
        let mut could_improve = false;
        for Face { floor, height } in tiling::faces(self.pallet.area, &self.class.orientations) {
            if height > self.allowance.height || floor.one_block().pieces() == 0 {
                continue;
            }
            bounds.push(LayerSize { height, pieces: floor.bound() });
            // Pieces that overhang can lack support, so the deck alone is tried as well.
            let deck_alone = Floor { size: self.pallet.firm_area(), ..floor };
            let mut patterns = Vec::new();
            for floor in BTreeSet::from([floor, deck_alone]) {
                let tiler = tilers.after_round(floor, self.method, round, self.meter).await;
                could_improve |= !tiler.is_finished();
                patterns.extend(self.patterns(floor, tiler.best.clone()));
            }
            let mut own: Vec<(Stack, Course)> = Vec::new();
            for course in self.courses(patterns, floor, height) {
                self.meter.pause().await;
                if let Some(stack) = self.stack(&[(&course, i32::MAX)]) {
                    own.push((stack, course));
                }
            }
            own.order_by_key(|(stack, _)| rank(stack));
            leaders.extend(own.first().map(|(_, course)| course.clone()));
            stacks.extend(own.into_iter().map(|(stack, _)| stack));
        }
        let to_beat = stacks.iter().map(Stack::count).max().unwrap_or(0);
        leaders.retain(|course| course.layer.nested_height.is_none());
        stacks.extend(self.mixed_stacks(&leaders, to_beat));
        for stack in &mut stacks {
            stack.bounds.clone_from(&bounds);
        }
        (stacks, could_improve)
    }

    /// Stacks of one course on another that have more than `to_beat` pieces.
    fn mixed_stacks(&self, courses: &[Course], to_beat: usize) -> Vec<Stack> {
        let size_of = |Course { layer, .. }: &Course| LayerSize {
            height: layer.height,
            pieces: layer.pieces.len() as i64,
        };
        let sizes: Vec<LayerSize> = courses.iter().map(size_of).collect();
        let mut mixes = mixes(&sizes, self.allowance.height, self.pallet.sheet);
        mixes.truncate(MIXES_TRIED * self.variety);
        mixes.retain(|mix| {
            mix.iter().all(|run| sizes[run.layer].pieces as usize <= MOST_SINGLED_OUT)
        });
        let stacks = mixes
            .iter()
            .filter_map(|mix| self.stack(&mix.map(|run| (&courses[run.layer], run.count))));
        stacks.filter(|stack| stack.count() > to_beat).take(MIXES_KEPT).collect()
    }

    /// The method's best, and the plainer patterns that come near it.
    fn patterns(&self, floor: Floor, best: Vec<Patch>) -> Vec<Vec<Patch>> {
        let least = tiling::count(&best) * NEAR_ENOUGH / 100;
        let mut all = vec![best, vec![floor.one_block()]];
        let mut take = |patches: &[Patch]| {
            if tiling::count(patches) >= least {
                all.push(patches.iter().copied().filter(|patch| patch.pieces() > 0).collect());
            }
        };
        if floor.has_a_choice() && self.method != TilingMethod::OneBlock {
            tiling::two_blocks(&floor).for_each(|patches| take(&patches));
            if floor.bound() <= MOST_FOR_PINWHEELS && self.variety > 1 {
                tiling::pinwheels(&floor, self.meter, |patches| take(&patches));
            }
        }
        all
    }

    /// The best few that differ by more than a mirroring. The plainest are always among them.
    fn courses(&self, mut patterns: Vec<Vec<Patch>>, floor: Floor, height: i32) -> Vec<Course> {
        let pallet = self.pallet;
        let mut seen = BTreeSet::new();
        let mut courses = Vec::new();
        patterns.retain(|pattern| tiling::count(pattern) > 0);
        patterns.order_by_key(|pattern| (Reverse(tiling::count(pattern)), pattern.len()));
        let mut budget = PATTERNS_SEEN * self.variety;
        for pattern in patterns {
            if pattern.len() > 1 && (courses.len() > PATTERNS_KEPT * self.variety || budget == 0) {
                continue;
            }
            let nested_height = self.nested_height(height);
            let layer = Layer { nested_height, ..Layer::new(&pattern, height, pallet.deck) };
            let count = layer.pieces.len().min(MOST_SINGLED_OUT);
            self.meter.tick(10 * layer.pieces.len() + count * count / 2);
            budget = budget.saturating_sub(1);
            let images = layer.images(pallet.deck, floor.turns.then_some(pallet.area));
            // Spreading rounds, so it is the order of the pieces that tells patterns apart.
            let outline = |it: &Layer| {
                it.pieces
                    .iter()
                    .map(|&[x, y, length, _]| [x * 2 / length, y * 2 / length, length])
                    .collect::<BTreeSet<_>>()
            };
            if !seen.insert(outline(&layer)) {
                continue;
            }
            seen.extend(images.iter().map(outline));
            let partner = self.partner(&layer, images);
            courses.push(Course { layer, partner, blocks: pattern.len(), round: None });
        }
        courses
    }

    /// If the stack is to be interlocked, the image that ties `layer` in best and still stands.
    fn partner(&self, layer: &Layer, images: Vec<Layer>) -> Option<Layer> {
        if self.pallet.spec.stacking != Stacking::Interlocked
            || layer.nested_height.is_some()
            || layer.pieces.len() > MOST_SINGLED_OUT
        {
            return None;
        }
        let sandwich = |image: &Layer| [layer.clone(), image.clone(), layer.clone()];
        let stands = |image: &Layer| {
            let fault = pile::fault(self.pallet, self.class, &[&sandwich(image)], self.meter);
            fault != Some(StackLimit::Support)
        };
        let mut ranked: Vec<(f64, Layer)> =
            images.into_iter().map(|image| (pile::interlock(&sandwich(&image)), image)).collect();
        ranked.retain(|(interlock, _)| *interlock > 0.0);
        ranked.order_by(|(a, _), (b, _)| b.total_cmp(a));
        ranked.into_iter().map(|(_, image)| image).find(stands)
    }

    /// Up to so many layers of each course, as far as the limits allow.
    pub fn stack(&self, courses: &[(&Course, i32)]) -> Option<Stack> {
        let Self { pallet, class, allowance, meter, .. } = *self;
        let sheet_weight = pallet.spec.slip_sheet.map_or(0, |sheet| sheet.weight.millionths());
        let wished = courses.iter().flat_map(|&(course, count)| {
            (0..count).map(move |number| match &course.partner {
                Some(partner) if number % 2 == 1 => partner,
                _ => &course.layer,
            })
        });
        let mut layers = Vec::new();
        let mut limited_by = StackLimit::Height;
        let mut height = 0;
        let mut weight = 0;
        let mut pieces = 0;
        let most_pieces = if self.is_too_fine() { MOST_PIECES as usize } else { usize::MAX };
        for layer in wished {
            pieces += layer.pieces.len();
            height += if layers.is_empty() { layer.height } else { layer.rise(pallet.sheet) };
            weight += i128::from(class.weight) * layer.pieces.len() as i128;
            if !layers.is_empty() && layer.nested_height.is_none() {
                weight += i128::from(sheet_weight);
            }
            if height > allowance.height || (pieces > most_pieces && !layers.is_empty()) {
                break;
            } else if weight > allowance.weight.into() {
                // A pallet that cannot take one whole layer takes a part of one.
                let count = allowance.weight / class.weight.max(1);
                if layers.is_empty() && count > 0 {
                    layers.push(layer.part(count as usize));
                }
                limited_by = StackLimit::Weight;
                break;
            }
            layers.push(layer.clone());
        }
        // A stack that fails also fails with more on it.
        let mut sound = 0;
        let mut failing = layers.len() + 1;
        while failing - sound > 1 {
            let count = if failing > layers.len() { layers.len() } else { (sound + failing) / 2 };
            match pile::fault(pallet, class, &[&layers[..count]], meter) {
                Some(fault) => {
                    failing = count;
                    limited_by = fault;
                }
                None => sound = count,
            }
        }
        layers.truncate(sound);
        let Course { blocks, round, .. } = *courses[0].0;
        (sound > 0).then(|| Stack {
            interlock: pile::interlock(&layers),
            layers,
            blocks,
            round,
            limited_by,
            bounds: Vec::new(),
        })
    }
}

/// Cylinders and nested goods are stacked only in columns, which a mixed pallet does not have.
pub(crate) fn needs_its_own_pallets(item: &Item) -> bool {
    item.diameter.is_some() || item.nested_height.is_some()
}

pub(super) fn is_too_fine_for_a_layer(pallet: &PalletProblem, class: &Class) -> bool {
    let along = |size: &Vector, axis: usize| f64::from(pallet.area[axis]) / f64::from(size[axis]);
    class.orientations.iter().any(|size| along(size, X) * along(size, Y) > MOST_PIECES as f64)
}

fn rank(stack: &Stack) -> impl Ord + use<> {
    (
        Reverse(stack.count()),
        Reverse((stack.interlock * 100.0).round() as u32),
        stack.blocks,
        stack.round,
        stack.layers.len(),
    )
}
