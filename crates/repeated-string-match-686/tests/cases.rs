//! One table of cases for every approach, and every short input against a naive oracle.

use pretty_assertions::assert_eq;
use repeated_string_match_686::*;
use rstest::rstest;
use test_support::{comparisons, counted, short_strings};

type FewestCopies = fn(&[u8], &[u8]) -> Option<usize>;

#[rstest]
#[case::spills_over_both_ends("abcd", "cdabcdab", Some(3))]
#[case::fits_exactly("a", "aa", Some(2))]
#[case::foreign_character("ab", "ac", None)]
#[case::needs_one_extra_copy("ab", "ba", Some(2))]
#[case::longest_overlap_is_the_wrong_one("abaa", "aabaa", Some(2))]
#[case::copy_in_the_middle_is_not_enough("ab", "aabb", None)]
#[case::inside_one_copy("abc", "b", Some(1))]
#[case::no_character_is_a_separator("a#", "#a#a", Some(3))]
#[case::wide_characters("你好", "好你", Some(2))]
#[case::empty_b("a", "", Some(0))]
#[case::both_empty("", "", Some(0))]
#[case::empty_a("", "a", None)]
fn counts_the_copies(
    #[case] a: &str,
    #[case] b: &str,
    #[case] expected: Option<usize>,
    #[values(brute_force::fewest_copies, kmp::fewest_copies)] by: FewestCopies,
) {
    assert_eq!(by(a.as_bytes(), b.as_bytes()), expected);
}

#[rstest]
fn agrees_with_the_oracle_on_every_short_input(
    #[values(brute_force::fewest_copies, kmp::fewest_copies)] by: FewestCopies,
) {
    let targets = short_strings(7, 4);
    for a in short_strings(5, 3) {
        for b in &targets {
            let oracle = (0..=b.len() + 2).find(|&copies| a.repeat(copies).contains(b));
            assert_eq!(by(a.as_bytes(), b.as_bytes()), oracle, "{a:?}, {b:?}");
        }
    }
}

#[rstest]
#[case::possible("abcd", "cdabcdab", 3)]
#[case::impossible("ab", "ac", -1)]
fn solution_answers_as_leetcode_expects(
    #[case] a: String,
    #[case] b: String,
    #[case] expected: i32,
) {
    assert_eq!(Solution::repeated_string_match(a, b), expected);
}

#[test]
fn kmp_makes_a_linear_number_of_comparisons() {
    let (a, b) = (counted(&"a".repeat(100)), counted(&("a".repeat(99) + "b")));
    let (table, search) = (2 * 100, 2 * (100 + 100));
    assert!(comparisons(|| kmp::fewest_copies(&a, &b)) <= table + search);
}
