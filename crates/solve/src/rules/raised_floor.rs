//! Raised floors: the tops of obstacles that carry, such as the upper deck of a step deck.
//!
//! To support, tipping and crushing, one is a top that is firm and takes any weight. What must stand on
//! the floor may stand on them with its whole base. That is a little stricter than the rule, but a
//! pallet, a nest or a bed needs the floor under every part of the box that stands for it.

use crate::base::fixture::Fixture;
use crate::base::geometry::{Cuboid, X, Y, Z, is_within};
use loadwright_model::sorting::Sorting;
use std::cmp::Reverse;

/// The fixtures for these obstacles that carry. Where they overlap, one of them is the floor, so that no
/// support is counted twice.
pub(crate) fn fixtures(mut obstacles: Vec<Cuboid>, tolerance: i32) -> Vec<Fixture> {
    obstacles.order_by_key(|it| (Reverse(it.high[Z]), it.low, it.high));
    let mut fixtures = Vec::new();
    for (index, own) in obstacles.iter().enumerate() {
        let mut exposed = vec![own.footprint()];
        let covers = |other: &&Cuboid| is_within(other.high[Z] - own.high[Z], tolerance);
        for cover in obstacles[..index].iter().filter(covers).map(Cuboid::footprint) {
            exposed = exposed.iter().flat_map(|rect| rect.without(&cover)).collect();
            exposed.retain(|rect| !rect.is_empty());
        }
        if exposed != [own.footprint()] {
            fixtures.push(Fixture::obstacle(*own));
        }
        fixtures
            .extend(exposed.iter().map(|it| Fixture::floor(it.between(own.low[Z], own.high[Z]))));
    }
    fixtures
}

/// The boxes whose tops are floors.
#[inline]
pub(crate) fn all(fixtures: &[Fixture]) -> impl Iterator<Item = &Cuboid> + Clone {
    fixtures.iter().filter(|fixture| fixture.is_floor).map(|fixture| &fixture.cuboid)
}

/// The area with which `solid` rests on them.
pub(super) fn area_under(fixtures: &[Fixture], solid: &Cuboid, tolerance: i32) -> i64 {
    let under = all(fixtures).filter(|floor| solid.rests_on(floor, tolerance));
    under.map(|floor| floor.footprint().shared_with(&solid.footprint()).area()).sum()
}

/// Whether `cuboid` stands on the hold's own floor, or wholly on raised ones.
#[inline]
pub(crate) fn is_on_a_floor(fixtures: &[Fixture], cuboid: &Cuboid) -> bool {
    cuboid.low[Z] == 0
        || (!fixtures.is_empty() && area_under(fixtures, cuboid, 0) == cuboid.footprint().area())
}

/// No base that stands on a floor is higher than this.
pub(crate) fn highest_base(fixtures: &[Fixture], tolerance: i32) -> i32 {
    all(fixtures).map(|floor| floor.high[Z].saturating_add(tolerance)).max().unwrap_or(0)
}

/// How many level planes it takes to cut every piece that stands on a floor and is at least this high.
/// One that overhangs a raised floor can be above another, so bounds count the floor area so often.
pub(crate) fn storeys(fixtures: &[Fixture], height: i32, tolerance: i32) -> u32 {
    let mut levels: Vec<i32> = all(fixtures).map(|floor| floor.high[Z]).collect();
    levels.order();
    let mut storeys = 1;
    // The last plane is just below this.
    let mut plane = height;
    for level in levels {
        if level.saturating_add(tolerance) >= plane {
            storeys += 1;
            plane = level.saturating_add(height);
        }
    }
    storeys
}

/// `cuboid` lifted onto a floor that it runs into, if it stands there wholly, under the roof and clear
/// of every fixture.
pub(crate) fn lifted(fixtures: &[Fixture], cuboid: &Cuboid, roof: i32) -> Option<Cuboid> {
    let onto = |floor: &Cuboid| cuboid.moved_by([0, 0, floor.high[Z] - cuboid.low[Z]]);
    all(fixtures).filter(|floor| floor.overlaps(cuboid)).map(onto).find(|lifted| {
        lifted.high[Z] <= roof
            && is_on_a_floor(fixtures, lifted)
            && !fixtures.iter().any(|fixture| fixture.cuboid.overlaps(lifted))
    })
}

/// The first place in its lane, from where it is on the hold's floor towards the door, at which `cuboid`
/// stands on some floor and clear of the fixtures. That may be past the door.
#[inline]
pub(crate) fn first_place(fixtures: &[Fixture], mut cuboid: Cuboid, roof: i32) -> Cuboid {
    while let Some(fixture) = fixtures.iter().find(|it| it.cuboid.overlaps(&cuboid)) {
        let at = |x: i32| Cuboid::at([x, cuboid.low[Y], 0], cuboid.size());
        let Cuboid { low, high } = fixture.cuboid;
        let starts = [cuboid.low[X], cuboid.low[X].max(low[X])];
        if let Some(place) = starts.into_iter().find_map(|x| lifted(fixtures, &at(x), roof)) {
            return place;
        }
        cuboid = at(high[X]);
    }
    cuboid
}
