//! The known mistakes of 28, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::Value;

use crate::hashes::Claim;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution, sorted};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn find(kmp: Kmp, haystack: &[u8], needle: &[u8]) -> Option<Value> {
    Some(Value::Integer(kmp.find(haystack, needle)?.unwrap_or(-1)))
}

/// Many solutions test the lengths first, which spares them some of their failures.
fn guarded(input: &[Value], solve: impl FnOnce() -> Option<Value>) -> Option<Value> {
    if input[1].size() <= input[0].size() {
        solve()
    } else {
        Some(Value::Integer(-1))
    }
}

/// By one table of the two strings, reading it from this entry on.
fn joined(
    kmp: Kmp,
    input: &[Value],
    separator: &[u8],
    first: usize,
    is_match: fn(&usize, &usize) -> bool,
) -> Option<Value> {
    let (table, m) = (
        kmp.table(&[input[1].bytes(), separator, input[0].bytes()].concat())?,
        input[1].size(),
    );
    let end = (first..table.len()).find(|&end| is_match(&table[end], &m));
    Some(Value::Integer(end.map_or(-1, |end| {
        end as i64 + 1 - (2 * m + separator.len()) as i64
    })))
}

/// Where each character of the needle is first found, after the one before.
fn subsequence(input: &[Value]) -> Option<Vec<usize>> {
    let mut rest = input[0].bytes().iter().enumerate();
    input[1]
        .bytes()
        .iter()
        .map(|wanted| Some(rest.find(|(_, character)| *character == wanted)?.0))
        .collect()
}

fn first_window(input: &[Value], passes: fn(&[u8], &[u8]) -> bool) -> Option<Value> {
    let mut windows = input[0].bytes().windows(input[1].size());
    Some(
        windows
            .position(|window| passes(window, input[1].bytes()))
            .into(),
    )
}

fn sum(characters: &[u8]) -> usize {
    characters.iter().copied().map(usize::from).sum()
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(|kmp, s| find(kmp, s[0].bytes(), s[1].bytes()), false);
    all.extend(mistakes::in_either_loop(
        |kmp, s| guarded(s, || find(kmp, s[0].bytes(), s[1].bytes())),
        false,
    ));
    let with_a_separator =
        mistakes::in_the_table(|kmp, s| joined(kmp, s, b"#", s[1].size(), usize::eq));
    // No border of the needle's length overlaps itself across the separator.
    all.extend(
        with_a_separator
            .into_iter()
            .filter(|wrong| !wrong.has(Bug::NoOverlap))
            .map(|wrong| wrong.requiring(Join)),
    );
    all.extend(WrongSolution::forms(
        id::mistake_misses_the_end,
        id::mistake_misses_the_end_advice,
        &[],
        &[
            |kmp, s| find(kmp, &s[0].bytes()[..s[0].size() - 1], s[1].bytes()),
            |kmp, s| {
                find(
                    kmp,
                    &s[0].bytes()[..s[0].size() - usize::from(s[0] != s[1])],
                    s[1].bytes(),
                )
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_n_minus_m,
        id::mistake_n_minus_m_advice,
        &[
            Any(&["-"]),
            Any(&["usize", "len", "size", "length", "strlen"]),
            Not(&Table),
        ],
        &[|kmp, s| {
            s[0].size()
                .checked_sub(s[1].size())
                .and(find(kmp, s[0].bytes(), s[1].bytes()))
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_runs_off_the_end,
        id::mistake_runs_off_the_end_advice,
        &[Not(&Table)],
        &[run_off, |kmp, s| guarded(s, || run_off(kmp, s))],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_joined_unseparated,
        id::mistake_joined_unseparated_advice,
        &[Join],
        &[
            |kmp, s| joined(kmp, s, b"", 0, usize::eq),
            |kmp, s| guarded(s, || joined(kmp, s, b"", 0, usize::eq)),
            |kmp, s| joined(kmp, s, b"", 2 * s[1].size() - 1, usize::eq),
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_start_too_small,
        id::mistake_start_too_small_advice,
        &[Any(&["-"])],
        &[|kmp, s| {
            Some(Value::Integer(
                kmp.find(s[0].bytes(), s[1].bytes())?
                    .map_or(-1, |start| start - 1),
            ))
        }],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_subsequence,
        id::mistake_subsequence_advice,
        &[Not(&Table)],
        &[
            |_, s| Some(subsequence(s).map(|indices| indices[0]).into()),
            |_, s| {
                Some(
                    subsequence(s)
                        .map(|indices| indices[indices.len() - 1] + 1 - indices.len())
                        .into(),
                )
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_window_unordered,
        id::mistake_window_unordered_advice,
        &[],
        &[
            |_, s| first_window(s, |window, needle| sorted(window) == sorted(needle)),
            |_, s| first_window(s, |window, needle| sum(window) == sum(needle)),
        ],
    ));
    all
}

fn run_off(kmp: Kmp, input: &[Value]) -> Option<Value> {
    match kmp.scan(input[0].bytes(), input[1].bytes())? {
        (_, 0) => Some(Value::Integer(-1)),
        (read, matched) => (matched == input[1].size()).then(|| (read - matched).into()),
    }
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let start = usize::try_from(answer.integer()).unwrap_or(usize::MAX);
    let window = input[0].bytes().windows(input[1].size()).nth(start);
    Box::new(
        window
            .into_iter()
            .map(|window| Claim::characters(window, input[1].bytes())),
    )
}
