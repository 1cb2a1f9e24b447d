//! Random jobs after published recipes and our own, for tuning and for benchmarks.

mod everyday;

pub use everyday::{everyday_order, truck_of_pallets};

use fastrand::Rng;
use loadwright_model::{
    Axle, Container, Door, Goal, Item, JobSpec, Length, LengthUnit, Share, Side, Weight,
};
use std::ops::RangeInclusive;

/// A 20 ft container, in centimetres.
const CONTAINER: [i64; 3] = [587, 233, 220];

/// A `fill` job with this many types of carton, and about a container's volume of them.
pub fn bischoff_ratcliff(types: u32, seed: u64) -> JobSpec {
    let mut random = Rng::with_seed(seed);
    let container = Container::new("20ft", CONTAINER.map(Length::whole));
    let mut items: Vec<Item> = (1..=types).map(|number| carton(number, &mut random)).collect();
    let mut room = container.volume() - items.iter().map(Item::volume).sum::<f64>();
    while let Some(item) = items.get_mut(random.u32(..types.max(1)) as usize) {
        room -= item.volume();
        if room < 0.0 {
            break;
        }
        item.quantity += 1;
    }
    let mut job = JobSpec::new(vec![container], items);
    (job.goal, job.units.length) = (Goal::Fill, LengthUnit::Cm);
    job
}

/// A carton may stand on a side that is less than twice its shortest.
fn carton(number: u32, random: &mut Rng) -> Item {
    let size = [random.i64(30..=120), random.i64(25..=100), random.i64(20..=80)];
    let shortest = size[0].min(size[1]).min(size[2]);
    let mut item = Item::new(format!("type-{number}"), size.map(Length::whole));
    item.vertical.retain(|&side| size[side as usize] < 2 * shortest);
    item
}

/// The rows of Milevičius's table 2: the number of types, and the least and most pieces of each.
/// The thesis has five data sets of each row.
pub const MILEVICIUS: [(u32, [u32; 2]); 9] = [
    (1, [400, 400]),
    (5, [50, 300]),
    (10, [30, 150]),
    (15, [20, 125]),
    (20, [10, 100]),
    (25, [5, 80]),
    (50, [5, 50]),
    (100, [5, 40]),
    (250, [5, 20]),
];

/// What the generator of Milevičius's figure 30 is given. Lengths are in millimetres.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Milevicius {
    /// The number of item types.
    pub types: u32,
    /// The pieces of each type.
    pub quantities: RangeInclusive<u32>,
    /// Each side of a box.
    pub sides: RangeInclusive<u32>,
    /// The trailer's length, width and height.
    pub trailer: [u32; 3],
    /// Whether each item has one of the four orientation classes. The sizes are the same either way.
    pub is_limited: bool,
}

impl Milevicius {
    /// The thesis's trailer and sides, and the quantities of its table's last row that has no more
    /// than this many types.
    pub fn new(types: u32) -> Self {
        let row = MILEVICIUS.into_iter().rfind(|row| row.0 <= types);
        let (_, [least, most]) = row.unwrap_or(MILEVICIUS[0]);
        Self {
            types,
            quantities: least..=most,
            sides: 200..=800,
            trailer: [15_000, 2400, 3000],
            is_limited: false,
        }
    }

    /// A `fill` job, or `None` if a range is empty.
    pub fn job(&self, seed: u64) -> Option<JobSpec> {
        if self.quantities.is_empty() || self.sides.is_empty() {
            return None;
        }
        let mut random = Rng::with_seed((seed << 8) ^ u64::from(self.types));
        let sides = i64::from(*self.sides.start())..=i64::from(*self.sides.end());
        let item = |number: u32| {
            let size = [0; 3].map(|_| Length::whole(random.i64(sides.clone())));
            let mut item = Item::new(format!("type-{number}"), size);
            let may_point_up = [random.bool(), random.bool(), true];
            item.quantity = random.u32(self.quantities.clone());
            item.vertical.retain(|&side| !self.is_limited || may_point_up[side as usize]);
            item
        };
        let trailer =
            Container::new("trailer", self.trailer.map(|side| Length::whole(side.into())));
        let mut job = JobSpec::new(vec![trailer], (1..=self.types).map(item).collect());
        job.goal = Goal::Fill;
        Some(job)
    }
}

/// The job of [`Milevicius`], if the thesis's table has a row of this many types.
pub fn milevicius(types: u32, seed: u64, limited: bool) -> Option<JobSpec> {
    MILEVICIUS.into_iter().find(|row| row.0 == types)?;
    Milevicius { is_limited: limited, ..Milevicius::new(types) }.job(seed)
}

/// A `fill` job of this many pieces, in equal shares of the types, that are sized to the millimetre
/// and together have just over the volume of a 40 ft container with a door.
pub fn many_cartons(types: u32, pieces: u32, seed: u64) -> JobSpec {
    let mut random = Rng::with_seed(seed);
    let mut container = Container::new("40ft", [12_032, 2350, 2390].map(Length::whole));
    container.door = Some(Door { width: Length::whole(2340), height: Length::whole(2280) });
    let shapes: Vec<[i64; 3]> =
        (0..types).map(|_| [0; 3].map(|_| random.i64(500..=1500))).collect();
    let items_at = |scale: i64| {
        let item = move |(index, shape): (u32, &[i64; 3])| {
            let size = shape.map(|side| Length::whole(1 + side * scale / 1000));
            let mut item = Item::new(format!("type-{}", index + 1), size);
            item.quantity = (pieces + index) / types;
            item.vertical
                .retain(|&side| side == Side::Height || size[side as usize] < size[2] + size[2]);
            item
        };
        (0..).zip(&shapes).map(item).filter(|item| item.quantity > 0)
    };
    let is_short = |&scale: &i64| {
        items_at(scale).map(|it| it.volume() * f64::from(it.quantity)).sum::<f64>()
            < container.volume()
    };
    let items = items_at(Vec::from_iter(0..1000).partition_point(is_short) as i64).collect();
    let mut job = JobSpec::new(vec![container], items);
    job.goal = Goal::Fill;
    job
}

/// A rule to give a job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Only the weights that every rule brings: 50 to 500 kg/m³, drawn for each item.
    Weights,
    /// A door of full width, 10 cm lower than the roof.
    Door,
    /// Axles at a fifth and four fifths of the length, each for half the weight of all the cargo.
    Axles,
    /// The centre of gravity within 3% of the middle.
    Balance,
    /// The items take turns at three stops.
    Stops,
    /// One item in six carries nothing, and the others 0 to 20 times their own weight.
    Crush,
}

impl Rule {
    /// Each rule with its name on the command line.
    pub const NAMED: &[(&str, Self)] = &[
        ("weights", Self::Weights),
        ("door", Self::Door),
        ("axles", Self::Axles),
        ("balance", Self::Balance),
        ("stops", Self::Stops),
        ("crush", Self::Crush),
    ];
}

/// Gives the job weights and these rules. The weights are the same whichever rules are chosen.
pub fn add_rules(job: &mut JobSpec, rules: &[Rule], seed: u64) {
    if rules.is_empty() {
        return;
    }
    let mut random = Rng::with_seed(!seed);
    let grams = |kilograms: f64| Weight::from_millionths((kilograms * 1e3).ceil() as i64 * 1000);
    let first_fragile = random.u32(..6);
    let metres = job.units.length.micrometres() as f64 / 1e6;
    for (index, item) in (0..).zip(&mut job.items) {
        item.weight =
            grams(item.volume() * (metres * metres * metres) * f64::from(random.u32(50..=500)));
        let times = if index % 6 == first_fragile { 0.0 } else { 20.0 * random.f64() };
        item.max_load = rules.contains(&Rule::Crush).then(|| grams(times * item.weight.to_f64()));
        item.stop = if rules.contains(&Rule::Stops) { 1 + index % 3 } else { 1 };
    }
    job.rules.max_offset = rules.contains(&Rule::Balance).then_some(Share::from_millionths(30_000));
    let cargo: f64 =
        job.items.iter().map(|item| item.weight.to_f64() * f64::from(item.quantity)).sum();
    for container in &mut job.containers {
        let door = Door {
            width: container.width,
            height: container.height
                - Length::from_millionths(100_000_000_000 / job.units.length.micrometres()),
        };
        let axle = |fifths: i64| Axle {
            x: Length::from_millionths(container.length.millionths() / 5 * fifths),
            empty_load: Weight::ZERO,
            max_load: grams(cargo / 2.0),
        };
        container.axles = rules.contains(&Rule::Axles).then(|| [1, 4].map(axle));
        container.door = rules.contains(&Rule::Door).then_some(door);
    }
}
