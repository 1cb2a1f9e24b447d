//! A piece in a straight view, as the data of an SVG path.

use loadwright_model::Axis;

/// What a piece looks like within its rectangle.
#[derive(Clone, Copy, PartialEq)]
pub enum Outline {
    Rectangle,
    Circle,
}

impl Outline {
    /// Of a piece with this axis, for an eye that looks along `sight`.
    pub fn of(axis: Option<Axis>, sight: Axis) -> Self {
        if axis == Some(sight) { Self::Circle } else { Self::Rectangle }
    }

    pub fn path(self, [x, y, width, height]: [f64; 4]) -> String {
        match self {
            Self::Rectangle => format!("M{x:.1} {y:.1}h{width:.1}v{height:.1}h{:.1}z", -width),
            // A radius that is too small is scaled up, so each arc is exactly half the circle.
            Self::Circle => {
                let middle = y + height / 2.0;
                format!("M{x:.1} {middle:.1}a.1 .1 0 0 0 {width:.1} 0a.1 .1 0 0 0 {:.1} 0z", -width)
            }
        }
    }
}
