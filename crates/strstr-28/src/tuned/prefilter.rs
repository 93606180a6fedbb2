//! The prefilter: it tests a few of the needle's bytes, the probes, against a block of starts at
//! once. A start at which they all match is a candidate.
//!
//! It begins with one probe, a rare byte of the needle. Whenever false candidates are frequent it
//! adds a byte at which one of them differed. So ordinary text ends with one to three probes, DNA
//! with about six, and a repetitive haystack with the very byte that it keeps failing on.
//!
//! A block takes constant time. The latest is kept, and the next always ends after it, so there are
//! O(n) of them. There is at most one new probe for each attempt. Each takes constant time too,
//! except the first that replaces another, which takes O(m).

use std::iter::once;
use std::ops::{ControlFlow, Range};

use super::rare_bytes::rarest;
use super::simd::Simd;

/// With fewer vectors, the loop's own instructions take longer than the loads.
const VECTORS_PER_BLOCK: usize = 4;
/// A block's candidates are the bits of one integer.
pub(super) const LONGEST_BLOCK: usize = u128::BITS as usize;
/// Enough for random text of two letters, where each probe only halves the candidates.
const MAX_PROBES: usize = 16;
/// A false candidate takes about as long as one more probe takes on this many starts.
pub(super) const STARTS_PER_FALSE_CANDIDATE: usize = 2048;
/// One early false candidate says little about how frequent they are.
const FALSE_CANDIDATES_BY_CHANCE: usize = 1;
/// This many probes are chosen for rarity. Text that needs more is not what the ranks describe.
const RARE_PROBES: usize = 3;
/// Only the needle's last so many bytes are ranked, so that choosing takes constant time.
const BYTES_RANKED: usize = 32;

/// A lane for each start, which is all ones while that start is a candidate.
type Block<S> = [<S as Simd>::Vector; VECTORS_PER_BLOCK];

pub(super) struct Prefilter<'a, S> {
    simd: S,
    haystack: &'a [u8],
    needle: &'a [u8],
    /// Offsets in the needle. When it is full, a new one replaces the oldest.
    probes: [usize; MAX_PROBES],
    probes_added: usize,
    false_candidates: usize,
    /// The start from which `false_candidates` were counted.
    counted_from: usize,
    /// The starts of the latest block. Bit `i` of `candidates` is `block.start + i`.
    block: Range<usize>,
    candidates: u128,
}

impl<'a, S: Simd> Prefilter<'a, S> {
    const BLOCK: usize = VECTORS_PER_BLOCK * S::LANES;

    /// The needle is not empty, and the haystack has at least `LONGEST_BLOCK` starts.
    #[inline(always)]
    pub(super) fn new(simd: S, haystack: &'a [u8], needle: &'a [u8]) -> Self {
        Self {
            simd,
            haystack,
            needle,
            probes: [rarest(needle, ranked_offsets(needle)); MAX_PROBES],
            probes_added: 1,
            false_candidates: 0,
            counted_from: 0,
            block: 0..0,
            candidates: 0,
        }
    }

    pub(super) fn starts(&self) -> usize {
        self.haystack.len() - self.needle.len() + 1
    }

    pub(super) fn probe_count(&self) -> usize {
        self.probes_added.min(MAX_PROBES)
    }

    /// The attempt at `start` failed at `needle[mismatch]`.
    #[inline(always)]
    pub(super) fn learn_from_mismatch(&mut self, start: usize, mismatch: usize) {
        self.false_candidates += 1;
        let tolerated = (start - self.counted_from) / STARTS_PER_FALSE_CANDIDATE;
        if self.false_candidates <= tolerated + FALSE_CANDIDATES_BY_CHANCE {
            return;
        }
        let (needle, window) = (self.needle, &self.haystack[start..]);
        let probe = if self.probes_added < RARE_PROBES {
            let differing = ranked_offsets(needle).filter(|&at| window[at] != needle[at]);
            rarest(needle, once(mismatch).chain(differing))
        } else if self.probes_added == MAX_PROBES {
            // The mismatches have not helped, as when all are before the `b` of `a^i b a^j`. So take
            // a later one, at which the needle has a different byte. This is O(m), so only once.
            let differs_otherwise =
                |&at: &usize| needle[at] != needle[mismatch] && needle[at] != window[at];
            (mismatch..needle.len())
                .find(differs_otherwise)
                .unwrap_or(mismatch)
        } else {
            mismatch
        };
        self.probes[self.probes_added % MAX_PROBES] = probe;
        self.probes_added += 1;
        self.candidates &= self.mask(self.narrow(self.all(), &[probe], self.block.start));
        (self.false_candidates, self.counted_from) = (0, start);
    }

    /// The first candidate in `range`, or else the start to go on from. Whole blocks are tested, so
    /// either may lie beyond the range. The caller has ruled out all starts before the kept block.
    #[inline(always)]
    pub(super) fn first_candidate(&mut self, range: Range<usize>) -> ControlFlow<usize, usize> {
        let (mut start, end) = (range.start, range.end.min(self.starts()));
        while start < end {
            if start >= self.block.end {
                let (base, candidates) = self.scan(start..end);
                (self.block, self.candidates) = (base..base + Self::BLOCK, candidates);
            }
            start = start.max(self.block.start);
            let ahead = self.candidates >> (start - self.block.start);
            if ahead != 0 {
                return ControlFlow::Break(start + ahead.trailing_zeros() as usize);
            }
            start = self.block.end;
        }
        ControlFlow::Continue(start)
    }

    /// The first block that has a candidate, or else the last: its first start, and its candidates.
    #[inline(always)]
    fn scan(&self, range: Range<usize>) -> (usize, u128) {
        // A function of its own, and arrays of fixed length, keep the first probes in registers.
        self.simd.call(
            #[inline(always)]
            || match self.probes[..self.probe_count()] {
                [a, b, ref rest @ ..] => self.scan_with(&[a, b], rest, range),
                _ => self.scan_with(&[self.probes[0]], &[], range),
            },
        )
    }

    /// Most of the time is spent here. The `rest` of the probes test only the blocks that the
    /// `first` leave a candidate in.
    #[inline(always)]
    fn scan_with(&self, first: &[usize], rest: &[usize], range: Range<usize>) -> (usize, u128) {
        // Loads are faster from an aligned address, and the first probe's can be.
        let misalignment = self.haystack[range.start + first[0]..].as_ptr().addr() % S::LANES;
        let last_base = (range.end - 1).min(self.starts() - Self::BLOCK);
        let mut base = range.start.saturating_sub(misalignment);
        while base < last_base {
            let block = self.narrow(self.all(), first, base);
            if self.has_any(block) {
                let block = self.narrow(block, rest, base);
                if self.has_any(block) {
                    return (base, self.mask(block));
                }
            }
            base += Self::BLOCK;
        }
        let block = self.narrow(self.all(), first, last_base);
        (last_base, self.mask(self.narrow(block, rest, last_base)))
    }

    #[inline(always)]
    fn all(&self) -> Block<S> {
        [self.simd.splat(u8::MAX); VECTORS_PER_BLOCK]
    }

    /// Keeps the starts of the `block` from `base` at which every probe matches.
    #[inline(always)]
    fn narrow(&self, mut block: Block<S>, probes: &[usize], base: usize) -> Block<S> {
        let simd = self.simd;
        for &offset in probes {
            let wanted = simd.splat(self.needle[offset]);
            let bytes = &self.haystack[base + offset..][..Self::BLOCK];
            for (index, vector) in block.iter_mut().enumerate() {
                let found = simd.load(&bytes[index * S::LANES..]);
                *vector = simd.and(*vector, simd.equal(found, wanted));
            }
        }
        block
    }

    #[inline(always)]
    fn has_any(&self, [a, b, c, d]: Block<S>) -> bool {
        let simd = self.simd;
        simd.mask(simd.or(simd.or(a, b), simd.or(c, d))) != 0
    }

    #[inline(always)]
    fn mask(&self, block: Block<S>) -> u128 {
        let mut mask = 0;
        for (index, &vector) in block.iter().enumerate() {
            mask |= u128::from(self.simd.mask(vector)) << (index * S::LANES);
        }
        mask
    }
}

fn ranked_offsets(needle: &[u8]) -> Range<usize> {
    needle.len().saturating_sub(BYTES_RANKED)..needle.len()
}
