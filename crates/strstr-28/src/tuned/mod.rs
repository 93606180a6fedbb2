//! KMP for speed: SIMD rules out most starts, and KMP keeps the worst case linear. Learn `kmp`
//! first; this is not for a whiteboard.
//!
//! A start is an index at which the needle might begin, and an attempt compares the needle there.
//! `fast_path` tries the first starts, since it needs no set-up. When it gives up, `naive`
//! finishes if little of the haystack is left. If more is left, `kmp_loop` does, and drives the
//! `prefilter`, the `skip` and the `lazy_table`.

mod common_prefix;
mod fast_path;
mod kmp_loop;
mod lazy_table;
mod naive;
mod prefilter;
mod rare_bytes;
mod simd;
mod skip;

use self::fast_path::Outcome;
use self::simd::{Baseline, Simd};

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time and O(m) space.
pub fn find(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    search::<true>(haystack, needle)
}

/// With `AVX2` false, it runs as on a processor that has none.
#[doc(hidden)]
#[inline(always)]
pub fn search<const AVX2: bool>(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = simd::Avx2::detect() {
        let fills_a_vector = haystack.len() + 1 >= needle.len() + simd::Avx2::LANES;
        if AVX2 && fills_a_vector {
            return avx2.call(
                #[inline(always)]
                move || search_with(avx2, haystack, needle),
            );
        }
    }
    Baseline.call(
        #[inline(always)]
        move || search_with(Baseline, haystack, needle),
    )
}

#[inline(always)]
fn search_with<S: Simd>(simd: S, haystack: &[u8], needle: &[u8]) -> Option<usize> {
    match fast_path::find(simd, haystack, needle) {
        Outcome::Found(start) => Some(start),
        Outcome::Absent => None,
        Outcome::GaveUpAt(start) => simd.call(
            #[inline(always)]
            move || kmp_loop::find(simd, haystack, needle, start),
        ),
    }
}

#[cfg(test)]
mod tests;
