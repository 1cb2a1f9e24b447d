//! The second stage's cargo as amounts that can be shared out among vehicles.

use crate::base::geometry::{X, Y};
use crate::problem::{Hold, Problem};
use crate::rules::apart::Groups;
use crate::rules::limits::Amounts;
use crate::stages::Folded;
use crate::stages::pallet::Counts;
use crate::tiling::{self, Floor};
use loadwright_model::Job;
use std::collections::BTreeMap;

/// Loose cargo is taken to fill this share of the room over the floor that it stands on.
const LOOSE_FILL: f64 = 0.85;
/// With more boxes on a floor, a second block adds too little to be worth finding.
const MOST_FOR_TWO_BLOCKS: i64 = 200;

/// An item that is built to one design, counted in pieces; or one unit or loose item, counted whole.
pub(super) struct Lot {
    pub source: Source,
    pub counts: Counts,
    /// The class of its tallest box.
    pub class: usize,
    pub stop: u32,
    pub groups: Groups,
    /// Of one of the things that it is counted in.
    pub amounts: Amounts,
    /// Loose cargo, and that of a customer's order, stays in the vehicle that it is in.
    pub may_move: bool,
    piece_weight: f64,
    tare: f64,
    sheet_weight: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Source {
    /// The index of an item of the whole job.
    Design(usize),
    /// The numbers of boxes in the folded job.
    Unit(usize),
    Loose(usize),
}

/// All the lots of a folded job.
pub(super) struct Lots {
    pub list: Vec<Lot>,
    /// What each of its boxes is.
    pub of_box: Vec<Portion>,
}

/// An amount of the lot with this index.
#[derive(Clone, Copy)]
pub(super) struct Portion {
    pub lot: usize,
    pub count: u32,
}

/// The floor that one box of a lot takes in a hold.
#[derive(Clone, Copy)]
pub(super) struct Footprint {
    /// Of the whole floor.
    pub share: f64,
    /// Of a row across the hold, which is `depth` grid steps deep.
    pub share_of_row: f64,
    pub depth: f64,
}

impl Lots {
    /// `problem` is that of `folded`, whose whole job is `job`.
    pub fn new(job: &Job, folded: &Folded, problem: &Problem) -> Self {
        let mut lots = Self { list: Vec::new(), of_box: Vec::new() };
        let mut known = BTreeMap::new();
        for (number, class) in problem.class_of_each_item().into_iter().enumerate() {
            let (source, count) = match folded.cargo.units.get(number) {
                Some(unit) => match unit.designed_for {
                    Some(item) => (Source::Design(item), unit.contents.values().sum()),
                    None => (Source::Unit(number), 1),
                },
                None => (Source::Loose(number), 1),
            };
            // An item's units come tallest first.
            let lot = *known.entry(source).or_insert(lots.list.len());
            if lot == lots.list.len() {
                lots.list.push(Lot::new(job, folded, problem, source, class, count));
            }
            lots.of_box.push(Portion { lot, count });
        }
        lots
    }
}

impl Lot {
    /// A box of `class` has `count` of it.
    fn new(
        job: &Job,
        folded: &Folded,
        problem: &Problem,
        source: Source,
        class: usize,
        count: u32,
    ) -> Self {
        let own = &problem.classes[class];
        let mut lot = Self {
            source,
            counts: Counts::SINGLE,
            class,
            stop: own.handling.stop,
            groups: own.handling.groups,
            amounts: own.amounts.per_piece(count),
            may_move: own.order.is_none() && !matches!(source, Source::Loose(_)),
            piece_weight: own.mass,
            tare: 0.0,
            sheet_weight: 0.0,
        };
        if let Source::Design(item) = source
            && let Some(design) = folded.cargo.designs.get(&item)
            && let Some(pallet) = &job.pallet
        {
            lot.counts = design.counts();
            lot.piece_weight = job.items[item].weight.to_f64();
            lot.tare = pallet.tare.to_f64();
            lot.sheet_weight = pallet.slip_sheet.map_or(0.0, |sheet| sheet.weight.to_f64());
        }
        lot
    }

    pub fn pallets(&self, count: u32) -> u32 {
        count.div_ceil(self.counts.pallet)
    }

    /// With the pallets and the slip sheets.
    pub fn weight(&self, count: u32) -> f64 {
        let pallets = f64::from(self.pallets(count));
        let sheets = (f64::from(count.div_ceil(self.counts.layer)) - pallets).max(0.0);
        self.piece_weight * f64::from(count) + self.tare * pallets + self.sheet_weight * sheets
    }

    pub fn layer_weight(&self) -> f64 {
        self.piece_weight * f64::from(self.counts.layer) + self.sheet_weight
    }

    /// `None` if the hold does not take it.
    pub fn footprint(&self, problem: &Problem, hold: &Hold) -> Option<Footprint> {
        let class = &problem.classes[self.class];
        let floor = problem.faces(hold, self.class).first()?.floor;
        let length = f64::from(hold.size[X]);
        if matches!(self.source, Source::Loose(_)) && class.handling.crushing.carries_anything() {
            let share = class.volume / hold.cuboid().size().map(f64::from).iter().product::<f64>();
            let share = share / LOOSE_FILL;
            return Some(Footprint { share, share_of_row: 1.0, depth: share * length });
        }
        let rows = floor.one_block();
        let places = places(&floor);
        let share = 1.0 / places.max(1) as f64;
        let across = f64::from(rows.count[Y].max(1));
        let depth = f64::from(rows.piece[X]).min(share * across * length);
        Some(Footprint { share, share_of_row: 1.0 / across, depth })
    }
}

/// How many boxes a floor takes in one or two blocks, which is how vehicles are loaded.
pub(crate) fn places(floor: &Floor) -> i64 {
    let in_rows = floor.one_block().pieces();
    if !floor.has_a_choice() || in_rows > MOST_FOR_TWO_BLOCKS {
        return in_rows;
    }
    tiling::two_blocks(floor).map(|patches| tiling::count(&patches)).fold(in_rows, i64::max)
}
