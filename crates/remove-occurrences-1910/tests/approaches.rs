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

#[test]
fn kmp_makes_a_linear_number_of_comparisons() {
    let part = "a".repeat(30) + "b";
    let s = "a".repeat(30) + &format!("{part}c").repeat(20);
    let count = watch("kmp", &format!("s = {s:?}, part = {part:?}"), || {
        comparisons(|| kmp::remove_all(&counted(&s), &counted(&part)))
    });
    assert!(count <= 2 * (s.len() + part.len()), "{count} comparisons");
}
