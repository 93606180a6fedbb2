//! The naive search in SIMD: every byte of the needle against a vector of starts, with no set-up.
//! It finishes a short haystack of near-matches sooner than the prefilter could learn its probes.
//!
//! It makes up to m comparisons for each vector of starts, so it is used only where that comes to
//! at most `MAX_COMPARISONS`, a constant.

use std::ops::Range;

use super::simd::Simd;

/// This many comparisons of vectors take about as long as learning a dozen probes.
const MAX_COMPARISONS: usize = 1200;

#[inline(always)]
pub(super) fn is_cheap<S: Simd>(needle: &[u8], starts: Range<usize>) -> bool {
    let vectors = starts.len().div_ceil(S::LANES);
    vectors.saturating_mul(needle.len()) <= MAX_COMPARISONS
}

/// The first match in `starts`. `starts.end >= LANES`, and no earlier start is a match.
#[inline(always)]
pub(super) fn find<S: Simd>(
    simd: S,
    haystack: &[u8],
    needle: &[u8],
    starts: Range<usize>,
) -> Option<usize> {
    let last_base = starts.end - S::LANES;
    for base in starts.step_by(S::LANES) {
        // The last vector overlaps the one before it.
        let base = base.min(last_base);
        let covered = &haystack[base..][..needle.len() + S::LANES - 1];
        let mut candidates = simd.splat(u8::MAX);
        for (bytes, &wanted) in covered.windows(S::LANES).zip(needle) {
            candidates = simd.and(candidates, simd.equal(simd.load(bytes), simd.splat(wanted)));
            if simd.mask(candidates) == 0 {
                break;
            }
        }
        let matches = simd.mask(candidates);
        if matches != 0 {
            return Some(base + matches.trailing_zeros() as usize);
        }
    }
    None
}
