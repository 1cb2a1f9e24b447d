//! Random jobs after the recipe of Bischoff and Ratcliff, for tuning and for benchmarks.

use fastrand::Rng;
use loadwright_model::{
    Axle, Container, Door, Goal, Item, JobSpec, Length, LengthUnit, Share, Weight,
};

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

/// A rule to give a job whose lengths are in centimetres.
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
    job.units.length = LengthUnit::Cm;
    for (index, item) in (0..).zip(&mut job.items) {
        item.weight = grams(item.volume() * 1e-6 * f64::from(random.u32(50..=500)));
        let times = if index % 6 == first_fragile { 0.0 } else { 20.0 * random.f64() };
        item.max_load = rules.contains(&Rule::Crush).then(|| grams(times * item.weight.to_f64()));
        item.stop = if rules.contains(&Rule::Stops) { 1 + index % 3 } else { 1 };
    }
    job.rules.max_offset = rules.contains(&Rule::Balance).then_some(Share::from_millionths(30_000));
    let cargo: f64 =
        job.items.iter().map(|item| item.weight.to_f64() * f64::from(item.quantity)).sum();
    for container in &mut job.containers {
        let door = Door { width: container.width, height: container.height - Length::whole(10) };
        let axle = |fifths: i64| Axle {
            x: Length::from_millionths(container.length.millionths() / 5 * fifths),
            empty_load: Weight::ZERO,
            max_load: grams(cargo / 2.0),
        };
        container.axles = rules.contains(&Rule::Axles).then(|| [1, 4].map(axle));
        container.door = rules.contains(&Rule::Door).then_some(door);
    }
}
