//! The job that a first visit opens on.

use super::Draft;
use crate::t;
use loadwright_formats::number;
use loadwright_model::{Decimal, Field};

/// Name, sizes in mm, quantity, weight in grams, and the sides that may point up.
const APPLIANCES: [(&str, [u32; 3], u32, i64, &str); 8] = [
    ("fridge", [700, 650, 1850], 12, 68_000, "--h"),
    ("washer", [660, 640, 890], 24, 71_000, "--h"),
    ("dishwasher", [680, 650, 870], 20, 42_000, "--h"),
    ("tv", [1350, 160, 830], 48, 18_500, "--h"),
    ("microwave", [560, 440, 350], 110, 14_200, "--h"),
    ("vacuum", [590, 350, 320], 96, 7_800, "lwh"),
    ("coffee", [420, 310, 440], 90, 9_600, "--h"),
    ("kettles", [480, 330, 270], 80, 6_400, "lwh"),
];

impl Draft {
    /// A shipment of home appliances for a 40 ft container.
    pub fn example(mark: char) -> Self {
        let mut draft = Self::new(mark);
        draft.choose_container("40ft", None);
        for (index, (name, size, quantity, grams, up)) in APPLIANCES.into_iter().enumerate() {
            draft.add_item();
            draft.change_row(draft.items[index].key, |row| {
                row.set(Field::Id, &t!(&format!("example-{name}")));
                Field::SIZES
                    .into_iter()
                    .zip(size)
                    .for_each(|(field, side)| row.set(field, &side.to_string()));
                row.set(Field::Quantity, &quantity.to_string());
                row.set(
                    Field::Weight,
                    &number::write(Decimal::from_millionths(grams * 1000), mark),
                );
                row.set(Field::Vertical, up);
            });
        }
        draft
    }
}
