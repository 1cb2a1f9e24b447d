//! Layers of one pattern on layers of another, where that gets more pieces under the roof.

use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;

/// Using fewer of a layer than this below its most gains nothing that is worth the search.
const MOST_GIVEN_UP: i32 = 50;

#[derive(Clone, Copy)]
pub(crate) struct LayerSize {
    pub height: i32,
    pub pieces: i64,
}

/// So many of the layer with this index.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub layer: usize,
    pub count: i32,
}

/// The mixes that beat each layer alone, best first, each as its lower and its upper run. There is
/// `gap` between any two layers.
pub(crate) fn mixes(layers: &[LayerSize], roof: i32, gap: i32) -> Vec<[Run; 2]> {
    let filling = |room: i32, layer: usize| Run {
        layer,
        count: (room + gap).max(0) / (layers[layer].height + gap),
    };
    let pieces = |run: Run| layers[run.layer].pieces * i64::from(run.count);
    let alone = (0..layers.len()).map(|layer| pieces(filling(roof, layer))).max().unwrap_or(0);
    let mut mixes = Vec::new();
    for (layer, size) in layers.iter().enumerate() {
        let most = filling(roof, layer).count;
        for count in ((most - MOST_GIVEN_UP).max(1)..=most).rev() {
            let lower = Run { layer, count };
            let room = roof - count * (size.height + gap);
            for other in (0..layers.len()).filter(|&other| other != layer) {
                let upper = filling(room, other);
                if pieces(lower) + pieces(upper) > alone {
                    mixes.push([lower, upper]);
                }
            }
        }
    }
    mixes.order_by_key(|&[lower, upper]| Reverse(pieces(lower) + pieces(upper)));
    mixes
}
