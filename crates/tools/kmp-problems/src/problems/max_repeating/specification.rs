//! What is true on the way to the answer of 1668.

use kmp_messages::message;
use kmp_values::Value;

use crate::matching::occurrences;
use crate::specification::{Fact, Specification, list_of};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    is_a_miss: |_, expected, actual| actual < expected,
    intermediates,
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    let copies = answer.integer() as usize;
    let repeated = input[1].text().repeat(copies);
    let starts = occurrences(input[0].bytes(), repeated.as_bytes());
    let Some(&start) = starts.first() else {
        return Vec::new();
    };
    let meaning = message!(fact_run_of_copies, copies, start);
    vec![
        Fact::any_of(starts, &meaning),
        Fact::any_of([copies], &meaning),
        Fact::new(repeated, meaning),
    ]
}

fn intermediates(input: &[Value]) -> Vec<Fact> {
    let starts = occurrences(input[0].bytes(), input[1].bytes());
    vec![Fact::new(
        list_of(&starts),
        message!(fact_starts, name = "word"),
    )]
}
