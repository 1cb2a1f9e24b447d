//! Arrangements whose behaviour is known from statics.

use loadwright_physics::{Block, Direction, Fall, Piece, Settings, World, at_rest, tilted};

/// In degrees: one step of the tilt.
const PRECISION: f64 = 0.5;

fn piece(corner: [f64; 3], extent: [f64; 3], mass: f64) -> Piece {
    Piece { block: Block::new(corner, extent), mass }
}

fn world(pieces: &[Piece], settings: Settings) -> World {
    World::new(&[Block::new([-1.0, -1.0, -0.1], [3.0, 3.0, 0.1])], pieces, settings)
}

fn stands(pieces: &[Piece], settings: Settings) -> bool {
    at_rest(&mut world(pieces, settings)).stands()
}

fn fall(pieces: &[Piece], settings: Settings) -> Option<Fall> {
    let mut world = world(pieces, settings);
    assert!(at_rest(&mut world).stands());
    tilted(&world)
}

#[track_caller]
fn assert_falls_at(tangent: f64, pieces: &[Piece], settings: Settings) -> Fall {
    let expected = tangent.atan().to_degrees();
    let fall = fall(pieces, settings).expect("it never falls");
    println!("expected {expected:.2}°, simulated {}°", fall.tilt);
    assert!((fall.tilt - expected).abs() < PRECISION);
    fall
}

/// Like cases of 300 × 200 × 200 mm and 5 kg, corner on corner.
fn column(y: f64, cases: u32) -> Vec<Piece> {
    (0..cases).map(|tier| piece([0.0, y, 0.2 * f64::from(tier)], [0.3, 0.2, 0.2], 5.0)).collect()
}

#[test]
fn a_block_tips_over_its_narrow_side_when_its_centre_passes_the_edge() {
    let along = [piece([0.0; 3], [0.1, 0.4, 1.0], 10.0)];
    let fall = assert_falls_at(0.1 / 1.0, &along, Settings::default());
    assert!(matches!(fall.direction, Direction::Front | Direction::Rear));

    let across = [piece([0.0; 3], [0.4, 0.2, 0.5], 10.0)];
    let fall = assert_falls_at(0.2 / 0.5, &across, Settings::default());
    assert!(matches!(fall.direction, Direction::Left | Direction::Right));
}

#[test]
fn a_column_tips_as_one_block_at_either_time_step() {
    let usual = Settings::default();
    for time_step in [usual.time_step, usual.time_step / 2.0] {
        assert_falls_at(0.2 / 1.6, &column(0.0, 8), Settings { time_step, ..usual });
    }
}

#[test]
fn a_heavy_case_on_a_light_one_tips_by_their_joint_centre() {
    let extent = [0.3, 0.2, 0.4];
    let pieces = [piece([0.0; 3], extent, 1.0), piece([0.0, 0.0, 0.4], extent, 19.0)];
    let centre = (1.0 * 0.2 + 19.0 * 0.6) / 20.0;
    assert_falls_at(0.1 / centre, &pieces, Settings::default());
}

#[test]
fn a_flat_block_slides_at_the_angle_of_friction() {
    let flat = [piece([0.0; 3], [0.4, 0.4, 0.1], 10.0)];
    assert_falls_at(0.2, &flat, Settings { friction: 0.2, ..Settings::default() });
    assert!(fall(&flat, Settings::default()).is_none());
}

#[test]
fn a_case_falls_at_rest_only_if_its_centre_is_past_the_edge() {
    let extent = [0.4, 0.3, 0.2];
    let reaching = |x| [piece([0.0; 3], extent, 5.0), piece([x, 0.0, 0.2], extent, 5.0)];
    assert!(stands(&reaching(0.197), Settings::default()));
    assert_eq!(at_rest(&mut world(&reaching(0.203), Settings::default())).pieces, [1]);
}

#[test]
fn columns_that_touch_side_by_side_do_not_hold_each_other() {
    let pieces = [column(0.0, 5), column(0.2, 5)].concat();
    assert_falls_at(0.2 / 1.0, &pieces, Settings::default());
}

#[test]
fn a_case_bears_across_a_gap_only_if_cases_give_that_much() {
    // The upper case has its centre over the lower of two tops that differ by 8 mm.
    let pieces = [
        piece([0.0; 3], [0.1, 0.3, 0.2], 5.0),
        piece([0.1, 0.0, 0.0], [0.3, 0.3, 0.192], 5.0),
        piece([0.0, 0.0, 0.2], [0.4, 0.3, 0.2], 5.0),
    ];
    let moved = |give| at_rest(&mut world(&pieces, Settings { give, ..Settings::default() })).moved;
    assert!(moved(0.008) < 0.0001);
    assert!(moved(0.007) > 0.008);
}
