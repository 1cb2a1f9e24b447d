use super::*;
use crate::base::geometry::Rect;
use crate::base::meter::{Meter, at_once};
use fastrand::Rng;

/// Steps to the millimetre.
const FINE: i32 = 100;

/// Compares every pair, which `is_sound` does not.
fn assert_is_a_packing(corners: &[Sides], floor: Sides, diameter: i32) {
    assert!(corners.is_sorted());
    for (index, a) in corners.iter().enumerate() {
        assert!([X, Y].iter().all(|&axis| a[axis] >= 0 && a[axis] + diameter <= floor[axis]));
        for b in &corners[..index] {
            let square = i64::from(a[X] - b[X]).pow(2) + i64::from(a[Y] - b[Y]).pow(2);
            assert!(square >= i64::from(diameter).pow(2), "{diameter} on {floor:?}: {a:?}, {b:?}");
        }
    }
}

/// A floor of up to `most` diameters a side, on a grid from the coarsest to the finest.
fn random_floor(random: &mut Rng, most: i32) -> (Sides, i32) {
    let finest = [5, 300, 60_000, 1_000_000_000 / most][random.usize(..4)];
    let diameter = random.i32(1..=finest);
    ([X, Y].map(|_| random.i32(diameter / 2..=most * diameter)), diameter)
}

#[test]
fn rows_reach_the_counts_of_the_trade() {
    let diameters = [300, 408, 585, 595, 1000, 1250];
    for (floor, counts) in [
        ([5898, 2350], [162, 84, 40, 36, 12, 8]),
        ([12032, 2350], [342, 174, 83, 80, 24, 18]),
        ([13620, 2480], [402, 214, 96, 93, 30, 20]),
        ([1200, 800], [9, 4, 2, 2, 0, 0]),
    ] {
        for (diameter, count) in diameters.into_iter().zip(counts) {
            let found = rows(floor.map(|side| side * FINE), diameter * FINE, &Meter::default());
            assert!(found.count() >= count, "{diameter} on {floor:?}: {}", found.count());
        }
    }
}

#[test]
fn rows_are_sound_and_straight_unless_that_holds_fewer() {
    let mut random = Rng::with_seed(1);
    let meter = Meter::default();
    for _ in 0..2000 {
        let (floor, diameter) = random_floor(&mut random, 14);
        let pattern = rows(floor, diameter, &meter);
        let corners = pattern.corners(&meter);
        assert_is_a_packing(&corners, floor, diameter);
        assert_eq!(corners.len() as i64, pattern.count());
        assert_eq!(rows([floor[Y], floor[X]], diameter, &meter).count(), pattern.count());
        let squares = i64::from((floor[X] / diameter) * (floor[Y] / diameter));
        assert!(pattern.count() >= squares);
        if pattern.count() == squares {
            assert!(corners.as_flattened().iter().all(|place| place % diameter == 0));
        }
    }
}

#[test]
fn a_trailer_of_cans_takes_little_work() {
    let meter = Meter::default();
    let pattern = rows([13620 * FINE, 2480 * FINE], 25 * FINE, &meter);
    // Straight rows hold 53,856, and no packing is denser than 62,400.
    assert!(pattern.count() > 61_500, "{}", pattern.count());
    assert!(meter.ticks() < 100_000, "{}", meter.ticks());
}

#[test]
fn the_shortest_pattern_holds_the_count_and_no_shorter_floor_does() {
    let mut random = Rng::with_seed(2);
    let meter = Meter::default();
    for _ in 0..200 {
        let (floor, diameter) = random_floor(&mut random, 10);
        let most = rows(floor, diameter, &meter).count() as usize;
        assert_eq!(shortest(floor[Y], diameter, most + 1, floor[X], &meter), None);
        let count = random.usize(..=most);
        let corners = shortest(floor[Y], diameter, count, floor[X], &meter).unwrap();
        assert_eq!(corners.len(), count);
        assert_is_a_packing(&corners, floor, diameter);
        if let Some(last) = corners.last() {
            let shorter = [last[X] + diameter - 1, floor[Y]];
            assert!(rows(shorter, diameter, &meter).count() < count as i64, "{floor:?} {diameter}");
        }
    }
}

#[test]
fn circles_may_touch_but_not_overlap_or_leave_the_floor() {
    assert!(is_sound(&[[0, 0], [3, 4]], [8, 9], 5));
    assert!(!is_sound(&[[0, 0], [3, 3]], [8, 9], 5));
    assert!(!is_sound(&[[0, 0], [3, 4]], [8, 8], 5));
}

fn packed(floor: Sides, diameter: i32, enough: usize, ticks: u64) -> Packer {
    let meter = Meter::default();
    let mut packer = Packer::new(floor, diameter, &meter);
    at_once(&meter, packer.improve(enough, ticks, &meter));
    assert_is_a_packing(&packer.best, floor, diameter);
    packer
}

#[test]
fn the_search_reaches_known_counts_that_rows_do_not() {
    for (floor, diameter, count) in [([80, 80], 14, 32), ([100, 200], 26, 29), ([100, 100], 12, 71)]
    {
        let floor = floor.map(|side| side * 10_000);
        assert!(rows(floor, diameter * 10_000, &Meter::default()).count() < count as i64);
        assert_eq!(packed(floor, diameter * 10_000, count, 30_000_000).best.len(), count);
    }
}

#[test]
fn the_search_stays_between_rows_and_the_bound_on_any_grid() {
    let mut random = Rng::with_seed(3);
    let mut gains = 0;
    for _ in 0..300 {
        let (floor, diameter) = random_floor(&mut random, 7);
        let count = packed(floor, diameter, usize::MAX, 30_000).best.len() as i64;
        let in_rows = rows(floor, diameter, &Meter::default()).count();
        assert!((in_rows..=most_circles(floor, diameter)).contains(&count), "{floor:?} {diameter}");
        gains += count - in_rows;
    }
    assert!(gains > 10, "{gains}");
}

#[test]
fn the_search_finds_the_same_however_it_is_sliced() {
    let meter = Meter::default();
    let mut sliced = Packer::new([80_000; 2], 14_000, &meter);
    while sliced.best.len() < 32 && !sliced.is_finished() {
        at_once(&meter, sliced.improve(32, 100, &meter));
    }
    assert_eq!(sliced.best, packed([80_000; 2], 14_000, 32, u64::MAX).best);
}

#[test]
fn the_search_ends_by_itself_and_at_once_where_the_bound_is_met() {
    assert!(packed([1200 * FINE, 800 * FINE], 585 * FINE, usize::MAX, 0).is_finished());
    let packer = packed([1200 * FINE, 800 * FINE], 300 * FINE, usize::MAX, 3_000_000);
    assert!(packer.is_finished());
    assert_eq!(packer.best.len(), 9);
}

#[test]
fn the_share_within_a_rectangle_is_that_of_the_points_in_it() {
    const DIAMETER: i32 = 300;
    let square = Rect { low: [0; 2], high: [DIAMETER; 2] };
    let cells = (0..DIAMETER).flat_map(|x| (0..DIAMETER).map(move |y| [x, y]));
    let off = |place: i32| (2 * place + 1 - DIAMETER).pow(2);
    let disc: Vec<Sides> = cells.filter(|&[x, y]| off(x) + off(y) < DIAMETER.pow(2)).collect();
    let mut random = Rng::with_seed(4);
    for _ in 0..100 {
        let low = [X, Y].map(|_| random.i32(-200..250));
        let rect = Rect { low, high: low.map(|low| low + random.i32(1..600)) };
        let is_in =
            |cell: &&Sides| [X, Y].iter().all(|&a| (low[a]..rect.high[a]).contains(&cell[a]));
        let counted = disc.iter().filter(is_in).count() as f64 / disc.len() as f64;
        assert!((share_within(square, rect) - counted).abs() < 0.001, "{rect:?}");
    }
    // A segment of half the radius has a third of the circle, less a triangle.
    let segment = 1.0 / 3.0 - 3.0_f64.sqrt() / 4.0 / std::f64::consts::PI;
    assert!((share_within(square, Rect { high: [75, 300], ..square }) - segment).abs() < 1e-14);
}
