//! The first stage: full pallets of one item, and the rest on mixed pallets.

use crate::base::geometry::{X, Y, Z, fits};
use crate::error::SolveError;
use crate::methods::patterns::Tilers;
use crate::problem::{Class, Problem};
use crate::stages::pallet::layer::Layer;
use crate::stages::pallet::stacks::{Stack, Stacker};
use crate::stages::pallet::{Allowance, PalletProblem, mixed, pile, study};
use crate::stages::{Cargo, Round, Unit};
use crate::tiling::TilingMethod;
use loadwright_model::{Left, Length, Load, Reason, Study};
use std::collections::BTreeMap;

/// Pallets are piled at most this many high.
const HIGHEST_PILE: i32 = 3;

/// A full pallet, and how many of it can be piled up.
struct Design {
    stack: Stack,
    pile: usize,
}

struct Builder<'a, 'b> {
    palleting: &'a PalletProblem,
    round: &'a mut Round<'b>,
}

impl PalletProblem {
    /// Adds the items at these indices to `cargo`, on pallets that suit the round's vehicle.
    pub(in crate::stages) async fn build(
        &self,
        round: &mut Round<'_>,
        items: &[usize],
        patterns: &mut Tilers,
        cargo: &mut Cargo,
    ) -> Result<(), SolveError> {
        Builder { palleting: self, round }.build(items, patterns, cargo).await
    }
}

impl Builder<'_, '_> {
    /// The allowance of each of `pallets` piled up.
    fn allowance(&self, pallets: i32) -> Allowance {
        // The palleting's grid is finer than the vehicle's.
        let name = &self.palleting.problem.job.containers[self.round.vehicle.container].id;
        let hold = &self.palleting.problem.holds[self.palleting.problem.hold_named(name)];
        Allowance::within(
            self.palleting,
            hold.headroom() / pallets,
            hold.payload / i64::from(pallets),
        )
    }

    async fn build(
        &mut self,
        items: &[usize],
        patterns: &mut Tilers,
        cargo: &mut Cargo,
    ) -> Result<(), SolveError> {
        let (palleting, job) = (self.palleting, &self.palleting.problem.job);
        let names: BTreeMap<&str, usize> =
            job.items.iter().enumerate().map(|(index, it)| (it.id.as_str(), index)).collect();
        let classes = palleting.problem.class_of_each_item();
        // What may share a pallet, with the quantities that full pallets leave.
        let mut rests = BTreeMap::<_, Vec<(usize, u32, Option<Design>)>>::new();
        for &index in items {
            let (item, class) = (&job.items[index], &palleting.problem.classes[classes[index]]);
            if item.loose
                || !self.stands_within(
                    class,
                    Allowance::within(palleting, i32::MAX, i64::MAX),
                    palleting.area,
                )
            {
                cargo.loose.push(index);
                continue;
            }
            let is_mixable = self.stands_within(class, self.allowance(1), palleting.firm_area());
            let is_plentiful = class.orientations.iter().any(|it| {
                f64::from(item.quantity + 1) * f64::from(it[X]) * f64::from(it[Y]) * 2.0
                    > f64::from(palleting.area[X]) * f64::from(palleting.area[Y])
            });
            let design = if is_plentiful || !is_mixable {
                self.design(class, item.quantity, patterns).await
            } else {
                None
            };
            let (per_pallet, mut rest) =
                (design.as_ref().map_or(u32::MAX, |it| it.stack.count() as u32), item.quantity);
            if let Some(design) = design.as_ref().filter(|_| rest >= per_pallet) {
                let (full, pile) = (rest / per_pallet, design.pile as u32);
                for (high, piles) in
                    [(pile, full / pile), (full % pile, 1)].into_iter().filter(|it| it.0 * it.1 > 0)
                {
                    let pallets = self.loads(
                        index,
                        &design.stack,
                        &vec![&design.stack.layers[..]; high as usize],
                    );
                    cargo.units.push(Unit::of_pallets(job, &names, pallets, piles));
                }
                rest %= per_pallet;
            }
            if rest > 0 && !is_mixable && design.is_none() {
                match self.stands_within(
                    class,
                    Allowance::within(palleting, i32::MAX, i64::MAX),
                    palleting.firm_area(),
                ) {
                    true => cargo.left.push(Left::new(&item.id, rest, self.refusal(class))),
                    false => cargo.loose.push(index),
                }
            } else if rest > 0 {
                let own = (item.together || !is_mixable).then_some(&item.id);
                let company =
                    (item.stop, item.priority, &item.order, class.handling.groups.key(), own);
                rests.entry(company).or_default().push((index, rest, design));
            }
        }
        let mix_count = rests.len();
        for mix in rests.into_values() {
            let pallets = match &mix[..] {
                [(index, rest, Some(Design { stack, .. }))] => {
                    self.loads(*index, stack, &[&stack.part(*rest as usize)])
                }
                _ => {
                    let quantities: Vec<(usize, u32)> = mix.iter().map(|it| (it.0, it.1)).collect();
                    let own = mixed::job(palleting, self.allowance(1), &quantities)
                        .ok_or(SolveError::TooManyPallets)?;
                    let mut plan = self
                        .round
                        .solve(Problem::new(&own), mix_count)
                        .await
                        .map_err(too_many_pallets)?;
                    cargo.left.append(&mut plan.left);
                    let weight_of = |item: &str| job.items[names[item]].weight.to_f64();
                    plan.loads
                        .into_iter()
                        .map(|load| mixed::on_a_deck(palleting, load, weight_of))
                        .collect()
                }
            };
            cargo.units.extend(
                pallets.into_iter().map(|pallet| Unit::of_pallets(job, &names, vec![pallet], 1)),
            );
        }
        Ok(())
    }

    fn stands_within(
        &self,
        class: &Class,
        allowance: Allowance,
        [length, width]: [i32; 2],
    ) -> bool {
        class.weight <= allowance.weight
            && class.orientations.iter().any(|&it| fits(it, [length, width, allowance.height]))
    }

    fn refusal(&self, class: &Class) -> Reason {
        let roof = self.palleting.problem.holds.iter().map(|hold| hold.size[Z]).max().unwrap_or(0);
        match class.weight <= self.allowance(1).weight {
            false => Reason::TooHeavy,
            true if self.stands_within(
                class,
                Allowance::within(self.palleting, roof, i64::MAX),
                self.palleting.firm_area(),
            ) =>
            {
                Reason::Door
            }
            true => Reason::TooLarge,
        }
    }

    /// The height of pallet that needs the least floor, and then the fewest pallets.
    async fn design(
        &mut self,
        class: &Class,
        quantity: u32,
        patterns: &mut Tilers,
    ) -> Option<Design> {
        let (palleting, meter, mut best) =
            (self.palleting, &self.round.stages.coordinator.meter, None::<Design>);
        let way = self.round.stages.options.method.tiling().unwrap_or(TilingMethod::Recursive);
        let places =
            |design: &Design| (quantity as usize).div_ceil(design.stack.count() * design.pile);
        for high in 1..=if palleting.pallet.stackable { HIGHEST_PILE } else { 1 } {
            let variety = if self.round.number == 1 { 1 } else { 3 };
            let stacker =
                Stacker { palleting, class, allowance: self.allowance(high), way, variety, meter };
            let (stacks, is_narrow) =
                stacker.stacks(patterns, 2 * self.round.number as usize - 1).await;
            self.round.is_narrow |= is_narrow || self.round.number == 1;
            let pile = high as usize;
            let bears = |stack: &Stack| {
                pile::fault(palleting, class, &vec![&stack.layers[..]; pile], meter).is_none()
            };
            let Some(design) = stacks.into_iter().find(bears).map(|stack| Design { stack, pile })
            else {
                continue;
            };
            let is_better = |best: &Design| {
                places(&design) < places(best)
                    || (places(&design) > 1
                        && design.stack.count() * pile > best.stack.count() * best.pile)
            };
            if best.as_ref().is_none_or(is_better) {
                best = Some(design);
            }
        }
        best
    }

    /// Pallets of one item with these layers, each on the one before.
    fn loads(&self, item: usize, stack: &Stack, pallets: &[&[Layer]]) -> Vec<Load> {
        let (palleting, mut level) = (self.palleting, Length::ZERO);
        let load = |layers: &&[Layer]| {
            let mut study = Study::default();
            let layers = study::list(palleting, stack, layers, (&mut study, &mut Vec::new()));
            let load = study.load(
                &layers,
                &palleting.problem.job.items[item].id,
                &palleting.pallet,
                [Length::ZERO, Length::ZERO, level],
            );
            level = load.placements.last().map_or(level, |top| top.z + top.height);
            self.round.stages.coordinator.meter.tick(10 * load.placements.len());
            load
        };
        pallets.iter().map(load).collect()
    }
}

fn too_many_pallets(error: SolveError) -> SolveError {
    if error == SolveError::TooManyLoads { SolveError::TooManyPallets } else { error }
}
