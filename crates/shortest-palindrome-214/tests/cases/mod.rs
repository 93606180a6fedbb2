//! The cases of 214: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::one_character_short("aacecaaa", "aaacecaaa")]
#[case::only_the_first_character_stays("abcd", "dcbabcd")]
// Edge cases, and inputs that expose one mistake each.
#[case::empty("", "")]
#[case::already_a_palindrome("abba", "abba")]
#[case::characters_go_in_front_only("aaba", "abaaba")]
#[case::no_character_is_a_separator("a#a#", "#a#a#")]
#[case::reverses_characters("é你好", "好你é你好")]
fn makes_the_shortest_palindrome(#[case] s: &str, #[case] expected: &str) {
    check(s, expected);
}

#[test]
fn makes_the_shortest_palindrome_of_every_short_string() {
    for s in short_strings(11, 7) {
        let palindrome = (0..=s.len())
            .map(|added| s.chars().rev().take(added).collect::<String>() + &s)
            .find(|text| text.chars().eq(text.chars().rev()));
        check(&s, &palindrome.unwrap());
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String) -> String);

fn check(s: &str, expected: &str) {
    let input = format!("s = {s:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(s.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
