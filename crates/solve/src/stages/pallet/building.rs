//! The first stage: full pallets of one item, and the rest on mixed pallets.

use crate::base::geometry::{X, Y, Z, fits, volume};
use crate::error::SolveError;
use crate::methods::patterns::Tilers;
use crate::problem::{Class, Hold, Problem};
use crate::stages::pallet::stacks::{
    Stack, Stacker, is_too_fine_for_a_layer, needs_its_own_pallets,
};
use crate::stages::pallet::{Allowance, Design, MixedPallet, PalletProblem, pile};
use crate::stages::{Cargo, Round};
use crate::tiling::TilingMethod;
use loadwright_model::{Left, Load, Reason};
use std::collections::BTreeMap;

/// Pallets are piled at most this many high.
const HIGHEST_PILE: i32 = 3;
/// How many patterns are tried for each way to stand, after the first round.
const VARIETY: usize = 3;
/// A design takes about half a millisecond.
const MANY_ITEMS: usize = 500;

/// What full pallets leave of the item with this index.
struct Remainder {
    item: usize,
    quantity: u32,
    design: Option<Design>,
}

struct Builder<'a, 'b> {
    pallet: &'a PalletProblem,
    round: &'a mut Round<'b>,
    /// The index of each item, by its id.
    names: BTreeMap<&'a str, usize>,
}

impl PalletProblem {
    /// Adds the items at these indices to `cargo`, on pallets that suit the round's vehicle.
    pub(in crate::stages) async fn build(
        &self,
        round: &mut Round<'_>,
        items: &[usize],
        tilers: &mut Tilers,
        cargo: &mut Cargo,
    ) -> Result<(), SolveError> {
        Builder { pallet: self, round, names: self.names() }.build(items, tilers, cargo).await
    }
}

impl Builder<'_, '_> {
    /// The allowance of each of `pallets` piled up.
    fn allowance(&self, pallets: i32) -> Allowance {
        self.pallet.allowance(self.round.vehicle, pallets)
    }

    /// The hold whose limits a pallet of this class keeps: the round's vehicle, or if that admits none of
    /// it, the one that admits most.
    fn limiting(&self, class: &Class) -> &Hold {
        let holds = &self.pallet.problem.holds;
        let own = &holds[self.round.vehicle.index];
        if own.limits.admit(&class.amounts) {
            return own;
        }
        let others = holds.iter().filter(|hold| hold.available > 0);
        others.max_by_key(|hold| hold.limits.most(&class.amounts)).unwrap_or(own)
    }

    async fn build(
        &mut self,
        items: &[usize],
        tilers: &mut Tilers,
        cargo: &mut Cargo,
    ) -> Result<(), SolveError> {
        let pallet = self.pallet;
        let job = &pallet.problem.job;
        let classes = pallet.problem.class_of_each_item();
        let in_any_vehicle = Allowance::within(pallet, i32::MAX, i64::MAX);
        // By what may share a pallet.
        let mut remainders = BTreeMap::<_, Vec<Remainder>>::new();
        for &index in items {
            let item = &job.items[index];
            let class = &pallet.problem.classes[classes[index]];
            if item.loose || !stands_within(class, in_any_vehicle, pallet.area) {
                cargo.loose.push(index);
                continue;
            }
            if needs_its_own_pallets(item) && is_too_fine_for_a_layer(pallet, class) {
                return Err(SolveError::TooFineForAPallet);
            }
            let is_mixable = !needs_its_own_pallets(item)
                && stands_within(class, self.allowance(1), pallet.firm_area());
            let mut design = None;
            // Among very many items, the first plan has no time for designs that make no full pallet.
            let is_hasty = self.round.number == 1 && items.len() > MANY_ITEMS && !item.together;
            let is_worth_a_design = self.is_plentiful(class, item.quantity)
                && (!is_hasty || self.could_fill_a_pallet(class, item.quantity));
            self.round.could_improve |= is_hasty;
            if !is_mixable || is_worth_a_design {
                design = self.design(index, class, tilers).await;
            }
            let quantity = match &design {
                Some(design) => {
                    let broken_up = self.round.broken_up.get(&index).copied().unwrap_or(0.0);
                    self.add_full_pallets(design, broken_up, cargo)
                }
                None => item.quantity,
            };
            if quantity == 0 {
                continue;
            }
            if is_mixable || design.is_some() {
                let alone = (item.together || !is_mixable).then_some(&item.id);
                let key = (
                    item.stop,
                    item.priority,
                    &item.order,
                    class.handling.groups.key(),
                    alone,
                    self.limiting(class).index,
                );
                remainders.entry(key).or_default().push(Remainder {
                    item: index,
                    quantity,
                    design,
                });
            } else if stands_within(class, in_any_vehicle, pallet.firm_area()) {
                cargo.left.push(Left::new(&item.id, quantity, self.refusal(class)));
            } else {
                cargo.loose.push(index);
            }
        }
        let mix_count = remainders.len();
        for (number, ((.., hold), mix)) in remainders.into_iter().enumerate() {
            if let [Remainder { quantity, design: Some(design), .. }] = &mix[..] {
                self.add_pallets(design, *quantity, cargo);
                continue;
            }
            let loads =
                self.mixed_pallets(&mix, &pallet.problem.holds[hold], mix_count, cargo).await?;
            for alike in loads.chunk_by(|one, next| one == next) {
                let mixed = MixedPallet { mix: number, load: alike[0].clone() };
                cargo.units.push(mixed.into_unit(pallet, &self.names, alike.len() as u32));
            }
        }
        Ok(())
    }

    /// Whether so many pieces come near to covering half a pallet.
    fn is_plentiful(&self, class: &Class, quantity: u32) -> bool {
        let area = f64::from(self.pallet.area[X]) * f64::from(self.pallet.area[Y]);
        class.orientations.iter().any(|size| {
            f64::from(quantity + 1) * f64::from(size[X]) * f64::from(size[Y]) * 2.0 > area
        })
    }

    /// Whether so many pieces have half the volume or half the weight that a pallet may have.
    fn could_fill_a_pallet(&self, class: &Class, quantity: u32) -> bool {
        let Allowance { height, weight } = self.allowance(1);
        let room = volume([self.pallet.area[X], self.pallet.area[Y], height]);
        let share = (class.volume / room).max(class.weight as f64 / weight.max(1) as f64);
        2.0 * share * f64::from(quantity) >= 1.0
    }

    /// Adds the full pallets that are not broken up. Returns the pieces left.
    fn add_full_pallets(&self, design: &Design, broken_up: f64, cargo: &mut Cargo) -> u32 {
        let quantity = self.pallet.problem.job.items[design.item].quantity;
        let per_pallet = design.counts().pallet;
        let full_pallets = quantity / per_pallet;
        let kept = full_pallets - (f64::from(full_pallets) * broken_up).ceil() as u32;
        self.add_pallets(design, kept * per_pallet, cargo);
        cargo.designs.insert(design.item, design.clone());
        quantity - kept * per_pallet
    }

    fn add_pallets(&self, design: &Design, pieces: u32, cargo: &mut Cargo) {
        let meter = &self.round.stages.coordinator.meter;
        let batches = design.counts().batches(pieces);
        cargo.units.extend(batches.map(|batch| design.unit(self.pallet, batch, meter)));
    }

    /// The pallets for one of `mix_count` mixes. What goes on none is left behind.
    async fn mixed_pallets(
        &mut self,
        mix: &[Remainder],
        limiting: &Hold,
        mix_count: usize,
        cargo: &mut Cargo,
    ) -> Result<Vec<Load>, SolveError> {
        let pallet = self.pallet;
        let quantities: Vec<(usize, u32)> = mix.iter().map(|it| (it.item, it.quantity)).collect();
        let job = pallet
            .mixed_job(self.round.vehicle, limiting, &quantities)
            .ok_or(SolveError::TooManyPallets)?;
        let mut plan =
            self.round.solve(Problem::new(&job), mix_count).await.map_err(too_many_pallets)?;
        cargo.left.append(&mut plan.left);
        Ok(plan.loads)
    }

    fn refusal(&self, class: &Class) -> Reason {
        let roof = self.pallet.problem.holds.iter().map(|hold| hold.size[Z]).max().unwrap_or(0);
        let under_the_roof = Allowance::within(self.pallet, roof, i64::MAX);
        if !self.limiting(class).limits.admit(&class.amounts) {
            Reason::Limit
        } else if class.weight > self.allowance(1).weight {
            Reason::TooHeavy
        } else if stands_within(class, under_the_roof, self.pallet.firm_area()) {
            Reason::Door
        } else {
            Reason::TooLarge
        }
    }

    /// The height of pallet that needs the least floor, and then the fewest pallets.
    async fn design(&mut self, item: usize, class: &Class, tilers: &mut Tilers) -> Option<Design> {
        let pallet = self.pallet;
        let meter = &self.round.stages.coordinator.meter;
        let quantity = pallet.problem.job.items[item].quantity;
        let mut best: Option<Design> = None;
        let method = self.round.stages.options.method.tiling().unwrap_or(TilingMethod::Recursive);
        let places =
            |design: &Design| (quantity as usize).div_ceil(design.stack.count() * design.pile);
        let highest = if pallet.spec.stackable { HIGHEST_PILE } else { 1 };
        let most = self.limiting(class).limits.most(&class.amounts);
        for high in (1..=highest).filter(|&high| high as u32 <= most) {
            let variety = if self.round.number == 1 { 1 } else { VARIETY };
            let stacker = Stacker {
                pallet,
                item: &pallet.problem.job.items[item],
                class,
                allowance: self.allowance(high),
                method,
                variety,
                meter,
            };
            let (mut stacks, could_improve) =
                stacker.stacks(tilers, 2 * self.round.number as usize - 1).await;
            self.round.could_improve |= could_improve || self.round.number == 1;
            let pile = high as usize;
            for stack in stacks.iter_mut().filter(|it| it.count() > most as usize / pile) {
                stack.layers = stack.part(most as usize / pile);
            }
            let bears = |stack: &Stack| {
                pile::fault(pallet, class, &vec![&stack.layers[..]; pile], meter).is_none()
            };
            let Some(design) =
                stacks.into_iter().find(bears).map(|stack| Design { item, stack, pile })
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
}

fn stands_within(class: &Class, allowance: Allowance, [length, width]: [i32; 2]) -> bool {
    let room = [length, width, allowance.height];
    class.weight <= allowance.weight && class.orientations.iter().any(|&size| fits(size, room))
}

fn too_many_pallets(error: SolveError) -> SolveError {
    if error == SolveError::TooManyLoads { SolveError::TooManyPallets } else { error }
}
