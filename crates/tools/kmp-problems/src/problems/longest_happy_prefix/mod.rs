//! 1392: the longest border.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};
use longest_happy_prefix_1392::*;

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 1392,
    crate_name: "longest-happy-prefix-1392",
    title: id::title_1392,
    old_slug: None,
    statement: id::statement_1392,
    signature: Signature {
        method: "longestPrefix",
        parameters: &[Parameter::text("s", 1..=100_000)],
        returns: Type::Text,
    },
    check: |_| Ok(()),
    examples: &["level", "ababab", "a"],
    telling_inputs: &["ababab", "aabaaab", "abacabad"],
    approaches: &[
        Approach::new("brute-force", "O(n²)", "O(1)", |input| {
            prefix(input, brute_force::longest_border)
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |input| {
            prefix(input, kmp::longest_border)
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

fn prefix(input: &[Value], longest_border: fn(&[u8]) -> usize) -> Value {
    input[0].text()[..longest_border(input[0].bytes())].into()
}
