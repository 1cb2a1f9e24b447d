//! Mixed pallets: a job of their own, with the pallet as its container.

use super::{Allowance, PalletProblem};
use crate::base::geometry::{X, Y};
use loadwright_model::{Container, Deck, Item, Job, JobSpec, Length, Load, Weight};

/// The job of putting these quantities of the items on the fewest pallets.
pub(super) fn job(
    palleting: &PalletProblem,
    allowance: Allowance,
    quantities: &[(usize, u32)],
) -> Option<Job> {
    let (whole, [length, width]) = (&palleting.problem.job, palleting.firm_area());
    let mut pallet = Container::new(
        "pallet",
        [length, width, allowance.height].map(|side| palleting.length(side)),
    );
    let most = Weight::whole(loadwright_model::limits::WEIGHT);
    pallet.max_weight = Some(Weight::from_millionths(allowance.weight.max(1)).min(most));
    let item = |&(index, quantity): &(usize, u32)| {
        let mut item: Item = whole.items[index].clone();
        (item.quantity, item.order, item.priority, item.together) = (quantity, None, None, false);
        item
    };
    let mut spec = JobSpec::new(vec![pallet], quantities.iter().map(item).collect());
    spec.units = whole.units;
    (spec.rules.min_support, spec.rules.height_tolerance) =
        (whole.rules.min_support, whole.rules.height_tolerance);
    Job::new(spec).ok()
}

/// One of its loads on a deck, moved to bring the centre of gravity as near the middle as it goes.
pub(super) fn on_a_deck(
    palleting: &PalletProblem,
    mut load: Load,
    weight_of: impl Fn(&str) -> f64,
) -> Load {
    let shift = [X, Y].map(|axis| {
        let steps = |length: Length| palleting.problem.steps(length);
        let spans = || {
            load.placements
                .iter()
                .map(|it| (steps(it.corner()[axis]), steps(it.extent()[axis]), weight_of(&it.item)))
        };
        let (weight, moment) = spans().fold((0.0, 0.0), |(weight, moment), (low, side, own)| {
            let own = own + 1e-12;
            (weight + own, moment + own * (f64::from(low) + f64::from(side) / 2.0))
        });
        let (low, high) = spans().fold((i32::MAX, 0), |(least, most), (low, side, _)| {
            (least.min(low), most.max(low + side))
        });
        let margin = (palleting.deck[axis] - palleting.firm_area()[axis]) / 2;
        let wish = (f64::from(palleting.deck[axis]) / 2.0 - moment / weight).round() as i32;
        palleting.length(wish.clamp(margin - low, palleting.deck[axis] - margin - high))
    });
    for piece in &mut load.placements {
        (piece.x, piece.y, piece.z) =
            (piece.x + shift[X], piece.y + shift[Y], piece.z + palleting.pallet.deck_height);
        piece.pallet = Some(0);
    }
    load.pallets = vec![Deck::new([Length::ZERO; 3], palleting.pallet.size())];
    load
}
