//! Axle loads, by the lever rule. Each limit is linear in the cargo's weight and its moment about the
//! front wall, and `balance` keeps a load within them on every leg of its trip.

use super::balance::{Limit, Linear};
use loadwright_model::{Axle, Container, Length, Reason, SemiTrailer};

pub(super) fn limits(container: &Container) -> Vec<Limit> {
    if let Some([first, second]) = container.axles {
        let [on_first, on_second] = lever(first.x, second.x);
        return vec![within(on_first, first), within(on_second, second)];
    }
    container.semi_trailer.map_or(Vec::new(), of_semi_trailer)
}

fn of_semi_trailer(semi: SemiTrailer) -> Vec<Limit> {
    let [on_kingpin, on_trailer] = lever(semi.kingpin, semi.trailer.x);
    let [on_steering, on_driving] = lever(semi.steering.x, semi.driving.x).map(|on_axle| {
        let share = on_axle.per_weight + on_axle.per_moment * semi.kingpin.to_f64();
        Linear {
            per_weight: on_kingpin.per_weight * share,
            per_moment: on_kingpin.per_moment * share,
        }
    });
    let mut limits = vec![
        within(on_steering, semi.steering),
        within(on_driving, semi.driving),
        within(on_trailer, semi.trailer),
    ];
    let share = semi.min_driving_share.to_f64();
    if share > 0.0 {
        let empty = semi.steering.empty_load + semi.driving.empty_load + semi.trailer.empty_load;
        let lacking = Linear {
            per_weight: share - on_driving.per_weight,
            per_moment: -on_driving.per_moment,
        };
        let most = semi.driving.empty_load.to_f64() - share * empty.to_f64();
        limits.push(Limit { figure: lacking, most, reason: Reason::Axles });
    }
    limits
}

/// What each of two supports carries.
fn lever(first: Length, second: Length) -> [Linear; 2] {
    let [first, second] = [first, second].map(Length::to_f64);
    let span = second - first;
    [
        Linear { per_weight: second / span, per_moment: -1.0 / span },
        Linear { per_weight: -first / span, per_moment: 1.0 / span },
    ]
}

fn within(load: Linear, axle: Axle) -> Limit {
    Limit { figure: load, most: (axle.max_load - axle.empty_load).to_f64(), reason: Reason::Axles }
}
