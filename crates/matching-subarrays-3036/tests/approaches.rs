//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use matching_subarrays_3036::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |nums, pattern| {
        brute_force::count_windows(&nums, &pattern) as i32
    }),
    ("kmp", Solution::count_matching_subarrays),
];
