use super::*;
use crate::base::meter::at_once;
use std::collections::HashMap;

/// Pempera's table 1 as floor and piece, with the true optima.
const TWELVE: [([i32; 4], i64); 12] = [
    ([22, 16, 5, 3], 23),
    ([57, 44, 12, 5], 41),
    ([23, 22, 4, 3], 42),
    ([42, 39, 9, 4], 45),
    ([52, 33, 9, 4], 47),
    ([64, 41, 11, 5], 47),
    ([40, 25, 7, 3], 47),
    ([56, 52, 12, 5], 48),
    ([43, 26, 7, 3], 53),
    ([109, 71, 17, 5], 90),
    ([87, 47, 7, 6], 97),
    ([127, 85, 9, 8], 149),
];

fn tiled([length, width, x, y]: [i32; 4], way: TilingMethod, ticks: u64) -> Tiler {
    let (floor, meter) =
        (Floor { size: [length, width], piece: [x, y], turns: true }, Meter::default());
    let mut tiler = Tiler::new(floor, way, &meter);
    at_once(&meter, tiler.improve(ticks, &meter));
    let whole = Rect { low: [0; 2], high: floor.size };
    for (index, patch) in tiler.best.iter().enumerate() {
        assert!(patch.piece == [x, y] || patch.piece == [y, x]);
        assert!(whole.contains(&patch.rect()), "{floor:?} {way:?}: {patch:?} is outside");
        let overlaps = |other: &Patch| !other.rect().shared_with(&patch.rect()).is_empty();
        assert!(!tiler.best[..index].iter().any(overlaps), "{floor:?} {way:?}: {patch:?} overlaps");
    }
    assert!(count(&tiler.best) <= floor.bound(), "{floor:?} {way:?} beats the bound");
    tiler
}

fn total(way: TilingMethod) -> i64 {
    TWELVE.iter().map(|(sizes, _)| count(&tiled(*sizes, way, u64::MAX).best)).sum()
}

#[test]
fn the_papers_methods_reach_the_papers_totals() {
    assert_eq!(count(&tiled(TWELVE[0].0, TilingMethod::OneBlock, 0).best), 21);
    assert!(total(TilingMethod::FourBlock) >= 706);
    assert!(total(TilingMethod::Tabu) >= 719);
}

#[test]
fn recursion_finds_and_proves_all_twelve_optima() {
    for (sizes, optimum) in TWELVE {
        let tiler = tiled(sizes, TilingMethod::Recursive, 100_000_000);
        assert_eq!((count(&tiler.best), tiler.is_optimal()), (optimum, true), "{sizes:?}");
    }
}

/// Fills the first empty cell with a piece either way, or wastes it.
fn most(cells: Vec<u32>, length: i32, piece: Sides, known: &mut HashMap<Vec<u32>, i64>) -> i64 {
    let Some(y) = cells.iter().position(|row| row.count_ones() < length as u32) else { return 0 };
    if let Some(&most) = known.get(&cells) {
        return most;
    }
    let x = cells[y].trailing_ones() as i32;
    let with = |([along, across], pieces): (Sides, i64)| {
        let (bits, mut cells) = (((1 << along) - 1) << x, cells.clone());
        let rows = cells.get_mut(y..y + across as usize)?;
        (x + along <= length && rows.iter().all(|row| row & bits == 0)).then_some(())?;
        rows.iter_mut().for_each(|row| *row |= bits);
        Some(pieces + most(cells, length, piece, known))
    };
    let best =
        [(piece, 1), (turned(piece), 1), ([1, 1], 0)].into_iter().filter_map(with).max().unwrap();
    known.insert(cells, best);
    best
}

#[test]
fn recursion_agrees_with_brute_force_on_small_floors() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let sizes @ [length, width, x, y] =
            [random.i32(5..=10), random.i32(5..=16), random.i32(3..=5), random.i32(2..=3)];
        let expected = most(vec![0; width as usize], length, [x, y], &mut HashMap::new());
        assert_eq!(
            count(&tiled(sizes, TilingMethod::Recursive, u64::MAX).best),
            expected,
            "{sizes:?}"
        );
    }
}

#[test]
fn every_method_makes_sound_patterns_on_floors_of_any_size() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..120 {
        let most = [60, 1500, 15_000, 400_000][random.usize(..4)];
        let piece = [9, 70, 700][random.usize(..3)];
        let sizes = [
            random.i32(1..=most),
            random.i32(1..=most),
            random.i32(1..=piece),
            random.i32(1..=piece),
        ];
        let plain = count(&tiled(sizes, TilingMethod::OneBlock, 0).best);
        for way in [TilingMethod::FourBlock, TilingMethod::Tabu, TilingMethod::Recursive] {
            assert!(count(&tiled(sizes, way, 100_000).best) >= plain);
        }
    }
}
