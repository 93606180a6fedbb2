//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use remove_occurrences_1910::*;
use test_support::{comparisons, counted, watch};

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |s, part| {
        String::from_utf8(brute_force::remove_all(s.as_bytes(), part.as_bytes())).unwrap()
    }),
    ("kmp", Solution::remove_occurrences),
];

/// Each removal brings back a long match, which the next character then falls all the way from.
#[test]
fn kmp_stays_linear_though_removals_restore_long_matches() {
    let part = "a".repeat(30) + "b";
    let s = "a".repeat(30) + &format!("{part}c").repeat(20);
    let count = watch("kmp", &format!("s = {s:?}, part = {part:?}"), || {
        comparisons(|| kmp::remove_all(&counted(&s), &counted(&part)))
    });
    assert!(count <= 3 * s.len() + 2 * part.len(), "{count} comparisons");
}
