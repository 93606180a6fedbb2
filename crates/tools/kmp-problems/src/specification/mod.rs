//! What is true along the way to an answer, whichever method finds it. The judge holds the
//! variables and the helpers of a learner's solution against this.

mod contracts;

use kmp_values::Value;

pub use contracts::Contract;
pub(crate) use contracts::{
    BORDERS, PALINDROMES, SEARCHES, flags, integers, list_of, quoted, strings,
};

pub struct Specification {
    /// What a solution may try in turn and must not miss, such as the start of the first occurrence.
    /// Each entry is one way to write it. Given an input and its answer, there are none if the
    /// answer is that nothing was found, and otherwise always the same ways in the same order.
    pub witnesses: fn(&[Value], &Value) -> Vec<Fact>,
    /// Given an input, its answer and a wrong one: whether that says that nothing was found, or is
    /// what a worse witness would give.
    pub is_a_miss: fn(&[Value], &Value, &Value) -> bool,
    /// Lists that many solutions work out from the input first. Always the same ones.
    pub intermediates: fn(&[Value]) -> Vec<Fact>,
    /// What the helpers of a solution are likely to be for.
    pub contracts: &'static [&'static [Contract]],
}

impl Specification {
    /// For a problem that is one search for a string.
    pub(crate) const SEARCH: Self = Self {
        witnesses: |_, _| Vec::new(),
        is_a_miss: |_, _, actual| finds_nothing(actual),
        intermediates: |_| Vec::new(),
        contracts: &[SEARCHES, BORDERS],
    };
}

pub struct Fact {
    /// Any of them will do. There is at least one.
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

pub(crate) fn finds_nothing(answer: &Value) -> bool {
    matches!(answer, Value::Boolean(false) | Value::Integer(-1))
}
