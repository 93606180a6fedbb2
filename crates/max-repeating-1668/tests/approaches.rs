//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use max_repeating_1668::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |sequence, word| {
        brute_force::most_copies(&sequence, &word) as i32
    }),
    ("kmp", Solution::max_repeating),
];
