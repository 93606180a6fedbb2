//! 1071: the longest block of two strings.

mod blocks;
mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use gcd_of_strings_1071::*;
use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};

use crate::approach::Approach;
use crate::problem::{Problem, refuse_empty};

pub(super) static PROBLEM: Problem = Problem {
    number: 1071,
    crate_name: "gcd-of-strings-1071",
    title: id::title_1071,
    old_slug: None,
    statement: id::statement_1071,
    signature: Signature {
        method: "gcdOfStrings",
        parameters: &[
            Parameter::capitals("str1", 1..=1000),
            Parameter::capitals("str2", 1..=1000),
        ],
        returns: Type::Text,
    },
    check: |input| refuse_empty("str1", &input[0]).and(refuse_empty("str2", &input[1])),
    examples: &["ABCABC ABC", "ABABAB ABAB", "LEET CODE"],
    telling_inputs: &["ABABAB ABAB", "AAAAAA AAAA", "ABA BAB", "AAAAAB AAA"],
    approaches: &[
        Approach::new("brute-force", "O((n + m)·d)", "O(1)", |input| {
            block(input, brute_force::longest_block)
        }),
        Approach::new("concatenation", "O(n + m)", "O(1)", |input| {
            block(input, concatenation::longest_block)
        }),
        Approach::new("kmp", "O(n + m)", "O(n + m)", |input| {
            block(input, kmp::longest_block)
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

fn block(input: &[Value], longest_block: fn(&[u8], &[u8]) -> usize) -> Value {
    let length = longest_block(input[0].bytes(), input[1].bytes());
    input[0].text()[..length].into()
}
