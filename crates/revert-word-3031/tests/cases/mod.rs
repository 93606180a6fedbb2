//! The cases of 3031: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::a_shorter_border_fits("abacaba", 3, 2)]
#[case::the_longest_border_fits("abacaba", 4, 1)]
#[case::no_border("abcbabcd", 2, 4)]
// Edge cases, and inputs that expose one mistake each.
#[case::the_longest_border_does_not_fit("aaaa", 2, 1)]
#[case::the_last_round_is_not_full("abcde", 2, 3)]
#[case::one_character("a", 1, 1)]
#[case::empty("", 1, 1)]
fn counts_the_rounds(#[case] word: &str, #[case] k: i32, #[case] expected: i32) {
    check(word, k, expected);
}

#[test]
fn counts_the_rounds_of_every_short_word() {
    for word in short_strings(11, 7) {
        for k in 1..=word.len() + 1 {
            let left_after = |rounds: usize| word.get(rounds * k..).unwrap_or("");
            let rounds = (1..).find(|&rounds| word.starts_with(left_after(rounds)));
            check(&word, k as i32, rounds.unwrap() as i32);
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, i32) -> i32);

fn check(word: &str, k: i32, expected: i32) {
    let input = format!("word = {word:?}, k = {k:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(word.into(), k));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
