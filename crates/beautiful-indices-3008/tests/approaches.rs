//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use beautiful_indices_3008::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |s, a, b, k| {
        let starts = brute_force::starts_near(s.as_bytes(), a.as_bytes(), b.as_bytes(), k as usize);
        starts.into_iter().map(|start| start as i32).collect()
    }),
    ("kmp", Solution::beautiful_indices),
];
