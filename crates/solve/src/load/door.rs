//! Loading through a door: some order must exist in which each block comes after what it rests on
//! and before what bars its way. Methods may place blocks in any order that keeps one possible.

use super::Move;
use crate::geometry::Cuboid;

fn must_follow(later: &Cuboid, earlier: &Cuboid) -> bool {
    later.rests_on(earlier) | later.bars(earlier)
}

/// Whether no chain of blocks that must follow the proposed one leads back to it.
pub(super) fn keeps_an_order(moves: &[Move], proposed: &Move, others: &mut Vec<Cuboid>) -> bool {
    let new = proposed.cuboid;
    if !moves.iter().any(|made| must_follow(&made.cuboid, &new)) {
        return true;
    }
    others.clear();
    others.push(new);
    others.extend(moves.iter().map(|made| made.cuboid));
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
