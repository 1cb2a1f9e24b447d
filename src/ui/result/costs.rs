//! The plan's total cost, and the other mixes with theirs.

use super::Showing;
use crate::planning::OtherMix;
use crate::t;
use crate::ui::Planner;
use leptos::prelude::*;

/// A plan that is out of date shows none, since the prices may be what has changed.
pub(super) fn costs(showing: Showing, planner: Planner) -> Option<AnyView> {
    let outcome = showing.outcome.get().filter(|_| !planner.is_stale.get())?;
    let costs = outcome.costs()?;
    let numbers = showing.numbers(&outcome);
    let mix = |mix: OtherMix| {
        view! {
            <li>
                <span>{mix.title}</span> " "
                <b>{numbers.price(mix.cost)}</b> " "
                <small>{numbers.price_difference(mix.extra)}</small>
            </li>
        }
    };
    let others = (!costs.other_mixes.is_empty()).then(|| {
        view! {
            <div class="mixes">
                <span id="other-mixes">{t!("other-mixes")}</span>
                <ul aria-labelledby="other-mixes">{costs.other_mixes.into_iter().map(mix).collect_view()}</ul>
            </div>
        }
    });
    let total = view! { <p><span>{t!("total-cost")}</span> " " <strong>{numbers.price(costs.total)}</strong></p> };
    Some(view! { <div class="costs">{total} {others}</div> }.into_any())
}
