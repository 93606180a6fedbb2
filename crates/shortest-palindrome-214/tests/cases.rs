//! One table of cases for every approach, and every short input against a naive oracle.

use pretty_assertions::assert_eq;
use rstest::rstest;
use shortest_palindrome_214::*;
use test_support::short_strings;

fn brute_force(s: &str) -> String {
    String::from_iter(brute_force::make_palindrome(&Vec::from_iter(s.chars())))
}

fn kmp(s: &str) -> String {
    Solution::shortest_palindrome(s.into())
}

#[rstest]
#[case::one_character_short("aacecaaa", "aaacecaaa")]
#[case::only_the_first_character_stays("abcd", "dcbabcd")]
#[case::empty("", "")]
#[case::already_a_palindrome("abba", "abba")]
#[case::characters_go_in_front_only("aaba", "abaaba")]
#[case::no_character_is_a_separator("a#a#", "#a#a#")]
#[case::reverses_characters("é你好", "好你é你好")]
fn makes_the_shortest_palindrome(
    #[case] s: &str,
    #[case] expected: &str,
    #[values(brute_force, kmp)] by: fn(&str) -> String,
) {
    assert_eq!(by(s), expected);
}

#[rstest]
fn agrees_with_the_oracle_on_every_short_input(#[values(brute_force, kmp)] by: fn(&str) -> String) {
    for s in short_strings(11, 7) {
        let oracle = (0..=s.len())
            .map(|added| String::from_iter(s.chars().rev().take(added)) + &s)
            .find(|text| text.chars().eq(text.chars().rev()));
        assert_eq!(Some(by(&s)), oracle, "{s:?}");
    }
}
