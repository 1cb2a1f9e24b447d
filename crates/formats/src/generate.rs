//! Random jobs after the recipe of Bischoff and Ratcliff, for tuning and for benchmarks.

use fastrand::Rng;
use loadwright_model::{Container, Goal, Item, JobSpec, Length, LengthUnit};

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
