//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use longest_happy_prefix_1392::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |s| {
        s[..brute_force::longest_border(s.as_bytes())].into()
    }),
    ("kmp", Solution::longest_prefix),
];
