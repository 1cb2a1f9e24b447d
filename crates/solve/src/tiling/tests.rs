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

fn tiled([length, width, x, y]: [i32; 4], method: TilingMethod, ticks: u64) -> Tiler {
    let floor = Floor { size: [length, width], piece: [x, y], turns: true };
    let meter = Meter::default();
    let mut tiler = Tiler::new(floor, method, &meter);
    at_once(&meter, tiler.improve(ticks, &meter));
    assert_is_sound(&tiler.best, floor);
    tiler
}

fn assert_is_sound(pattern: &[Patch], floor: Floor) {
    let whole = Rect { low: [0; 2], high: floor.size };
    for (index, patch) in pattern.iter().enumerate() {
        assert!(patch.piece == floor.piece || patch.piece == turned(floor.piece));
        assert!(whole.contains(&patch.rect()), "{floor:?}: {patch:?} is outside");
        let overlaps = |other: &Patch| !other.rect().shared_with(&patch.rect()).is_empty();
        assert!(!pattern[..index].iter().any(overlaps), "{floor:?}: {patch:?} overlaps");
    }
    assert!(count(pattern) <= floor.bound(), "{floor:?}: the pattern beats the bound");
}

fn total(method: TilingMethod) -> i64 {
    TWELVE.iter().map(|(sizes, _)| count(&tiled(*sizes, method, u64::MAX).best)).sum()
}

#[test]
fn one_block_and_four_blocks_reach_the_papers_figures() {
    assert_eq!(count(&tiled(TWELVE[0].0, TilingMethod::OneBlock, 0).best), 21);
    assert!(total(TilingMethod::FourBlock) >= 706);
}

/// Our four blocks alone come within one piece of the paper's total for its search.
#[test]
fn tabu_search_improves_on_its_start() {
    let mut improved_floors = 0;
    for (sizes, _) in TWELVE {
        let start = count(&tiled(sizes, TilingMethod::FourBlock, 0).best);
        let found = count(&tiled(sizes, TilingMethod::Tabu, u64::MAX).best);
        assert!(found >= start, "{sizes:?}");
        improved_floors += usize::from(found > start);
    }
    assert!(improved_floors >= 4, "only {improved_floors} floors gain");
}

#[test]
fn tabu_search_reaches_the_papers_total_from_a_single_block() {
    let mut at_the_start = 0;
    let mut at_the_end = 0;
    for ([length, width, x, y], optimum) in TWELVE {
        let floor = Floor { size: [length, width], piece: [x, y], turns: true };
        let meter = Meter::default();
        let mut tabu = Tabu::new(floor, vec![floor.one_block()]);
        at_the_start += count(&tabu.best());
        at_once(&meter, tabu.run(optimum, u64::MAX, &meter));
        assert_is_sound(&tabu.best(), floor);
        at_the_end += count(&tabu.best());
    }
    assert_eq!(at_the_start, 649);
    assert!(at_the_end >= 719, "it reaches {at_the_end}");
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
        let bits = ((1 << along) - 1) << x;
        let mut cells = cells.clone();
        let rows = cells.get_mut(y..y + across as usize)?;
        if x + along > length || rows.iter().any(|row| row & bits != 0) {
            return None;
        }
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
        for method in [TilingMethod::FourBlock, TilingMethod::Tabu, TilingMethod::Recursive] {
            assert!(count(&tiled(sizes, method, 100_000).best) >= plain);
        }
    }
}
