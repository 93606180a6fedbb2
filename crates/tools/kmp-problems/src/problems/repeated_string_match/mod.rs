//! 686: the fewest copies that contain a string.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type};
use repeated_string_match_686::*;

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 686,
    crate_name: "repeated-string-match-686",
    title: id::title_686,
    old_slug: None,
    statement: id::statement_686,
    signature: Signature {
        method: "repeatedStringMatch",
        parameters: &[
            Parameter::text("a", 1..=10_000),
            Parameter::text("b", 1..=10_000),
        ],
        returns: Type::Integer,
    },
    check: |_| Ok(()),
    examples: &["abcd cdabcdab", "a aa", "ab ac"],
    telling_inputs: &["abcd cdabcdab", "abc cabca", "ab aabb"],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(1)", |input| {
            brute_force::fewest_copies(input[0].bytes(), input[1].bytes()).into()
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("builtin", "O(n + m)", "O(n + m)", |input| {
            builtin::fewest_copies(input[0].text(), input[1].text()).into()
        }),
        Approach::new("kmp", "O(n + m)", "O(m)", |input| {
            kmp::fewest_copies(input[0].bytes(), input[1].bytes()).into()
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};
