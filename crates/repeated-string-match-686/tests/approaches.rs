//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use repeated_string_match_686::*;
use test_support::{comparisons, counted, watch};

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |a, b| {
        let copies = brute_force::fewest_copies(a.as_bytes(), b.as_bytes());
        copies.map_or(-1, |copies| copies as i32)
    }),
    ("builtin", |a, b| {
        builtin::fewest_copies(&a, &b).map_or(-1, |copies| copies as i32)
    }),
    ("kmp", Solution::repeated_string_match),
];

#[test]
fn kmp_makes_a_linear_number_of_comparisons() {
    let (a, b) = ("a".repeat(100), "a".repeat(99) + "b");
    let count = watch("kmp", &format!("a = {a:?}, b = {b:?}"), || {
        comparisons(|| kmp::fewest_copies(&counted(&a), &counted(&b)))
    });
    let (table, search) = (2 * 100, 2 * (100 + 100));
    assert!(count <= table + search, "{count} comparisons");
}
