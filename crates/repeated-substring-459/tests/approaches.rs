//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use repeated_substring_459::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |s| brute_force::is_repeated(s.as_bytes())),
    ("doubling", |s| doubling::is_repeated(&s)),
    ("kmp", Solution::repeated_substring_pattern),
];
