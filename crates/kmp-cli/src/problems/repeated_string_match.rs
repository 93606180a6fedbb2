//! 686: the fewest copies that contain a string.

use repeated_string_match_686::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, on_bytes};

pub const PROBLEM: Problem = Problem {
    number: 686,
    crate_name: "repeated-string-match-686",
    title: "Repeated String Match",
    params: &["a", "b"],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(1)", |s| {
            on_bytes(s, brute_force::fewest_copies).into()
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(m)", |s| {
            on_bytes(s, kmp::fewest_copies).into()
        }),
    ],
    sources: sources::FILES,
};
