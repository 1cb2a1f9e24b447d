//! Goes through the blocks that fit a room, from the highest rank down, a batch at a time.

use super::index::{STRIDE, Within};
use super::score::{Batch, LANES};
use super::table::Entry;
use crate::base::geometry::Vector;
use wide::i32x4;

pub(super) struct Scan<'a> {
    fitting: Within<'a>,
    entries: &'a [Entry],
    room: i32x4,
    /// How many blocks it looks at, once there is a score to beat.
    patience: usize,
    /// After so many, it looks at only one block of each word of the bit set.
    thoroughness: usize,
    pub looked_at: usize,
    /// The words of the chunk in hand that have bits left, each with its first block, last first.
    words: [(u64, usize); STRIDE],
    words_left: usize,
}

impl<'a> Scan<'a> {
    #[inline]
    pub fn new(
        fitting: Within<'a>,
        entries: &'a [Entry],
        room: Vector,
        patience: usize,
        thoroughness: usize,
    ) -> Self {
        let room = i32x4::from([room[0], room[1], room[2], i32::MAX]);
        Self {
            fitting,
            entries,
            room,
            patience,
            thoroughness,
            looked_at: 0,
            words: [(0, 0); STRIDE],
            words_left: 0,
        }
    }

    /// Fills an empty batch with blocks whose rank is above `to_beat`, each as `admit` hands it back.
    /// False if no more follow. Inlined, it leaves a browser's compiler short of registers.
    #[inline(never)]
    pub fn fill(
        &mut self,
        batch: &mut Batch,
        to_beat: f32,
        admit: impl Fn(usize, Entry) -> Option<Entry>,
    ) -> bool {
        let patience = if to_beat > f32::MIN { self.patience } else { usize::MAX };
        let entries = self.entries;
        let room = self.room;
        let mut looked_at = self.looked_at;
        let mut len = 0;
        let has_more = 'scan: loop {
            if self.words_left == 0 && !self.take_chunk(looked_at) {
                break false;
            }
            let word = &mut self.words[(self.words_left - 1) % STRIDE];
            let (mut bits, first) = *word;
            while bits != 0 {
                let index = first + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                looked_at += 1;
                let entry = &entries[index];
                if entry.rank() <= to_beat || looked_at > patience {
                    break 'scan false;
                } else if entry.0.simd_gt(room).any() {
                    continue;
                }
                let Some(entry) = admit(index, *entry) else { continue };
                batch.set(len, index as u32, entry.0);
                len += 1;
                if len == LANES {
                    word.0 = bits;
                    break 'scan true;
                }
            }
            self.words_left -= 1;
        };
        batch.len = len;
        self.looked_at = looked_at;
        has_more
    }

    #[inline(always)]
    fn take_chunk(&mut self, looked_at: usize) -> bool {
        let Some((at, mut chunk)) = self.fitting.next_chunk() else { return false };
        if looked_at > self.thoroughness {
            let lowest_bit = |word: u64| word & word.wrapping_neg();
            chunk = chunk.map(lowest_bit);
        }
        let mut left = 0;
        for word in (0..STRIDE).rev() {
            self.words[left % STRIDE] = (chunk[word], 64 * (at * STRIDE + word));
            left += usize::from(chunk[word] != 0);
        }
        self.words_left = left;
        true
    }
}
