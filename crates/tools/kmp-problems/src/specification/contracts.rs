//! What helpers are usually for, in the problems about strings.

use kmp_messages::message;
use kmp_values::Value;

use crate::matching::occurrences;
use crate::why::listed;

/// Given the problem's input and a call's arguments: the right result, and a clause that says why.
/// `None` if a helper with such arguments cannot have this purpose. A missing tree is an empty one.
pub type Contract = fn(&[Value], &[Value]) -> Option<(Value, String)>;

/// The pattern may come last or first.
pub(crate) const SEARCHES: &[Contract] = &[
    |input, arguments| search(input, arguments, false, first_start),
    |input, arguments| search(input, arguments, true, first_start),
    |input, arguments| search(input, arguments, false, occurs),
    |input, arguments| search(input, arguments, true, occurs),
    |input, arguments| search(input, arguments, false, list_of),
    |input, arguments| search(input, arguments, true, list_of),
];

pub(crate) const BORDERS: &[Contract] = &[|_, arguments| {
    let [Value::Text(text)] = arguments else {
        return None;
    };
    let length = *prefix_table::prefix_table(text.as_bytes()).last()?;
    Some((
        Value::Integer(length as i64),
        message!(fact_longest_border, text = quoted(text), length),
    ))
}];

/// The end of a range may be its last index, or one more.
pub(crate) const PALINDROMES: &[Contract] = &[
    |input, arguments| palindrome(input, arguments, 0),
    |input, arguments| palindrome(input, arguments, 1),
];

pub(crate) fn strings(arguments: &[Value]) -> Vec<&str> {
    arguments
        .iter()
        .filter(|value| matches!(value, Value::Text(_)))
        .map(Value::text)
        .collect()
}

/// `None` if one is negative.
pub(crate) fn integers(arguments: &[Value]) -> Option<Vec<usize>> {
    let all = arguments
        .iter()
        .filter(|value| matches!(value, Value::Integer(_)));
    all.map(|value| value.integer().try_into().ok()).collect()
}

pub(crate) fn flags(arguments: &[Value]) -> Vec<bool> {
    let flag = |value: &Value| match value {
        Value::Boolean(flag) => Some(*flag),
        _ => None,
    };
    arguments.iter().filter_map(flag).collect()
}

fn first_start(starts: &[usize]) -> Value {
    starts.first().copied().into()
}

fn occurs(starts: &[usize]) -> Value {
    Value::Boolean(!starts.is_empty())
}

/// A helper that is given only the pattern searches the input's first string.
fn search(
    input: &[Value],
    arguments: &[Value],
    has_the_pattern_first: bool,
    result: fn(&[usize]) -> Value,
) -> Option<(Value, String)> {
    let (text, pattern) = match (&strings(arguments)[..], has_the_pattern_first) {
        (&[text, pattern], false) | (&[pattern, text], true) => (text, pattern),
        (&[pattern], false) => (*strings(input).first()?, pattern),
        _ => return None,
    };
    if pattern.is_empty() || !integers(arguments)?.is_empty() {
        return None;
    }
    let starts = occurrences(text.as_bytes(), pattern.as_bytes());
    let (pattern, text) = (quoted(pattern), quoted(text));
    let reason = match starts[..] {
        [] => message!(fact_does_not_occur, pattern, text),
        _ => message!(fact_occurs, pattern, text, starts = listed(&starts)),
    };
    Some((result(&starts), reason))
}

fn palindrome(
    input: &[Value],
    arguments: &[Value],
    past_the_end: usize,
) -> Option<(Value, String)> {
    let whole = strings(arguments)
        .into_iter()
        .chain(strings(input))
        .next()?;
    let text = match integers(arguments)?[..] {
        [] if arguments.len() == 1 => whole,
        [end] => whole.get(..end + past_the_end)?,
        [start, end] => whole.get(start..start.max(end + past_the_end))?,
        _ => return None,
    };
    let is_one = text.bytes().eq(text.bytes().rev());
    let reason = if is_one {
        message!(fact_is_a_palindrome, text = quoted(text))
    } else {
        message!(fact_is_no_palindrome, text = quoted(text))
    };
    Some((Value::Boolean(is_one), reason))
}

/// For a sentence.
pub(crate) fn quoted(text: &str) -> String {
    kmp_values::text::quote(&Vec::from_iter(text.chars()))
}

pub(crate) fn list_of(indices: &[usize]) -> Value {
    Value::List(indices.iter().map(|&index| index as i32).collect())
}
