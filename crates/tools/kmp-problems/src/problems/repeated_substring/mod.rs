//! 459: one block repeated.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type};
use repeated_substring_459::*;

use crate::approach::Approach;
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 459,
    crate_name: "repeated-substring-459",
    title: id::title_459,
    old_slug: None,
    statement: id::statement_459,
    signature: Signature {
        method: "repeatedSubstringPattern",
        parameters: &[Parameter::text("s", 1..=10_000)],
        returns: Type::Boolean,
    },
    check: |_| Ok(()),
    examples: &["abab", "aba", "abcabcabcabc"],
    telling_inputs: &["abcabcabcabc", "ababa", "abaababaab"],
    approaches: &[
        Approach::new("brute-force", "O(n·d)", "O(1)", |input| {
            brute_force::is_repeated(input[0].bytes()).into()
        }),
        Approach::new("doubling", "O(n)", "O(n)", |input| {
            doubling::is_repeated(input[0].text()).into()
        }),
        Approach::new("kmp", "O(n)", "O(n)", |input| {
            kmp::is_repeated(input[0].bytes()).into()
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};
