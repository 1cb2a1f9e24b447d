//! The other mixes in the report.

use super::html::{Html, table};
use crate::planning::{Costs, OtherMix};
use crate::text::Numbers;
use crate::{t, tag};

pub fn other_mixes(costs: &Costs, numbers: Numbers) -> Option<Html> {
    let row = |mix: &OtherMix| {
        vec![mix.title.clone(), numbers.price(mix.cost), numbers.price_difference(mix.extra)]
    };
    let heads = vec![t!("containers"), t!("total-cost"), t!("cost-difference")];
    let rows = costs.other_mixes.iter().map(row);
    (!costs.other_mixes.is_empty())
        .then(|| tag!("div", tag!("h3", t!("other-mixes")), table(1, heads, rows)))
}
