//! An attempt to do without one load: its pieces wait on the dock, and the other loads are ruined and
//! recreated until none waits.
//!
//! A piece gets more pressing for as long as it waits. So the awkward ones go in, and easier ones come
//! out in their place.

use super::open_load::OpenLoad;
use crate::base::chance::Chance;
use crate::base::geometry::{Cuboid, Vector, X, Y, Z, volume};
use crate::base::grid::Grid;
use crate::load::spaces::Scratch;
use crate::load::{PackedLoad, Request};
use crate::methods::Environment;
use crate::problem::in_stock;
use fastrand::Rng;
use std::rc::Rc;

/// In mean volumes: what a piece gains in one change for which it waits, and the temperature.
const IMPATIENCE: f64 = 0.001;
const TEMPERATURE: f64 = 0.007;
const MOST_RUINED: usize = 3;
/// The chance that a ruined load is emptied. If it is not, it loses about half its pieces.
const EMPTIED: f32 = 0.3;
/// The order in which pieces go back varies by this share of their urgency.
const DISORDER: f64 = 0.3;
/// The chance that the best space is overlooked.
const BLINK: f32 = 0.05;
/// A piece stays on the dock when the rules have refused so many places.
const MOST_REFUSALS: usize = 6;

pub(super) struct Attempt<'a> {
    environment: &'a Environment,
    loads: Vec<OpenLoad<'a>>,
    /// Pieces, by their class.
    dock: Vec<u32>,
    /// By class, how pressing it is to load a piece. It starts as its volume.
    urgencies: Vec<f64>,
    mean_volume: f64,
    random: Rng,
    /// Buffers: the pieces that are out during a change, and what a ruined load keeps.
    out: Vec<u32>,
    queue: Vec<Waiting>,
    kept: Vec<Grid>,
    sizes: Vec<Vector>,
    scratch: Scratch,
}

#[derive(Clone, Copy)]
struct Waiting {
    class: u32,
    turn: f64,
    /// Whether it was on the dock before this change, so that only changed loads can have room for it.
    has_waited: bool,
}

#[derive(Clone, Copy, PartialEq)]
struct Place {
    load: usize,
    space: Cuboid,
    size: Vector,
}

impl<'a> Attempt<'a> {
    /// To load all the cargo of `staying` and `going` into the containers of `staying`.
    pub fn new(
        environment: &'a Environment,
        prices: &'a [f64],
        (staying, going): (&[Rc<PackedLoad>], &PackedLoad),
        random: Rng,
    ) -> Self {
        let Environment { problem, loadable, meter, .. } = environment;
        let sizes = || in_stock(loadable).flat_map(|class| &problem.classes[class].orientations);
        let smallest = [X, Y, Z].map(|axis| sizes().map(|size| size[axis]).min().unwrap_or(1));
        let mut scratch = Scratch::default();
        let classes = going.needs.iter().flat_map(|need| (0..need.count).map(|_| need.class));
        let mut dock: Vec<u32> = classes.collect();
        let open = |load: &Rc<PackedLoad>| {
            let hold = &problem.holds[load.hold];
            let request = Request { problem, hold, stock: loadable, prices, meter };
            OpenLoad::new(request, &load.grids, smallest, &mut dock, &mut scratch)
        };
        let loads = staying.iter().map(open).collect();
        let pieces = f64::from(loadable.iter().sum::<u32>());
        Self {
            environment,
            loads,
            dock,
            urgencies: problem.volumes(),
            mean_volume: problem.total(loadable, |class| class.volume) / pieces,
            random,
            out: Vec::new(),
            queue: Vec::new(),
            kept: Vec::new(),
            sizes: Vec::new(),
            scratch,
        }
    }

    /// The loads, once nothing waits.
    pub fn finished(&self) -> Option<Vec<Rc<PackedLoad>>> {
        self.dock.is_empty().then(|| {
            let in_use = self.loads.iter().filter(|load| !load.pieces().is_empty());
            in_use.map(|load| Rc::new(load.packed())).collect()
        })
    }

    /// Ruins a few loads and recreates them, and keeps that unless it leaves clearly more waiting.
    pub fn change(&mut self) {
        self.environment.meter.tick(60 + self.loads.len() / 4 + 4 * self.dock.len());
        for &class in &self.dock {
            self.urgencies[class as usize] += IMPATIENCE * self.mean_volume;
        }
        let waiting: f64 = self.dock.iter().map(|&class| self.urgencies[class as usize]).sum();
        let most = waiting + TEMPERATURE * self.mean_volume * self.random.leeway();
        self.ruin();
        let is_kept = self.recreate(most)
            && self.loads.iter().all(|load| !load.is_changed || load.is_balanced());
        self.loads.iter_mut().for_each(|load| load.end_change(is_kept));
        if is_kept {
            std::mem::swap(&mut self.dock, &mut self.out);
        }
    }

    fn ruin(&mut self) {
        self.out.clear();
        for _ in 0..=self.random.index(MOST_RUINED) {
            let index = self.random.index(self.loads.len());
            let load = &mut self.loads[index];
            if load.is_changed || load.pieces().is_empty() {
                continue;
            }
            let is_emptied = self.random.f32() < EMPTIED;
            let certain = self.random.index(load.pieces().len());
            self.kept.clear();
            for (index, piece) in load.pieces().iter().enumerate() {
                if is_emptied || index == certain || self.random.bool() {
                    self.out.push(piece.class);
                } else {
                    self.kept.push(*piece);
                }
            }
            let mut axes = [X, Y, Z];
            axes.rotate_left(self.random.index(3));
            load.relay(&mut self.kept, &axes, &mut self.out, &mut self.scratch);
        }
    }

    /// Loads what it can, and leaves the rest in `out`. Returns whether their urgency is within `most`.
    fn recreate(&mut self, most: f64) -> bool {
        self.queue.clear();
        for (classes, has_waited) in [(&self.out, false), (&self.dock, true)] {
            for &class in classes {
                let turn = self.urgencies[class as usize] * self.random.about_one(DISORDER);
                let place = self.queue.partition_point(|other| other.turn < turn);
                self.queue.insert(place, Waiting { class, turn, has_waited });
            }
        }
        self.out.clear();
        let mut waiting = 0.0;
        while waiting <= most
            && let Some(piece) = self.queue.pop()
        {
            if !self.load(piece) {
                self.out.push(piece.class);
                waiting += self.urgencies[piece.class as usize];
            }
        }
        waiting <= most
    }

    /// Into the smallest space that takes it.
    fn load(&mut self, piece: Waiting) -> bool {
        let class = &self.environment.problem.classes[piece.class as usize];
        self.sizes.clone_from(&class.orientations);
        self.random.mix(&mut self.sizes);
        let mut refused = [None; MOST_REFUSALS];
        for refusals in 0..MOST_REFUSALS {
            let mut best = None;
            let mut least_room = f64::INFINITY;
            for (index, load) in self.loads.iter().enumerate() {
                if piece.has_waited && !load.is_changed {
                    continue;
                }
                load.spaces_for(class, &self.sizes, |&space, size| {
                    let place = Some(Place { load: index, space, size });
                    let room = volume(space.size());
                    if room < least_room
                        && !refused[..refusals].contains(&place)
                        && (best.is_none() || self.random.f32() > BLINK)
                    {
                        best = place;
                        least_room = room;
                    }
                });
            }
            let Some(Place { load, space, size }) = best else { return false };
            if self.loads[load].put(piece.class, &space, size, &mut self.scratch) {
                return true;
            }
            refused[refusals] = best;
        }
        false
    }
}
