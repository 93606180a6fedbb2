//! Why an answer to 1397 is wrong.

use std::iter::successors;

use good_strings_1397::kmp::count_good;
use kmp_messages::{Message, id, message};
use kmp_values::{Value, text};

use super::MODULUS;
use crate::why::{Why, with_clause};

/// Examples of each sort are sought among this many strings from s1 on.
const MAX_LISTED: usize = 2000;
const MAX_EXAMPLE_COLUMNS: usize = 48;
/// There are more strings of a greater length than the modulus.
const LONGEST_EXACT: usize = 6;
const LABEL_COLUMNS: usize = 15;

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let [s1, s2, evil] = [1, 2, 3].map(|index| input[index].text());
    let never_occurs = "a".repeat(s1.len() + 1);
    let all = count_good(s1.as_bytes(), s2.as_bytes(), never_occurs.as_bytes()) as i64;
    let bad = (all - expected.integer()).rem_euclid(MODULUS);

    let in_range = successors(Some(s1.to_string()), |string| {
        following(string).filter(|next| next.as_str() <= s2)
    });
    let (bad_ones, good_ones): (Vec<_>, Vec<_>) = in_range
        .take(MAX_LISTED)
        .partition(|string| string.contains(evil));
    let is_listed_whole = (bad_ones.len() + good_ones.len()) < MAX_LISTED;
    let width = all.max(bad).max(expected.integer()).to_string().len();
    let row = |label: Message, count: i64, examples: String| {
        format!(
            "{}{count:width$}  {examples}",
            text::align_left(&label.to_string(), LABEL_COLUMNS)
        )
    };
    let picture = [
        row(id::row_in_range, all, String::new()),
        row(
            id::row_contain_evil,
            bad,
            examples(&bad_ones, is_listed_whole),
        ),
        row(
            id::row_good,
            expected.integer(),
            examples(&good_ones, is_listed_whole),
        ),
    ];
    let is_exact = is_listed_whole || s1.len() <= LONGEST_EXACT;
    let modulo = (!is_exact).then(|| message!(why_1397_modulo, modulus = MODULUS));
    let sentence = match actual.integer() {
        yours if yours.rem_euclid(MODULUS) == expected.integer() => {
            message!(why_1397_remainder, modulus = MODULUS, most = MODULUS - 1)
        }
        yours if yours == all => {
            message!(why_1397_all, all, bad)
        }
        // Remainders do not read as parts of a whole.
        yours if !is_exact => message!(why_1397_remainders, expected, yours),
        yours => message!(why_1397_count, bad, expected, all, yours),
    };
    Why::new(
        text::join(picture.iter().map(|line| line.trim_end()), "\n"),
        with_clause(sentence, modulo),
    )
}

/// The next string of the same length, in dictionary order.
fn following(string: &str) -> Option<String> {
    let kept = string.trim_end_matches('z');
    let (start, last) = kept.split_at(kept.len().checked_sub(1)?);
    let raised = char::from(last.as_bytes()[0] + 1);
    Some(format!(
        "{start}{raised}{}",
        "a".repeat(string.len() - kept.len())
    ))
}

fn examples(strings: &[String], is_whole: bool) -> String {
    let room = strings
        .first()
        .map_or(0, |first| MAX_EXAMPLE_COLUMNS / (first.len() + 1));
    let more = (strings.len() > room || !is_whole).then_some("…");
    text::join(
        strings.iter().take(room).map(String::as_str).chain(more),
        " ",
    )
}
