//! What is true on the way to the answer of 28.

use kmp_messages::message;
use kmp_values::Value;

use crate::specification::{Fact, Specification, finds_nothing};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    is_a_miss,
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    let Ok(start) = usize::try_from(answer.integer()) else {
        return Vec::new();
    };
    let indices = [start, start + input[1].size()];
    indices
        .map(|index| Fact::any_of([index], message!(fact_occurrence, start)))
        .into()
}

fn is_a_miss(input: &[Value], _: &Value, actual: &Value) -> bool {
    let rest = usize::try_from(actual.integer())
        .ok()
        .and_then(|start| input[0].text().get(start..));
    finds_nothing(actual) || rest.is_some_and(|rest| rest.starts_with(input[1].text()))
}
