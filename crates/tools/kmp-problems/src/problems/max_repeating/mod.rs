//! 1668: the most copies of a word in a row.

mod cases;
mod mistakes;
mod specification;
mod trace;
mod why;

use kmp_messages::id;
use kmp_values::{Parameter, Signature, Type};
use max_repeating_1668::*;

use crate::approach::{Approach, Hazard};
use crate::problem::{Problem, refuse_empty};

pub(super) static PROBLEM: Problem = Problem {
    number: 1668,
    crate_name: "max-repeating-1668",
    title: id::title_1668,
    old_slug: None,
    statement: id::statement_1668,
    signature: Signature {
        method: "maxRepeating",
        parameters: &[
            Parameter::text("sequence", 1..=100),
            Parameter::text("word", 1..=100),
        ],
        returns: Type::Integer,
    },
    check: |input| refuse_empty("word", &input[1]),
    examples: &["ababc ab", "ababc ba", "ababc ac"],
    telling_inputs: &["ababaaba aba", "abxabab ab", "aaaaa aa"],
    approaches: &[
        Approach::new("brute-force", "O(n²/m)", "O(n + m)", |input| {
            brute_force::most_copies(input[0].text(), input[1].text()).into()
        })
        .beware(Hazard::QuadraticTime),
        Approach::new("kmp", "O(n + m)", "O(n + m)", |input| {
            kmp::most_copies(input[0].bytes(), input[1].bytes()).into()
        })
        .traced(trace::narrate),
    ],
    cases: cases::CASES,
    mistakes: mistakes::MISTAKES,
    why: why::why,
    specification: specification::SPECIFICATION,
};
