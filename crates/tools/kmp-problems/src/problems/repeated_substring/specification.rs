//! What is true on the way to the answer of 459.

use kmp_messages::message;
use kmp_values::Value;

use crate::specification::{Fact, Specification, quoted};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], _: &Value) -> Vec<Fact> {
    let (text, size) = (input[0].text(), input[0].size());
    let repeats = |&length: &usize| size % length == 0 && text[length..] == text[..size - length];
    let lengths = Vec::from_iter((1..size).filter(repeats));
    let Some(&shortest) = lengths.first() else {
        return Vec::new();
    };
    let meaning = message!(fact_block, block = quoted(&text[..shortest]));
    vec![
        Fact::any_of(lengths.iter().copied(), &meaning),
        Fact::any_of(lengths.iter().map(|length| size / length), &meaning),
        Fact {
            values: lengths
                .iter()
                .map(|&length| text[..length].into())
                .collect(),
            meaning,
        },
    ]
}
