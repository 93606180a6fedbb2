//! One table of cases for every approach, and every short input against a naive oracle.

use pretty_assertions::assert_eq;
use repeated_substring_459::*;
use rstest::rstest;
use test_support::short_strings;

fn brute_force(s: &str) -> bool {
    brute_force::is_repeated(s.as_bytes())
}

fn kmp(s: &str) -> bool {
    kmp::is_repeated(s.as_bytes())
}

fn solution(s: &str) -> bool {
    Solution::repeated_substring_pattern(s.into())
}

#[rstest]
#[case::two_copies("abab", true)]
#[case::one_and_a_half_copies("aba", false)]
#[case::four_copies("abcabcabcabc", true)]
#[case::three_copies("asdfasdfasdf", true)]
#[case::block_has_its_own_border("abaababaab", true)]
#[case::one_character_has_no_border("a", false)]
#[case::empty("", false)]
#[case::two_words("benben", true)]
#[case::one_character_too_many("benbenw", false)]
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
fn tells_a_repetition(
    #[case] s: &str,
    #[case] expected: bool,
    #[values(brute_force, doubling::is_repeated, kmp, solution)] by: fn(&str) -> bool,
) {
    assert_eq!(by(s), expected);
}

#[rstest]
fn agrees_with_the_oracle_on_every_short_input(
    #[values(brute_force, doubling::is_repeated, kmp)] by: fn(&str) -> bool,
) {
    for s in short_strings(12, 8) {
        let oracle = (1..s.len()).any(|block| s[..block].repeat(s.len() / block) == s);
        assert_eq!(by(&s), oracle, "{s:?}");
    }
}
