//! 1910: removing a part until none is left.

mod cases;
mod mistakes;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type, Value};
use remove_occurrences_1910::*;

use crate::approach::{Approach, Hazard};
use crate::problem::{Problem, refuse_empty};
use crate::specification::Specification;

pub(super) static PROBLEM: Problem = Problem {
    number: 1910,
    crate_name: "remove-occurrences-1910",
    title: id::title_1910,
    old_slug: None,
    statement: id::statement_1910,
    signature: Signature {
        method: "removeOccurrences",
        parameters: &[
            Parameter::text("s", 1..=1000),
            Parameter::text("part", 1..=1000),
        ],
        returns: Type::Text,
    },
    check: |input| refuse_empty("part", &input[1]),
    examples: &["daabcbaabcbc abc", "axxxxyyyyb xy", "aabababa aba"],
    telling_inputs: &["daabcbaabcbc abc", "aabababa aba", "aaabb aab"],
    approaches: &[
        Approach::new("brute-force", "O(n·m)", "O(n)", |input| {
            left_by(input, brute_force::remove_all)
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(n + m)", |input| {
            left_by(input, kmp::remove_all)
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: Specification::SEARCH,
};

fn left_by(input: &[Value], remove_all: fn(&[u8], &[u8]) -> Vec<u8>) -> Value {
    String::from_utf8_lossy(&remove_all(input[0].bytes(), input[1].bytes()))
        .into_owned()
        .into()
}
