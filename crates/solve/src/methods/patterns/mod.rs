//! Fills a container with like pieces: the best pattern for its floor, layer on layer.

mod laying;
mod mixes;
mod tilers;

use super::{FillMethod, Filled, Filling, Listener};
use crate::base::geometry::Z;
use crate::load::{LoadBuilder, Request};
use crate::tiling::{self, Floor, Patch, TilingMethod};

pub(crate) use mixes::{LayerSize, mixes};
pub(crate) use tilers::Tilers;

/// Layers of another pattern go on top only of this many pieces or fewer: each is tried by itself.
const MOST_UNDER_A_MIX: i64 = 600;
const MIXES_TRIED: usize = 3;

/// `one-block`, `four-block`, `tabu` and `recursive`.
pub(super) struct PatternMethod {
    tiling: TilingMethod,
    tilers: Tilers,
}

struct Pattern {
    floor: Floor,
    patches: Vec<Patch>,
}

/// Layers of one pattern, from the storey below up to `roof`.
struct Storey<'a> {
    pattern: &'a Pattern,
    roof: i32,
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
            let tiler = self.tilers.after_round(floor, self.tiling, round, meter).await;
            patterns.push(Pattern { floor, patches: tiler.best.clone() });
            could_improve |= !tiler.is_finished();
        }
        let mut best = Vec::new();
        for storeys in arrangements(request, &patterns) {
            let lay_storeys = async |builder: &mut LoadBuilder<'_>| {
                let mut level = 0;
                for storey in &storeys {
                    laying::lay(builder, &storey.pattern.patches, level..storey.roof);
                    level = storey.roof;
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

/// Each pattern alone, and the best few mixes of two, as their storeys from the floor up.
fn arrangements<'a>(request: Request, patterns: &'a [Pattern]) -> Vec<Vec<Storey<'a>>> {
    let roof = request.hold.size[Z];
    let mut all: Vec<_> = patterns.iter().map(|pattern| vec![Storey { pattern, roof }]).collect();
    let Some(class) = request.stock.iter().position(|&left| left > 0) else { return all };
    let faces = request.problem.faces(request.hold, class);
    let size_of = |pattern: &Pattern| {
        let height = faces.iter().find(|face| face.floor == pattern.floor)?.height;
        Some(LayerSize { height, pieces: tiling::count(&pattern.patches) })
    };
    let layers: Vec<LayerSize> = patterns.iter().map_while(size_of).collect();
    let mut mixes = mixes(&layers, roof, 0);
    mixes.retain(|mix| mix.iter().all(|run| layers[run.layer].pieces <= MOST_UNDER_A_MIX));
    for [lower, upper] in mixes.into_iter().take(MIXES_TRIED) {
        let between = lower.count * layers[lower.layer].height;
        all.push(vec![
            Storey { pattern: &patterns[lower.layer], roof: between },
            Storey { pattern: &patterns[upper.layer], roof },
        ]);
    }
    all
}
