//! The known mistakes of 214, each as a wrong solution that runs.

use crate::mistakes::Feature::*;
use kmp_messages::id;
use kmp_values::Value;

use crate::hashes::Claim;
use crate::mistakes::{self, Bug, Kmp, Mistakes, WrongSolution};

pub(super) const MISTAKES: Mistakes = Mistakes { known, claims };

fn reverse(s: &[u8]) -> Vec<u8> {
    s.iter().rev().copied().collect()
}

/// With this many characters of the reverse in front.
fn adding(input: &[Value], count: usize) -> Option<Value> {
    let s = input[0].text();
    Some(String::from_iter(s.chars().rev().take(count).chain(s.chars())).into())
}

fn keeping(input: &[Value], prefix: usize) -> Option<Value> {
    adding(input, input[0].size().checked_sub(prefix)?)
}

fn joined(kmp: Kmp, input: &[Value], separator: &[u8]) -> Option<usize> {
    kmp.longest_border(&[input[0].bytes(), separator, &reverse(input[0].bytes())].concat())
}

/// Works inwards, and mirrors the last character wherever the two ends differ.
fn with_insertions(s: &str) -> String {
    let (mut half, mut rest) = (String::new(), s);
    while rest.len() > 1 {
        let (inner, last) = rest.split_at(rest.len() - 1);
        half += last;
        rest = inner.strip_prefix(last).unwrap_or(inner);
    }
    [&half, rest, &String::from_iter(half.chars().rev())].concat()
}

fn known() -> Vec<WrongSolution> {
    let mut all = mistakes::in_either_loop(
        |kmp, s| keeping(s, kmp.scan(&reverse(s[0].bytes()), s[0].bytes())?.1),
        false,
    );
    // The other usual form has one loop only. No border overlaps itself across its separator.
    let by_one_table = mistakes::in_the_table(|kmp, s| keeping(s, joined(kmp, s, b"#")?));
    all.extend(
        by_one_table
            .into_iter()
            .filter(|wrong| !wrong.has(Bug::NoOverlap)),
    );
    // On a border longer than s, a language crashes, adds nothing, adds all, or counts from the
    // end.
    all.extend(WrongSolution::forms(
        id::mistake_reverse_unseparated,
        id::mistake_reverse_unseparated_advice,
        &[Table],
        &[
            |kmp, s| keeping(s, joined(kmp, s, b"")?),
            |kmp, s| adding(s, s[0].size().saturating_sub(joined(kmp, s, b"")?)),
            |kmp, s| adding(s, s[0].size().wrapping_sub(joined(kmp, s, b"")?)),
            |kmp, s| {
                let (len, border) = (s[0].size(), joined(kmp, s, b"")?);
                adding(
                    s,
                    len.checked_sub(border).unwrap_or_else(|| 2 * len - border),
                )
            },
        ],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_reverse_in_s,
        id::mistake_reverse_in_s_advice,
        &[Table],
        &[|kmp, s| keeping(s, kmp.scan(s[0].bytes(), &reverse(s[0].bytes()))?.1)],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_rest_not_reversed,
        id::mistake_rest_not_reversed_advice,
        &[],
        &[|kmp, s| {
            let text = s[0].text();
            Some([&text[joined(kmp, s, b"#")?..], text].concat().into())
        }],
    ));
    all.extend(WrongSolution::forms(
        id::mistake_both_ends_once,
        id::mistake_both_ends_once_advice,
        &[Not(&Table)],
        &[|_, s| {
            let text = s[0].bytes();
            keeping(
                s,
                text.iter().rev().fold(0, |kept, character| {
                    kept + usize::from(text[kept] == *character)
                }),
            )
        }],
    ));
    all.extend(WrongSolution::idea(
        id::mistake_inserts_inside,
        id::mistake_inserts_inside_advice,
        &[Not(&Table)],
        &[|_, s| Some(with_insertions(s[0].text()).into())],
    ));
    all
}

fn claims<'a>(input: &'a [Value], answer: &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a> {
    let s = input[0].bytes();
    let prefix = (2 * s.len())
        .checked_sub(answer.size())
        .and_then(|len| s.get(..len));
    Box::new(
        prefix
            .into_iter()
            .map(|prefix| Claim::characters(prefix, &reverse(prefix))),
    )
}
