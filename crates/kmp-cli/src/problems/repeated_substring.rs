//! 459: one block repeated.

use repeated_substring_459::*;

use super::{Approach, Problem};
use crate::answer::Answer::Flag;

pub const PROBLEM: Problem = Problem {
    number: 459,
    crate_name: "repeated-substring-459",
    title: "Repeated Substring Pattern",
    params: &["s"],
    approaches: &[
        Approach::new("brute-force", "O(n·d)", "O(1)", |s| {
            Flag(brute_force::is_repeated(s[0].as_bytes()))
        }),
        Approach::new("doubling", "O(n)", "O(n)", |s| {
            Flag(doubling::is_repeated(s[0]))
        }),
        Approach::new("kmp", "O(n)", "O(n)", |s| {
            Flag(kmp::is_repeated(s[0].as_bytes()))
        }),
    ],
    sources: sources::FILES,
};
