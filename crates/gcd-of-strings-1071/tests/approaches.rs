//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod cases;

use gcd_of_strings_1071::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |a, b| {
        block(brute_force::longest_block, a, b)
    }),
    ("concatenation", |a, b| {
        block(concatenation::longest_block, a, b)
    }),
    ("kmp", Solution::gcd_of_strings),
];

fn block(longest_block: fn(&[u8], &[u8]) -> usize, str1: String, str2: String) -> String {
    let length = longest_block(str1.as_bytes(), str2.as_bytes());
    str1[..length].to_string()
}
