//! How much a load uses of its container's limits on named amounts.

use super::Outcome;
use crate::t;
use crate::text::Numbers;
use loadwright_model::{JobSpec, PIECES};

pub struct LimitUse {
    /// The user's own, or the word for pieces.
    pub name: String,
    pub used: f64,
    pub limit: f64,
}

impl LimitUse {
    /// Such as `4 of 6`.
    pub fn in_words(&self, numbers: Numbers) -> String {
        let [part, whole] = [self.used, self.limit].map(|it| numbers.rounded(it, 6));
        t!("part-of", part = part, whole = whole)
    }
}

impl Outcome {
    pub fn limit_uses(&self, load: usize) -> Vec<LimitUse> {
        let mut uses = Vec::new();
        for (name, limit) in &self.container(load).limits {
            let of_item = |(&item, &count): (&usize, &usize)| {
                self.job.items[item].amount(name).to_f64() * count as f64
            };
            uses.push(LimitUse {
                name: if name == PIECES { t!("pieces") } else { name.clone() },
                used: self.loads[load].contents.iter().map(of_item).sum(),
                limit: limit.to_f64(),
            });
        }
        uses
    }
}

/// For a job that has lost some items, since a limit on an amount that no item has is refused.
pub fn drop_idle(spec: &mut JobSpec) {
    let is_used =
        |name: &String| name == PIECES || spec.items.iter().any(|it| it.amounts.contains_key(name));
    for container in &mut spec.containers {
        container.limits.retain(|name, _| is_used(name));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planning::samples::{TRAYS, in_a_container};

    #[test]
    fn nested_trays_count_in_full_for_a_limit_and_by_their_stacks_for_the_fill() {
        let outcome = in_a_container(TRAYS);
        let numbers = Numbers { mark: '.', units: outcome.job.units };
        assert_eq!(outcome.limit_uses(0)[0].in_words(numbers), "2,000 of 3,000");
        assert!((0.72..0.8).contains(&outcome.loads[0].fill), "{}", outcome.loads[0].fill);
    }
}
