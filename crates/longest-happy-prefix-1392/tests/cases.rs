//! One table of cases for every approach, and every short input against a naive oracle.

use longest_happy_prefix_1392::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::short_strings;

fn brute_force(s: &str) -> String {
    s[..brute_force::longest_border(s.as_bytes())].into()
}

fn kmp(s: &str) -> String {
    Solution::longest_prefix(s.into())
}

#[rstest]
#[case::one_character_border("level", "l")]
#[case::prefix_and_suffix_overlap("ababab", "abab")]
#[case::whole_string_does_not_count("a", "")]
#[case::empty("", "")]
#[case::table_falls_back_twice("aaab", "")]
#[case::hashes_collide_in_base_10("bak", "")]
#[case::no_character_is_a_separator("a#a#", "a#")]
#[case::wide_characters("你好你", "你")]
#[case::characters_share_their_first_byte("éè", "")]
#[case::border_outgrows_a_byte(&"a".repeat(257), &"a".repeat(256))]
fn finds_the_longest_border(
    #[case] s: &str,
    #[case] expected: &str,
    #[values(brute_force, kmp)] by: fn(&str) -> String,
) {
    assert_eq!(by(s), expected);
}

#[rstest]
fn agrees_with_the_oracle_on_every_short_input(#[values(brute_force, kmp)] by: fn(&str) -> String) {
    for s in short_strings(12, 8) {
        let oracle = (1..=s.len())
            .map(|cut| &s[cut..])
            .find(|suffix| s.starts_with(suffix));
        assert_eq!(by(&s), oracle.unwrap_or(""), "{s:?}");
    }
}
