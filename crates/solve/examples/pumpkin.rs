//! Asks Pumpkin and `exact` the same questions: does all of this fit, with gravity off?
//!
//! `cargo run --release -p loadwright-solve --features pumpkin --example pumpkin`
//!
//! Pumpkin gets the paper's model: a literal for each pose, six ways to part each pair of solids, a
//! cumulative constraint on each axis, and the first box in the near half. `exact` runs as it does in
//! the product, so it has the heuristics' help, and Pumpkin has none. docs/exact.md has the table.

use loadwright_model::{Container, Cuboid, Goal, Item, Job, JobSpec, Length, Share, Side};
use loadwright_solve::Search;
use pumpkin_conflict_resolvers::resolvers::ResolutionResolver;
use pumpkin_constraints::{cumulative, equals, less_than_or_equals};
use pumpkin_core::Solver;
use pumpkin_core::constraints::Constraint;
use pumpkin_core::results::SatisfactionResult;
use pumpkin_core::termination::TimeBudget;
use pumpkin_core::variables::{DomainId, TransformableVariable};
use std::time::{Duration, Instant};

/// One solid of a piece, in Pumpkin's model.
struct Modelled {
    piece: usize,
    low: [DomainId; 3],
    high: [DomainId; 3],
    /// Along each axis, over all its poses: Pumpkin's cumulative takes constants.
    least_length: [i32; 3],
    least_cross_section: [i32; 3],
}

/// One side's answers to a group of questions.
struct Run {
    answers: Vec<Option<bool>>,
    seconds: f64,
}

const LIMIT: Duration = Duration::from_secs(5);

/// A corner and sizes.
type Solid = [[i32; 3]; 2];

struct Question {
    room: [i32; 3],
    pieces: Vec<Vec<Solid>>,
    rotates: bool,
}

fn main() {
    let squares = |count: i32, room| {
        vec![Question {
            room,
            pieces: (1..=count).rev().map(|n| vec![[[0; 3], [n, n, 1]]]).collect(),
            rotates: false,
        }]
    };
    let row = |length| [[0; 3], [length, 1, 1]];
    let cube = |at| [at, [1; 3]];
    let soma = vec![
        vec![row(3), cube([0, 1, 0])],
        vec![row(3), cube([1, 1, 0])],
        vec![row(2), [[1, 1, 0], [2, 1, 1]]],
        vec![row(2), [[0, 1, 0], [1, 1, 2]]],
        vec![row(2), [[1, 1, 0], [1, 1, 2]]],
        vec![row(2), cube([0, 1, 0]), cube([0, 0, 1])],
        vec![row(2), cube([0, 1, 0])],
    ];
    let groups = [
        ("Squares to 11 in 19 × 27", squares(11, [27, 19, 1])),
        ("Squares to 11 in 22 × 23", squares(11, [23, 22, 1])),
        ("Squares to 15 in 23 × 55", squares(15, [55, 23, 1])),
        ("Squares to 15 in 35 × 36", squares(15, [36, 35, 1])),
        ("Soma in 3 × 3 × 3", vec![Question { room: [3; 3], pieces: soma, rotates: true }]),
        ("10 jobs of 6 boxes in mm, 80% full", (0..10).map(|seed| random(6, seed)).collect()),
        ("10 jobs of 9 boxes in mm, 80% full", (0..10).map(|seed| random(9, seed)).collect()),
    ];
    println!(
        "| Question | Pumpkin: answered | Seconds | `exact`: answered | Seconds |\n|---|---|---|---|---|"
    );
    for (name, questions) in groups {
        let [theirs, ours] = [pumpkin, exact].map(|ask| {
            let began = Instant::now();
            let answers = questions.iter().map(ask).collect();
            Run { answers, seconds: began.elapsed().as_secs_f64() }
        });
        for (a, b) in theirs.answers.iter().zip(&ours.answers) {
            assert!(a.is_none() || b.is_none() || a == b, "{name}: they disagree");
        }
        let cells = [theirs, ours].map(|Run { answers, seconds }| {
            format!("{} | {seconds:.3}", answers.iter().flatten().count())
        });
        println!("| {name} | {} |", cells.join(" | "));
    }
}

fn random(count: usize, seed: u64) -> Question {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut sizes: Vec<[i32; 3]> =
        (0..count).map(|_| [0; 3].map(|_| random.i32(200..=600))).collect();
    sizes.sort_by_key(|size| -size.iter().product::<i32>());
    let side = (f64::from(sizes.iter().map(|size| size.iter().product::<i32>()).sum::<i32>())
        / 0.8)
        .cbrt();
    let room = [1.2, 1.0, 1.0 / 1.2].map(|factor| (side * factor) as i32);
    Question {
        room,
        pieces: sizes.into_iter().map(|size| vec![[[0; 3], size]]).collect(),
        rotates: true,
    }
}

fn extent(solids: &[Solid]) -> [i32; 3] {
    [0, 1, 2].map(|axis| solids.iter().map(|[at, size]| at[axis] + size[axis]).max().unwrap_or(0))
}

fn cross_section(size: [i32; 3], axis: usize) -> i32 {
    size[(axis + 1) % 3] * size[(axis + 2) % 3]
}

fn exact(question: &Question) -> Option<bool> {
    let lengths = |sides: [i32; 3]| sides.map(|side| Length::whole(side.into()));
    let item = |(index, solids): (usize, &Vec<Solid>)| {
        let mut item = Item::new(index.to_string(), lengths(extent(solids)));
        if solids.len() > 1 {
            let part = |&[at, size]: &Solid| Cuboid::new(lengths(at), lengths(size));
            item.parts = solids.iter().map(part).collect();
        }
        item.vertical.retain(|&side| question.rotates || side == Side::Height);
        item
    };
    let mut spec = JobSpec::new(
        vec![Container::new("C", lengths(question.room))],
        question.pieces.iter().enumerate().map(item).collect(),
    );
    spec.goal = Goal::Fill;
    spec.rules.min_support = Share::ZERO;
    let began = Instant::now();
    let mut search = Search::new(&Job::new(spec).ok()?, &"exact".parse().ok()?).ok()?;
    while began.elapsed() < LIMIT {
        let plan = search.rough_plan();
        if plan.left.is_empty() || plan.cannot_all_fit {
            return Some(plan.left.is_empty());
        }
        search.run_until(search.effort() + 200);
    }
    None
}

fn rotations(solids: &[Solid]) -> Vec<Vec<Solid>> {
    let mut poses = vec![solids.to_vec()];
    let mut done = 0;
    while let Some(pose) = poses.get(done).cloned() {
        for (a, b) in [(0, 1), (1, 2)] {
            let turn = |&[mut at, mut size]: &Solid| {
                let along = at[a];
                at[a] = extent(&pose)[b] - at[b] - size[b];
                at[b] = along;
                size.swap(a, b);
                [at, size]
            };
            let turned: Vec<Solid> = pose.iter().map(turn).collect();
            if !poses.contains(&turned) {
                poses.push(turned);
            }
        }
        done += 1;
    }
    poses
}

fn pumpkin(question: &Question) -> Option<bool> {
    let mut solver = Solver::default();
    let room = question.room;
    let tag = solver.new_constraint_tag();
    let mut solids = Vec::new();
    for (index, piece) in question.pieces.iter().enumerate() {
        let poses = if question.rotates { rotations(piece) } else { vec![piece.clone()] };
        let chosen: Vec<_> = poses.iter().map(|_| solver.new_literal()).collect();
        solver.add_clause(chosen.iter().map(|it| it.get_true_predicate()), tag);
        let corner = room.map(|side| solver.new_bounded_integer(0, side));
        for part in 0..piece.len() {
            let ends = [0; 2].map(|_| room.map(|side| solver.new_bounded_integer(0, side)));
            for ((pose, &literal), axis) in
                poses.iter().zip(&chosen).flat_map(|it| [0, 1, 2].map(|axis| (it, axis)))
            {
                let [at, size] = pose[part];
                for (end, offset) in ends.iter().zip([at[axis], at[axis] + size[axis]]) {
                    equals([end[axis].scaled(1), corner[axis].scaled(-1)], offset, tag)
                        .implied_by(&mut solver, literal);
                }
            }
            let [low, high] = ends;
            if index == 0 && piece.len() == 1 {
                for axis in 0..3 {
                    less_than_or_equals([low[axis], high[axis]], room[axis], tag).post(&mut solver);
                }
            }
            let least = |figure: &dyn Fn([i32; 3]) -> i32| {
                poses.iter().map(|pose| figure(pose[part][1])).min().unwrap_or(0)
            };
            solids.push(Modelled {
                piece: index,
                low,
                high,
                least_length: [0, 1, 2].map(|axis| least(&|size| size[axis])),
                least_cross_section: [0, 1, 2].map(|axis| least(&|size| cross_section(size, axis))),
            });
        }
    }
    for (number, one) in solids.iter().enumerate() {
        for other in solids[..number].iter().filter(|other| other.piece != one.piece) {
            let mut partings = Vec::new();
            for (near, far) in [(one, other), (other, one)] {
                for axis in 0..3 {
                    let literal = solver.new_literal();
                    let overlap = [near.high[axis].scaled(1), far.low[axis].scaled(-1)];
                    less_than_or_equals(overlap, 0, tag).implied_by(&mut solver, literal);
                    partings.push(literal.get_true_predicate());
                }
            }
            solver.add_clause(partings, tag);
        }
    }
    for axis in 0..3 {
        let starts: Vec<_> = solids.iter().map(|solid| solid.low[axis]).collect();
        let lengths: Vec<_> = solids.iter().map(|solid| solid.least_length[axis]).collect();
        let areas: Vec<_> = solids.iter().map(|solid| solid.least_cross_section[axis]).collect();
        cumulative(starts, lengths, areas, cross_section(room, axis), tag).post(&mut solver);
    }
    let mut brancher = solver.default_brancher();
    let mut resolver = ResolutionResolver::default();
    match solver.satisfy(&mut brancher, &mut TimeBudget::starting_now(LIMIT), &mut resolver) {
        SatisfactionResult::Satisfiable(_) => Some(true),
        SatisfactionResult::Unsatisfiable(..) => Some(false),
        SatisfactionResult::Unknown(..) => None,
    }
}
