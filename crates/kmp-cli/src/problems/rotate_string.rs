//! 796: a rotation.

use rotate_string_796::*;

use super::Hazard::QuadraticTime;
use super::{Approach, Problem, on_bytes};
use crate::answer::Answer::Flag;

pub const PROBLEM: Problem = Problem {
    number: 796,
    crate_name: "rotate-string-796",
    title: "Rotate String",
    params: &["s", "goal"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |s| {
            Flag(on_bytes(s, brute_force::is_rotation))
        })
        .beware(QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |s| {
            Flag(on_bytes(s, kmp::is_rotation))
        }),
    ],
    sources: sources::FILES,
};
