//! What is true on the way to the answer of 3031.

use kmp_messages::message;
use kmp_values::Value;

use crate::specification::{Fact, Specification, quoted};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    is_a_miss: |_, expected, actual| actual > expected,
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    let rounds = answer.integer() as usize;
    let removed = rounds * input[1].integer() as usize;
    let Some(rest) = input[0]
        .text()
        .get(removed..)
        .filter(|rest| !rest.is_empty())
    else {
        return Vec::new();
    };
    let meaning = message!(fact_border_after_rounds, border = quoted(rest), rounds);
    [rounds, removed, rest.len()]
        .map(|number| Fact::any_of([number], &meaning))
        .into()
}
