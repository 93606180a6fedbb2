//! The table of `kmp_nextval`, built only when it will pay, and only as far as a match has reached.
//!
//! Until then the caller must drop the partial match after a mismatch, as brute force does. That
//! ends once the dropped bytes have cost as much as the table would, so they are O(m) in all. The
//! table grows from where it stopped, so building it is O(m) in all too.

/// Building one entry takes about as long as comparing this many bytes with SIMD.
const BYTES_PER_ENTRY: u64 = 32;

pub(super) struct LazyTable<'a, T> {
    needle: &'a [T],
    /// Entry `i` is `i - nextval[i]`: how far the needle moves after a mismatch at `i`.
    shifts: Vec<usize>,
    /// The smallest period of the prefix that `shifts` covers.
    period: usize,
    dropped: u64,
}

impl<'a, T: PartialEq> LazyTable<'a, T> {
    pub(super) fn new(needle: &'a [T]) -> Self {
        Self {
            needle,
            shifts: Vec::new(),
            period: 1,
            dropped: 0,
        }
    }

    /// After a mismatch at `needle[matched]`: how far to shift, or `None` if building the table
    /// that far would not pay yet.
    #[inline]
    pub(super) fn shift(&mut self, matched: usize) -> Option<usize> {
        if matched >= self.shifts.len() {
            if self.dropped / BYTES_PER_ENTRY <= matched as u64 {
                // Even a short attempt takes as long as an entry.
                self.dropped += BYTES_PER_ENTRY.max(matched as u64);
                return None;
            }
            self.extend_to(matched);
        }
        Some(self.shifts[matched])
    }

    /// The usual construction, with `end - period` in place of the border's length.
    fn extend_to(&mut self, last: usize) {
        let (needle, mut period) = (self.needle, self.period);
        let known = self.shifts.len().max(1);
        self.shifts.resize(last + 1, 1);
        let shifts = &mut self.shifts[..];
        for end in known..=last {
            if needle[end] == needle[end - period] {
                shifts[end] = period + shifts[end - period];
            } else {
                shifts[end] = period;
                while period <= end && needle[end] != needle[end - period] {
                    period += shifts[end - period];
                }
            }
        }
        self.period = period;
    }
}
