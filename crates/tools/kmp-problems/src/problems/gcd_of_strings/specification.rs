//! What is true on the way to the answer of 1071.

use kmp_messages::message;
use kmp_values::Value;

use super::blocks::is_copies_of;
use crate::specification::{BORDERS, Fact, Specification, integers, quoted, strings};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    is_a_miss: |_, expected, actual| actual.size() < expected.size(),
    contracts: &[
        &[
            |_, arguments| is_made_of(arguments, false),
            |_, arguments| is_made_of(arguments, true),
            gcd,
        ],
        BORDERS,
    ],
    ..Specification::SEARCH
};

fn witnesses(_: &[Value], answer: &Value) -> Vec<Fact> {
    if answer.size() == 0 {
        return Vec::new();
    }
    let meaning = message!(fact_block, block = quoted(answer.text()));
    vec![
        Fact::any_of([answer.size()], &meaning),
        Fact::new(answer.clone(), meaning),
    ]
}

fn is_made_of(arguments: &[Value], has_the_block_first: bool) -> Option<(Value, String)> {
    let (text, block) = match (&strings(arguments)[..], has_the_block_first) {
        (&[text, block], false) | (&[block, text], true) if !block.is_empty() => (text, block),
        _ => return None,
    };
    let (is_so, text, block) = (is_copies_of(text, block), quoted(text), quoted(block));
    let reason = match is_so {
        true => message!(fact_is_copies, text, block),
        false => message!(fact_is_not_copies, text, block),
    };
    Some((is_so.into(), reason))
}

fn gcd(_: &[Value], arguments: &[Value]) -> Option<(Value, String)> {
    let [first, second] = integers(arguments)?[..] else {
        return None;
    };
    let (mut gcd, mut rest) = (first, second);
    while rest > 0 {
        (gcd, rest) = (rest, gcd % rest);
    }
    Some((gcd.into(), message!(fact_gcd, first, second, gcd)))
}
