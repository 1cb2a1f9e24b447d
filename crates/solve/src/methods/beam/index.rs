//! Bit sets over a list of boxes that say at once which of them fit a room.

use crate::base::geometry::{Vector, X, Y, Z};
use wide::u64x4;

/// Bit sets are scanned this many words at a time, and padded to suit.
pub(super) const STRIDE: usize = 4;
pub(super) type Chunk = [u64; STRIDE];
const CHUNK_BITS: usize = 64 * STRIDE;
/// At most 2⁸ bands an axis, which keeps the index of a full table within a megabyte.
const BAND_BITS: u32 = 8;

pub(super) struct FitIndex([Bands; 3]);

/// For each band of sizes along one axis, the boxes in that band or a lower one.
struct Bands {
    shift: u32,
    chunks: usize,
    rows: Vec<Chunk>,
    /// For each band, the first chunk that has any.
    starts: Vec<usize>,
}

/// A bit set with room for `count` boxes, and all of them in it.
pub(super) fn everything(count: usize) -> Vec<Chunk> {
    vec![[u64::MAX; STRIDE]; count.div_ceil(CHUNK_BITS)]
}

impl FitIndex {
    pub fn new(sizes: &[Vector], largest: Vector) -> Self {
        Self([X, Y, Z].map(|axis| Bands::new(sizes, axis, largest[axis])))
    }

    /// Which of `live` fit `room`. A box that is too large by less than a band can be among them.
    #[inline(always)]
    pub fn within<'a>(&'a self, room: Vector, live: &'a [Chunk]) -> Within<'a> {
        let (x_row, x_start) = self.0[X].up_to(room[X]);
        let (y_row, y_start) = self.0[Y].up_to(room[Y]);
        let (z_row, z_start) = self.0[Z].up_to(room[Z]);
        let end = live.len();
        let next = x_start.max(y_start).max(z_start);
        Within { next, live, bands: [&x_row[..end], &y_row[..end], &z_row[..end]] }
    }
}

/// A bit set that is worked out a chunk at a time.
pub(super) struct Within<'a> {
    next: usize,
    live: &'a [Chunk],
    bands: [&'a [Chunk]; 3],
}

impl Within<'_> {
    /// The next chunk that is not empty, with its index.
    #[inline(always)]
    pub fn next_chunk(&mut self) -> Option<(usize, Chunk)> {
        let live = self.live;
        let end = self.live.len();
        let [x, y, z] = [&self.bands[X][..end], &self.bands[Y][..end], &self.bands[Z][..end]];
        for at in self.next..end {
            let [a, b, c, d] = [live[at], x[at], y[at], z[at]].map(u64x4::from);
            let bits = (a & b & c & d).to_array();
            if bits[0] | bits[1] | bits[2] | bits[3] != 0 {
                self.next = at + 1;
                return Some((at, bits));
            }
        }
        None
    }
}

impl Bands {
    fn new(sizes: &[Vector], axis: usize, largest: i32) -> Self {
        let shift = (32 - largest.leading_zeros()).saturating_sub(BAND_BITS);
        let bands = (largest >> shift) as usize + 1;
        let chunks = sizes.len().div_ceil(CHUNK_BITS);
        let mut rows = vec![[0; STRIDE]; bands * chunks];
        let words = rows.as_flattened_mut();
        let row_words = chunks * STRIDE;
        for (index, size) in sizes.iter().enumerate() {
            words[(size[axis] >> shift) as usize * row_words + index / 64] |= 1 << (index % 64);
        }
        for word in row_words..words.len() {
            words[word] |= words[word - row_words];
        }
        let start = |band: usize| {
            rows[band * chunks..][..chunks].iter().take_while(|&&it| it == [0; STRIDE]).count()
        };
        Self { shift, chunks, starts: (0..bands).map(start).collect(), rows }
    }

    /// The boxes up to this size, and the first chunk that has any.
    #[inline]
    fn up_to(&self, size: i32) -> (&[Chunk], usize) {
        let band = ((size >> self.shift) as usize).min(self.starts.len() - 1);
        (&self.rows[band * self.chunks..], self.starts[band])
    }
}
