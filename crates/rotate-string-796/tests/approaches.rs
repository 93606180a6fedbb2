//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use rotate_string_796::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |s, goal| {
        brute_force::is_rotation(s.as_bytes(), goal.as_bytes())
    }),
    ("builtin", |s, goal| builtin::is_rotation(&s, &goal)),
    ("kmp", Solution::rotate_string),
];
