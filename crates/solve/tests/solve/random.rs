//! Seeded random jobs that mix every feature.

use crate::cuboid;
use fastrand::Rng;
use serde_json::{Value, json};

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

/// Sets the field once in `odds` times.
fn sometimes(
    random: &mut Rng,
    odds: u32,
    object: &mut Value,
    field: &str,
    value: impl FnOnce(&mut Rng) -> Value,
) {
    if random.u32(..odds) == 0 {
        object[field] = value(random);
    }
}

fn container(random: &mut Rng, index: usize) -> Value {
    let size = [random.u32(30..120), random.u32(20..50), random.u32(20..60)];
    let mut container = cuboid(&format!("C{index}"), size, json!({}));
    let door = |random: &mut Rng| json!({"width": size[1] - random.u32(..8), "height": size[2] - random.u32(..8)});
    sometimes(random, 2, &mut container, "door", door);
    sometimes(random, 3, &mut container, "max_weight", |random| json!(random.u32(50..1500)));
    sometimes(random, 3, &mut container, "available", |random| json!(random.u32(..4)));
    sometimes(random, 2, &mut container, "cost", |random| json!(random.u32(..5)));
    container
}

fn item(random: &mut Rng, index: usize, (step, most): (f64, u32)) -> Value {
    // Coarse steps give many tops of one height, and so bridges and overhangs.
    let size = [0; 3].map(|_| ((4.0 + random.f64() * 22.0) / step).ceil() * step);
    let mut item = cuboid(&format!("I{index}"), size, json!({"quantity": random.u32(1..=most)}));
    sometimes(random, 1, &mut item, "weight", |random| {
        json!(pick(random, &[0.0, 0.1, 1.0, 7.5, 20.0, 90.0]))
    });
    sometimes(random, 4, &mut item, "value", |random| json!(random.u32(..5000)));
    sometimes(random, 5, &mut item, "turn", |_| json!(false));
    let sides: [&[&str]; 4] =
        [&["height"], &["length"], &["width", "height"], &["length", "width"]];
    sometimes(random, 2, &mut item, "vertical", |random| json!(pick(random, &sides)));
    item
}

pub fn job(seed: u64) -> Value {
    let random = &mut Rng::with_seed(seed);
    let (types, most) = pick(random, &[(1, 200), (3, 40), (8, 15), (20, 5), (45, 3)]);
    let step = pick(random, &[0.25, 0.7, 1.0, 2.0, 4.0]);
    json!({
        "goal": pick(random, &["ship", "fill"]),
        "containers": (0..random.usize(1..=3)).map(|index| container(random, index)).collect::<Vec<_>>(),
        "items": (0..types).map(|index| item(random, index, (step, most))).collect::<Vec<_>>(),
        "rules": {"min_support": pick(random, &[0.0, 0.1, 0.5, 0.65, 0.8, 0.8, 1.0])},
    })
}

/// The seeds that a property is tried on. `LOADWRIGHT_SEEDS` sets how many, for a longer hunt.
pub fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("LOADWRIGHT_SEEDS").map_or(usual, |count| count.parse().unwrap())
}
