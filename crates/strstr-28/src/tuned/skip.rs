//! The skip, as in Horspool's search: no match covers a byte that the needle lacks, or a q-gram (Q
//! bytes in a row) that it lacks. So one lookup, of the end of a window, can rule out m - Q + 1
//! starts or more.
//!
//! Its tables take O(m), once. After that each lookup takes constant time, and either moves forward
//! or hands over to the prefilter.

use std::ops::Range;

use super::prefilter::STARTS_PER_FALSE_CANDIDATE;
use super::simd::Simd;

/// A q-gram is read as one `u64`. Even DNA has 65,536 different ones.
const Q: usize = size_of::<u64>();
/// 4096 slots stay mostly empty for needles of up to a thousand bytes, and fit the fastest cache.
const HASH_BITS: u32 = 12;
/// 2^64 over the golden ratio, for Fibonacci hashing.
const HASH_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

// Costs are in the time that one probe of the prefilter takes on one start.

/// One lookup at the end of a window.
const LOOKUP_COST: usize = 128;
/// Putting one byte of the needle in the tables.
const COST_PER_BYTE: usize = 64;
/// Allocating and clearing them.
const EMPTY_TABLES_COST: usize = 4096;

/// The starts that the prefilter gets before the skip is tried again. The number doubles while
/// skipping gains little, so that a useless skip costs next to nothing.
const SHORTEST_SCAN: usize = 64;
const LONGEST_SCAN: usize = 16 * 1024;

/// With a shorter needle, vectors pass over the haystack faster than `bad_character_skip` does.
const SHORTEST_TO_SKIP_BY: usize = 9;

pub(super) struct Skip<'a> {
    haystack: &'a [u8],
    needle: &'a [u8],
    /// They are built once scanning the rest of the haystack would cost more than is `unpaid`.
    tables: Option<Box<Tables>>,
    /// Their cost, less what false candidates have cost so far.
    unpaid: usize,
    scan_len: usize,
}

/// What the needle has.
struct Tables {
    bytes: [bool; 256],
    q_grams: [bool; 1 << HASH_BITS],
}

impl<'a> Skip<'a> {
    pub(super) fn new(haystack: &'a [u8], needle: &'a [u8]) -> Self {
        let filling = needle.len().saturating_mul(COST_PER_BYTE);
        Self {
            haystack,
            needle,
            tables: None,
            unpaid: filling.saturating_add(EMPTY_TABLES_COST),
            scan_len: SHORTEST_SCAN,
        }
    }

    /// Skips from `start` if m starts would cost the prefilter more than a lookup. The result is
    /// the starts that the prefilter should test next.
    #[inline(always)]
    pub(super) fn advance(&mut self, start: usize, probe_count: usize) -> Range<usize> {
        let len = self.needle.len();
        if len < Q || len.saturating_mul(probe_count) < LOOKUP_COST {
            return start..usize::MAX;
        }
        if self.tables.is_none() {
            // The search has cost about one false candidate for each call, and scanning the rest
            // would cost `probe_count` for each start.
            self.unpaid = self.unpaid.saturating_sub(STARTS_PER_FALSE_CANDIDATE);
            if self.haystack.len() - start < self.unpaid / probe_count {
                return start..usize::MAX;
            }
        }
        let tables = self.tables.get_or_insert_with(|| Tables::of(self.needle));
        let landed = tables.skip(self.haystack, len, start);
        self.scan_len = if landed - start >= self.scan_len {
            SHORTEST_SCAN
        } else {
            LONGEST_SCAN.min(2 * self.scan_len)
        };
        landed..landed + self.scan_len
    }
}

impl Tables {
    fn of(needle: &[u8]) -> Box<Self> {
        let mut tables = Box::new(Self {
            bytes: [false; 256],
            q_grams: [false; 1 << HASH_BITS],
        });
        for &byte in needle {
            tables.bytes[usize::from(byte)] = true;
        }
        for q_gram in needle.windows(Q) {
            tables.q_grams[hash(q_gram)] = true;
        }
        tables
    }

    /// Passes over starts for as long as a lookup at the end of the window rules them out.
    fn skip(&self, haystack: &[u8], len: usize, start: usize) -> usize {
        let mut end = start + len;
        // Two loops, since in one the processor could not predict which rule applies next.
        while end <= haystack.len() && !self.bytes[usize::from(haystack[end - 1])] {
            end += len;
        }
        while end <= haystack.len() && !self.q_grams[hash(&haystack[end - Q..end])] {
            end += len - Q + 1;
        }
        end - len
    }
}

fn hash(q_gram: &[u8]) -> usize {
    let word = u64::from_le_bytes(q_gram.try_into().expect("it has Q bytes"));
    (word.wrapping_mul(HASH_MULTIPLIER) >> (u64::BITS - HASH_BITS)) as usize
}

/// The skip with no tables, for the `byte` on which an attempt has just failed. If the needle lacks
/// it, this passes whole windows for as long as each ends with it, and gives the start to go on from.
/// That is all that `a^m` needs in `a^(m-1) b` repeated. It takes O(m), and O(1) for each window.
#[inline(always)]
pub(super) fn bad_character_skip(
    haystack: &[u8],
    needle: &[u8],
    mut start: usize,
    byte: u8,
) -> usize {
    let len = needle.len();
    let ends_with_it = |start: usize| haystack.get(start + len - 1) == Some(&byte);
    if len >= SHORTEST_TO_SKIP_BY && ends_with_it(start) && !needle.contains(&byte) {
        while ends_with_it(start) {
            start += len;
        }
    }
    start
}

/// The bad-character rule, for a `byte` that failed to match after a `prefix` of the needle: the
/// shift that brings the prefix's last copy of the byte under it, or else the whole prefix past it.
/// It takes time in proportion to the shift.
#[inline(always)]
pub(super) fn bad_character_shift<S: Simd>(simd: S, prefix: &[u8], byte: u8) -> usize {
    let mut unread = prefix.len();
    for vector in prefix.rchunks_exact(S::LANES) {
        if simd.mask(simd.equal(simd.load(vector), simd.splat(byte))) != 0 {
            break;
        }
        unread -= S::LANES;
    }
    match prefix[..unread].iter().rposition(|&other| other == byte) {
        Some(copy) => prefix.len() - copy,
        None => prefix.len() + 1,
    }
}
