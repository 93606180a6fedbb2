//! The cases of 459: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::two_copies("abab", true)]
#[case::one_and_a_half_copies("aba", false)]
#[case::four_copies("abcabcabcabc", true)]
#[case::three_copies("asdfasdfasdf", true)]
#[case::two_words("benben", true)]
#[case::one_character_too_many("benbenw", false)]
// Edge cases, and inputs that expose one mistake each.
#[case::block_has_its_own_border("abaababaab", true)]
#[case::one_character_has_no_border("a", false)]
#[case::empty("", false)]
#[case::long_border_but_period_does_not_divide("ababa", false)]
#[case::only_the_first_two_blocks_agree("aab", false)]
#[case::odd_length("aaa", true)]
#[case::largest_entry_is_not_the_last("aaab", false)]
#[case::shortest_repetition("aa", true)]
#[case::table_falls_back_many_times("aaaaab", false)]
#[case::eleven_copies(&"ab".repeat(11), true)]
#[case::border_outgrows_a_byte(&"a".repeat(257), true)]
#[case::two_byte_characters("éé", true)]
#[case::one_two_byte_character("é", false)]
fn tells_a_repetition(#[case] s: &str, #[case] expected: bool) {
    check(s, expected);
}

#[test]
fn tells_every_short_string() {
    for s in short_strings(12, 8) {
        let is_repeated = (1..s.len()).any(|block| s[..block].repeat(s.len() / block) == s);
        check(&s, is_repeated);
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String) -> bool);

fn check(s: &str, expected: bool) {
    let input = format!("s = {s:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(s.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
