//! The cases of 796: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::two_characters_moved("abcde", "cdeab", true)]
#[case::two_characters_swapped("abcde", "abced", false)]
// Edge cases, and inputs that expose one mistake each.
#[case::goal_is_longer("a", "aa", false)]
#[case::goal_is_shorter("aa", "a", false)]
#[case::no_characters_moved("a", "a", true)]
#[case::same_characters_in_another_order("aabb", "abab", false)]
#[case::no_character_is_a_separator("a#a#", "#a#a", true)]
#[case::wide_characters("你好é", "é你好", true)]
#[case::both_empty("", "", true)]
#[case::one_empty("a", "", false)]
fn tells_a_rotation(#[case] s: &str, #[case] goal: &str, #[case] expected: bool) {
    check(s, goal, expected);
}

#[test]
fn tells_every_pair_of_short_strings() {
    let strings = short_strings(7, 4);
    for s in &strings {
        let rotate = |cut| [&s[cut..], &s[..cut]].concat();
        let rotations: Vec<String> = (0..=s.len()).map(rotate).collect();
        for goal in &strings {
            check(s, goal, rotations.contains(goal));
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, String) -> bool);

fn check(s: &str, goal: &str, expected: bool) {
    let input = format!("s = {s:?}, goal = {goal:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(s.into(), goal.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
