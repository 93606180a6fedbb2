//! The cases of 1397: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use good_strings_1397::brute_force;
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

/// Brute force visits every string that it counts, so a larger answer takes it too long.
const MAX_BRUTE_FORCE_ANSWER: i32 = 10_000;

#[rstest]
// The well-known examples.
#[case::one_evil_character("aa", "da", "b", 51)]
#[case::all_begin_with_evil("leetcode", "leetgoes", "leet", 0)]
#[case::the_lower_bound_is_evil("gx", "gz", "x", 2)]
// Edge cases, and inputs that expose one mistake each.
#[case::resumes_at_the_border("aaab", "aaab", "aab", 0)]
#[case::evil_is_longer("a", "z", "aa", 26)]
#[case::bounds_are_reversed("b", "a", "c", 0)]
#[case::evil_is_empty("a", "z", "", 0)]
#[case::takes_the_remainder("aaaaaaa", "zzzzzzz", "ab", 960_697_527)]
fn counts_the_good_strings(
    #[case] s1: &str,
    #[case] s2: &str,
    #[case] evil: &str,
    #[case] expected: i32,
) {
    check(s1, s2, evil, expected);
}

#[test]
fn counts_the_good_strings_between_all_near_bounds() {
    let (bounds, evils) = (short_strings(7, 3), short_strings(4, 2));
    for s1 in &bounds {
        for s2 in bounds.iter().filter(|s2| are_near(s1, s2)) {
            for evil in &evils {
                let count = brute_force::count_good(s1.as_bytes(), s2.as_bytes(), evil.as_bytes());
                check(s1, s2, evil, count as i32);
            }
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(i32, String, String, String) -> i32);

fn check(s1: &str, s2: &str, evil: &str, expected: i32) {
    let input = format!("s1 = {s1:?}, s2 = {s2:?}, evil = {evil:?}");
    for (approach, solve) in crate::APPROACHES {
        if *approach == "brute_force" && expected > MAX_BRUTE_FORCE_ANSWER {
            continue;
        }
        let actual = watch(approach, &input, || {
            solve(s1.len() as i32, s1.into(), s2.into(), evil.into())
        });
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}

/// Whether the bounds differ only in their last two characters, so that few strings lie between.
fn are_near(s1: &str, s2: &str) -> bool {
    s1.len() == s2.len() && s2.starts_with(&s1[..s1.len().saturating_sub(2)])
}
