use super::*;
use crate::planning::samples::{DRUMS, PIPES, TRAYS, in_a_container};

/// The piece that goes in last.
fn last_of(item: &str) -> Selection {
    let mut selection = Selection::none(Arc::new(in_a_container(item)), 0);
    selection.pieces = selection.grasp(selection.outcome.loads[0].pieces - 1, Grasp::Piece);
    selection
}

#[test]
fn a_staggered_drum_that_is_let_go_where_it_was_stays_there() {
    assert_eq!(last_of(DRUMS).grip().unwrap().settled([0; 2]), [0; 3]);
}

#[test]
fn a_roll_is_laid_down_turned_and_stood_up_with_its_axis_and_its_chocks() {
    let standing = last_of(
        r#"{"id": "Roll", "diameter": 800, "height": 800, "vertical": ["height", "diameter"]}"#,
    );
    let along = standing.tipped().unwrap();
    let across = along.turned(2).unwrap();
    let again = across.tipped().unwrap();
    for (it, axis) in [(along, Axis::X), (across, Axis::Y), (again, Axis::Z)] {
        assert_eq!(it.outcome.violations, []);
        assert_eq!(it.own_load().placements[0].axis, Some(axis));
        assert_eq!(it.own_load().chocks.is_empty(), axis == Axis::Z);
    }
}

#[test]
fn a_pipe_that_is_dropped_beside_a_groove_rolls_into_it_and_locks_those_under_it() {
    let top = last_of(PIPES);
    let by = top.grip().unwrap().snapped([0, 90_000_000], 1_000_000);
    let dropped = top.moved(by).unwrap();
    assert_eq!((by[1], &dropped.outcome.violations[..]), (0, &[][..]));
    assert!(dropped.locked(true).unwrap().outcome.pieces_locked() >= 3);
}

#[test]
fn a_nested_stack_is_taken_out_and_put_back_whole_and_is_not_tipped() {
    let stack = last_of(TRAYS);
    assert!(stack.pieces.len() > 1 && stack.tipped().is_none());
    let without = stack.removed().unwrap();
    assert_eq!(without.outcome.pieces_left(), stack.pieces.len());
    let again = without.with_leftover("Tray", None).unwrap().outcome;
    assert_eq!((again.pieces_left(), &again.violations[..]), (0, &[][..]));
}

#[test]
fn planning_around_loaded_drums_pipes_and_trays_keeps_them_and_every_rule() {
    for item in [DRUMS, PIPES, TRAYS] {
        let old = in_a_container(item);
        let mut plan = old.plan.clone();
        let units = units(&plan.loads[0]);
        let loaded = units[units.len() / 3].pieces.end;
        plan.loads[0].placements[..loaded].iter_mut().for_each(|piece| piece.locked = true);
        let old = old.with_plan(plan).unwrap();
        let around = Attempt::around_locks(&old)[0].on(&old, old.job.clone()).unwrap();
        let rest =
            loadwright_solve::solve(around.rest.as_ref().unwrap(), &Default::default(), 2000);
        let new = around.merge(rest.ok()).unwrap();
        assert_eq!(new.violations, []);
        assert_eq!((new.pieces_locked(), new.pieces_left()), (loaded, 0), "{item}");
    }
}
