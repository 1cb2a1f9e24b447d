//! Cargo by number, without places.

use loadwright_model::sorting::Sorting;

/// A number of pieces of one class.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Need {
    pub class: u32,
    pub count: u32,
}

impl Need {
    /// Each class that has any pieces once, in order.
    pub fn summed(mut needs: Vec<Self>) -> Vec<Self> {
        needs.retain(|need| need.count > 0);
        needs.order_by_key(|need| need.class);
        needs.dedup_by(|next, kept| {
            let is_same = next.class == kept.class;
            if is_same {
                kept.count += next.count;
            }
            is_same
        });
        needs
    }

    /// A count for each of so many classes.
    pub fn as_stock(needs: &[Self], classes: usize) -> Vec<u32> {
        let mut stock = vec![0; classes];
        for need in needs {
            stock[need.class as usize] += need.count;
        }
        stock
    }
}
