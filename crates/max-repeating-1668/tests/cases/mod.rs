//! The cases of 1668: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::two_in_a_row("ababc", "ab", 2)]
#[case::one_copy("ababc", "ba", 1)]
#[case::no_copy("ababc", "ac", 0)]
// Edge cases, and inputs that expose one mistake each.
#[case::copies_apart_do_not_add_up("abxab", "ab", 1)]
#[case::copies_that_overlap_do_not_add_up("aaa", "aa", 1)]
#[case::the_best_run_begins_inside_a_match("ababaaba", "aba", 2)]
#[case::so_does_a_long_one("aaabaaaabaaabaaaabaaaabaaaabaaaaba", "aaaba", 5)]
#[case::the_best_run_is_not_the_first("abxabab", "ab", 2)]
#[case::word_is_longer("a", "aa", 0)]
#[case::wide_characters("好好é好", "好", 2)]
#[case::empty_word("ab", "", 0)]
fn counts_the_copies_in_a_row(#[case] sequence: &str, #[case] word: &str, #[case] expected: i32) {
    check(sequence, word, expected);
}

#[test]
fn counts_them_for_every_pair_of_short_strings() {
    let words = short_strings(4, 2);
    for sequence in short_strings(9, 4) {
        for word in words.iter().filter(|word| !word.is_empty()) {
            let occurs = |&copies: &usize| sequence.contains(&word.repeat(copies));
            check(&sequence, word, (1..).take_while(occurs).count() as i32);
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, String) -> i32);

fn check(sequence: &str, word: &str, expected: i32) {
    let input = format!("sequence = {sequence:?}, word = {word:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(sequence.into(), word.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
