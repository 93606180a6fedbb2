//! One table of cases for every approach, and every small input against the brute force.

use good_strings_1397::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::short_strings;

fn brute_force(s1: &str, s2: &str, evil: &str) -> u64 {
    brute_force::count_good(s1.as_bytes(), s2.as_bytes(), evil.as_bytes())
}

fn kmp(s1: &str, s2: &str, evil: &str) -> u64 {
    Solution::find_good_strings(s1.len() as i32, s1.into(), s2.into(), evil.into()) as u64
}

#[rstest]
#[case::one_evil_character("aa", "da", "b", 51)]
#[case::all_begin_with_evil("leetcode", "leetgoes", "leet", 0)]
#[case::the_lower_bound_is_evil("gx", "gz", "x", 2)]
#[case::resumes_at_the_border("aaab", "aaab", "aab", 0)]
#[case::evil_is_longer("a", "z", "aa", 26)]
#[case::bounds_are_reversed("b", "a", "c", 0)]
#[case::evil_is_empty("a", "z", "", 0)]
fn counts_the_good_strings(
    #[case] s1: &str,
    #[case] s2: &str,
    #[case] evil: &str,
    #[case] expected: u64,
    #[values(brute_force, kmp)] by: fn(&str, &str, &str) -> u64,
) {
    assert_eq!(by(s1, s2, evil), expected);
}

#[test]
fn kmp_takes_the_remainder_where_brute_force_would_take_minutes() {
    assert_eq!(kmp("aaaaaaa", "zzzzzzz", "ab"), 960_697_527);
}

#[test]
fn kmp_agrees_with_brute_force_on_every_small_input() {
    let (bounds, evils) = (short_strings(7, 3), short_strings(4, 2));
    // Brute force has time for bounds that differ in their last two characters.
    let is_near = |s1: &str, s2: &str| {
        s1.len() == s2.len() && s2.starts_with(&s1[..s1.len().saturating_sub(2)])
    };
    for s1 in &bounds {
        for s2 in bounds.iter().filter(|s2| is_near(s1, s2)) {
            for evil in &evils {
                assert_eq!(
                    kmp(s1, s2, evil),
                    brute_force(s1, s2, evil),
                    "{s1:?}, {s2:?}, {evil:?}"
                );
            }
        }
    }
}
