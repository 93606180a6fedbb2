//! What is true along the way to an answer, whichever method finds it. The judge holds the
//! variables and the helpers of a learner's solution against this.

mod contracts;

use kmp_values::Value;

pub use contracts::Contract;
pub(crate) use contracts::{BORDERS, PALINDROMES, SEARCHES, flags, integers, strings};

pub struct Specification {
    /// What a solution may try in turn and must not miss, such as the start of the first occurrence.
    /// Each entry is one way to write it. Given an input and its answer, there are none if the
    /// answer is that nothing was found, and otherwise always the same ways in the same order.
    pub witnesses: fn(&[Value], &Value) -> Vec<Fact>,
    /// Whether a wrong answer, the second, could come of missing the witness of the right one.
    pub is_a_miss: fn(&Value, &Value) -> bool,
    /// Lists that many solutions work out from the input first. Always the same ones.
    pub intermediates: fn(&[Value]) -> Vec<Fact>,
    /// What the helpers of a solution are likely to be for.
    pub contracts: &'static [&'static [Contract]],
}

impl Specification {
    /// For a problem that is one search for a string.
    pub(crate) const SEARCH: Self = Self {
        witnesses: |_, _| Vec::new(),
        is_a_miss: is_none_or_greater,
        intermediates: |_| Vec::new(),
        contracts: &[SEARCHES, BORDERS],
    };
}

pub struct Fact {
    /// Any of them will do.
    pub values: Vec<Value>,
    /// A noun phrase, such as "the occurrence at 3".
    pub meaning: String,
}

impl Fact {
    pub(crate) fn new(value: impl Into<Value>, meaning: impl Into<String>) -> Self {
        Self {
            values: vec![value.into()],
            meaning: meaning.into(),
        }
    }

    pub(crate) fn any_of(
        numbers: impl IntoIterator<Item = usize>,
        meaning: impl Into<String>,
    ) -> Self {
        Self {
            values: numbers
                .into_iter()
                .map(|number| Value::Integer(number as i64))
                .collect(),
            meaning: meaning.into(),
        }
    }
}

/// For an answer that is `true` or a least number where there is a witness, and else `false` or -1.
fn is_none_or_greater(expected: &Value, actual: &Value) -> bool {
    match (expected, actual) {
        (Value::Integer(least), Value::Integer(actual)) => *actual == -1 || actual > least,
        _ => *actual == Value::Boolean(false),
    }
}

/// For a sentence.
pub(crate) fn quoted(text: &str) -> String {
    kmp_values::text::quote(&Vec::from_iter(text.chars()))
}

pub(crate) fn list_of(indices: &[usize]) -> Value {
    Value::List(indices.iter().map(|&index| index as i32).collect())
}
