//! What is true on the way to the answer of 214.

use kmp_messages::message;
use kmp_values::Value;

use crate::specification::{BORDERS, Fact, PALINDROMES, Specification, quoted};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    is_a_miss: |input, _, actual| {
        actual.text().ends_with(input[0].text())
            && actual.bytes().iter().eq(actual.bytes().iter().rev())
    },
    contracts: &[PALINDROMES, BORDERS],
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    let added = answer.size() - input[0].size();
    let kept = input[0].size() - added;
    let meaning = message!(
        fact_palindromic_prefix,
        prefix = quoted(&input[0].text()[..kept])
    );
    [kept, added]
        .map(|length| Fact::any_of([length], &meaning))
        .into()
}
