//! What is true on the way to the answer of 686.

use kmp_messages::message;
use kmp_values::Value;

use crate::specification::{Fact, Specification};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    let Ok(copies) = usize::try_from(answer.integer()) else {
        return Vec::new();
    };
    let repeated = input[0].text().repeat(copies);
    let start = repeated.find(input[1].text()).unwrap_or_default();
    let meaning = message!(fact_occurrence_in_repeats, start, copies);
    vec![
        Fact::any_of([copies], &meaning),
        Fact::any_of([start], &meaning),
        Fact::new(repeated.as_str(), meaning),
    ]
}
