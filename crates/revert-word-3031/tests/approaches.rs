//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use revert_word_3031::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |word, k| {
        brute_force::fewest_rounds(word.as_bytes(), k as usize) as i32
    }),
    ("kmp", Solution::minimum_time_to_initial_state),
];
