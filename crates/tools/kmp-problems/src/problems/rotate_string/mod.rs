//! 796: a rotation.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type};
use rotate_string_796::*;

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 796,
    crate_name: "rotate-string-796",
    title: id::title_796,
    old_slug: None,
    statement: id::statement_796,
    signature: Signature {
        method: "rotateString",
        parameters: &[
            Parameter::text("s", 1..=100),
            Parameter::text("goal", 1..=100),
        ],
        returns: Type::Boolean,
    },
    check: |_| Ok(()),
    examples: &["abcde cdeab", "abcde abced", "a aa"],
    telling_inputs: &["abcde cdeab", "aaab aaba", "abac abca"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |input| {
            brute_force::is_rotation(input[0].bytes(), input[1].bytes()).into()
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("builtin", "O(n)", "O(n)", |input| {
            builtin::is_rotation(input[0].text(), input[1].text()).into()
        }),
        Approach::new("kmp", "O(n)", "O(n)", |input| {
            kmp::is_rotation(input[0].bytes(), input[1].bytes()).into()
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};
