//! The cases of 1392: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::one_character_border("level", "l")]
#[case::prefix_and_suffix_overlap("ababab", "abab")]
// Edge cases, and inputs that expose one mistake each.
#[case::whole_string_does_not_count("a", "")]
#[case::empty("", "")]
#[case::table_falls_back_twice("aaab", "")]
#[case::hashes_collide_in_base_10("bak", "")]
#[case::no_character_is_a_separator("a#a#", "a#")]
#[case::wide_characters("你好你", "你")]
#[case::characters_share_their_first_byte("éè", "")]
#[case::border_outgrows_a_byte(&"a".repeat(257), &"a".repeat(256))]
fn finds_the_longest_border(#[case] s: &str, #[case] expected: &str) {
    check(s, expected);
}

#[test]
fn finds_the_longest_border_of_every_short_string() {
    for s in short_strings(12, 8) {
        let mut suffixes = (1..=s.len()).map(|cut| &s[cut..]);
        let border = suffixes.find(|suffix| s.starts_with(suffix));
        check(&s, border.unwrap_or(""));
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
