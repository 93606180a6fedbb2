//! `tuned`, as a whole and part by part. Its parts are private, so they are compiled in here too.

#[path = "../../src/tuned/brute_force.rs"]
mod brute_force;
#[path = "../../src/tuned/common_prefix.rs"]
mod common_prefix;
#[path = "../../src/tuned/kmp_loop.rs"]
mod kmp_loop;
#[path = "../../src/tuned/lazy_table.rs"]
mod lazy_table;
#[path = "../../src/tuned/naive.rs"]
mod naive;
#[path = "../../src/tuned/prefilter.rs"]
mod prefilter;
#[path = "../../src/tuned/rare_bytes.rs"]
mod rare_bytes;
#[allow(dead_code, unused_imports)]
#[path = "../../src/tuned/simd.rs"]
mod simd;
#[path = "../../src/tuned/skip.rs"]
mod skip;

mod inputs;
mod oracle;
mod parts;
mod work;

/// The parts joined as in the library, but on any `Simd`.
fn find_with(simd: impl simd::Simd, haystack: &[u8], needle: &[u8]) -> Option<usize> {
    match brute_force::find(simd, haystack, needle) {
        brute_force::Outcome::Found(start) => Some(start),
        brute_force::Outcome::Absent => None,
        brute_force::Outcome::GaveUpAt(start) => kmp_loop::find(simd, haystack, needle, start),
    }
}
