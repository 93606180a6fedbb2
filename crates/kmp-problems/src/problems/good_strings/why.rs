//! Why an answer is wrong.

use std::iter::successors;

use good_strings_1397::kmp::count_good;
use kmp_values::{Value, text};

use super::MODULUS;
use crate::why::Why;

/// Examples of each sort are sought among this many strings from s1 on.
const MOST_LISTED: usize = 2000;
const MOST_EXAMPLE_COLUMNS: usize = 48;
/// There are more strings of a greater length than the modulus.
const LONGEST_EXACT: usize = 6;

pub(super) fn why(input: &[Value], expected: &Value, actual: &Value) -> Why {
    let [s1, s2, evil] = [1, 2, 3].map(|index| input[index].text());
    let never_occurs = "a".repeat(s1.len() + 1);
    let all = count_good(s1.as_bytes(), s2.as_bytes(), never_occurs.as_bytes()) as i64;
    let bad = (all - expected.integer()).rem_euclid(MODULUS);

    let in_range = successors(Some(s1.to_string()), |string| {
        following(string).filter(|next| next.as_str() <= s2)
    });
    let (bad_ones, good_ones): (Vec<_>, Vec<_>) = in_range
        .take(MOST_LISTED)
        .partition(|string| string.contains(evil));
    let is_listed_whole = (bad_ones.len() + good_ones.len()) < MOST_LISTED;
    let width = all.max(bad).max(expected.integer()).to_string().len();
    let picture = [
        format!("from s1 to s2  {all:width$}"),
        format!(
            "contain evil   {bad:width$}  {}",
            examples(&bad_ones, is_listed_whole)
        ),
        format!(
            "good           {:width$}  {}",
            expected.integer(),
            examples(&good_ones, is_listed_whole)
        ),
    ];
    let modulo = if is_listed_whole || s1.len() <= LONGEST_EXACT {
        String::new()
    } else {
        format!(" modulo {MODULUS}")
    };
    let sentence = match actual.integer() {
        yours if yours.rem_euclid(MODULUS) == expected.integer() => {
            format!(
                "Your count is right modulo {MODULUS}, but it must be given as a number from 0 to {}.",
                MODULUS - 1
            )
        }
        yours if yours == all => {
            format!("You counted all {all} strings{modulo}, with the {bad} that contain evil.")
        }
        yours => format!(
            "Leaving out the {bad} with evil gives {expected} of {all}{modulo}, both bounds included, and you counted {yours}."
        ),
    };
    Why::new(
        text::join(picture.iter().map(|line| line.trim_end()), "\n"),
        sentence,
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
        .map_or(0, |first| MOST_EXAMPLE_COLUMNS / (first.len() + 1));
    let more = (strings.len() > room || !is_whole).then_some("…");
    text::join(
        strings.iter().take(room).map(String::as_str).chain(more),
        " ",
    )
}
