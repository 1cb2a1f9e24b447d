//! A layer on its pallet from above, with its dimensions.

use super::Outline;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Axis, Layer, Length, Pallet};

/// The longer side of the deck in the drawing.
const SCALE: f64 = 240.0;
/// The least length of a dimension that has room for its figure.
const LEGIBLE: f64 = 20.0;

pub struct Dimension {
    /// Along `x`, or else along `y`.
    pub is_along: bool,
    pub ends: [f64; 2],
    /// Where its line runs, on the other axis.
    pub at: f64,
    /// `None` if it is too short to carry its figure.
    pub length: Option<Length>,
}

impl Dimension {
    /// Its line, and the transform for its figure. That stands on the side away from the drawing,
    /// which begins at `corner`.
    pub fn drawn(&self, corner: [f64; 2]) -> (String, String) {
        let Self { is_along, ends: [from, to], at, .. } = *self;
        let aside = if at < corner[usize::from(is_along)] { -4.0 } else { 11.0 };
        match is_along {
            true => (
                format!("M{from} {at}H{to}m0 -3v6M{from} {at}m0 -3v6"),
                format!("translate({} {})", (from + to) / 2.0, at + aside),
            ),
            false => (
                format!("M{at} {from}V{to}m-3 0h6M{at} {from}m-3 0h6"),
                format!("translate({} {}) rotate(-90)", at + aside, (from + to) / 2.0),
            ),
        }
    }
}

/// Rectangles are `x`, `y`, width and height, with `y` downwards.
pub struct TopView {
    pub deck: [f64; 4],
    /// Each with whether it lies crosswise.
    pub pieces: Vec<([f64; 4], bool)>,
    pub outline: Outline,
    /// Around the deck and the pieces.
    pub bounds: [f64; 4],
    /// The layer's own sizes on two sides, and on the other two the pieces and gaps at its edge.
    pub dimensions: Vec<Dimension>,
}

impl TopView {
    pub fn new(layer: &Layer, pallet: &Pallet) -> Self {
        let scale = SCALE / pallet.length.max(pallet.width).to_f64();
        let at = |axis: usize, length: Length| {
            length.to_f64() * scale * if axis == 0 { 1.0 } else { -1.0 }
        };
        let rect = |[x, y, length, width]: [Length; 4]| {
            [at(0, x), at(1, y + width), at(0, length), at(0, width)]
        };
        let deck = [Length::ZERO, Length::ZERO, pallet.length, pallet.width];
        let low = [0, 1].map(|a| layer.pieces.iter().map(|it| it[a]).min().unwrap_or_default());
        let high = [0, 1]
            .map(|a| layer.pieces.iter().map(|it| it[a] + it[a + 2]).max().unwrap_or_default());
        let (from, to) =
            (low.map(|it| it.min(Length::ZERO)), [0, 1].map(|a| high[a].max(deck[a + 2])));

        // The places of circles are irrational, so their figures keep three digits of the diameter.
        let diameter = layer.pieces.first().filter(|_| layer.axis == Some(Axis::Z)).map(|it| it[2]);
        let grain = diameter.map_or(1, |it| 10_i64.pow(it.millionths().max(100).ilog10() - 2));
        let figure = |it: Length| match diameter {
            Some(own) if own != it => {
                Length::from_millionths((it.millionths() + grain / 2) / grain * grain)
            }
            _ => it,
        };
        let mut dimensions = Vec::new();
        for axis in [0, 1] {
            let outwards = if axis == 0 { -9.0 } else { 9.0 };
            let mut add = |ends: &[Length], line: f64| {
                let (length, ends) = (ends[1] - ends[0], [at(axis, ends[0]), at(axis, ends[1])]);
                let length = ((ends[1] - ends[0]).abs() >= LEGIBLE).then(|| figure(length));
                dimensions.push(Dimension { is_along: axis == 0, ends, at: line, length });
            };
            add(&[low[axis], high[axis]], at(1 - axis, to[1 - axis]) + outwards);
            let at_the_edge = layer.pieces.iter().filter(|it| it[1 - axis] == low[1 - axis]);
            let mut stations: Vec<Length> =
                at_the_edge.flat_map(|it| [it[axis], it[axis] + it[axis + 2]]).collect();
            stations.order();
            stations.dedup();
            stations.windows(2).for_each(|ends| add(ends, at(1 - axis, from[1 - axis]) - outwards));
        }
        Self {
            deck: rect(deck),
            pieces: layer.pieces.iter().map(|&piece| (rect(piece), piece[2] < piece[3])).collect(),
            outline: Outline::of(layer.axis, Axis::Z),
            bounds: rect([from[0], from[1], to[0] - from[0], to[1] - from[1]]),
            dimensions,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_layer_is_dimensioned_overall_and_piece_by_piece() {
        let mut layer = Layer::default();
        layer.pieces =
            [[50, 0, 500, 800], [700, 0, 450, 800]].map(|it| it.map(Length::whole)).to_vec();
        let view = TopView::new(&layer, &Pallet::new([1200, 800, 144].map(Length::whole)));
        let figures: Vec<f64> =
            view.dimensions.iter().filter_map(|it| it.length).map(Length::to_f64).collect();
        assert_eq!(figures, [1100.0, 500.0, 150.0, 450.0, 800.0, 800.0]);
    }
}
