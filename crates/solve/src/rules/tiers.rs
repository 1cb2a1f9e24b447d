//! Level tiers of one item and of pallet decks, one on another, put to the exact form of the rules.
//!
//! The block form of crushing compounds through interlocked layers, and a pallet has too many pieces
//! for an `Arrangement`. But each tier rests on the one below alone, which makes the exact form quick.

use super::Handling;
use super::crushing::Burden;
use super::support::Support;
use loadwright_model::StackLimit;

/// Where a piece rests on one of the tier below.
#[derive(Clone, Copy)]
pub(crate) struct Contact {
    /// An index into that tier.
    pub below: usize,
    pub area: i64,
}

/// How a piece stands on the tier below.
pub(crate) struct Seat {
    /// The area of its whole base.
    pub base: i64,
    pub contacts: Vec<Contact>,
}

impl Seat {
    fn held(&self) -> i64 {
        self.contacts.iter().map(|contact| contact.area).sum()
    }
}

/// Like pieces side by side.
#[derive(Clone, Copy)]
pub(crate) struct Tier {
    pub count: usize,
    /// Of each piece.
    pub weight: f64,
    pub handling: Handling,
    /// How far it is above the lowest deck's top.
    pub level: i32,
}

impl Tier {
    /// The rules that it keeps or breaks by itself. A stack of one item has one stop, one group of
    /// either sort and one cluster, and crushing is judged by [`Descent`].
    pub fn keeps_its_own_rules(&self) -> bool {
        let Handling { highest_base, crushing: _, stack_group: _, stop: _, groups: _, cluster: _ } =
            self.handling;
        highest_base.allows(self.level)
    }
}

/// Follows weight down a stack, a tier at a time.
pub(crate) struct Descent {
    support: Support,
    tier: Tier,
    /// On each piece of `tier`.
    burdens: Vec<Burden>,
}

impl Descent {
    pub fn from_top(top: Tier, support: Support) -> Self {
        Self { support, tier: top, burdens: vec![Burden::default(); top.count] }
    }

    /// Goes down to `lower`, on which the pieces of the present tier have these seats.
    pub fn step(&mut self, lower: Tier, seats: &[Seat]) -> Result<(), StackLimit> {
        let is_held =
            |seat: &Seat| seat.held() > 0 && self.support.is_enough(seat.held(), seat.base);
        if !seats.iter().all(is_held) {
            return Err(StackLimit::Support);
        }
        let mut burdens = vec![Burden::default(); lower.count];
        for (seat, burden) in seats.iter().zip(&self.burdens) {
            let thrust = burden.passed_down(self.tier.weight, seat.held());
            for contact in &seat.contacts {
                if !burdens[contact.below].take(thrust, contact.area, &lower.handling.crushing) {
                    return Err(StackLimit::Crushing);
                }
            }
        }
        self.tier = lower;
        self.burdens = burdens;
        Ok(())
    }
}
