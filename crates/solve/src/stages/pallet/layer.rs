//! One layer on a pallet: a pattern with its gaps spread, centred on the deck.

use crate::base::geometry::{Rect, X, Y};
use crate::tiling::{self, Patch, Sides, turned};
use loadwright_model::Axis;
use loadwright_model::sorting::Sorting;
use std::rc::Rc;

/// In a layer of more pieces, gaps are spread only between its blocks, and it is stacked in columns.
pub(super) const MOST_SINGLED_OUT: usize = 400;

/// Pieces in order, each as its `x` and `y` from the deck's corner, its length and its width.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Layer {
    pub pieces: Rc<[[i32; 4]]>,
    pub height: i32,
    /// Of cylinders, whose pieces are the boxes around them.
    pub axis: Option<Axis>,
    /// What it adds to a stack, if its pieces go into those below.
    pub nested_height: Option<i32>,
}

pub(super) fn rect(&[x, y, length, width]: &[i32; 4]) -> Rect {
    Rect { low: [x, y], high: [x + length, y + width] }
}

impl Layer {
    pub fn new(pattern: &[Patch], height: i32, deck: Sides) -> Self {
        let mut patches = if tiling::count(pattern) as usize <= MOST_SINGLED_OUT {
            pattern.iter().flat_map(|patch| patch.singles()).collect()
        } else {
            pattern.to_vec()
        };
        for axis in [X, Y] {
            let margin = (deck[axis] - spread(&mut patches, axis)).div_euclid(2);
            patches.iter_mut().for_each(|patch| patch.low[axis] += margin);
        }
        Self { height, ..Self::default() }.with(patches.into_iter().flat_map(Patch::singles))
    }

    /// A layer like it, of these pieces.
    fn with(&self, singles: impl Iterator<Item = Patch>) -> Self {
        let mut pieces: Vec<_> =
            singles.map(|it| [it.low[X], it.low[Y], it.piece[X], it.piece[Y]]).collect();
        pieces.order();
        Self { pieces: pieces.into(), ..*self }
    }

    /// What it adds to the height of a stack that has slip sheets of this thickness. Nested layers
    /// have none.
    pub fn rise(&self, sheet: i32) -> i32 {
        self.nested_height.unwrap_or(sheet + self.height)
    }

    fn singles(&self) -> impl Iterator<Item = Patch> {
        self.pieces.iter().map(|&[x, y, length, width]| Patch {
            low: [x, y],
            piece: [length, width],
            count: [1; 2],
        })
    }

    pub fn rects(&self) -> impl Iterator<Item = Rect> + Clone {
        self.pieces.iter().map(rect)
    }

    pub fn outline(&self) -> Rect {
        self.rects().reduce(|all, rect| all.around(&rect)).unwrap_or_default()
    }

    /// Its mirror images and its half turn; and with `area`, which it must then fit, the same
    /// after a quarter turn.
    pub fn images(&self, deck: Sides, area: Option<Sides>) -> Vec<Self> {
        let outline = self.outline();
        let mut bases = vec![self.clone()];
        let size = turned(outline.size());
        if area.is_some_and(|area| size[X] <= area[X] && size[Y] <= area[Y]) {
            let moved = |mut it: Patch| {
                it.low = [X, Y]
                    .map(|a| it.low[a] - outline.low[1 - a] + (deck[a] - size[a]).div_euclid(2));
                it
            };
            bases.push(self.with(self.singles().map(Patch::transposed).map(moved)));
        }
        let mut images = Vec::new();
        for base in bases {
            let Rect { low, high } = base.outline();
            for axes in [&[][..], &[X, Y], &[X], &[Y]] {
                let flip = |patch: Patch| {
                    axes.iter().fold(patch, |it, &a| it.mirrored(a, low[a] + high[a]))
                };
                images.push(self.with(base.singles().map(flip)));
            }
        }
        images.split_off(1)
    }

    /// `count` of its pieces as the top of a part-full pallet: in opposite pairs from the corners
    /// inwards, so that they balance and make a level top, and an odd one nearest the middle.
    pub fn part(&self, count: usize) -> Self {
        let Rect { low, high } = self.outline();
        let offset =
            |it: &Patch| [X, Y].map(|a| f64::from(2 * it.low[a] + it.piece[a] - low[a] - high[a]));
        let squared = |[x, y]: [f64; 2]| x * x + y * y;
        let mut left = self.singles().collect::<Vec<_>>();
        let mut taken = Vec::new();
        let mut lean = [0.0; 2];
        left.order_by(|a, b| squared(offset(b)).total_cmp(&squared(offset(a))));
        while taken.len() < count {
            let lean_with = |at: usize| squared([X, Y].map(|a| lean[a] + offset(&left[at])[a]));
            let opens_a_pair = taken.len() % 2 == 0 && taken.len() + 1 < count;
            let most_balancing = || {
                (0..left.len()).min_by(|&a, &b| lean_with(a).total_cmp(&lean_with(b))).unwrap_or(0)
            };
            let piece = left.remove(if opens_a_pair { 0 } else { most_balancing() });
            lean = [X, Y].map(|a| lean[a] + offset(&piece)[a]);
            taken.push(piece);
        }
        self.with(taken.into_iter())
    }
}

/// Closes the pattern up along `axis`, and moves each patch into its play by as much as lies before
/// it, so that those at either end are flush. Returns the length that the pattern takes.
fn spread(patches: &mut [Patch], axis: usize) -> i32 {
    patches.order_by_key(|patch| patch.low[axis]);
    let rects: Vec<Rect> = patches.iter().map(Patch::rect).collect();
    let are_in_line = |a: usize, b: usize| {
        rects[a].low[1 - axis] < rects[b].high[1 - axis]
            && rects[b].low[1 - axis] < rects[a].high[1 - axis]
    };
    let side = |index: usize| rects[index].size()[axis];
    let mut before = vec![0; rects.len()];
    let mut after = vec![0; rects.len()];
    for index in 0..rects.len() {
        let earlier = (0..index).filter(|&other| are_in_line(other, index));
        before[index] = earlier.map(|other| before[other] + side(other)).max().unwrap_or(0);
    }
    for index in (0..rects.len()).rev() {
        let later = (index + 1..rects.len()).filter(|&other| are_in_line(other, index));
        after[index] = later.map(|other| after[other] + side(other)).max().unwrap_or(0);
    }
    let length = (0..rects.len()).map(|index| before[index] + side(index)).max().unwrap_or(0);
    for (index, patch) in patches.iter_mut().enumerate() {
        let near = i64::from(before[index]);
        let far = i64::from(after[index]);
        let play = i64::from(length - side(index)) - near - far;
        patch.low[axis] = (near + (play * near).checked_div(near + far).unwrap_or(play / 2)) as i32;
    }
    length
}
