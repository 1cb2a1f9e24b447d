//! The job's method, at the present prices.

use super::FleetSearch;
use crate::load::{PackedLoad, Request};
use crate::methods::{Environment, FillMethod, Listener, Method, fill_hastily};
use crate::problem::Problem;

/// Once the first plan has taken this much effort, which is a second or so on a job that large, the
/// rest of it is made in haste.
const PATIENCE: u64 = 30_000;

#[derive(Clone, Copy, PartialEq)]
enum Haste {
    Allowed,
    Used,
    Forbidden,
}

pub(super) struct Filler<'a> {
    search: &'a FleetSearch,
    method: Box<dyn FillMethod + 'a>,
    prices: Vec<f64>,
    could_improve: bool,
    haste: Haste,
}

impl<'a> Filler<'a> {
    pub fn new(search: &'a FleetSearch, prices: Vec<f64>) -> Self {
        let method = search.method.filler(&search.environment);
        let settings = search.environment.settings;
        let is_usual_walls = search.method == Method::Walls
            && !settings.simple_walls
            && settings.tree_width.is_none();
        let haste = if search.method.uses_beam() || is_usual_walls {
            Haste::Allowed
        } else {
            Haste::Forbidden
        };
        Self { search, method, prices, could_improve: false, haste }
    }

    pub fn problem(&self) -> &'a Problem {
        &self.search.environment.problem
    }

    pub fn prices(&self) -> &[f64] {
        &self.prices
    }

    pub fn set_prices(&mut self, prices: Vec<f64>) {
        self.set_prices_for(&self.search.environment.loadable, prices);
    }

    /// Sets the prices, and promises that no more than `stock` is loaded at them.
    pub fn set_prices_for(&mut self, stock: &[u32], prices: Vec<f64>) {
        self.prices = prices;
        self.method.reprice(stock);
    }

    /// Whether a later round could have bettered any load since this was last asked.
    pub fn take_could_improve(&mut self) -> bool {
        std::mem::take(&mut self.could_improve)
    }

    /// Whether loads are now made in haste.
    pub fn is_late(&self) -> bool {
        self.haste != Haste::Forbidden
            && self.search.revision() == 0
            && self.search.environment.meter.effort() > PATIENCE
    }

    /// From now on it takes its time. Returns whether any load was made in haste.
    pub fn end_haste(&mut self) -> bool {
        std::mem::replace(&mut self.haste, Haste::Forbidden) == Haste::Used
    }

    /// The best load of `stock` for the hold with this index that the method finds in a round in
    /// which beams have this width. `on_better` hears of those on the way.
    pub async fn fill(
        &mut self,
        hold: usize,
        stock: &[u32],
        width: usize,
        on_better: Option<&dyn Fn(PackedLoad)>,
    ) -> PackedLoad {
        let Environment { problem, meter, .. } = &self.search.environment;
        let hold = &problem.holds[hold];
        let request = Request { problem, hold, stock, prices: &self.prices, meter };
        let listener = Listener { on_better, is_settled: &|| self.search.is_optimal() };
        meter.pause().await;
        if self.is_late() {
            let load = fill_hastily(request).await;
            if load.pieces() > 0 {
                self.haste = Haste::Used;
                return load;
            }
        }
        let filled = self.method.fill(request, width, listener).await;
        self.could_improve |= filled.could_improve;
        filled.load
    }
}
