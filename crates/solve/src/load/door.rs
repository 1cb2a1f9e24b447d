//! Loading through a door: some order must exist in which each block comes after what it rests on
//! and before what bars its way. Methods may place blocks in any order that keeps one possible.

use crate::geometry::Cuboid;

/// Whether no chain of blocks that must follow the new one leads back to it.
pub(super) fn keeps_an_order(
    made: &[Cuboid],
    new: Cuboid,
    tolerance: i32,
    others: &mut Vec<Cuboid>,
) -> bool {
    let must_follow =
        |later: &Cuboid, earlier: &Cuboid| later.rests_on(earlier, tolerance) | later.bars(earlier);
    if !made.iter().any(|block| must_follow(block, &new)) {
        return true;
    }
    others.clear();
    others.push(new);
    others.extend(made);
    // `others[..found]` must follow the new block, and `others[..done]` have been followed up.
    let (mut done, mut found) = (0, 1);
    while done < found {
        let earlier = others[done];
        if must_follow(&new, &earlier) {
            return false;
        }
        let unvisited = found..others.len();
        for index in unvisited {
            if must_follow(&others[index], &earlier) {
                others.swap(index, found);
                found += 1;
            }
        }
        done += 1;
    }
    true
}
