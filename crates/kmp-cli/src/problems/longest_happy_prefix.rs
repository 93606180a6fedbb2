//! 1392: the longest border.

use longest_happy_prefix_1392::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem};
use crate::answer::Answer;

pub const PROBLEM: Problem = Problem {
    number: 1392,
    crate_name: "longest-happy-prefix-1392",
    title: "Longest Happy Prefix",
    params: &["s"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |s| {
            prefix(s[0], brute_force::longest_border)
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |s| prefix(s[0], kmp::longest_border)),
    ],
    sources: sources::FILES,
};

fn prefix(s: &str, longest_border: fn(&[u8]) -> usize) -> Answer {
    Answer::Text(s[..longest_border(s.as_bytes())].into())
}
