//! What is true on the way to the answer of 1397.

use std::collections::BTreeMap;

use kmp_messages::message;
use kmp_values::Value;

use crate::matching::matched_lengths;
use crate::specification::{Specification, flags, integers, quoted, strings};

const MODULUS: i64 = 1_000_000_007;

pub(super) const SPECIFICATION: Specification = Specification {
    contracts: &[&[
        |input, arguments| state_count(input, arguments, false),
        |input, arguments| state_count(input, arguments, true),
        |input, arguments| count_up_to(input, arguments, true),
        |input, arguments| count_up_to(input, arguments, false),
        next_matched_length,
    ]],
    ..Specification::SEARCH
};

/// A state of the digit DP: how much of `evil` is matched, and whether each bound is tight.
type State = (usize, [bool; 2]);

/// The usual recursive helper, of a position, a matched length and two flags.
fn state_count(
    input: &[Value],
    arguments: &[Value],
    has_the_length_first: bool,
) -> Option<(Value, String)> {
    let (position, matched) = match (&integers(arguments)?[..], has_the_length_first) {
        (&[position, matched], false) | (&[matched, position], true) => (position, matched),
        _ => return None,
    };
    let is_tight = flags(arguments).try_into().ok()?;
    let bounds = [
        input[1].bytes().get(position..)?,
        input[2].bytes().get(position..)?,
    ];
    let ways = completions(bounds, input[3].bytes(), (matched, is_tight));
    Some((Value::Integer(ways), message!(fact_completions, ways)))
}

fn count_up_to(
    input: &[Value],
    arguments: &[Value],
    includes_the_bound: bool,
) -> Option<(Value, String)> {
    let (bound, evil) = (*strings(arguments).first()?, input[3].text());
    if bound.len() != input[1].size() || integers(arguments)?.len() > 1 {
        return None;
    }
    let up_to = completions([bound.as_bytes(); 2], evil.as_bytes(), (0, [false, true]));
    let count = up_to - i64::from(!includes_the_bound && !bound.contains(evil));
    let bound = quoted(bound);
    let reason = if includes_the_bound {
        message!(fact_count_up_to, bound, count)
    } else {
        message!(fact_count_before, bound, count)
    };
    Some((Value::Integer(count), reason))
}

fn next_matched_length(input: &[Value], arguments: &[Value]) -> Option<(Value, String)> {
    let (&[matched], evil) = (&integers(arguments)?[..], input[3].text()) else {
        return None;
    };
    let character = strings(arguments)
        .into_iter()
        .rfind(|text| text.len() == 1)?;
    let read = [
        evil.get(..matched).filter(|_| matched < evil.len())?,
        character,
    ]
    .concat();
    let length = *matched_lengths(read.as_bytes(), evil.as_bytes()).last()?;
    Some((
        Value::Integer(length as i64),
        message!(fact_next_state, read = quoted(&read), length),
    ))
}

/// `bounds` are what is left of each.
fn completions([low, high]: [&[u8]; 2], evil: &[u8], first: State) -> i64 {
    let mut counts = BTreeMap::from_iter([(first, 1)].into_iter().filter(|_| first.0 < evil.len()));
    for (&low, &high) in low.iter().zip(high) {
        for ((matched, is_tight), count) in std::mem::take(&mut counts) {
            let (least, greatest) = (
                if is_tight[0] { low } else { b'a' },
                if is_tight[1] { high } else { b'z' },
            );
            for character in least..=greatest {
                let read = [&evil[..matched], &[character]].concat();
                let matched = matched_lengths(&read, evil)[matched];
                if matched < evil.len() {
                    let state = (
                        matched,
                        [
                            is_tight[0] && character == low,
                            is_tight[1] && character == high,
                        ],
                    );
                    let sum = counts.entry(state).or_insert(0);
                    *sum = (*sum + count) % MODULUS;
                }
            }
        }
    }
    counts.values().sum::<i64>() % MODULUS
}
