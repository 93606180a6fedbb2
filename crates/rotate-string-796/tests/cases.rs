//! One table of cases for every approach, and every short input against a naive oracle.

use pretty_assertions::assert_eq;
use rotate_string_796::*;
use rstest::rstest;
use test_support::short_strings;

fn brute_force(s: &str, goal: &str) -> bool {
    brute_force::is_rotation(s.as_bytes(), goal.as_bytes())
}

fn kmp(s: &str, goal: &str) -> bool {
    Solution::rotate_string(s.into(), goal.into())
}

#[rstest]
#[case::two_characters_moved("abcde", "cdeab", true)]
#[case::two_characters_swapped("abcde", "abced", false)]
#[case::goal_is_longer("a", "aa", false)]
#[case::goal_is_shorter("aa", "a", false)]
#[case::no_characters_moved("a", "a", true)]
#[case::same_characters_in_another_order("aabb", "abab", false)]
#[case::no_character_is_a_separator("a#a#", "#a#a", true)]
#[case::wide_characters("你好é", "é你好", true)]
#[case::both_empty("", "", true)]
#[case::one_empty("a", "", false)]
fn tells_a_rotation(
    #[case] s: &str,
    #[case] goal: &str,
    #[case] expected: bool,
    #[values(brute_force, kmp)] by: fn(&str, &str) -> bool,
) {
    assert_eq!(by(s, goal), expected);
}

#[rstest]
fn agrees_with_the_oracle_on_every_short_input(
    #[values(brute_force, kmp)] by: fn(&str, &str) -> bool,
) {
    let strings = short_strings(7, 4);
    for s in &strings {
        let rotations = Vec::from_iter((0..=s.len()).map(|cut| [&s[cut..], &s[..cut]].concat()));
        for goal in &strings {
            assert_eq!(by(s, goal), rotations.contains(goal), "{s:?}, {goal:?}");
        }
    }
}
