//! What is true on the way to the answer.

use kmp_values::Value;

use crate::specification::{Fact, Specification};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    let Ok(start) = usize::try_from(answer.integer()) else {
        return Vec::new();
    };
    let indices = [start, start + input[1].size()];
    indices
        .map(|index| Fact::any_of([index], format!("the occurrence at {start}")))
        .into()
}
