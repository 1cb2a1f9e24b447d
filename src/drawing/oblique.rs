//! A load as seen from the door, the left and above, as faces to paint from the back.

use crate::planning::solids;
use loadwright_model::sorting::Sorting;
use loadwright_model::{Container, Length, Load};

/// Towards the eye, and rightwards and downwards in the picture.
const EYE: [f64; 3] = [0.53, -0.74, 0.41];
const RIGHT: [f64; 3] = [0.81, 0.58, 0.0];
const DOWN: [f64; 3] = [0.24, -0.33, -0.91];
/// From this many pieces on, neighbours of one item are drawn as one.
const MOST_DRAWN_SINGLY: usize = 1500;
/// The exact order costs the square of the boxes. Past this many, a rough one has to do.
const MOST_SORTED: usize = 5000;

pub struct Face<'a> {
    pub outline: String,
    /// `None` for a pallet.
    pub item: Option<&'a str>,
    /// The axis that it faces along.
    pub axis: usize,
}

/// In a picture 1,000 wide.
pub struct Oblique<'a> {
    pub view_box: String,
    /// The container's floor and far walls.
    pub walls: Vec<String>,
    pub faces: Vec<Face<'a>>,
}

#[derive(Clone, Copy)]
struct Solid<'a> {
    item: Option<&'a str>,
    ends: [[Length; 2]; 3],
}

fn solid(item: Option<&str>, [corner, extent]: [[Length; 3]; 2]) -> Solid<'_> {
    Solid { item, ends: [0, 1, 2].map(|axis| [corner[axis], corner[axis] + extent[axis]]) }
}

impl<'a> Oblique<'a> {
    pub fn new(container: &Container, load: &'a Load) -> Self {
        let pieces = load
            .placements
            .iter()
            .flat_map(|it| solids(it).map(|bounds| solid(Some(&it.item), bounds)));
        let mut solids: Vec<Solid> =
            pieces.chain(load.pallets.iter().map(|it| solid(None, it.bounds()))).collect();
        if solids.len() > MOST_DRAWN_SINGLY {
            (0..3).for_each(|axis| join(&mut solids, axis));
        }
        let [length, width, height] = container.size().map(Length::to_f64);
        let scale = 1000.0 / (length * RIGHT[0] + width * RIGHT[1]);
        let outline = |solid: &Solid, axis: usize, end: usize| {
            let corner = |(u, v): (usize, usize)| {
                let mut ends = [end; 3];
                (ends[(axis + 1) % 3], ends[(axis + 2) % 3]) = (u, v);
                let along = |way: [f64; 3]| {
                    (0..3).map(|a| way[a] * solid.ends[a][ends[a]].to_f64() * scale).sum::<f64>()
                };
                format!("{:.1} {:.1}", along(RIGHT), along(DOWN))
            };
            format!("M{}z", [(0, 0), (1, 0), (1, 1), (0, 1)].map(corner).join(" "))
        };
        let near_end = |axis: usize| usize::from(EYE[axis] > 0.0);
        let faces_of = |it: Solid<'a>| {
            [0, 1, 2].map(|axis| Face {
                outline: outline(&it, axis, near_end(axis)),
                item: it.item,
                axis,
            })
        };
        let (room, top) = (
            solid(None, [[Length::ZERO; 3], container.size()]),
            (width * DOWN[1] + height * DOWN[2]) * scale,
        );
        Self {
            view_box: format!(
                "-4 {:.0} 1008 {:.0}",
                top - 4.0,
                length * DOWN[0] * scale - top + 8.0
            ),
            walls: (0..3).map(|axis| outline(&room, axis, 1 - near_end(axis))).collect(),
            faces: from_the_back(solids).into_iter().flat_map(faces_of).collect(),
        }
    }
}

fn join(solids: &mut Vec<Solid>, axis: usize) {
    let across = |it: &Solid| [it.ends[(axis + 1) % 3], it.ends[(axis + 2) % 3]];
    solids.order_by_key(|it| (it.item, across(it), it.ends[axis]));
    solids.dedup_by(|next, kept| {
        let continues = (next.item, across(next), next.ends[axis][0])
            == (kept.item, across(kept), kept.ends[axis][1]);
        kept.ends[axis][1] = if continues { next.ends[axis][1] } else { kept.ends[axis][1] };
        continues
    });
}

/// Each after all that it hides.
fn from_the_back(mut solids: Vec<Solid>) -> Vec<Solid> {
    let nearness =
        |it: &Solid| (0..3).map(|a| EYE[a] * (it.ends[a][0] + it.ends[a][1]).to_f64()).sum::<f64>();
    solids.order_by(|a, b| nearness(a).total_cmp(&nearness(b)));
    if solids.len() > MOST_SORTED {
        return solids;
    }
    // A box looks like a hexagon, and two of those overlap if they do across each pair of sides.
    let spans = |it: &Solid| {
        [(0, 1), (1, 2), (2, 0)].map(|(a, b)| {
            let [one, other] = [(a, EYE[b]), (b, -EYE[a])]
                .map(|(axis, by)| it.ends[axis].map(|end| end.to_f64() * by));
            [
                one[0].min(one[1]) + other[0].min(other[1]),
                one[0].max(one[1]) + other[0].max(other[1]),
            ]
        })
    };
    let spans: Vec<[[f64; 2]; 3]> = solids.iter().map(spans).collect();
    let hides = |near: usize, far: usize| {
        let is_behind = |axis: usize| match (solids[near].ends[axis], solids[far].ends[axis]) {
            (near, far) if EYE[axis] > 0.0 => far[1] <= near[0],
            (near, far) => near[1] <= far[0],
        };
        let overlap = |a: usize| {
            spans[near][a][1].min(spans[far][a][1]) - spans[near][a][0].max(spans[far][a][0])
        };
        (0..3).all(|a| overlap(a) > 1e-7) && (0..3).any(is_behind)
    };
    let (mut order, mut is_met) = (Vec::new(), vec![false; solids.len()]);
    while let Some(first) = is_met.iter().position(|is_met| !is_met) {
        let mut stack = vec![(first, first)];
        while let Some((index, from)) = stack.pop() {
            is_met[index] = true;
            match (from..solids.len()).find(|&other| !is_met[other] && hides(index, other)) {
                Some(other) => stack.extend([(index, other + 1), (other, first)]),
                None => order.push(solids[index]),
            }
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;
    use loadwright_model::Placement;

    #[test]
    fn a_long_piece_is_painted_before_a_small_one_on_its_far_end() {
        let piece = |id, corner: [i64; 3], extent: [i64; 3]| {
            Placement::new(id, corner.map(Length::whole), extent.map(Length::whole))
        };
        let load = Load::new(
            "C",
            vec![piece("small", [0, 0, 5], [5; 3]), piece("long", [0; 3], [100, 5, 5])],
        );
        let picture = Oblique::new(&Container::new("C", [100, 10, 10].map(Length::whole)), &load);
        assert_eq!([0, 3].map(|face| picture.faces[face].item), [Some("long"), Some("small")]);
    }
}
