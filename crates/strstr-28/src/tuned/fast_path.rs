//! Tests three of the needle's bytes on a vector of starts at a time. It has no set-up, so it wins
//! when the haystack is short or the match is early.
//!
//! It gives up after a few attempts, each O(m), unless the haystack is too short for one block of
//! the prefilter. So it makes at most `LONGEST_BLOCK` of them. From the second failure on,
//! it hands over to `naive` if that is cheap.

use std::ops::Range;

use super::common_prefix::common_prefix;
use super::naive;
use super::prefilter::LONGEST_BLOCK;
use super::simd::Simd;
use super::skip::{bad_character_shift, bad_character_skip};

/// The needle's first, middle and last bytes are tested on a whole vector of starts.
const PROBES: usize = 3;
/// Past this many starts, the prefilter's better probes repay the time that it takes to find them.
const MAX_STARTS: usize = 4096;
/// A needle of one byte has no probes to choose, so the prefilter's faster loop pays sooner.
const MAX_STARTS_FOR_ONE_BYTE: usize = 256;
/// One failed attempt is usual in any text.
const FAILURES_BY_CHANCE: usize = 1;
/// This many failed attempts take about as long as finding better probes.
const MAX_FAILURES: usize = 6;

pub(super) enum Outcome {
    Found(usize),
    Absent,
    /// No earlier start is a match, and the haystack has at least `LONGEST_BLOCK` starts.
    GaveUpAt(usize),
}

/// The haystack's bytes that a probe meets, one for each start, and the byte that it wants.
type Probe<'a> = (&'a [u8], u8);

#[inline(always)]
pub(super) fn find<S: Simd>(simd: S, haystack: &[u8], needle: &[u8]) -> Outcome {
    let (max_starts, last) = match needle.len() {
        0 => return Outcome::Found(0),
        1 => (MAX_STARTS_FOR_ONE_BYTE, 0),
        len => (MAX_STARTS, len - 1),
    };
    let starts = haystack.len().saturating_sub(last);
    if starts < S::LANES {
        return one_at_a_time(simd, haystack, needle, starts);
    }
    let end = starts.min(max_starts);
    // The middle is odd, since in Cyrillic or Greek the bytes at even offsets are nearly all alike.
    let middle = last.min((last / 2) | 1);
    let probe = |offset: usize| (&haystack[offset..][..end], needle[offset]);
    let mut probes = [probe(0), probe(middle), probe(last)];

    let (mut start, mut failures) = (0, 0);
    while let Some(candidate) = first_candidate(simd, probes, start..end) {
        if needle.len() <= PROBES {
            return Outcome::Found(candidate);
        }
        let window = &haystack[candidate..];
        let matched = common_prefix(simd, window, needle);
        if matched == needle.len() {
            return Outcome::Found(candidate);
        }
        let byte = window[matched];
        start = candidate + bad_character_shift(simd, &needle[..matched], byte);
        start = bad_character_skip(haystack, needle, start, byte);
        // Where one attempt failed, the next is likely to.
        probes[1] = probe(matched);
        failures += 1;
        if failures > FAILURES_BY_CHANCE && naive::is_cheap::<S>(needle, start..starts) {
            let found = simd.call(
                #[inline(always)]
                move || naive::find(simd, haystack, needle, start..starts),
            );
            return found.map_or(Outcome::Absent, Outcome::Found);
        }
        if failures >= MAX_FAILURES && starts >= LONGEST_BLOCK {
            return Outcome::GaveUpAt(start);
        }
    }
    if end < starts {
        Outcome::GaveUpAt(end.max(start))
    } else {
        Outcome::Absent
    }
}

#[inline(always)]
fn one_at_a_time<S: Simd>(simd: S, haystack: &[u8], needle: &[u8], starts: usize) -> Outcome {
    let last = needle.len() - 1;
    for start in 0..starts {
        if haystack[start + last] == needle[last]
            && common_prefix(simd, &haystack[start..], needle) == needle.len()
        {
            return Outcome::Found(start);
        }
    }
    Outcome::Absent
}

#[inline(always)]
fn first_candidate<S: Simd>(
    simd: S,
    probes: [Probe; PROBES],
    starts: Range<usize>,
) -> Option<usize> {
    let (mut base, last_base) = (starts.start, starts.end - S::LANES);
    while base < last_base {
        let candidates = test_vector(simd, probes, base);
        if candidates != 0 {
            return Some(base + candidates.trailing_zeros() as usize);
        }
        base += S::LANES;
    }
    if base >= starts.end {
        return None;
    }
    // The last vector overlaps the one before it.
    let candidates = test_vector(simd, probes, last_base) >> (base - last_base);
    (candidates != 0).then(|| base + candidates.trailing_zeros() as usize)
}

/// Bit `i` is set if all the probes match at the start `base + i`.
#[inline(always)]
fn test_vector<S: Simd>(simd: S, probes: [Probe; PROBES], base: usize) -> u32 {
    let mut all = simd.splat(u8::MAX);
    for (bytes, wanted) in probes {
        all = simd.and(
            all,
            simd.equal(simd.load(&bytes[base..]), simd.splat(wanted)),
        );
    }
    simd.mask(all)
}
