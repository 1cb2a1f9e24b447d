//! The ways in which two rows of circles can take turns across a width.

/// The most lengths of row that are tried. Rows much shorter than the longest are spread so wide
/// that they nest as rows along the other axis do, and those are tried too.
const MOST_ROW_LENGTHS: i64 = 64;

/// Circles at even distances across the floor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Row {
    pub first: i64,
    pub spacing: i64,
    pub count: i64,
}

impl Row {
    pub fn places(self) -> impl Iterator<Item = i64> {
        (0..self.count).map(move |index| self.first + index * self.spacing)
    }

    /// How far behind this row `next` can stand.
    pub fn pitch(self, next: Self, diameter: i64) -> i64 {
        let aside = next.places().map(|place| self.distance(place)).min().unwrap_or(0);
        pitch(aside, diameter)
    }

    /// From `place` to the nearest of its own.
    fn distance(self, place: i64) -> i64 {
        let nearest = (place - self.first + self.spacing / 2) / self.spacing;
        (self.first + nearest.clamp(0, self.count - 1) * self.spacing - place).abs()
    }
}

/// The least distance between rows whose circles are this far aside from each other. It is at
/// least a radius, so that a row is always clear of the next but one.
fn pitch(aside: i64, diameter: i64) -> i64 {
    let square = (diameter * diameter - aside * aside).max(0);
    let root = square.isqrt();
    (root + i64::from(root * root < square)).max((diameter + 1) / 2)
}

/// Two rows that alternate. The first has as many circles as the second, or one more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Weave {
    pub rows: [Row; 2],
    pub pitch: i64,
}

impl Weave {
    /// The second row is `shift` aside from the first, which is at most half the spacing unless
    /// each row is one circle.
    fn new(counts: [i64; 2], spacing: i64, shift: i64, diameter: i64) -> Self {
        let first = Row { first: 0, spacing, count: counts[0] };
        let second = Row { first: shift, spacing, count: counts[1] };
        Self { rows: [first, second], pitch: pitch(shift, diameter) }
    }

    /// The same, beginning with its second row.
    pub fn swapped(self) -> Self {
        Self { rows: [self.rows[1], self.rows[0]], ..self }
    }

    pub fn row(&self, index: i64) -> Row {
        self.rows[(index % 2) as usize]
    }

    /// The circles in so many rows.
    pub fn count(&self, rows: i64) -> i64 {
        (rows + 1) / 2 * self.rows[0].count + rows / 2 * self.rows[1].count
    }

    /// Circles for each step of length.
    pub fn density(&self) -> f64 {
        self.count(2) as f64 / (2 * self.pitch) as f64
    }
}

/// The weaves for a width of at least a diameter, the simplest first: straight rows, rows that are
/// pushed together, and rows that are spread from wall to wall.
pub(super) fn weaves(width: i64, diameter: i64) -> Vec<Weave> {
    let most = width / diameter;
    let slack = width % diameter;
    let span = width - diameter;
    let mut weaves = vec![Weave::new([most; 2], diameter, 0, diameter)];
    let mut add = |counts: [i64; 2], spacing: i64, shift: i64| {
        let weave = Weave::new(counts, spacing, shift, diameter);
        if counts[1] > 0 && spacing >= diameter && !weaves.contains(&weave) {
            weaves.push(weave);
        }
    };
    // With less slack than a radius, full rows zigzag from wall to wall.
    add([most; 2], diameter, slack.min(diameter / 2));
    if slack < diameter / 2 {
        add([most, most - 1], diameter, diameter / 2);
    }
    for count in ((most / 2).max(most - MOST_ROW_LENGTHS).max(1)..=most).rev() {
        let spacing = 2 * span / (2 * count - 1);
        add([count; 2], spacing, spacing / 2);
        let spacing = span / (count - 1).max(1);
        add([count, count - 1], spacing, spacing / 2);
    }
    weaves
}
