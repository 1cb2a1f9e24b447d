//! The distinct ways to stack one item on a pallet, ranked.

use super::layer::{Layer, MOST_SINGLED_OUT};
use super::{Allowance, PalletProblem, pile};
use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;
use crate::methods::patterns::{self, Tilers};
use crate::problem::Class;
use crate::tiling::{self, Face, Floor, Patch, TilingMethod};
use loadwright_model::sorting::Sorting;
use loadwright_model::{StackLimit, Stacking};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// A pallet of more pieces than this is no job for a pattern.
pub(crate) const MOST_PIECES: i64 = 20_000;
/// Pinwheels are listed one by one, which is quick up to this many pieces a layer.
const MOST_FOR_PINWHEELS: i64 = 120;

#[derive(Clone)]
pub(super) struct Stack {
    pub layers: Vec<Layer>,
    pub interlock: f64,
    pub blocks: usize,
    pub limited_by: StackLimit,
    /// For each way that its pieces stand, the height, and the most that a layer could have.
    pub bounds: Vec<(i32, i64)>,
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
            layers.extend((taken > 0).then(|| {
                if taken == layer.pieces.len() { layer.clone() } else { layer.part(taken) }
            }));
            count -= taken;
        }
        layers
    }
}

/// A pattern as a layer, with the image of it that ties in best.
#[derive(Clone)]
struct Course {
    layer: Layer,
    partner: Option<Layer>,
    blocks: usize,
}

pub(super) struct Stacker<'a> {
    pub palleting: &'a PalletProblem,
    pub class: &'a Class,
    pub allowance: Allowance,
    pub way: TilingMethod,
    /// How many patterns are tried for each way to stand.
    pub variety: usize,
    pub meter: &'a Meter,
}

impl Stacker<'_> {
    /// Whether a pallet would have too many pieces.
    pub fn is_too_fine(&self) -> bool {
        let area = f64::from(self.palleting.area[X]) * f64::from(self.palleting.area[Y]);
        let by_weight =
            self.allowance.weight.checked_div(self.class.weight).unwrap_or(i64::MAX) as f64;
        let by_room = area * f64::from(self.allowance.height) / self.class.volume;
        let per_layer = |size: &[i32; 3]| area / f64::from(size[X]) / f64::from(size[Y]);
        self.class.orientations.iter().map(per_layer).fold(by_room.min(by_weight), f64::max)
            > MOST_PIECES as f64
    }

    /// The stacks, best first, and whether a later round could find a better one.
    pub async fn stacks(&self, patterns: &mut Tilers, round: usize) -> (Vec<Stack>, bool) {
        let (mut stacks, mut leaders, mut bounds, mut is_narrow) =
            (Vec::new(), Vec::new(), Vec::new(), false);
        for Face { floor, height } in tiling::faces(self.palleting.area, &self.class.orientations) {
            if height > self.allowance.height
                || floor.one_block().pieces() == 0
                || self.is_too_fine()
            {
                continue;
            }
            bounds.push((height, floor.bound()));
            // Pieces that overhang can lack support, so the deck alone is tried as well.
            let mut found = Vec::new();
            for floor in
                BTreeSet::from([floor, Floor { size: self.palleting.firm_area(), ..floor }])
            {
                let (tiler, is_open) = patterns.best(floor, self.way, round, self.meter).await;
                is_narrow |= is_open;
                found.extend(self.patterns(floor, tiler.best.clone()));
            }
            let mut own: Vec<(Stack, Course)> = Vec::new();
            for course in self.courses(found, floor, height) {
                self.meter.pause().await;
                own.extend(self.stack(&[(&course, i32::MAX)]).map(|stack| (stack, course)));
            }
            own.order_by_key(|(stack, _)| rank(stack));
            stacks.extend(own.iter().map(|it| it.0.clone()));
            leaders.extend(own.into_iter().next().map(|it| it.1));
        }
        let sizes: Vec<(i32, i64)> =
            leaders.iter().map(|it| (it.layer.height, it.layer.pieces.len() as i64)).collect();
        let plain = stacks.iter().map(Stack::count).max().unwrap_or(0);
        let mixes = patterns::mixes(&sizes, self.allowance.height, self.palleting.sheet)
            .into_iter()
            .take(4 * self.variety);
        let mixes =
            mixes.filter(|mix| mix.iter().all(|it| sizes[it.0].1 as usize <= MOST_SINGLED_OUT));
        let mixed =
            mixes.filter_map(|mix| self.stack(&mix.map(|(index, count)| (&leaders[index], count))));
        stacks.extend(mixed.filter(|stack| stack.count() > plain).take(2));
        stacks.iter_mut().for_each(|stack| stack.bounds.clone_from(&bounds));
        stacks.order_by_key(rank);
        (stacks, is_narrow)
    }

    /// The method's best, and the plainer patterns that come near it.
    fn patterns(&self, floor: Floor, best: Vec<Patch>) -> Vec<Vec<Patch>> {
        let least = tiling::count(&best) * 17 / 20;
        let mut all = vec![best, vec![floor.one_block()]];
        let mut take = |patches: &[Patch]| {
            if tiling::count(patches) >= least {
                all.push(patches.iter().copied().filter(|patch| patch.pieces() > 0).collect());
            }
        };
        if floor.has_a_choice() && self.way != TilingMethod::OneBlock {
            tiling::two_blocks(&floor).for_each(|patches| take(&patches));
            if floor.bound() <= MOST_FOR_PINWHEELS && self.variety > 1 {
                tiling::pinwheels(&floor, self.meter, |patches| take(&patches));
            }
        }
        all
    }

    /// The best few that differ by more than a mirroring. The plainest are always among them.
    fn courses(&self, mut patterns: Vec<Vec<Patch>>, floor: Floor, height: i32) -> Vec<Course> {
        let (palleting, mut seen, mut courses) = (self.palleting, BTreeSet::new(), Vec::new());
        patterns.retain(|pattern| tiling::count(pattern) > 0);
        patterns.order_by_key(|pattern| (Reverse(tiling::count(pattern)), pattern.len()));
        let mut budget = 12 * self.variety;
        for pattern in patterns {
            if pattern.len() > 1 && (courses.len() > 2 * self.variety || budget == 0) {
                continue;
            }
            let layer = Layer::new(&pattern, height, palleting.deck);
            let count = layer.pieces.len().min(MOST_SINGLED_OUT);
            self.meter.tick(10 * layer.pieces.len() + count * count / 2);
            budget = budget.saturating_sub(1);
            let images = layer.images(palleting.deck, floor.turns.then_some(palleting.area));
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
            let ties =
                |image: &Layer| pile::interlock(&[layer.clone(), image.clone(), layer.clone()]);
            let stands = |image: &Layer| {
                pile::fault(
                    palleting,
                    self.class,
                    &[&[layer.clone(), image.clone(), layer.clone()]],
                    self.meter,
                ) != Some(StackLimit::Support)
            };
            let is_wanted = palleting.pallet.stacking == Stacking::Interlocked
                && layer.pieces.len() <= MOST_SINGLED_OUT;
            let mut images: Vec<(f64, Layer)> =
                images.into_iter().filter(|_| is_wanted).map(|it| (ties(&it), it)).collect();
            images.order_by(|a, b| b.0.total_cmp(&a.0));
            let partner = images
                .into_iter()
                .find(|(ties, image)| *ties > 0.0 && stands(image))
                .map(|it| it.1);
            courses.push(Course { layer, partner, blocks: pattern.len() });
        }
        courses
    }

    /// Up to so many layers of each course, as far as the limits allow.
    fn stack(&self, courses: &[(&Course, i32)]) -> Option<Stack> {
        let Self { palleting, class, allowance, meter, .. } = *self;
        let sheet_weight = palleting.pallet.slip_sheet.map_or(0, |sheet| sheet.weight.millionths());
        let wished = courses.iter().flat_map(|&(course, count)| {
            (0..count).map(move |number| {
                course.partner.as_ref().filter(|_| number % 2 == 1).unwrap_or(&course.layer)
            })
        });
        let (mut layers, mut limited_by) = (Vec::new(), StackLimit::Height);
        let (mut height, mut weight) = (-palleting.sheet, -i128::from(sheet_weight));
        for layer in wished {
            height += palleting.sheet + layer.height;
            weight +=
                i128::from(sheet_weight) + i128::from(class.weight) * layer.pieces.len() as i128;
            if height > allowance.height {
                break;
            } else if weight > allowance.weight.into() {
                // A pallet that cannot take one whole layer takes a part of one.
                let count = if layers.is_empty() {
                    (allowance.weight / class.weight.max(1)).max(0)
                } else {
                    0
                };
                layers.extend((count > 0).then(|| layer.part(count as usize)));
                limited_by = StackLimit::Weight;
                break;
            }
            layers.push(layer.clone());
        }
        // A stack that fails also fails with more on it.
        let (mut sound, mut failing) = (0, layers.len() + 1);
        while failing - sound > 1 {
            let count = if failing > layers.len() { layers.len() } else { (sound + failing) / 2 };
            match pile::fault(palleting, class, &[&layers[..count]], meter) {
                Some(fault) => (failing, limited_by) = (count, fault),
                None => sound = count,
            }
        }
        layers.truncate(sound);
        let blocks = courses[0].0.blocks;
        (sound > 0).then(|| Stack {
            interlock: pile::interlock(&layers),
            layers,
            blocks,
            limited_by,
            bounds: Vec::new(),
        })
    }
}

fn rank(stack: &Stack) -> impl Ord + use<> {
    (
        Reverse(stack.count()),
        Reverse((stack.interlock * 100.0).round() as u32),
        stack.blocks,
        stack.layers.len(),
    )
}
