//! Orders that fit their container with room to spare, for judging how well they are stowed.

use fastrand::Rng;
use loadwright_model::{
    Axle, Container, Door, Item, ItemKind, JobSpec, Length, SemiTrailer, Share, Side, Weight,
};

/// The inside length and height, the door's height and the payload of the usual sea containers.
const SEA_CONTAINERS: [(&str, [i64; 4]); 3] = [
    ("20ft", [5898, 2390, 2280, 28_200]),
    ("40ft", [12_032, 2390, 2280, 26_730]),
    ("40HC", [12_032, 2695, 2585, 26_460]),
];
/// In kg/m³, from textiles to tinned food.
const DENSITIES: [f64; 8] = [40.0, 60.0, 90.0, 130.0, 190.0, 280.0, 410.0, 600.0];
/// In kg: what two people lift.
const HEAVIEST_CARTON: f64 = 60.0;

/// Four to twelve sorts of upright carton, of unlike density, that take this share of a sea container.
pub fn everyday_order(fill: f64, seed: u64) -> JobSpec {
    let mut random = Rng::with_seed(seed);
    let (name, [length, height, door, payload]) = SEA_CONTAINERS[(seed % 3) as usize];
    let mut container = Container::new(name, [length, 2350, height].map(Length::whole));
    container.door = Some(Door { width: Length::whole(2340), height: Length::whole(door) });
    container.max_weight = Some(Weight::whole(payload));
    let parts: Vec<u32> = (0..random.u32(4..=12)).map(|_| random.u32(10..=40)).collect();
    let room_per_part = fill * container.volume() / f64::from(parts.iter().sum::<u32>());
    let mut items = Vec::new();
    for (number, part) in (1..).zip(parts) {
        let size = [70..180, 56..120, 44..120].map(|fives| Length::whole(5 * random.i64(fives)));
        let mut item = Item::new(format!("carton-{number}"), size);
        let density = DENSITIES[random.u32(..DENSITIES.len() as u32) as usize];
        let kilograms = (density * item.volume() / 1e9).min(HEAVIEST_CARTON);
        item.weight = Weight::from_millionths((10.0 * kilograms).round() as i64 * 100_000);
        item.quantity = ((room_per_part * f64::from(part) / item.volume()) as u32).max(1);
        item.vertical = vec![Side::Height];
        items.push(item);
    }
    JobSpec::new(vec![container], items)
}

/// Up to 29 loaded pallets of up to six sorts, some stackable, for up to three stops of a semi-trailer.
pub fn truck_of_pallets(seed: u64) -> JobSpec {
    let mut random = Rng::with_seed(seed);
    let sorts = random.u32(1..=6);
    let stops = random.u32(0..=3).max(1);
    let quantity = random.u32(10..30) / sorts;
    let mut items = Vec::new();
    for number in 1..=sorts {
        let is_stackable = random.u32(..3) == 0;
        let height = 50 * random.i64(if is_stackable { 14..26 } else { 22..42 });
        let width = if random.u32(..3) == 0 { 1000 } else { 800 };
        let mut item =
            Item::new(format!("pallet-{number}"), [1200, width, height].map(Length::whole));
        item.kind = Some(ItemKind::Pallet);
        item.vertical = vec![Side::Height];
        item.quantity = quantity;
        item.weight = Weight::whole(10 * random.i64(15..80));
        item.stackable = is_stackable;
        item.stop = random.u32(1..=stops);
        items.push(item);
    }
    JobSpec::new(vec![semi_trailer()], items)
}

fn semi_trailer() -> Container {
    let axle = |x, empty_load, max_load| Axle {
        x: Length::whole(x),
        empty_load: Weight::whole(empty_load),
        max_load: Weight::whole(max_load),
    };
    let mut trailer = Container::new("trailer", [13_620, 2480, 2700].map(Length::whole));
    trailer.door = Some(Door { width: Length::whole(2450), height: Length::whole(2670) });
    trailer.max_weight = Some(Weight::whole(24_000));
    trailer.semi_trailer = Some(SemiTrailer {
        kingpin: Length::whole(1600),
        steering: axle(-1500, 5200, 7500),
        driving: axle(2200, 3800, 11_500),
        trailer: axle(9300, 5500, 24_000),
        min_driving_share: Share::from_millionths(250_000),
    });
    trailer
}
