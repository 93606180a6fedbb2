//! Every path against the oracle: AVX2 where there is one, SSE2 or NEON, and the portable code.

use pretty_assertions::assert_eq;

use super::inputs::Rng;
use crate::tuned::prefilter::LONGEST_BLOCK;
use crate::tuned::simd::Baseline;
use crate::tuned::simd::portable::Portable;
use crate::tuned::{self, kmp_loop, search_with};

/// Both sides of each size that `tuned` works in.
const EDGES: [usize; 22] = [
    1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 18, 31, 32, 33, 63, 64, 65, 127, 128, 129,
];

fn check(haystack: &[u8], needle: &[u8]) {
    // Each fills an allocation of its own, so that a sanitizer sees a read past either end.
    let (haystack, needle) = (&*Box::<[u8]>::from(haystack), &*Box::<[u8]>::from(needle));
    let oracle = haystack
        .windows(needle.len())
        .position(|window| window == needle);
    let found = [
        tuned::find(haystack, needle),
        tuned::search::<false>(haystack, needle),
        search_with(Portable, haystack, needle),
    ];
    assert_eq!(found, [oracle; 3], "{needle:?} in {haystack:?}");
    // The fast path answers most short inputs, which would leave the loop little to be tested on.
    if haystack.len() + 1 >= needle.len() + LONGEST_BLOCK {
        let found = kmp_loop::find(Baseline, haystack, needle, 0);
        assert_eq!(found, oracle, "{needle:?} in {haystack:?}");
    }
}

#[test]
fn agrees_with_the_oracle_around_every_block_size() {
    let mut rng = Rng(28);
    for len in EDGES {
        for starts in EDGES {
            let needle = rng.needle(len);
            let mut haystack = rng.near_matches(&needle, starts - 1 + len);
            check(&haystack, &needle);
            haystack[starts - 1..].copy_from_slice(&needle);
            check(&haystack, &needle);
        }
    }
}

#[test]
fn agrees_with_the_oracle_after_many_near_matches() {
    let mut rng = Rng(1977);
    for len in EDGES.repeat(12) {
        let (needle, before) = (rng.needle(len), rng.below(1500));
        check(
            &[
                rng.near_matches(&needle, before),
                needle.clone(),
                vec![1; rng.below(99)],
            ]
            .concat(),
            &needle,
        );
    }
}

#[test]
fn finds_a_match_at_every_start_among_other_characters() {
    for start in 0..=300 {
        let mut haystack = [b'.'; 310];
        haystack[start..start + 10].copy_from_slice(b"0123456789");
        assert_eq!(tuned::find(&haystack, b"0123456789"), Some(start));
    }
}

/// Stretches that can be skipped, for a byte or a q-gram that the needle lacks, between near-matches.
fn check_skips(rounds: usize) {
    let mut rng = Rng(17);
    for _ in 0..rounds {
        let longest = [20, 70, 300][rng.below(3)];
        let len = 1 + rng.below(longest);
        let (needle, mut haystack) = (rng.needle(len), Vec::new());
        for _ in 0..rng.below(12) {
            let block = match rng.below(4) {
                0 => [&needle[..len - 1], &[7]].concat(),
                1 => vec![7; rng.below(len) + 1],
                2 => vec![rng.character(); len],
                _ => rng.near_matches(&needle, len),
            };
            haystack.extend(block.repeat(rng.below(40)));
        }
        haystack.extend(
            [
                needle.repeat(rng.below(4).min(1)),
                vec![7; rng.below(2) * rng.below(999)],
            ]
            .concat(),
        );
        check(&haystack, &needle);
    }
}

#[test]
fn agrees_with_the_oracle_after_skips() {
    check_skips(60);
}

#[test]
#[ignore = "a long sweep"]
fn agrees_with_the_oracle_after_many_more() {
    check_skips(10_000);
}

/// A haystack of every length, on both sides of where the fast path gives up, with the needle at its
/// very end, and then with the needle's last byte missing.
#[test]
#[ignore = "a long sweep"]
fn agrees_with_the_oracle_at_the_ends_of_the_buffers() {
    let mut rng = Rng(64);
    for before in (0..420).chain(4080..4240) {
        for len in EDGES {
            let needle = rng.needle(len);
            let filler = match rng.below(2) {
                0 => vec![7; before],
                _ => rng.near_matches(&[&needle[..], &[7]].concat(), before),
            };
            let haystack = [filler, needle.clone()].concat();
            check(&haystack, &needle);
            check(&haystack[..haystack.len() - 1], &needle);
        }
    }
}
