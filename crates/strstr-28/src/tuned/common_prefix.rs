//! An attempt's comparison, many bytes at a time. It reads at most one vector past the mismatch.

use super::simd::Simd;

/// The length of the longest common prefix.
#[inline(always)]
pub(super) fn common_prefix<S: Simd>(simd: S, a: &[u8], b: &[u8]) -> usize {
    let len = a.len().min(b.len());
    if len < S::LANES {
        return by_words(a, b);
    }
    let mut at = 0;
    loop {
        // The last vector overlaps the one before it.
        at = at.min(len - S::LANES);
        let equal = simd.equal(simd.load(&a[at..]), simd.load(&b[at..]));
        let run = simd.mask(equal).trailing_ones() as usize;
        if run < S::LANES || at + run == len {
            return at + run;
        }
        at += S::LANES;
    }
}

#[inline(always)]
fn by_words(a: &[u8], b: &[u8]) -> usize {
    let mut at = 0;
    while let (Some(&a), Some(&b)) = (a[at..].first_chunk(), b[at..].first_chunk()) {
        match u64::from_le_bytes(a) ^ u64::from_le_bytes(b) {
            0 => at += size_of::<u64>(),
            difference => return at + (difference.trailing_zeros() / u8::BITS) as usize,
        }
    }
    let rest = a[at..].iter().zip(&b[at..]);
    at + rest.take_while(|(a, b)| a == b).count()
}
