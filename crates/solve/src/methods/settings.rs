//! The settings of the methods that have any.

use super::Method;

/// Each choice with its name.
pub(super) type Names<T> = &'static [(&'static str, T)];

/// What can be set of `walls` and of `contour`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    /// The width of the tree. Without one, it widens for as long as there is time.
    pub tree_width: Option<usize>,
    pub simple_walls: bool,
    pub start: Option<Start>,
    pub order: PieceOrder,
    pub review: Review,
    /// Whether each item's orientation is settled before loading starts.
    pub fixed_rotation: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Start {
    Corner,
    MidWall,
    MidFloor,
}

/// Which piece goes in next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PieceOrder {
    #[default]
    BestFit,
    Largest,
    Smallest,
    Random,
    Given,
}

/// How many insertion points are tried for a piece.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Review {
    First,
    #[default]
    Some,
    All,
}

pub(super) const WIDEST_TREE: usize = 2000;

const IS_SIMPLE: Names<bool> = &[("tree", false), ("simple", true)];
const IS_FIXED: Names<bool> = &[("free", false), ("fixed", true)];
const STARTS: Names<Start> =
    &[("corner", Start::Corner), ("mid-wall", Start::MidWall), ("mid-floor", Start::MidFloor)];
const ORDERS: Names<PieceOrder> = &[
    ("best-fit", PieceOrder::BestFit),
    ("largest", PieceOrder::Largest),
    ("smallest", PieceOrder::Smallest),
    ("random", PieceOrder::Random),
    ("given", PieceOrder::Given),
];
const REVIEWS: Names<Review> =
    &[("first", Review::First), ("some", Review::Some), ("all", Review::All)];

impl Settings {
    /// If the method has no such setting, or the setting no such value, says what would do.
    pub fn set(&mut self, method: Method, name: &str, value: &str) -> Result<(), String> {
        match (method, name) {
            (Method::Walls, "m") => match value.parse() {
                Ok(width @ 1..=WIDEST_TREE) => self.tree_width = Some(width),
                _ => return Err(format!("a whole number from 1 to {WIDEST_TREE}")),
            },
            (Method::Walls, "style") => self.simple_walls = choose(IS_SIMPLE, value)?,
            (Method::Walls, _) => return Err("m or style".to_owned()),
            (Method::Contour, "start") => self.start = Some(choose(STARTS, value)?),
            (Method::Contour, "order") => self.order = choose(ORDERS, value)?,
            (Method::Contour, "points") => self.review = choose(REVIEWS, value)?,
            (Method::Contour, "rotation") => self.fixed_rotation = choose(IS_FIXED, value)?,
            (Method::Contour, _) => return Err("start, order, points or rotation".to_owned()),
            _ => return Err(format!("none, since `{}` has no settings", method.name())),
        }
        Ok(())
    }

    pub fn start(&self) -> Start {
        let usual = if self.order == PieceOrder::Given { Start::Corner } else { Start::MidFloor };
        self.start.unwrap_or(usual)
    }
}

pub(crate) fn listed<T>(names: Names<T>) -> String {
    names.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ")
}

fn choose<T: Copy>(names: Names<T>, name: &str) -> Result<T, String> {
    match names.iter().find(|(known, _)| *known == name) {
        Some(&(_, choice)) => Ok(choice),
        None => Err(format!("one of {}", listed(names))),
    }
}
