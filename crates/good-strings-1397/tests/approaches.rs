//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use good_strings_1397::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |_, s1, s2, evil| {
        brute_force::count_good(s1.as_bytes(), s2.as_bytes(), evil.as_bytes()) as i32
    }),
    ("kmp", Solution::find_good_strings),
];
