//! The KMP loop. After a mismatch it shifts the needle, as KMP does, and then jumps ahead to the
//! next candidate: a start that neither the skip nor the prefilter rules out.
//!
//! Why it is linear: every attempt moves `start` forward, so there are at most n. Like KMP, an
//! attempt compares only the bytes after those that are `matched`, so a byte is matched twice only
//! if a partial match was dropped. A jump drops at most `DROPPED_PER_START` bytes for each start
//! that it passes, which is O(n) in all, and the lazy table drops O(m) in all.
//!
//! A jump that is declined is looked for again after the next attempt, in constant time. The
//! prefilter has kept its block, and the skip did not move, since it moves further than such a jump.

use std::ops::ControlFlow::{Break, Continue};

use super::common_prefix::common_prefix;
use super::lazy_table::LazyTable;
use super::prefilter::Prefilter;
use super::simd::Simd;
use super::skip::{Skip, bad_character_shift};

/// Comparing this many bytes again is one vector's work, and so less than an attempt at one start.
const DROPPED_PER_START: usize = 32;

/// The first match at `start` or later. The needle is not empty, and the haystack has at least
/// `LONGEST_BLOCK` starts.
#[inline(always)]
pub(super) fn find<S: Simd>(
    simd: S,
    haystack: &[u8],
    needle: &[u8],
    mut start: usize,
) -> Option<usize> {
    let mut prefilter = Prefilter::new(simd, haystack, needle);
    let mut skip = Skip::new(haystack, needle);
    let mut table = LazyTable::new(needle);
    let mut matched: usize = 0; // haystack[start..] begins with needle[..matched].
    loop {
        let candidate = next_candidate(&mut prefilter, &mut skip, start)?;
        // A jump that is too short to pay for dropping the partial match is declined. KMP then
        // makes an attempt that must fail, but whose shift keeps what is matched.
        if candidate - start >= matched.div_ceil(DROPPED_PER_START) {
            (start, matched) = (candidate, 0);
        }
        matched += common_prefix(simd, &haystack[start + matched..], &needle[matched..]);
        if matched == needle.len() {
            return Some(start);
        }
        prefilter.learn_from_mismatch(start, matched);
        (start, matched) = match table.shift(matched) {
            Some(shift) => (start + shift, matched.saturating_sub(shift)),
            None => {
                let byte = haystack[start + matched];
                let shift = bad_character_shift(simd, &needle[..matched], byte);
                (start + shift, 0)
            }
        };
    }
}

#[inline(always)]
fn next_candidate<S: Simd>(
    prefilter: &mut Prefilter<S>,
    skip: &mut Skip,
    mut start: usize,
) -> Option<usize> {
    while start < prefilter.starts() {
        let to_scan = skip.advance(start, prefilter.probe_count());
        match prefilter.first_candidate(to_scan) {
            Break(candidate) => return Some(candidate),
            Continue(next) => start = next,
        }
    }
    None
}
