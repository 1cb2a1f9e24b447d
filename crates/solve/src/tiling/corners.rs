//! Patterns of two and of four blocks, each pushed into a corner of the floor.

use super::{Floor, Patch, Sides, count, turned};
use crate::base::geometry::{X, Y};
use crate::base::meter::Meter;

/// Beyond this many rows of the first block, further splits only repeat what earlier ones left.
const MOST_SPLITS: i32 = 1000;

/// Every way to cut the floor in two, with the pieces turned on one side of the cut.
pub(crate) fn two_blocks(floor: &Floor) -> impl Iterator<Item = [Patch; 2]> {
    let size = floor.size;
    let long = floor.piece[X].max(floor.piece[Y]);
    let short = floor.piece[X].min(floor.piece[Y]);
    [(X, [long, short]), (Y, [short, long])].into_iter().flat_map(move |(axis, piece)| {
        (1..=(size[axis] / long).min(MOST_SPLITS)).map(move |rows| {
            let mut near = size;
            let mut far = size;
            let mut low = [0; 2];
            near[axis] = rows * long;
            low[axis] = rows * long;
            far[axis] -= rows * long;
            [Patch::filling([0; 2], near, piece), Patch::filling(low, far, turned(piece))]
        })
    })
}

/// Hands over every pattern of four blocks that turn in turn around the floor. The rows and
/// columns of two opposite blocks are chosen, and the other two take what those leave.
pub(crate) fn pinwheels(floor: &Floor, meter: &Meter, mut take: impl FnMut([Patch; 4])) {
    let Floor { size, piece, .. } = *floor;
    let counts = move || {
        let most = Patch::filling([0; 2], size, piece).count;
        (0..=most[X]).flat_map(move |x| (0..=most[Y]).map(move |y| [x, y]))
    };
    let sides = |count: Sides| [X, Y].map(|axis| count[axis] * piece[axis]);
    let collide = |a: &Patch, b: &Patch| !a.rect().shared_with(&b.rect()).is_empty();
    for count in counts() {
        let first = Patch { low: [0; 2], piece, count };
        for count in counts() {
            let near = sides(first.count);
            let far = sides(count);
            let third = Patch { count, ..first }.mirrored(X, size[X]).mirrored(Y, size[Y]);
            let rest = |room: Sides| Patch::filling([0; 2], room, turned(piece));
            let second = rest([size[X] - near[X], size[Y] - far[Y]]).mirrored(X, size[X]);
            let fourth = rest([size[X] - far[X], size[Y] - near[Y]]).mirrored(Y, size[Y]);
            meter.tick(1);
            if !collide(&first, &third) && !collide(&second, &fourth) {
                take([first, second, third, fourth]);
            }
        }
    }
}

/// The paper's four-block algorithm.
pub(super) fn four_block(floor: &Floor, meter: &Meter) -> Vec<Patch> {
    let mut best = vec![floor.one_block()];
    let mut most = count(&best);
    pinwheels(floor, meter, |patches| {
        if count(&patches) > most {
            best = patches.to_vec();
            most = count(&patches);
        }
    });
    best.retain(|patch| patch.pieces() > 0);
    best
}
