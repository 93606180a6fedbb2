//! The cases of 1910: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::three_removals("daabcbaabcbc", "abc", "dab")]
#[case::each_removal_makes_the_next("axxxxyyyyb", "xy", "ab")]
// Edge cases, and inputs that expose one mistake each.
#[case::one_at_a_time_and_leftmost_first("aabababa", "aba", "ba")]
#[case::the_match_resumes_after_a_removal("aabb", "ab", "")]
#[case::a_match_begins_inside_one_that_fails("aaabb", "aab", "ab")]
#[case::a_shorter_match_need_not_be_one("abbc", "abc", "abbc")]
#[case::no_occurrence("ab", "ba", "ab")]
#[case::wide_characters("你你好好é", "你好", "é")]
#[case::empty_part("ab", "", "ab")]
fn removes_the_leftmost_until_none_is_left(
    #[case] s: &str,
    #[case] part: &str,
    #[case] expected: &str,
) {
    check(s, part, expected);
}

#[test]
fn removes_from_every_short_string() {
    let parts = short_strings(4, 3);
    for s in short_strings(8, 4) {
        for part in parts.iter().filter(|part| !part.is_empty()) {
            let mut left = s.clone();
            while left.contains(part) {
                left = left.replacen(part, "", 1);
            }
            check(&s, part, &left);
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, String) -> String);

fn check(s: &str, part: &str, expected: &str) {
    let input = format!("s = {s:?}, part = {part:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(s.into(), part.into()));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
