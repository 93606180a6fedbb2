//! 3031: the rounds that give a word back.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};
use revert_word_3031::*;

use crate::approach::{Approach, Hazard};
use crate::problem::Problem;

pub(super) static PROBLEM: Problem = Problem {
    number: 3031,
    crate_name: "revert-word-3031",
    title: id::title_3031,
    old_slug: None,
    statement: id::statement_3031,
    signature: Signature {
        method: "minimumTimeToInitialState",
        parameters: &[
            Parameter::text("word", 1..=1_000_000),
            Parameter::integer("k", 1..=1_000_000),
        ],
        returns: Type::Integer,
    },
    check: |_| Ok(()),
    examples: &["abacaba 3", "abacaba 4", "abcbabcd 2"],
    telling_inputs: &["abacaba 3", "abacaba 4", "abcbabcd 2"],
    approaches: &[
        Approach::new("brute-force", "O(n²/k)", "O(1)", |input| {
            rounds(input, brute_force::fewest_rounds)
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n)", "O(n)", |input| {
            rounds(input, kmp::fewest_rounds)
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};

fn rounds(input: &[Value], fewest_rounds: fn(&[char], usize) -> usize) -> Value {
    fewest_rounds(
        &Vec::from_iter(input[0].text().chars()),
        input[1].integer() as usize,
    )
    .into()
}
