//! What is true on the way to the answer of 1392.

use kmp_messages::message;
use kmp_values::Value;

use crate::specification::{Fact, Specification, quoted};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    is_a_miss: |_, expected, actual| {
        expected.text().starts_with(actual.text()) && expected.text().ends_with(actual.text())
    },
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    if answer.size() == 0 {
        return Vec::new();
    }
    let meaning = message!(fact_border, border = quoted(answer.text()));
    [answer.size(), input[0].size() - answer.size()]
        .map(|length| Fact::any_of([length], &meaning))
        .into()
}
