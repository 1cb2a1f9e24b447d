//! The steps in which a picker builds one pallet.

use crate::{Bounds, hosts};
use loadwright_model::Placement;
use std::ops::Range;

/// A step's list has at most so many lines, which is what fits beside its printed drawing.
const MOST_ITEMS: usize = 7;

/// One pallet's cases as steps, in their order. No case of a step lies over another, so all of them
/// can be put on now, and a view from above shows each whole. A layer of like cases is one step,
/// and cases that nest go on with those that they sit in.
pub fn building_steps(cases: &[Placement]) -> Vec<Range<usize>> {
    let mut steps = Vec::new();
    let mut start = 0;
    let hosts = hosts(cases);
    while start < cases.len() {
        let end = start + first_step(&cases[start..], &hosts[start..]);
        steps.push(start..end);
        start = end;
    }
    steps
}

/// How many of the cases, from the first on, make one step.
fn first_step(cases: &[Placement], hosts: &[Option<usize>]) -> usize {
    let bounds = |case: &Placement| Bounds::new([case.corner(), case.extent()]);
    let mut items: Vec<&str> = Vec::new();
    let mut is_level = true;
    for (index, case) in cases.iter().enumerate() {
        if !items.contains(&case.item.as_str()) {
            items.push(&case.item);
        }
        // Cases on one level cannot hide each other, and a layer may have thousands.
        is_level &= case.z == cases[0].z;
        let hides = |other: &Placement| (0..2).all(|axis| bounds(case).meets(&bounds(other), axis));
        let may_hide = !is_level && hosts[index].is_none();
        if items.len() > MOST_ITEMS || (may_hide && cases[..index].iter().any(hides)) {
            return index;
        }
    }
    cases.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use loadwright_model::Length;

    fn cube(item: &str, x: i64, z: i64) -> Placement {
        Placement::new(item, [x, 0, z].map(Length::whole), [10; 3].map(Length::whole))
    }

    #[test]
    fn a_step_ends_before_a_case_that_lies_over_one_of_its_own() {
        let cases = [
            cube("A", 0, 0),
            cube("B", 10, 0),
            cube("C", 5, 10),
            cube("D", 20, 0),
            cube("E", 5, 20),
        ];
        assert_eq!(building_steps(&cases), [0..2, 2..4, 4..5]);
    }

    #[test]
    fn a_layer_is_one_step_if_its_cases_are_alike_and_several_if_its_list_would_be_long() {
        let like = Vec::from_iter((0..20).map(|at| cube("A", at % 10 * 10, at / 10 * 10)));
        assert_eq!(building_steps(&like), [0..10, 10..20]);
        let unlike = Vec::from_iter((0..10).map(|at| cube(&at.to_string(), at * 10, 0)));
        assert_eq!(building_steps(&unlike), [0..7, 7..10]);
    }
}
