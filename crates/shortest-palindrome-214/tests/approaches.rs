//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use shortest_palindrome_214::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |s| {
        let characters: Vec<char> = s.chars().collect();
        brute_force::make_palindrome(&characters).iter().collect()
    }),
    ("kmp", Solution::shortest_palindrome),
];
